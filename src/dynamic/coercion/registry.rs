//! The maps that the user has made coercions.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::Morphism;

/// No code of a parent or a map runs under this lock.
static REGISTERED: Mutex<Vec<Morphism>> = Mutex::new(Vec::new());

fn maps() -> MutexGuard<'static, Vec<Morphism>> {
    REGISTERED.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(super) fn registered() -> Vec<Morphism> {
    maps().clone()
}

pub(super) fn add(map: &Morphism) {
    maps().push(map.clone());
}

pub(super) fn remove(map: &Morphism) {
    maps().retain(|other| !other.is(map));
}
