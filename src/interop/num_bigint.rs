//! Conversions to and from `num-bigint`.

use num_bigint::{BigInt, BigUint, Sign};

use crate::error::{Error, OrPanic, Result};
use crate::ring::Integer;

impl From<&BigUint> for Integer {
    fn from(n: &BigUint) -> Self {
        Self::from_limbs(&n.to_u64_digits()).or_panic()
    }
}

impl From<&BigInt> for Integer {
    fn from(n: &BigInt) -> Self {
        Self::from(n.magnitude()).negated_if(n.sign() == Sign::Minus)
    }
}

impl From<&Integer> for BigInt {
    fn from(n: &Integer) -> Self {
        let halves = |&limb: &u64| [limb as u32, (limb >> 32) as u32];
        let digits = (n.value()).with_limbs(|limbs| limbs.iter().flat_map(halves).collect());
        let sign = if n.is_negative() {
            Sign::Minus
        } else {
            Sign::Plus
        };
        Self::new(sign, digits)
    }
}

impl TryFrom<&Integer> for BigUint {
    type Error = Error;

    fn try_from(n: &Integer) -> Result<Self> {
        Self::try_from(BigInt::from(n)).map_err(|_| Error::invalid("the integer is negative"))
    }
}

super::by_value!(BigUint => Integer, BigInt => Integer, Integer => BigInt);
