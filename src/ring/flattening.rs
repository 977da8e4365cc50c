//! How the values of a tower of polynomial rings come apart into FLINT's polynomials.

use std::fmt;

use crate::ffi::poly::{Cursor, Leaves, NativePoly, Nested};

/// A handle on a ring's [`Tower`], which only this crate can make.
pub struct Flattening<'a, V>(pub(crate) &'a dyn Tower<V>);

impl<V> fmt::Debug for Flattening<'_, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Flattening")
    }
}

/// A native polynomial ring, or a polynomial or residue ring over such a tower. See [`Nested`].
pub(crate) trait Tower<V> {
    /// The number of variables above the innermost.
    fn depth(&self) -> usize;

    /// Adds the leaves of `value`, which is not zero and stands at `path`, to `out`.
    fn split<'a>(&self, value: &'a V, path: &mut Vec<usize>, out: &mut Leaves<'a>);

    /// The value of the next leaves whose paths agree in their first `level` exponents.
    fn join(&self, leaves: &mut Cursor<NativePoly>, level: usize) -> V;

    /// [`nested_product`](crate::ffi::poly::Routines::nested_product) in the innermost ring.
    fn product(&self, a: &Leaves<'_>, b: &Leaves<'_>, n: usize) -> Option<Nested<NativePoly>>;
}
