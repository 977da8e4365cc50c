//! The models of the integers modulo `n`, on `u128` and on num-bigint.

use std::fmt;

use flintwork::prelude::*;
use flintwork::{BigModular, WordModular};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::model::{Level, Model, Side};
use crate::numbers::{random_bits, to_bigint, to_integer, two_to};

/// The integers modulo a word.
pub(crate) struct WordResidues<const PRIME: bool = false> {
    n: u64,
    ring: WordModular<PRIME>,
}

impl<const PRIME: bool> WordResidues<PRIME> {
    pub(crate) fn new(n: u64) -> Self {
        Self {
            n,
            ring: WordModular::new(n).unwrap(),
        }
    }
}

impl<const PRIME: bool> fmt::Debug for WordResidues<PRIME> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "word modulus {}", self.n)
    }
}

impl<const PRIME: bool> Model for WordResidues<PRIME> {
    type Ring = WordModular<PRIME>;
    type Value = u64;

    fn ring(&self) -> &Self::Ring {
        &self.ring
    }

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1
    }

    fn value(&self, level: Level, _: Side) -> u64 {
        match level {
            Level::Half => self.n / 2,
            Level::Top => self.n - 1,
            Level::Random(seed) => seed % self.n,
        }
    }

    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    fn neg(&self, a: &u64) -> u64 {
        (self.n - *a) % self.n
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        ((*a as u128 + *b as u128) % self.n as u128) as u64
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        (*a as u128 * *b as u128 % self.n as u128) as u64
    }

    fn elem(&self, a: &u64) -> Elem<Self::Ring> {
        self.ring.elem(*a)
    }

    fn agrees(&self, expected: &u64, actual: &Elem<Self::Ring>) -> bool {
        expected == actual.value()
    }
}

/// The integers modulo a number of any size.
pub(crate) struct BigResidues<const PRIME: bool = false> {
    n: BigInt,
    ring: BigModular<PRIME>,
}

impl<const PRIME: bool> BigResidues<PRIME> {
    pub(crate) fn new(n: BigInt) -> Self {
        Self {
            ring: BigModular::new(to_integer(&n)).unwrap(),
            n,
        }
    }
}

impl<const PRIME: bool> fmt::Debug for BigResidues<PRIME> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let bits = (&self.n * 3u32 / 2u32).bits() as usize - 1;
        write!(f, "big modulus 2^{bits}{:+}", &self.n - two_to(bits))
    }
}

impl<const PRIME: bool> Model for BigResidues<PRIME> {
    type Ring = BigModular<PRIME>;
    type Value = BigInt;

    fn ring(&self) -> &Self::Ring {
        &self.ring
    }

    fn zero(&self) -> BigInt {
        BigInt::zero()
    }

    fn one(&self) -> BigInt {
        BigInt::one()
    }

    fn value(&self, level: Level, _: Side) -> BigInt {
        match level {
            Level::Half => &self.n / 2,
            Level::Top => &self.n - 1,
            Level::Random(seed) => random_bits(self.n.bits() as usize, seed) % &self.n,
        }
    }

    fn is_zero(&self, a: &BigInt) -> bool {
        a.is_zero()
    }

    fn neg(&self, a: &BigInt) -> BigInt {
        if a.is_positive() {
            &self.n - a
        } else {
            self.zero()
        }
    }

    fn add(&self, a: &BigInt, b: &BigInt) -> BigInt {
        let sum = a + b;
        if sum < self.n { sum } else { sum - &self.n }
    }

    fn mul(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a * b % &self.n
    }

    fn elem(&self, a: &BigInt) -> Elem<Self::Ring> {
        self.ring.integer(&to_integer(a))
    }

    fn agrees(&self, expected: &BigInt, actual: &Elem<Self::Ring>) -> bool {
        *expected == to_bigint(&actual.lift())
    }
}
