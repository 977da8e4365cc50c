//! Seeded pairs of operands.

use flintwork::prelude::*;

use crate::suite::digest::PRIME;

fn pair<T>(seed: u64, mut operand: impl FnMut(&mut Random) -> T) -> [T; 2] {
    let mut random = Random::new(seed);
    [operand(&mut random), operand(&mut random)]
}

fn signed(random: &mut Random, bits: u32) -> Integer {
    random.natural(bits) - random.natural(bits)
}

pub(crate) fn integers(seed: u64, bits: u32) -> [Integer; 2] {
    pair(seed, |random| signed(random, bits))
}

pub(crate) fn vectors(seed: u64, len: usize, bits: u32) -> [Vec<Integer>; 2] {
    pair(seed, |random| {
        (0..len).map(|_| signed(random, bits)).collect()
    })
}

/// Residues modulo [`PRIME`].
pub(crate) fn residues(seed: u64, len: usize) -> [Vec<u64>; 2] {
    pair(seed, |random| {
        (0..len).map(|_| random.below(PRIME)).collect()
    })
}

pub(crate) fn matrices(seed: u64, n: usize, bits: u32) -> [Matrix<IntegerRing>; 2] {
    pair(seed, |random| {
        Matrix::from_fn(&ZZ, n, n, |_, _| signed(random, bits)).unwrap()
    })
}

pub(crate) fn field() -> PrimeField {
    PrimeField::new(PRIME).unwrap()
}
