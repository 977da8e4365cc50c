//! Sparse matrices, against dense ones and known answers.

mod container;
mod elimination;
mod families;
mod homology;
mod support;
