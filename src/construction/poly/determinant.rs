//! Determinants of polynomial matrices over Z/n, by evaluation and interpolation.

use super::{PolyRing, PolyValue};
use crate::construction::matrix::kernel::{Determinant, Offer};
use crate::construction::matrix::{Matrix, has_native_matrices};
use crate::gather::Gather;
use crate::grid::Grid;
use crate::limits;
use crate::ring::Ring;

/// Smaller matrices are as fast by elimination.
const MIN_ROWS: usize = 8;

impl<R: Ring> Determinant<PolyValue<R>> for PolyRing<R> {
    /// The determinant from its values at 0, 1, 2, ..., if their differences are units and the
    /// degrees are low enough for one point at a time.
    fn determinant(&self, a: &Grid<PolyValue<R>>) -> Offer<PolyValue<R>> {
        let (base, n) = (self.base(), a.rows());
        let Some(kernel) = self.kernel() else {
            return Ok(None);
        };
        if n < MIN_ROWS || !self.is_bounded(&a[(0, 0)]) || !has_native_matrices(base) {
            return Ok(None);
        }
        let row_degree = |row: &[_]| row.iter().map(|f| self.len(f).saturating_sub(1)).max();
        let degree: usize = a.iter_rows().filter_map(row_degree).sum();
        if degree > n * n || limits::check_len::<R::Value>(degree + 1).is_err() {
            return Ok(None);
        }
        let points = (0..=degree).map(|x| base.integer_value(&x.into())).gather();
        if !points[1..]
            .iter()
            .all(|x| matches!(base.is_unit(x), Ok(true)))
        {
            return Ok(None);
        }
        let values = points.iter().map(|x| {
            let at_point = a.map(|f| kernel.evaluate(f.native(), x));
            Ok(Matrix::from_grid(base, at_point).det()?.into_value())
        });
        self.interpolant(&points, values.try_gather()?).map(Some)
    }
}
