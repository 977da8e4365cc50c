//! FLINT's own normal forms of integer matrices.

use crate::construction::matrix::Matrix;
use crate::error::Result;
use crate::ffi::matrix::integer::{FmpzMat, identity};
use crate::ffi::matrix::{Owned, View};
use crate::ffi::sys;
use crate::ring::IntegerRing;

type Mat = Matrix<IntegerRing>;
type Form = unsafe extern "C" fn(*mut sys::fmpz_mat_struct, *const sys::fmpz_mat_struct);

/// # Safety
///
/// `form` must accept `a`, and write a matrix of the same shape.
unsafe fn normal_form(form: Form, a: &Mat) -> Result<Mat> {
    let mut out = Owned::zero(&FmpzMat, a.nrows(), a.ncols())?;
    if !a.grid().is_empty() {
        // SAFETY: the caller's promise.
        unsafe { form(out.as_mut_ptr(), View::new(&FmpzMat, a.grid())?.as_ptr()) };
    }
    Ok(a.sibling(out.into_grid()?))
}

/// [`Matrix::hnf`] by FLINT's `fmpz_mat_hnf` alone, for comparison.
///
/// # Errors
///
/// [`Error::TooLarge`](crate::Error::TooLarge).
///
/// # Safety
///
/// FLINT's intermediate results are not checked against the size limit, and it aborts the process
/// if they exhaust memory.
pub unsafe fn hnf(a: &Mat) -> Result<Mat> {
    // SAFETY: the caller's promise.
    unsafe { normal_form(sys::fmpz_mat_hnf, a) }
}

/// [`Matrix::snf`] by FLINT's `fmpz_mat_snf` alone, for comparison.
///
/// # Errors
///
/// [`Error::TooLarge`](crate::Error::TooLarge).
///
/// # Safety
///
/// As for [`hnf`].
pub unsafe fn snf(a: &Mat) -> Result<Mat> {
    // SAFETY: the caller's promise.
    unsafe { normal_form(sys::fmpz_mat_snf, a) }
}

/// [`Matrix::hnf_with_transform`] by FLINT's `fmpz_mat_hnf_transform` alone, for comparison.
///
/// # Errors
///
/// [`Error::TooLarge`](crate::Error::TooLarge).
///
/// # Safety
///
/// As for [`hnf`].
pub unsafe fn hnf_with_transform(a: &Mat) -> Result<(Mat, Mat)> {
    let mut h = Owned::zero(&FmpzMat, a.nrows(), a.ncols())?;
    let mut u = identity(a.nrows())?;
    if !a.grid().is_empty() {
        let input = View::new(&FmpzMat, a.grid())?;
        // SAFETY: the caller's promise; `h` has the shape of the input, and `u` is square with as
        // many rows.
        unsafe { sys::fmpz_mat_hnf_transform(h.as_mut_ptr(), u.as_mut_ptr(), input.as_ptr()) };
    }
    Ok((a.sibling(h.into_grid()?), a.sibling(u.into_grid()?)))
}
