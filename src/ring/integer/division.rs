//! The divisions that do not round down: `/` and `%`, which truncate like those of Rust's own
//! integers, and the named forms.

use std::borrow::Cow;
use std::ops::{Div, DivAssign, Rem, RemAssign};

use super::{Integer, IntegerRing, ZZ};
#[cfg(doc)]
use crate::error::Error;
use crate::error::{OrPanic, Result};
use crate::ffi::fmpz::{Fmpz, Rounding};
use crate::ring::IntoElem;
use crate::ring::ops::{Operation, assign, binary};

impl Integer {
    #[inline]
    fn divrem_rounded(
        &self,
        divisor: impl IntoElem<IntegerRing>,
        rounding: Rounding,
    ) -> Result<(Self, Self)> {
        self.with(divisor, |_, a, b| a.divrem(b, rounding))
            .map(Self::pair)
    }

    /// The quotient rounded towards zero, and the remainder, which has the sign of `self`. These
    /// are `/` and `%`.
    ///
    /// # Errors
    ///
    /// [`Error::DivisionByZero`].
    #[doc(alias = "tdiv", alias = "try_div", alias = "try_rem")]
    pub fn divrem_trunc(&self, divisor: impl IntoElem<IntegerRing>) -> Result<(Self, Self)> {
        self.divrem_rounded(divisor, Rounding::Truncate)
    }

    /// The quotient rounded up, and the remainder, whose sign is opposite to the divisor's.
    ///
    /// # Errors
    ///
    /// [`Error::DivisionByZero`].
    #[doc(alias = "cdiv")]
    pub fn divrem_ceil(&self, divisor: impl IntoElem<IntegerRing>) -> Result<(Self, Self)> {
        self.divrem_rounded(divisor, Rounding::Ceiling)
    }

    /// The nearest quotient, with a tie going towards zero, and the remainder.
    ///
    /// # Errors
    ///
    /// [`Error::DivisionByZero`].
    #[doc(alias = "ndiv")]
    pub fn divrem_nearest(&self, divisor: impl IntoElem<IntegerRing>) -> Result<(Self, Self)> {
        self.with(divisor, |_, a, b| a.divrem_nearest(b))
            .map(Self::pair)
    }

    /// The remainder `r` with `-|m|/2 < r <= |m|/2`, for the modulus `m`.
    ///
    /// # Errors
    ///
    /// [`Error::DivisionByZero`].
    #[doc(alias = "smod")]
    pub fn modulo_symmetric(&self, modulus: impl IntoElem<IntegerRing>) -> Result<Self> {
        self.with(modulus, |_, a, m| a.modulo_symmetric(m))
            .map(Self::from_fmpz)
    }
}

struct Quotient;
struct Remainder;

impl Operation<IntegerRing> for Quotient {
    #[inline]
    fn apply(_: &IntegerRing, a: &Fmpz, b: &Fmpz) -> Result<Fmpz> {
        a.div(b, Rounding::Truncate)
    }
}

impl Operation<IntegerRing> for Remainder {
    #[inline]
    fn apply(_: &IntegerRing, a: &Fmpz, b: &Fmpz) -> Result<Fmpz> {
        Ok(a.divrem(b, Rounding::Truncate)?.1)
    }
}

/// Implements an operator that only integers have, for every kind of operand.
macro_rules! integer_operator {
    ($op:ident, $Trait:ident::$method:ident, $Assign:ident::$assign:ident) => {
        impl<T: IntoElem<IntegerRing>> $Trait<T> for Integer {
            type Output = Integer;

            #[inline]
            #[track_caller]
            fn $method(self, right: T) -> Integer {
                binary::<$op, _, T>(&ZZ, Cow::Owned(self.into_value()), right).or_panic()
            }
        }

        impl<T: IntoElem<IntegerRing>> $Trait<T> for &Integer {
            type Output = Integer;

            #[inline]
            #[track_caller]
            fn $method(self, right: T) -> Integer {
                binary::<$op, _, T>(&ZZ, Cow::Borrowed(self.value()), right).or_panic()
            }
        }

        impl $Trait<Integer> for i64 {
            type Output = Integer;

            #[inline]
            #[track_caller]
            fn $method(self, right: Integer) -> Integer {
                Integer::from(self).$method(right)
            }
        }

        impl $Trait<&Integer> for i64 {
            type Output = Integer;

            #[inline]
            #[track_caller]
            fn $method(self, right: &Integer) -> Integer {
                Integer::from(self).$method(right)
            }
        }

        impl<T: IntoElem<IntegerRing>> $Assign<T> for Integer {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, right: T) {
                assign::<$op, _>(self, right).or_panic();
            }
        }
    };
}

integer_operator!(Quotient, Div::div, DivAssign::div_assign);
integer_operator!(Remainder, Rem::rem, RemAssign::rem_assign);
