//! The Hermite and Smith forms, against their definitions.

use crate::plain_flint::{flint_hnf, flint_snf};
use flintwork::prelude::*;

use crate::support::{dense, of_rank, samples};

fn is_unimodular<R: Ring>(u: &Matrix<R>) -> bool {
    u.det().unwrap().is_unit().unwrap()
}

fn is_hermite<R: Ring>(h: &Matrix<R>) -> bool {
    let pivot = |i| (0..h.ncols()).find(|&j| !h.get(i, j).unwrap().is_zero());
    let pivots: Vec<_> = (0..h.nrows()).map_while(pivot).collect();
    let is_reduced = |(i, &j): (usize, &usize)| {
        let pivot = h.get(i, j).unwrap();
        let mut above = (0..i).map(|k| h.get(k, j).unwrap());
        pivot.canonical_unit().is_one() && above.all(|x| x.modulo(&pivot).unwrap() == x)
    };
    pivots.is_sorted_by(|a, b| a < b)
        && pivots.iter().enumerate().all(is_reduced)
        && h.submatrix(pivots.len().., ..).unwrap().is_zero()
}

fn is_smith<R: Ring>(s: &Matrix<R>) -> bool {
    let diagonal: Vec<_> = (0..s.nrows().min(s.ncols()))
        .map(|i| s.get(i, i).unwrap())
        .collect();
    let nonzero = |x: &Elem<R>| !x.is_zero();
    s.entries().filter(nonzero).count() == diagonal.iter().filter(|x| nonzero(x)).count()
        && diagonal.iter().all(|x| x.canonical_unit().is_one())
        && diagonal.is_sorted_by(|a, b| b.divides(a).unwrap().is_some())
}

/// The equations determine both forms, so whatever passes is the right one.
pub(crate) fn check<R: Ring>(a: &Matrix<R>) {
    let (h, u) = a.try_hnf_with_transform().unwrap();
    assert!(
        is_hermite(&h) && &u * a == h && is_unimodular(&u),
        "{a:?}: {h:?}"
    );
    assert_eq!(a.try_hnf().unwrap(), h);
    let (s, u, v) = a.try_snf_with_transform().unwrap();
    assert!(is_smith(&s) && &u * a * &v == s, "{a:?}: {s:?}");
    assert!(is_unimodular(&u) && is_unimodular(&v), "{a:?}");
    assert_eq!(a.try_snf().unwrap(), s);
}

fn check_integers(a: &Matrix<IntegerRing>) {
    check(a);
    check(&a.to_generic());
    assert_eq!([a.hnf(), flint_hnf(a)], [generic::hnf(a), generic::hnf(a)]);
    assert_eq!([a.snf(), flint_snf(a)], [generic::snf(a), generic::snf(a)]);
    // The kernel is saturated exactly if its Smith form has only ones.
    let kernel = a.kernel().unwrap();
    assert!(
        kernel
            .snf()
            .submatrix(..kernel.ncols(), ..)
            .unwrap()
            .is_one()
    );
}

#[test]
fn small_integers_of_every_shape_and_rank() {
    for seed in 0..3 {
        samples(&ZZ, 6, &mut Random::new(seed).with_bits(4))
            .iter()
            .for_each(check_integers);
    }
}

#[test]
fn entries_around_the_ends_of_a_word() {
    let random = &mut Random::new(5).with_bits(2);
    for bits in [62, 63, 64] {
        for pattern in samples(&ZZ, 6, random) {
            // Entries of the right size at full rank, and small multiples of them below it.
            let (rows, cols, rank) = (pattern.nrows(), pattern.ncols(), pattern.rank().unwrap());
            let entry = |_, _| {
                let magnitude = Integer::from(2).pow(bits) + random.below(5) - 2i64;
                magnitude * (2 * random.below(2) as i64 - 1)
            };
            let basis = Matrix::from_fn(&ZZ, rank, cols, entry).unwrap();
            let combinations = dense(&ZZ, rows - rank, rank, random) * &basis;
            check_integers(&combinations.vstack(&basis).unwrap());
        }
    }
}

#[test]
fn larger_integer_matrices() {
    let random = &mut Random::new(6).with_bits(8);
    for (shape, rank) in [
        ((32, 32), 32),
        ((32, 32), 16),
        ((36, 14), 14),
        ((14, 36), 13),
    ] {
        let scales = (0..shape.1).map(|_| [1, 2, 3, 4, 6, 12][random.below(6) as usize]);
        let scales = Matrix::diagonal(&ZZ, scales).unwrap();
        check_integers(&(of_rank(&ZZ, shape, rank, random) * scales));
    }
}

/// Elimination without reduction doubles the length of the entries at each step.
#[test]
fn generic_transforms_stay_near_the_size_of_a_determinant() {
    let random = &mut Random::new(7);
    let a = Matrix::from_fn(&ZZ, 60, 30, |_, _| random.below(256))
        .unwrap()
        .to_generic();
    // Hadamard's bound for a 30x30 minor.
    let bits = 30 * (8 + 3);
    for a in [a.transpose(), a] {
        let (h, u) = a.hnf_with_transform();
        assert!(h.entries().chain(u.entries()).all(|x| x.bits() <= 2 * bits));
    }
}

#[test]
fn polynomials_over_the_rationals() {
    let (ring, _) = polynomial_ring(&QQ, "x");
    samples(&ring, 3, &mut Random::new(8).with_bits(3).with_length(3))
        .iter()
        .for_each(check);
}

#[test]
fn polynomials_over_prime_fields() {
    for p in [2, 101] {
        let (ring, _) = polynomial_ring(&PrimeField::new(p).unwrap(), "x");
        samples(&ring, 4, &mut Random::new(p))
            .iter()
            .for_each(check);
    }
}

#[test]
fn fields() {
    for a in samples(&QQ, 4, &mut Random::new(9).with_bits(4)) {
        check(&a);
        check(&a.to_generic());
    }
}
