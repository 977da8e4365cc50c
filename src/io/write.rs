//! Writing matrices.

use std::fmt::{self, Display, Formatter};

use super::Format;
use crate::{IntegerRing, Matrix};

/// The matrix as the text of a file, with a line end after each line.
///
/// [`read_matrix`](super::read_matrix) in the same format gives the matrix back, except that
/// [`Format::Rows`] cannot record a shape without entries, nor [`Format::Brackets`] the width of a
/// matrix without rows.
///
/// ```
/// use flintwork::io::{Format, display_matrix, read_matrix};
///
/// let matrix = read_matrix(b"[0, 7; 0, 0]", None)?.matrix;
/// assert_eq!(display_matrix(&matrix, Format::Sms).to_string(), "2 2 M\n1 2 7\n0 0 0\n");
/// # Ok::<(), flintwork::Error>(())
/// ```
pub fn display_matrix(matrix: &Matrix<IntegerRing>, format: Format) -> impl Display {
    fmt::from_fn(move |f| {
        let (rows, cols) = (matrix.nrows(), matrix.ncols());
        match format {
            Format::Rows => write_rows(f, matrix, " "),
            Format::Brackets => {
                f.write_str("[")?;
                for i in 0..rows {
                    f.write_str(if i == 0 { "[" } else { ",\n [" })?;
                    write_row(f, matrix, i, ", ")?;
                    f.write_str("]")?;
                }
                f.write_str("]\n")
            }
            Format::Flint => {
                writeln!(f, "{rows} {cols}")?;
                // Under rows of two, the counts would pass for one more row.
                write_rows(f, matrix, if cols == 2 { "\n" } else { " " })
            }
            Format::Mtx => {
                writeln!(f, "%%MatrixMarket matrix coordinate integer general")?;
                writeln!(f, "{rows} {cols} {}", nonzero_positions(matrix).count())?;
                write_triples(f, matrix)
            }
            Format::Sms => {
                writeln!(f, "{rows} {cols} M")?;
                write_triples(f, matrix)?;
                writeln!(f, "0 0 0")
            }
        }
    })
}

fn write_row(f: &mut Formatter<'_>, m: &Matrix<IntegerRing>, i: usize, gap: &str) -> fmt::Result {
    (0..m.ncols()).try_for_each(|j| write!(f, "{}{}", if j == 0 { "" } else { gap }, m[(i, j)]))
}

fn write_rows(f: &mut Formatter<'_>, m: &Matrix<IntegerRing>, gap: &str) -> fmt::Result {
    (0..m.nrows()).try_for_each(|i| {
        write_row(f, m, i, gap)?;
        writeln!(f)
    })
}

fn nonzero_positions(m: &Matrix<IntegerRing>) -> impl Iterator<Item = (usize, usize)> {
    let positions = (0..m.nrows()).flat_map(|i| (0..m.ncols()).map(move |j| (i, j)));
    positions.filter(|&position| !m[position].is_zero())
}

fn write_triples(f: &mut Formatter<'_>, m: &Matrix<IntegerRing>) -> fmt::Result {
    nonzero_positions(m).try_for_each(|(i, j)| writeln!(f, "{} {} {}", i + 1, j + 1, m[(i, j)]))
}
