//! Constructions over any ring, in the form that uses none of FLINT's routines for them.

pub(crate) mod fraction;
pub(crate) mod matrix;
pub(crate) mod poly;
pub(crate) mod residue;
pub(crate) mod series;

pub use matrix::forced::{matrix_ring, matrix_space};
pub use matrix::{hnf, snf};
pub use series::forced::series_ring;

use crate::error::OrPanic;
use crate::ring::Ring;

/// The polynomial ring over `base` and its generator, without FLINT's polynomials.
///
/// ```
/// use flintwork::{generic, prelude::*};
///
/// let (r, x) = generic::polynomial_ring(&ZZ, "x");
/// assert!(!r.is_native());
/// assert_eq!((&x + 1i64).pow(2).to_string(), "x^2 + 2*x + 1");
/// ```
///
/// # Panics
///
/// Where [`PolyRing::new`](crate::PolyRing::new) fails.
#[track_caller]
pub fn polynomial_ring<R: Ring>(base: &R, variable: &str) -> (poly::PolyRing<R>, poly::Poly<R>) {
    poly::PolyRing::generic(base, variable)
        .or_panic()
        .with_generator()
}
