//! The `snf` command.

use std::io::Write;

use clap::Args;
use flintwork::{Error, Integer, ZZ};

use super::Matrix;
use super::job::{Job, Reduced, alone};
use super::output::Output;
use super::stored::{Stored, fits_dense};
use crate::failure::Failure;

#[derive(Args)]
pub(crate) struct Smith {
    #[command(flatten)]
    job: Job,
    #[command(flatten)]
    output: Output,
    /// Print the non-zero entries with their counts, like `1^8988 3^1`
    #[arg(long)]
    compact: bool,
}

impl Smith {
    pub(super) fn run(&self, out: &mut impl Write) -> Result<(), Failure> {
        let a = self.job.input.read()?;
        let (rows, cols) = a.shape();
        let (mut factors, transforms) = if self.output.transform {
            self.output.check_length("the transform U", (rows, rows))?;
            self.output.check_length("the transform V", (cols, cols))?;
            self.job.compute("snf", &a, with_transforms)?
        } else {
            self.job
                .compute("snf", &a, |a| invariant_factors(a).map(alone))?
        };
        // The compact form shows zeros only where it would otherwise be empty.
        if !self.compact || factors.is_empty() {
            factors.resize(rows.min(cols), Integer::ZERO);
        }
        if self.compact {
            writeln!(out, "{}", with_counts(&factors))?;
            return self.output.print_transforms(out, &transforms);
        }
        let diagonal = Matrix::from_entries(&ZZ, 1, factors.len(), factors)?;
        self.output
            .print(out, &Stored::Dense(diagonal), &transforms)
    }
}

/// `1^8988 3^1`.
fn with_counts(factors: &[Integer]) -> String {
    let runs = factors.chunk_by(Integer::eq);
    let powers: Vec<_> = runs
        .map(|run| format!("{}^{}", run[0], run.len()))
        .collect();
    powers.join(" ")
}

fn nonzero_diagonal(s: &Matrix) -> Vec<Integer> {
    let diagonal = (0..s.nrows().min(s.ncols())).map(|i| &s[(i, i)]);
    diagonal.filter(|x| !x.is_zero()).cloned().collect()
}

fn invariant_factors(a: &Stored) -> flintwork::Result<Vec<Integer>> {
    match a {
        Stored::Dense(a) => a.try_snf().map(|s| nonzero_diagonal(&s)),
        Stored::Sparse(a) => a.invariant_factors(),
    }
}

/// Transforms are not unique. They come from the dense method wherever that can run, so that they
/// do not depend on the format of the file.
fn with_transforms(a: &Stored) -> flintwork::Result<Reduced<Vec<Integer>>> {
    let dense = || {
        let (s, u, v) = a.to_dense()?.try_snf_with_transform()?;
        Ok((nonzero_diagonal(&s), [u, v].map(Stored::Dense).into()))
    };
    let Stored::Sparse(sparse) = a else {
        return dense();
    };
    let side = sparse.nrows().max(sparse.ncols());
    match fits_dense((side, side)).then(dense) {
        None | Some(Err(Error::TooLarge(_))) => {
            let (s, u, v) = sparse.try_snf_with_transform()?;
            let factors = s.triples().map(|(_, _, x)| x).collect();
            Ok((factors, [u, v].map(Stored::Sparse).into()))
        }
        Some(outcome) => outcome,
    }
}
