//! FLINT's matrix routines, as the rings offer them.

use super::normal_forms;
use crate::ffi::fmpz::Fmpz;
use crate::ffi::matrix::integer;
use crate::grid::Grid;
use crate::ring::matrix_kernel::{MatrixRoutines, Offer};
use crate::ring::{Footprint, IntegerRing};

impl MatrixRoutines<Fmpz> for IntegerRing {
    fn widest(&self, a: &Grid<Fmpz>) -> Footprint {
        Footprint::number(a.entries().iter().map(Fmpz::bits).max().unwrap_or(0) as f64)
    }

    fn mul(&self, a: &Grid<Fmpz>, b: &Grid<Fmpz>) -> Offer<Grid<Fmpz>> {
        integer::mul(a, b).map(Some)
    }

    fn det(&self, a: &Grid<Fmpz>) -> Offer<Fmpz> {
        integer::det(a).map(Some)
    }

    fn rank(&self, a: &Grid<Fmpz>) -> Offer<usize> {
        integer::rank(a).map(Some)
    }

    fn hnf(&self, a: &Grid<Fmpz>) -> Offer<Grid<Fmpz>> {
        normal_forms::hnf(a).map(Some)
    }

    fn hnf_with_transform(&self, a: &Grid<Fmpz>) -> Offer<(Grid<Fmpz>, Grid<Fmpz>)> {
        normal_forms::hnf_with_transform(a).map(Some)
    }

    fn snf(&self, a: &Grid<Fmpz>) -> Offer<Grid<Fmpz>> {
        normal_forms::snf(a).map(Some)
    }

    fn snf_with_transform(&self, a: &Grid<Fmpz>) -> Offer<(Grid<Fmpz>, Grid<Fmpz>, Grid<Fmpz>)> {
        normal_forms::snf_with_transform(a).map(Some)
    }
}
