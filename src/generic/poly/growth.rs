//! Size estimates for results whose coefficients may grow from each term to the next.

use super::{PolyRing, PolyValue};
use crate::error::Result;
use crate::limits;
use crate::ring::{Footprint, Ring};

/// A sample of this size shows how the whole result grows.
const SAMPLE_BYTES: f64 = 1e6;

impl<R: Ring> PolyRing<R> {
    /// A bound for the sum of the first `n` coefficients.
    pub(super) fn widest(&self, f: &PolyValue<R>, n: usize) -> Footprint {
        let coeffs = self.coeffs(f);
        Footprint::array(1, coeffs.iter().take(n).map(|c| self.base().footprint(c)))
    }

    /// Checks the size of `first(n)`, the first `n` terms of a series that depends on `inputs`.
    ///
    /// The bound that follows from the inputs is often far too high, as for `1/(1 - x)`. Where it
    /// is past the limit, the size is extrapolated from a few short prefixes.
    pub(super) fn check_growth(
        &self,
        inputs: &[&PolyValue<R>],
        n: usize,
        first: &dyn Fn(usize) -> Result<PolyValue<R>>,
    ) -> Result<()> {
        self.check_len(n)?;
        let index = self.base().footprint(&self.base().integer_value(&n.into()));
        let step = inputs
            .iter()
            .fold(index, |step, f| step.times(self.widest(f, n)));
        if step.pow(n as f64).repeated(n, n).check().is_ok() {
            return Ok(());
        }
        for f in inputs {
            self.widest(f, n).repeated(n, n).check()?;
        }
        let (mut len, mut bytes, mut ratio) = (1, 0.0, 2.0);
        while 4 * len <= n && (bytes < SAMPLE_BYTES || len < 8) {
            len *= 2;
            let sample = self.widest(&first(len)?, len).repeated(len, len).bytes();
            if bytes > 0.0 {
                // A sudden jump is one large coefficient, not a trend.
                ratio = (sample / bytes).clamp(2.0, 8.0);
            }
            bytes = sample;
        }
        limits::check_bytes(bytes * ratio.powf((n as f64 / len as f64).log2()))
    }
}
