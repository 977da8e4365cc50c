//! Arithmetic modulo an element of a Euclidean ring, through the gcd.

use super::{Integer, Parent, Ring};
use crate::error::{Error, Result};

/// The smallest `q` with `a = q*b` modulo `modulus`.
pub(crate) fn divexact<R: Ring>(
    ring: &R,
    a: &R::Value,
    b: &R::Value,
    modulus: &R::Value,
) -> Result<R::Value> {
    let (gcd, cofactor, _) = ring.xgcd(b, modulus)?;
    let quotient = ring.try_mul(&ring.divexact(a, &gcd)?, &cofactor)?;
    ring.modulo(&quotient, &ring.divexact_unchecked(modulus, &gcd)?)
}

pub(crate) fn is_zero_divisor<R: Ring>(ring: &R, a: &R::Value, modulus: &R::Value) -> Result<bool> {
    Ok(!ring.is_unit(&ring.gcd(a, modulus)?)?)
}

/// Whether every prime of `modulus` divides `a`.
pub(crate) fn is_nilpotent<R: Ring>(ring: &R, a: &R::Value, modulus: &R::Value) -> Result<bool> {
    let (mut shared, mut rest) = (ring.gcd(a, modulus)?, modulus.clone());
    while !ring.is_unit(&shared)? {
        rest = ring.divexact_unchecked(&rest, &shared)?;
        shared = ring.gcd(&ring.try_mul(&shared, &shared)?, &rest)?;
    }
    ring.is_unit(&rest)
}

/// A prime characteristic passes to every quotient but the zero ring.
pub(crate) fn characteristic<R: Ring>(ring: &R) -> Result<Integer> {
    let characteristic = ring.characteristic()?;
    if ring.is_domain() && characteristic > 0 {
        Ok(characteristic)
    } else {
        Err(Error::unsupported("the characteristic of a quotient", ring))
    }
}
