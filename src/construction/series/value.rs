//! The bare series, and the bookkeeping of its valuation and precision.

use std::borrow::Cow;

use super::SeriesRing;
use crate::construction::poly::PolyValue;
use crate::error::{Error, OrPanic, Result};
use crate::ring::Ring;

/// The valuation and the precision of the exact zero.
const INFINITE: usize = usize::MAX;

/// Other precisions stay below this, so that adding two cannot overflow.
const PRECISION_LIMIT: usize = 1 << (usize::BITS - 2);

/// The bare value of a [`Series`](super::Series).
// It stands for t^valuation*terms + O(t^precision). The first of the terms is not an exact zero,
// and without any the valuation is the precision.
#[derive(Clone, Debug)]
pub struct SeriesValue<R: Ring> {
    pub(super) terms: PolyValue<R>,
    pub(super) valuation: usize,
    pub(super) precision: usize,
}

impl<R: Ring> SeriesValue<R> {
    pub(super) fn is_exact_zero(&self) -> bool {
        self.precision == INFINITE
    }

    /// The relative precision.
    pub(super) fn known(&self) -> usize {
        self.precision - self.valuation
    }
}

pub(super) fn check_precision(precision: usize) -> Result<()> {
    if precision < PRECISION_LIMIT {
        return Ok(());
    }
    Err(Error::TooLarge(
        "the precision of a series must stay below 2^62".to_owned(),
    ))
}

pub(super) fn imprecise(what: &str) -> Error {
    Error::Precision(format!("{what} is not known"))
}

impl<R: Ring> SeriesRing<R> {
    pub(super) fn exact_zero(&self) -> SeriesValue<R> {
        SeriesValue {
            terms: self.polys.zero_value(),
            valuation: INFINITE,
            precision: INFINITE,
        }
    }

    /// `t^shift*terms + O(t^precision)`, for a shift up to the precision.
    pub(super) fn normalized(
        &self,
        mut terms: PolyValue<R>,
        shift: usize,
        precision: usize,
    ) -> SeriesValue<R> {
        let polys = &self.polys;
        let (len, zeros) = (polys.len(&terms), polys.low_zeros(&terms));
        if zeros >= len.min(precision - shift) {
            if self.base().is_exact_zero(&self.base().one_value()) {
                return self.exact_zero();
            }
            return SeriesValue {
                terms: polys.zero_value(),
                valuation: precision,
                precision,
            };
        }
        let valuation = shift + zeros;
        let precision = precision.min(valuation + self.cap);
        if zeros > 0 || len > precision - shift {
            terms = polys.slice(&terms, zeros, precision - shift);
        }
        SeriesValue {
            terms,
            valuation,
            precision,
        }
    }

    /// [`normalized`](Self::normalized) for a precision that may have grown.
    pub(super) fn checked(
        &self,
        terms: PolyValue<R>,
        shift: usize,
        precision: usize,
    ) -> Result<SeriesValue<R>> {
        check_precision(precision)?;
        Ok(self.normalized(terms, shift, precision))
    }

    pub(super) fn unknown_from(&self, precision: usize) -> Result<SeriesValue<R>> {
        self.checked(self.polys.zero_value(), precision, precision)
    }

    /// A polynomial, with all the precision that the ring keeps.
    pub(super) fn exactly(&self, polynomial: PolyValue<R>) -> SeriesValue<R> {
        match self.polys.len(&polynomial) {
            0 => self.exact_zero(),
            len => self.normalized(polynomial, 0, len + self.cap),
        }
    }

    pub(super) fn generator_value(&self) -> SeriesValue<R> {
        self.exactly(self.polys.generator_value())
    }

    /// The terms of `a` below `t^end`, over `t^start`. Its valuation is at least `start`, and the
    /// range is short enough to fit in memory.
    pub(super) fn window<'a>(
        &self,
        a: &'a SeriesValue<R>,
        start: usize,
        end: usize,
    ) -> Cow<'a, PolyValue<R>> {
        let (polys, kept) = (&self.polys, end.saturating_sub(a.valuation));
        let mut terms = Cow::Borrowed(&a.terms);
        if polys.len(&terms) > kept {
            terms = Cow::Owned(polys.truncate(&terms, kept));
        }
        if a.valuation > start && kept > 0 {
            terms = Cow::Owned(polys.shift_left(&terms, a.valuation - start).or_panic());
        }
        terms
    }

    /// The first coefficient that is not an exact zero.
    pub(super) fn first_term<'a>(&self, a: &'a SeriesValue<R>) -> Cow<'a, R::Value> {
        self.polys.coeff(&a.terms, 0)
    }

    pub(super) fn coefficient<'a>(
        &self,
        a: &'a SeriesValue<R>,
        i: usize,
    ) -> Result<Cow<'a, R::Value>> {
        if i >= a.precision && !a.is_exact_zero() {
            return Err(imprecise(&format!(
                "the coefficient of {}^{i}",
                self.variable()
            )));
        }
        Ok(match i.checked_sub(a.valuation) {
            Some(index) => self.polys.coeff(&a.terms, index),
            None => Cow::Owned(self.base().zero_value()),
        })
    }

    pub(super) fn is_well_formed(&self, a: &SeriesValue<R>) -> bool {
        let len = self.polys.len(&a.terms);
        self.polys.contains(&a.terms)
            && a.known() <= self.cap
            && len <= a.known()
            && self.polys.low_zeros(&a.terms) == 0
    }
}
