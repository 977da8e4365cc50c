//! Size limits.
//!
//! FLINT and GMP abort when an allocation fails, and compute wrong sizes near the ends of their
//! integer types. So a result is estimated before it is computed, and refused with
//! [`Error::TooLarge`] if it is past the limit. The limits are shared by all threads.
//!
//! ```
//! assert_eq!(flintwork::limits::max_bytes(), 1 << 30);
//! assert_eq!(flintwork::limits::max_depth(), 256);
//! ```

use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};

use crate::error::{Error, Result};

/// GMP counts limbs in an `int`, which ends at 16 GiB, and its temporaries outgrow the result.
const BYTES_CEILING: u64 = 4 << 30;
/// Parsing and printing recurse, and must fit the 2 MiB stack of a spawned thread.
const DEPTH_CEILING: usize = 256;

static MAX_BYTES: AtomicU64 = AtomicU64::new(1 << 30);
static MAX_DEPTH: AtomicUsize = AtomicUsize::new(256);

/// The largest estimated size of one result, 1 GiB by default.
pub fn max_bytes() -> u64 {
    MAX_BYTES.load(Relaxed)
}

/// Sets [`max_bytes`].
///
/// # Errors
///
/// [`Error::InvalidArgument`] outside 1 KiB to 4 GiB, past which GMP's sizes overflow.
pub fn set_max_bytes(bytes: u64) -> Result<()> {
    if !(1 << 10..=BYTES_CEILING).contains(&bytes) {
        return Err(Error::invalid("the size limit must be 1 KiB to 4 GiB"));
    }
    MAX_BYTES.store(bytes, Relaxed);
    Ok(())
}

/// The deepest nesting of an expression, or of a tower of rings built at run time: 256 by default.
pub fn max_depth() -> usize {
    MAX_DEPTH.load(Relaxed)
}

/// Sets [`max_depth`].
///
/// # Errors
///
/// [`Error::InvalidArgument`] outside 1 to 256, past which a thread's stack could overflow.
pub fn set_max_depth(depth: usize) -> Result<()> {
    if !(1..=DEPTH_CEILING).contains(&depth) {
        return Err(Error::invalid("the nesting limit must be 1 to 256"));
    }
    MAX_DEPTH.store(depth, Relaxed);
    Ok(())
}

/// Estimates are floats so that they cannot wrap around.
#[inline]
pub(crate) fn check_bytes(bytes: f64) -> Result<()> {
    if bytes <= max_bytes() as f64 {
        Ok(())
    } else {
        Err(too_many_bytes(bytes))
    }
}

#[cold]
fn too_many_bytes(bytes: f64) -> Error {
    let limit = max_bytes();
    Error::TooLarge(if bytes.is_finite() {
        format!("the result needs about {bytes:.1e} bytes, and the limit is {limit}")
    } else {
        format!("the result is far past the limit of {limit} bytes")
    })
}

#[inline]
pub(crate) fn check_bits(bits: f64) -> Result<()> {
    check_bytes(bits / 8.0)
}

/// Checks a vector of `len` values of type `T`.
pub(crate) fn check_len<T>(len: usize) -> Result<()> {
    check_bytes(len as f64 * size_of::<T>().max(1) as f64)
}

/// Checks a matrix of `T`. An empty dimension counts as 1, since algorithms loop over the other.
pub(crate) fn check_shape<T>(rows: usize, cols: usize) -> Result<()> {
    check_bytes(rows.max(1) as f64 * cols.max(1) as f64 * size_of::<T>().max(1) as f64)
}

pub(crate) fn check_depth(depth: usize) -> Result<()> {
    let limit = max_depth();
    if depth <= limit {
        Ok(())
    } else {
        Err(Error::TooLarge(format!(
            "nested deeper than {limit} levels"
        )))
    }
}
