//! `fq_nmod` and `fq`: finite fields whose characteristic is a word, or any integer.
//!
//! An element of either is a polynomial over the prime field, of degree below that of the field.
//! [`FqValue`] holds what differs between the two, and [`FqContext`] all the rest.

mod big;
mod word;

use std::ffi::{c_char, c_int};
use std::fmt;
use std::hash::Hash;
use std::sync::Arc;

pub use big::Fq;
pub use word::FqNmod;
pub(crate) use word::{conway_polynomial, sparse_irreducible};

use super::fmpz::Fmpz;
use super::fmpz_mod::FmpzMod;
use super::nmod::Nmod;
use super::{runtime, sys};
use crate::error::{Error, Result};
use crate::limits;

type Raw<V> = <V as FqValue>::Raw;
type Context<V> = *const <V as FqValue>::Context;
type Unary<V, Status = ()> = unsafe extern "C" fn(*mut Raw<V>, *const Raw<V>, Context<V>) -> Status;
type Binary<V, Right = *const Raw<V>> =
    unsafe extern "C" fn(*mut Raw<V>, *const Raw<V>, Right, Context<V>);
type ToInteger<V> = unsafe extern "C" fn(*mut sys::fmpz, *const Raw<V>, Context<V>);
type Unreduced<V> = unsafe extern "C" fn(*mut Raw<V>, *const Raw<V>, *const Raw<V>);

/// FLINT asks for a name to print with, which it never does here.
const NAME: *const c_char = c"a".as_ptr();

/// The bare value of one of FLINT's finite fields, and the raw calls on it. It cannot be named
/// outside the crate, but its methods can be called there through a bound, with a forged context.
///
/// # Safety
///
/// The type is a transparent `Raw`, and each constant is FLINT's function of that name.
pub unsafe trait FqValue: Clone + fmt::Debug + Send + Sync + 'static {
    /// FLINT's element.
    type Raw;
    /// FLINT's field.
    type Context;
    /// A residue modulo the characteristic.
    type Coefficient: Clone + Default + fmt::Debug + Ord + Hash + Send + Sync;

    const ADD: Binary<Self>;
    const SUB: Binary<Self>;
    const MUL: Binary<Self>;
    const POW: Binary<Self, *const sys::fmpz>;
    const FROBENIUS: Binary<Self, i64>;
    const NEG: Unary<Self>;
    const INV: Unary<Self>;
    const SQRT: Unary<Self, c_int>;
    const NORM: ToInteger<Self>;
    const TRACE: ToInteger<Self>;
    const POLY_ADD: Unreduced<Self>;
    const POLY_MUL: Unreduced<Self>;
    const REDUCE: unsafe extern "C" fn(*mut Self::Raw, *const Self::Context);
    const CLEAR_CONTEXT: unsafe extern "C" fn(*mut Self::Context);

    /// The context modulo `modulus`, or `None` if that is reducible.
    ///
    /// # Safety
    ///
    /// `p` must be prime. The modulus must be reduced, monic, not
    /// constant, and within the size limit.
    unsafe fn new_context(p: &Fmpz, modulus: &[Self::Coefficient]) -> Option<Self::Context>;

    /// The polynomial with these coefficients. Panics unless they are reduced.
    ///
    /// # Safety
    ///
    /// The context must come from `new_context`.
    unsafe fn new(context: &Self::Context, coefficients: &[Self::Coefficient]) -> Self;

    /// The coefficients from the constant one up, the last of them not zero.
    fn coefficients(&self) -> &[Self::Coefficient];

    /// Whether this is a reduced polynomial over the prime field of `context`.
    ///
    /// # Safety
    ///
    /// The context must come from `new_context`.
    unsafe fn has_prime_field(&self, context: &Self::Context) -> bool;

    /// The value of a coefficient.
    fn lift(coefficient: &Self::Coefficient) -> Fmpz;
}

#[inline]
pub(super) fn raw<V: FqValue>(value: &V) -> *const V::Raw {
    std::ptr::from_ref(value).cast()
}

#[inline]
pub(super) fn raw_mut<V: FqValue>(value: &mut V) -> *mut V::Raw {
    runtime::enter();
    std::ptr::from_mut(value).cast()
}

/// The slice behind a FLINT polynomial, whose pointer may be null when it is empty.
///
/// # Safety
///
/// `len` initialised values must be at `start` for `'a`.
#[inline]
unsafe fn slice<'a, T>(start: *const T, len: i64) -> &'a [T] {
    match len {
        0 => &[],
        // SAFETY: the caller's promise.
        _ => unsafe { std::slice::from_raw_parts(start, len as usize) },
    }
}

/// Refuses a field too large to set up. The irreducibility test holds the most at once: a few times
/// `sqrt(degree)` polynomials.
pub(crate) fn check_degree(p: &Fmpz, degree: usize) -> Result<()> {
    if degree == 0 {
        return Err(Error::invalid("the degree must be at least 1"));
    }
    limits::check_bytes(4.0 * (degree as f64).powf(1.5) * 8.0 * p.bits().div_ceil(64) as f64)
}

/// A finite field. Clones share it.
///
/// The arithmetic panics on a value that the field does not [contain](FqContext::contains).
#[derive(Clone)]
pub struct FqContext<V: FqValue>(Arc<Owned<V>>);

struct Owned<V: FqValue> {
    raw: V::Context,
    prime: Fmpz,
    modulus: Vec<V::Coefficient>,
}

// SAFETY: the context owns what it points to, and any thread may free that.
unsafe impl<V: FqValue> Send for Owned<V> {}
// SAFETY: FLINT only reads the context after initialising it.
unsafe impl<V: FqValue> Sync for Owned<V> {}

impl<V: FqValue> Drop for Owned<V> {
    fn drop(&mut self) {
        runtime::enter();
        // SAFETY: the context is initialised, and is not used again.
        unsafe { V::CLEAR_CONTEXT(&raw mut self.raw) };
    }
}

/// The operations that FLINT performs on any elements of a field, aliased or not.
#[derive(Clone, Copy)]
pub(crate) enum Total {
    Add,
    Sub,
    Mul,
}

impl Total {
    #[inline]
    fn call<V: FqValue>(self) -> Binary<V> {
        match self {
            Self::Add => V::ADD,
            Self::Sub => V::SUB,
            Self::Mul => V::MUL,
        }
    }
}

/// A prime with its proof: the modulus of a context that has been found prime.
#[derive(Debug)]
pub struct Prime(Fmpz);

impl Prime {
    pub(crate) fn word(modulus: Nmod) -> Option<Self> {
        (modulus.is_prime()).then(|| Self(Fmpz::from_u64(modulus.n())))
    }

    pub(crate) fn big(modulus: &FmpzMod) -> Option<Self> {
        modulus.is_prime().then(|| Self(modulus.n().clone()))
    }
}

impl<V: FqValue> FqContext<V> {
    /// The field modulo a monic polynomial, or `None` if that is reducible.
    pub(crate) fn new(Prime(p): &Prime, modulus: &[V::Coefficient]) -> Result<Option<Self>> {
        let degree = modulus.len().saturating_sub(1);
        check_degree(p, degree)?;
        let reduced = |c| !V::lift(c).is_negative() && V::lift(c) < *p;
        if !modulus.iter().all(reduced) || !V::lift(&modulus[degree]).is_one() {
            return Err(Error::invalid("the modulus must be reduced and monic"));
        }
        runtime::enter();
        // SAFETY: `p` is prime, and the modulus was checked above.
        let raw = unsafe { V::new_context(p, modulus) };
        let (prime, modulus) = (p.clone(), modulus.to_vec());
        Ok(raw.map(|raw| {
            Self(Arc::new(Owned {
                raw,
                prime,
                modulus,
            }))
        }))
    }

    #[inline]
    pub(super) fn as_ptr(&self) -> *const V::Context {
        &raw const self.0.raw
    }

    #[inline]
    pub(crate) fn degree(&self) -> usize {
        self.0.modulus.len() - 1
    }

    pub(super) fn prime(&self) -> &Fmpz {
        &self.0.prime
    }

    #[inline]
    pub(crate) fn contains(&self, a: &V) -> bool {
        // SAFETY: the context comes from `new_context`.
        a.coefficients().len() <= self.degree() && unsafe { a.has_prime_field(&self.0.raw) }
    }

    /// Panics unless the field contains `a`.
    #[inline]
    pub(crate) fn check(&self, a: &V) {
        assert!(self.contains(a), "{a:?} belongs to another finite field");
    }

    #[inline]
    fn input(&self, a: &V) -> *const V::Raw {
        self.check(a);
        raw(a)
    }

    /// The element with these reduced coefficients, of which there are at most `degree`.
    #[inline]
    pub(crate) fn value(&self, coefficients: &[V::Coefficient]) -> V {
        assert!(coefficients.len() <= self.degree(), "too many coefficients");
        // SAFETY: the context comes from `new_context`.
        unsafe { V::new(&self.0.raw, coefficients) }
    }

    #[inline]
    pub(crate) fn zero(&self) -> V {
        self.value(&[])
    }

    /// `out = a op b`.
    #[inline]
    pub(crate) fn write(&self, op: Total, out: &mut V, a: &V, b: &V) {
        self.check(out);
        // SAFETY: all three belong to the field, the output too since it lends its modulus.
        unsafe { op.call::<V>()(raw_mut(out), self.input(a), self.input(b), self.as_ptr()) };
    }

    /// `a = a op b`.
    #[inline]
    pub(crate) fn update(&self, op: Total, a: &mut V, b: &V) {
        self.check(a);
        let out = raw_mut(a);
        // SAFETY: both belong to the field, and the output may be an input.
        unsafe { op.call::<V>()(out, out, self.input(b), self.as_ptr()) };
    }

    #[inline]
    pub(crate) fn apply(&self, op: Total, a: &V, b: &V) -> V {
        let mut out = self.zero();
        self.write(op, &mut out, a, b);
        out
    }

    pub(crate) fn neg_assign(&self, a: &mut V) {
        self.check(a);
        let out = raw_mut(a);
        // SAFETY: it belongs to the field, and the output may be the input.
        unsafe { V::NEG(out, out, self.as_ptr()) };
    }

    /// The sum of the products, reduced by the modulus once.
    pub(crate) fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a V, &'a V)>) -> V {
        let (mut sum, mut product) = (self.zero(), self.zero());
        for (a, b) in pairs {
            let (sum, product) = (raw_mut(&mut sum), raw_mut(&mut product));
            // SAFETY: plain polynomial arithmetic over one ring, which leaves valid polynomials.
            unsafe {
                V::POLY_MUL(product, self.input(a), self.input(b));
                V::POLY_ADD(sum, sum, product);
            }
        }
        // SAFETY: the sum is no longer than one product, and its coefficients may be any integers.
        unsafe { V::REDUCE(raw_mut(&mut sum), self.as_ptr()) };
        sum
    }

    pub(crate) fn inv(&self, a: &V) -> Result<V> {
        if a.coefficients().is_empty() {
            return Err(Error::DivisionByZero);
        }
        let mut out = self.zero();
        // SAFETY: a non-zero element of the field, whose modulus is irreducible.
        unsafe { V::INV(raw_mut(&mut out), self.input(a), self.as_ptr()) };
        Ok(out)
    }

    pub(crate) fn pow(&self, a: &V, exponent: &Fmpz) -> Result<V> {
        if exponent.is_negative() {
            return self.pow(&self.inv(a)?, &exponent.neg());
        }
        let (mut out, exponent) = (self.zero(), exponent.as_ptr());
        // SAFETY: an element of the field, and an exponent that is not negative.
        unsafe { V::POW(raw_mut(&mut out), self.input(a), exponent, self.as_ptr()) };
        Ok(out)
    }

    /// `a^(p^times)`.
    pub(crate) fn frobenius(&self, a: &V, times: i64) -> V {
        let mut out = self.zero();
        // SAFETY: an element of the field. FLINT reduces the count modulo the degree.
        unsafe { V::FROBENIUS(raw_mut(&mut out), self.input(a), times, self.as_ptr()) };
        out
    }

    pub(crate) fn sqrt(&self, a: &V) -> Option<V> {
        let mut out = self.zero();
        // SAFETY: an element of a true field, so the search for a non-square ends. A failure
        // leaves some element.
        let found = unsafe { V::SQRT(raw_mut(&mut out), self.input(a), self.as_ptr()) };
        (found != 0).then_some(out)
    }

    pub(crate) fn norm(&self, a: &V) -> Fmpz {
        let mut out = Fmpz::ZERO;
        // SAFETY: an element of the field.
        unsafe { V::NORM(out.as_mut_ptr(), self.input(a), self.as_ptr()) };
        out
    }

    pub(crate) fn trace(&self, a: &V) -> Fmpz {
        let mut out = Fmpz::ZERO;
        // SAFETY: an element of the field.
        unsafe { V::TRACE(out.as_mut_ptr(), self.input(a), self.as_ptr()) };
        out
    }
}

impl<V: FqValue> PartialEq for FqContext<V> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let (a, b) = (&self.0, &other.0);
        Arc::ptr_eq(a, b) || (a.prime == b.prime && a.modulus == b.modulus)
    }
}

impl<V: FqValue> fmt::Debug for FqContext<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "FqContext of degree {}", self.degree())
    }
}
