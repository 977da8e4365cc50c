//! Composite moduli, against enumeration.

use std::collections::HashSet;

use flintwork::prelude::*;

use crate::support::{dense, samples};

/// Every column of this length.
fn all_columns(ring: &IntegersMod, len: usize) -> impl Iterator<Item = Matrix<IntegersMod>> {
    let n = ring.modulus();
    let column = move |code| Matrix::from_fn(ring, len, 1, |i, _| code / n.pow(i as u32) % n);
    (0..n.pow(len as u32)).map(move |code| column(code).unwrap())
}

fn column_span(a: &Matrix<IntegersMod>) -> HashSet<Matrix<IntegersMod>> {
    all_columns(a.base_ring(), a.ncols())
        .map(|x| a * x)
        .collect()
}

#[test]
fn kernels_systems_and_howell_forms_are_complete() {
    let random = &mut Random::new(4);
    for n in [4, 6, 8] {
        let ring = IntegersMod::new(n).unwrap();
        for a in samples(&ring, 3, random) {
            let solutions = all_columns(&ring, a.ncols()).filter(|x| (&a * x).is_zero());
            assert_eq!(column_span(&a.kernel().unwrap()), solutions.collect());

            let image = column_span(&a);
            for b in (0..8).map(|_| dense(&ring, a.nrows(), 1, random)) {
                assert_eq!(
                    a.solve(&b).is_ok(),
                    image.contains(&b),
                    "{a:?}, {b:?} modulo {n}"
                );
            }

            let rows = a.transpose();
            let form = rows.howell_form().unwrap();
            assert_eq!(column_span(&form.transpose()), image);
            let combinations = dense(&ring, 2, rows.nrows(), random) * &rows;
            assert_eq!(
                combinations.vstack(&rows).unwrap().howell_form().unwrap(),
                form
            );
        }
    }
}

#[test]
fn a_very_wide_matrix_has_a_howell_form() {
    let ring = IntegersMod::new(4).unwrap();
    let a = Matrix::from_fn(&ring, 1, 20_000, |_, j| if j == 0 { 2 } else { 3 }).unwrap();
    let form = Matrix::from_fn(&ring, 2, 20_000, |i, j| [[2, 1], [0, 2]][i][j.min(1)]).unwrap();
    assert!(a.howell_form().unwrap() == form);
}

fn check_inverses<R: Ring>(modulo: impl Fn(u64) -> R) {
    let (six, nine, one) = (modulo(6), modulo(9), modulo(1));
    for form in [Matrix::to_native, Matrix::to_generic] {
        // No entry is a unit.
        let a = form(&matrix![six; [4, 3], [3, 4]]);
        assert_eq!(a.inv().unwrap(), a);
        let a = form(&matrix![six; [2, 1], [1, 1]]);
        assert_eq!(a.inv().unwrap(), matrix![six; [1, 5], [5, 2]]);
        assert_eq!(
            a.solve(&matrix![six; [1], [0]]).unwrap(),
            matrix![six; [1], [5]]
        );
        assert!(matches!(a.rank(), Err(Error::Unsupported { .. })));
        assert!(matches!(a.rref(), Err(Error::Unsupported { .. })));
        assert!(matches!(
            a.minpoly(&polynomial_ring(&six, "x").0),
            Err(Error::Unsupported { .. })
        ));
        assert_eq!(
            form(&matrix![nine; [2, 1], [1, 2]]).inv(),
            Err(Error::NotInvertible)
        );

        let inverse = form(&matrix![one; [1, 0], [0, 1]]).inv().unwrap();
        assert!(inverse.is_zero() && inverse.is_one());
        assert!(inverse.values().iter().all(|x| one.contains(x)));
    }
}

#[test]
fn inverses_where_elimination_meets_a_zero_divisor() {
    check_inverses(|n| IntegersMod::new(n).unwrap());
    check_inverses(|n| BigIntegersMod::new(n).unwrap());
    check_inverses(|n| residue_ring(&ZZ, n));
}
