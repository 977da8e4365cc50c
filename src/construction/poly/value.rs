//! The bare polynomial, and the operations that only move its coefficients.

use std::borrow::Cow;
use std::fmt;
use std::mem::{self, ManuallyDrop};

use super::PolyRing;
use crate::error::{OrPanic, Result};
use crate::ffi::poly::{Move, NativePoly};
use crate::gather::Gather;
use crate::limits;
use crate::ring::{Ring, check_zeros};

/// The bare value of a [`Poly`](super::Poly).
pub struct PolyValue<R: Ring>(ManuallyDrop<Storage<R::Value>>);

enum Storage<V> {
    /// From the constant coefficient up. The last is not an exact zero.
    Generic(Vec<V>),
    Native(NativePoly),
}

#[cold]
fn foreign() -> ! {
    panic!("the polynomial belongs to another ring")
}

/// One call. The compiler's own code for both kinds of storage would be copied to each place where
/// a polynomial may be dropped, and make up a good part of a dependent's compile time.
impl<R: Ring> Drop for PolyValue<R> {
    #[inline(never)]
    fn drop(&mut self) {
        drop(mem::replace(&mut *self.0, Storage::Generic(Vec::new())));
    }
}

impl<R: Ring> PolyValue<R> {
    #[inline]
    fn stored(storage: Storage<R::Value>) -> Self {
        Self(ManuallyDrop::new(storage))
    }

    #[inline]
    pub(crate) fn native(&self) -> &NativePoly {
        match &*self.0 {
            Storage::Native(f) => f,
            Storage::Generic(_) => foreign(),
        }
    }

    #[inline]
    pub(crate) fn native_mut(&mut self) -> &mut NativePoly {
        match &mut *self.0 {
            Storage::Native(f) => f,
            Storage::Generic(_) => foreign(),
        }
    }

    #[inline]
    pub(super) fn generic(&self) -> &[R::Value] {
        match &*self.0 {
            Storage::Generic(coeffs) => coeffs,
            Storage::Native(_) => foreign(),
        }
    }

    /// The caller must leave the coefficients [normalised](normalize).
    #[inline]
    pub(super) fn generic_mut(&mut self) -> &mut Vec<R::Value> {
        match &mut *self.0 {
            Storage::Generic(coeffs) => coeffs,
            Storage::Native(_) => foreign(),
        }
    }

    #[inline]
    pub(super) fn from_native(f: NativePoly) -> Self {
        Self::stored(Storage::Native(f))
    }
}

impl<R: Ring> Clone for PolyValue<R> {
    #[inline(never)]
    fn clone(&self) -> Self {
        Self::stored(match &*self.0 {
            Storage::Generic(coeffs) => Storage::Generic(coeffs.clone()),
            Storage::Native(f) => Storage::Native(f.clone()),
        })
    }

    #[inline(never)]
    fn clone_from(&mut self, source: &Self) {
        match (&mut *self.0, &*source.0) {
            (Storage::Generic(coeffs), Storage::Generic(source)) => coeffs.clone_from(source),
            (Storage::Native(f), Storage::Native(source)) => f.clone_from(source),
            _ => *self = source.clone(),
        }
    }
}

impl<R: Ring> fmt::Debug for PolyValue<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &*self.0 {
            Storage::Generic(coeffs) => coeffs.fmt(out),
            Storage::Native(f) => f.fmt(out),
        }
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
        match &*f.0 {
            Storage::Generic(coeffs) => coeffs.len(),
            Storage::Native(f) => f.len(),
        }
    }

    #[inline]
    pub(super) fn empty(&self) -> PolyValue<R> {
        PolyValue::stored(match self.kernel() {
            Some(kernel) => Storage::Native(kernel.zero()),
            None => Storage::Generic(Vec::new()),
        })
    }

    pub(super) fn owns(&self, f: &PolyValue<R>) -> bool {
        let base = self.base();
        match (self.kernel(), &*f.0) {
            (Some(kernel), Storage::Native(f)) => kernel.contains(f),
            (None, Storage::Generic(coeffs)) => {
                coeffs.iter().all(|c| base.contains(c))
                    && coeffs.last().is_none_or(|c| !base.is_exact_zero(c))
            }
            _ => false,
        }
    }

    /// The coefficients from the constant one up. The last is not an exact zero.
    #[inline]
    pub(crate) fn coeffs<'a>(&self, f: &'a PolyValue<R>) -> Cow<'a, [R::Value]> {
        match self.kernel() {
            Some(kernel) => kernel.coeffs(f.native()),
            None => Cow::Borrowed(f.generic()),
        }
    }

    /// The coefficient of `x^i`, which is zero past the degree.
    #[inline]
    pub(crate) fn coeff<'a>(&self, f: &'a PolyValue<R>, i: usize) -> Cow<'a, R::Value> {
        let stored = match self.kernel() {
            Some(kernel) => kernel.coeff(f.native(), i),
            None => f.generic().get(i).map(Cow::Borrowed),
        };
        stored.unwrap_or_else(|| Cow::Owned(self.base().zero_value()))
    }

    /// The leading coefficient, which is zero for zero.
    pub(crate) fn lead<'a>(&self, f: &'a PolyValue<R>) -> Cow<'a, R::Value> {
        self.coeff(f, self.len(f).saturating_sub(1))
    }

    /// The number of exact zeros below the first other coefficient; 0 for zero.
    #[inline(never)]
    pub(crate) fn low_zeros(&self, f: &PolyValue<R>) -> usize {
        (0..self.len(f))
            .find(|&i| !self.base().is_exact_zero(&self.coeff(f, i)))
            .unwrap_or(0)
    }

    #[expect(clippy::wrong_self_convention, reason = "the parent makes its values")]
    #[inline(never)]
    pub(crate) fn from_vec(&self, mut coeffs: Vec<R::Value>) -> PolyValue<R> {
        if let Some(kernel) = self.kernel() {
            return PolyValue::from_native(kernel.collect(&coeffs).or_panic());
        }
        normalize(self.base(), &mut coeffs);
        PolyValue::stored(Storage::Generic(coeffs))
    }

    /// [`from_vec`](Self::from_vec), checked against the size limit.
    #[inline(never)]
    pub(crate) fn try_from_vec(&self, coeffs: Vec<R::Value>) -> Result<PolyValue<R>> {
        if let Some(kernel) = self.kernel() {
            return kernel.collect(&coeffs).map(PolyValue::from_native);
        }
        self.check_len(coeffs.len())?;
        Ok(self.from_vec(coeffs))
    }

    /// The polynomial with these terms, whose exponents rise.
    #[inline(never)]
    pub(crate) fn dense(&self, terms: Vec<(u64, R::Value)>) -> Result<PolyValue<R>> {
        let len = terms
            .last()
            .map_or(0, |(top, _)| top.saturating_add(1) as usize);
        self.check_len(len)?;
        if let [(exponent, c)] = &terms[..] {
            return self.shift_left(&self.constant(c.clone()), *exponent as usize);
        }
        limits::check_len::<R::Value>(len)?;
        let mut coeffs = vec![self.base().zero_value(); len];
        for (exponent, c) in terms {
            coeffs[exponent as usize] = c;
        }
        self.try_from_vec(coeffs)
    }

    #[inline(never)]
    pub(crate) fn constant(&self, c: R::Value) -> PolyValue<R> {
        match self.kernel() {
            Some(kernel) => PolyValue::from_native(kernel.collect(&[c]).or_panic()),
            None => self.from_vec(vec![c]),
        }
    }

    pub(crate) fn generator_value(&self) -> PolyValue<R> {
        self.from_vec(vec![self.base().zero_value(), self.base().one_value()])
    }

    /// Checks that `len` coefficients fit the size limit.
    #[inline(never)]
    pub(crate) fn check_len(&self, len: usize) -> Result<()> {
        match self.kernel() {
            Some(kernel) => kernel.check_len(len),
            None => check_zeros(self.base(), len as f64),
        }
    }

    pub(crate) fn set_coeff(&self, f: &mut PolyValue<R>, i: usize, c: R::Value) -> Result<()> {
        if i >= self.len(f) && self.base().is_exact_zero(&c) {
            return Ok(());
        }
        if let Some(kernel) = self.kernel() {
            return kernel.set_coeff(f.native_mut(), i, &c);
        }
        let coeffs = f.generic_mut();
        if i >= coeffs.len() {
            self.check_len(i.saturating_add(1))?;
            coeffs.resize(i + 1, self.base().zero_value());
        }
        coeffs[i] = c;
        normalize(self.base(), coeffs);
        Ok(())
    }

    /// `f` modulo `x^n`.
    pub(crate) fn truncate(&self, f: &PolyValue<R>, n: usize) -> PolyValue<R> {
        self.moved(Move::Truncate, f, n).or_panic()
    }

    /// `f/x^n`, without the terms below `x^n`.
    pub(crate) fn shift_right(&self, f: &PolyValue<R>, n: usize) -> PolyValue<R> {
        self.moved(Move::ShiftRight, f, n).or_panic()
    }

    /// The coefficients from `start` to before `end`, as a polynomial.
    pub(crate) fn slice(&self, f: &PolyValue<R>, start: usize, end: usize) -> PolyValue<R> {
        match start {
            0 => self.truncate(f, end),
            _ if end >= self.len(f) => self.shift_right(f, start),
            _ => self.shift_right(&self.truncate(f, end), start),
        }
    }

    /// `f*x^n`.
    pub(crate) fn shift_left(&self, f: &PolyValue<R>, n: usize) -> Result<PolyValue<R>> {
        self.moved(Move::ShiftLeft, f, n)
    }

    /// The first `len` coefficients in reverse.
    pub(crate) fn reverse(&self, f: &PolyValue<R>, len: usize) -> Result<PolyValue<R>> {
        self.moved(Move::Reverse, f, len)
    }

    #[inline(never)]
    fn moved(&self, op: Move, f: &PolyValue<R>, n: usize) -> Result<PolyValue<R>> {
        if let Some(kernel) = self.kernel() {
            return kernel.moved(op, f.native(), n).map(PolyValue::from_native);
        }
        let coeffs = f.generic();
        let (low, high) = coeffs.split_at(n.min(coeffs.len()));
        let padded = |zeros: usize, coeffs: &[R::Value]| {
            self.check_len(zeros.saturating_add(coeffs.len()))?;
            let mut padded = vec![self.base().zero_value(); zeros];
            padded.extend_from_slice(coeffs);
            Ok(padded)
        };
        Ok(self.from_vec(match op {
            _ if coeffs.is_empty() => Vec::new(),
            Move::Truncate => low.to_vec(),
            Move::ShiftRight => high.to_vec(),
            Move::ShiftLeft => padded(n, coeffs)?,
            Move::Reverse => {
                let mut reversed = padded(n - low.len(), low)?;
                reversed[n - low.len()..].reverse();
                reversed
            }
        }))
    }

    /// Applies `op` to every coefficient that is not an exact zero.
    pub(crate) fn map_coeffs(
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
        self.try_from_vec(images.try_gather()?)
    }
}
