//! Printing matrices.

use std::io::Write;

use clap::Args;
use flintwork::io::{Format, display_matrix, display_sparse_matrix};

use super::input::{format_parser, is_sparse};
use super::stored::{Stored, fits_dense};
use crate::failure::Failure;

#[derive(Args)]
pub(crate) struct Output {
    /// Also print the unimodular matrices: U with H = U*A or B = U*A, or U and V with S = U*A*V
    #[arg(long)]
    pub(super) transform: bool,
    /// The format to print in
    #[arg(long, value_name = "NAME", value_parser = format_parser(), default_value_t = Format::Rows)]
    output_format: Format,
}

impl Output {
    /// Refuses to spell out the zeros of a matrix that is too large to hold with them.
    pub(super) fn check_length(&self, what: &str, shape: (usize, usize)) -> Result<(), Failure> {
        if is_sparse(self.output_format) || fits_dense(shape) {
            return Ok(());
        }
        let (rows, cols) = shape;
        Err(Failure::Message(format!(
            "{what} is {rows}x{cols}, too large to print with all its zeros: \
             pass --output-format sms or --output-format mtx"
        )))
    }

    pub(super) fn print(
        &self,
        out: &mut impl Write,
        form: &Stored,
        transforms: &[Stored],
    ) -> Result<(), Failure> {
        self.print_matrix(out, form)?;
        self.print_transforms(out, transforms)
    }

    /// Prints each after an empty line.
    pub(super) fn print_transforms(
        &self,
        out: &mut impl Write,
        transforms: &[Stored],
    ) -> Result<(), Failure> {
        transforms.iter().try_for_each(|transform| {
            writeln!(out)?;
            self.print_matrix(out, transform)
        })
    }

    fn print_matrix(&self, out: &mut impl Write, matrix: &Stored) -> Result<(), Failure> {
        Ok(match matrix {
            Stored::Dense(a) => write!(out, "{}", display_matrix(a, self.output_format)),
            Stored::Sparse(a) => write!(out, "{}", display_sparse_matrix(a, self.output_format)),
        }?)
    }
}
