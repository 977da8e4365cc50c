//! Our own linear algebra, in safe Rust on bare storage.

pub(crate) mod dense;
mod multimodular;
pub(crate) mod rows;
pub(crate) mod sparse;
