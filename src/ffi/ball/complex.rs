//! `acb`: a rectangle with a real ball for each side.

use super::{Arb, Ball, Bits};
use crate::error::Result;
use crate::ffi::fmpz::Fmpz;
use crate::ffi::{runtime, sys};
use crate::limits;

/// The bare value of a [`ComplexBall`](crate::ComplexBall).
#[derive(Clone, Debug, Default)]
#[repr(transparent)]
pub struct Acb([Arb; 2]);

// SAFETY: an `acb_struct` is two `arb_struct`s, the real part first.
unsafe impl Ball for Acb {
    const COMPLEX: bool = true;

    fn parts(&self) -> &[Arb] {
        &self.0
    }

    fn parts_mut(&mut self) -> &mut [Arb] {
        &mut self.0
    }
}

impl Acb {
    pub(crate) fn new(real: Arb, imaginary: Arb) -> Self {
        Self([real, imaginary])
    }

    fn as_ptr(&self) -> *const sys::acb_struct {
        std::ptr::from_ref(self).cast()
    }

    pub(crate) fn abs(&self, bits: Bits) -> Arb {
        // SAFETY: total, and the precision is valid.
        Arb::written(|out| unsafe { sys::acb_abs(out, self.as_ptr(), bits.0) })
    }

    pub(crate) fn arg(&self, bits: Bits) -> Arb {
        // SAFETY: total, and the precision is valid.
        Arb::written(|out| unsafe { sys::acb_arg(out, self.as_ptr(), bits.0) })
    }

    /// The roots of a polynomial, given from the constant term, in disjoint balls.
    ///
    /// # Panics
    ///
    /// If the polynomial is zero or has a repeated root, which FLINT would refine for ever.
    pub(crate) fn simple_roots(coefficients: &[Fmpz], bits: Bits) -> Result<Vec<Self>> {
        assert!(coefficients.last().is_some_and(|lead| !lead.is_zero()));
        let degree = coefficients.len() - 1;
        limits::check_bytes(degree as f64 * (size_of::<Self>() as f64 + bits.0 as f64 / 2.0))?;
        let poly = sys::fmpz_poly_struct {
            coeffs: coefficients.as_ptr().cast_mut().cast(),
            alloc: coefficients.len() as i64,
            length: coefficients.len() as i64,
        };
        let mut roots = vec![Self::default(); degree];
        runtime::enter();
        // SAFETY: the polynomial is a normalised view that is only read. It has no repeated root,
        // there is a ball for each root, and the precision is valid. The roots are finite.
        unsafe {
            assert!(sys::fmpz_poly_is_squarefree(&raw const poly) != 0);
            sys::arb_fmpz_poly_complex_roots(roots.as_mut_ptr().cast(), &raw const poly, 0, bits.0);
        }
        Ok(roots)
    }
}
