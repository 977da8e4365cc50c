//! What a ring can do, at run time and at compile time.
//!
//! Rust cannot pick an algorithm by the traits that a type happens to have, and a ring chosen at
//! run time has no type to speak for it. So the operations live on [`Ring`], algorithms consult
//! [`Ring::structure`], and the traits here promise at compile time what every parent of a type is.

use std::cmp::Ordering;
use std::fmt::Display;

use super::Ring;
use crate::error::{Error, Result};

/// The kinds of ring, each a special case of those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Structure {
    /// Any ring with 1.
    Noncommutative,
    /// A commutative ring.
    Commutative,
    /// An integral domain.
    Domain,
    /// A domain with [`gcd`](Ring::gcd) and [`canonical_unit`](Ring::canonical_unit).
    GcdDomain,
    /// A domain with [`divrem`](Ring::divrem), [`euclidean_size`](Ring::euclidean_size) and
    /// [`canonical_unit`](Ring::canonical_unit).
    Euclidean,
    /// A field.
    Field,
}

impl Structure {
    #[inline]
    pub(crate) fn require(self, needed: Self, operation: &str, ring: &dyn Display) -> Result<()> {
        if self >= needed {
            Ok(())
        } else {
            Err(Error::unsupported(operation, ring))
        }
    }
}

/// Rings that are all at least [`Structure::GcdDomain`].
#[diagnostic::on_unimplemented(message = "`{Self}` is not known to be a GCD domain")]
pub trait GcdDomain: Ring {}

/// Rings that are all at least [`Structure::Euclidean`].
#[diagnostic::on_unimplemented(message = "`{Self}` is not known to be a Euclidean ring")]
pub trait EuclideanRing: GcdDomain {}

/// Rings that are all fields. Their elements have the operator `/`.
#[diagnostic::on_unimplemented(message = "`{Self}` is not known to be a field")]
pub trait Field: EuclideanRing {}

/// Rings that are all [exact](Ring::is_exact). Their elements are `Eq` and `Hash`.
#[diagnostic::on_unimplemented(message = "`{Self}` is not known to be exact")]
pub trait ExactRing: Ring {}

/// Rings with a total order that respects their arithmetic. Their elements are `Ord`.
#[diagnostic::on_unimplemented(message = "`{Self}` is not ordered")]
pub trait OrderedRing: ExactRing {
    /// How `a` compares with `b`.
    fn compare(&self, a: &Self::Value, b: &Self::Value) -> Ordering;
}
