//! Exact arithmetic at FLINT's speed, safe to call.

mod build_info;
mod error;
pub mod expr;
pub mod limits;

pub use build_info::{BuildInfo, build_info};
pub use error::{Error, Result};
