//! Watching long computations.
//!
//! The algorithms on [sparse matrices](crate::SparseMatrix) report their stage, and how far it is.
//!
//! ```
//! use std::sync::mpsc;
//! use flintwork::{SparseMatrix, prelude::*, progress};
//!
//! let a = SparseMatrix::from_triples(&ZZ, 2, 2, [(0, 0, 2), (1, 1, 3)])?;
//! let (sender, reports) = mpsc::channel();
//! let rank = progress::watch(move |report| _ = sender.send(report), || a.rank())?;
//! assert_eq!(rank, 2);
//! assert!(reports.iter().any(|report| report.done <= report.total));
//! # Ok::<(), Error>(())
//! ```

use std::cell::Cell;

/// Where a computation stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done, in a few words for people. The wording may change.
    pub stage: &'static str,
    /// The steps of this stage that are done.
    pub done: usize,
    /// The most steps that this stage takes, or 0 if they cannot be counted.
    pub total: usize,
}

type Observer = Option<Box<dyn FnMut(Progress)>>;

thread_local! {
    static OBSERVER: Cell<Observer> = const { Cell::new(None) };
}

/// Puts an observer back when it is dropped.
struct Restore(Observer);

impl Drop for Restore {
    fn drop(&mut self) {
        _ = OBSERVER.try_with(|slot| slot.set(self.0.take()));
    }
}

fn exchange(observer: Observer) -> Restore {
    Restore(
        OBSERVER
            .try_with(|slot| slot.replace(observer))
            .ok()
            .flatten(),
    )
}

/// Runs `work`, and calls `observer` with what it reports on this thread. That can be thousands of
/// times a second.
pub fn watch<T>(observer: impl FnMut(Progress) + 'static, work: impl FnOnce() -> T) -> T {
    let _outer = exchange(Some(Box::new(observer)));
    work()
}

pub(crate) fn report(stage: &'static str, done: usize, total: usize) {
    // The observer is out of its slot while it runs, so it may use the library itself.
    if let Some(observer) = &mut exchange(None).0 {
        observer(Progress { stage, done, total });
    }
}
