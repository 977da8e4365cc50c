//! What a ring offers the matrices over it.

use std::fmt;

use super::Footprint;
use crate::error::Result;
use crate::grid::Grid;

/// `Ok(None)` declines, and leaves the operation to the generic algorithm.
pub(crate) type Offer<T> = Result<Option<T>>;

/// FLINT's matrix routines for entries of type `V`. Each gives exactly what the generic algorithm
/// gives.
pub(crate) trait MatrixRoutines<V> {
    /// A bound for every entry.
    fn widest(&self, a: &Grid<V>) -> Footprint;

    fn mul(&self, a: &Grid<V>, b: &Grid<V>) -> Offer<Grid<V>>;

    fn det(&self, a: &Grid<V>) -> Offer<V>;

    fn rank(&self, a: &Grid<V>) -> Offer<usize>;

    fn hnf(&self, _a: &Grid<V>) -> Offer<Grid<V>> {
        Ok(None)
    }

    /// `(H, U)`. Transforms are not unique, and may differ from the generic ones.
    fn hnf_with_transform(&self, _a: &Grid<V>) -> Offer<(Grid<V>, Grid<V>)> {
        Ok(None)
    }

    fn snf(&self, _a: &Grid<V>) -> Offer<Grid<V>> {
        Ok(None)
    }

    /// `(S, U, V)`.
    fn snf_with_transform(&self, _a: &Grid<V>) -> Offer<(Grid<V>, Grid<V>, Grid<V>)> {
        Ok(None)
    }
}

/// A handle on FLINT's matrix routines, which only this crate can make.
pub struct MatrixKernel<'a, V>(pub(crate) &'a dyn MatrixRoutines<V>);

impl<V> fmt::Debug for MatrixKernel<'_, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("MatrixKernel")
    }
}
