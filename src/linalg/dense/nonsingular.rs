//! The Hermite form of a nonsingular matrix, as a product of triangular factors.
//!
//! Each factor spans a lattice that contains the rows, so it divides the matrix from the right.
//! When the determinants of the factors multiply to that of the matrix, the quotient is unimodular.

use super::triangular::Triangular;
use super::{Mat, modular};
use crate::error::Result;
use crate::ffi::fmpz::Fmpz;
use crate::ffi::matrix::solvers;
use crate::grid::Grid;
use crate::ring::Random;

/// A lattice of full rank.
pub(super) struct Lattice {
    pub(super) basis: Triangular,
    /// The lattice contains this multiple of every vector.
    pub(super) exponent: Fmpz,
}

/// `2^6 * 3^4 * 5^2 * 7`: what a random solve is likely to miss of the largest invariant factor.
const LIKELY_MISSED: i64 = 907_200;

pub(super) fn hermite(a: &Mat) -> Result<Lattice> {
    let mut random = Random::new(0);
    let mut lattice = cyclic_factor(a, &mut random)?;
    let det = solvers::det_given_divisor(a, &lattice.exponent)?.abs();
    let mut index = det.divexact(&lattice.exponent)?;
    // Every later invariant factor divides the one that the last solve found.
    let mut largest = Some(lattice.exponent.clone());
    while !index.is_one() {
        let quotient = lattice.basis.divide(a.clone())?;
        let factor = match largest
            .take()
            .and_then(|largest| cheap_modulus(&index, &largest))
        {
            Some(exponent) => Lattice {
                basis: modular::hermite(&quotient, &exponent)?.0,
                exponent,
            },
            None => {
                let factor = cyclic_factor(&quotient, &mut random)?;
                largest = Some(factor.exponent.clone());
                factor
            }
        };
        index = index.divexact(&factor.basis.det())?;
        lattice.exponent = lattice.exponent.mul(&factor.exponent).gcd(&det);
        lattice.basis = factor.basis.mul(&lattice.basis, &lattice.exponent)?;
    }
    Ok(lattice)
}

/// A modulus that probably removes all of `index` at once, if an elimination with it is cheaper
/// than one solve for each invariant factor.
fn cheap_modulus(index: &Fmpz, largest: &Fmpz) -> Option<Fmpz> {
    if index.bits() <= 64 {
        return Some(index.clone());
    }
    let modulus = index.gcd(&largest.mul(&Fmpz::from_i64(LIKELY_MISSED)));
    let words = modulus.bits().div_ceil(64);
    let factors_left = index.bits() / modulus.bits();
    (!modulus.is_one() && (words == 1 || factors_left > 3 + words)).then_some(modulus)
}

/// The lattice of the vectors whose product with the solution of a random system is integral. Its
/// index is the denominator, which is usually the largest invariant factor.
fn cyclic_factor(a: &Mat, random: &mut Random) -> Result<Lattice> {
    let rhs = Grid::from_fn(a.rows(), 1, |_, _| Fmpz::from_u64(random.below(1 << 10)))?;
    let (numerators, denominator) = solvers::solve(a, &rhs)?;
    let basis = Triangular::annihilator(numerators.entries(), &denominator)?;
    Ok(Lattice {
        exponent: basis.det(),
        basis,
    })
}

impl Lattice {
    /// Enlarges the lattice by `rows`, and returns the indices of those that were not in it yet.
    pub(super) fn add_rows(&mut self, rows: &Mat) -> Result<Vec<usize>> {
        let mut needed = Vec::new();
        // The first few rows usually shrink the exponent to a word, or to 1.
        let (mut start, mut batch) = (0, 1);
        while start < rows.rows() && !self.exponent.is_one() {
            let end = rows.rows().min(start + batch);
            let own = self.basis.core()?;
            let all = own.vstack(
                &self
                    .basis
                    .project(&rows.block(start..end, 0..rows.cols()))?,
            )?;
            let (core, changed) = modular::hermite(&all, &self.exponent)?;
            needed.extend(
                changed
                    .iter()
                    .filter_map(|i| Some(start + i.checked_sub(own.rows())?)),
            );
            self.basis.replace_core(&core, &self.exponent)?;
            self.exponent = self.exponent.gcd(&self.basis.det());
            (start, batch) = (end, 8 * batch);
        }
        Ok(needed)
    }
}
