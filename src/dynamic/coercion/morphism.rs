//! Maps between parents, as values.

use std::fmt;
use std::sync::Arc;

use super::rule::Rule;
use crate::dynamic::{AnyElem, AnyOperand, AnyParent, AnyRing};
use crate::error::{Error, Result, recover};
use crate::ring::{Elem, Ring};

/// A map from one parent into another. It prints as its steps, one a line.
///
/// ```
/// use flintwork::{dynamic::Morphism, prelude::*};
///
/// let (twelve, four) = (AnyRing::integers_mod(12)?, AnyRing::integers_mod(4)?);
/// let reduce = Morphism::coercion(AnyRing::integers(), &twelve)?;
/// let further = reduce.then(&Morphism::coercion(&twelve, &four)?)?;
/// assert_eq!(further.apply(-1)?.to_string(), "3");
/// assert_eq!(further.steps().len(), 2);
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone)]
pub struct Morphism(Arc<Map>);

struct Map {
    source: AnyParent,
    target: AnyParent,
    rule: Rule,
}

impl Morphism {
    /// The map that `function` computes, which prints as `name`. Its images must belong to
    /// `target`.
    pub fn new(
        source: impl AsRef<AnyParent>,
        target: impl AsRef<AnyParent>,
        name: &str,
        function: impl Fn(&AnyElem) -> Result<AnyElem> + Send + Sync + 'static,
    ) -> Self {
        let rule = Rule::Function(name.into(), Arc::new(function));
        Self::from_rule(source.as_ref(), target.as_ref(), rule)
    }

    /// [`new`](Self::new) for a function between typed rings.
    ///
    /// # Errors
    ///
    /// Those of [`AnyRing::new`].
    pub fn typed<R: Ring, S: Ring>(
        source: &R,
        target: &S,
        name: &str,
        function: impl Fn(&Elem<R>) -> Result<Elem<S>> + Send + Sync + 'static,
    ) -> Result<Self> {
        let erased = move |x: &AnyElem| AnyElem::new(function(&x.downcast()?)?);
        Ok(Self::new(
            AnyRing::new(source)?,
            AnyRing::new(target)?,
            name,
            erased,
        ))
    }

    pub(super) fn from_rule(source: &AnyParent, target: &AnyParent, rule: Rule) -> Self {
        Self(Arc::new(Map {
            source: source.clone(),
            target: target.clone(),
            rule,
        }))
    }

    /// The parent that this map is defined on.
    pub fn source(&self) -> &AnyParent {
        &self.0.source
    }

    /// The parent of the images.
    pub fn target(&self) -> &AnyParent {
        &self.0.target
    }

    pub(super) fn rule(&self) -> &Rule {
        &self.0.rule
    }

    /// Whether both are copies of one map.
    pub(super) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// The image of `x`.
    ///
    /// # Errors
    ///
    /// [`Error::ParentMismatch`] unless `x` belongs to the source and its image to the target,
    /// [`Error::TooLarge`], and those of a function that the map was made from.
    pub fn apply(&self, x: impl AnyOperand) -> Result<AnyElem> {
        let Map {
            source,
            target,
            rule,
        } = &*self.0;
        x.with(|x| {
            if x.parent() != source {
                return Err(Error::parent_mismatch(source, x.parent()));
            }
            Ok(target.elem(recover(|| rule.apply(source, target, x.value()))?))
        })
    }

    /// This map, followed by `next`.
    ///
    /// # Errors
    ///
    /// [`Error::ParentMismatch`] unless `next` starts where this map ends, and [`Error::TooLarge`]
    /// for more compositions than [`limits::max_depth`](crate::limits::max_depth).
    #[doc(alias = "compose")]
    pub fn then(&self, next: &Self) -> Result<Self> {
        if self.target() != next.source() {
            return Err(Error::parent_mismatch(self.target(), next.source()));
        }
        let rule = self.rule().clone().then(self.target(), next.rule().clone());
        crate::limits::check_depth(rule.compositions())?;
        Ok(Self::from_rule(self.source(), next.target(), rule))
    }

    /// The simple maps that this one is composed of, in the order in which they are applied. The
    /// identity has none.
    pub fn steps(&self) -> Vec<Self> {
        let (mut steps, mut pending) = (Vec::new(), vec![self.clone()]);
        while let Some(map) = pending.pop() {
            let Map {
                source,
                target,
                rule,
            } = &*map.0;
            match rule.split(source, target) {
                Some((first, middle, second)) => pending.extend([
                    Self::from_rule(&middle, target, second),
                    Self::from_rule(source, &middle, first),
                ]),
                None if matches!(rule, Rule::Identity) => {}
                None => steps.push(map),
            }
        }
        steps
    }

    /// What the steps do, without their parents.
    pub(super) fn summary(&self) -> String {
        let describe = |step: &Self| step.rule().describe(step.source(), step.target());
        let steps: Vec<_> = self.steps().iter().map(describe).collect();
        if steps.is_empty() {
            describe(self)
        } else {
            steps.join(", then ")
        }
    }
}

impl fmt::Display for Morphism {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line =
            |step: &Self| format!("{} -> {}: {}", step.source(), step.target(), step.summary());
        match &self.steps()[..] {
            [] => f.write_str(&line(self)),
            steps => f.write_str(&steps.iter().map(line).collect::<Vec<_>>().join("\n")),
        }
    }
}

impl fmt::Debug for Morphism {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
