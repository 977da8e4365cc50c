//! `fq_nmod`, and FLINT's moduli for a characteristic that is a word.

use std::ffi::c_int;
use std::fmt;
use std::mem::MaybeUninit;

use super::{Binary, FqValue, NAME, ToInteger, Unary, Unreduced, raw, raw_mut, slice};
use crate::error::Result;
use crate::ffi::fmpz::Fmpz;
use crate::ffi::nmod::{Nmod, is_prime};
use crate::ffi::sys;

/// The bare value of an element of a [`FiniteField`](crate::FiniteField).
///
/// It knows its characteristic, and its coefficients are reduced by that.
#[repr(transparent)]
pub struct FqNmod(sys::nmod_poly_struct);

// SAFETY: it owns its coefficients, which any thread may free.
unsafe impl Send for FqNmod {}
// SAFETY: reading it writes nothing.
unsafe impl Sync for FqNmod {}

impl FqNmod {
    #[inline]
    fn over(modulus: &sys::nmod_t, coefficients: &[u64]) -> Self {
        assert!(coefficients.iter().all(|&c| c < modulus.n), "not reduced");
        let len = coefficients
            .iter()
            .rposition(|&c| c != 0)
            .map_or(0, |i| i + 1);
        let mut out = Self(sys::nmod_poly_struct {
            coeffs: std::ptr::null_mut(),
            alloc: 0,
            length: 0,
            mod_: sys::nmod_t { ..*modulus },
        });
        if len > 0 {
            // SAFETY: the empty polynomial is valid, and gets room for `len` coefficients.
            unsafe {
                sys::nmod_poly_fit_length(raw_mut(&mut out), len as i64);
                out.0.coeffs.copy_from(coefficients.as_ptr(), len);
            }
            out.0.length = len as i64;
        }
        out
    }
}

// SAFETY: a transparent `nmod_poly`, which is what an `fq_nmod` is.
unsafe impl FqValue for FqNmod {
    type Raw = sys::nmod_poly_struct;
    type Context = sys::fq_nmod_ctx_struct;
    type Coefficient = u64;

    const ADD: Binary<Self> = sys::fq_nmod_add;
    const SUB: Binary<Self> = sys::fq_nmod_sub;
    const MUL: Binary<Self> = sys::fq_nmod_mul;
    const POW: Binary<Self, *const sys::fmpz> = sys::fq_nmod_pow;
    const FROBENIUS: Binary<Self, i64> = sys::fq_nmod_frobenius;
    const NEG: Unary<Self> = sys::fq_nmod_neg;
    const INV: Unary<Self> = sys::fq_nmod_inv;
    const SQRT: Unary<Self, c_int> = sys::fq_nmod_sqrt;
    const NORM: ToInteger<Self> = sys::fq_nmod_norm;
    const TRACE: ToInteger<Self> = sys::fq_nmod_trace;
    const POLY_ADD: Unreduced<Self> = sys::nmod_poly_add;
    const POLY_MUL: Unreduced<Self> = sys::nmod_poly_mul;
    const REDUCE: unsafe extern "C" fn(*mut Self::Raw, *const Self::Context) = sys::fq_nmod_reduce;
    const CLEAR_CONTEXT: unsafe extern "C" fn(*mut Self::Context) = sys::fq_nmod_ctx_clear;

    unsafe fn new_context(p: &Fmpz, modulus: &[u64]) -> Option<Self::Context> {
        let p = p.to().and_then(|p| Nmod::new(p).ok());
        let modulus = Self::over(&p.expect("the characteristic is a word").raw(), modulus);
        let mut context = MaybeUninit::uninit();
        // SAFETY: the caller's promises are all that either call needs. The second sets every field.
        unsafe {
            (sys::nmod_poly_is_irreducible(raw(&modulus)) != 0).then(|| {
                sys::fq_nmod_ctx_init_modulus(context.as_mut_ptr(), raw(&modulus), NAME);
                context.assume_init()
            })
        }
    }

    #[inline]
    unsafe fn new(context: &Self::Context, coefficients: &[u64]) -> Self {
        Self::over(&context.mod_, coefficients)
    }

    #[inline]
    fn coefficients(&self) -> &[u64] {
        // SAFETY: the polynomial owns that many.
        unsafe { slice(self.0.coeffs, self.0.length) }
    }

    #[inline]
    unsafe fn has_prime_field(&self, context: &Self::Context) -> bool {
        self.0.mod_.n == context.mod_.n
    }

    fn lift(coefficient: &u64) -> Fmpz {
        Fmpz::from_u64(*coefficient)
    }
}

impl Clone for FqNmod {
    fn clone(&self) -> Self {
        Self::over(&self.0.mod_, self.coefficients())
    }
}

impl Drop for FqNmod {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the polynomial is initialised, and is not used again.
        unsafe { sys::nmod_poly_clear(&raw mut self.0) };
    }
}

impl fmt::Debug for FqNmod {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} mod {}", self.coefficients(), self.0.mod_.n)
    }
}

/// The Conway polynomial, if FLINT's table has it.
pub(crate) fn conway_polynomial(p: u64, degree: usize) -> Option<Vec<u64>> {
    const LARGEST_DEGREE: usize = 409;
    if degree > LARGEST_DEGREE || !is_prime(p) {
        return None;
    }
    let mut coefficients = vec![0; degree + 1];
    // SAFETY: writes `degree + 1` coefficients, or none.
    let found = unsafe { sys::_nmod_poly_conway(coefficients.as_mut_ptr(), p, degree as i64) };
    (found != 0).then_some(coefficients)
}

/// FLINT's first monic irreducible polynomial with as few terms as possible.
pub(crate) fn sparse_irreducible(p: u64, degree: usize) -> Result<Vec<u64>> {
    let modulus = Nmod::new(p)?;
    assert!(modulus.is_prime(), "{p} is not prime");
    super::check_degree(&Fmpz::from_u64(p), degree)?;
    let mut found = FqNmod::over(&modulus.raw(), &[]);
    // SAFETY: the modulus is prime, and the degree is positive and within the size limit. FLINT
    // aborts if it finds none with up to five terms, but no such prime and degree are known.
    unsafe { sys::nmod_poly_minimal_irreducible(raw_mut(&mut found), degree as u64) };
    Ok(found.coefficients().to_vec())
}
