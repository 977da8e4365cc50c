//! What a parent carries for the cache of coercions.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

/// The identity of a parent in the cache, which is never used again. Dropping it takes the
/// plans of that parent out: see `coercion::cache`.
pub(super) struct CacheKey {
    pub(super) id: u64,
    pub(super) is_cached: AtomicBool,
}

impl CacheKey {
    pub(super) fn new() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self {
            id: NEXT.fetch_add(1, Ordering::Relaxed),
            is_cached: AtomicBool::new(false),
        }
    }
}
