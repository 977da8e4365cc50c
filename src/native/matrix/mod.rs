//! The matrix kernels, and what only integer matrices have.

mod kernels;
mod lll;
mod normal_forms;

pub use lll::LllParameters;
