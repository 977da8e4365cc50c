//! Construction, access, operators and printing.

use std::collections::HashSet;

use crate::plain_flint::{flint_hnf, flint_snf};
use flintwork::{SymmetricGroup, prelude::*};

#[test]
fn constructors_agree() {
    let a = matrix![ZZ; [1, 2, 3], [4, 5, 6]];
    assert_eq!(Matrix::from_entries(&ZZ, 2, 3, 1..=6).unwrap(), a);
    assert_eq!(Matrix::from_rows(&ZZ, [1..4, 4..7]).unwrap(), a);
    assert_eq!(Matrix::from_fn(&ZZ, 2, 3, |i, j| 3 * i + j + 1).unwrap(), a);
    assert_eq!(Matrix::from_rows(&ZZ, a.rows()).unwrap(), a);
    assert_eq!(a.parent().from_entries(a.entries()).unwrap(), a);
    assert_eq!(a.parent().parse(&a.to_string()).unwrap(), a);
    assert_eq!(
        Matrix::diagonal(&ZZ, [2, 3]).unwrap(),
        matrix![ZZ; [2, 0], [0, 3]]
    );
    assert_eq!(
        Matrix::identity(&ZZ, 2).unwrap(),
        matrix![ZZ; [1, 0], [0, 1]]
    );
    assert_eq!(a.as_slice(), [1, 2, 3, 4, 5, 6]);
}

#[test]
fn entries_are_copied_on_assignment() {
    let big = Integer::from(2).pow(100);
    let mut n = big.clone();
    let mut a = Matrix::zero(&ZZ, 1, 3).unwrap();
    a.set(0, 0, &n).unwrap();
    a.set(0, 1, &n).unwrap();
    a[(0, 2)] = a[(0, 1)].clone();
    let (copy, mut read) = (a.clone(), a.get(0, 0).unwrap());
    n += 1;
    read += 2;
    a[(0, 1)] += 3;
    assert_eq!(a, matrix![ZZ; [&big, &big + 3, &big]]);
    assert_eq!(copy, matrix![ZZ; [&big, &big, &big]]);
    assert_eq!([n - &big, read - &big], [1, 2]);

    let mut q = matrix![QQ; [1, 2]];
    q[(0, 1)] /= 4;
    assert_eq!(q.to_string(), "[[1, 1/2]]");
}

#[test]
fn blocks_and_rearrangements() {
    let mut a = matrix![ZZ; [1, 2, 3], [4, 5, 6]];
    let (left, right) = (
        a.submatrix(.., ..1).unwrap(),
        a.submatrix(.., 1..=2).unwrap(),
    );
    assert_eq!(right, matrix![ZZ; [2, 3], [5, 6]]);
    assert_eq!(left.hstack(&right).unwrap(), a);
    assert_eq!(
        left.transpose().vstack(&right.transpose()).unwrap(),
        matrix![ZZ; [1, 4], [2, 5], [3, 6]]
    );
    assert_eq!(right.trace().unwrap(), 8);
    a.swap_rows(0, 1).unwrap();
    a.swap_cols(0, 2).unwrap();
    a.swap_rows(1, 1).unwrap();
    assert_eq!(a, matrix![ZZ; [6, 5, 4], [3, 2, 1]]);
}

#[test]
fn permutations_move_rows() {
    let group = SymmetricGroup::new(3).unwrap();
    let (p, q) = (
        group.from_images([1, 2, 0]).unwrap(),
        group.from_images([1, 0, 2]).unwrap(),
    );
    let mut a = matrix![ZZ; [10], [11], [12]];
    let mut b = a.clone();
    a.permute_rows(&p).unwrap();
    assert_eq!(a, matrix![ZZ; [12], [10], [11]]);
    a.permute_rows(&q).unwrap();
    b.permute_rows(&(&p * &q)).unwrap();
    assert_eq!(a, b);
    assert!(matches!(
        matrix![ZZ; [1]].permute_rows(&p),
        Err(Error::Shape(_))
    ));
}

#[test]
fn operators_take_every_kind_of_operand() {
    let (a, b) = (matrix![QQ; [1, 2], [3, 4]], matrix![QQ; [0, 1], [1, 0]]);
    let two = QQ.elem(2);
    assert_eq!(&a + &b, matrix![QQ; [1, 3], [4, 4]]);
    assert_eq!(a.clone() - b.clone(), matrix![QQ; [1, 1], [2, 4]]);
    assert_eq!(&a * b.clone(), matrix![QQ; [2, 1], [4, 3]]);
    assert_eq!(1 - &a, matrix![QQ; [0, -2], [-3, -3]]);
    assert_eq!(&two + &a, matrix![QQ; [3, 2], [3, 6]]);
    assert_eq!(-&a, matrix![QQ; [-1, -2], [-3, -4]]);
    for double in [
        &a * 2u8,
        2 * &a,
        &a * &two,
        two * a.clone(),
        &a * ZZ.elem(2),
    ] {
        assert_eq!(double, matrix![QQ; [2, 4], [6, 8]]);
        assert_eq!(double.divexact(2).unwrap(), a);
    }
    let mut c = a.clone();
    c *= &b;
    c.square_mut();
    assert_eq!(c, matrix![QQ; [8, 5], [20, 13]]);
    c.set_mul(&matrix![QQ; [1, 1]], &a);
    assert_eq!(c, matrix![QQ; [4, 6]]);
}

#[test]
fn powers_of_any_size() {
    let huge = Integer::from(10).pow(30);
    let shear = matrix![ZZ; [1, 1], [0, 1]];
    for shear in [shear.to_generic(), shear] {
        assert_eq!(shear.pow(-&huge), matrix![ZZ; [1, -&huge], [0, 1]]);
        assert!(shear.pow(0).is_one());
        assert!(matches!(
            (shear + 1).try_pow(huge.clone()),
            Err(Error::TooLarge(_))
        ));
    }
    // The Fibonacci numbers have period 60 modulo 10, and 10^30 = 40 modulo 60.
    let r = IntegersMod::new(10).unwrap();
    assert_eq!(
        matrix![r; [1, 1], [1, 0]].pow(huge),
        matrix![r; [1, 5], [5, 6]]
    );
}

#[test]
fn native_and_generic_matrices_mix() {
    let native = matrix![ZZ; [1, 2], [3, 4]];
    let forced = native.to_generic();
    assert!(native.is_native() && !forced.is_native() && forced.to_native().is_native());
    assert!(!(&native * &forced).is_native() && !(&native + &forced).is_native());
    assert!(!forced.map(&QQ, |n| QQ.coerce(n)).unwrap().is_native());
    assert_eq!(forced.parent(), generic::matrix_space(&ZZ, 2, 2));
    assert_ne!(forced.parent(), native.parent());
    assert_eq!(HashSet::from([native, forced]).len(), 1);
}

#[test]
fn empty_shapes() {
    let zero = |rows, cols| Matrix::zero(&ZZ, rows, cols).unwrap();
    assert_eq!(zero(2, 0) * zero(0, 3), zero(2, 3));
    assert_eq!(zero(0, 2) * zero(2, 3), zero(0, 3));
    assert_eq!(zero(3, 2) * zero(2, 0), zero(3, 0));
    assert_ne!(zero(0, 2), zero(0, 3));
    assert_eq!(zero(0, 2).transpose().rows().len(), 2);
    assert_eq!(zero(0, 0).det().unwrap(), 1);
    assert_eq!(zero(0, 0).pow(-3), zero(0, 0));
    assert!(zero(0, 3).kernel().unwrap().is_one());
    for a in [zero(0, 3), zero(3, 0), zero(0, 0)] {
        let (reduced, u) = a.lll_with_transform().unwrap();
        assert!(reduced == a && u.is_one() && u.nrows() == a.nrows());
        assert_eq!([flint_hnf(&a), flint_snf(&a)], [a.clone(), a]);
    }
}

#[test]
fn printing() {
    let a = matrix![ZZ; [1, -20], [300, 4]];
    assert_eq!(a.to_string(), "[[1, -20], [300, 4]]");
    let aligned = format!("{a:#}");
    let widths: Vec<_> = aligned.lines().map(str::len).collect();
    assert!(widths.len() == 2 && widths[0] == widths[1], "{aligned}");
    assert!(a.latex().contains("300 & 4"));
    assert_eq!(
        a.parent().to_string(),
        "Space of 2x2 matrices over Integer ring"
    );
}
