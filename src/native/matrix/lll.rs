//! Lattice reduction.

use crate::construction::matrix::Matrix;
use crate::error::Result;
use crate::ffi::matrix::integer;
use crate::ring::IntegerRing;

/// How far LLL reduces a basis. The default is `delta = 0.99` and `eta = 0.51`.
///
/// ```
/// use flintwork::{LllParameters, prelude::*};
///
/// let basis = matrix![ZZ; [1, 0], [1000, 1]];
/// assert!(basis.lll_using(LllParameters::new(0.75, 0.51)?)?.is_one());
/// assert!(LllParameters::new(1.5, 0.51).is_err());
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LllParameters {
    delta: f64,
    eta: f64,
}

impl LllParameters {
    /// The factor `delta` of the Lovász condition, and the bound `eta` on the Gram-Schmidt
    /// coefficients.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`](crate::Error::InvalidArgument) unless `1/4 < delta < 1` and
    /// `1/2 < eta < sqrt(delta)`.
    pub fn new(delta: f64, eta: f64) -> Result<Self> {
        integer::check_lll_parameters(delta, eta)?;
        Ok(Self { delta, eta })
    }

    /// The factor of the Lovász condition.
    pub fn delta(self) -> f64 {
        self.delta
    }

    /// The bound on the Gram-Schmidt coefficients.
    pub fn eta(self) -> f64 {
        self.eta
    }
}

impl Default for LllParameters {
    fn default() -> Self {
        Self {
            delta: 0.99,
            eta: 0.51,
        }
    }
}

impl Matrix<IntegerRing> {
    /// An LLL-reduced basis of the lattice that the rows span. Dependent rows become zero rows,
    /// which come first. FLINT does the work, also for a generic matrix.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`](crate::Error::TooLarge).
    pub fn lll(&self) -> Result<Self> {
        self.lll_using(LllParameters::default())
    }

    /// `(L, U)`, where `L = U*self` is [`lll`](Matrix::lll) and `U` is unimodular.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`](crate::Error::TooLarge).
    pub fn lll_with_transform(&self) -> Result<(Self, Self)> {
        self.lll_with_transform_using(LllParameters::default())
    }

    /// [`lll`](Matrix::lll) with other parameters.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`](crate::Error::TooLarge).
    pub fn lll_using(&self, parameters: LllParameters) -> Result<Self> {
        let (basis, _) = integer::lll(self.grid(), parameters.delta, parameters.eta, false)?;
        Ok(self.sibling(basis))
    }

    /// [`lll_with_transform`](Matrix::lll_with_transform) with other parameters.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`](crate::Error::TooLarge).
    #[expect(clippy::missing_panics_doc, reason = "the transform is there")]
    pub fn lll_with_transform_using(&self, parameters: LllParameters) -> Result<(Self, Self)> {
        let (basis, u) = integer::lll(self.grid(), parameters.delta, parameters.eta, true)?;
        let u = u.expect("the transform was asked for");
        Ok((self.sibling(basis), self.sibling(u)))
    }
}
