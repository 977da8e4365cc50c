//! Powers in any ring, refused early if they are going to pass the size limit.

use super::{Footprint, Integer, Ring};
use crate::error::Result;
use crate::limits;

pub(crate) fn pow<R: Ring>(ring: &R, a: &R::Value, exponent: &Integer) -> Result<R::Value> {
    pow_with(ring, a, exponent, |_, _| None)
}

/// Like [`pow`], but offers `direct` the positive word-size exponents whose result is sure to fit.
#[inline(never)]
pub(crate) fn pow_with<R: Ring>(
    ring: &R,
    a: &R::Value,
    exponent: &Integer,
    direct: impl FnOnce(&R::Value, u64) -> Option<R::Value>,
) -> Result<R::Value> {
    if exponent.is_zero() {
        return Ok(ring.one_value());
    }
    let inverse;
    let base = if *exponent < 0 {
        inverse = ring.inv(a)?;
        &inverse
    } else {
        a
    };
    let word = exponent.value().abs().to::<u64>();
    let word = word.filter(|&word| is_sure_to_fit(ring.footprint(base), word));
    if let Some(power) = word.and_then(|word| direct(base, word)) {
        return Ok(power);
    }
    let mut guard = GrowthGuard::default();
    square_and_multiply(base, exponent, |a, b, squarings_left| {
        if word.is_some() {
            return Ok(ring.mul(a, b));
        }
        // The bound may be far too high, as for a root of unity or a unipotent matrix.
        guard.observe(ring.footprint(a), squarings_left)?;
        ring.try_mul(a, b)
    })
}

fn is_sure_to_fit(base: Footprint, exponent: u64) -> bool {
    base.scattered() <= 1.0 && base.pow(exponent as f64).check().is_ok()
}

/// `base^|exponent|` for a non-zero exponent. `mul` is also told how many squarings are left,
/// counting this one, or 0 if it is not squaring.
pub(crate) fn square_and_multiply<T: Clone>(
    base: &T,
    exponent: &Integer,
    mut mul: impl FnMut(&T, &T, u64) -> Result<T>,
) -> Result<T> {
    let (exponent, mut power) = (exponent.value().abs(), base.clone());
    for bit in (0..exponent.bits().saturating_sub(1)).rev() {
        power = mul(&power, &power, bit + 1)?;
        if exponent.bit(bit) {
            power = mul(&power, base, 0)?;
        }
    }
    Ok(power)
}

/// Watches a value under repeated squaring. Once it is large and still doubles, its growth is
/// taken to go on, so that a hopeless power is refused long before it reaches the limit.
#[derive(Default)]
pub(crate) struct GrowthGuard {
    previous: Option<Footprint>,
    /// The sparse terms of the base, and the squarings that were left then.
    start: Option<(f64, u64)>,
}

impl GrowthGuard {
    pub(crate) fn observe(&mut self, current: Footprint, squarings_left: u64) -> Result<()> {
        if squarings_left == 0 {
            return Ok(());
        }
        let previous = self.previous.replace(current);
        if current.is_large() && previous.is_some_and(|previous| current.has_doubled(previous)) {
            current.pow((squarings_left as f64).exp2()).check()?;
        }
        // Sparse terms multiply unevenly, so their mean rate counts.
        let (terms, squarings) = *self
            .start
            .get_or_insert((current.scattered(), squarings_left));
        let gain = current.scattered() / terms;
        if gain >= 200.0 {
            let future = gain.powf(squarings_left as f64 / (squarings - squarings_left) as f64);
            limits::check_bytes(future * current.pow((squarings_left as f64).exp2()).bytes())?;
        }
        Ok(())
    }
}
