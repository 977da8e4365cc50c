//! For each file of `vendor/corrections`, input on which unmended FLINT 3.6.0 fails.
//!
//! A module is named after the kind of object, and a test after its correction.

mod balls;
mod integers;
mod matrices;
mod multivariate;
mod polynomials;

use std::ffi::{CStr, CString};
use std::{fmt, ptr};

use flint_sys_shim::*;

/// An owned integer. Expected values are built from these by plain products and sums.
struct Int(fmpz);

impl Int {
    fn new(value: impl fmt::Display) -> Self {
        let (mut n, text) = (Self(0), CString::new(value.to_string()).unwrap());
        // SAFETY: the integer is valid and the text is terminated.
        assert_eq!(unsafe { fmpz_set_str(&mut n.0, text.as_ptr(), 10) }, 0);
        n
    }

    /// `2^exponent + offset`.
    fn near_power(exponent: u64, offset: i64) -> Self {
        let mut n = Self(0);
        // SAFETY: the integer is valid, and may be both input and output.
        unsafe {
            let n = &raw mut n.0;
            fmpz_one_2exp(n, exponent);
            fmpz_add_si(n, n, offset);
        }
        n
    }

    /// # Safety
    ///
    /// `source` must point to a valid integer.
    unsafe fn read(source: *const fmpz) -> Self {
        let mut n = Self(0);
        // SAFETY: both integers are valid.
        unsafe { fmpz_set(&mut n.0, source) };
        n
    }

    fn times(&self, other: &Self) -> Self {
        let mut n = Self(0);
        // SAFETY: all three integers are valid.
        unsafe { fmpz_mul(&mut n.0, &self.0, &other.0) };
        n
    }

    fn scaled(&self, factor: i64) -> Self {
        self.times(&Self::new(factor))
    }
}

impl PartialEq for Int {
    fn eq(&self, other: &Self) -> bool {
        // SAFETY: both integers are valid.
        unsafe { fmpz_equal(&self.0, &other.0) != 0 }
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // SAFETY: given no buffer, FLINT allocates a terminated string, which is freed after use.
        unsafe {
            let text = fmpz_get_str(ptr::null_mut(), 10, &self.0);
            let result = f.write_str(&CStr::from_ptr(text).to_string_lossy());
            flint_free(text.cast());
            result
        }
    }
}

impl Drop for Int {
    fn drop(&mut self) {
        // SAFETY: the integer is valid and not used again.
        unsafe { fmpz_clear(&mut self.0) }
    }
}

fn ints<const N: usize>(values: [i128; N]) -> [Int; N] {
    values.map(Int::new)
}

/// An owned polynomial over the integers.
struct Poly(fmpz_poly_struct);

impl Poly {
    /// From its coefficients, the constant first.
    fn new(coefficients: &[Int]) -> Self {
        let mut f = Self(Default::default());
        // SAFETY: the polynomial is initialised first, and the indices are small.
        unsafe {
            fmpz_poly_init(&mut f.0);
            for (i, c) in (0..).zip(coefficients) {
                fmpz_poly_set_coeff_fmpz(&mut f.0, i, &c.0);
            }
        }
        f
    }

    fn coefficients(&self) -> Vec<Int> {
        (0..self.0.length as usize)
            // SAFETY: the index is below the length.
            .map(|i| unsafe { Int::read(self.0.coeffs.add(i)) })
            .collect()
    }
}

impl Drop for Poly {
    fn drop(&mut self) {
        // SAFETY: the polynomial is valid and not used again.
        unsafe { fmpz_poly_clear(&mut self.0) }
    }
}

/// To be called first by every test, since tests run on several threads.
fn start() {
    static WARM: std::sync::Once = std::sync::Once::new();
    // SAFETY: the other tests wait here before they enter FLINT.
    WARM.call_once(|| unsafe { flintwork_warm_method_tables() });
}
