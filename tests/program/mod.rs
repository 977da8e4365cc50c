//! Running the `flintwork` program.

use std::io::Write;
use std::process::{Child, Command, Stdio};
use std::thread;

pub(crate) struct Outcome {
    pub(crate) status: Option<i32>,
    pub(crate) out: String,
    pub(crate) err: String,
}

pub(crate) fn spawn<'a>(arguments: impl IntoIterator<Item = &'a str>) -> Child {
    Command::new(env!("CARGO_BIN_EXE_flintwork"))
        .args(arguments)
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

pub(crate) fn finish(mut child: Child, input: &str) -> Outcome {
    let mut stdin = child.stdin.take().unwrap();
    let output = thread::scope(|scope| {
        // The program may answer before it has read all of its input, or read none.
        scope.spawn(move || stdin.write_all(input.as_bytes()));
        child.wait_with_output().unwrap()
    });
    Outcome {
        status: output.status.code(),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

pub(crate) fn run(arguments: &str, input: &str) -> Outcome {
    finish(spawn(arguments.split_whitespace()), input)
}

#[track_caller]
pub(crate) fn prints(arguments: &str, input: &str) -> String {
    let Outcome { status, out, err } = run(arguments, input);
    assert_eq!(status, Some(0), "{arguments}: {err}");
    out
}
