//! What stands for an [`AnyElem`] as an argument.

use super::AnyElem;
use crate::ring::Primitive;

mod sealed {
    pub trait Sealed {}
}

/// An operand of an [`AnyElem`]: another one, owned or borrowed, or a machine integer. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an operand for an `AnyElem`",
    note = "erase a typed element with `AnyElem::from`"
)]
pub trait AnyOperand: sealed::Sealed {
    #[doc(hidden)]
    fn with<T>(&self, f: impl FnOnce(&AnyElem) -> T) -> T;
}

impl sealed::Sealed for AnyElem {}
impl sealed::Sealed for &AnyElem {}
impl<N: Primitive> sealed::Sealed for N {}

impl AnyOperand for AnyElem {
    #[inline]
    fn with<T>(&self, f: impl FnOnce(&AnyElem) -> T) -> T {
        f(self)
    }
}

impl AnyOperand for &AnyElem {
    #[inline]
    fn with<T>(&self, f: impl FnOnce(&AnyElem) -> T) -> T {
        f(self)
    }
}

#[diagnostic::do_not_recommend]
impl<N: Primitive> AnyOperand for N {
    #[inline]
    fn with<T>(&self, f: impl FnOnce(&AnyElem) -> T) -> T {
        f(&AnyElem::from(*self))
    }
}
