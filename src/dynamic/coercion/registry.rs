//! The maps that the user has made coercions.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::{Morphism, cache};
use crate::dynamic::AnyParent;
use crate::error::{Error, Result};

/// No code of a parent or a map runs under this lock.
static REGISTERED: Mutex<Vec<Morphism>> = Mutex::new(Vec::new());

fn maps() -> MutexGuard<'static, Vec<Morphism>> {
    REGISTERED.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(super) fn registered() -> Vec<Morphism> {
    maps().clone()
}

impl Morphism {
    /// Makes this map a coercion on all threads. It must be a homomorphism, and agree with every
    /// other path between its ends, which a [`CoercionGraph`](super::CoercionGraph) can test.
    ///
    /// The map and its two parents live until it is [unregistered](Self::unregister). A ring of
    /// your own can declare its maps instead: see [`Ring::coercions`](crate::ring::Ring::coercions).
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if the source coerces into the target already.
    pub fn register(&self) -> Result<()> {
        if cache::map(self.source(), self.target())?.is_some() {
            let (source, target) = (self.source(), self.target());
            return Err(Error::invalid(format!(
                "{source} coerces into {target} already"
            )));
        }
        maps().push(self.clone());
        cache::invalidate();
        Ok(())
    }

    /// Takes back the map that was registered from `source` into `target`, and gives it.
    pub fn unregister(
        source: impl AsRef<AnyParent>,
        target: impl AsRef<AnyParent>,
    ) -> Option<Self> {
        let ends = (source.as_ref(), target.as_ref());
        let map = (registered().into_iter()).find(|map| (map.source(), map.target()) == ends)?;
        maps().retain(|other| !other.is(&map));
        cache::invalidate();
        Some(map)
    }
}
