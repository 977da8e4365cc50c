//! The routes that a careful user would not take. `make check-memory` also runs them under valgrind.

mod child;
mod cutoffs;
mod edges;
mod fatal;
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod flat_memory;
mod foreign_values;
mod liars;
mod threads;
mod unlucky_primes;
mod unwinding;
mod workloads;

use std::panic::{AssertUnwindSafe, catch_unwind};

use flintwork::prelude::*;

/// The result of `action`, unless it panics.
fn attempt<T>(action: impl FnOnce() -> T) -> Option<T> {
    catch_unwind(AssertUnwindSafe(action)).ok()
}

/// `2^bits + offset`.
fn near_power(bits: u32, offset: i64) -> Integer {
    ZZ.elem(2).pow(bits) + offset
}

/// A monic polynomial with random lower coefficients.
fn monic<R: Ring>(ring: &PolyRing<R>, degree: usize, random: &mut Random) -> Poly<R> {
    let base = ring.base_ring();
    let lower = (0..degree).map(|_| base.random_elem(random));
    ring.from_coefficients(lower.chain([base.one()])).unwrap()
}

/// A matrix with determinant 1 and small entries, and its inverse.
fn unimodular(n: usize, random: &mut Random) -> (Matrix<IntegerRing>, Matrix<IntegerRing>) {
    let mut a = Matrix::identity(&ZZ, n).unwrap();
    let mut inverse = a.clone();
    for i in (0..n).chain(0..n) {
        let j = (i + 1 + random.below(n as u64 - 1) as usize) % n;
        for k in 0..n {
            let sum = a.get(i, k).unwrap() + a.get(j, k).unwrap();
            let difference = inverse.get(k, j).unwrap() - inverse.get(k, i).unwrap();
            a.set(i, k, sum).unwrap();
            inverse.set(k, j, difference).unwrap();
        }
    }
    (a, inverse)
}
