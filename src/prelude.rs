//! What most programs need: `use flintwork::prelude::*;`.

pub use crate::ring::{
    EuclideanRing, ExactRing, Extension, Field, GcdDomain, Parent, Random, Ring, Structure,
};
pub use crate::{AnyElem, AnyParent, AnyRing};
pub use crate::{BigFiniteField, BigIntegersMod, BigPrimeField, FiniteField};
pub use crate::{ComplexBall, ComplexBallField, Padic, PadicField, RealBall, RealBallField};
pub use crate::{Elem, Error, Integer, IntegerRing, ZZ};
pub use crate::{EquationOrder, NumberField, NumberFieldElem, number_field};
pub use crate::{Fraction, FractionField, fraction_field};
pub use crate::{IntegersMod, PrimeField, QQ, Rational, RationalField};
pub use crate::{Matrix, MatrixRing, MatrixSpace, generic, matrix, matrix_ring, matrix_space};
pub use crate::{Permutation, SymmetricGroup};
pub use crate::{Poly, PolyRing, polynomial_ring};
pub use crate::{Residue, ResidueField, ResidueRing, residue_field, residue_ring};
pub use crate::{Series, SeriesRing, series_ring};
pub use crate::{SparsePoly, SparsePolyRing, sparse_polynomial_ring};
