//! What a ring can offer the matrices over it.

use crate::error::Result;
use crate::grid::Grid;
use crate::ring::Footprint;
use crate::ring::any_value::{AnyValue, Argument, Outcome, Value};
use crate::ring::kernel::{Held, erasable_kernel};

/// `Ok(None)` declines, and leaves the operation to the generic algorithm.
pub(crate) type Offer<T> = Result<Option<T>>;

/// FLINT's matrix routines for entries of type `V`. They make a matrix *native*.
pub(crate) trait MatrixKernel<V>: Send + Sync + 'static {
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
    fn minpoly(&self, _a: &Grid<V>) -> Offer<Vec<V>> {
        Ok(None)
    }

    /// The Howell form, followed by zero rows.
    fn howell(&self, _a: &Grid<V>) -> Offer<Grid<V>> {
        Ok(None)
    }
}

/// The Hermite and Smith forms of native matrices. Transforms are not unique, and may differ from
/// the generic ones.
pub(crate) trait NormalForms<V>: Send + Sync + 'static {
    fn hnf(&self, a: &Grid<V>) -> Result<Grid<V>>;

    /// `(H, U)`.
    fn hnf_with_transform(&self, a: &Grid<V>) -> Result<(Grid<V>, Grid<V>)>;

    fn snf(&self, a: &Grid<V>) -> Result<Grid<V>>;

    /// `(S, U, V)`.
    fn snf_with_transform(&self, a: &Grid<V>) -> Result<(Grid<V>, Grid<V>, Grid<V>)>;
}

/// A better way to a determinant than the generic ones.
pub(crate) trait Determinant<V>: Send + Sync + 'static {
    fn determinant(&self, a: &Grid<V>) -> Offer<V>;
}

/// A quotient of a Euclidean ring.
pub(crate) trait Lifts<V>: Send + Sync + 'static {
    /// The non-zero rows of the Howell form, by the generic algorithm on lifts.
    fn howell_form(&self, a: &Grid<V>) -> Result<Grid<V>>;
}

/// An inexact ring in which some values, and some results, are known without error.
pub(crate) trait Rounding<V>: Send + Sync + 'static {
    fn is_unrounded(&self, a: &V) -> bool;
}

erasable_kernel!(MatrixKernel, NormalForms, Determinant, Lifts, Rounding);

type Erased = Grid<AnyValue>;

/// A matrix of erased values is copied in and out around each routine.
macro_rules! on_typed_copies {
    ($kernel:ident: $(fn $name:ident($($arg:ident),*) -> $out:ty;)*) => {
        impl<V: Value + Clone> $kernel<AnyValue> for Held<dyn $kernel<V>> {$(
            fn $name(&self, $($arg: &Erased),*) -> $out {
                Outcome::erased(self.typed().$name($(&$arg.typed()),*))
            }
        )*}
    };
}

on_typed_copies! { MatrixKernel:
    fn widest(a) -> Footprint;
    fn mul(a, b) -> Offer<Erased>;
    fn det(a) -> Offer<AnyValue>;
    fn rank(a) -> Offer<usize>;
    fn rref(a) -> Offer<(Erased, AnyValue)>;
    fn solve(a, b) -> Offer<(Erased, AnyValue)>;
    fn charpoly(a) -> Offer<Vec<AnyValue>>;
    fn minpoly(a) -> Offer<Vec<AnyValue>>;
    fn howell(a) -> Offer<Erased>;
}

on_typed_copies! { NormalForms:
    fn hnf(a) -> Result<Erased>;
    fn hnf_with_transform(a) -> Result<(Erased, Erased)>;
    fn snf(a) -> Result<Erased>;
    fn snf_with_transform(a) -> Result<(Erased, Erased, Erased)>;
}

on_typed_copies!(Determinant: fn determinant(a) -> Offer<AnyValue>;);
on_typed_copies!(Lifts: fn howell_form(a) -> Result<Erased>;);

impl<V: Value + Clone> Rounding<AnyValue> for Held<dyn Rounding<V>> {
    fn is_unrounded(&self, a: &AnyValue) -> bool {
        self.typed().is_unrounded(a.get())
    }
}
