//! The checked routines, written once for every backend.
//!
//! A polynomial that has passed `input` or `output` is over the backend's ring, and a fresh output
//! aliases nothing. The `SAFETY` comments name what a call needs beyond that.

use std::borrow::Cow;

use super::backend::{Backend, Binary, BinaryTo, FlintPoly, Unary, UnaryTo};
use super::{Move, NativePoly, Routines, Series, Sign, Splitting};
use crate::error::{Error, OrPanic, Result};
use crate::ffi::fmpz::Fmpz;
use crate::limits;

#[cold]
fn foreign(what: &str) -> ! {
    panic!("the {what} belongs to another ring")
}

#[inline]
fn input<'a, B: Backend>(ring: &B, f: &'a NativePoly) -> &'a FlintPoly<B> {
    (f.get().filter(|f| ring.owns(f))).unwrap_or_else(|| foreign("polynomial"))
}

#[inline]
fn output<'a, B: Backend>(ring: &B, f: &'a mut NativePoly) -> &'a mut FlintPoly<B> {
    (f.get_mut().filter(|f| ring.owns(f))).unwrap_or_else(|| foreign("polynomial"))
}

#[inline]
fn scalar<'a, B: Backend>(ring: &B, c: &'a B::Coeff) -> &'a B::Coeff {
    if !ring.has(c) {
        foreign("coefficient");
    }
    c
}

fn is_domain<B: Backend>(ring: &B) -> bool {
    B::IS_INTEGERS || ring.is_field()
}

/// Whether FLINT can divide by `b`.
fn is_divisor<B: Backend>(ring: &B, b: &FlintPoly<B>) -> bool {
    b.len() > 0 && (B::IS_INTEGERS || b.has(b.len() - 1, |c| ring.is_unit(c)))
}

/// Checks `len` coefficients that all take `bits`, as in Kronecker's substitution.
#[inline]
fn check_dense<B: Backend>(ring: &B, len: f64, bits: f64) -> Result<()> {
    limits::check_bytes(len * (ring.width() + bits / 8.0))
}

/// The length of `a*b` modulo `x^n`, if that is within the size limit.
#[inline]
fn product_len<B: Backend>(
    ring: &B,
    a: &FlintPoly<B>,
    b: &FlintPoly<B>,
    n: usize,
) -> Result<usize> {
    let short = a.len().min(b.len());
    if short == 0 {
        return Ok(0);
    }
    let len = n.min(a.len() + b.len() - 1);
    let heights = B::height(a, n).zip(B::height(b, n));
    let bits = heights.map_or(0.0, |(a, b)| a + b + f64::from(short.ilog2()));
    check_dense(ring, len as f64, bits)?;
    Ok(len)
}

/// The coefficients in the opposite order, which inverts the roots and drops those at zero.
fn reversed<B: Backend>(f: &FlintPoly<B>) -> FlintPoly<B> {
    // SAFETY: the result is no longer than `f`.
    unsafe { f.unary_to(B::REVERSE, f.len() as i64) }
}

/// The gcd over a domain, where reversal keeps FLINT from a [steep](Backend::is_steep) divisor.
fn gcd<B: Backend>(ring: &B, a: &FlintPoly<B>, b: &FlintPoly<B>) -> Option<FlintPoly<B>> {
    let gcd = |a: &FlintPoly<B>, b: &FlintPoly<B>| {
        // SAFETY: over a domain every leading coefficient that FLINT inverts is a unit, and either
        // operand may be zero.
        is_domain(ring).then(|| unsafe { a.binary(B::GCD, b) })
    };
    if a.len().min(b.len()) == 0 || !(B::is_steep(a) || B::is_steep(b)) {
        return gcd(a, b);
    }
    let (a_reversed, b_reversed) = (reversed(a), reversed(b));
    let low_zeros = (a.len() - a_reversed.len()).min(b.len() - b_reversed.len());
    let common = reversed(&gcd(&a_reversed, &b_reversed)?);
    // SAFETY: the result divides `a`, so it is no longer.
    let common = unsafe { common.unary_to(B::SHIFT_LEFT, low_zeros as i64) };
    // This normalises the leading coefficient.
    gcd(&common, &B::zero_like(a))
}

/// Each of these has the safety conditions of the function that it is given.
impl<B: Backend> FlintPoly<B> {
    /// Whether the coefficient of `x^i` is within the length, and passes `test`.
    fn has(&self, i: usize, test: impl FnOnce(&B::Coeff) -> bool) -> bool {
        B::coeff(self, i).is_some_and(|c| test(&c))
    }

    unsafe fn unary(&self, call: Unary<B>) -> Self {
        let mut out = B::zero_like(self);
        // SAFETY: the caller's promise.
        unsafe { call.call(out.as_mut_ptr(), self.as_ptr(), self.context()) };
        out
    }

    unsafe fn unary_to<N>(&self, call: UnaryTo<B, N>, n: N) -> Self {
        let mut out = B::zero_like(self);
        // SAFETY: the caller's promise.
        unsafe { call.call(out.as_mut_ptr(), self.as_ptr(), n, self.context()) };
        out
    }

    unsafe fn binary(&self, call: Binary<B>, b: &Self) -> Self {
        let mut out = B::zero_like(self);
        // SAFETY: the caller's promise.
        unsafe { call.call(out.as_mut_ptr(), self.as_ptr(), b.as_ptr(), self.context()) };
        out
    }

    unsafe fn binary_to(&self, call: BinaryTo<B>, b: &Self, n: i64) -> Self {
        let mut out = B::zero_like(self);
        // SAFETY: the caller's promise.
        unsafe {
            call.call(
                out.as_mut_ptr(),
                self.as_ptr(),
                b.as_ptr(),
                n,
                self.context(),
            )
        };
        out
    }
}

impl<B: Backend> Routines<B::Coeff> for B {
    fn zero(&self) -> NativePoly {
        Backend::zero(self).into_native()
    }

    fn contains(&self, f: &NativePoly) -> bool {
        f.get().is_some_and(|f| self.owns(f))
    }

    fn check_len(&self, len: usize) -> Result<()> {
        check_dense(self, len as f64, 0.0)
    }

    fn height(&self, f: &NativePoly, n: usize) -> Option<f64> {
        <B as Backend>::height(input(self, f), n)
    }

    fn count_terms(&self, f: &NativePoly) -> usize {
        <B as Backend>::count_terms(input(self, f))
    }

    fn collect(&self, coeffs: &[B::Coeff]) -> Result<NativePoly> {
        self.check_len(coeffs.len())?;
        for c in coeffs {
            scalar(self, c);
        }
        // SAFETY: the length and the coefficients are checked.
        Ok(unsafe { Backend::collect(self, coeffs) }?.into_native())
    }

    fn coeffs<'a>(&self, f: &'a NativePoly) -> Cow<'a, [B::Coeff]> {
        input(self, f).coeffs()
    }

    fn coeff<'a>(&self, f: &'a NativePoly, i: usize) -> Option<Cow<'a, B::Coeff>> {
        <B as Backend>::coeff(input(self, f), i)
    }

    fn set_coeff(&self, f: &mut NativePoly, i: usize, c: &B::Coeff) -> Result<()> {
        self.check_len(i.saturating_add(1))?;
        // SAFETY: the index and the coefficient are checked.
        unsafe { <B as Backend>::set_coeff(output(self, f), i as i64, scalar(self, c)) }
    }

    fn moved(&self, op: Move, f: &NativePoly, n: usize) -> Result<NativePoly> {
        let f = input(self, f);
        let (call, n) = match op {
            _ if f.len() == 0 => return Ok(Routines::zero(self)),
            Move::Truncate => (B::SET_TRUNC, n.min(f.len())),
            Move::ShiftRight => (B::SHIFT_RIGHT, n.min(f.len())),
            Move::ShiftLeft => (
                B::SHIFT_LEFT,
                self.check_len(n.saturating_add(f.len())).and(Ok(n))?,
            ),
            Move::Reverse => (B::REVERSE, self.check_len(n).and(Ok(n))?),
        };
        // SAFETY: `n` is at most the length, or the result is within the size limit.
        Ok(unsafe { f.unary_to(call, n as i64) }.into_native())
    }

    fn equal(&self, a: &NativePoly, b: &NativePoly) -> bool {
        let (a, b) = (input(self, a), input(self, b));
        // SAFETY: only reads.
        unsafe { B::EQUAL.call(a.as_ptr(), b.as_ptr(), a.context()) != 0 }
    }

    fn set_zero(&self, out: &mut NativePoly) {
        let out = output(self, out);
        let (context, out) = (out.context(), out.as_mut_ptr());
        // SAFETY: the output may be the input.
        unsafe { B::SET_TRUNC.call(out, out, 0, context) };
    }

    fn negate(&self, f: &mut NativePoly) {
        let f = output(self, f);
        let (context, f) = (f.context(), f.as_mut_ptr());
        // SAFETY: the output may be the input.
        unsafe { B::NEG.call(f, f, context) };
    }

    fn set_sum(&self, out: &mut NativePoly, a: Option<&NativePoly>, sign: Sign, b: &NativePoly) {
        let (out, a, b) = (output(self, out), a.map(|a| input(self, a)), input(self, b));
        B::check_sum(a.unwrap_or(out), b).or_panic();
        let call = match sign {
            Sign::Plus => B::ADD,
            Sign::Minus => B::SUB,
        };
        let out = out.as_mut_ptr();
        let a = a.map_or(out.cast_const(), FlintPoly::as_ptr);
        // SAFETY: the output may be an input.
        unsafe { call.call(out, a, b.as_ptr(), b.context()) };
    }

    fn check_mullow(&self, a: &NativePoly, b: &NativePoly, n: usize) -> Result<()> {
        product_len(self, input(self, a), input(self, b), n).map(drop)
    }

    fn set_mullow(
        &self,
        out: &mut NativePoly,
        a: &NativePoly,
        b: &NativePoly,
        n: usize,
    ) -> Result<()> {
        let (out, a, b) = (output(self, out), input(self, a), input(self, b));
        let len = product_len(self, a, b, n)?;
        let is_whole = len + 1 == a.len() + b.len();
        let (context, out, a, b) = (a.context(), out.as_mut_ptr(), a.as_ptr(), b.as_ptr());
        // SAFETY: the product is within the size limit.
        unsafe {
            if is_whole {
                B::MUL.call(out, a, b, context);
            } else {
                B::MULLOW.call(out, a, b, len as i64, context);
            }
        }
        Ok(())
    }

    fn pow(&self, f: &NativePoly, exponent: u64) -> Option<NativePoly> {
        let f = input(self, f);
        let (len, e) = (f.len() as f64, exponent as f64);
        let height = <B as Backend>::height(f, usize::MAX).map_or(0.0, |h| h + len.log2());
        (f.len() > 1 && check_dense(self, e * (len - 1.0) + 1.0, e * height).is_ok())
            // SAFETY: the power is within the size limit, so that its length does not wrap.
            .then(|| unsafe { f.unary_to(B::POW, exponent) }.into_native())
    }

    fn divrem(&self, a: &NativePoly, b: &NativePoly) -> Option<(NativePoly, NativePoly)> {
        let (a, b) = (input(self, a), input(self, b));
        is_divisor(self, b).then(|| {
            let (mut q, mut r) = (B::zero_like(a), B::zero_like(a));
            let (a, context) = (a.as_ptr(), a.context());
            // SAFETY: FLINT can divide by `b`.
            unsafe { B::DIVREM.call(q.as_mut_ptr(), r.as_mut_ptr(), a, b.as_ptr(), context) };
            (q.into_native(), r.into_native())
        })
    }

    fn rem(&self, a: &NativePoly, b: &NativePoly) -> Option<NativePoly> {
        let (a, b) = (input(self, a), input(self, b));
        // SAFETY: FLINT can divide by `b`.
        is_divisor(self, b).then(|| unsafe { a.binary(B::REM, b) }.into_native())
    }

    fn divexact(&self, a: &NativePoly, b: &NativePoly) -> Option<Result<NativePoly>> {
        let quotient = match B::DIVIDES {
            Some(divides) if b.len() > 0 => {
                let (a, b, mut q) = (input(self, a), input(self, b), Backend::zero(self));
                // SAFETY: the divisor is not zero. A failure leaves some polynomial.
                let found =
                    unsafe { divides.call(q.as_mut_ptr(), a.as_ptr(), b.as_ptr(), a.context()) };
                (found != 0).then(|| q.into_native())
            }
            _ => {
                let (q, r) = self.divrem(a, b)?;
                (r.len() == 0).then_some(q)
            }
        };
        Some(quotient.ok_or(Error::NotDivisible))
    }

    fn powmod(&self, f: &NativePoly, exponent: &Fmpz, modulus: &NativePoly) -> Option<NativePoly> {
        let ((any, x), f, modulus) = (B::POWMOD?, input(self, f), input(self, modulus));
        let len = modulus.len();
        let is_ordinary = len > 2 && (2..len).contains(&f.len()) && *exponent > Fmpz::from_i64(2);
        if !is_ordinary || !is_divisor(self, modulus) || self.check_len(2 * len).is_err() {
            return None;
        }
        let is_x = f.len() == 2 && f.has(0, B::is_zero) && f.has(1, B::is_one);
        let (mut out, exponent, context) = (B::zero_like(f), exponent.as_ptr(), f.context());
        // SAFETY: the modulus has a unit at its top, which is all that is inverted, and a degree of
        // at least 2. `f` is reduced, and the exponent is above 2.
        unsafe {
            let inverse = reversed(modulus).unary_to(B::INV_SERIES, len as i64);
            let (out, modulus, inverse) = (out.as_mut_ptr(), modulus.as_ptr(), inverse.as_ptr());
            if is_x {
                x.call(out, exponent, modulus, inverse, context);
            } else {
                any.call(out, f.as_ptr(), exponent, modulus, inverse, context);
            }
        }
        Some(out.into_native())
    }

    fn gcd(&self, a: &NativePoly, b: &NativePoly) -> Option<NativePoly> {
        gcd(self, input(self, a), input(self, b)).map(FlintPoly::into_native)
    }

    fn xgcd(&self, a: &NativePoly, b: &NativePoly) -> Option<[NativePoly; 3]> {
        let (xgcd, a, b) = (B::XGCD?, input(self, a), input(self, b));
        self.is_field().then(|| {
            let mut outputs = [(); 3].map(|()| B::zero_like(a));
            let [g, s, t] = outputs.each_mut().map(FlintPoly::as_mut_ptr);
            // SAFETY: total over a field.
            unsafe { xgcd.call(g, s, t, a.as_ptr(), b.as_ptr(), a.context()) };
            outputs.map(FlintPoly::into_native)
        })
    }

    fn resultant(&self, a: &NativePoly, b: &NativePoly) -> Option<B::Coeff> {
        let (a, b) = (input(self, a), input(self, b));
        if a.len().min(b.len()) < 2 || !is_domain(self) {
            return None;
        }
        // SAFETY: checked above.
        unsafe { <B as Backend>::resultant(a, b) }
    }

    fn evaluate(&self, f: &NativePoly, x: &B::Coeff) -> B::Coeff {
        // SAFETY: the point is checked.
        unsafe { <B as Backend>::evaluate(input(self, f), scalar(self, x)) }
    }

    fn compose(&self, f: &NativePoly, g: &NativePoly) -> Option<NativePoly> {
        let (f, g) = (input(self, f), input(self, g));
        let len = f.len().saturating_mul(g.len().saturating_sub(1));
        (is_domain(self) && self.check_len(len).is_ok())
            // SAFETY: the length is within the size limit, and no method divides.
            .then(|| unsafe { f.binary(B::COMPOSE, g) }.into_native())
    }

    fn derivative(&self, f: &NativePoly) -> NativePoly {
        // SAFETY: total.
        unsafe { input(self, f).unary(B::DERIVATIVE) }.into_native()
    }

    fn integral(&self, f: &NativePoly) -> Option<NativePoly> {
        let (integral, f) = (B::INTEGRAL?, input(self, f));
        // The lcm of the integers up to n has about 1.44 n bits.
        let bits = <B as Backend>::height(f, usize::MAX).map_or(0.0, |h| h + 1.5 * f.len() as f64);
        (self.inverts_up_to(f.len()) && check_dense(self, f.len() as f64, bits).is_ok())
            // SAFETY: every new exponent is a unit.
            .then(|| unsafe { f.unary(integral) }.into_native())
    }

    fn series(&self, op: Series<&NativePoly>, f: &NativePoly, n: usize) -> Option<NativePoly> {
        let f = input(self, f);
        // FLINT is inconsistent about the shortest series.
        if n < 2 || f.len() == 0 || self.check_len(n).is_err() {
            return None;
        }
        let is_unit = |c: &_| self.is_unit(c);
        let (has_indices, n) = (|| self.inverts_up_to(n - 1), n as i64);
        // SAFETY: the length is positive and within the size limit, `f` is not zero, and each
        // guard is the precondition of its call.
        let series = unsafe {
            match op {
                Series::Inverse if f.has(0, is_unit) => f.unary_to(B::INV_SERIES, n),
                Series::DividedBy(b) if input(self, b).has(0, is_unit) => {
                    f.binary_to(B::DIV_SERIES, input(self, b), n)
                }
                Series::Sqrt
                    if (B::IS_INTEGERS && !f.has(0, B::is_zero))
                        || (f.has(0, B::is_one) && self.inverts_up_to(2)) =>
                {
                    Some(f.unary_to(B::SQRT_SERIES, n)).filter(|root| root.len() > 0)?
                }
                Series::Exp if f.has(0, B::is_zero) && has_indices() => {
                    f.unary_to(B::EXP_SERIES?, n)
                }
                Series::Log if f.has(0, B::is_one) && has_indices() => {
                    f.unary_to(B::LOG_SERIES?, n)
                }
                Series::ComposedWith(g) if input(self, g).has(0, B::is_zero) => {
                    f.binary_to(B::COMPOSE_SERIES?, input(self, g), n)
                }
                Series::Reversion
                    if f.has(0, B::is_zero)
                        && f.has(1, is_unit)
                        && (B::IS_INTEGERS || has_indices()) =>
                {
                    f.unary_to(B::REVERT_SERIES?, n)
                }
                _ => return None,
            }
        };
        Some(series.into_native())
    }

    fn factor(&self, f: &NativePoly, splitting: Splitting) -> Option<Vec<(NativePoly, u64)>> {
        let f = input(self, f);
        (f.len() > 1 && is_domain(self)).then(|| {
            // FLINT starts from the gcd with the derivative.
            // SAFETY: any polynomial has a derivative.
            let is_steep = B::is_steep(&unsafe { f.unary(B::DERIVATIVE) });
            let mirror = (is_steep && !f.has(0, B::is_zero)).then(|| reversed(f));
            // SAFETY: over a domain and not constant; the reversal has the same degree.
            let powers = unsafe { <B as Backend>::factor(mirror.as_ref().unwrap_or(f), splitting) };
            let restore = |p| if mirror.is_some() { reversed(&p) } else { p };
            let powers = powers.into_iter();
            powers.map(|(p, e)| (restore(p).into_native(), e)).collect()
        })
    }

    fn is_irreducible(&self, f: &NativePoly) -> Option<bool> {
        let (test, f) = (B::IS_IRREDUCIBLE?, input(self, f));
        crate::ffi::runtime::enter();
        // SAFETY: total over a field.
        (f.len() > 1 && self.is_field()).then(|| unsafe { test.call(f.as_ptr(), f.context()) != 0 })
    }
}
