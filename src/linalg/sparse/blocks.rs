//! The independent blocks of a sparse matrix.

use crate::error::Result;
use crate::gather::Gather;
use crate::grid::Grid;
use crate::ring::{Ring, check_zeros};
use crate::sparse_grid::{Row, SparseGrid};

/// Rows and columns, in rising order, that share no entry with the others.
#[derive(Default)]
pub(crate) struct Block {
    pub(crate) rows: Vec<usize>,
    pub(crate) cols: Vec<usize>,
}

/// Sets of columns, each named by one of its members.
struct Classes(Vec<usize>);

impl Classes {
    fn name(&mut self, mut j: usize) -> usize {
        while self.0[j] != j {
            self.0[j] = self.0[self.0[j]];
            j = self.0[j];
        }
        j
    }

    fn join(&mut self, j: usize, k: usize) {
        let (j, k) = (self.name(j), self.name(k));
        self.0[j.max(k)] = j.min(k);
    }

    /// `first_columns` has a column for each row that is not zero.
    fn blocks(mut self, first_columns: &[Option<usize>]) -> Vec<Block> {
        let mut blocks: Vec<Block> = Vec::new();
        let mut block_of = vec![None; self.0.len()];
        for (i, j) in first_columns.iter().enumerate() {
            if let Some(j) = j {
                let block = *block_of[self.name(*j)].get_or_insert(blocks.len());
                blocks.resize_with(blocks.len().max(block + 1), Block::default);
                blocks[block].rows.push(i);
            }
        }
        for j in 0..self.0.len() {
            if let Some(block) = block_of[self.name(j)] {
                blocks[block].cols.push(j);
            }
        }
        blocks
    }
}

/// Zero rows and columns are in no block.
#[inline(never)]
pub(crate) fn blocks<V>(a: &SparseGrid<V>) -> Vec<Block> {
    let mut classes = Classes((0..a.cols).gather());
    for row in &a.rows {
        row.iter().for_each(|(j, _)| classes.join(row[0].0, *j));
    }
    classes.blocks(&a.rows.iter().map(|row| Some(row.first()?.0)).gather())
}

/// The number of rows and columns that are not zero.
pub(crate) fn extent<V>(a: &SparseGrid<V>) -> usize {
    let sizes = blocks(a).into_iter();
    sizes.map(|block| block.rows.len() + block.cols.len()).sum()
}

/// The rows, and the columns, that are in none of the blocks.
pub(crate) fn uncovered(blocks: &[Block], (rows, cols): (usize, usize)) -> [Vec<usize>; 2] {
    let mut is_covered = [vec![false; rows], vec![false; cols]];
    for block in blocks {
        block.rows.iter().for_each(|&i| is_covered[0][i] = true);
        block.cols.iter().for_each(|&j| is_covered[1][j] = true);
    }
    is_covered.map(|side| (0..side.len()).filter(|&i| !side[i]).gather())
}

impl Block {
    #[inline(never)]
    pub(crate) fn to_dense<R: Ring>(
        &self,
        ring: &R,
        a: &SparseGrid<R::Value>,
    ) -> Result<Grid<R::Value>> {
        let (rows, cols) = (self.rows.len(), self.cols.len());
        check_zeros(ring, rows as f64 * cols as f64)?;
        let mut dense = Grid::from_fn(rows, cols, |_, _| ring.zero_value())?;
        for (i, &row) in self.rows.iter().enumerate() {
            for (j, x) in &a.rows[row] {
                dense[(i, self.cols.partition_point(|col| col < j))].clone_from(x);
            }
        }
        Ok(dense)
    }
}

/// The row that has `values` at these `columns`.
pub(crate) fn spread<R: Ring>(ring: &R, values: &[R::Value], columns: &[usize]) -> Row<R::Value> {
    let entries = columns.iter().zip(values).filter(|(_, x)| !ring.is_zero(x));
    entries.map(|(j, x)| (*j, x.clone())).gather()
}
