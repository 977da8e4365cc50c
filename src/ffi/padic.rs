//! FLINT's p-adic routines, on integers modulo a power of the prime.
//!
//! FLINT's own `padic_t` treats its inputs as exact, so precision is the caller's business.

use super::fmpz::Fmpz;
use super::sys;
use crate::error::{Error, Result};
use crate::limits;

/// A proven prime, and the most digits that are ever asked for.
pub(crate) struct PadicContext {
    prime: Fmpz,
    max_digits: u64,
    /// `prime^max_digits`, which most results are reduced by.
    full_power: Fmpz,
}

type OnUnit = unsafe extern "C" fn(*mut sys::fmpz, *const sys::fmpz, *const sys::fmpz, i64);
type OnSmall = unsafe extern "C" fn(*mut sys::fmpz, *const sys::fmpz, i64, *const sys::fmpz, i64);

impl PadicContext {
    pub(crate) fn new(prime: &Fmpz, max_digits: u64) -> Result<Self> {
        if max_digits == 0 {
            return Err(Error::invalid("the precision must be at least 1 digit"));
        }
        // Newton's iterations hold products of three values.
        limits::check_bits(3.0 * prime.height() * max_digits as f64)?;
        if !prime.is_prime()? {
            return Err(Error::invalid(format!("{prime} is not prime")));
        }
        Ok(Self {
            prime: prime.clone(),
            max_digits,
            full_power: prime.pow(max_digits)?,
        })
    }

    pub(crate) fn is_dyadic(&self) -> bool {
        self.prime.small() == Some(2)
    }

    #[track_caller]
    fn checked_digits(&self, digits: u64) -> i64 {
        assert!(digits <= self.max_digits, "more digits than the field has");
        digits as i64
    }

    /// `p^digits`.
    pub(crate) fn power(&self, digits: u64) -> Fmpz {
        self.checked_digits(digits);
        let mut out = Fmpz::ZERO;
        // SAFETY: the result is no larger than `full_power`.
        unsafe { sys::fmpz_pow_ui(out.as_mut_ptr(), self.prime.as_ptr(), digits) };
        out
    }

    /// The residue of `n` from 0 to `p^digits - 1`.
    pub(crate) fn reduce(&self, n: &Fmpz, digits: u64) -> Fmpz {
        if digits == self.max_digits {
            n.modulo(&self.full_power)
        } else {
            n.modulo(&self.power(digits))
        }
        .expect("a prime power is not zero")
    }

    /// `(v, u)` with `n = u*p^v` and `u` prime to p, or `None` for zero.
    pub(crate) fn split(&self, n: &Fmpz) -> Option<(u64, Fmpz)> {
        if n.is_zero() {
            return None;
        }
        let mut unit = Fmpz::ZERO;
        // SAFETY: the factor is above 1.
        let count = unsafe { sys::fmpz_remove(unit.as_mut_ptr(), n.as_ptr(), self.prime.as_ptr()) };
        Some((count as u64, unit))
    }

    /// The number of digits, once it is clear that `unit` is one and has some.
    #[track_caller]
    fn checked_unit(&self, unit: &Fmpz, digits: u64) -> i64 {
        let is_unit = digits > 0 && !self.reduce(unit, 1).is_zero();
        assert!(is_unit, "not a {}-adic unit", self.prime);
        self.checked_digits(digits)
    }

    fn on_unit(&self, call: OnUnit, unit: &Fmpz, digits: u64) -> Fmpz {
        let (n, mut out) = (self.checked_unit(unit, digits), Fmpz::ZERO);
        // SAFETY: both callers' routines take a unit, a prime and a positive precision.
        unsafe { call(out.as_mut_ptr(), unit.as_ptr(), self.prime.as_ptr(), n) };
        out
    }

    pub(crate) fn inv(&self, unit: &Fmpz, digits: u64) -> Fmpz {
        self.on_unit(sys::_padic_inv, unit, digits)
    }

    pub(crate) fn teichmuller(&self, unit: &Fmpz, digits: u64) -> Fmpz {
        self.on_unit(sys::_padic_teichmuller, unit, digits)
    }

    /// A root modulo `p^digits`. For p = 2 there is one only if the unit is 1 modulo 8.
    pub(crate) fn sqrt(&self, unit: &Fmpz, digits: u64) -> Option<Fmpz> {
        let (n, mut out) = (self.checked_unit(unit, digits), Fmpz::ZERO);
        // SAFETY: a unit, a positive precision, and a proven prime, modulo which roots are true.
        let found =
            unsafe { sys::_padic_sqrt(out.as_mut_ptr(), unit.as_ptr(), self.prime.as_ptr(), n) };
        (found != 0).then_some(out)
    }

    /// The least valuation at which the exponential converges.
    pub(crate) fn exp_threshold(&self) -> u64 {
        1 + u64::from(self.is_dyadic())
    }

    fn on_small(&self, call: OnSmall, n: &Fmpz, valuation: u64, digits: u64) -> Fmpz {
        assert!((self.exp_threshold()..digits).contains(&valuation));
        let (v, precision) = (valuation as i64, self.checked_digits(digits));
        let mut out = Fmpz::ZERO;
        // SAFETY: both callers' series converge at this valuation, which is below the precision,
        // and is the true one of the number that they sum at.
        unsafe {
            call(
                out.as_mut_ptr(),
                n.as_ptr(),
                v,
                self.prime.as_ptr(),
                precision,
            )
        };
        self.reduce(&out, digits)
    }

    /// `exp(n)` modulo `p^digits`, for a multiple of `p^exp_threshold`.
    pub(crate) fn exp(&self, n: &Fmpz, digits: u64) -> Fmpz {
        match self.split(&self.reduce(n, digits)) {
            Some((valuation, unit)) => self.on_small(sys::_padic_exp, &unit, valuation, digits),
            None => Fmpz::ONE,
        }
    }

    /// `log(n)` modulo `p^digits`, for `n` that is 1 modulo `p^exp_threshold`.
    pub(crate) fn log(&self, n: &Fmpz, digits: u64) -> Fmpz {
        let distance = self.reduce(&Fmpz::ONE.sub(n), digits);
        match self.split(&distance) {
            Some((valuation, _)) => self.on_small(sys::_padic_log, &distance, valuation, digits),
            None => Fmpz::ZERO,
        }
    }
}
