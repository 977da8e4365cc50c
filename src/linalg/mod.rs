//! Our own linear algebra over the integers and their residues, in safe Rust on bare storage.

pub(crate) mod dense;
mod multimodular;
pub(crate) mod rows;
