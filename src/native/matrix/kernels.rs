//! FLINT's matrix routines, as the rings offer them.

use super::normal_forms;
use crate::error::Result;
use crate::ffi::fmpq::Fmpq;
use crate::ffi::fmpz::Fmpz;
use crate::ffi::fmpz_mod::FmpzMod;
use crate::ffi::matrix::integer::FmpzMat;
use crate::ffi::matrix::rational::FmpqMat;
use crate::ffi::matrix::routines::{self, Routines};
use crate::ffi::nmod::Nmod;
use crate::grid::Grid;
use crate::ring::Footprint;
use crate::ring::matrix_kernel::{MatrixRoutines, NormalForms, Offer};

/// What the kernels do not share.
trait Kernel: Routines {
    fn widest(&self, a: &Grid<Self::Entry>) -> Footprint;

    fn normal_forms(&self) -> Option<&dyn NormalForms<Self::Entry>> {
        None
    }
}

impl Kernel for FmpzMat {
    fn widest(&self, a: &Grid<Fmpz>) -> Footprint {
        Footprint::number(Self::max_bits(a.entries()) as f64)
    }

    fn normal_forms(&self) -> Option<&dyn NormalForms<Fmpz>> {
        Some(self)
    }
}

impl Kernel for FmpqMat {
    fn widest(&self, a: &Grid<Fmpq>) -> Footprint {
        Footprint::number(Self::max_bits(a.entries()) as f64)
    }
}

impl Kernel for Nmod {
    fn widest(&self, _: &Grid<u64>) -> Footprint {
        Footprint::fixed(size_of::<u64>())
    }
}

impl Kernel for FmpzMod {
    fn widest(&self, _: &Grid<Fmpz>) -> Footprint {
        Footprint::fixed(size_of::<Fmpz>() + self.n().bits() as usize / 8)
    }
}

impl<V, K: Kernel<Entry = V>> MatrixRoutines<V> for K {
    fn widest(&self, a: &Grid<V>) -> Footprint {
        Kernel::widest(self, a)
    }

    fn mul(&self, a: &Grid<V>, b: &Grid<V>) -> Offer<Grid<V>> {
        routines::mul(self, a, b)
    }

    fn det(&self, a: &Grid<V>) -> Offer<V> {
        routines::det(self, a)
    }

    fn rank(&self, a: &Grid<V>) -> Offer<usize> {
        routines::rank(self, a)
    }

    fn rref(&self, a: &Grid<V>) -> Offer<(Grid<V>, V)> {
        routines::rref(self, a)
    }

    fn solve(&self, a: &Grid<V>, b: &Grid<V>) -> Offer<(Grid<V>, V)> {
        routines::solve(self, a, b)
    }

    fn charpoly(&self, a: &Grid<V>) -> Offer<Vec<V>> {
        Routines::charpoly(self, a)
    }

    fn minpoly(&self, a: &Grid<V>) -> Offer<Vec<V>> {
        Routines::minpoly(self, a)
    }

    fn howell(&self, a: &Grid<V>) -> Offer<Grid<V>> {
        Routines::howell(self, a)
    }

    fn normal_forms(&self) -> Option<&dyn NormalForms<V>> {
        Kernel::normal_forms(self)
    }
}

impl NormalForms<Fmpz> for FmpzMat {
    fn hnf(&self, a: &Grid<Fmpz>) -> Result<Grid<Fmpz>> {
        normal_forms::hnf(a)
    }

    fn hnf_with_transform(&self, a: &Grid<Fmpz>) -> Result<(Grid<Fmpz>, Grid<Fmpz>)> {
        normal_forms::hnf_with_transform(a)
    }

    fn snf(&self, a: &Grid<Fmpz>) -> Result<Grid<Fmpz>> {
        normal_forms::snf(a)
    }

    fn snf_with_transform(&self, a: &Grid<Fmpz>) -> Result<(Grid<Fmpz>, Grid<Fmpz>, Grid<Fmpz>)> {
        normal_forms::snf_with_transform(a)
    }
}
