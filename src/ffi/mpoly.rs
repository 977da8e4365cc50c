//! `fmpz_mpoly`, in lexicographic order and with exponents that fit words.

use std::mem::{self, MaybeUninit};

use super::fmpz::Fmpz;
use super::{runtime, sys};
use crate::error::{Error, Result};
use crate::limits;

/// A canonical polynomial. The context is plain data, and needs no clearing.
pub(crate) struct FmpzMpoly {
    raw: sys::fmpz_mpoly_struct,
    context: sys::fmpz_mpoly_ctx_struct,
    /// A bound for the degree in each variable.
    degrees: Vec<u64>,
}

/// Takes the terms of a polynomial from the greatest down.
pub(crate) struct Builder {
    poly: FmpzMpoly,
    last: Vec<u64>,
}

impl FmpzMpoly {
    fn zero(degrees: Vec<u64>) -> Self {
        assert!(!degrees.is_empty(), "a polynomial needs a variable");
        runtime::enter();
        let (mut raw, mut context) = (sys::fmpz_mpoly_struct::default(), MaybeUninit::zeroed());
        // SAFETY: the context may start as zeros, and nothing keeps its address.
        let context = unsafe {
            let variables = degrees.len() as i64;
            sys::fmpz_mpoly_ctx_init(context.as_mut_ptr(), variables, sys::ordering_t_ORD_LEX);
            sys::fmpz_mpoly_init(&raw mut raw, context.as_ptr());
            context.assume_init()
        };
        Self {
            raw,
            context,
            degrees,
        }
    }

    pub(crate) fn builder(variables: usize) -> Builder {
        Builder {
            poly: Self::zero(vec![0; variables]),
            last: vec![u64::MAX; variables],
        }
    }

    fn max_bits(&self) -> f64 {
        // SAFETY: reads the coefficients of the terms.
        unsafe { sys::_fmpz_vec_max_bits(self.raw.coeffs, self.raw.length) }.abs() as f64
    }

    pub(crate) fn mul(&self, other: &Self) -> Result<Self> {
        assert_eq!(self.degrees.len(), other.degrees.len());
        let pairs = self.degrees.iter().zip(&other.degrees);
        let degrees: Option<Vec<_>> = pairs.map(|(a, b)| a.checked_add(*b)).collect();
        let degrees = degrees.ok_or_else(|| Error::TooLarge("an exponent is past 2^64".into()))?;

        let (a_len, b_len) = (self.raw.length as f64, other.raw.length as f64);
        let monomials: f64 = degrees.iter().map(|&degree| degree as f64 + 1.0).product();
        let bits = self.max_bits() + other.max_bits() + a_len.min(b_len).max(1.0).log2();
        let (coefficient, exponents) = (8.0 + bits / 8.0, 8.0 * degrees.len() as f64);
        limits::check_bytes(monomials.min(a_len * b_len) * (coefficient + exponents))?;
        // Left to itself, FLINT may choose a method that holds every monomial.
        let multiply = match limits::check_bytes(monomials * coefficient) {
            Ok(()) => sys::fmpz_mpoly_mul,
            Err(_) => sys::fmpz_mpoly_mul_johnson,
        };
        let mut product = Self::zero(degrees);
        // SAFETY: equal contexts are interchangeable, and the product is within the size limit.
        unsafe { multiply(&raw mut product.raw, &self.raw, &other.raw, &self.context) };
        Ok(product)
    }

    /// Removes the least term, and gives its coefficient and exponents.
    pub(crate) fn pop(&mut self, exponents: &mut [u64]) -> Option<Fmpz> {
        assert_eq!(exponents.len(), self.degrees.len());
        let last = Some(self.raw.length - 1).filter(|&last| last >= 0)?;
        // SAFETY: the term exists, and its exponents fit words. Its coefficient is a transparent
        // `Fmpz`, which is left zero, as FLINT keeps those past the length.
        let coefficient = unsafe {
            sys::fmpz_mpoly_get_term_exp_ui(exponents.as_mut_ptr(), &self.raw, last, &self.context);
            mem::take(&mut *self.raw.coeffs.add(last as usize).cast::<Fmpz>())
        };
        self.raw.length = last;
        Some(coefficient)
    }
}

impl Builder {
    #[inline]
    pub(crate) fn push(&mut self, exponents: &[u64], c: &Fmpz) {
        if c.is_zero() {
            return;
        }
        assert!(*exponents < *self.last, "the terms must fall");
        self.last.copy_from_slice(exponents);
        let poly = &mut self.poly;
        for (degree, exponent) in poly.degrees.iter_mut().zip(exponents) {
            *degree = (*degree).max(*exponent);
        }
        let (out, exponents) = (&raw mut poly.raw, exponents.as_ptr());
        // SAFETY: there is an exponent for each variable, or copying them would have failed. The
        // terms are not zero and fall strictly, so the polynomial stays canonical.
        unsafe { sys::fmpz_mpoly_push_term_fmpz_ui(out, c.as_ptr(), exponents, &poly.context) };
    }

    pub(crate) fn finish(self) -> FmpzMpoly {
        self.poly
    }
}

impl Drop for FmpzMpoly {
    fn drop(&mut self) {
        // SAFETY: the polynomial is not used again.
        unsafe { sys::fmpz_mpoly_clear(&raw mut self.raw, &self.context) };
    }
}
