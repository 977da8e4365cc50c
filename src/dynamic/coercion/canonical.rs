//! Asking for the canonical map between two parents, and making a map canonical.

use super::plan::Question;
use super::{Morphism, cache, registry};
use crate::dynamic::{AnyElem, AnyOperand, AnyParent};
use crate::error::{Error, Result, recover};
use crate::ring::any_value::AnyValue;

impl AnyParent {
    /// The image of `x` under the canonical map from its parent.
    ///
    /// # Errors
    ///
    /// [`Error::NoCoercion`] if there is no such map, and [`Error::TooLarge`].
    pub fn coerce(&self, x: impl AnyOperand) -> Result<AnyElem> {
        recover(|| x.with(|x| Morphism::coerce(x, self)).map(|x| self.elem(x)))
    }
}

impl Morphism {
    /// The canonical map from `source` into `target`.
    ///
    /// # Errors
    ///
    /// [`Error::NoCoercion`] if there is none, and [`Error::TooLarge`].
    pub fn coercion(source: impl AsRef<AnyParent>, target: impl AsRef<AnyParent>) -> Result<Self> {
        let (source, target) = (source.as_ref(), target.as_ref());
        let (plan, _) = cache::plan(source, Question::Map, target)?;
        Ok(plan.left.morphism(source, target))
    }

    fn coerce(x: &AnyElem, target: &AnyParent) -> Result<AnyValue> {
        let (plan, _) = cache::plan(x.parent(), Question::Map, target)?;
        plan.left.rule().apply(x.parent(), target, x.value())
    }

    /// `None` if there is no canonical map.
    pub(in crate::dynamic) fn try_coerce(
        x: &AnyElem,
        target: &AnyParent,
    ) -> Result<Option<AnyValue>> {
        (cache::map(x.parent(), target)?)
            .map(|plan| plan.left.rule().apply(x.parent(), target, x.value()))
            .transpose()
    }

    /// Makes this map a coercion on all threads. It must be a homomorphism, and agree with every
    /// other path between its ends, which a [`CoercionGraph`](super::CoercionGraph) can test.
    ///
    /// The map and its two parents live until it is [unregistered](Self::unregister). A ring of
    /// your own can declare its maps instead: see [`Ring::coercions`](crate::ring::Ring::coercions).
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if the source coerces into the target already.
    pub fn register(&self) -> Result<()> {
        if cache::map(self.source(), self.target())?.is_some() {
            let (source, target) = (self.source(), self.target());
            return Err(Error::invalid(format!(
                "{source} coerces into {target} already"
            )));
        }
        registry::add(self);
        cache::invalidate();
        Ok(())
    }

    /// Takes back the map that was registered from `source` into `target`, and gives it.
    pub fn unregister(
        source: impl AsRef<AnyParent>,
        target: impl AsRef<AnyParent>,
    ) -> Option<Self> {
        let ends = (source.as_ref(), target.as_ref());
        let map = (registry::registered().into_iter())
            .find(|map| (map.source(), map.target()) == ends)?;
        registry::remove(&map);
        cache::invalidate();
        Some(map)
    }
}
