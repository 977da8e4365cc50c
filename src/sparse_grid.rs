//! The storage of a sparse matrix.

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
