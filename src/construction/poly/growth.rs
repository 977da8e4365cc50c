//! Size estimates for results whose coefficients may grow from each term to the next.

use super::{PolyRing, PolyValue};
use crate::error::Result;
use crate::limits;
use crate::ring::{Footprint, Ring};

/// A sample of this size shows how the whole result grows.
const SAMPLE_BYTES: f64 = 2e5;

impl<R: Ring> PolyRing<R> {
    /// A bound for each of the first `n` coefficients of a native polynomial.
    pub(super) fn largest(&self, f: &PolyValue<R>, n: usize) -> Footprint {
        match self.ask(|kernel| kernel.height(f.native(), n)) {
            Some(height) => Footprint::number(height),
            None => self.base().footprint(&self.coeff(f, 0)),
        }
    }

    /// A bound for the sum of the first `n` coefficients.
    #[inline(never)]
    pub(super) fn widest(&self, f: &PolyValue<R>, n: usize) -> Footprint {
        if self.has_kernel() {
            return self.largest(f, n).summed(n.min(self.len(f)));
        }
        let coeffs = f.generic().iter().take(n);
        Footprint::array(1, coeffs.map(|c| self.base().footprint(c)))
    }

    /// Whether the ring is native, with coefficients that never grow.
    pub(super) fn is_bounded(&self, f: &PolyValue<R>) -> bool {
        (self.kernel()).is_some_and(|kernel| kernel.height(f.native(), 0).is_none())
    }

    /// Checks the size of `first(n)`: the first `n` terms of a series that is linear in `linear`,
    /// and gains a factor from `driver` with each term.
    ///
    /// The bound that follows is often far too high, as for `1/(1 - x)`. Where it is past the
    /// limit, the size is extrapolated from short prefixes.
    #[inline(never)]
    pub(super) fn check_growth(
        &self,
        linear: Option<&PolyValue<R>>,
        driver: &PolyValue<R>,
        n: usize,
        first: &dyn Fn(usize) -> Result<PolyValue<R>>,
    ) -> Result<()> {
        self.check_len(n)?;
        if self.is_bounded(driver) {
            return Ok(());
        }
        let height = |f: &PolyValue<R>| self.ask(|kernel| kernel.height(f.native(), usize::MAX));
        // Crude, but enough for the many small divisions.
        if n < 64
            && let Some((step, start)) = height(driver).zip(linear.map_or(Some(0.0), height))
            && limits::check_bits(n as f64 * (start + n as f64 * (step + 64.0))).is_ok()
        {
            return Ok(());
        }
        let step = self.widest(driver, usize::MAX);
        let start = linear.map_or(Footprint::fixed(0), |f| self.widest(f, usize::MAX));
        let bound = |step: Footprint, steps: usize| {
            start.times(step.pow(steps as f64)).repeated(n, n).check()
        };
        // A term may be divided by its index, too.
        let index = self.base().footprint(&self.base().integer_value(&n.into()));
        if bound(step.times(index), n).is_ok() {
            return Ok(());
        }
        bound(step, 1)?;
        let (mut len, mut previous, mut verdict) = (1, 0.0, Ok(()));
        while 4 * len <= n {
            len *= 2;
            let bytes = self.widest(&first(len)?, len).repeated(len, len).bytes();
            // A sudden jump is one large coefficient, not a trend.
            let ratio = (bytes / previous).clamp(2.0, 8.0);
            previous = bytes;
            verdict = limits::check_bytes(bytes * ratio.powf((n as f64 / len as f64).log2()));
            let is_settled = if verdict.is_ok() {
                // A term of the driver that the sample has not met can still act `n/len` times.
                128 * len >= n && bound(step, n / len).is_ok()
            } else {
                bytes >= SAMPLE_BYTES && len >= 16
            };
            if is_settled {
                break;
            }
        }
        verdict
    }

    /// A bound for the resultant, and for each coefficient of a subresultant or a cofactor.
    pub(super) fn resultant_bound(&self, a: &PolyValue<R>, b: &PolyValue<R>) -> Footprint {
        let power = |f, g| self.widest(f, usize::MAX).pow(self.len(g) as f64);
        power(a, b).times(power(b, a))
    }
}
