//! Conversions to and from `rug`.

use rug::integer::Order;

use crate::error::OrPanic;
use crate::{Integer, Rational};

impl From<&rug::Integer> for Integer {
    fn from(n: &rug::Integer) -> Self {
        Self::from_limbs(n.as_limbs()).or_panic().negated_if(*n < 0)
    }
}

impl From<&Integer> for rug::Integer {
    fn from(n: &Integer) -> Self {
        let magnitude = (n.value()).with_limbs(|limbs| Self::from_digits(limbs, Order::Lsf));
        if n.is_negative() {
            -magnitude
        } else {
            magnitude
        }
    }
}

impl From<&rug::Rational> for Rational {
    fn from(q: &rug::Rational) -> Self {
        Self::from_ratio(q.numer(), q.denom()).or_panic()
    }
}

impl From<&Rational> for rug::Rational {
    fn from(q: &Rational) -> Self {
        let part = |n: &Integer| rug::Integer::from(n);
        Self::from((part(q.numerator()), part(q.denominator())))
    }
}

super::by_value!(
    rug::Integer => Integer,
    Integer => rug::Integer,
    rug::Rational => Rational,
    Rational => rug::Rational
);
