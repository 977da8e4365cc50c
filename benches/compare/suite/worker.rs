//! Contenders, and the processes that run them.
//!
//! A worker answers each line with a line: `ready()` once its input is built, `run()` with the
//! seconds that the operation takes, and `answer()` with the digest of the result.

use std::hint::black_box;
use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;
use std::{env, fs, thread};

use super::Outcome;
use super::digest::Digest;
use super::measure::Measurement;

/// A run repeats the operation for at least this many seconds, and reports the mean.
const SHORTEST_RUN: f64 = 0.02;

/// An operation, with its input built and its latest result.
pub(crate) trait Job {
    fn repeat(&mut self, times: u32);
    /// Gives up the result.
    fn answer(&mut self) -> Option<u64>;
    fn forget(&mut self);
}

impl<T: Digest, F: FnMut() -> T> Job for (F, Option<T>) {
    fn repeat(&mut self, times: u32) {
        for _ in 0..times {
            self.1 = None;
            self.1 = Some(black_box(black_box(&mut self.0)()));
        }
    }

    fn answer(&mut self) -> Option<u64> {
        self.1.take().map(|result| result.digest())
    }

    fn forget(&mut self) {
        self.1 = None;
    }
}

pub(crate) fn job<T: Digest + 'static>(operation: impl FnMut() -> T + 'static) -> Box<dyn Job> {
    Box::new((operation, None::<T>))
}

pub(crate) enum Program {
    /// Builds the input, in a copy of this process.
    Rust(Box<dyn Fn() -> Box<dyn Job>>),
    /// Gives a command, and the text that it reads first.
    #[allow(dead_code, reason = "only `make bench` has such peers")]
    External(Box<dyn Fn() -> (Command, String)>),
    /// Is no worker: it runs once, within the given cap, and measures itself.
    #[allow(dead_code, reason = "only `make bench` has such peers")]
    Batch(Box<dyn Fn(Duration) -> Outcome<Measurement>>),
}

/// One way to compute a case. Of several with one name, only the fastest is reported.
pub(crate) struct Contender {
    pub(crate) name: &'static str,
    pub(crate) program: Program,
    /// The least ratio of this one's time to flintwork's that is aimed for.
    pub(crate) target: Option<f64>,
    /// Elapsed time, not processor time.
    pub(crate) by_wall_clock: bool,
    /// Replaces the case's cap for a peer: seconds, from those of flintwork's first run.
    pub(crate) cap: Option<fn(f64) -> f64>,
}

impl Contender {
    pub(crate) fn new(name: &'static str, program: Program) -> Self {
        Self {
            name,
            program,
            target: None,
            by_wall_clock: false,
            cap: None,
        }
    }

    pub(crate) fn rust(name: &'static str, setup: impl Fn() -> Box<dyn Job> + 'static) -> Self {
        Self::new(name, Program::Rust(Box::new(setup)))
    }

    pub(crate) fn ours(setup: impl Fn() -> Box<dyn Job> + 'static) -> Self {
        Self::rust("flintwork", setup)
    }

    pub(crate) fn target(mut self, ratio: f64) -> Self {
        self.target = Some(ratio);
        self
    }

    fn now(&self) -> f64 {
        let clock = match self.by_wall_clock {
            true => libc::CLOCK_MONOTONIC,
            false => libc::CLOCK_PROCESS_CPUTIME_ID,
        };
        let mut time = libc::timespec {
            tv_sec: 0,
            tv_nsec: 0,
        };
        // SAFETY: writes one `timespec`.
        unsafe { libc::clock_gettime(clock, &raw mut time) };
        time.tv_sec as f64 + 1e-9 * time.tv_nsec as f64
    }

    fn time(&self, job: &mut dyn Job) -> f64 {
        job.forget();
        let (start, mut count) = (self.now(), 0);
        loop {
            let times = count / 2 + 1;
            job.repeat(times);
            count += times;
            let elapsed = self.now() - start;
            if elapsed >= SHORTEST_RUN {
                return elapsed / f64::from(count);
            }
        }
    }

    /// The worker's side of the conversation.
    pub(super) fn serve(&self) -> Outcome {
        let Program::Rust(setup) = &self.program else {
            return Err("not a worker of this program".into());
        };
        let mut job = setup();
        for line in io::stdin().lines() {
            match &*line? {
                "run()" => println!("{}", self.time(&mut *job)),
                "answer()" => println!("{}", job.answer().ok_or("nothing has run")?),
                _ => println!(),
            }
        }
        Ok(())
    }
}

/// A running worker, which is stopped when this is dropped.
pub(super) struct Worker {
    child: Child,
    replies: Receiver<io::Result<String>>,
}

impl Worker {
    /// `position` is that of the case and of the contender in it.
    pub(super) fn start(contender: &Contender, position: [usize; 2]) -> Outcome<Self> {
        let (mut command, input) = match &contender.program {
            Program::External(prepare) => prepare(),
            Program::Batch(_) => return Err("not a worker".into()),
            Program::Rust(_) => {
                let mut command = Command::new(env::current_exe()?);
                command.args(env::args_os().skip(1)).arg("--worker");
                command.args(position.map(|index| index.to_string()));
                (command, String::new())
            }
        };
        let spawned = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        let mut child = spawned.map_err(|error| format!("{}: {error}", contender.name))?;
        let mut lines = BufReader::new(child.stdout.take().expect("piped")).lines();
        let (sender, replies) = mpsc::channel();
        thread::spawn(move || lines.try_for_each(|line| sender.send(line)));
        let mut worker = Self { child, replies };
        worker.ask(&format!("{input}ready()"), Duration::MAX)?;
        Ok(worker)
    }

    /// The reply, or `None` if it does not come in time.
    pub(super) fn ask(&mut self, request: &str, cap: Duration) -> Outcome<Option<String>> {
        writeln!(self.child.stdin.as_mut().expect("piped"), "{request}")?;
        match self.replies.recv_timeout(cap) {
            Ok(reply) => Ok(Some(reply?)),
            Err(RecvTimeoutError::Timeout) => Ok(None),
            Err(RecvTimeoutError::Disconnected) => Err("a worker has failed".into()),
        }
    }

    /// The most memory that the process has held, in megabytes, where the system tells.
    pub(super) fn peak_memory(&self) -> Option<f64> {
        let status = fs::read_to_string(format!("/proc/{}/status", self.child.id())).ok()?;
        let field = status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:"))?;
        let kilobytes: f64 = field.split_whitespace().next()?.parse().ok()?;
        Some(kilobytes / 1024.0)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        // It may have ended by itself.
        _ = self.child.kill();
        _ = self.child.wait();
    }
}
