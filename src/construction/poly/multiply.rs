//! Products and powers.

use super::{PolyRing, PolyValue, check_regular};
use crate::error::{OrPanic, Result};
use crate::gather::Gather;
use crate::ring::{Integer, Ring, power};

/// Below this length the classical product wins, since it reduces once per coefficient.
const KARATSUBA_CUTOFF: usize = 32;

impl<R: Ring> PolyRing<R> {
    /// `a*b` modulo `x^n`.
    pub(crate) fn mullow(&self, a: &PolyValue<R>, b: &PolyValue<R>, n: usize) -> PolyValue<R> {
        if self.has_kernel() {
            return self.try_mullow(a, b, n).or_panic();
        }
        self.mullow_without_kernel(a, b, n)
    }

    /// Every product in a ring that has no kernel passes through here.
    #[inline(never)]
    fn mullow_without_kernel(&self, a: &PolyValue<R>, b: &PolyValue<R>, n: usize) -> PolyValue<R> {
        self.flattened_mullow(a, b, n).unwrap_or_else(|| {
            let (a, b, kernel) = (a.generic(), b.generic(), self.coefficient_kernel());
            let native = kernel.and_then(|kernel| kernel.mullow(a, b, n));
            self.from_vec(native.unwrap_or_else(|| product(self.base(), a, b, n)))
        })
    }

    /// [`mullow`](Self::mullow), checked against the size limit.
    #[inline(never)]
    pub(crate) fn try_mullow(
        &self,
        a: &PolyValue<R>,
        b: &PolyValue<R>,
        n: usize,
    ) -> Result<PolyValue<R>> {
        if let Some(kernel) = self.kernel() {
            let mut out = kernel.zero();
            if kernel
                .set_mullow(&mut out, a.native(), b.native(), n)
                .is_ok()
            {
                return Ok(PolyValue::from_native(out));
            }
            // FLINT packs every zero at the size of the largest coefficient. Term by term, the
            // product of sparse polynomials may still fit.
            self.check_terms(a, b, n)?;
            return self.try_from_vec(product(self.base(), &self.coeffs(a), &self.coeffs(b), n));
        }
        self.check_terms(a, b, n)?;
        Ok(self.mullow_without_kernel(a, b, n))
    }

    #[inline(never)]
    pub(crate) fn check_mullow(&self, a: &PolyValue<R>, b: &PolyValue<R>, n: usize) -> Result<()> {
        self.ask(|kernel| kernel.check_mullow(a.native(), b.native(), n).ok())
            .map_or_else(|| self.check_terms(a, b, n), Ok)
    }

    /// Counting monomials by total degree suits a balanced tower; going by the coefficients suits
    /// one whose degrees differ widely, and a truncated product.
    #[inline(never)]
    fn check_terms(&self, a: &PolyValue<R>, b: &PolyValue<R>, n: usize) -> Result<()> {
        let len = n.min((self.len(a) + self.len(b)).saturating_sub(1));
        self.check_len(len)?;
        let by_degree = self.footprint(a).times(self.footprint(b)).check();
        by_degree.or_else(|_| {
            let widest = self.widest(a, n).times(self.widest(b, n));
            widest.repeated(len, len).check()
        })
    }

    /// `f*c`.
    #[inline(never)]
    pub(crate) fn scalar_mul(&self, f: &PolyValue<R>, c: &R::Value) -> PolyValue<R> {
        if self.has_kernel() {
            return self.mul(f, &self.constant(c.clone()));
        }
        self.map_coeffs(f, |_, a| Ok(self.base().mul(a, c)))
            .or_panic()
    }

    #[inline(never)]
    pub(super) fn power(&self, f: &PolyValue<R>, exponent: &Integer) -> Result<PolyValue<R>> {
        if exponent.is_zero() {
            return Ok(self.one_value());
        }
        if *exponent < 0 {
            return self.power(&self.inv(f)?, &-exponent);
        }
        let word = exponent.value().to::<usize>().unwrap_or(usize::MAX);
        // With zero divisors, the degree of a power may stay small.
        if let Err(error) = self.check_len(self.len(f).saturating_sub(1).saturating_mul(word))
            && (check_regular(self.base(), &self.lead(f)).is_ok()
                || !self
                    .base()
                    .is_exact_zero(&self.base().pow(&self.lead(f), exponent)?))
        {
            return Err(error);
        }
        let zeros = self.low_zeros(f);
        let power = if self.len(f) <= zeros + 1 {
            self.constant(self.base().pow(&self.lead(f), exponent)?)
        } else if zeros == 0 {
            return match self.ask(|kernel| kernel.pow(f.native(), word as u64)) {
                Some(power) => Ok(PolyValue::from_native(power)),
                None => power::pow(self, f, exponent),
            };
        } else {
            self.power(&self.shift_right(f, zeros), exponent)?
        };
        self.shift_left(&power, zeros.saturating_mul(word))
    }
}

/// The first `n` coefficients of `a*b`, by the method that suits the operands.
#[inline(never)]
fn product<R: Ring>(base: &R, a: &[R::Value], b: &[R::Value], n: usize) -> Vec<R::Value> {
    let (a, b) = (&a[..a.len().min(n)], &b[..b.len().min(n)]);
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    let n = n.min(a.len() + b.len() - 1);
    let (short, long) = (a.len().min(b.len()), a.len().max(b.len()));
    // Karatsuba's subtractions would cost an inexact ring precision.
    let is_classical = short < KARATSUBA_CUTOFF || !base.is_exact();
    let dense_cost = if is_classical {
        short as f64 * long as f64 / 3.0
    } else {
        long as f64 * (short as f64).powf(0.585)
    };
    let count = |f| terms(base, f).count() as f64;
    if count(a) * count(b) < dense_cost {
        sparse(base, a, b, n)
    } else if is_classical {
        classical(base, a, b, n)
    } else {
        let mut coeffs = karatsuba(base, a, b);
        coeffs.truncate(n);
        coeffs
    }
}

/// The coefficients that are not exact zeros, with their exponents.
pub(super) fn terms<'a, R: Ring>(
    base: &R,
    coeffs: &'a [R::Value],
) -> impl DoubleEndedIterator<Item = (usize, &'a R::Value)> {
    let all = coeffs.iter().enumerate();
    all.filter(|(_, c)| !base.is_exact_zero(c))
}

fn sparse<R: Ring>(base: &R, a: &[R::Value], b: &[R::Value], n: usize) -> Vec<R::Value> {
    let mut out = vec![base.zero_value(); n];
    let right = terms(base, b).gather();
    for (i, a) in terms(base, a) {
        for (j, b) in right.iter().take_while(|(j, _)| i + j < n) {
            base.addmul(&mut out[i + j], a, b);
        }
    }
    out
}

fn classical<R: Ring>(base: &R, a: &[R::Value], b: &[R::Value], n: usize) -> Vec<R::Value> {
    (0..n).map(|k| convolution(base, a, b, k)).gather()
}

/// The coefficient of `x^k` in `a*b`.
#[inline]
pub(crate) fn convolution<R: Ring>(base: &R, a: &[R::Value], b: &[R::Value], k: usize) -> R::Value {
    let (start, end) = ((k + 1).saturating_sub(b.len()), a.len().min(k + 1));
    if start >= end {
        return base.zero_value();
    }
    let right = b[k + 1 - end..=k - start].iter().rev();
    base.dot(a[start..end].iter().zip(right))
}

/// One level of Karatsuba's product. Every partial product keeps `a` on the left.
fn karatsuba<R: Ring>(base: &R, a: &[R::Value], b: &[R::Value]) -> Vec<R::Value> {
    let full = |a: &[R::Value], b: &[R::Value]| product(base, a, b, usize::MAX);
    let half = a.len().max(b.len()).div_ceil(2);
    let (a0, a1) = a.split_at(half.min(a.len()));
    let (b0, b1) = b.split_at(half.min(b.len()));
    let mut out = full(a0, b0);
    let middle = if a1.is_empty() {
        full(a0, b1)
    } else if b1.is_empty() {
        full(a1, b0)
    } else {
        let sum = |low: &[R::Value], high| {
            let mut sum = low.to_vec();
            add_into(base, &mut sum, high);
            sum
        };
        let mut middle = full(&sum(a0, a1), &sum(b0, b1));
        let high = full(a1, b1);
        for outer in [&out, &high] {
            for (m, c) in middle.iter_mut().zip(outer) {
                base.sub_assign(m, c);
            }
        }
        out.push(base.zero_value());
        out.extend(high);
        middle
    };
    out.resize(a.len() + b.len() - 1, base.zero_value());
    add_into(base, &mut out[half..], &middle);
    out
}

fn add_into<R: Ring>(base: &R, out: &mut [R::Value], addend: &[R::Value]) {
    for (sum, c) in out.iter_mut().zip(addend) {
        base.add_assign(sum, c);
    }
}
