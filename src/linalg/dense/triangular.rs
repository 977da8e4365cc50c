//! A square Hermite form, stored without its unit columns. Most forms have little else.

use super::{Mat, max_bits};
use crate::error::Result;
use crate::ffi::fmpz::{Fmpz, Rounding};
use crate::ffi::matrix::solvers;
use crate::ffi::nmod::Nmod;
use crate::grid::Grid;
use crate::linalg::multimodular;

pub(super) struct Triangular {
    /// The columns whose pivot is not 1, in order. Their rows and columns are the *core*.
    cols: Vec<usize>,
    /// Those columns in full.
    entries: Mat,
}

impl Triangular {
    /// The Hermite form of the given columns of an upper triangular matrix, which has positive
    /// pivots, unit columns elsewhere, and spans `exponent` times every vector.
    pub(super) fn reduced(cols: Vec<usize>, mut entries: Mat, exponent: &Fmpz) -> Result<Self> {
        let large = exponent.bits();
        for i in (0..entries.rows()).rev() {
            for t in cols.partition_point(|&j| j <= i)..cols.len() {
                let [row, pivot] = entries.two_rows_mut(i, cols[t]);
                if row[t].bits() > large {
                    row[t] = row[t].modulo(exponent)?;
                }
                let q = row[t].div(&pivot[t], Rounding::Floor)?;
                if !q.is_zero() {
                    row[t..]
                        .iter_mut()
                        .zip(&pivot[t..])
                        .for_each(|(x, y)| x.submul(&q, y));
                }
            }
        }
        let kept: Vec<usize> = (0..cols.len())
            .filter(|&t| !entries[(cols[t], t)].is_one())
            .collect();
        let rows = entries.rows();
        let take = |i, t: usize| std::mem::take(&mut entries[(i, kept[t])]);
        Ok(Self {
            entries: Grid::from_fn(rows, kept.len(), take)?,
            cols: kept.iter().map(|&t| cols[t]).collect(),
        })
    }

    /// The lattice of the vectors whose product with `y` is a multiple of `modulus`.
    pub(super) fn annihilator(y: &[Fmpz], modulus: &Fmpz) -> Result<Self> {
        struct Step {
            col: usize,
            /// The gcd of the modulus and `y[col..]`.
            gcd: Fmpz,
            pivot: Fmpz,
            /// Times `y[col]`, this is `-gcd` modulo `gcd*pivot`.
            cofactor: Fmpz,
        }
        let mut steps = Vec::new();
        let mut previous = modulus.abs();
        for col in (0..y.len()).rev() {
            let (gcd, cofactor, _) = y[col].modulo(&previous)?.xgcd(&previous);
            if gcd != previous {
                let pivot = previous.divexact_unchecked(&gcd)?;
                previous.clone_from(&gcd);
                steps.push(Step {
                    col,
                    gcd,
                    pivot,
                    cofactor: cofactor.neg(),
                });
            }
        }
        steps.reverse();

        let mut entries = Grid::from_fn(y.len(), steps.len(), |_, _| Fmpz::ZERO)?;
        for i in 0..y.len() {
            // The product of the row so far with `y`. Each step makes it a multiple of more.
            let mut sum = y[i].clone();
            for (t, step) in steps.iter().enumerate().filter(|(_, step)| step.col >= i) {
                if step.col == i {
                    sum.mul_assign(&step.pivot);
                    entries[(i, t)].clone_from(&step.pivot);
                    continue;
                }
                let x = sum
                    .divexact_unchecked(&step.gcd)?
                    .mul(&step.cofactor)
                    .modulo(&step.pivot)?;
                if t + 1 < steps.len() {
                    sum.addmul(&x, &y[step.col]);
                }
                entries[(i, t)] = x;
            }
        }
        Ok(Self {
            cols: steps.iter().map(|step| step.col).collect(),
            entries,
        })
    }

    fn pivot(&self, t: usize) -> &Fmpz {
        &self.entries[(self.cols[t], t)]
    }

    pub(super) fn det(&self) -> Fmpz {
        (0..self.cols.len()).fold(Fmpz::ONE, |det, t| det.mul(self.pivot(t)))
    }

    /// The non-zero entries of a row, with their columns.
    pub(super) fn row(&self, i: usize) -> impl Iterator<Item = (usize, &Fmpz)> {
        static ONE: Fmpz = Fmpz::ONE;
        let unit = self.cols.binary_search(&i).is_err().then_some((i, &ONE));
        let stored = self.cols.iter().zip(self.entries.row(i));
        let stored = stored.map(|(j, x)| (*j, x));
        unit.into_iter().chain(stored.filter(|(_, x)| !x.is_zero()))
    }

    /// The Hermite form of `self*right`, which spans `exponent` times every vector.
    pub(super) fn mul(&self, right: &Self, exponent: &Fmpz) -> Result<Self> {
        let mut cols = [&self.cols[..], &right.cols].concat();
        cols.sort_unstable();
        cols.dedup();
        let mut entries = Grid::from_fn(self.entries.rows(), cols.len(), |_, _| Fmpz::ZERO)?;
        for i in 0..entries.rows() {
            for (k, x) in self.row(i) {
                for (j, y) in right.row(k) {
                    if let Ok(t) = cols.binary_search(&j) {
                        entries[(i, t)].addmul(x, y);
                    }
                }
            }
        }
        Self::reduced(cols, entries, exponent)
    }

    /// `a` times the inverse of `self`, for rows that lie in the lattice.
    pub(super) fn divide(&self, mut a: Mat) -> Result<Mat> {
        let columns = self.entries.transpose();
        for i in 0..a.rows() {
            let row = a.row_mut(i);
            for (&j, column) in self.cols.iter().zip(columns.iter_rows()) {
                let known = Fmpz::dot(row[..j].iter().zip(column));
                row[j] = row[j].sub(&known).divexact_unchecked(&column[j])?;
            }
        }
        Ok(a)
    }

    pub(super) fn core(&self) -> Result<Mat> {
        let k = self.cols.len();
        Grid::from_fn(k, k, |s, t| self.entries[(self.cols[s], t)].clone())
    }

    /// Clears the unit columns of `rows` against the basis, and gives the other columns.
    pub(super) fn project(&self, rows: &Mat) -> Result<Mat> {
        let units: Vec<usize> = (0..rows.cols())
            .filter(|j| !self.cols.contains(j))
            .collect();
        Grid::from_fn(rows.rows(), self.cols.len(), |i, t| {
            let pairs = units
                .iter()
                .map(|&j| (&rows[(i, j)], &self.entries[(j, t)]));
            rows[(i, self.cols[t])].sub(&Fmpz::dot(pairs))
        })
    }

    /// Takes the basis of a lattice that contains the core.
    pub(super) fn replace_core(&mut self, core: &Self, exponent: &Fmpz) -> Result<()> {
        let mut entries = self.entries.clone();
        for (s, &i) in self.cols.iter().enumerate() {
            entries.row_mut(i).fill(Fmpz::ZERO);
            core.row(s).for_each(|(t, x)| entries[(i, t)] = x.clone());
        }
        *self = Self::reduced(self.cols.clone(), entries, exponent)?;
        Ok(())
    }

    /// `self*inverse(a)*rhs` if that is integral, and some matrix of its shape otherwise. `det` is
    /// the absolute determinant of `a`.
    pub(super) fn times_solution(&self, a: &Mat, det: &Fmpz, rhs: &Mat) -> Result<Mat> {
        if rhs.is_empty() {
            return Ok(rhs.clone());
        }
        // By Cramer's rule an entry is a sum of n*(k + 1) terms, each an entry of `self` times a
        // cofactor times an entry of `rhs`, over the determinant.
        let terms = a.rows() * (self.cols.len() + 1);
        let bits = u64::from(terms.ilog2() + 1)
            + max_bits(self.entries.entries()).max(1)
            + solvers::hadamard_bits(a)?
            + max_bits(rhs.entries())
            - (det.bits() - 1);
        multimodular::reconstruct(rhs.shape(), bits, |prime| {
            let solution = solvers::solve_modulo(a, rhs, prime)?;
            Ok(solution.map(|x| self.times_modulo(x, prime)))
        })
    }

    fn times_modulo(&self, mut x: Grid<u64>, prime: Nmod) -> Grid<u64> {
        let core_rows: Vec<Vec<u64>> = (0..x.cols())
            .map(|j| self.cols.iter().map(|&i| x[(i, j)]).collect())
            .collect();
        self.cols.iter().for_each(|&i| x.row_mut(i).fill(0));
        let left = self.entries.map(|x| prime.reduce_integer(x));
        for (i, left) in left.iter_rows().enumerate() {
            let first = self.cols.partition_point(|&j| j < i);
            for (out, right) in x.row_mut(i).iter_mut().zip(&core_rows) {
                let pairs = left[first..].iter().zip(&right[first..]);
                *out = prime.add(*out, prime.dot(pairs.map(|(a, b)| (*a, *b))));
            }
        }
        x
    }
}
