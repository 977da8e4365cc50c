//! The binary operators that integers have and other rings lack. `/` and `%` truncate, like those of
//! Rust's own integers.

use std::borrow::Cow;
use std::ops::{
    BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign, Rem, RemAssign,
};

use super::{Integer, IntegerRing, ZZ};
use crate::error::{OrPanic, Result};
use crate::ffi::fmpz::{Fmpz, Logic, Rounding};
use crate::ring::IntoElem;
use crate::ring::ops::{Operation, assign, binary};

/// Implements an operator that only integers have, for every kind of operand.
macro_rules! integer_operator {
    ($op:ident, $Trait:ident::$method:ident, $Assign:ident::$assign:ident, $apply:expr) => {
        struct $op;

        impl Operation<IntegerRing> for $op {
            #[inline]
            fn apply(_: &IntegerRing, a: &Fmpz, b: &Fmpz) -> Result<Fmpz> {
                let apply: fn(&Fmpz, &Fmpz) -> Result<Fmpz> = $apply;
                apply(a, b)
            }
        }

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

integer_operator!(Quotient, Div::div, DivAssign::div_assign, |a, b| {
    a.div(b, Rounding::Truncate)
});
integer_operator!(Remainder, Rem::rem, RemAssign::rem_assign, |a, b| {
    Ok(a.divrem(b, Rounding::Truncate)?.1)
});
integer_operator!(And, BitAnd::bitand, BitAndAssign::bitand_assign, |a, b| {
    Ok(a.logic(Logic::And, b))
});
integer_operator!(Or, BitOr::bitor, BitOrAssign::bitor_assign, |a, b| {
    Ok(a.logic(Logic::Or, b))
});
integer_operator!(Xor, BitXor::bitxor, BitXorAssign::bitxor_assign, |a, b| {
    Ok(a.logic(Logic::Xor, b))
});
