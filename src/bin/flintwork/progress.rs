//! A clock on the terminal while a long computation runs.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::ProgressBar;

const QUIET_PERIOD: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

/// Runs `work` and times it. After a second, a terminal on standard error shows the time so far.
pub(crate) fn timed<T>(label: &str, work: impl FnOnce() -> T) -> (T, Duration) {
    thread::scope(|scope| {
        let (running, watcher) = mpsc::channel::<()>();
        if io::stderr().is_terminal() {
            // The clock is a courtesy: if no thread can be had, the work goes on without it.
            let _ = thread::Builder::new().spawn_scoped(scope, move || show_clock(label, &watcher));
        }
        let start = Instant::now();
        let result = work();
        let elapsed = start.elapsed();
        drop(running);
        (result, elapsed)
    })
}

/// Ticks until the other end of the channel is dropped.
fn show_clock(label: &str, watcher: &mpsc::Receiver<()>) {
    let start = Instant::now();
    let runs_for = |time| watcher.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
    if !runs_for(QUIET_PERIOD) {
        return;
    }
    let elapsed = || format!("{label}: {:.1} s", start.elapsed().as_secs_f64());
    let spinner = ProgressBar::new_spinner();
    while runs_for(TICK) {
        spinner.set_message(elapsed());
        spinner.tick();
    }
    spinner.finish_and_clear();
    crate::failure::report(elapsed());
}
