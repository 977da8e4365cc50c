//! `fmpz_mod`: arithmetic modulo an integer of any size.

use std::fmt;
use std::mem::MaybeUninit;
use std::sync::{Arc, OnceLock};

use super::fmpz::Fmpz;
use super::{runtime, sys};
use crate::error::{Error, Result};
use crate::limits;

/// A modulus of at least 1, and once asked, whether it is prime. Clones share both.
///
/// The arithmetic panics on an operand that is not reduced.
#[derive(Clone)]
pub(crate) struct FmpzMod(Arc<Context>);

struct Context {
    raw: sys::fmpz_mod_ctx_struct,
    n: Fmpz,
    prime: OnceLock<Result<bool>>,
}

// SAFETY: the context owns what it points to, and any thread may free that.
unsafe impl Send for Context {}
// SAFETY: FLINT only reads the context after initialising it.
unsafe impl Sync for Context {}

impl Drop for Context {
    fn drop(&mut self) {
        runtime::enter();
        // SAFETY: the context is initialised, and is not used again.
        unsafe { sys::fmpz_mod_ctx_clear(&raw mut self.raw) };
    }
}

/// The operations that FLINT performs on any reduced operands, aliased or not.
#[derive(Clone, Copy)]
pub(crate) enum Total {
    Add,
    Sub,
    Mul,
}

impl FmpzMod {
    pub(crate) fn new(n: &Fmpz) -> Result<Self> {
        if n.sign().is_le() {
            return Err(Error::invalid("the modulus must be at least 1"));
        }
        limits::check_bits(2.0 * n.bits() as f64)?;
        runtime::enter();
        let mut raw = MaybeUninit::zeroed();
        // SAFETY: the modulus is positive. The fields that FLINT leaves alone are valid as zeros.
        let raw = unsafe {
            sys::fmpz_mod_ctx_init(raw.as_mut_ptr(), n.as_ptr());
            raw.assume_init()
        };
        Ok(Self(Arc::new(Context {
            raw,
            n: n.clone(),
            prime: OnceLock::new(),
        })))
    }

    #[inline]
    pub(crate) fn n(&self) -> &Fmpz {
        &self.0.n
    }

    #[inline]
    pub(super) fn as_ptr(&self) -> *const sys::fmpz_mod_ctx_struct {
        &raw const self.0.raw
    }

    /// Decides whether the modulus is prime, on the first call.
    pub(crate) fn prove_prime(&self) -> Result<bool> {
        self.0.prime.get_or_init(|| self.n().is_prime()).clone()
    }

    /// Whether the modulus is proven prime.
    pub(crate) fn is_prime(&self) -> bool {
        matches!(self.prove_prime(), Ok(true))
    }

    #[inline]
    pub(crate) fn contains(&self, a: &Fmpz) -> bool {
        !a.is_negative() && a < self.n()
    }

    /// Panics unless `a` is reduced.
    #[inline]
    pub(crate) fn check(&self, a: &Fmpz) {
        assert!(self.contains(a), "{a} is not a residue modulo {}", self.n());
    }

    #[inline]
    pub(crate) fn reduce(&self, a: &Fmpz) -> Fmpz {
        if self.contains(a) {
            return a.clone();
        }
        let mut out = Fmpz::ZERO;
        // SAFETY: reduces any integer.
        unsafe { sys::fmpz_mod_set_fmpz(out.as_mut_ptr(), a.as_ptr(), self.as_ptr()) };
        out
    }

    /// # Safety
    ///
    /// The pointers must be to integers, and those of the operands to reduced ones.
    #[inline]
    unsafe fn call(&self, op: Total, out: *mut sys::fmpz, a: *const sys::fmpz, b: &Fmpz) {
        let raw = &self.0.raw;
        let call = match op {
            Total::Add => raw.add_fxn,
            Total::Sub => raw.sub_fxn,
            Total::Mul => raw.mul_fxn,
        };
        // SAFETY: the caller's promise; `new` checked that a product is within the size limit.
        unsafe { call.expect("set with the context")(out, a, b.as_ptr(), raw) };
    }

    /// `out = a op b`.
    #[inline]
    pub(crate) fn write(&self, op: Total, out: &mut Fmpz, a: &Fmpz, b: &Fmpz) {
        self.check(a);
        self.check(b);
        // SAFETY: both operands are reduced.
        unsafe { self.call(op, out.as_mut_ptr(), a.as_ptr(), b) };
    }

    /// `a = a op b`.
    #[inline]
    pub(crate) fn update(&self, op: Total, a: &mut Fmpz, b: &Fmpz) {
        self.check(a);
        self.check(b);
        let out = a.as_mut_ptr();
        // SAFETY: both operands are reduced.
        unsafe { self.call(op, out, out, b) };
    }

    #[inline]
    pub(crate) fn apply(&self, op: Total, a: &Fmpz, b: &Fmpz) -> Fmpz {
        let mut out = Fmpz::ZERO;
        self.write(op, &mut out, a, b);
        out
    }

    pub(crate) fn neg_assign(&self, a: &mut Fmpz) {
        self.check(a);
        if !a.is_zero() {
            a.neg_assign();
            a.add_assign(self.n());
        }
    }

    /// `(g, s)` with `g = gcd(a, n)` and `s*a = g` modulo `n`.
    pub(crate) fn gcdinv(&self, a: &Fmpz) -> (Fmpz, Fmpz) {
        self.check(a);
        let (mut g, mut s) = (Fmpz::ZERO, Fmpz::ZERO);
        // SAFETY: `0 <= a < n`, and the outputs are distinct.
        unsafe {
            sys::fmpz_gcdinv(
                g.as_mut_ptr(),
                s.as_mut_ptr(),
                a.as_ptr(),
                self.n().as_ptr(),
            );
        }
        (g, s)
    }
}

impl fmt::Debug for FmpzMod {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("FmpzMod").field(self.n()).finish()
    }
}
