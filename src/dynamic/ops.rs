//! The operators of [`AnyElem`].

use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::coercion::{self, Operation};
use super::{AnyElem, AnyOperand, AnyRing, Kind};
use crate::Permutation;
use crate::error::{Error, OrPanic, Result, recover};
use crate::ring::any_value::AnyValue;
use crate::ring::{Integer, IntegerRing, Ring};

impl AnyElem {
    /// `self + other`, in their common parent.
    ///
    /// # Errors
    ///
    /// [`Error::NoCoercion`] and [`Error::TooLarge`].
    pub fn try_add(&self, other: impl AnyOperand) -> Result<Self> {
        recover(|| other.with(|other| coercion::operate(self, Operation::Add, other)))
    }

    /// `self - other`, in their common parent.
    ///
    /// # Errors
    ///
    /// As for [`try_add`](Self::try_add).
    pub fn try_sub(&self, other: impl AnyOperand) -> Result<Self> {
        recover(|| other.with(|other| coercion::operate(self, Operation::Sub, other)))
    }

    /// `self * other`: a product in their common parent, or one acting on the other.
    ///
    /// # Errors
    ///
    /// As for [`try_add`](Self::try_add).
    pub fn try_mul(&self, other: impl AnyOperand) -> Result<Self> {
        recover(|| other.with(|other| coercion::operate(self, Operation::Mul, other)))
    }

    /// `self / other`, in the smallest parent where the ring of `other` has inverses.
    ///
    /// # Errors
    ///
    /// [`Error::DivisionByZero`], and those of [`try_add`](Self::try_add). In a ring without
    /// fractions also [`Error::NotInvertible`] and [`Error::NotDivisible`].
    pub fn try_div(&self, other: impl AnyOperand) -> Result<Self> {
        recover(|| other.with(|other| coercion::operate(self, Operation::Div, other)))
    }

    /// This element to a power.
    ///
    /// # Panics
    ///
    /// Where [`try_pow`](Self::try_pow) fails.
    #[track_caller]
    pub fn pow(&self, exponent: impl AnyOperand) -> Self {
        self.try_pow(exponent).or_panic()
    }

    /// This element to a power that [converts](super::AnyParent::convert) from a rational to an
    /// integer. A negative power is taken where `/` divides, so `2^-1` is `1/2`.
    ///
    /// # Errors
    ///
    /// [`Error::NoCoercion`] if the integers do not act on this element or the exponent is not
    /// rational, [`Error::NoSolution`] if it is no integer, and those of [`try_div`](Self::try_div).
    pub fn try_pow(&self, exponent: impl AnyOperand) -> Result<Self> {
        recover(|| exponent.with(|exponent| coercion::operate(self, Operation::Pow, exponent)))
    }

    pub(super) fn power(&self, exponent: &Self) -> Result<Self> {
        let exponent = AnyRing::shared_integers().as_parent().convert(exponent)?;
        let exponent = Integer::view(exponent.value().get::<<IntegerRing as Ring>::Value>());
        if let Some(permutation) = self.value().try_get::<Permutation>()
            && !self.parent().is_ring()
        {
            return Ok(permutation.pow(exponent).into());
        }
        let base = match exponent.is_negative() {
            true => coercion::result_parent(self.parent(), Operation::Div, self.parent())?
                .coerce(self)?,
            false => self.clone(),
        };
        let ring = base.parent();
        Ok(ring.elem(ring.ring().pow(base.value(), exponent)?))
    }

    /// `-self`.
    ///
    /// # Errors
    ///
    /// [`Error::Unsupported`] for a permutation.
    pub fn try_neg(&self) -> Result<Self> {
        let parent = self.parent();
        Ok(parent.elem(match parent.kind() {
            Kind::MatrixSpace(space) => {
                AnyValue::new(self.entries().map(|x| space.base_ring().neg(x)))
            }
            Kind::SymmetricGroup(_) => return Err(Error::unsupported("negation", parent)),
            _ => parent.ring().neg(self.value()),
        }))
    }

    /// Both elements in their common parent.
    ///
    /// # Errors
    ///
    /// As for [`try_add`](Self::try_add).
    pub fn unify(&self, other: impl AnyOperand) -> Result<(Self, Self)> {
        recover(|| other.with(|other| coercion::unify(self, other)))
    }

    /// `==`, except that the lack of a common parent is an error.
    ///
    /// # Errors
    ///
    /// As for [`try_add`](Self::try_add).
    pub fn try_eq(&self, other: impl AnyOperand) -> Result<bool> {
        let (a, b) = self.unify(other)?;
        Ok(a.relate(&b, AnyRing::equal))
    }

    /// Whether both could be the same element of their common parent, given their precision.
    pub fn approx_eq(&self, other: impl AnyOperand) -> bool {
        (self.unify(other)).is_ok_and(|(a, b)| a.relate(&b, AnyRing::approx_eq))
    }

    /// Whether both have one parent, are equal, and have the same precision.
    pub fn is_identical(&self, other: &Self) -> bool {
        self.parent() == other.parent() && self.relate(other, AnyRing::is_identical)
    }

    /// Both must have one parent.
    fn relate(&self, other: &Self, relation: fn(&AnyRing, &AnyValue, &AnyValue) -> bool) -> bool {
        match (self.parent().to_ring(), self.parent().base()) {
            (Ok(ring), _) => relation(&ring, self.value(), other.value()),
            (_, Some(base)) => (self.entries().entries().iter())
                .zip(other.entries().entries())
                .all(|(a, b)| relation(base, a, b)),
            _ => self.value().get::<Permutation>() == other.value().get(),
        }
    }
}

impl<T: AnyOperand> PartialEq<T> for AnyElem {
    fn eq(&self, other: &T) -> bool {
        other.with(|other| self.try_eq(other)).unwrap_or(false)
    }
}

impl Neg for &AnyElem {
    type Output = AnyElem;

    #[track_caller]
    fn neg(self) -> AnyElem {
        self.try_neg().or_panic()
    }
}

impl Neg for AnyElem {
    type Output = Self;

    #[track_caller]
    fn neg(self) -> Self {
        -&self
    }
}

macro_rules! operator {
    ($Trait:ident::$method:ident, $Assign:ident::$assign:ident, $checked:ident) => {
        operator!($Trait::$method, $checked for AnyElem, &AnyElem);

        impl<T: AnyOperand> $Assign<T> for AnyElem {
            #[track_caller]
            fn $assign(&mut self, right: T) {
                *self = self.$checked(right).or_panic();
            }
        }
    };
    ($Trait:ident::$method:ident, $checked:ident for $($elem:ty),*) => {$(
        impl<T: AnyOperand> $Trait<T> for $elem {
            type Output = AnyElem;

            #[track_caller]
            fn $method(self, right: T) -> AnyElem {
                self.$checked(right).or_panic()
            }
        }

        impl $Trait<$elem> for i64 {
            type Output = AnyElem;

            #[track_caller]
            fn $method(self, right: $elem) -> AnyElem {
                AnyElem::from(self).$checked(right).or_panic()
            }
        }
    )*};
}

operator!(Add::add, AddAssign::add_assign, try_add);
operator!(Sub::sub, SubAssign::sub_assign, try_sub);
operator!(Mul::mul, MulAssign::mul_assign, try_mul);
operator!(Div::div, DivAssign::div_assign, try_div);

/// The integer 0, which coerces into every ring.
impl Default for AnyElem {
    fn default() -> Self {
        Self::from(0)
    }
}

/// The empty sum is the integer 0.
impl<T: AnyOperand> std::iter::Sum<T> for AnyElem {
    #[track_caller]
    fn sum<I: Iterator<Item = T>>(mut terms: I) -> Self {
        let first = terms
            .next()
            .map_or_else(Self::default, |x| x.with(Self::clone));
        terms.fold(first, |sum, x| sum + x)
    }
}

/// The empty product is the integer 1.
impl<T: AnyOperand> std::iter::Product<T> for AnyElem {
    #[track_caller]
    fn product<I: Iterator<Item = T>>(mut factors: I) -> Self {
        let first = factors
            .next()
            .map_or_else(|| Self::from(1), |x| x.with(Self::clone));
        factors.fold(first, |product, x| product * x)
    }
}
