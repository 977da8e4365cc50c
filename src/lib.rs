//! Exact arithmetic at FLINT's speed, safe to call.

#![deny(unsafe_code)]

mod build_info;
mod error;
mod ffi;
mod grid;
mod interop;
mod native;
mod permutation;

#[cfg(feature = "conformance")]
pub mod conformance;
pub mod dynamic;
pub mod expr;
pub mod generic;
pub mod io;
pub mod limits;
pub mod prelude;
pub mod ring;
#[cfg(feature = "serde")]
pub mod serialize;
#[cfg(feature = "proptest")]
pub mod strategy;

pub use build_info::{BuildInfo, build_info};
pub use dynamic::{AnyElem, AnyParent, AnyRing};
pub use error::{Error, Result};
pub use ffi::raw;
pub use ffi::runtime::{num_threads, set_num_threads};
pub use generic::fraction::{Fraction, FractionField, fraction_field};
pub use generic::matrix::{
    Matrix, MatrixEntries, MatrixOperand, MatrixRing, MatrixSpace, matrix_ring, matrix_space,
};
pub use generic::poly::{Poly, PolyRing, polynomial_ring};
pub use generic::poly::{SparsePoly, SparsePolyRing, sparse_polynomial_ring};
pub use generic::residue::{
    QuotientRing, Residue, ResidueField, ResidueRing, residue_field, residue_ring,
};
pub use generic::series::{Series, SeriesRing, series_ring};
pub use native::*;
pub use permutation::{Permutation, SymmetricGroup};
pub use ring::{Elem, Factorization, Integer, IntegerRing, ZZ};

/// The bare values of the library's rings, for code that works below [`Elem`].
///
/// They are opaque: their parent does all arithmetic on them.
pub mod value {
    pub use crate::dynamic::value::AnyValue;
    pub use crate::ffi::ball::{Acb, Arb};
    pub use crate::ffi::fmpq::Fmpq;
    pub use crate::ffi::fmpz::Fmpz;
    pub use crate::ffi::fq::{Fq, FqNmod};
    pub use crate::generic::fraction::FractionValue;
    pub use crate::generic::poly::{PolyValue, SparsePolyValue};
    pub use crate::generic::series::SeriesValue;
    pub use crate::grid::Grid;
    pub use crate::native::number_field::NumberFieldValue;
    pub use crate::native::padic::PadicValue;
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../docs/coercion.md")]
struct Coercion;

#[cfg(all(doctest, feature = "serde"))]
#[doc = include_str!("../docs/serialization.md")]
struct Serialization;
