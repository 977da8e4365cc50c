//! `rand` and `proptest`.

use std::collections::HashMap;
use std::hash::Hash;

use flintwork::prelude::*;
use flintwork::{Result, strategy};
use proptest::prelude::{Strategy, TestCaseError, any};
use proptest::test_runner::{Config, TestError, TestRng, TestRunner};
use rand::distr::{Distribution, Uniform};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

/// Each of `outcomes` values turns up 400 times, give or take five standard deviations.
#[track_caller]
fn is_uniform<T: Eq + Hash>(distribution: impl Distribution<T>, outcomes: usize) {
    let mut counts = HashMap::new();
    let samples = Xoshiro256PlusPlus::seed_from_u64(1).sample_iter(distribution);
    for x in samples.take(400 * outcomes) {
        *counts.entry(x).or_insert(0) += 1;
    }
    assert_eq!(counts.len(), outcomes);
    assert!(counts.values().all(|count| (300..500).contains(count)));
}

#[test]
fn ranges_are_uniform() {
    let range = Uniform::new_inclusive(ZZ.elem(-2), ZZ.elem(2)).unwrap();
    is_uniform(
        range.map(|n: Integer| [0, 1, 2, 3, 4][usize::try_from(n + 2).unwrap()]),
        5,
    );
    let thirds = Uniform::new(Integer::ZERO, ZZ.elem(3) << 127).unwrap();
    is_uniform(thirds.map(|n: Integer| n >> 127), 3);
    assert!(Uniform::new(Integer::ONE, Integer::ONE).is_err());

    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    assert_eq!(rng.random_range(ZZ.elem(5)..ZZ.elem(6)), 5);
    let words = [rng.clone(), rng.clone()].map(|mut rng| Random::from_rng(&mut rng).word());
    assert_eq!(words[0], words[1]);
    assert_ne!(
        Random::from_rng(&mut rng).word(),
        Random::from_rng(&mut rng).word()
    );
}

#[test]
fn finite_parents_are_uniform() -> Result<()> {
    let bits = PrimeField::new(2)?;
    is_uniform(IntegersMod::new(6)?, 6);
    is_uniform(BigPrimeField::new(5)?, 5);
    is_uniform(FiniteField::new(3, 2, "a")?, 9);
    is_uniform(residue_ring(&ZZ, 6), 6);
    let (ring, x) = polynomial_ring(&bits, "x");
    is_uniform(residue_ring(&ring, x.pow(3)), 8);
    is_uniform(matrix_space(&bits, 1, 3), 8);
    is_uniform(matrix_ring(&bits, 2), 16);
    is_uniform(SymmetricGroup::new(3)?, 6);
    Ok(())
}

/// What proptest shrinks a value that `fails` to.
fn smallest<S: Strategy>(strategy: S, fails: impl Fn(&S::Value) -> bool) -> S::Value {
    let config = Config {
        failure_persistence: None,
        max_shrink_iters: 100_000,
        ..Config::default()
    };
    let rng = TestRng::deterministic_rng(config.rng_algorithm);
    let verdict = |x| {
        if fails(&x) {
            Err(TestCaseError::fail("found"))
        } else {
            Ok(())
        }
    };
    match TestRunner::new_with_rng(config, rng).run(&strategy, verdict) {
        Err(TestError::Fail(_, x)) => x,
        other => panic!("{other:?}"),
    }
}

#[test]
fn strategies_shrink_to_the_smallest_failure() -> Result<()> {
    let bound = ZZ.elem(10).pow(30);
    assert_eq!(smallest(any::<Integer>(), |n| n.abs() >= bound), bound);
    assert_eq!(smallest(any::<Integer>(), |n| *n < -1000), -1001);
    assert_eq!(smallest(any::<Rational>(), |q| *q > 5), 6);

    let (ring, x) = polynomial_ring(&ZZ, "x");
    let polynomials = strategy::polynomials(&ring, strategy::integers(70), 0..8);
    assert_eq!(smallest(polynomials, |f| f.degree() >= Some(2)), x.pow(2));
    let matrices = strategy::matrices(&matrix_space(&ZZ, 1, 2), strategy::integers(70));
    assert_eq!(smallest(matrices, |m| m[(0, 1)] > 6), matrix![ZZ; [0, 7]]);

    let tower = PolyRing::new(&FiniteField::new(3, 2, "a")?, "y")?;
    assert_eq!(smallest(strategy::elements(&tower), |_| true), 0);
    // Any ring shrinks by drawing smaller elements, which need not find the very least.
    let f = smallest(strategy::elements(&ring), |f| f.degree() > Some(0));
    assert!(f.coefficients().iter().all(|c| c.bits() < 8), "{f}");
    Ok(())
}
