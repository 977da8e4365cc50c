//! The bare polynomial, and the operations that only move its coefficients.

use std::borrow::Cow;
use std::fmt;

use super::PolyRing;
use crate::error::Result;
use crate::limits;
use crate::ring::Ring;

/// The bare value of a [`Poly`](super::Poly).
pub struct PolyValue<R: Ring>(pub(super) Vec<R::Value>);

impl<R: Ring> Clone for PolyValue<R> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }

    fn clone_from(&mut self, source: &Self) {
        self.0.clone_from(&source.0);
    }
}

impl<R: Ring> fmt::Debug for PolyValue<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Drops the exact zeros at the top.
pub(super) fn normalize<R: Ring>(base: &R, coeffs: &mut Vec<R::Value>) {
    let top = coeffs.iter().rposition(|c| !base.is_exact_zero(c));
    coeffs.truncate(top.map_or(0, |top| top + 1));
}

impl<R: Ring> PolyRing<R> {
    /// The degree plus one; 0 for zero.
    #[inline]
    pub(crate) fn len(&self, f: &PolyValue<R>) -> usize {
        f.0.len()
    }

    /// The coefficients from the constant one up. The last is not an exact zero.
    #[inline]
    pub(crate) fn coeffs<'a>(&self, f: &'a PolyValue<R>) -> Cow<'a, [R::Value]> {
        Cow::Borrowed(&f.0)
    }

    /// The coefficient of `x^i`, which is zero past the degree.
    #[inline]
    pub(crate) fn coeff<'a>(&self, f: &'a PolyValue<R>, i: usize) -> Cow<'a, R::Value> {
        f.0.get(i)
            .map_or_else(|| Cow::Owned(self.base().zero_value()), Cow::Borrowed)
    }

    /// The leading coefficient, which is zero for zero.
    pub(crate) fn lead<'a>(&self, f: &'a PolyValue<R>) -> Cow<'a, R::Value> {
        self.coeff(f, self.len(f).saturating_sub(1))
    }

    /// The number of exact zeros below the first other coefficient; 0 for zero.
    pub(crate) fn low_zeros(&self, f: &PolyValue<R>) -> usize {
        (0..self.len(f))
            .find(|&i| !self.base().is_exact_zero(&self.coeff(f, i)))
            .unwrap_or(0)
    }

    #[expect(clippy::wrong_self_convention, reason = "the parent makes its values")]
    pub(crate) fn from_vec(&self, mut coeffs: Vec<R::Value>) -> PolyValue<R> {
        normalize(self.base(), &mut coeffs);
        PolyValue(coeffs)
    }

    /// [`from_vec`](Self::from_vec), checked against the size limit.
    pub(crate) fn try_from_vec(&self, coeffs: Vec<R::Value>) -> Result<PolyValue<R>> {
        self.check_len(coeffs.len())?;
        Ok(self.from_vec(coeffs))
    }

    /// The polynomial with these terms, whose exponents rise.
    pub(super) fn dense(&self, terms: Vec<(u64, R::Value)>) -> Result<PolyValue<R>> {
        let len = terms
            .last()
            .map_or(0, |(top, _)| top.saturating_add(1) as usize);
        self.check_len(len)?;
        let mut coeffs = vec![self.base().zero_value(); len];
        for (exponent, c) in terms {
            coeffs[exponent as usize] = c;
        }
        self.try_from_vec(coeffs)
    }

    pub(crate) fn constant(&self, c: R::Value) -> PolyValue<R> {
        self.from_vec(vec![c])
    }

    pub(crate) fn generator_value(&self) -> PolyValue<R> {
        self.from_vec(vec![self.base().zero_value(), self.base().one_value()])
    }

    /// Checks that `len` coefficients fit the size limit.
    pub(crate) fn check_len(&self, len: usize) -> Result<()> {
        limits::check_len::<R::Value>(len)
    }

    pub(crate) fn set_coeff(&self, f: &mut PolyValue<R>, i: usize, c: R::Value) -> Result<()> {
        if i >= self.len(f) {
            if self.base().is_exact_zero(&c) {
                return Ok(());
            }
            self.check_len(i.saturating_add(1))?;
        }
        if i >= f.0.len() {
            f.0.resize(i + 1, self.base().zero_value());
        }
        f.0[i] = c;
        normalize(self.base(), &mut f.0);
        Ok(())
    }

    /// `f` modulo `x^n`.
    pub(crate) fn truncate(&self, f: &PolyValue<R>, n: usize) -> PolyValue<R> {
        self.slice(f, 0, n)
    }

    /// `f/x^n`, without the terms below `x^n`.
    pub(crate) fn shift_right(&self, f: &PolyValue<R>, n: usize) -> PolyValue<R> {
        self.slice(f, n, usize::MAX)
    }

    /// The coefficients from `start` to before `end`, as a polynomial.
    pub(crate) fn slice(&self, f: &PolyValue<R>, start: usize, end: usize) -> PolyValue<R> {
        let end = end.min(self.len(f));
        let start = start.min(end);
        self.from_vec(f.0[start..end].to_vec())
    }

    /// `f*x^n`.
    pub(crate) fn shift_left(&self, f: &PolyValue<R>, n: usize) -> Result<PolyValue<R>> {
        if self.len(f) == 0 {
            return Ok(self.zero_value());
        }
        self.check_len(self.len(f).saturating_add(n))?;
        let mut coeffs = Vec::with_capacity(n + self.len(f));
        coeffs.resize(n, self.base().zero_value());
        coeffs.extend_from_slice(&f.0);
        Ok(PolyValue(coeffs))
    }

    /// The first `len` coefficients in reverse.
    pub(crate) fn reverse(&self, f: &PolyValue<R>, len: usize) -> Result<PolyValue<R>> {
        let kept = len.min(self.len(f));
        let coeffs = self.coeffs(f)[..kept].iter().rev().cloned().collect();
        self.shift_left(&self.from_vec(coeffs), len - kept)
    }

    /// Applies `op` to every coefficient that is not an exact zero.
    pub(super) fn map_coeffs(
        &self,
        f: &PolyValue<R>,
        mut op: impl FnMut(usize, &R::Value) -> Result<R::Value>,
    ) -> Result<PolyValue<R>> {
        let coeffs = self.coeffs(f);
        let images = coeffs.iter().enumerate().map(|(i, c)| {
            if self.base().is_exact_zero(c) {
                Ok(c.clone())
            } else {
                op(i, c)
            }
        });
        self.try_from_vec(images.collect::<Result<_>>()?)
    }
}
