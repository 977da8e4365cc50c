//! The table of raw calls on one polynomial type, and the owned polynomial.

use std::borrow::Cow;
use std::ffi::c_int;
use std::fmt::Debug;

use super::{NativePoly, Splitting};
use crate::error::Result;
use crate::ffi::{runtime, sys};

/// A function of FLINT, which may or may not end in a context.
pub(crate) enum Call<Plain, WithContext, Adapted> {
    Plain(Plain),
    WithContext(WithContext),
    /// A closure around a function whose signature is the odd one out.
    Adapted(Adapted),
}

macro_rules! arities {
    ($($name:ident($($argument:ident: $type:ident),*))*) => {$(
        pub(crate) type $name<$($type,)* Context, Returned = ()> = Call<
            unsafe extern "C" fn($($type),*) -> Returned,
            unsafe extern "C" fn($($type,)* Context) -> Returned,
            unsafe fn($($type,)* Context) -> Returned,
        >;

        impl<$($type,)* Context, Returned> $name<$($type,)* Context, Returned> {
            /// # Safety
            ///
            /// The function must accept the arguments.
            #[inline(always)]
            pub(super) unsafe fn call(self, $($argument: $type,)* context: Context) -> Returned {
                match self {
                    // SAFETY: the caller's promise.
                    Call::Plain(call) => unsafe { call($($argument),*) },
                    // SAFETY: the caller's promise.
                    Call::WithContext(call) => unsafe { call($($argument,)* context) },
                    // SAFETY: the caller's promise.
                    Call::Adapted(call) => unsafe { call($($argument,)* context) },
                }
            }
        }
    )*};
}

arities! {
    Call1(a: A)
    Call2(a: A, b: B)
    Call3(a: A, b: B, c: C)
    Call4(a: A, b: B, c: C, d: D)
    Call5(a: A, b: B, c: C, d: D, e: E)
}

pub(super) type Out<B> = *mut <B as Backend>::Raw;
pub(super) type In<B> = *const <B as Backend>::Raw;
pub(super) type Ctx<B> = *const <B as Backend>::Context;
type Exponent = *const sys::fmpz;

pub(super) type Clear<B> = Call1<Out<B>, Ctx<B>>;
pub(super) type Property<B> = Call1<In<B>, Ctx<B>, c_int>;
pub(super) type Relation<B> = Call2<In<B>, In<B>, Ctx<B>, c_int>;
pub(super) type Unary<B> = Call2<Out<B>, In<B>, Ctx<B>>;
pub(super) type Binary<B, Status = ()> = Call3<Out<B>, In<B>, In<B>, Ctx<B>, Status>;
pub(super) type UnaryTo<B, N = i64> = Call3<Out<B>, In<B>, N, Ctx<B>>;
pub(super) type BinaryTo<B> = Call4<Out<B>, In<B>, In<B>, i64, Ctx<B>>;
pub(super) type Divrem<B> = Call4<Out<B>, Out<B>, In<B>, In<B>, Ctx<B>>;
pub(super) type Xgcd<B> = Call5<Out<B>, Out<B>, Out<B>, In<B>, In<B>, Ctx<B>>;
pub(super) type Powmod<B> = Call5<Out<B>, In<B>, Exponent, In<B>, In<B>, Ctx<B>>;
pub(super) type PowmodX<B> = Call4<Out<B>, Exponent, In<B>, In<B>, Ctx<B>>;
pub(super) type Powers<B> = Vec<(FlintPoly<B>, u64)>;

/// A ring of coefficients, and FLINT's raw calls on the polynomials over it.
///
/// # Safety
///
/// `Raw` starts with a [`Header`], and `Coeff` is a transparent entry of its array unless both
/// accessors are overridden. Each constant is FLINT's function of that name, and each question is
/// answered truly.
pub(crate) unsafe trait Backend: Clone + Send + Sync + 'static {
    type Raw: 'static;
    type Context;
    /// What a polynomial holds, beside the raw one, to know its ring.
    type Tag: Clone + Send + Sync;
    type Coeff: Clone + Debug;

    const WRAP: fn(FlintPoly<Self>) -> NativePoly;
    const CLEAR: Clear<Self>;
    const SET: Unary<Self>;
    const EQUAL: Relation<Self>;
    const SET_TRUNC: UnaryTo<Self>;
    const SHIFT_LEFT: UnaryTo<Self>;
    const SHIFT_RIGHT: UnaryTo<Self>;
    const REVERSE: UnaryTo<Self>;
    const NEG: Unary<Self>;
    const ADD: Binary<Self>;
    const SUB: Binary<Self>;
    const MUL: Binary<Self>;
    const MULLOW: BinaryTo<Self>;
    const POW: UnaryTo<Self, u64>;
    const DIVREM: Divrem<Self>;
    const REM: Binary<Self>;
    const GCD: Binary<Self>;
    const COMPOSE: Binary<Self>;
    const DERIVATIVE: Unary<Self>;
    const INV_SERIES: UnaryTo<Self>;
    const DIV_SERIES: BinaryTo<Self>;
    /// Over the integers it leaves zero where there is no root.
    const SQRT_SERIES: UnaryTo<Self>;

    const DIVIDES: Option<Binary<Self, c_int>> = None;
    const XGCD: Option<Xgcd<Self>> = None;
    /// Powers of any polynomial and of `x`, given the inverse of the reversed modulus.
    const POWMOD: Option<(Powmod<Self>, PowmodX<Self>)> = None;
    const INTEGRAL: Option<Unary<Self>> = None;
    const EXP_SERIES: Option<UnaryTo<Self>> = None;
    const LOG_SERIES: Option<UnaryTo<Self>> = None;
    const COMPOSE_SERIES: Option<BinaryTo<Self>> = None;
    const REVERT_SERIES: Option<UnaryTo<Self>> = None;
    const IS_IRREDUCIBLE: Option<Property<Self>> = None;

    /// Whether this is the ring of integers, the one domain here that is not a field.
    const IS_INTEGERS: bool = false;

    fn zero(&self) -> FlintPoly<Self>;

    /// Zero over the ring of `f`.
    fn zero_like(f: &FlintPoly<Self>) -> FlintPoly<Self>;

    #[inline]
    fn context(_tag: &Self::Tag) -> Ctx<Self> {
        std::ptr::null()
    }

    #[inline]
    fn same_ring(_a: &FlintPoly<Self>, _b: &FlintPoly<Self>) -> bool {
        true
    }

    /// Whether `f` is over this ring.
    #[inline]
    fn owns(&self, _f: &FlintPoly<Self>) -> bool {
        true
    }

    fn is_zero_ring(&self) -> bool {
        false
    }

    fn is_field(&self) -> bool;

    /// Whether this is a field whose characteristic divides none of the integers from 1 to `n`.
    fn inverts_up_to(&self, n: usize) -> bool;

    /// Whether `c` belongs to this ring.
    fn has(&self, _c: &Self::Coeff) -> bool {
        true
    }

    fn is_zero(c: &Self::Coeff) -> bool;

    fn is_one(c: &Self::Coeff) -> bool;

    fn is_unit(&self, c: &Self::Coeff) -> bool {
        !Self::is_zero(c)
    }

    /// The bytes of a coefficient, beside its height.
    fn width(&self) -> f64 {
        8.0
    }

    /// See [`Routines::height`](super::Routines::height).
    #[inline]
    fn height(_f: &FlintPoly<Self>, _n: usize) -> Option<f64> {
        None
    }

    fn count_terms(f: &FlintPoly<Self>) -> usize {
        f.coeffs().iter().filter(|c| !Self::is_zero(c)).count()
    }

    /// Whether `f` is `x^k*(x - r)` up to a constant, for a rational `r` above 1 in magnitude.
    ///
    /// FLINT's gcd tries to divide by such a polynomial. If that leaves a remainder, the quotient
    /// holds all powers of `r`, and its size is quadratic in its length.
    fn is_steep(_f: &FlintPoly<Self>) -> bool {
        false
    }

    #[inline]
    fn check_sum(_a: &FlintPoly<Self>, _b: &FlintPoly<Self>) -> Result<()> {
        Ok(())
    }

    #[inline]
    fn coeffs(f: &FlintPoly<Self>) -> Cow<'_, [Self::Coeff]> {
        // SAFETY: the trait's promise.
        Cow::Borrowed(unsafe { f.entries() })
    }

    #[inline]
    fn coeff(f: &FlintPoly<Self>, i: usize) -> Option<Cow<'_, Self::Coeff>> {
        // SAFETY: the trait's promise.
        unsafe { f.entries() }.get(i).map(Cow::Borrowed)
    }

    /// # Safety
    ///
    /// `c` must belong to the ring of `f`, and `i + 1` coefficients be within the size limit.
    unsafe fn set_coeff(f: &mut FlintPoly<Self>, i: i64, c: &Self::Coeff) -> Result<()>;

    /// # Safety
    ///
    /// The coefficients must belong to this ring, and their number be within the size limit.
    unsafe fn collect(&self, coeffs: &[Self::Coeff]) -> Result<FlintPoly<Self>> {
        let mut f = self.zero();
        // From the top, so that it allocates once.
        for (i, c) in coeffs.iter().enumerate().rev() {
            if !Self::is_zero(c) {
                // SAFETY: the caller's promise.
                unsafe { Self::set_coeff(&mut f, i as i64, c)? };
            }
        }
        Ok(f)
    }

    /// # Safety
    ///
    /// `x` must belong to the ring of `f`.
    unsafe fn evaluate(f: &FlintPoly<Self>, x: &Self::Coeff) -> Self::Coeff;

    /// # Safety
    ///
    /// Both must be over one domain, and not constant.
    unsafe fn resultant(_a: &FlintPoly<Self>, _b: &FlintPoly<Self>) -> Option<Self::Coeff> {
        None
    }

    /// # Safety
    ///
    /// `f` must be over a domain, and not constant.
    unsafe fn factor(f: &FlintPoly<Self>, splitting: Splitting) -> Powers<Self>;
}

/// The fields that all of FLINT's polynomials start with.
#[repr(C)]
struct Header {
    coeffs: *const u8,
    alloc: i64,
    length: i64,
}

/// A normalised polynomial that frees itself.
pub(crate) struct FlintPoly<B: Backend> {
    pub(super) raw: B::Raw,
    pub(super) tag: B::Tag,
}

// SAFETY: it owns its coefficients, which any thread may free.
unsafe impl<B: Backend> Send for FlintPoly<B> {}
// SAFETY: reading it writes nothing.
unsafe impl<B: Backend> Sync for FlintPoly<B> {}

impl<B: Backend> FlintPoly<B> {
    #[inline]
    pub(in crate::ffi) fn as_ptr(&self) -> In<B> {
        &raw const self.raw
    }

    #[inline]
    pub(in crate::ffi) fn as_mut_ptr(&mut self) -> Out<B> {
        runtime::enter();
        &raw mut self.raw
    }

    #[inline]
    pub(super) fn context(&self) -> Ctx<B> {
        B::context(&self.tag)
    }

    #[inline]
    fn header(&self) -> &Header {
        // SAFETY: the promise of `Backend`.
        unsafe { &*self.as_ptr().cast() }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.header().length as usize
    }

    /// # Safety
    ///
    /// `T` must be a transparent entry of the array.
    #[inline]
    pub(super) unsafe fn entries<T>(&self) -> &[T] {
        match self.len() {
            0 => &[],
            // SAFETY: the polynomial owns that many entries.
            len => unsafe { std::slice::from_raw_parts(self.header().coeffs.cast(), len) },
        }
    }

    pub(super) fn coeffs(&self) -> Cow<'_, [B::Coeff]> {
        B::coeffs(self)
    }

    #[inline]
    pub(crate) fn into_native(self) -> NativePoly {
        B::WRAP(self)
    }

    /// Copies `source` into this storage, unless it is over another ring.
    pub(super) fn copy_from(&mut self, source: &Self) -> bool {
        let is_same = B::same_ring(self, source);
        if is_same {
            // SAFETY: both are over one ring.
            unsafe { B::SET.call(self.as_mut_ptr(), source.as_ptr(), source.context()) };
        }
        is_same
    }
}

impl<B: Backend> Clone for FlintPoly<B> {
    fn clone(&self) -> Self {
        let mut copy = B::zero_like(self);
        copy.copy_from(self);
        copy
    }
}

impl<B: Backend> Drop for FlintPoly<B> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the polynomial is not used again, and its context outlives this call.
        unsafe { B::CLEAR.call(self.as_mut_ptr(), self.context()) };
    }
}
