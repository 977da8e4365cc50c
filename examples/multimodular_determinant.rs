//! The determinant of an integer matrix from its images modulo primes, in parallel with rayon.

use flintwork::{Result, prelude::*};
use rayon::prelude::*;

/// A bound for the absolute value of the determinant: the product of the lengths of the rows.
fn hadamard_bound(a: &Matrix<IntegerRing>) -> Result<Integer> {
    let squared_lengths = a.rows().map(|row| row.map(|x| x.pow(2)).sum::<Integer>());
    squared_lengths.product::<Integer>().isqrt()
}

/// Word-size primes whose product is more than `bound`.
fn primes_past(bound: &Integer) -> Result<Vec<u64>> {
    let (mut primes, mut product) = (Vec::new(), Integer::ONE);
    let mut p = Integer::from(1u64 << 60);
    while product <= bound {
        p = p.next_prime()?;
        product *= &p;
        primes.push(u64::try_from(&p)?);
    }
    Ok(primes)
}

fn determinant(a: &Matrix<IntegerRing>) -> Result<Integer> {
    let image = |p| {
        let field = PrimeField::new(p)?;
        let det = a.map(&field, |x| field.coerce(x))?.det()?;
        Ok((det.lift(), p))
    };
    let primes = primes_past(&(2 * hadamard_bound(a)?))?;
    let images: Vec<_> = primes.into_par_iter().map(image).collect::<Result<_>>()?;
    let (det, modulus) = Integer::crt(images)?;
    det.modulo_symmetric(modulus)
}

fn main() -> Result<()> {
    // Vandermonde's determinant is the product of the differences of the points.
    let points: Vec<_> = (0..30).map(|i| Integer::from(7 - i * i)).collect();
    let n = points.len();
    let a = Matrix::from_fn(&ZZ, n, n, |i, j| points[i].pow(j))?;
    let pairs = (0..n).flat_map(|j| (0..j).map(move |i| (i, j)));
    let expected: Integer = pairs.map(|(i, j)| &points[j] - &points[i]).product();

    let det = determinant(&a)?;
    println!("The determinant has {} bits.", det.bits());
    assert!(det.is_negative());
    assert_eq!(det, expected);
    assert_eq!(det, a.det()?);
    Ok(())
}

#[test]
fn runs() -> Result<()> {
    main()
}
