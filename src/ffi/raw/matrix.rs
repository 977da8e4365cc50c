//! Matrices in FLINT's form.

use std::fmt;
use std::marker::PhantomData;

use super::sealed::Sealed;
use super::{AsRaw, AsRawMut, sys};
use crate::Matrix;
use crate::error::OrPanic;
use crate::ffi::matrix::integer::FmpzMat;
use crate::ffi::matrix::rational::FmpqMat;
use crate::ffi::matrix::{Layout, Owned, View};
use crate::grid::Grid;
use crate::native::{BigModular, RationalField, WordModular};
use crate::ring::IntegerRing;

/// A matrix that FLINT has a type for. See the [contract](super#the-contract).
///
/// Each method gives a guard, and its pointer is valid while the guard lives and stays in place.
/// A guard that is made among the arguments of a call lives long enough.
///
/// ```
/// use flintwork::prelude::*;
/// use flintwork::raw::{AsRaw, AsRawMut, RawMatrix, sys};
///
/// let (a, b) = (matrix![ZZ; [1, 2]], matrix![ZZ; [1], [10]]);
/// let mut product = matrix_space(&ZZ, 2, 2).zero();
/// // SAFETY: the output has the shape of the Kronecker product.
/// unsafe {
///     sys::fmpz_mat_kronecker_product(
///         product.raw_mut().as_raw_mut(),
///         a.raw_ref().as_raw(),
///         b.raw_ref().as_raw(),
///     );
/// }
/// assert_eq!(product, matrix![ZZ; [1, 2], [10, 20]]);
/// ```
pub trait RawMatrix: Sealed {
    /// FLINT's type.
    type Raw;

    /// The matrix for FLINT to read, without a copy.
    fn raw_ref(&self) -> MatrixRef<'_, Self::Raw>;

    /// A copy for FLINT to write, which replaces the matrix when the guard is dropped.
    ///
    /// # Panics
    ///
    /// If the copy is past the size limit.
    fn raw_mut(&mut self) -> MatrixMut<'_, Self::Raw>;
}

/// The guard of [`RawMatrix::raw_ref`].
#[must_use]
pub struct MatrixRef<'a, Raw>(Raw, PhantomData<&'a ()>);

/// The guard of [`RawMatrix::raw_mut`].
#[must_use]
pub struct MatrixMut<'a, Raw>(Box<dyn Loan<Raw> + 'a>);

trait Loan<Raw> {
    fn as_ptr(&self) -> *const Raw;
    fn as_mut_ptr(&mut self) -> *mut Raw;
}

struct Copied<'a, L: Layout> {
    copy: Owned<L>,
    original: &'a mut Grid<L::Entry>,
}

impl<L: Layout> Loan<L::Raw> for Copied<'_, L> {
    fn as_ptr(&self) -> *const L::Raw {
        self.copy.as_ptr()
    }

    fn as_mut_ptr(&mut self) -> *mut L::Raw {
        self.copy.as_mut_ptr()
    }
}

impl<L: Layout> Drop for Copied<'_, L> {
    fn drop(&mut self) {
        (self.original.entries_mut()).swap_with_slice(&mut self.copy.take_entries());
    }
}

impl<Raw> Sealed for MatrixRef<'_, Raw> {}
impl<Raw> Sealed for MatrixMut<'_, Raw> {}

impl<Raw> AsRaw for MatrixRef<'_, Raw> {
    type Raw = Raw;

    fn as_raw(&self) -> *const Raw {
        &raw const self.0
    }
}

impl<Raw> AsRaw for MatrixMut<'_, Raw> {
    type Raw = Raw;

    fn as_raw(&self) -> *const Raw {
        self.0.as_ptr()
    }
}

impl<Raw> AsRawMut for MatrixMut<'_, Raw> {
    fn as_raw_mut(&mut self) -> *mut Raw {
        self.0.as_mut_ptr()
    }
}

impl<Raw> fmt::Debug for MatrixRef<'_, Raw> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("MatrixRef")
    }
}

impl<Raw> fmt::Debug for MatrixMut<'_, Raw> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("MatrixMut")
    }
}

macro_rules! raw_matrices {
    ($([$($generics:tt)*] $base:ty => $raw:ident, |$ring:pat_param| $layout:expr;)*) => {$(
        impl<$($generics)*> Sealed for Matrix<$base> {}

        impl<$($generics)*> RawMatrix for Matrix<$base> {
            type Raw = sys::$raw;

            fn raw_ref(&self) -> MatrixRef<'_, sys::$raw> {
                let $ring = self.base_ring();
                MatrixRef(View::new($layout, self.grid()).or_panic().into_raw(), PhantomData)
            }

            fn raw_mut(&mut self) -> MatrixMut<'_, sys::$raw> {
                let $ring = self.base_ring();
                let copy = Owned::copy($layout, self.grid()).or_panic();
                MatrixMut(Box::new(Copied { copy, original: self.grid_mut() }))
            }
        }
    )*};
}

raw_matrices! {
    [] IntegerRing => fmpz_mat_struct, |_| &FmpzMat;
    [] RationalField => fmpq_mat_struct, |_| &FmpqMat;
    [const PRIME: bool] WordModular<PRIME> => nmod_mat_struct, |ring| &ring.nmod();
    [const PRIME: bool] BigModular<PRIME> => fmpz_mat_struct, |ring| ring.context();
}
