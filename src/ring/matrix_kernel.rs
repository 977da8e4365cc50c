//! What a ring offers the matrices over it.

use std::fmt;

use super::Footprint;
use crate::error::Result;
use crate::grid::Grid;

/// `Ok(None)` declines, and leaves the operation to the generic algorithm.
pub(crate) type Offer<T> = Result<Option<T>>;

/// FLINT's matrix routines for entries of type `V`.
pub(crate) trait MatrixRoutines<V> {
    /// A bound for every entry.
    fn widest(&self, a: &Grid<V>) -> Footprint;

    fn mul(&self, a: &Grid<V>, b: &Grid<V>) -> Offer<Grid<V>>;

    fn det(&self, a: &Grid<V>) -> Offer<V>;

    fn rank(&self, a: &Grid<V>) -> Offer<usize>;

    /// `(d*E, d)`, where `E` is the reduced echelon form; `d` is 1 in a field.
    fn rref(&self, a: &Grid<V>) -> Offer<(Grid<V>, V)>;

    /// `(X, d)` with `a*X = d*b` for a square `a`; `d` is 1 in a field. A singular `a` is
    /// [`NotInvertible`](crate::Error::NotInvertible).
    fn solve(&self, a: &Grid<V>, b: &Grid<V>) -> Offer<(Grid<V>, V)>;

    /// The coefficients, from the constant up.
    fn charpoly(&self, a: &Grid<V>) -> Offer<Vec<V>>;

    /// The coefficients, from the constant up.
    fn minpoly(&self, a: &Grid<V>) -> Offer<Vec<V>>;

    /// The Howell form, followed by zero rows.
    fn howell(&self, a: &Grid<V>) -> Offer<Grid<V>>;

    fn normal_forms(&self) -> Option<&dyn NormalForms<V>>;
}

/// The Hermite and Smith forms. Transforms are not unique, and may differ from the generic ones.
pub(crate) trait NormalForms<V> {
    fn hnf(&self, a: &Grid<V>) -> Result<Grid<V>>;

    /// `(H, U)`.
    fn hnf_with_transform(&self, a: &Grid<V>) -> Result<(Grid<V>, Grid<V>)>;

    fn snf(&self, a: &Grid<V>) -> Result<Grid<V>>;

    /// `(S, U, V)`.
    fn snf_with_transform(&self, a: &Grid<V>) -> Result<(Grid<V>, Grid<V>, Grid<V>)>;
}

/// A handle on FLINT's matrix routines, which only this crate can make.
pub struct MatrixKernel<'a, V>(pub(crate) &'a dyn MatrixRoutines<V>);

impl<V> fmt::Debug for MatrixKernel<'_, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("MatrixKernel")
    }
}
