//! Exact arithmetic at FLINT's speed, safe to call.

mod error;
pub mod limits;

pub use error::{Error, Result};
