//! The known maps between some parents, as a graph.

use std::collections::BTreeMap;
use std::fmt::{self, Write};

use super::search::{Search, declared};
use super::{Morphism, registry};
use crate::dynamic::{AnyElem, AnyParent};
use crate::error::Result;
use crate::ring::Random;

/// The coercions among some parents and the rings below them, as they are when it is made.
///
/// ```
/// use flintwork::{dynamic::CoercionGraph, prelude::*};
///
/// let rationals = AnyRing::rationals().polynomial_ring("x")?;
/// let graph = CoercionGraph::new([&rationals, &AnyRing::integers().polynomial_ring("x")?])?;
/// assert_eq!((graph.parents().len(), graph.maps().count()), (4, 5));
/// assert!(graph.map(AnyRing::integers(), &rationals).is_some());
/// assert!(graph.to_dot().starts_with("digraph"));
/// assert!(graph.check_commutativity(&mut Random::new(1), 5)?.is_empty());
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct CoercionGraph {
    parents: Vec<AnyParent>,
    /// By the positions of their ends. The first is the coercion, and any others are registered or
    /// declared maps that it hides.
    maps: BTreeMap<(usize, usize), Vec<Morphism>>,
}

/// Two paths with the same ends that give different images, from
/// [`CoercionGraph::check_commutativity`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Disagreement {
    /// An element of the source that shows it.
    pub element: AnyElem,
    /// The coercion, and the other path.
    pub paths: [Morphism; 2],
    /// The image along each.
    pub images: [AnyElem; 2],
}

impl fmt::Display for Disagreement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            element,
            paths: [p, q],
            images: [x, y],
        } = self;
        write!(f, "{element} goes to {x} along\n{p}\nbut to {y} along\n{q}")
    }
}

impl CoercionGraph {
    /// The graph on `parents` and their towers.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`](crate::Error::TooLarge), and those of
    /// [`Ring::coercions`](crate::ring::Ring::coercions).
    pub fn new(parents: impl IntoIterator<Item: AsRef<AnyParent>>) -> Result<Self> {
        let mut all = Vec::new();
        for parent in parents {
            let tower = parent.as_ref().tower();
            let new: Vec<_> = tower
                .filter(|level| !all.contains(*level))
                .cloned()
                .collect();
            all.extend(new.into_iter().rev());
        }
        Self::connect(all)
    }

    fn connect(parents: Vec<AnyParent>) -> Result<Self> {
        let (mut maps, mut search) = (BTreeMap::new(), Search::new());
        let mut given = registry::registered();
        for (i, source) in parents.iter().enumerate() {
            given.extend(declared(source)?);
            for (j, target) in parents.iter().enumerate().filter(|&(j, _)| j != i) {
                if let Some(rule) = search.find(source, target)? {
                    maps.insert((i, j), vec![Morphism::from_rule(source, target, rule)]);
                }
            }
        }
        let mut graph = Self { parents, maps };
        for map in given {
            if let Some(ends) = graph.ends(map.source(), map.target()) {
                graph.maps.entry(ends).or_default().push(map);
            }
        }
        Ok(graph)
    }

    fn ends(&self, source: &AnyParent, target: &AnyParent) -> Option<(usize, usize)> {
        let position = |parent| self.parents.iter().position(|known| known == parent);
        position(source).zip(position(target))
    }

    /// The vertices.
    pub fn parents(&self) -> &[AnyParent] {
        &self.parents
    }

    /// The coercion for each pair of different parents that has one.
    pub fn maps(&self) -> impl Iterator<Item = &Morphism> {
        self.maps.values().map(|parallel| &parallel[0])
    }

    /// The coercion between two different parents of this graph, if there is one.
    pub fn map(
        &self,
        source: impl AsRef<AnyParent>,
        target: impl AsRef<AnyParent>,
    ) -> Option<&Morphism> {
        self.maps
            .get(&self.ends(source.as_ref(), target.as_ref())?)?
            .first()
    }

    /// The graph in Graphviz's DOT language, without the maps that pass through a third parent.
    pub fn to_dot(&self) -> String {
        let quoted = |text: String| text.replace('\\', "\\\\").replace('"', "\\\"");
        let leads = |i, j| self.maps.contains_key(&(i, j));
        let is_below = |i, j| leads(i, j) && !leads(j, i);
        let mut dot = "digraph coercions {\n  rankdir=BT;\n  node [shape=box];\n".to_owned();
        for (i, parent) in self.parents.iter().enumerate() {
            let _ = writeln!(dot, "  p{i} [label=\"{}\"];", quoted(parent.to_string()));
        }
        for (&(i, j), parallel) in &self.maps {
            if !(0..self.parents.len()).any(|k| is_below(i, k) && is_below(k, j)) {
                let _ = writeln!(
                    dot,
                    "  p{i} -> p{j} [label=\"{}\"];",
                    quoted(parallel[0].summary())
                );
            }
        }
        dot + "}\n"
    }

    /// Compares every path of up to two maps with the coercion between its ends, on the generators
    /// and on `samples` random elements. Inexact images agree if they overlap.
    ///
    /// # Errors
    ///
    /// Those of [`Morphism::apply`].
    pub fn check_commutativity(
        &self,
        random: &mut Random,
        samples: usize,
    ) -> Result<Vec<Disagreement>> {
        let mut found = Vec::new();
        for (i, source) in self.parents.iter().enumerate() {
            let generators = source.generators().into_iter().map(|(_, x)| x);
            let elements: Vec<_> = generators
                .chain((0..samples).map(|_| source.random_elem(random)))
                .collect();
            for path in self.paths_from(i)? {
                let direct = Morphism::coercion(source, path.target());
                // Two coercions may compose to a map that is none, and then nothing contradicts it.
                let Ok(direct) = direct else { continue };
                found.extend(compare([direct, path], &elements)?);
            }
        }
        Ok(found)
    }

    fn paths_from(&self, i: usize) -> Result<Vec<Morphism>> {
        let leaving = |i| self.maps.range((i, 0)..(i + 1, 0));
        let mut paths = Vec::new();
        for (&(_, j), parallel) in leaving(i) {
            paths.extend_from_slice(&parallel[1..]);
            for (_, next) in leaving(j) {
                paths.push(parallel[0].then(&next[0])?);
            }
        }
        Ok(paths)
    }
}

fn compare(paths: [Morphism; 2], elements: &[AnyElem]) -> Result<Option<Disagreement>> {
    for element in elements {
        let images = [paths[0].apply(element)?, paths[1].apply(element)?];
        if !images[0].approx_eq(&images[1]) {
            let element = element.clone();
            return Ok(Some(Disagreement {
                element,
                paths,
                images,
            }));
        }
    }
    Ok(None)
}
