//! FLINT's solvers for integer matrices, over the integers and modulo primes.

use super::integer::FmpzMat;
use super::{Owned, View, sys};
use crate::error::{Error, Result};
use crate::ffi::fmpz::Fmpz;
use crate::ffi::nmod::Nmod;
use crate::grid::Grid;
use crate::limits;

fn reduce(a: &Grid<Fmpz>, prime: Nmod) -> Result<Owned<Nmod>> {
    assert!(prime.is_prime(), "elimination needs a prime modulus");
    let entry = |index| prime.reduce_integer(&a.entries()[index]);
    Owned::from_fn(&prime, a.rows(), a.cols(), entry)
}

/// Where a matrix has a nonsingular block of the largest size, modulo a prime.
pub(crate) struct RankProfile {
    pub(crate) rank: usize,
    /// Every row, those of the block first.
    pub(crate) rows: Vec<usize>,
    /// The leftmost independent columns in order, then the others in order.
    pub(crate) cols: Vec<usize>,
}

pub(crate) fn rank_profile(a: &Grid<Fmpz>, prime: Nmod) -> Result<RankProfile> {
    let mut lu = reduce(a, prime)?;
    let mut rows: Vec<sys::slong> = (0..a.rows() as _).collect();
    let mut cols: Vec<sys::slong> = (0..a.cols() as _).collect();
    let mut rank = 0;
    if !a.is_empty() {
        // SAFETY: the modulus is prime, and the vectors have a place for each row and column.
        rank = unsafe {
            sys::nmod_mat_lu_with_pivots(rows.as_mut_ptr(), cols.as_mut_ptr(), lu.as_mut_ptr())
        };
    }
    let indices = |words: Vec<sys::slong>| words.into_iter().map(|i| i as usize).collect();
    Ok(RankProfile {
        rank: rank as usize,
        rows: indices(rows),
        cols: indices(cols),
    })
}

fn check_system(a: &Grid<Fmpz>, b: &Grid<Fmpz>) -> Result<()> {
    let n = a.require_square("this solver")?;
    a.require_fit(b, n == b.rows() && !b.is_empty(), "a linear system")
}

/// `inverse(a)*b` modulo `prime`, unless `a` is singular there.
pub(crate) fn solve_modulo(
    a: &Grid<Fmpz>,
    b: &Grid<Fmpz>,
    prime: Nmod,
) -> Result<Option<Grid<u64>>> {
    check_system(a, b)?;
    let mut x = Owned::zero(&prime, b.rows(), b.cols())?;
    let (mut a, mut b) = (reduce(a, prime)?, reduce(b, prime)?);
    // SAFETY: the modulus is prime, `a` is square, and `x` and `b` have as many rows.
    let solved = unsafe { sys::nmod_mat_solve(x.as_mut_ptr(), a.as_mut_ptr(), b.as_mut_ptr()) };
    (solved != 0).then(|| x.into_grid()).transpose()
}

/// `(x, d)` with `a*x = d*b`. The denominator may be negative, and need not be the least.
pub(crate) fn solve(a: &Grid<Fmpz>, b: &Grid<Fmpz>) -> Result<(Grid<Fmpz>, Fmpz)> {
    check_system(a, b)?;
    limits::check_bits(b.entries().len() as f64 * hadamard_bits(a)? as f64)?;
    let (mut x, mut den) = (Owned::zero(&FmpzMat, b.rows(), b.cols())?, Fmpz::ZERO);
    let (a, b) = (View::new(&FmpzMat, a)?, View::new(&FmpzMat, b)?);
    // SAFETY: `a` is square, and `x` and `b` have as many rows.
    match unsafe { sys::fmpz_mat_solve(x.as_mut_ptr(), den.as_mut_ptr(), a.as_ptr(), b.as_ptr()) } {
        0 => Err(Error::NotInvertible),
        _ => Ok((x.into_grid()?, den)),
    }
}

/// The length of Hadamard's bound, which holds for every minor of a nonsingular matrix.
pub(crate) fn hadamard_bits(a: &Grid<Fmpz>) -> Result<u64> {
    let mut bound = Fmpz::ZERO;
    // SAFETY: total.
    unsafe { sys::fmpz_mat_det_bound(bound.as_mut_ptr(), View::new(&FmpzMat, a)?.as_ptr()) };
    Ok(bound.bits())
}

/// The determinant, proven if `divisor` divides it.
pub(crate) fn det_given_divisor(a: &Grid<Fmpz>, divisor: &Fmpz) -> Result<Fmpz> {
    a.require_square("the determinant")?;
    let (a, divisor, mut det) = (View::new(&FmpzMat, a)?, divisor.abs(), Fmpz::ZERO);
    // SAFETY: the matrix is square. FLINT skips the primes that divide the divisor.
    unsafe {
        sys::fmpz_mat_det_modular_given_divisor(det.as_mut_ptr(), a.as_ptr(), divisor.as_ptr(), 1);
    }
    Ok(det)
}

/// The matrix with the least entries that has these images, whose primes must ascend.
pub(crate) fn combine_images(images: &[(Nmod, Grid<u64>)]) -> Result<Grid<Fmpz>> {
    let (rows, cols) = images[0].1.shape();
    let fits = |(prime, grid): &(Nmod, Grid<u64>)| prime.is_prime() && grid.shape() == (rows, cols);
    assert!(images.iter().all(fits) && images.is_sorted_by(|a, b| a.0.n() < b.0.n()));
    let views = images
        .iter()
        .map(|(prime, grid)| View::new(prime, grid).map(|view| [view.0]));
    let mut views = views.collect::<Result<Vec<_>>>()?;
    let (mut out, count) = (Owned::zero(&FmpzMat, rows, cols)?, images.len());
    // SAFETY: there is at least one image, all have the shape of the output and are only read, and
    // their moduli are distinct primes. The output is no larger than they are.
    unsafe { sys::fmpz_mat_multi_CRT_ui(out.as_mut_ptr(), views.as_mut_ptr(), count as _, 1) };
    out.into_grid()
}
