//! A model is the oracle's arithmetic for one ring, beside the ring under test.

use std::fmt;

use flintwork::prelude::*;
use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::numbers::{all_ones, random_bits, to_bigint, to_integer, two_to};

/// The operand that a value is for. Integers have a size for each.
#[derive(Clone, Copy)]
pub(crate) enum Side {
    Left,
    Right,
}

#[derive(Clone, Copy)]
pub(crate) enum Level {
    Half,
    Top,
    Random(u64),
}

/// Its `Debug` form names the ring in a failure.
pub(crate) trait Model: fmt::Debug {
    type Ring: Ring;
    type Value: Clone;

    fn ring(&self) -> &Self::Ring;
    fn zero(&self) -> Self::Value;
    fn one(&self) -> Self::Value;
    fn value(&self, level: Level, side: Side) -> Self::Value;
    fn is_zero(&self, a: &Self::Value) -> bool;
    fn neg(&self, a: &Self::Value) -> Self::Value;
    fn add(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn mul(&self, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn elem(&self, a: &Self::Value) -> Elem<Self::Ring>;
    /// Reads `actual` back, so that the comparison does not rest on FLINT's reduction.
    fn agrees(&self, expected: &Self::Value, actual: &Elem<Self::Ring>) -> bool;
}

/// The integers, with the bits of each operand.
#[derive(Debug)]
pub(crate) struct Integers(pub(crate) [usize; 2]);

impl Model for Integers {
    type Ring = IntegerRing;
    type Value = BigInt;

    fn ring(&self) -> &IntegerRing {
        &ZZ
    }

    fn zero(&self) -> BigInt {
        BigInt::zero()
    }

    fn one(&self) -> BigInt {
        BigInt::one()
    }

    fn value(&self, level: Level, side: Side) -> BigInt {
        let bits = self.0[side as usize];
        match level {
            Level::Half => two_to(bits - 1),
            Level::Top => all_ones(bits),
            Level::Random(seed) => random_bits(bits, seed),
        }
    }

    fn is_zero(&self, a: &BigInt) -> bool {
        a.is_zero()
    }

    fn neg(&self, a: &BigInt) -> BigInt {
        -a
    }

    fn add(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a + b
    }

    fn mul(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a * b
    }

    fn elem(&self, a: &BigInt) -> Integer {
        to_integer(a)
    }

    fn agrees(&self, expected: &BigInt, actual: &Integer) -> bool {
        *expected == to_bigint(actual)
    }
}

/// Fractions whose denominators are powers of one number, so that sums need no gcd.
#[derive(Debug)]
pub(crate) struct Rationals {
    numerators: Integers,
    denominator: BigInt,
}

impl Rationals {
    /// The denominator is all ones, and so 1 if it has one bit.
    pub(crate) fn new(numerator_bits: [usize; 2], denominator_bits: usize) -> Self {
        Self {
            numerators: Integers(numerator_bits),
            denominator: all_ones(denominator_bits),
        }
    }
}

impl Model for Rationals {
    type Ring = RationalField;
    /// A numerator, and the exponent of the denominator.
    type Value = (BigInt, u32);

    fn ring(&self) -> &RationalField {
        &QQ
    }

    fn zero(&self) -> Self::Value {
        (BigInt::zero(), 0)
    }

    fn one(&self) -> Self::Value {
        (BigInt::one(), 0)
    }

    fn value(&self, level: Level, side: Side) -> Self::Value {
        // Random values are integers, so that denominators differ within an operand.
        let exponent = u32::from(!matches!(level, Level::Random(_)));
        (self.numerators.value(level, side), exponent)
    }

    fn is_zero(&self, a: &Self::Value) -> bool {
        a.0.is_zero()
    }

    fn neg(&self, a: &Self::Value) -> Self::Value {
        (-&a.0, a.1)
    }

    fn add(&self, a: &Self::Value, b: &Self::Value) -> Self::Value {
        let (low, high) = if a.1 < b.1 { (a, b) } else { (b, a) };
        (
            &low.0 * self.denominator.pow(high.1 - low.1) + &high.0,
            high.1,
        )
    }

    fn mul(&self, a: &Self::Value, b: &Self::Value) -> Self::Value {
        (&a.0 * &b.0, a.1 + b.1)
    }

    fn elem(&self, a: &Self::Value) -> Rational {
        Rational::from_ratio(to_integer(&a.0), to_integer(&self.denominator.pow(a.1))).unwrap()
    }

    fn agrees(&self, expected: &Self::Value, actual: &Rational) -> bool {
        &expected.0 * to_bigint(actual.denominator())
            == to_bigint(actual.numerator()) * self.denominator.pow(expected.1)
    }
}
