//! The kernel for matrices of balls.
//!
//! FLINT's methods keep radii small, but round even where plain elimination would not. So they
//! decline such a matrix, whose rank, determinant and inverse then come out exact.

use super::{BallBase, BallField};
use crate::construction::matrix::kernel::{MatrixKernel, Offer, Rounding};
use crate::construction::matrix::{Sweep, eliminates_unrounded};
use crate::error::Result;
use crate::ffi::ball::matrix::{self, Solver};
use crate::ffi::ball::{Arb, Ball, BallOps};
use crate::grid::Grid;
use crate::ring::{Footprint, Ring};

type Balls<R> = Grid<<R as BallBase>::Ball>;

impl<R: BallBase> Rounding<R::Ball> for BallField<R> {
    fn is_unrounded(&self, a: &R::Ball) -> bool {
        a.all(Arb::is_exact)
    }
}

impl<R: BallBase> BallField<R> {
    /// The solution of `a*x = b`, if the square `a` can be proven invertible.
    fn certified_solution(&self, a: &Balls<R>, b: &Balls<R>) -> Offer<Balls<R>> {
        let solve = |solver| matrix::solve(solver, a, b, self.bits);
        let Some(mut x) = solve(Solver::Automatic)? else {
            return solve(Solver::Preconditioned)?
                .map_or_else(|| solve(Solver::Lu), |x| Ok(Some(x)));
        };
        // Preconditioning blurs the zeros and the small entries that a structured system has.
        let is_blurred = |part: &Arb| part.contains_zero() && !part.is_exact();
        if x.entries().iter().flat_map(Ball::parts).any(is_blurred)
            && let Some(other) = solve(Solver::Lu)?
        {
            let own = x.entries_mut().iter_mut().flat_map(Ball::parts_mut);
            for (own, other) in own.zip(other.entries().iter().flat_map(Ball::parts)) {
                if other.compare_radii(own).is_lt() {
                    own.clone_from(other);
                }
            }
        }
        Ok(Some(x))
    }

    /// The columns after the largest leading square block, divided by that block, if it can be
    /// proven invertible. Of those columns, the first `wanted` are computed.
    fn divided_by_corner(&self, a: &Balls<R>, wanted: usize) -> Offer<Balls<R>> {
        let k = a.rows().min(a.cols());
        // A column of zeros makes FLINT look at the block even if no column is wanted.
        let rest = Grid::from_fn(k, wanted.max(1), |i, j| match j < wanted {
            true => a[(i, k + j)].clone(),
            false => self.zero_value(),
        })?;
        self.certified_solution(&a.block(0..k, 0..k), &rest)
    }
}

impl<R: BallBase> MatrixKernel<R::Ball> for BallField<R> {
    fn widest(&self, _: &Balls<R>) -> Footprint {
        self.footprint(&self.zero_value())
    }

    fn mul(&self, a: &Balls<R>, b: &Balls<R>) -> Offer<Balls<R>> {
        matrix::mul(a, b, self.bits)
    }

    fn det(&self, a: &Balls<R>) -> Offer<R::Ball> {
        if eliminates_unrounded(self, a, Sweep::Below) {
            return Ok(None);
        }
        matrix::det(a, self.bits)
    }

    fn rank(&self, a: &Balls<R>) -> Offer<usize> {
        Ok(self
            .divided_by_corner(a, 0)?
            .map(|_| a.rows().min(a.cols())))
    }

    fn rref(&self, a: &Balls<R>) -> Offer<(Balls<R>, R::Ball)> {
        if eliminates_unrounded(self, a, Sweep::All) {
            return Ok(None);
        }
        let k = a.rows().min(a.cols());
        let form = |rest: Balls<R>| -> Result<_> {
            let entry = |i, j: usize| match j.checked_sub(k) {
                Some(j) => rest[(i, j)].clone(),
                None => self.integer_value(&u8::from(i == j).into()),
            };
            Ok((Grid::from_fn(a.rows(), a.cols(), entry)?, self.one_value()))
        };
        (self.divided_by_corner(a, a.cols() - k)?.map(form)).transpose()
    }

    fn solve(&self, a: &Balls<R>, b: &Balls<R>) -> Offer<(Balls<R>, R::Ball)> {
        if eliminates_unrounded(self, &a.hstack(b)?, Sweep::All) {
            return Ok(None);
        }
        Ok(self
            .certified_solution(a, b)?
            .map(|x| (x, self.one_value())))
    }

    fn charpoly(&self, a: &Balls<R>) -> Offer<Vec<R::Ball>> {
        matrix::charpoly(a, self.bits)
    }
}
