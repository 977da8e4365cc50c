//! Calculus, composition and reversion, each with the precision that its inputs justify.

use super::value::imprecise;
use super::{SeriesRing, SeriesValue};
use crate::error::{Error, OrPanic, Result};
use crate::ring::{Extension, Ring};

impl<R: Ring> SeriesRing<R> {
    pub(super) fn exponential(&self, a: &SeriesValue<R>) -> Result<SeriesValue<R>> {
        self.coefficient(a, 0)?;
        let n = a.precision.min(self.cap);
        Ok(self.normalized(self.polys.exp_series(&self.window(a, 0, n), n)?, 0, n))
    }

    pub(super) fn logarithm(&self, a: &SeriesValue<R>) -> Result<SeriesValue<R>> {
        if self.base().is_exact_zero(&*self.coefficient(a, 0)?) {
            // Only the zero ring has the logarithm of 0.
            return Ok(self.embed(self.base().log(&self.base().zero_value())?));
        }
        Ok(self.normalized(
            self.polys.log_series(&a.terms, a.precision)?,
            0,
            a.precision,
        ))
    }

    pub(super) fn derivative(&self, a: &SeriesValue<R>) -> SeriesValue<R> {
        if a.is_exact_zero() || a.precision == 0 {
            return a.clone();
        }
        let (polys, precision) = (&self.polys, a.precision - 1);
        let terms = if a.valuation == 0 {
            polys.derivative(&a.terms)
        } else if polys.has_kernel() {
            // (t^v*f)' = t^(v - 1)*(v*f + t*f').
            let mut terms = polys.shift_left(&polys.derivative(&a.terms), 1).or_panic();
            polys.addmul(
                &mut terms,
                &a.terms,
                &polys.integer_value(&a.valuation.into()),
            );
            terms
        } else {
            // Term by term, since a sum of fractions could pass the size limit.
            let base = self.base();
            let scale =
                |i: usize, c: &_| Ok(base.mul(c, &base.integer_value(&(a.valuation + i).into())));
            polys.map_coeffs(&a.terms, scale).or_panic()
        };
        self.normalized(terms, a.valuation.saturating_sub(1), precision)
    }

    pub(super) fn integral(&self, a: &SeriesValue<R>) -> Result<SeriesValue<R>> {
        if a.is_exact_zero() {
            return Ok(a.clone());
        }
        let (base, polys) = (self.base(), &self.polys);
        if a.valuation <= self.cap {
            let terms = polys.integral(&polys.shift_left(&a.terms, a.valuation)?)?;
            return self.checked(terms, 0, a.precision + 1);
        }
        let mut terms = polys.coeffs(&a.terms).into_owned();
        for (k, c) in (a.valuation + 1..).zip(&mut terms) {
            if !base.is_exact_zero(c) {
                *c = base.divexact(c, &base.integer_value(&k.into()))?;
            }
        }
        self.checked(polys.try_from_vec(terms)?, a.valuation + 1, a.precision + 1)
    }

    /// Every unknown term of an outer series would feel a constant term of the inner one.
    fn check_no_constant(&self, a: &SeriesValue<R>) -> Result<()> {
        match self.coefficient(a, 0)? {
            c if self.base().is_exact_zero(&c) => Ok(()),
            c if self.base().is_zero(&c) => Err(imprecise("whether the constant term is zero")),
            _ => Err(Error::invalid("the constant term must be zero")),
        }
    }

    /// `a(b) = b^v*f(b)`, where `a = t^v*f`.
    pub(super) fn compose(&self, a: &SeriesValue<R>, b: &SeriesValue<R>) -> Result<SeriesValue<R>> {
        let (base, polys) = (self.base(), &self.polys);
        if !base.is_commutative() {
            return Err(Error::unsupported("composition", self));
        }
        self.check_no_constant(b)?;
        if a.is_exact_zero() || b.is_exact_zero() {
            return Ok(self.embed(self.coefficient(a, 0)?.into_owned()));
        }
        // The unknown terms of f enter at one place, and those of b with the first power that f has.
        let mut n = a.known().saturating_mul(b.valuation).min(self.cap);
        if polys.len(&a.terms) > 1 {
            let skipped = polys.low_zeros(&polys.shift_right(&a.terms, 1));
            n = n.min(
                skipped
                    .saturating_mul(b.valuation)
                    .saturating_add(b.precision),
            );
        }
        let value = self.normalized(
            polys.compose_series(&a.terms, &self.window(b, 0, n), n)?,
            0,
            n,
        );
        match a.valuation {
            0 => Ok(value),
            v => self.try_mul(&value, &self.pow(b, &v.into())?),
        }
    }

    pub(super) fn revert(&self, a: &SeriesValue<R>) -> Result<SeriesValue<R>> {
        self.check_no_constant(a)?;
        if !self.base().is_unit(&*self.coefficient(a, 1)?)? {
            return Err(Error::NotInvertible);
        }
        if a.is_exact_zero() {
            return Ok(a.clone());
        }
        let terms = self.polys.shift_left(&a.terms, 1)?;
        Ok(self.normalized(
            self.polys.revert_series(&terms, a.precision)?,
            0,
            a.precision,
        ))
    }
}
