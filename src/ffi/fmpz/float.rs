//! Correctly rounded conversion to `f64` and `f32`, where FLINT's truncates.

use super::{Fmpz, Rounding, sys};
use crate::error::OrPanic;

#[derive(Clone, Copy)]
struct Format {
    mantissa_bits: i64,
    /// The exponent of the smallest subnormal.
    min_exponent: i64,
}

const DOUBLE: Format = Format {
    mantissa_bits: 53,
    min_exponent: -1074,
};
const SINGLE: Format = Format {
    mantissa_bits: 24,
    min_exponent: -149,
};
/// That of an `f64`.
const MAX_EXPONENT: i64 = 1023;

impl Fmpz {
    /// The `f64` nearest to `self/denominator`, for a positive denominator. A tie goes to even.
    pub(crate) fn ratio_to_f64(&self, denominator: &Self) -> f64 {
        match self.small() {
            Some(n) if denominator.is_one() => n as f64,
            _ => self.nearest_ratio(denominator, DOUBLE),
        }
    }

    /// Likewise. Going through the nearest `f64` would round twice.
    pub(crate) fn ratio_to_f32(&self, denominator: &Self) -> f32 {
        // The cast is exact, or overflows.
        self.nearest_ratio(denominator, SINGLE) as f32
    }

    fn nearest_ratio(&self, denominator: &Self, format: Format) -> f64 {
        if self.is_zero() {
            return 0.0;
        }
        let magnitude = match self.bits() as i64 - denominator.bits() as i64 {
            exponent if exponent > MAX_EXPONENT + 1 => f64::INFINITY,
            exponent if exponent < format.min_exponent - 1 => 0.0,
            // The quotient keeps two or three bits more than the result.
            exponent => {
                let scale = (exponent - format.mantissa_bits).max(format.min_exponent) - 2;
                round(
                    self.abs().scaled_quotient(denominator, scale),
                    scale,
                    format,
                )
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
fn round(digits: u64, scale: i64, format: Format) -> f64 {
    let spare = (i64::from(64 - digits.leading_zeros()) - format.mantissa_bits).max(2);
    let mantissa = (digits + (1 << (spare - 1)) - 1 + (digits >> spare & 1)) >> spare;
    // Two steps, since 2^exponent need not be a normal number. Both are exact or overflow.
    let power_of_two = |exponent: i64| f64::from_bits(((exponent + MAX_EXPONENT) as u64) << 52);
    let exponent = scale + spare;
    mantissa as f64 * power_of_two(exponent / 2) * power_of_two(exponent - exponent / 2)
}
