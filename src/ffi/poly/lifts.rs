//! The ways between polynomials over the integers and those over Z/n and the rationals.

use super::{Backend, FlintPoly, FmpqPoly, Integers, NativePoly};
use crate::ffi::fmpz::Fmpz;
use crate::ffi::sys;

#[cold]
fn not_modular() -> ! {
    panic!("the coefficients are not residues")
}

impl NativePoly {
    /// The length of n, for a polynomial over Z/n.
    pub(crate) fn modulus_bits(&self) -> Option<u64> {
        match self {
            Self::Nmod(f) => Some(u64::from(f.raw.mod_.n.ilog2() + 1)),
            Self::FmpzMod(f) => Some(f.tag.n().bits()),
            _ => None,
        }
    }

    /// A polynomial over the integers that reduces to this one over Z/n.
    pub(crate) fn lift(&self) -> Self {
        let mut lifted = Integers.zero();
        let out = lifted.as_mut_ptr();
        // SAFETY: both calls are total.
        unsafe {
            match self {
                Self::Nmod(f) => sys::fmpz_poly_set_nmod_poly(out, f.as_ptr()),
                Self::FmpzMod(f) => sys::fmpz_mod_poly_get_fmpz_poly(out, f.as_ptr(), f.context()),
                _ => not_modular(),
            }
        }
        lifted.into_native()
    }

    /// `f` over the ring Z/n of this polynomial.
    pub(crate) fn residues_of(&self, f: &FlintPoly<Integers>) -> Self {
        match self {
            Self::Nmod(sample) => {
                let mut out = Backend::zero_like(sample);
                // SAFETY: total.
                unsafe { sys::fmpz_poly_get_nmod_poly(out.as_mut_ptr(), f.as_ptr()) };
                out.into_native()
            }
            Self::FmpzMod(sample) => {
                let (mut out, context) = (Backend::zero_like(sample), sample.context());
                // SAFETY: total, and the context is that of the output.
                unsafe { sys::fmpz_mod_poly_set_fmpz_poly(out.as_mut_ptr(), f.as_ptr(), context) };
                out.into_native()
            }
            _ => not_modular(),
        }
    }
}

impl FmpqPoly {
    pub(crate) fn ratio(numerator: &FlintPoly<Integers>, denominator: &Fmpz) -> Self {
        assert!(!denominator.is_zero());
        let mut quotient = Self::from_integers(numerator);
        let out = quotient.as_mut_ptr();
        // SAFETY: the denominator is not zero, and the output may be the input.
        unsafe { sys::fmpq_poly_scalar_div_fmpz(out, out, denominator.as_ptr()) };
        quotient
    }
}
