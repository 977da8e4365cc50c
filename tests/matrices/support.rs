//! Seeded matrices of every shape and rank.

use flintwork::prelude::*;

/// The matrix that `text` prints as.
pub(crate) fn parse<R: Ring>(ring: &R, rows: usize, cols: usize, text: &str) -> Matrix<R> {
    matrix_space(ring, rows, cols).parse(text).unwrap()
}

pub(crate) fn dense<R: Ring>(ring: &R, rows: usize, cols: usize, random: &mut Random) -> Matrix<R> {
    matrix_space(ring, rows, cols).random_elem(random)
}

/// A matrix of rank at most `rank`, at times with zero rows and columns.
pub(crate) fn of_rank<R: Ring>(
    ring: &R,
    (rows, cols): (usize, usize),
    rank: usize,
    random: &mut Random,
) -> Matrix<R> {
    let gaps = random.below(3) == 0;
    let mut factor = |rows, cols| {
        let entry = |_, _| match random.below(2) {
            0 if gaps => ring.zero(),
            _ => ring.random_elem(random),
        };
        Matrix::from_fn(ring, rows, cols, entry).unwrap()
    };
    if rank == rows.min(cols) {
        return factor(rows, cols);
    }
    factor(rows, rank) * factor(rank, cols)
}

/// One matrix for each shape up to `max` by `max` and each rank.
pub(crate) fn samples<R: Ring>(ring: &R, max: usize, random: &mut Random) -> Vec<Matrix<R>> {
    let shapes = (0..=max).flat_map(|rows| (0..=max).map(move |cols| (rows, cols)));
    let cases = shapes.flat_map(|(m, n)| (0..=m.min(n)).map(move |rank| ((m, n), rank)));
    cases
        .map(|(shape, rank)| of_rank(ring, shape, rank, random))
        .collect()
}

/// `f(a)`.
pub(crate) fn evaluate<R: Ring>(f: &Poly<R>, a: &Matrix<R>) -> Matrix<R> {
    let coefficients = f.coefficients().into_iter().rev();
    coefficients.fold(a.parent().zero(), |value, c| value * a + c)
}
