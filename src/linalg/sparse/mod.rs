//! Sparse elimination over any ring. `docs/sparse-matrices.md` explains the method.

pub(crate) mod arithmetic;
