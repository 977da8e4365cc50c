//! The operators `/` and `%`, which truncate like those of Rust's own integers.

use std::borrow::Cow;
use std::ops::{Div, DivAssign, Rem, RemAssign};

use super::{Integer, IntegerRing, ZZ};
use crate::error::{OrPanic, Result};
use crate::ffi::fmpz::{Fmpz, Rounding};
use crate::ring::IntoElem;
use crate::ring::ops::{Operation, assign, binary};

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
