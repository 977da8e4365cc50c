//! The commands that take a matrix file.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Subcommand};
use flintwork::io::{Format, display_matrix, read_matrix};
use flintwork::{IntegerRing, ZZ, limits};

use crate::failure::{Failure, report};
use crate::progress::timed;

type Matrix = flintwork::Matrix<IntegerRing>;

/// A matrix in some normal form, and the unimodular matrices that lead to it, if asked for.
type Reduced = (Matrix, Vec<Matrix>);

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Print the row Hermite normal form H
    Hnf(NormalForm),
    /// Print the diagonal of the Smith normal form S
    Snf(NormalForm),
    /// Print the determinant
    Det(Job),
    /// Print the rank
    Rank(Job),
    /// Print an LLL-reduced basis B of the lattice that the rows span
    Lll {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        output: Output,
    },
}

#[derive(Args)]
pub(crate) struct NormalForm {
    #[command(flatten)]
    job: Job,
    #[command(flatten)]
    output: Output,
}

#[derive(Args)]
pub(crate) struct Job {
    #[command(flatten)]
    input: Input,
    /// Use the algorithm for any ring, not the one for integers
    #[arg(long)]
    generic: bool,
    /// Run both algorithms, report both times, and fail if the results differ
    #[arg(long)]
    check: bool,
}

#[derive(Args)]
pub(crate) struct Input {
    /// The file that holds the integer matrix A, or - for standard input
    file: PathBuf,
    /// The format of the file [default: recognised from its content]
    #[arg(long, value_name = "NAME", value_parser = format_parser())]
    input_format: Option<Format>,
}

#[derive(Args)]
pub(crate) struct Output {
    /// Also print the unimodular matrices: U with H = U*A or B = U*A, or U and V with S = U*A*V
    #[arg(long)]
    transform: bool,
    /// The format to print in
    #[arg(long, value_name = "NAME", value_parser = format_parser(), default_value_t = Format::Rows)]
    output_format: Format,
}

fn format_parser() -> impl TypedValueParser<Value = Format> {
    let names = Format::ALL.iter().map(|format| format.name());
    PossibleValuesParser::new(names).try_map(|name| name.parse::<Format>())
}

impl Command {
    pub(crate) fn run(self, out: &mut impl Write) -> Result<(), Failure> {
        match self {
            Self::Hnf(NormalForm { job, output }) => {
                let reduced = job.compute("hnf", |a| match output.transform {
                    true => a.try_hnf_with_transform().map(|(h, u)| (h, vec![u])),
                    false => a.try_hnf().map(alone),
                })?;
                output.print(out, reduced)
            }
            Self::Snf(NormalForm { job, output }) => {
                let (s, transforms) = job.compute("snf", |a| match output.transform {
                    true => a.try_snf_with_transform().map(|(s, u, v)| (s, vec![u, v])),
                    false => a.try_snf().map(alone),
                })?;
                output.print(out, (diagonal(&s)?, transforms))
            }
            Self::Det(job) => {
                let (det, _) = job.compute("det", |a| a.det().map(alone))?;
                Ok(writeln!(out, "{det}")?)
            }
            Self::Rank(job) => {
                let (rank, _) = job.compute("rank", |a| a.rank().map(alone))?;
                Ok(writeln!(out, "{rank}")?)
            }
            Self::Lll { input, output } => {
                let a = input.read()?;
                let (reduced, _) = timed("lll", || match output.transform {
                    true => a.lll_with_transform().map(|(b, u)| (b, vec![u])),
                    false => a.lll().map(alone),
                });
                output.print(out, reduced?)
            }
        }
    }
}

fn alone<T>(result: T) -> (T, Vec<Matrix>) {
    (result, Vec::new())
}

/// The diagonal as a matrix of one row.
fn diagonal(m: &Matrix) -> flintwork::Result<Matrix> {
    let len = m.nrows().min(m.ncols());
    Matrix::from_fn(&ZZ, 1, len, |_, j| &m[(j, j)])
}

impl Job {
    /// Reads the matrix and applies `algorithm` natively, generically or both ways. Transforms are
    /// not unique, so they are left out of the comparison.
    fn compute<T: PartialEq>(
        &self,
        name: &str,
        algorithm: impl Fn(&Matrix) -> flintwork::Result<(T, Vec<Matrix>)>,
    ) -> Result<(T, Vec<Matrix>), Failure> {
        let a = self.input.read()?;
        let run = |kind: &str, a: &Matrix| {
            let (result, time) = timed(&format!("{kind} {name}"), || algorithm(a));
            result.map(|result| (result, time))
        };
        if !self.check {
            let (result, _) = match self.generic {
                true => run("generic", &a.to_generic())?,
                false => run("native", &a)?,
            };
            return Ok(result);
        }
        let (native, native_time) = run("native", &a)?;
        let (generic, generic_time) = run("generic", &a.to_generic())?;
        let times = format!("native {native_time:.2?}, generic {generic_time:.2?}");
        if native.0 != generic.0 {
            let cause = format!("the two results differ, which is a bug in flintwork ({times})");
            return Err(Failure::Message(cause));
        }
        report(format_args!("check: the results agree ({times})"));
        Ok(if self.generic { generic } else { native })
    }
}

impl Input {
    fn read(&self) -> Result<Matrix, Failure> {
        let (name, bytes) = match self.file.to_str() {
            Some("-") => ("standard input".into(), read_all(io::stdin())),
            _ => (
                self.file.to_string_lossy(),
                File::open(&self.file).and_then(read_all),
            ),
        };
        let fail = |cause: &dyn std::error::Error| Failure::Message(format!("{name}: {cause}"));
        let bytes = bytes.map_err(|error| fail(&error))?;
        let file = read_matrix(&bytes, self.input_format).map_err(|error| fail(&error))?;
        for note in &file.notes {
            report(format_args!("note: {name}: {note}"));
        }
        Ok(file.matrix)
    }
}

/// Reads to the end, unless the stream outgrows the size limit.
fn read_all(stream: impl Read) -> io::Result<Vec<u8>> {
    let (limit, mut bytes) = (limits::max_bytes(), Vec::new());
    if stream.take(limit + 1).read_to_end(&mut bytes)? as u64 > limit {
        return Err(io::Error::other(format!("longer than {limit} bytes")));
    }
    Ok(bytes)
}

impl Output {
    /// Prints the matrices with an empty line between them.
    fn print(&self, out: &mut impl Write, (form, transforms): Reduced) -> Result<(), Failure> {
        write!(out, "{}", display_matrix(&form, self.output_format))?;
        for transform in &transforms {
            write!(out, "\n{}", display_matrix(transform, self.output_format))?;
        }
        Ok(())
    }
}
