//! A matrix that is dense or sparse, as its file was.

use std::borrow::Cow;

use flintwork::ring::{Parent, Ring};
use flintwork::{Elem, Integer, IntegerRing, Matrix, Result, SparseMatrix, limits};

#[derive(PartialEq)]
pub(super) enum Stored<R: Ring = IntegerRing> {
    Dense(Matrix<R>),
    Sparse(SparseMatrix<R>),
}

/// Whether a dense integer matrix of this shape is within the size limit.
pub(super) fn fits_dense((rows, cols): (usize, usize)) -> bool {
    let entries = rows.max(1) as u128 * cols.max(1) as u128;
    entries * size_of::<Integer>() as u128 <= u128::from(limits::max_bytes())
}

impl<R: Ring> Stored<R> {
    pub(super) fn det(&self) -> Result<Elem<R>> {
        match self {
            Self::Dense(a) => a.det(),
            Self::Sparse(a) => a.det(),
        }
    }

    pub(super) fn rank(&self) -> Result<usize> {
        match self {
            Self::Dense(a) => a.rank(),
            Self::Sparse(a) => a.rank(),
        }
    }
}

impl Stored {
    pub(super) fn shape(&self) -> (usize, usize) {
        match self {
            Self::Dense(a) => (a.nrows(), a.ncols()),
            Self::Sparse(a) => (a.nrows(), a.ncols()),
        }
    }

    pub(super) fn to_generic(&self) -> Self {
        match self {
            Self::Dense(a) => Self::Dense(a.to_generic()),
            Self::Sparse(a) => Self::Sparse(a.to_generic()),
        }
    }

    pub(super) fn to_dense(&self) -> Result<Cow<'_, Matrix<IntegerRing>>> {
        match self {
            Self::Dense(a) => Ok(Cow::Borrowed(a)),
            Self::Sparse(a) => a.to_dense().map(Cow::Owned),
        }
    }

    /// The image in another ring.
    pub(super) fn over<R: Ring>(&self, ring: &R) -> Result<Stored<R>> {
        let image = |n: &Integer| Ok(ring.integer(n));
        match self {
            Self::Dense(a) => a.map(ring, image).map(Stored::Dense),
            Self::Sparse(a) => a.map(ring, image).map(Stored::Sparse),
        }
    }

    pub(super) fn hnf(&self) -> Result<Self> {
        match self {
            Self::Dense(a) => a.try_hnf().map(Self::Dense),
            Self::Sparse(a) => a.try_hnf().map(Self::Sparse),
        }
    }
}
