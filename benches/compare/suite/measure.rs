//! Interleaved runs of a case's contenders, and the comparison of their answers.

use std::time::{Duration, Instant};

use super::worker::Worker;
use super::{Case, Outcome};

const MAX_RUNS: u32 = 15;
/// A contender runs again while that keeps its total below this.
const BUDGET: Duration = Duration::from_millis(900);

pub(super) struct Measurement {
    /// The best run, or the cap at which it was stopped.
    pub(super) seconds: f64,
    pub(super) was_stopped: bool,
    pub(super) megabytes: Option<f64>,
}

struct Running {
    position: usize,
    worker: Worker,
    first_run: Duration,
}

/// One measurement for each contender.
pub(super) fn case(index: usize, case: &Case, patience: f64) -> Outcome<Vec<Measurement>> {
    let name = |position: usize| case.contenders[position].name;
    let (mut results, mut running) = (Vec::new(), Vec::<Running>::new());
    for (position, contender) in case.contenders.iter().enumerate() {
        // Another call of the same peer matters only while it can still be the fastest.
        let rivals = running
            .iter()
            .filter(|r| name(r.position) == contender.name);
        let caps = rivals.map(|r| r.first_run.mul_f64(1.25) + Duration::from_millis(100));
        let cap = caps.fold(case.cap.mul_f64(patience), Duration::min);
        let mut worker = Worker::start(contender, [index, position])?;
        let start = Instant::now();
        let seconds = worker
            .ask("run()", cap)?
            .map(|reply| reply.parse())
            .transpose()?;
        results.push(Measurement {
            seconds: seconds.unwrap_or(cap.as_secs_f64()),
            was_stopped: seconds.is_none(),
            megabytes: worker.peak_memory(),
        });
        if seconds.is_some() {
            let first_run = start.elapsed();
            running.push(Running {
                position,
                worker,
                first_run,
            });
        }
    }
    let ask = |worker: &mut Worker, request| -> Outcome<String> {
        Ok(worker.ask(request, Duration::MAX)?.ok_or("no reply")?)
    };
    for run in 2..=MAX_RUNS {
        for r in running.iter_mut().filter(|r| r.first_run * run <= BUDGET) {
            let best = &mut results[r.position].seconds;
            *best = best.min(ask(&mut r.worker, "run()")?.parse()?);
        }
    }
    let mut expected = None;
    for r in &mut running {
        let answer: u64 = ask(&mut r.worker, "answer()")?.parse()?;
        let (first, first_answer) = *expected.get_or_insert((name(r.position), answer));
        if answer != first_answer {
            let (title, other) = (case.title(), name(r.position));
            return Err(format!("{title}: the answers of {first} and {other} differ").into());
        }
    }
    Ok(results)
}
