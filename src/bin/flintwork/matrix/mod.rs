//! The commands that take matrix files.

mod homology;
mod input;
mod job;
mod modular;
mod output;
mod smith;
mod stored;

use std::io::Write;

use clap::Subcommand;
use flintwork::{Integer, IntegerRing};

use crate::failure::Failure;
use crate::progress::timed;
use input::Input;
use job::{Job, alone};
use output::Output;
use stored::Stored;

type Matrix = flintwork::Matrix<IntegerRing>;
type SparseMatrix = flintwork::SparseMatrix<IntegerRing>;

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Print the row Hermite normal form H
    Hnf {
        #[command(flatten)]
        job: Job,
        #[command(flatten)]
        output: Output,
    },
    /// Print the diagonal of the Smith normal form S
    Snf(smith::Smith),
    /// Print the determinant
    Det {
        #[command(flatten)]
        job: Job,
        /// Print it modulo P, which is fastest for a prime
        #[arg(long, value_name = "P", value_parser = modular::positive, allow_negative_numbers = true)]
        modulus: Option<Integer>,
    },
    /// Print the rank
    Rank {
        #[command(flatten)]
        job: Job,
        /// Print the rank modulo the prime P
        #[arg(long, value_name = "P", value_parser = modular::prime, allow_negative_numbers = true)]
        modulus: Option<Integer>,
    },
    /// Print an LLL-reduced basis B of the lattice that the rows span
    Lll {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        output: Output,
    },
    /// Print the homology groups of a chain complex
    Homology(homology::Homology),
}

impl Command {
    pub(crate) fn run(self, out: &mut impl Write) -> Result<(), Failure> {
        match self {
            Self::Hnf { job, output } if output.transform => {
                let a = Stored::Dense(job.input.read_dense()?);
                let (h, u) = job.compute("hnf", &a, |a| {
                    let (h, u) = a.to_dense()?.try_hnf_with_transform()?;
                    Ok((Stored::Dense(h), vec![Stored::Dense(u)]))
                })?;
                output.print(out, &h, &u)
            }
            Self::Hnf { job, output } => {
                let a = job.input.read()?;
                output.check_length("the Hermite form", a.shape())?;
                let (h, _) = job.compute("hnf", &a, |a| a.hnf().map(alone))?;
                output.print(out, &h, &[])
            }
            Self::Snf(smith) => smith.run(out),
            Self::Det { job, modulus } => {
                let (det, _) = job.compute("det", &job.input.read()?, |a| match &modulus {
                    Some(modulus) => modular::det(a, modulus).map(alone),
                    None => a.det().map(alone),
                })?;
                Ok(writeln!(out, "{det}")?)
            }
            Self::Rank { job, modulus } => {
                let (rank, _) = job.compute("rank", &job.input.read()?, |a| match &modulus {
                    Some(prime) => modular::rank(a, prime).map(alone),
                    None => a.rank().map(alone),
                })?;
                Ok(writeln!(out, "{rank}")?)
            }
            Self::Lll { input, output } => {
                let a = input.read_dense()?;
                let (reduced, _) = timed("lll", || match output.transform {
                    true => (a.lll_with_transform()).map(|(b, u)| (b, vec![Stored::Dense(u)])),
                    false => a.lll().map(alone),
                });
                let (b, u) = reduced?;
                output.print(out, &Stored::Dense(b), &u)
            }
            Self::Homology(homology) => homology.run(out),
        }
    }
}
