//! `fq`.

use std::ffi::c_int;
use std::fmt;
use std::mem::MaybeUninit;

use super::{Binary, FqValue, NAME, ToInteger, Unary, Unreduced, raw, raw_mut, slice};
use crate::ffi::fmpz::Fmpz;
use crate::ffi::fmpz_mod::FmpzMod;
use crate::ffi::{runtime, sys};

/// The bare value of an element of a [`BigFiniteField`](crate::BigFiniteField).
///
/// It does not know its characteristic, so a field checks each coefficient.
#[repr(transparent)]
pub struct Fq(sys::fmpz_poly_struct);

// SAFETY: it owns its coefficients, which any thread may free.
unsafe impl Send for Fq {}
// SAFETY: reading it writes nothing.
unsafe impl Sync for Fq {}

impl Fq {
    fn polynomial(coefficients: &[Fmpz]) -> Self {
        let mut out = Self(sys::fmpz_poly_struct {
            coeffs: std::ptr::null_mut(),
            alloc: 0,
            length: 0,
        });
        // From the top, so that it allocates once.
        for (i, c) in coefficients.iter().enumerate().rev() {
            // SAFETY: the empty polynomial is valid, and the index is that of a slice in memory.
            unsafe { sys::fmpz_poly_set_coeff_fmpz(raw_mut(&mut out), i as i64, c.as_ptr()) };
        }
        out
    }
}

// SAFETY: a transparent `fmpz_poly`, which is what an `fq` is.
unsafe impl FqValue for Fq {
    type Raw = sys::fmpz_poly_struct;
    type Context = sys::fq_ctx_struct;
    type Coefficient = Fmpz;

    const ADD: Binary<Self> = sys::fq_add;
    const SUB: Binary<Self> = sys::fq_sub;
    const MUL: Binary<Self> = sys::fq_mul;
    const POW: Binary<Self, *const sys::fmpz> = sys::fq_pow;
    const FROBENIUS: Binary<Self, i64> = sys::fq_frobenius;
    const NEG: Unary<Self> = sys::fq_neg;
    const INV: Unary<Self> = sys::fq_inv;
    const SQRT: Unary<Self, c_int> = sys::fq_sqrt;
    const NORM: ToInteger<Self> = sys::fq_norm;
    const TRACE: ToInteger<Self> = sys::fq_trace;
    const POLY_ADD: Unreduced<Self> = sys::fmpz_poly_add;
    const POLY_MUL: Unreduced<Self> = sys::fmpz_poly_mul;
    const REDUCE: unsafe extern "C" fn(*mut Self::Raw, *const Self::Context) = sys::fq_reduce;
    const CLEAR_CONTEXT: unsafe extern "C" fn(*mut Self::Context) = sys::fq_ctx_clear;

    unsafe fn new_context(p: &Fmpz, modulus: &[Fmpz]) -> Option<Self::Context> {
        let base = FmpzMod::new(p).expect("a prime within the size limit");
        let len = modulus.len() as i64;
        let modulus = sys::fmpz_mod_poly_struct {
            coeffs: modulus.as_ptr().cast_mut().cast(),
            alloc: len,
            length: len,
        };
        let (modulus, base) = (&raw const modulus, base.as_ptr());
        let mut context = MaybeUninit::zeroed();
        // SAFETY: the caller's promises are all that either call needs, and both only read the
        // borrowed modulus. The fields that FLINT leaves alone are valid as zeros.
        unsafe {
            (sys::fmpz_mod_poly_is_irreducible(modulus, base) != 0).then(|| {
                sys::fq_ctx_init_modulus(context.as_mut_ptr(), modulus, base, NAME);
                context.assume_init()
            })
        }
    }

    #[inline]
    unsafe fn new(context: &Self::Context, coefficients: &[Fmpz]) -> Self {
        let out = Self::polynomial(coefficients);
        // SAFETY: the caller's promise.
        assert!(unsafe { out.has_prime_field(context) }, "not reduced");
        out
    }

    #[inline]
    fn coefficients(&self) -> &[Fmpz] {
        // SAFETY: the polynomial owns that many, and `Fmpz` is a transparent `fmpz`.
        unsafe { slice(self.0.coeffs.cast(), self.0.length) }
    }

    #[inline]
    unsafe fn has_prime_field(&self, context: &Self::Context) -> bool {
        // SAFETY: a true context owns its modulus, and `Fmpz` is a transparent `fmpz`.
        let p: &Fmpz = unsafe { &*context.ctxp[0].n.as_ptr().cast() };
        (self.coefficients().iter()).all(|c| !c.is_negative() && c < p)
    }

    fn lift(coefficient: &Fmpz) -> Fmpz {
        coefficient.clone()
    }
}

impl Clone for Fq {
    fn clone(&self) -> Self {
        let mut copy = Self::polynomial(&[]);
        copy.clone_from(self);
        copy
    }

    fn clone_from(&mut self, source: &Self) {
        // SAFETY: copies any polynomial.
        unsafe { sys::fmpz_poly_set(raw_mut(self), raw(source)) };
    }
}

impl Drop for Fq {
    fn drop(&mut self) {
        runtime::enter();
        // SAFETY: the polynomial is initialised, and is not used again.
        unsafe { sys::fmpz_poly_clear(&raw mut self.0) };
    }
}

impl fmt::Debug for Fq {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.coefficients().fmt(f)
    }
}
