//! Integers built from prime powers, so that their factors are known.

use std::collections::BTreeMap;

use flintwork::prelude::*;
use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::{One, Zero};

use crate::family::{Family, Outcome, around, ensure, grid, quick_or_long};
use crate::numbers::{
    halves, prime_above, prime_below, prime_from, random_bits, to_bigint, to_integer, two_to,
};

type Powers = BTreeMap<BigInt, u32>;

fn expand(powers: &Powers) -> BigInt {
    powers.iter().map(|(p, &e)| p.pow(e)).product()
}

fn check(family: &mut Family, factors: impl IntoIterator<Item = (BigInt, u32)>) {
    let mut powers = Powers::new();
    for (p, e) in factors {
        *powers.entry(p).or_default() += e;
    }
    family.case(format_args!("{powers:?}"), |random| {
        // First, because the rest relies on the factors, and need not end if they are wrong.
        check_factors(&powers)?;
        check_perfect_power(&powers)?;
        check_divisors(&powers)?;
        check_square_root(&powers, random)
    });
}

fn check_factors(powers: &Powers) -> Outcome {
    let n = to_integer(&expand(powers));
    let factors = n.factor()?;
    let found = factors
        .powers()
        .iter()
        .map(|(p, e)| (to_bigint(p), *e as u32));
    ensure(found.eq(powers.clone()), &format!("factors {factors}"))?;
    ensure(
        n.is_prime()? == (powers.values().sum::<u32>() == 1),
        "primality",
    )
}

fn check_perfect_power(powers: &Powers) -> Outcome {
    let n = expand(powers);
    let exponent = powers.values().fold(0, |gcd, e| e.gcd(&gcd));
    let root: BigInt = powers.iter().map(|(p, e)| p.pow(e / exponent)).product();
    let expected = (exponent > 1).then(|| (to_integer(&root), u64::from(exponent)));
    ensure(to_integer(&n).perfect_power() == expected, "perfect power")?;
    let below = to_integer(&(n - 1)).iroot(exponent.into())?;
    ensure(to_bigint(&below) == root - 1, "root of the integer below")
}

fn check_divisors(powers: &Powers) -> Outcome {
    let n = to_integer(&expand(powers));
    let phi: BigInt = powers.iter().map(|(p, e)| p.pow(e - 1) * (p - 1)).product();
    ensure(to_bigint(&n.euler_phi()?) == phi, "totient")?;
    let mut divisors = vec![BigInt::one()];
    for (p, &e) in powers {
        divisors = grid(divisors, 0..=e)
            .into_iter()
            .map(|(d, k)| d * p.pow(k))
            .collect();
    }
    divisors.sort();
    ensure(n.divisors()?.iter().map(to_bigint).eq(divisors), "divisors")
}

/// Of a random square, and of one that shares a prime with the modulus.
fn check_square_root(powers: &Powers, random: &mut Random) -> Outcome {
    let n = expand(powers);
    let ring = BigIntegersMod::new(to_integer(&n))?;
    let x = random_bits(n.bits() as usize, random.word());
    for x in [&x * powers.keys().next().unwrap(), x] {
        let root = to_bigint(&ring.integer(&to_integer(&(&x * &x))).sqrt()?.lift());
        ensure(
            ((&root * &root - &x * &x) % &n).is_zero(),
            "modular square root",
        )?;
    }
    Ok(())
}

/// Trial division takes the first 1000 primes, up to 7919 (fmpz_factor/factor.c), and later those
/// of up to 15 bits (factor_smooth.c). These are on both sides of each bound, and between them.
fn small_primes() -> Vec<BigInt> {
    let near = grid([7920, 1 << 14, 1 << 15], [-1, 1]).into_iter();
    near.map(|(n, step)| prime_from(n.into(), step))
        .chain([2.into()])
        .collect()
}

/// After each method, FLINT asks whether what is left is a power, and starts again on its root. A
/// root of one limb is factored whole (fmpz_factor/factor_no_trial.c, factor_smooth.c).
#[test]
fn small_primes_times_powers_of_composites() {
    Family::run(|family| {
        let root_bits = quick_or_long(
            vec![40, 64, 66, 68, 70],
            vec![32, 40, 62, 64, 65, 66, 70, 76],
        );
        let exponents = quick_or_long(
            vec![(1, 2)],
            vec![(1, 1), (1, 2), (2, 2), (3, 2), (1, 3), (2, 3)],
        );
        for ((small, bits), (e, f)) in grid(grid(small_primes(), root_bits), exponents) {
            // Two primes of one size are the hardest for the curves, so some are left unsplit.
            let [p, q] = halves(bits)
                .map(|bits| prime_from(two_to(bits) - random_bits(bits - 3, family.seed()), -1));
            check(family, [(small, e), (p, f), (q, f)]);
        }
    });
}

#[test]
fn products_of_unequal_powers() {
    Family::run(|family| {
        let mut primes = small_primes();
        primes.extend(
            [16, 21, 26, 32]
                .into_iter()
                .flat_map(|bits| [prime_below(bits), prime_above(bits)]),
        );
        let powers = grid(primes, 1..=4);
        for _ in 0..quick_or_long(25, 500) {
            let factors = family.pick(powers.clone(), 3, 3);
            // Past this size, a factor that the curves miss would keep the sieve busy.
            if factors
                .iter()
                .map(|(p, e)| p.bits() * u64::from(*e))
                .sum::<u64>()
                <= 170
            {
                check(family, factors);
            }
        }
    });
}

/// Roots of words are estimated in floating point, which is exact up to 53 bits, and an `fmpz`
/// leaves its word at 62.
#[test]
fn prime_powers_around_limbs() {
    Family::run(|family| {
        let sizes = grid(grid([53, 62, 63, 64, 128, 192], 1..=13), [-1, 1]);
        for ((bits, exponent), step) in family.pick(sizes, 80, usize::MAX) {
            let p = prime_from(two_to(bits).nth_root(exponent) + i32::from(step > 0), step);
            check(family, [(p, exponent)]);
        }
    });
}

/// Trial division counts up to a cube, and then removes repeated squares (fmpz_factor/factor.c).
#[test]
fn high_powers_of_small_primes() {
    Family::run(|family| {
        let sizes = grid(
            grid([2, 3, 7919], [5, 7927]),
            around([3, 7, 11, 19, 32, 64]),
        );
        for ((p, q), exponent) in family.pick(sizes, 25, usize::MAX) {
            check(
                family,
                [(BigInt::from(p), exponent as u32), (BigInt::from(q), 2)],
            );
        }
    });
}

/// Square roots take the most steps modulo primes whose predecessor has a large power of 2.
#[test]
fn powers_of_primes_with_many_roots_of_unity() {
    Family::run(|family| {
        for (twos, exponent) in family.pick(grid(1..=62, 1..=3), 25, usize::MAX) {
            check(
                family,
                [(prime_from(two_to(twos) + 1, 1 << twos), exponent)],
            );
        }
    });
}
