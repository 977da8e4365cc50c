//! Powers, inverses, square roots and symbols modulo an integer.

use super::{Fmpz, sys};
use crate::error::{Error, Result};
use crate::ffi::runtime;

impl Fmpz {
    /// The inverse, with the sign of the modulus.
    pub(crate) fn invmod(&self, modulus: &Self) -> Result<Self> {
        let a = self.modulo(modulus)?;
        let mut out = Self::ZERO;
        // SAFETY: the modulus is not zero. A failure leaves some canonical integer.
        match unsafe { sys::fmpz_invmod(out.as_mut_ptr(), a.as_ptr(), modulus.as_ptr()) } {
            0 => Err(Error::NotInvertible),
            _ => out.modulo(modulus),
        }
    }

    /// The power, with the sign of the modulus.
    pub(crate) fn powmod(&self, exponent: &Self, modulus: &Self) -> Result<Self> {
        if modulus.is_negative() {
            return self.powmod(exponent, &modulus.neg())?.modulo(modulus);
        }
        if exponent.is_negative() {
            return self.invmod(modulus)?.powmod(&exponent.neg(), modulus);
        }
        let base = self.modulo(modulus)?;
        modulus.check_product(modulus)?;
        let mut out = Self::ZERO;
        // SAFETY: the modulus is positive, the exponent is not negative, and the squares are
        // within the size limit.
        unsafe {
            sys::fmpz_powm(
                out.as_mut_ptr(),
                base.as_ptr(),
                exponent.as_ptr(),
                modulus.as_ptr(),
            );
        }
        Ok(out)
    }

    /// A square root modulo `prime`. For a composite, `None` proves nothing.
    pub(crate) fn sqrtmod(&self, prime: &Self) -> Option<Self> {
        assert!(*prime > Self::ONE, "{prime} is not prime");
        let mut root = Self::ZERO;
        // SAFETY: the modulus is above 1, and the output is distinct from the inputs.
        let found = unsafe { sys::fmpz_sqrtmod(root.as_mut_ptr(), self.as_ptr(), prime.as_ptr()) };
        // FLINT reports false roots for a composite.
        let excess = root.mul(&root).sub(self).modulo(prime).ok()?;
        (found != 0 && excess.is_zero()).then_some(root)
    }

    /// The Kronecker symbol `(self/n)`.
    pub(crate) fn kronecker(&self, n: &Self) -> i32 {
        runtime::enter();
        // SAFETY: total.
        unsafe { sys::fmpz_kronecker(self.as_ptr(), n.as_ptr()) }
    }
}
