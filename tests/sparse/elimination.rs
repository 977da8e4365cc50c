//! Sparse elimination against the dense methods, on all shapes and ranks.
//!
//! The dense forms come from the methods with transforms, which never take the sparse route.

use flintwork::prelude::*;
use flintwork::{Result, SparseMatrix};

use crate::support::{below, scattered, torus};

fn is_invertible<R: Ring>(a: &SparseMatrix<R>) -> Result<bool> {
    let (form, _) = a.to_dense()?.try_hnf_with_transform()?;
    Ok(form == form.parent().one()?)
}

fn check_kernel<R: Ring>(a: &SparseMatrix<R>, dense: &Matrix<R>) -> Result<()> {
    let span = |kernel: Matrix<R>| kernel.transpose().try_hnf_with_transform().map(|h| h.0);
    assert_eq!(
        span(a.kernel()?.to_dense()?)?,
        span(dense.kernel()?)?,
        "{a}"
    );
    Ok(())
}

fn check_solve<R: Ring>(
    a: &SparseMatrix<R>,
    entries: &[Elem<R>],
    random: &mut Random,
) -> Result<()> {
    let ring = a.base_ring();
    let image = a * scattered(ring, (a.ncols(), 2), 1, entries, random);
    assert_eq!(a * a.solve(&image)?, image, "{a}");
    // A side that is out of reach by rank, or only by divisibility, or not at all.
    let factor = &entries[below(random, entries.len())];
    let other = scattered(ring, (a.nrows(), 1), 1, entries, random);
    for (a, b) in [(a.clone(), other), (a * factor, image)] {
        match a.to_dense()?.solve(&b.to_dense()?) {
            Ok(_) => assert_eq!(&a * a.solve(&b)?, b, "{a}"),
            Err(error) => assert_eq!(a.solve(&b), Err(error), "{a}"),
        }
    }
    Ok(())
}

fn check<R: Ring>(a: &SparseMatrix<R>, entries: &[Elem<R>], random: &mut Random) -> Result<()> {
    let dense = a.to_dense()?.to_native();
    let (hermite, smith) = (
        dense.try_hnf_with_transform()?.0,
        dense.try_snf_with_transform()?.0,
    );
    assert_eq!(a.try_hnf()?.to_dense()?, hermite, "{a}");
    assert_eq!(a.try_snf()?.to_dense()?, smith, "{a}");
    assert_eq!(a.rank()?, smith.to_sparse()?.nonzero_count(), "{a}");
    let (s, u, v) = a.try_snf_with_transform()?;
    assert_eq!((&u * a * &v, s.to_dense()?), (s, smith), "{a}");
    assert!(is_invertible(&u)? && is_invertible(&v)?, "{a}");
    if a.is_square() {
        let charpoly = (-&dense).charpoly(&polynomial_ring(a.base_ring(), "t").0)?;
        assert_eq!(a.det()?, charpoly.coefficient(0), "{a}");
    }
    check_kernel(a, &dense)?;
    check_solve(a, entries, random)
}

fn check_shapes<R: Ring>(ring: &R, entries: &[&str], sides: &[usize], seed: u64) -> Result<()> {
    let entries: Vec<_> = entries.iter().map(|x| ring.parse(x).unwrap()).collect();
    let random = &mut Random::new(seed);
    for (&m, &n) in sides.iter().flat_map(|m| sides.iter().map(move |n| (m, n))) {
        for per_row in [1, 2, 4] {
            let a = scattered(ring, (m, n), per_row, &entries, random);
            check(&a, &entries, random)?;
            let rank = below(random, m.min(n) + 1);
            let left = scattered(ring, (m, rank), per_row.min(2), &entries, random);
            let a = left * scattered(ring, (rank, n), per_row, &entries, random);
            check(&if m < 10 { a.to_generic() } else { a }, &entries, random)?;
        }
    }
    Ok(())
}

const SIDES: [usize; 7] = [0, 1, 2, 3, 6, 13, 24];

#[test]
fn integers_with_many_units() -> Result<()> {
    check_shapes(&ZZ, &["1", "-1"], &SIDES, 1)?;
    check_shapes(&ZZ, &["1", "-1", "2", "-3"], &SIDES, 2)
}

#[test]
fn integers_without_units() -> Result<()> {
    check_shapes(&ZZ, &["2", "-3", "4", "6", "-9"], &SIDES, 3)?;
    check_shapes(&ZZ, &["6", "-6", "12", "30"], &SIDES, 4)
}

#[test]
fn integers_at_the_ends_of_words_and_of_short_rows() -> Result<()> {
    let words = ["1", "-1", "2^62 - 1", "-2^62", "2^63", "2^64 + 1", "2^31"];
    check_shapes(&ZZ, &words, &SIDES[..6], 5)?;
    check_shapes(&ZZ, &["1", "4095", "4096", "-4097", "2"], &SIDES[..6], 6)
}

#[test]
fn prime_fields() -> Result<()> {
    for p in [2, 3, 65521, u64::MAX - 58] {
        check_shapes(
            &PrimeField::new(p)?,
            &["1", "-1", "5"],
            &[0, 1, 3, 12, 45],
            p,
        )?;
    }
    Ok(())
}

#[test]
fn other_euclidean_rings() -> Result<()> {
    check_shapes(&QQ, &["1", "-2/3", "5000", "7"], &SIDES[..6], 7)?;
    let (polynomials, _) = polynomial_ring(&PrimeField::new(3)?, "x");
    check_shapes(&polynomials, &["1", "2*x", "x + 1", "x^2"], &SIDES[..6], 8)?;
    check_shapes(&AnyRing::integers(), &["1", "-2", "3"], &SIDES[..5], 9)
}

#[test]
fn determinants_over_rings_that_are_not_euclidean() -> Result<()> {
    let random = &mut Random::new(10);
    let rings = [
        AnyRing::new(&IntegersMod::new(12)?)?,
        AnyRing::new(&IntegersMod::new(1)?)?,
        AnyRing::new(&polynomial_ring(&ZZ, "x").0)?,
        AnyRing::new(&PadicField::new(3, 20)?)?,
    ];
    for ring in &rings {
        let mut entries = [1, -1, 2, 3, 5].map(|x| ring.elem(x)).to_vec();
        entries.push(ring.random_elem(random));
        for n in (0..10).flat_map(|n| [n; 4]) {
            let a = scattered(ring, (n, n), 4, &entries, random);
            let dense = a.to_dense()?;
            assert_eq!((a.det(), a.rank()), (dense.det(), dense.rank()), "{a}");
            assert_eq!(a.try_snf().err(), dense.try_snf().err());
        }
    }
    Ok(())
}

/// Past 48 columns the Hermite form chooses its pivots freely, and dense matrices turn sparse.
#[test]
fn larger_matrices_and_the_route_of_dense_ones() -> Result<()> {
    let random = &mut Random::new(11);
    let entries = [1, -1, -1, 1, 2, 3].map(|x| ZZ.elem(x));
    let mut samples = vec![torus(9), 2 * torus(7)];
    for (m, n) in [(47, 47), (48, 48), (64, 64), (90, 60), (70, 72), (50, 80)] {
        let diagonal = (0..m.min(n)).map(|i| (i, i, 1));
        let a = scattered(&ZZ, (m, n), 2, &entries, random);
        samples.extend([&a + SparseMatrix::from_triples(&ZZ, m, n, diagonal)?, a]);
    }
    for a in samples {
        check(&a, &entries, random)?;
        let dense = a.to_dense()?;
        for dense in [dense.to_generic(), dense] {
            assert_eq!(dense.hnf(), a.hnf().to_dense()?);
            assert_eq!(dense.snf(), a.snf().to_dense()?);
            assert_eq!((dense.rank(), dense.det()), (a.rank(), a.det()));
            assert_eq!(&dense * dense.transpose(), (&a * a.transpose()).to_dense()?);
        }
    }
    Ok(())
}

/// The rest of these is dense enough to be left to the dense methods.
#[test]
fn prime_fields_with_a_dense_rest() -> Result<()> {
    let (field, random) = (PrimeField::new(7)?, &mut Random::new(12));
    let entries = [1, 2, 3, 4].map(|x| field.elem(x));
    for (shape, per_row) in [((150, 150), 12), ((130, 140), 9), ((200, 200), 3)] {
        let a = scattered(&field, shape, per_row, &entries, random);
        check(&a, &entries, random)?;
        assert_eq!(a.rref()?.to_dense()?, a.to_dense()?.rref()?);
    }
    Ok(())
}
