//! What a number field asks of its base. Only the rationals and number fields offer it.

use crate::ring::Integer;
use crate::ring::any_value::{AnyValue, Value};
use crate::ring::kernel::{Held, erasable_kernel};

/// A field whose elements have rational coordinates.
pub(crate) trait Coordinates<V>: Send + Sync + 'static {
    /// Whether the generators are integral, level by level.
    fn has_equation_order(&self) -> bool;

    /// The least common denominator of the coordinates.
    fn coordinate_denominator(&self, a: &V) -> Integer;
}

erasable_kernel!(Coordinates);

impl<V: Value + Clone> Coordinates<AnyValue> for Held<dyn Coordinates<V>> {
    fn has_equation_order(&self) -> bool {
        self.typed().has_equation_order()
    }

    fn coordinate_denominator(&self, a: &AnyValue) -> Integer {
        self.typed().coordinate_denominator(a.get())
    }
}
