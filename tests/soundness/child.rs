//! Running one test in a process of its own.

use std::process::{Command, Output};
use std::{env, thread};

const MARKER: &str = "FLINTWORK_TEST_CHILD";

/// Starts the calling test again in a child process, where this call runs `body` and gives `None`.
pub(crate) fn output_of(body: impl FnOnce()) -> Option<Output> {
    if env::var_os(MARKER).is_some() {
        body();
        return None;
    }
    let test = thread::current().name().unwrap().to_owned();
    let mut command = Command::new(env::current_exe().unwrap());
    command.args(["--exact", "--nocapture", &test]);
    Some(command.env(MARKER, "1").output().unwrap())
}

/// Passes if `body` does so in a child process.
pub(crate) fn alone(body: impl FnOnce()) {
    if let Some(output) = output_of(body) {
        let [stdout, stderr] = [&output.stdout, &output.stderr].map(|s| String::from_utf8_lossy(s));
        let passed = output.status.success() && stdout.contains("1 passed");
        assert!(passed, "{}\n{stdout}\n{stderr}", output.status);
    }
}
