//! Runs calls in a child process, and names those that panic, abort or hang.

use std::fmt::Debug;
use std::fs::{self, File};
use std::os::unix::fs::FileExt;
use std::panic::{self, AssertUnwindSafe};
use std::process::{Child, Command, Stdio};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};
use std::time::{Duration, Instant};
use std::{env, thread};

use flintwork::{Error, Result};

/// Set in a child: the file that names its current call.
const PROGRESS: &str = "FLINTWORK_SWEEP_PROGRESS";
/// Set in a child: how many calls earlier children have made.
const SKIP: &str = "FLINTWORK_SWEEP_SKIP";
/// Overrides the seconds that one call may take.
const WATCHDOG: &str = "FLINTWORK_SWEEP_WATCHDOG";
const MAX_DEATHS: usize = 8;

static JOURNAL: OnceLock<(File, u64)> = OnceLock::new();
static CALLS: AtomicU64 = AtomicU64::new(0);
static LAST_PANIC: Mutex<String> = Mutex::new(String::new());

/// Makes each call for each choice of inputs. A list of inputs holds pairs of a name and a value.
macro_rules! each {
    ([$($inputs:tt)*] $calls:tt) => { each!("", [$($inputs)*] $calls) };
    ($context:expr, [] { $($call:expr;)+ }) => {{
        let context: &str = &$context.to_string();
        $($crate::harness::call(stringify!($call), context, &mut || $crate::harness::show(&$call));)+
    }};
    ($context:expr, [$x:pat in $inputs:expr $(, $($rest:tt)*)?] $calls:tt) => {{
        let context = $context.to_string();
        for (name, $x) in $inputs.iter() {
            each!(format!("{context}; {} = {name}", stringify!($x)), [$($($rest)*)?] $calls);
        }
    }};
}

/// Defines tests that run in child processes.
macro_rules! isolated {
    ($($name:ident => $body:expr;)+) => {$(
        #[test]
        fn $name() {
            $crate::harness::isolate(concat!(module_path!(), "::", stringify!($name)), || $body);
        }
    )+};
}

/// Checks that a panicking function does what its `try_` twin does, and panics with its message.
macro_rules! twins {
    ($panicking:expr, $checked:expr) => {
        $crate::harness::agree(
            &mut || format!("{:?}", $panicking),
            $checked.map(|value| format!("{value:?}")),
        )
    };
}

/// Printing a result walks all of it.
pub(crate) fn show(result: &dyn Debug) {
    std::hint::black_box(format!("{result:?}"));
}

pub(crate) fn call(source: &str, context: &str, body: &mut dyn FnMut()) {
    let (journal, skip) = JOURNAL.get().expect("calls belong in an isolated test");
    let number = CALLS.fetch_add(1, Relaxed) + 1;
    if number <= *skip {
        return;
    }
    let label = format!("{source} [{context}]");
    let entry = format!("{number}\0{label}\0");
    journal.write_all_at(entry.as_bytes(), 0).unwrap();
    if panic::catch_unwind(AssertUnwindSafe(body)).is_err() {
        let report = format!("{label}: {}", LAST_PANIC.lock().unwrap());
        eprintln!("{}", report.replace('\n', " "));
    }
}

pub(crate) fn agree(panicking: &mut dyn FnMut() -> String, checked: Result<String>) {
    let outcome = panic::catch_unwind(AssertUnwindSafe(panicking));
    let outcome = outcome.map_err(|payload| payload.downcast_ref::<String>().cloned());
    assert_eq!(outcome, checked.map_err(|error| Some(error.to_string())));
}

/// Checks a law of the answer, if there is an answer and the law can be computed.
#[track_caller]
pub(crate) fn law<T: Debug>(answer: Result<T>, holds: impl FnOnce(&T) -> Result<bool>) {
    if let Ok(answer) = answer {
        assert!(holds(&answer) != Ok(false), "wrong answer {answer:?}");
    }
}

#[track_caller]
pub(crate) fn refused<T>(result: Result<T>) {
    match result {
        Err(Error::TooLarge(_)) => {}
        Err(Error::Parse { cause, .. }) => refused::<T>(Err(*cause)),
        Err(error) => panic!("refused for another reason: {error}"),
        Ok(_) => panic!("not refused"),
    }
}

pub(crate) fn isolate(path: &str, body: fn()) {
    if let Some(progress) = env::var_os(PROGRESS) {
        let skip = env::var(SKIP).unwrap().parse().unwrap();
        JOURNAL.get_or_init(|| (File::create(progress).unwrap(), skip));
        panic::set_hook(Box::new(|info| {
            *LAST_PANIC.lock().unwrap() = info.to_string();
        }));
        if panic::catch_unwind(body).is_err() {
            eprintln!("between calls: {}", LAST_PANIC.lock().unwrap());
        }
    } else {
        let faults = supervise(path, watchdog());
        assert!(faults.is_empty(), "\n{faults}");
    }
}

fn watchdog() -> Duration {
    Duration::from_secs(env::var(WATCHDOG).map_or(60, |seconds| seconds.parse().unwrap()))
}

/// Runs a test in children, each taking over after the call that ended the last. Lists the faults.
fn supervise(path: &str, patience: Duration) -> String {
    let (_, test) = path.split_once("::").unwrap();
    let name = test.replace(':', "-");
    let stem = format!(
        "{}/{name}-{}",
        env!("CARGO_TARGET_TMPDIR"),
        std::process::id()
    );
    let (progress, log) = (format!("{stem}.progress"), format!("{stem}.log"));
    let (mut faults, mut skip) = (String::new(), 0);
    for _ in 0..MAX_DEATHS {
        // Only Linux enforces the cap.
        let mut child = Command::new("sh")
            .args([
                "-c",
                r#"ulimit -c 0; ulimit -v 4000000 2>/dev/null; exec "$@""#,
                "sh",
            ])
            .arg(env::current_exe().unwrap())
            .args([test, "--exact", "--nocapture"])
            .env(PROGRESS, &progress)
            .env(SKIP, skip.to_string())
            .stdout(Stdio::null())
            .stderr(File::create(&log).unwrap())
            .spawn()
            .unwrap();
        let death = watch(&mut child, &progress, patience);
        faults += &fs::read_to_string(&log).unwrap();
        match (death, current_call(&progress)) {
            (Some(death), Some((number, label))) => {
                faults += &format!("{label}: {death}\n");
                skip = number;
                continue;
            }
            (Some(death), None) => faults += &format!("between calls: {death}\n"),
            (None, None) if skip == 0 => faults += "the test made no call\n",
            (None, _) => {}
        }
        break;
    }
    for file in [progress, log] {
        fs::remove_file(file).unwrap();
    }
    faults
}

fn current_call(progress: &str) -> Option<(u64, String)> {
    let bytes = fs::read(progress).ok()?;
    let text = String::from_utf8_lossy(&bytes);
    let mut fields = text.split('\0');
    Some((fields.next()?.parse().ok()?, fields.next()?.to_owned()))
}

/// Waits for the child, and says how it died if it did.
fn watch(child: &mut Child, progress: &str, patience: Duration) -> Option<String> {
    let (mut seen, mut since) = (None, Instant::now());
    loop {
        if let Some(status) = child.try_wait().unwrap() {
            return (!status.success()).then(|| format!("died ({status})"));
        }
        let current = current_call(progress);
        if current != seen {
            (seen, since) = (current, Instant::now());
        } else if seen.is_some() && since.elapsed() > patience || since.elapsed() > 2 * watchdog() {
            child.kill().unwrap();
            child.wait().unwrap();
            return Some(format!("no answer after {patience:?}"));
        }
        thread::sleep(Duration::from_millis(20));
    }
}

#[test]
fn a_panic_an_abort_and_a_hang_are_reported_by_name() {
    let path = concat!(
        module_path!(),
        "::a_panic_an_abort_and_a_hang_are_reported_by_name"
    );
    if env::var_os(PROGRESS).is_some() {
        return isolate(path, || {
            each!([n in [("zero", 0u8)]] {
                1 / n;
                (*n == 0).then(std::process::abort);
                thread::sleep(Duration::MAX);
            });
        });
    }
    let faults = supervise(path, Duration::from_secs(3));
    for expected in [
        "1 / n [; n = zero]: panicked",
        "abort) [; n = zero]: died",
        "MAX) [; n = zero]: no answer",
    ] {
        assert!(faults.contains(expected), "{faults}");
    }
}
