//! The Hermite form over a Euclidean ring.
//!
//! As in Kannan and Bachem's method, the rows join one at a time, and those so far are always in
//! Hermite form. Their entries are then bounded by minors of the input, whatever its shape and rank.

use std::mem::swap;

use super::Values;
use super::elimination::{scale_row, submul_row};
use crate::error::Result;
use crate::grid::Grid;
use crate::ring::Ring;

struct Row<V> {
    /// The column of the first non-zero entry.
    pivot: usize,
    entries: Vec<V>,
    /// Whether the row is new, or its pivot has shrunk, since the last reduction.
    changed: bool,
}

/// The Hermite form of the rows inserted so far, without its zero rows.
struct Basis<'a, R: Ring> {
    ring: &'a R,
    rows: Vec<Row<R::Value>>,
}

/// `(x, y) = (a*x + b*y, c*x + d*y)`, entry by entry.
pub(super) fn mix_rows<R: Ring>(
    ring: &R,
    [xs, ys]: [&mut [R::Value]; 2],
    [a, b, c, d]: [&R::Value; 4],
) {
    let mut scratch = ring.zero_value();
    for (x, y) in xs.iter_mut().zip(ys) {
        if ring.is_zero(x) && ring.is_zero(y) {
            continue;
        }
        ring.set_mul(&mut scratch, a, x);
        ring.addmul(&mut scratch, b, y);
        ring.mul_assign(y, d);
        ring.addmul(y, c, x);
        swap(x, &mut scratch);
    }
}

/// Makes `row[0]` its remainder by the pivot `other[0]`, and tells whether that changed it.
fn reduce_by<R: Ring>(ring: &R, row: &mut [R::Value], other: &[R::Value]) -> Result<bool> {
    if ring.is_zero(&row[0]) {
        return Ok(false);
    }
    let (quotient, remainder) = ring.divrem(&row[0], &other[0])?;
    if ring.is_zero(&quotient) {
        return Ok(false);
    }
    row[0] = remainder;
    submul_row(ring, &mut row[1..], &quotient, &other[1..]);
    Ok(true)
}

/// Divides `row` by the canonical unit of `row[at]`.
pub(super) fn normalize_row<R: Ring>(ring: &R, row: &mut [R::Value], at: usize) -> Result<()> {
    let unit = ring.canonical_unit(&row[at]);
    if !ring.is_one(&unit) {
        scale_row(ring, row, &ring.inv(&unit)?);
    }
    Ok(())
}

impl<R: Ring> Basis<'_, R> {
    fn insert(&mut self, mut new: Vec<R::Value>) -> Result<()> {
        let ring = self.ring;
        let mut next = 0;
        for col in 0..new.len() {
            let row = self.rows.get_mut(next).filter(|row| row.pivot == col);
            let Some(row) = row else {
                if ring.is_zero(&new[col]) {
                    continue;
                }
                normalize_row(ring, &mut new, col)?;
                let row = Row {
                    pivot: col,
                    entries: new,
                    changed: true,
                };
                self.rows.insert(next, row);
                break;
            };
            next += 1;
            let (old, new) = (&mut row.entries[col..], &mut new[col..]);
            reduce_by(ring, new, old)?;
            if !ring.is_zero(&new[0]) {
                ring.check_product(&old[0], &new[0])?;
                let (gcd, s, t) = ring.xgcd(&old[0], &new[0])?;
                let u = ring.neg(&ring.divexact_unchecked(&new[0], &gcd)?);
                let v = ring.divexact_unchecked(&old[0], &gcd)?;
                mix_rows(ring, [&mut *old, new], [&s, &t, &u, &v]);
                normalize_row(ring, old, 0)?;
                row.changed = true;
            }
        }
        self.reduce()
    }

    /// Reduces the entries above the pivots, from the last row up, so that only reduced rows are
    /// ever subtracted.
    fn reduce(&mut self) -> Result<()> {
        let Some(last) = self.rows.iter().rposition(|row| row.changed) else {
            return Ok(());
        };
        for i in (0..=last).rev() {
            let (above, below) = self.rows.split_at_mut(i + 1);
            let row = &mut above[i];
            let mut touched = row.changed;
            for other in below.iter() {
                if touched || other.changed {
                    let col = other.pivot;
                    touched |=
                        reduce_by(self.ring, &mut row.entries[col..], &other.entries[col..])?;
                }
            }
        }
        self.rows.iter_mut().for_each(|row| row.changed = false);
        Ok(())
    }
}

pub(super) fn hnf<R: Ring>(ring: &R, a: &Values<R>) -> Result<Values<R>> {
    let rows = Vec::new();
    let mut basis = Basis { ring, rows };
    for row in a.iter_rows() {
        basis.insert(row.to_vec())?;
    }
    let mut entries: Vec<_> = basis.rows.into_iter().flat_map(|row| row.entries).collect();
    entries.resize(a.entries().len(), ring.zero_value());
    Grid::new(a.rows(), a.cols(), entries)
}
