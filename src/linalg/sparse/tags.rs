//! Columns that are carried along, to record which combination of the input each line is.

use super::pivot::Pivot;
use crate::error::Result;
use crate::gather::Gather;
use crate::ring::Ring;
use crate::sparse_grid::{self, Row, SparseGrid};

/// `[a | I]`.
pub(crate) fn tagged<R: Ring>(ring: &R, a: &SparseGrid<R::Value>) -> Result<SparseGrid<R::Value>> {
    let (mut both, (m, n)) = (a.clone(), a.shape());
    sparse_grid::check_entries::<R::Value>(a.count_entries() + m)?;
    both.cols += m;
    for (i, row) in both.rows.iter_mut().enumerate() {
        row.push((n + i, ring.one_value()));
    }
    Ok(both)
}

/// Takes the entries from column `width` on, and numbers their columns from 0.
pub(crate) fn take_tags<V>(row: &mut Row<V>, width: usize) -> Row<V> {
    let mut tags = row.split_off(row.partition_point(|(j, _)| *j < width));
    tags.iter_mut().for_each(|(j, _)| *j -= width);
    row.shrink_to_fit();
    tags
}

/// The first `width` columns, and the others.
pub(crate) fn split<V>(mut a: SparseGrid<V>, width: usize) -> (SparseGrid<V>, SparseGrid<V>) {
    let rows = a.rows.iter_mut().map(|row| take_tags(row, width)).gather();
    let cols = std::mem::replace(&mut a.cols, width) - width;
    (a, SparseGrid { cols, rows })
}

/// The columns before `width` that have no pivot.
pub(crate) fn free_columns<V>(pivots: &[Pivot<V>], width: usize) -> Vec<usize> {
    let mut is_free = vec![true; width];
    pivots.iter().for_each(|p| is_free[p.column] = false);
    (0..width).filter(|&j| is_free[j]).gather()
}
