//! The storage of a sparse matrix.

use std::mem::take;

use crate::error::Result;
use crate::gather::Gather;
use crate::limits;

/// Entries with their columns, which rise strictly. None is an exact zero.
pub(crate) type Row<V> = Vec<(usize, V)>;

#[derive(Clone, Debug)]
pub(crate) struct SparseGrid<V> {
    /// Past every column that a row names.
    pub(crate) cols: usize,
    pub(crate) rows: Vec<Row<V>>,
}

/// Checks a shape. Algorithms keep a list for each row and for each column.
pub(crate) fn check_shape(rows: usize, cols: usize) -> Result<()> {
    limits::check_len::<Row<()>>(rows.saturating_add(cols))
}

/// Checks a number of stored entries, beside what they hold on the heap.
pub(crate) fn check_entries<V>(count: usize) -> Result<()> {
    limits::check_len::<(usize, V)>(count)
}

impl<V> SparseGrid<V> {
    pub(crate) fn zero(rows: usize, cols: usize) -> Result<Self> {
        check_shape(rows, cols)?;
        let rows = (0..rows).map(|_| Row::new()).gather();
        Ok(Self { cols, rows })
    }

    /// The diagonal starts with these entries, which must fit and not be zero.
    pub(crate) fn diagonal((rows, cols): (usize, usize), entries: Vec<V>) -> Result<Self> {
        let mut grid = Self::zero(rows, cols)?;
        for (i, x) in entries.into_iter().enumerate() {
            grid.rows[i] = vec![(i, x)];
        }
        Ok(grid)
    }

    /// The rows at these places, which become zero here.
    pub(crate) fn take_rows(&mut self, places: &[usize]) -> Self {
        let rows = places.iter().map(|&i| take(&mut self.rows[i])).gather();
        let cols = self.cols;
        Self { cols, rows }
    }

    /// Puts the rows at these places, among `count` rows that are otherwise zero.
    pub(crate) fn spread_rows(self, places: &[usize], count: usize) -> Result<Self> {
        let mut grid = Self::zero(count, self.cols)?;
        for (&i, row) in places.iter().zip(self.rows) {
            grid.rows[i] = row;
        }
        Ok(grid)
    }

    pub(crate) fn shape(&self) -> (usize, usize) {
        (self.rows.len(), self.cols)
    }

    pub(crate) fn count_entries(&self) -> usize {
        self.rows.iter().map(Vec::len).sum()
    }

    /// The stored entries with their rows and columns, row by row.
    pub(crate) fn triples(&self) -> impl DoubleEndedIterator<Item = (usize, usize, &V)> + Clone {
        let rows = self.rows.iter().enumerate();
        rows.flat_map(|(i, row)| row.iter().map(move |(j, x)| (i, *j, x)))
    }
}

impl<V: Clone> SparseGrid<V> {
    pub(crate) fn transpose(&self) -> Self {
        let mut counts = vec![0; self.cols];
        for (j, _) in self.rows.iter().flatten() {
            counts[*j] += 1;
        }
        let mut columns = counts.into_iter().map(Row::with_capacity).gather();
        for (i, row) in self.rows.iter().enumerate() {
            for (j, x) in row {
                columns[*j].push((i, x.clone()));
            }
        }
        Self {
            cols: self.rows.len(),
            rows: columns,
        }
    }
}
