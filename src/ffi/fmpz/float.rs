//! Correctly rounded conversion to `f64`, where FLINT's truncates.

use super::{Fmpz, Rounding, sys};
use crate::error::OrPanic;

const MANTISSA_BITS: i64 = 53;
/// The exponent of the smallest subnormal.
const MIN_EXPONENT: i64 = -1074;
const MAX_EXPONENT: i64 = 1023;

impl Fmpz {
    /// The `f64` nearest to `self/denominator`, for a positive denominator. A tie goes to even.
    pub(crate) fn ratio_to_f64(&self, denominator: &Self) -> f64 {
        if let Some(n) = self.small()
            && (n == 0 || denominator.is_one())
        {
            return n as f64;
        }
        let magnitude = match self.bits() as i64 - denominator.bits() as i64 {
            exponent if exponent > MAX_EXPONENT + 1 => f64::INFINITY,
            exponent if exponent < MIN_EXPONENT - 1 => 0.0,
            // The quotient keeps two or three bits more than the result.
            exponent => {
                let scale = (exponent - MANTISSA_BITS).max(MIN_EXPONENT) - 2;
                round(self.abs().scaled_quotient(denominator, scale), scale)
            }
        };
        if self.is_negative() {
            -magnitude
        } else {
            magnitude
        }
    }

    /// The floor of `self/denominator/2^scale`, made odd if that is not exact.
    fn scaled_quotient(&self, denominator: &Self, scale: i64) -> u64 {
        let shifted = |n: &Self, count: i64| {
            let mut out = Self::ZERO;
            // SAFETY: the count is an exponent of an `f64`, so the result is hardly larger than `n`.
            unsafe { sys::fmpz_mul_2exp(out.as_mut_ptr(), n.as_ptr(), count.max(0) as u64) };
            out
        };
        let division = shifted(self, -scale).divrem(&shifted(denominator, scale), Rounding::Floor);
        let (quotient, rest) = division.or_panic();
        quotient.to::<u64>().expect("at most 56 bits") | u64::from(!rest.is_zero())
    }
}

/// `digits*2^scale`, rounded at two bits or as many more as do not fit.
fn round(digits: u64, scale: i64) -> f64 {
    let spare = (i64::from(64 - digits.leading_zeros()) - MANTISSA_BITS).max(2);
    let mantissa = (digits + (1 << (spare - 1)) - 1 + (digits >> spare & 1)) >> spare;
    // Two steps, since 2^exponent need not be a normal number. Both are exact or overflow.
    let power_of_two = |exponent: i64| f64::from_bits(((exponent + MAX_EXPONENT) as u64) << 52);
    let exponent = scale + spare;
    mantissa as f64 * power_of_two(exponent / 2) * power_of_two(exponent - exponent / 2)
}
