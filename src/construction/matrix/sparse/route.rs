//! When a dense matrix is handled as a sparse one.

use super::super::Values;
use super::super::engine::Engine;
use super::super::kernel::Offer;
use super::Entries;
use crate::error::{Error, Result};
use crate::linalg::sparse::arithmetic::{from_dense, mul_skipping_zeros};
use crate::ring::{Parent, Ring};

/// With fewer rows or columns, the dense methods are quick whatever the entries.
const LEAST_SIDE: usize = 48;

impl<R: Ring> Engine<R> {
    /// The share of the entries that are not zero, if it is at most one in `sparsity`.
    #[inline(never)]
    fn density(&self, a: &Values<R>, sparsity: usize) -> Option<f64> {
        let (cells, mut count) = (a.entries().len(), 0);
        for row in a.iter_rows() {
            count += row.iter().filter(|x| !self.base.is_exact_zero(x)).count();
            if count * sparsity > cells {
                return None;
            }
        }
        Some(count as f64 / cells as f64)
    }

    /// What `method` gives for `a`, if that is mostly zeros and its fill fits.
    pub(in super::super) fn offer_sparsely<T>(
        &self,
        a: &Values<R>,
        method: fn(&Self, &Entries<R>) -> Result<T>,
    ) -> Offer<T> {
        if a.rows().min(a.cols()) < LEAST_SIDE || !self.eliminates_sparsely() {
            return Ok(None);
        }
        // Over a field, a kernel's dense steps are many times cheaper than sparse ones.
        let is_fast = self.kernel().is_some() && self.base.is_field();
        if self.density(a, if is_fast { 64 } else { 16 }).is_none() {
            return Ok(None);
        }
        match method(self, &from_dense(&self.base, a)) {
            Err(Error::TooLarge(_)) => Ok(None),
            result => result.map(Some),
        }
    }

    /// `a*b`, if few enough products of entries are not zero.
    pub(in super::super) fn offer_sparse_product(
        &self,
        a: &Values<R>,
        b: &Values<R>,
    ) -> Offer<Values<R>> {
        if a.rows().min(a.cols()).min(b.cols()) < LEAST_SIDE || !self.base.is_exact() {
            return Ok(None);
        }
        let [left, right] = [a, b].map(|factor| self.density(factor, 8).unwrap_or(1.0));
        if 64.0 * left * right > 1.0 {
            return Ok(None);
        }
        mul_skipping_zeros(&self.base, a, b).map(Some)
    }
}
