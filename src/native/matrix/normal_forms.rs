//! The Hermite and Smith forms of integer matrices.

use crate::error::Result;
use crate::ffi::fmpz::Fmpz;
use crate::ffi::matrix::integer;
use crate::generic::matrix::Matrix;
use crate::grid::Grid;
use crate::ring::IntegerRing;

pub(super) fn hnf(a: &Grid<Fmpz>) -> Result<Grid<Fmpz>> {
    integer::hnf(a)
}

pub(super) fn hnf_with_transform(a: &Grid<Fmpz>) -> Result<(Grid<Fmpz>, Grid<Fmpz>)> {
    integer::hnf_with_transform(a)
}

pub(super) fn snf(a: &Grid<Fmpz>) -> Result<Grid<Fmpz>> {
    integer::snf(a)
}

pub(super) fn snf_with_transform(a: &Grid<Fmpz>) -> Result<(Grid<Fmpz>, Grid<Fmpz>, Grid<Fmpz>)> {
    integer::snf_with_transform(a)
}

impl Matrix<IntegerRing> {
    /// [`try_hnf`](Matrix::try_hnf) by FLINT's `fmpz_mat_hnf` alone, for comparison.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`](crate::Error::TooLarge).
    pub fn hnf_flint(&self) -> Result<Self> {
        Ok(self.sibling(integer::hnf(self.grid())?))
    }

    /// [`try_hnf_with_transform`](Matrix::try_hnf_with_transform) by FLINT's
    /// `fmpz_mat_hnf_transform` alone, for comparison.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`](crate::Error::TooLarge).
    pub fn hnf_with_transform_flint(&self) -> Result<(Self, Self)> {
        let (h, u) = integer::hnf_with_transform(self.grid())?;
        Ok((self.sibling(h), self.sibling(u)))
    }

    /// [`try_snf`](Matrix::try_snf) by FLINT's `fmpz_mat_snf` alone, for comparison.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`](crate::Error::TooLarge).
    pub fn snf_flint(&self) -> Result<Self> {
        Ok(self.sibling(integer::snf(self.grid())?))
    }
}
