//! Exact arithmetic at FLINT's speed, safe to call.

mod error;
pub mod expr;
pub mod limits;

pub use error::{Error, Result};
