use flint_sys_shim::*;

use crate::{Int, Poly, ints, start};

#[test]
fn fft_coefficient_sign() {
    start();
    // The middle coefficient is just above -2^831, and 832 bits are 13 limbs.
    let c = Int::near_power(414, -1);
    let [f, g] = [1, -1].map(|sign| Poly::new(&[(); 8].map(|()| c.scaled(sign))));
    let expected: Vec<_> = (1..16)
        .map(|i: i64| c.times(&c).scaled(-i.min(16 - i)))
        .collect();
    for multiply in [fmpz_poly_mul_SS, fmpz_poly_mul] {
        let mut product = Poly::new(&[]);
        // SAFETY: the polynomials are valid.
        unsafe { multiply(&mut product.0, &f.0, &g.0) };
        assert_eq!(product.coefficients(), expected);
    }
}

/// An owned polynomial modulo a word.
struct WordPoly(nmod_poly_struct);

impl WordPoly {
    fn new(coefficients: &[u64], modulus: u64) -> Self {
        assert!(modulus > 0);
        let mut f = Self(Default::default());
        // SAFETY: the polynomial is initialised first, with a modulus that is not zero.
        unsafe {
            nmod_poly_init(&mut f.0, modulus);
            for (i, &c) in (0..).zip(coefficients) {
                nmod_poly_set_coeff_ui(&mut f.0, i, c);
            }
        }
        f
    }

    fn coefficients(&self) -> Vec<u64> {
        (0..self.0.length)
            // SAFETY: the polynomial is valid, and the index is not negative.
            .map(|i| unsafe { nmod_poly_get_coeff_ui(&self.0, i) })
            .collect()
    }
}

impl Drop for WordPoly {
    fn drop(&mut self) {
        // SAFETY: the polynomial is valid and not used again.
        unsafe { nmod_poly_clear(&mut self.0) }
    }
}

/// Unmended FLINT fails this only where it has `fft_small`.
#[test]
fn packed_product_bound() {
    start();
    // 271 squares of 22 exceed 2^17, and 270 do not.
    let a: Vec<u64> = (0..541).map(|i| if i % 2 == 0 { 22 } else { 0 }).collect();
    let mut expected = vec![0; 2 * a.len() - 1];
    for (i, x) in a.iter().enumerate() {
        for (j, y) in a.iter().enumerate() {
            expected[i + j] = (expected[i + j] + x * y) % 23;
        }
    }
    let (f, copy) = (WordPoly::new(&a, 23), WordPoly::new(&a, 23));
    for g in [&f, &copy] {
        let mut product = WordPoly::new(&[], 23);
        // SAFETY: the polynomials are valid and have one modulus.
        unsafe { nmod_poly_mul(&mut product.0, &f.0, &g.0) };
        assert_eq!(product.coefficients(), expected);
    }
}

#[test]
fn add_word_to_zero() {
    start();
    for (constant, expected) in [(7, &[][..]), (14, &[]), (0, &[]), (9, &[2])] {
        let (mut sum, zero) = (WordPoly::new(&[3, 4], 7), WordPoly::new(&[], 7));
        // SAFETY: the polynomials are valid and have one modulus.
        unsafe { nmod_poly_add_ui(&mut sum.0, &zero.0, constant) };
        assert_eq!(sum.coefficients(), expected);
    }
}

#[test]
fn poly_remove_constant() {
    start();
    for (dividend, divisor, exponent, quotient) in [
        ([-12, 12], 2, 2, [-3, 3]),
        ([-8, 8], -2, 3, [1, -1]),
        ([-1, 1], 2, 0, [-1, 1]),
        ([6, 8], 2, 1, [3, 4]),
    ] {
        let (f, g) = (Poly::new(&ints(dividend)), Poly::new(&ints([divisor])));
        let mut rest = Poly::new(&[]);
        // SAFETY: the polynomials are valid, and the divisor is neither zero nor a unit.
        let found = unsafe { fmpz_poly_remove(&mut rest.0, &f.0, &g.0) };
        assert_eq!(found, exponent);
        assert_eq!(rest.coefficients(), ints(quotient));
    }
}
