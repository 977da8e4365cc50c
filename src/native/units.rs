//! Orders and square roots in finite rings, written once for moduli of every size.

use crate::error::{Error, Result};
use crate::ring::{Elem, Integer, Parent, Ring};

/// The order of the unit `a`, in a group whose order is the product of `parts`. Factoring the parts
/// one by one is easier than factoring their product.
pub(super) fn order_in_group<R: Ring>(a: &Elem<R>, parts: &[Integer]) -> Result<Integer> {
    let (mut order, mut primes) = (Integer::ONE, Vec::new());
    for part in parts {
        order *= part;
        primes.extend(part.factor()?.into_iter().map(|(p, _)| p));
    }
    primes.sort();
    primes.dedup();
    for p in primes {
        let valuation;
        (valuation, order) = order.remove(&p)?;
        let mut power = a.try_pow(&order)?;
        for _ in 0..valuation {
            if power.is_one() {
                break;
            }
            power = power.try_pow(&p)?;
            order *= &p;
        }
        assert!(power.is_one(), "an order divides that of the group");
    }
    Ok(order)
}

/// The order of `a` where that is decided without factoring.
pub(super) fn obvious_order<R: Ring>(a: &Elem<R>) -> Result<Option<Integer>> {
    if !a.is_unit()? {
        return Err(Error::NotInvertible);
    }
    Ok(if a.is_one() {
        Some(Integer::ONE)
    } else {
        (*a == -1).then(|| 2.into())
    })
}

/// The prime powers of `n` for the ring Z/n, which may know already that `n` is prime.
fn prime_powers(ring: &impl Ring) -> Result<Vec<(Integer, u64)>> {
    let n = ring.characteristic()?;
    Ok(if ring.is_field() {
        vec![(n, 1)]
    } else {
        n.factor()?.into_iter().collect()
    })
}

/// The order of an element of Z/n.
pub(super) fn order_mod<R: Ring>(a: &Elem<R>) -> Result<Integer> {
    if let Some(order) = obvious_order(a)? {
        return Ok(order);
    }
    let powers = prime_powers(a.parent())?.into_iter();
    let parts = powers.flat_map(|(p, e)| [p.pow(e - 1), p - 1]);
    order_in_group(a, &parts.collect::<Vec<_>>())
}

pub(super) fn not_a_square() -> Error {
    Error::no_solution("not a square")
}

/// A square root of the reduced `a` in the ring Z/n: up to sign, the one that is the smallest root
/// modulo each prime power, and of those two the smaller.
pub(super) fn sqrt_mod(ring: &impl Ring, a: &Integer) -> Result<Integer> {
    let n = ring.characteristic()?;
    if *a <= 1 {
        return Ok(a.clone());
    }
    if n.is_odd() && a.kronecker(&n) < 0 {
        return Err(not_a_square());
    }
    let mut roots = Vec::new();
    for (p, e) in prime_powers(ring)? {
        roots.push((sqrt_mod_power(a, &p, e)?, p.pow(e)));
    }
    Ok(Integer::crt(roots)?.0.modulo_symmetric(n)?.abs())
}

/// The smallest square root of `a` modulo `p^exponent`.
fn sqrt_mod_power(a: &Integer, p: &Integer, exponent: u64) -> Result<Integer> {
    let a = a.modulo(p.pow(exponent))?;
    if a.is_zero() {
        return Ok(a);
    }
    let (valuation, unit) = a.remove(p)?;
    if valuation % 2 == 1 {
        return Err(not_a_square());
    }
    let modulus = p.pow(exponent - valuation);
    let root = if *p == 2 {
        unit_sqrt_even(&unit, &modulus)?
    } else {
        unit_sqrt_odd(&unit, p, &modulus)?
    };
    Ok(root * p.pow(valuation / 2))
}

/// Newton's iteration from a root modulo `p`. The roots are `r` and `-r`.
fn unit_sqrt_odd(unit: &Integer, p: &Integer, modulus: &Integer) -> Result<Integer> {
    let root = unit.value().sqrtmod(p.value()).ok_or_else(not_a_square)?;
    let mut root = Integer::from_fmpz(root);
    // Each step doubles the digits that are right.
    for _ in 0..(modulus.bits() / (p.bits() - 1))
        .next_power_of_two()
        .ilog2()
    {
        root = (&root * &root + unit).mulmod((root * 2).invmod(modulus)?, modulus)?;
    }
    Ok(root.modulo_symmetric(modulus)?.abs())
}

/// Newton's iteration from 1, with a spare bit for the halving. The roots are `r` and `-r` modulo
/// half the modulus.
fn unit_sqrt_even(unit: &Integer, modulus: &Integer) -> Result<Integer> {
    if unit % 8 != 1 {
        return Err(not_a_square());
    }
    if unit.is_one() {
        return Ok(Integer::ONE);
    }
    let (mut root, double) = (Integer::ONE, modulus * 2);
    while root.mulmod(&root, modulus)? != *unit {
        root = (unit.mulmod(root.invmod(&double)?, &double)? + root) / 2;
    }
    Ok(root.modulo_symmetric(modulus / 2)?.abs())
}
