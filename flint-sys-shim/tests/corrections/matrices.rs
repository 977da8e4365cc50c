use flint_sys_shim::*;

use crate::{Int, Poly, ints, start};

/// An owned matrix over the integers.
struct Mat(fmpz_mat_struct);

impl Mat {
    /// From its entries, row by row.
    fn new(columns: i64, entries: &[Int]) -> Self {
        let rows = entries.len() as i64 / columns;
        let mut a = Self(Default::default());
        // SAFETY: the matrix is initialised first, and the indices are within it.
        unsafe {
            fmpz_mat_init(&mut a.0, rows, columns);
            for (i, x) in (0..rows * columns).zip(entries) {
                fmpz_set(fmpz_mat_entry(&a.0, i / columns, i % columns), &x.0);
            }
        }
        a
    }

    fn entries(&self) -> Vec<Int> {
        let columns = self.0.c;
        (0..self.0.r * columns)
            // SAFETY: the indices are within the matrix.
            .map(|i| unsafe { Int::read(fmpz_mat_entry(&self.0, i / columns, i % columns)) })
            .collect()
    }
}

impl Drop for Mat {
    fn drop(&mut self) {
        // SAFETY: the matrix is valid and not used again.
        unsafe { fmpz_mat_clear(&mut self.0) }
    }
}

#[test]
fn fft_coefficient_sign() {
    start();
    // FLINT cuts this into 512 pieces of 123 bits, and works modulo 2^256 + 1.
    let c = Int::near_power(512 * 123, -1);
    let [a, b, mut product] = [1, -1, 0].map(|sign| Mat::new(1, &[c.scaled(sign)]));
    // SAFETY: the matrices are valid and distinct, and all have one row and one column.
    unsafe { fmpz_mat_mul_fft(&mut product.0, &a.0, &b.0) };
    // `assert_eq` would print 76,000 digits.
    assert!(product.entries() == [c.times(&c).scaled(-1)]);
}

#[test]
fn minimal_polynomial() {
    start();
    // The first two primes above 2^63.
    let (p, q) = ((1 << 63) + 29, (1 << 63) + 99);
    for (entries, expected) in [
        ([1 << 64, 0, 0, 0], [0, -(1 << 64), 1]),
        ([0, 0, p, 0], [0, 0, 1]),
        ([0, 0, 0, p], [0, -p, 1]),
        ([0, 0, 0, q], [0, -q, 1]),
        ([0, 0, 0, p * q], [0, -p * q, 1]),
    ] {
        let (a, mut f) = (Mat::new(2, &ints(entries)), Poly::new(&[]));
        // SAFETY: both are valid, and the matrix is square.
        unsafe { fmpz_mat_minpoly(&mut f.0, &a.0) };
        assert_eq!(f.coefficients(), ints(expected));
    }
}

#[test]
fn minimal_polynomial_into_a_used_output() {
    start();
    let a = Mat::new(2, &ints([1, 0, 0, 0]));
    let mut f = Poly::new(&[Int::near_power(200, 0)]);
    // SAFETY: both are valid, and the matrix is square.
    unsafe { fmpz_mat_minpoly(&mut f.0, &a.0) };
    assert_eq!(f.coefficients(), ints([0, -1, 1]));
}

#[test]
fn hermite_unlucky_prime() {
    start();
    // The first prime above 2^59. The large entry makes FLINT choose Pernet and Stein's method.
    let p = (1 << 59) + 131;
    let with_large_entry = |entries| {
        let mut entries: [Int; 12] = ints(entries);
        entries[3] = Int::near_power(600, 0);
        entries
    };
    let a = Mat::new(4, &with_large_entry([1, 0, 0, 0, 0, p, 0, 0, 0, 1, 1, 0]));
    let mut form = Mat::new(4, &ints([0; 12]));
    // SAFETY: the matrices are valid and have one shape.
    unsafe { fmpz_mat_hnf(&mut form.0, &a.0) };
    // The last row is p times the third of the input minus its second.
    let expected = with_large_entry([1, 0, 0, 0, 0, 1, 1, 0, 0, 0, p, 0]);
    assert_eq!(form.entries(), expected);
}
