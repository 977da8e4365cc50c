//! Why a command fails, and how the user is told.

use std::fmt::Display;
use std::io::{self, Write};

/// Why a command stopped early.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error("{0}")]
    Message(String),
    /// The messages are on standard error already.
    #[error("a statement failed")]
    Reported,
    #[error(transparent)]
    Library(#[from] flintwork::Error),
    #[error("cannot write the result: {0}")]
    Output(#[from] io::Error),
}

pub(crate) fn unreadable(error: impl Display) -> Failure {
    Failure::Message(format!("cannot read the input: {error}"))
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub(crate) fn report(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}
