//! `fmpq_poly`: integers over one denominator.

use std::borrow::Cow;

use super::backend::Call::Plain;
use super::backend::*;
use super::fmpz::{height, is_steep};
use super::{Integers, NativePoly, Splitting};
use crate::error::Result;
use crate::ffi::fmpq::Fmpq;
use crate::ffi::fmpz::Fmpz;
use crate::ffi::sys;
use crate::limits;

/// The rationals as a ring of coefficients.
#[derive(Clone, Copy)]
pub(crate) struct Rationals;

pub(crate) type FmpqPoly = FlintPoly<Rationals>;

impl FmpqPoly {
    pub(in crate::ffi) fn zero() -> Self {
        Rationals.zero()
    }

    pub(in crate::ffi) fn new(coeffs: &[Fmpq]) -> Result<Self> {
        limits::check_len::<Fmpz>(coeffs.len())?;
        // SAFETY: the length is within the size limit.
        unsafe { Rationals.collect(coeffs) }
    }

    /// The numerators and their common denominator.
    pub(crate) fn parts(&self) -> (&[Fmpz], &Fmpz) {
        (self.numerators(), self.denominator())
    }

    fn numerators(&self) -> &[Fmpz] {
        // SAFETY: `Fmpz` is a transparent `fmpz`.
        unsafe { self.entries() }
    }

    fn denominator(&self) -> &Fmpz {
        // SAFETY: `Fmpz` is a transparent `fmpz`.
        unsafe { &*self.raw.den.as_ptr().cast() }
    }

    /// Checks the numerators after they are brought to a denominator with this new factor.
    #[inline]
    fn check_scaled(&self, factor: &Fmpz) -> Result<()> {
        if factor.small().is_some() || factor == self.denominator() {
            return Ok(());
        }
        limits::check_bits(Rationals::count_terms(self) as f64 * factor.bits() as f64)
    }

    pub(super) fn from_integers(f: &FlintPoly<Integers>) -> Self {
        let mut out = Rationals.zero();
        // SAFETY: total.
        unsafe { sys::fmpq_poly_set_fmpz_poly(out.as_mut_ptr(), f.as_ptr()) };
        out
    }
}

// SAFETY: both accessors are overridden.
unsafe impl Backend for Rationals {
    type Raw = sys::fmpq_poly_struct;
    type Context = ();
    type Tag = ();
    type Coeff = Fmpq;

    const WRAP: fn(FlintPoly<Self>) -> NativePoly = NativePoly::Fmpq;
    const CLEAR: Clear<Self> = Plain(sys::fmpq_poly_clear);
    const SET: Unary<Self> = Plain(sys::fmpq_poly_set);
    const EQUAL: Relation<Self> = Plain(sys::fmpq_poly_equal);
    const SET_TRUNC: UnaryTo<Self> = Plain(sys::fmpq_poly_set_trunc);
    const SHIFT_LEFT: UnaryTo<Self> = Plain(sys::fmpq_poly_shift_left);
    const SHIFT_RIGHT: UnaryTo<Self> = Plain(sys::fmpq_poly_shift_right);
    const REVERSE: UnaryTo<Self> = Plain(sys::fmpq_poly_reverse);
    const NEG: Unary<Self> = Plain(sys::fmpq_poly_neg);
    const ADD: Binary<Self> = Plain(sys::fmpq_poly_add);
    const SUB: Binary<Self> = Plain(sys::fmpq_poly_sub);
    const MUL: Binary<Self> = Plain(sys::fmpq_poly_mul);
    const MULLOW: BinaryTo<Self> = Plain(sys::fmpq_poly_mullow);
    const POW: UnaryTo<Self, u64> = Plain(sys::fmpq_poly_pow);
    const DIVREM: Divrem<Self> = Plain(sys::fmpq_poly_divrem);
    const REM: Binary<Self> = Plain(sys::fmpq_poly_rem);
    const GCD: Binary<Self> = Plain(sys::fmpq_poly_gcd);
    const COMPOSE: Binary<Self> = Plain(sys::fmpq_poly_compose);
    const DERIVATIVE: Unary<Self> = Plain(sys::fmpq_poly_derivative);
    const INV_SERIES: UnaryTo<Self> = Plain(sys::fmpq_poly_inv_series);
    const DIV_SERIES: BinaryTo<Self> = Plain(sys::fmpq_poly_div_series);
    const SQRT_SERIES: UnaryTo<Self> = Plain(sys::fmpq_poly_sqrt_series);
    const XGCD: Option<Xgcd<Self>> = Some(Plain(sys::fmpq_poly_xgcd));
    const INTEGRAL: Option<Unary<Self>> = Some(Plain(sys::fmpq_poly_integral));
    const EXP_SERIES: Option<UnaryTo<Self>> = Some(Plain(sys::fmpq_poly_exp_series));
    const LOG_SERIES: Option<UnaryTo<Self>> = Some(Plain(sys::fmpq_poly_log_series));
    const COMPOSE_SERIES: Option<BinaryTo<Self>> = Some(Plain(sys::fmpq_poly_compose_series));
    const REVERT_SERIES: Option<UnaryTo<Self>> = Some(Plain(sys::fmpq_poly_revert_series));

    #[inline]
    fn zero(&self) -> FlintPoly<Self> {
        let raw = sys::fmpq_poly_struct {
            den: [1],
            ..Default::default()
        };
        FlintPoly { raw, tag: () }
    }

    #[inline]
    fn zero_like(_: &FlintPoly<Self>) -> FlintPoly<Self> {
        Self.zero()
    }

    fn is_field(&self) -> bool {
        true
    }

    fn inverts_up_to(&self, _: usize) -> bool {
        true
    }

    fn is_zero(c: &Fmpq) -> bool {
        c.num().is_zero()
    }

    fn is_one(c: &Fmpq) -> bool {
        c.num() == c.den()
    }

    fn height(f: &FlintPoly<Self>, n: usize) -> Option<f64> {
        Some(height(f.numerators(), n).max((f.denominator().bits() - 1) as f64))
    }

    fn count_terms(f: &FlintPoly<Self>) -> usize {
        f.numerators().iter().filter(|c| !c.is_zero()).count()
    }

    fn is_steep(f: &FlintPoly<Self>) -> bool {
        is_steep(f.numerators())
    }

    fn check_sum(a: &FlintPoly<Self>, b: &FlintPoly<Self>) -> Result<()> {
        a.check_scaled(b.denominator())?;
        b.check_scaled(a.denominator())
    }

    fn coeffs(f: &FlintPoly<Self>) -> Cow<'_, [Fmpq]> {
        let coeffs = (0..f.len()).filter_map(|i| Self::coeff(f, i));
        coeffs.map(Cow::into_owned).collect()
    }

    fn coeff(f: &FlintPoly<Self>, i: usize) -> Option<Cow<'_, Fmpq>> {
        let mut out = Fmpq::ZERO;
        if !f.numerators().get(i)?.is_zero() {
            // SAFETY: the index is within the length.
            unsafe { sys::fmpq_poly_get_coeff_fmpq(out.as_mut_ptr(), f.as_ptr(), i as i64) };
        }
        Some(Cow::Owned(out))
    }

    unsafe fn set_coeff(f: &mut FlintPoly<Self>, i: i64, c: &Fmpq) -> Result<()> {
        f.check_scaled(c.den())?;
        // SAFETY: the caller's promise.
        unsafe { sys::fmpq_poly_set_coeff_fmpq(f.as_mut_ptr(), i, c.as_ptr()) };
        Ok(())
    }

    /// Setting the coefficients one by one would rescale all of them each time.
    unsafe fn collect(&self, coeffs: &[Fmpq]) -> Result<FlintPoly<Self>> {
        let terms = coeffs.iter().filter(|c| !Self::is_zero(c)).count();
        let mut denominator = Fmpz::ONE;
        for c in coeffs.iter().filter(|c| !c.den().is_one()) {
            denominator.mul_assign(&c.den().divexact_unchecked(&c.den().gcd(&denominator))?);
            limits::check_bits(terms as f64 * denominator.bits() as f64)?;
        }
        let mut f = self.zero();
        for (i, c) in coeffs.iter().enumerate().rev() {
            if !Self::is_zero(c) {
                let numerator = denominator.divexact_unchecked(c.den())?.mul(c.num());
                // SAFETY: the caller's promise. The array has room, and starts out as zeros.
                unsafe {
                    sys::fmpq_poly_fit_length(f.as_mut_ptr(), i as i64 + 1);
                    *f.raw.coeffs.add(i).cast() = numerator;
                }
                f.raw.length = f.raw.length.max(i as i64 + 1);
            }
        }
        // SAFETY: over the lcm of the denominators, the numerators share no factor with it.
        unsafe { sys::fmpz_swap(f.raw.den.as_mut_ptr(), denominator.as_mut_ptr()) };
        Ok(f)
    }

    unsafe fn evaluate(f: &FlintPoly<Self>, x: &Fmpq) -> Fmpq {
        let mut out = Fmpq::ZERO;
        // SAFETY: total.
        unsafe { sys::fmpq_poly_evaluate_fmpq(out.as_mut_ptr(), f.as_ptr(), x.as_ptr()) };
        out
    }

    unsafe fn resultant(a: &FlintPoly<Self>, b: &FlintPoly<Self>) -> Option<Fmpq> {
        let mut out = Fmpq::ZERO;
        // SAFETY: total.
        unsafe { sys::fmpq_poly_resultant(out.as_mut_ptr(), a.as_ptr(), b.as_ptr()) };
        Some(out)
    }

    unsafe fn factor(f: &FlintPoly<Self>, splitting: Splitting) -> Powers<Self> {
        let mut numerator = Integers.zero();
        // SAFETY: the numerator has the degree of `f`, which is not constant.
        let powers = unsafe {
            sys::fmpq_poly_get_numerator(numerator.as_mut_ptr(), f.as_ptr());
            Integers::factor(&numerator, splitting)
        };
        let convert = |(p, e): &(_, u64)| (FlintPoly::from_integers(p), *e);
        powers.iter().map(convert).collect()
    }
}
