//! Runs a family of cases, and reports those that fail by their parameters.

use std::env;
use std::error::Error;
use std::fmt::Arguments;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use flintwork::prelude::Random;

use crate::pattern::{PAIRS, Pattern};

/// A wrong product can keep a loop in FLINT from ending. The slowest case takes seconds.
const PATIENCE: Duration = Duration::from_secs(300);
const FAILURES_SHOWN: usize = 12;

pub(crate) type Outcome = Result<(), Box<dyn Error>>;

pub(crate) fn ensure(is_right: bool, what: &str) -> Outcome {
    if is_right {
        Ok(())
    } else {
        Err(format!("wrong {what}").into())
    }
}

/// The one of the two that belongs to the part being run.
pub(crate) fn quick_or_long<T>(quick: T, long: T) -> T {
    match env::var("FLINTWORK_WORST_CASES").as_deref() {
        Ok("long") => long,
        Ok("quick" | "") | Err(_) => quick,
        Ok(other) => panic!("FLINTWORK_WORST_CASES is `{other}`, not `quick` or `long`"),
    }
}

enum Event {
    Started(String),
    Failed(String),
}

pub(crate) struct Family {
    events: Sender<Event>,
    random: Random,
}

impl Family {
    /// Runs `cases` on a thread of its own, so that a case that hangs can be named and left behind.
    pub(crate) fn run(cases: fn(&mut Self)) {
        let name = thread::current().name().unwrap_or("family").to_owned();
        let (start, (events, received)) = (Instant::now(), mpsc::channel());
        let random = Random::new(1);
        let worker = thread::spawn(move || cases(&mut Self { events, random }));
        let (mut count, mut current, mut failures) = (0, String::new(), Vec::new());
        loop {
            match received.recv_timeout(PATIENCE) {
                Ok(Event::Started(parameters)) => (count, current) = (count + 1, parameters),
                Ok(Event::Failed(why)) => failures.push(format!("{current}: {why}")),
                Err(RecvTimeoutError::Timeout) => {
                    failures.insert(0, format!("{current}: does not end"));
                    break;
                }
                Err(RecvTimeoutError::Disconnected) => {
                    if worker.join().is_err() {
                        failures.insert(0, format!("{current}: panic in or after this case"));
                    }
                    break;
                }
            }
        }
        println!("{name}: {count} cases in {:.1?}", start.elapsed());
        assert!(
            failures.is_empty(),
            "{name}: {} of {count} cases fail\n{}",
            failures.len(),
            failures[..failures.len().min(FAILURES_SHOWN)].join("\n")
        );
        assert!(count > 0, "{name} has no cases");
    }

    /// Each case has its own seed, so that one that fails early does not change the rest.
    pub(crate) fn case(
        &mut self,
        parameters: Arguments,
        check: impl FnOnce(&mut Random) -> Outcome,
    ) {
        self.send(Event::Started(parameters.to_string()));
        if let Err(why) = check(&mut Random::new(self.seed())) {
            self.send(Event::Failed(why.to_string()));
        }
    }

    pub(crate) fn seed(&mut self) -> u64 {
        self.random.word()
    }

    fn send(&self, event: Event) {
        self.events.send(event).expect("the test has given up");
    }

    /// A seeded choice of at most `quick` or `long` of the items.
    pub(crate) fn pick<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        quick: usize,
        long: usize,
    ) -> Vec<T> {
        let mut items: Vec<T> = items.into_iter().collect();
        while items.len() > quick_or_long(quick, long) {
            items.swap_remove(self.random.below(items.len() as u64) as usize);
        }
        items
    }

    /// The pair of patterns that is worst for the method at hand, and a choice of the others.
    pub(crate) fn pairs(
        &mut self,
        worst: [Pattern; 2],
        quick: usize,
        long: usize,
    ) -> Vec<[Pattern; 2]> {
        let mut pairs = self.pick(PAIRS.into_iter().filter(|&pair| pair != worst), quick, long);
        pairs.push(worst);
        pairs
    }
}

/// Each cutoff with its two neighbours, so that it does not matter which side it belongs to.
pub(crate) fn around(cutoffs: impl IntoIterator<Item = usize>) -> Vec<usize> {
    let neighbours = |n: usize| n.saturating_sub(1).max(1)..=n + 1;
    let mut sizes: Vec<_> = cutoffs.into_iter().flat_map(neighbours).collect();
    sizes.sort_unstable();
    sizes.dedup();
    sizes
}

/// Every pair of one from each.
pub(crate) fn grid<A: Clone, B: Clone>(
    first: impl IntoIterator<Item = A>,
    second: impl IntoIterator<Item = B>,
) -> Vec<(A, B)> {
    let second: Vec<B> = second.into_iter().collect();
    let row = |a: A| second.iter().map(move |b| (a.clone(), b.clone()));
    first.into_iter().flat_map(row).collect()
}
