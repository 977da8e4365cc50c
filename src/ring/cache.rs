//! The cache that makes parents built from equal data one object.

use std::any::{Any, TypeId};
use std::cell::Cell;
use std::collections::BTreeMap;
use std::fmt;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{Arc, Mutex, PoisonError, Weak};

use crate::error::Result;

/// The shared state of a parent: the `Key` that defines it, and `Data` computed from the key.
///
/// Handles with equal keys are equal. The cache makes that a pointer comparison, and computes the
/// data once, such as a proof of primality. It keeps no parent alive.
///
/// ```
/// use flintwork::ring::Shared;
///
/// let a = Shared::new(("x", 7));
/// assert!(Shared::ptr_eq(&a, &Shared::new(("x", 7))));
/// assert_eq!(a.key().1, 7);
/// ```
pub struct Shared<Key, Data = ()>(Arc<Inner<Key, Data>>);

struct Inner<Key, Data> {
    key: Key,
    hash: u64,
    data: Data,
}

type Slot = (TypeId, u64);
type Entry = Weak<dyn Any + Send + Sync>;

struct Cache {
    /// A collision of hashes only evicts, since equality does not depend on the cache.
    entries: BTreeMap<Slot, Entry>,
    sweep_at: usize,
}

/// Small, since an entry holds its dead parent's allocation until a sweep.
const MIN_SWEEP: usize = 8;

/// No code of a key runs under this lock, so it can neither deadlock nor be poisoned.
static CACHE: Mutex<Cache> = Mutex::new(Cache {
    entries: BTreeMap::new(),
    sweep_at: MIN_SWEEP,
});

thread_local! {
    static BYPASS: Cell<bool> = const { Cell::new(false) };
}

fn with_cache<T>(f: impl FnOnce(&mut Cache) -> T) -> Option<T> {
    (!BYPASS.get()).then(|| f(&mut CACHE.lock().unwrap_or_else(PoisonError::into_inner)))
}

fn digest(feed: &dyn Fn(&mut dyn Hasher)) -> u64 {
    let mut hasher = DefaultHasher::new();
    feed(&mut hasher);
    hasher.finish()
}

fn find(slot: Slot) -> Option<Arc<dyn Any + Send + Sync>> {
    with_cache(|cache| cache.entries.get(&slot)?.upgrade())?
}

fn remember(slot: Slot, entry: Entry) {
    with_cache(|cache| {
        cache.entries.insert(slot, entry);
        if cache.entries.len() >= cache.sweep_at {
            cache.entries.retain(|_, entry| entry.strong_count() > 0);
            cache.sweep_at = MIN_SWEEP.max(2 * cache.entries.len());
        }
    });
}

/// Runs `f` with the parent cache switched off on this thread.
///
/// Parents built meanwhile take no lock, and still equal those built from the same data.
///
/// ```
/// use flintwork::ring::{Shared, uncached};
///
/// let (a, b) = (Shared::new(7), uncached(|| Shared::new(7)));
/// assert!(a == b && !Shared::ptr_eq(&a, &b));
/// ```
pub fn uncached<T>(f: impl FnOnce() -> T) -> T {
    struct Restore(bool);
    impl Drop for Restore {
        fn drop(&mut self) {
            BYPASS.set(self.0);
        }
    }
    let _restore = Restore(BYPASS.replace(true));
    f()
}

impl<Key: Eq + Hash + Send + Sync + 'static> Shared<Key> {
    /// The handle for `key`.
    pub fn new(key: Key) -> Self {
        Self::with_data(key, |_| Ok(())).unwrap_or_else(|_| unreachable!("nothing can fail"))
    }
}

impl<Key: Eq + Hash + Send + Sync + 'static, Data: Send + Sync + 'static> Shared<Key, Data> {
    /// The handle for `key`. `build` runs unless the cache has it.
    ///
    /// # Errors
    ///
    /// Those of `build`.
    pub fn with_data(key: Key, build: impl FnOnce(&Key) -> Result<Data>) -> Result<Self> {
        let hash = digest(&|mut hasher| key.hash(&mut hasher));
        let slot = (TypeId::of::<Inner<Key, Data>>(), hash);

        if let Some(Ok(inner)) = find(slot).map(Arc::downcast::<Inner<Key, Data>>)
            && inner.key == key
        {
            return Ok(Self(inner));
        }
        let data = build(&key)?;
        let inner = Arc::new(Inner { key, hash, data });
        remember(slot, Arc::<Inner<Key, Data>>::downgrade(&inner));
        Ok(Self(inner))
    }
}

impl<Key, Data> Shared<Key, Data> {
    /// What defines the parent.
    #[inline]
    pub fn key(&self) -> &Key {
        &self.0.key
    }

    /// What was computed from the key.
    #[inline]
    pub fn data(&self) -> &Data {
        &self.0.data
    }

    /// Whether both handles are one object.
    #[inline]
    pub fn ptr_eq(a: &Self, b: &Self) -> bool {
        Arc::ptr_eq(&a.0, &b.0)
    }
}

/// A [`Shared`] that does not keep its parent alive.
pub(crate) struct WeakShared<Key, Data>(Weak<Inner<Key, Data>>);

impl<Key, Data> WeakShared<Key, Data> {
    pub(crate) fn new(shared: &Shared<Key, Data>) -> Self {
        Self(Arc::downgrade(&shared.0))
    }

    #[inline]
    pub(crate) fn upgrade(&self) -> Option<Shared<Key, Data>> {
        self.0.upgrade().map(Shared)
    }
}

impl<Key, Data> Clone for Shared<Key, Data> {
    #[inline]
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<Key: PartialEq, Data> PartialEq for Shared<Key, Data> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        Self::ptr_eq(self, other) || (self.0.hash == other.0.hash && self.0.key == other.0.key)
    }
}

impl<Key: Eq, Data> Eq for Shared<Key, Data> {}

impl<Key, Data> Hash for Shared<Key, Data> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl<Key: fmt::Debug, Data> fmt::Debug for Shared<Key, Data> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.key.fmt(f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dead_parents_leave_the_cache() {
        struct Unique;
        for modulus in 0..1_000_000u32 {
            Shared::with_data(modulus, |_| Ok(Unique)).unwrap();
        }
        let id = TypeId::of::<Inner<u32, Unique>>();
        let left = with_cache(|cache| cache.entries.keys().filter(|slot| slot.0 == id).count());
        assert!(left.unwrap() < 1000);
    }

    #[test]
    fn the_cache_keeps_no_parent_alive() {
        let witness = Arc::new(());
        drop(Shared::with_data("witness", |_| Ok(Arc::clone(&witness))));
        assert_eq!(Arc::strong_count(&witness), 1);
    }
}
