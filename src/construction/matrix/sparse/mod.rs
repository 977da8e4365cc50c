//! Sparse matrices over any ring.

use super::engine::Engine;
use crate::ring::Ring;
use crate::sparse_grid::SparseGrid;

/// The bare value of a sparse matrix over `R`.
type Entries<R> = SparseGrid<<R as Ring>::Value>;

/// A matrix over the ring `R` that stores only the entries that are not zero.
#[derive(Clone)]
#[must_use]
pub struct SparseMatrix<R: Ring> {
    engine: Engine<R>,
    grid: Entries<R>,
}

impl<R: Ring> SparseMatrix<R> {
    /// The entries must belong to `base`.
    pub(crate) fn from_grid(base: &R, grid: Entries<R>) -> Self {
        let engine = Engine::new(base, false);
        Self { engine, grid }
    }

    /// A matrix over the same ring, to which the entries must belong.
    pub(crate) fn sibling(&self, grid: Entries<R>) -> Self {
        let engine = self.engine.clone();
        Self { engine, grid }
    }

    pub(crate) fn grid(&self) -> &Entries<R> {
        &self.grid
    }

    /// The ring of the entries.
    pub fn base_ring(&self) -> &R {
        &self.engine.base
    }
}
