//! The FLINT-backed parents.

mod big_modular;
mod finite_field;
mod matrix;
mod modular;
mod rational;
mod units;

pub use big_modular::{BigIntegersMod, BigModular, BigPrimeField};
pub use finite_field::{BigFiniteField, FieldEmbedding, FiniteField, GaloisField, PrimeBase};
pub use matrix::LllParameters;
pub use modular::{IntegersMod, PrimeField, WordModular};
pub use rational::{QQ, Rational, RationalField};
