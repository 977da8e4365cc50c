//! The `flintwork` program: arguments and printing around the library.

#![forbid(unsafe_code)]

mod calculator;
mod matrix;
mod progress;

use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::num::NonZeroUsize;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Exact arithmetic at FLINT's speed. Without a command, a calculator prompt.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,

    /// How many threads FLINT may use, up to the number of processors
    #[arg(long, global = true, value_name = "N", display_order = 100)]
    threads: Option<NonZeroUsize>,
}

#[derive(Subcommand)]
enum Command {
    #[command(flatten)]
    Matrix(matrix::Command),
    /// Print the value of the last statement of a calculator script
    Eval {
        /// Statements, separated by `;` or line ends, or - for standard input. Try `help`
        #[arg(allow_hyphen_values = true)]
        script: String,
    },
    /// Print the versions, and how the libraries were built
    Info,
}

/// Why a command stopped early.
#[derive(Debug, thiserror::Error)]
enum Failure {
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

fn main() -> ExitCode {
    match run(Arguments::parse(), &mut BufWriter::new(io::stdout())) {
        Ok(()) => ExitCode::SUCCESS,
        // The reader has seen all that it wants.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(Failure::Reported) => ExitCode::FAILURE,
        Err(failure) => {
            report(format_args!("error: {failure}"));
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: Arguments, out: &mut impl Write) -> Result<(), Failure> {
    if let Some(threads) = arguments.threads {
        flintwork::set_num_threads(threads.get())?;
    }
    match arguments.command {
        None => calculator::prompt(out)?,
        Some(Command::Eval { script }) => calculator::eval(script, out)?,
        Some(Command::Matrix(command)) => command.run(out)?,
        Some(Command::Info) => {
            writeln!(out, "{}", flintwork::build_info())?;
            writeln!(out, "threads: {}", flintwork::num_threads())?;
        }
    }
    Ok(out.flush()?)
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
fn report(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}
