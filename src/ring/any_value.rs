//! The erased value, and the way arguments and results cross between it and typed code.

use std::any::Any;
use std::cmp::Ordering;
use std::fmt;
use std::hash::Hasher;
use std::sync::Arc;

use super::{Factors, Footprint, Integer, Random, Reader, Structure};
use crate::error::Result;
use crate::expr::{Expr, Syntax};
use crate::gather::Gather;
use crate::grid::Grid;

pub(crate) trait Value: Any + fmt::Debug + Send + Sync {}

impl<V: Any + fmt::Debug + Send + Sync> Value for V {}

/// The bare value of an [`AnyRing`](crate::AnyRing).
// Copied on write, so that a clone costs the same at every depth of a tower.
#[derive(Clone)]
pub struct AnyValue(Arc<dyn Value>);

impl AnyValue {
    #[inline]
    pub(crate) fn new<V: Value>(value: V) -> Self {
        Self(Arc::new(value))
    }

    #[inline]
    pub(crate) fn try_get<V: Value>(&self) -> Option<&V> {
        (&*self.0 as &dyn Any).downcast_ref()
    }

    #[inline]
    pub(crate) fn get<V: Value>(&self) -> &V {
        self.try_get().unwrap_or_else(|| foreign())
    }

    #[inline]
    pub(crate) fn get_mut<V: Value + Clone>(&mut self) -> &mut V {
        if Arc::strong_count(&self.0) > 1 {
            *self = Self::new(self.get::<V>().clone());
        }
        Arc::get_mut(&mut self.0)
            .and_then(|value| (value as &mut dyn Any).downcast_mut())
            .unwrap_or_else(|| foreign())
    }

    /// Whether both are copies of one value.
    #[inline]
    pub(crate) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

#[cold]
fn foreign() -> ! {
    panic!("the value belongs to another kind of ring")
}

impl fmt::Debug for AnyValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// An argument of an erased method, which the typed method takes as a `T`.
pub(crate) trait Argument<T> {
    fn typed(self) -> T;
}

impl<'a, V: Value> Argument<&'a V> for &'a AnyValue {
    #[inline]
    fn typed(self) -> &'a V {
        self.get()
    }
}

impl<'a, V: Value + Clone> Argument<&'a mut V> for &'a mut AnyValue {
    #[inline]
    fn typed(self) -> &'a mut V {
        self.get_mut()
    }
}

impl<V: Value + Clone> Argument<Vec<V>> for &[AnyValue] {
    fn typed(self) -> Vec<V> {
        self.iter().map(|a| a.get::<V>().clone()).gather()
    }
}

impl<V: Value + Clone> Argument<Grid<V>> for &Grid<AnyValue> {
    fn typed(self) -> Grid<V> {
        self.map(|a| a.get::<V>().clone())
    }
}

macro_rules! plain_arguments {
    ($($type:ty),*) => {$(
        impl<'a, 'b> Argument<$type> for $type {
            #[inline]
            fn typed(self) -> Self {
                self
            }
        }
    )*};
}

plain_arguments!(
    &'a Integer,
    &'a Syntax,
    &'a Reader<'b>,
    &'a mut Random,
    &'a mut (dyn Hasher + 'b)
);

/// The result of an erased method, which the typed method gives as a `T`.
pub(crate) trait Outcome<T> {
    fn erased(typed: T) -> Self;
}

impl<V: Value> Outcome<V> for AnyValue {
    #[inline]
    fn erased(typed: V) -> Self {
        Self::new(typed)
    }
}

impl<T, E: Outcome<T>> Outcome<Result<T>> for Result<E> {
    #[inline]
    fn erased(typed: Result<T>) -> Self {
        typed.map(E::erased)
    }
}

impl<T, E: Outcome<T>> Outcome<Option<T>> for Option<E> {
    fn erased(typed: Option<T>) -> Self {
        typed.map(E::erased)
    }
}

impl<T, E: Outcome<T>> Outcome<Vec<T>> for Vec<E> {
    fn erased(typed: Vec<T>) -> Self {
        typed.into_iter().map(E::erased).gather()
    }
}

impl<V: Value> Outcome<Grid<V>> for Grid<AnyValue> {
    fn erased(typed: Grid<V>) -> Self {
        typed.into_map(AnyValue::new)
    }
}

impl<V: Value> Outcome<Factors<V>> for Factors<AnyValue> {
    fn erased(typed: Factors<V>) -> Self {
        Self::new(AnyValue::new(typed.unit), Outcome::erased(typed.powers))
    }
}

impl<S, T, D: Outcome<S>, E: Outcome<T>> Outcome<(S, T)> for (D, E) {
    fn erased((s, t): (S, T)) -> Self {
        (D::erased(s), E::erased(t))
    }
}

impl<T, E: Outcome<T>> Outcome<(T, T, T)> for (E, E, E) {
    fn erased((a, b, c): (T, T, T)) -> Self {
        (E::erased(a), E::erased(b), E::erased(c))
    }
}

macro_rules! plain_outcomes {
    ($($type:ty),*) => {$(
        impl Outcome<$type> for $type {
            #[inline]
            fn erased(typed: Self) -> Self {
                typed
            }
        }
    )*};
}

plain_outcomes!(
    (),
    bool,
    u64,
    usize,
    String,
    Integer,
    Expr,
    Footprint,
    Ordering,
    Structure
);
