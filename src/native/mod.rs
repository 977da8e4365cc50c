//! The FLINT-backed parents.

mod modular;
mod rational;

pub use modular::{IntegersMod, PrimeField, WordModular};
pub use rational::{QQ, Rational, RationalField};
