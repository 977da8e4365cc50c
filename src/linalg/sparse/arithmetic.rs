//! Sums and products of sparse rows, and the ways to and from dense storage.

use crate::error::Result;
use crate::gather::Gather;
use crate::grid::Grid;
use crate::limits;
use crate::ring::{Ring, check_zeros};
use crate::sparse_grid::{self, Row, SparseGrid};

/// Counts the bytes of rows as they arise, against the size limit.
#[derive(Default)]
pub(crate) struct Fill(f64);

impl Fill {
    pub(crate) fn add<R: Ring>(&mut self, ring: &R, row: &[(usize, R::Value)]) -> Result<()> {
        self.0 += bytes(ring, row);
        limits::check_bytes(self.0)
    }

    pub(crate) fn remove<R: Ring>(&mut self, ring: &R, row: &[(usize, R::Value)]) {
        self.0 -= bytes(ring, row);
    }
}

/// An estimate from a few entries, since measuring all costs as much as computing them.
pub(super) fn bytes<R: Ring>(ring: &R, row: &[(usize, R::Value)]) -> f64 {
    let (mut sampled, mut count) = (0.0, 0.0f64);
    for (_, x) in row.iter().rev().step_by(1 + row.len() / 2) {
        sampled += ring.footprint(x).bytes().max(size_of::<R::Value>() as f64);
        count += 1.0;
    }
    row.len() as f64 * (size_of::<usize>() as f64 + sampled / count.max(1.0))
}

/// A sum of multiples of rows, in time proportional to their entries.
pub(crate) struct Accumulator<'a, R: Ring> {
    ring: &'a R,
    values: Vec<Option<R::Value>>,
    touched: Vec<usize>,
}

impl<'a, R: Ring> Accumulator<'a, R> {
    pub(crate) fn new(ring: &'a R, cols: usize) -> Self {
        Self {
            ring,
            values: vec![None; cols],
            touched: Vec::new(),
        }
    }

    /// Adds `factor*row`.
    pub(crate) fn add(&mut self, factor: &R::Value, row: &[(usize, R::Value)]) {
        for (j, x) in row {
            match &mut self.values[*j] {
                Some(sum) => self.ring.addmul(sum, factor, x),
                empty => {
                    *empty = Some(self.ring.mul(factor, x));
                    self.touched.push(*j);
                }
            }
        }
    }

    /// Gives the sum, and starts the next.
    pub(crate) fn take(&mut self) -> Row<R::Value> {
        self.touched.sort_unstable();
        let mut row = Row::with_capacity(self.touched.len());
        for j in self.touched.drain(..) {
            if let Some(x) = self.values[j]
                .take()
                .filter(|x| !self.ring.is_exact_zero(x))
            {
                row.push((j, x));
            }
        }
        row
    }
}

/// `a*b`, where `b` has a row for each column of `a`.
#[inline(never)]
pub(crate) fn mul<R: Ring>(
    ring: &R,
    a: &SparseGrid<R::Value>,
    b: &SparseGrid<R::Value>,
) -> Result<SparseGrid<R::Value>> {
    sparse_grid::check_shape(a.rows.len(), b.cols)?;
    let (mut sum, mut fill) = (Accumulator::new(ring, b.cols), Fill::default());
    let product = |row: &Row<R::Value>| {
        for (k, x) in row {
            sum.add(x, &b.rows[*k]);
        }
        let row = sum.take();
        fill.add(ring, &row).map(|()| row)
    };
    let rows = a.rows.iter().map(product).try_gather()?;
    Ok(SparseGrid { cols: b.cols, rows })
}

/// The product of two dense matrices, in time proportional to the pairs of non-zero entries.
#[inline(never)]
pub(crate) fn mul_skipping_zeros<R: Ring>(
    ring: &R,
    a: &Grid<R::Value>,
    b: &Grid<R::Value>,
) -> Result<Grid<R::Value>> {
    let support = |row: &[R::Value]| {
        let columns = (0..row.len()).filter(|&j| !ring.is_exact_zero(&row[j]));
        columns.gather()
    };
    let supports = b.iter_rows().map(support).gather();
    let mut product = Grid::from_fn(a.rows(), b.cols(), |_, _| ring.zero_value())?;
    for (i, row) in a.iter_rows().enumerate() {
        let sums = product.row_mut(i);
        for k in support(row) {
            let other = b.row(k);
            for &j in &supports[k] {
                ring.addmul(&mut sums[j], &row[k], &other[j]);
            }
        }
    }
    Ok(product)
}

#[inline(never)]
pub(crate) fn from_dense<R: Ring>(ring: &R, a: &Grid<R::Value>) -> SparseGrid<R::Value> {
    let sparse = |row: &[R::Value]| {
        let entries = row
            .iter()
            .enumerate()
            .filter(|(_, x)| !ring.is_exact_zero(x));
        entries.map(|(j, x)| (j, x.clone())).gather()
    };
    SparseGrid {
        cols: a.cols(),
        rows: a.iter_rows().map(sparse).gather(),
    }
}

#[inline(never)]
pub(crate) fn to_dense<R: Ring>(ring: &R, a: &SparseGrid<R::Value>) -> Result<Grid<R::Value>> {
    let (rows, cols) = a.shape();
    check_zeros(ring, rows as f64 * cols as f64)?;
    let mut dense = Grid::from_fn(rows, cols, |_, _| ring.zero_value())?;
    for (i, row) in a.rows.iter().enumerate() {
        for (j, x) in row {
            dense[(i, *j)].clone_from(x);
        }
    }
    Ok(dense)
}
