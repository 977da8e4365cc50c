//! Sparse matrices, against dense ones and known answers.

mod container;
