//! `fmpz_mat`, and the routines that only it has.

use std::ptr;

use super::{Layout, Owned, View, sys};
use crate::error::{Error, Result};
use crate::ffi::fmpz::Fmpz;
use crate::grid::Grid;

/// The layout of `fmpz_mat`.
#[derive(Clone, Copy)]
pub(crate) struct FmpzMat;

// SAFETY: `Fmpz` is a transparent, owned `fmpz`.
unsafe impl Layout for FmpzMat {
    type Entry = Fmpz;
    type Raw = sys::fmpz_mat_struct;

    fn raw(&self, entries: *mut Fmpz, r: sys::slong, c: sys::slong) -> Self::Raw {
        sys::fmpz_mat_struct {
            entries: entries.cast(),
            r,
            c,
            stride: c,
        }
    }

    fn entries(raw: &Self::Raw) -> *mut Fmpz {
        raw.entries.cast()
    }
}

pub(crate) fn mul(a: &Grid<Fmpz>, b: &Grid<Fmpz>) -> Result<Grid<Fmpz>> {
    a.require_fit(b, a.cols() == b.rows(), "a product")?;
    let mut out = Owned::zero(&FmpzMat, a.rows(), b.cols())?;
    let (a, b) = (View::new(&FmpzMat, a)?, View::new(&FmpzMat, b)?);
    // SAFETY: the shapes fit.
    unsafe { sys::fmpz_mat_mul(out.as_mut_ptr(), a.as_ptr(), b.as_ptr()) };
    out.into_grid()
}

pub(crate) fn det(a: &Grid<Fmpz>) -> Result<Fmpz> {
    a.require_square("the determinant")?;
    let mut det = Fmpz::ZERO;
    // SAFETY: the matrix is square.
    unsafe { sys::fmpz_mat_det(det.as_mut_ptr(), View::new(&FmpzMat, a)?.as_ptr()) };
    Ok(det)
}

pub(crate) fn rank(a: &Grid<Fmpz>) -> Result<usize> {
    // SAFETY: total.
    Ok(unsafe { sys::fmpz_mat_rank(View::new(&FmpzMat, a)?.as_ptr()) } as usize)
}

fn identity(n: usize) -> Result<Owned<FmpzMat>> {
    Owned::from_fn(&FmpzMat, n, n, |index| {
        Fmpz::from_i64((index % (n + 1) == 0).into())
    })
}

pub(crate) fn hnf_classical(a: &Grid<Fmpz>) -> Result<Grid<Fmpz>> {
    let mut h = Owned::zero(&FmpzMat, a.rows(), a.cols())?;
    if !a.is_empty() {
        // SAFETY: the output has the shape of the input.
        unsafe { sys::fmpz_mat_hnf_classical(h.as_mut_ptr(), View::new(&FmpzMat, a)?.as_ptr()) };
    }
    h.into_grid()
}

pub(crate) fn hnf(a: &Grid<Fmpz>) -> Result<Grid<Fmpz>> {
    let mut h = Owned::zero(&FmpzMat, a.rows(), a.cols())?;
    if !a.is_empty() {
        // SAFETY: the output has the shape of the input.
        unsafe { sys::fmpz_mat_hnf(h.as_mut_ptr(), View::new(&FmpzMat, a)?.as_ptr()) };
    }
    h.into_grid()
}

pub(crate) fn hnf_with_transform(a: &Grid<Fmpz>) -> Result<(Grid<Fmpz>, Grid<Fmpz>)> {
    let mut h = Owned::zero(&FmpzMat, a.rows(), a.cols())?;
    let mut u = identity(a.rows())?;
    if !a.is_empty() {
        let a = View::new(&FmpzMat, a)?;
        // SAFETY: `h` has the shape of the input, and `u` is square with as many rows.
        unsafe { sys::fmpz_mat_hnf_transform(h.as_mut_ptr(), u.as_mut_ptr(), a.as_ptr()) };
    }
    Ok((h.into_grid()?, u.into_grid()?))
}

pub(crate) fn snf(a: &Grid<Fmpz>) -> Result<Grid<Fmpz>> {
    let mut s = Owned::zero(&FmpzMat, a.rows(), a.cols())?;
    if !a.is_empty() {
        // SAFETY: the output has the shape of the input.
        unsafe { sys::fmpz_mat_snf(s.as_mut_ptr(), View::new(&FmpzMat, a)?.as_ptr()) };
    }
    s.into_grid()
}

pub(crate) fn snf_with_transform(a: &Grid<Fmpz>) -> Result<(Grid<Fmpz>, Grid<Fmpz>, Grid<Fmpz>)> {
    let mut s = Owned::zero(&FmpzMat, a.rows(), a.cols())?;
    let (mut u, mut v) = (identity(a.rows())?, identity(a.cols())?);
    if !a.is_empty() {
        let a = View::new(&FmpzMat, a)?;
        // SAFETY: `s` has the shape of the input, and `u` and `v` are square to either side of it.
        unsafe {
            sys::fmpz_mat_snf_transform(s.as_mut_ptr(), u.as_mut_ptr(), v.as_mut_ptr(), a.as_ptr());
        }
    }
    Ok((s.into_grid()?, u.into_grid()?, v.into_grid()?))
}

pub(crate) fn check_lll_parameters(delta: f64, eta: f64) -> Result<()> {
    if 0.25 < delta && delta < 1.0 && 0.5 < eta && eta * eta < delta {
        return Ok(());
    }
    Err(Error::invalid(format!(
        "LLL needs 1/4 < delta < 1 and 1/2 < eta < sqrt(delta), not delta = {delta} and eta = {eta}"
    )))
}

/// The reduced rows, and the transform if it is asked for.
pub(crate) fn lll(
    a: &Grid<Fmpz>,
    delta: f64,
    eta: f64,
    transform: bool,
) -> Result<(Grid<Fmpz>, Option<Grid<Fmpz>>)> {
    check_lll_parameters(delta, eta)?;
    // FLINT keeps square tables of the rows' inner products.
    crate::limits::check_shape::<f64>(a.rows(), a.rows())?;
    let mut basis = Owned::copy(&FmpzMat, a)?;
    let mut u = transform.then(|| identity(a.rows())).transpose()?;
    if !a.is_empty() {
        let parameters = sys::fmpz_lll_struct {
            delta,
            eta,
            rt: sys::rep_type_Z_BASIS,
            gt: sys::gram_type_APPROX,
        };
        let u = u.as_mut().map_or(ptr::null_mut(), Owned::as_mut_ptr);
        // SAFETY: the basis has rows and columns, the parameters are in range, and the transform
        // is null or an identity with as many rows.
        unsafe { sys::fmpz_lll(basis.as_mut_ptr(), u, &raw const parameters) };
    }
    Ok((basis.into_grid()?, u.map(Owned::into_grid).transpose()?))
}
