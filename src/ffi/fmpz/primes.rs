//! Primality and factoring.

use std::mem::MaybeUninit;
use std::slice;

use super::{Fmpz, sys};
use crate::error::{Error, Result};
use crate::ffi::runtime;
use crate::limits;

/// How many primes one round of trial division tries.
const TRIAL_BATCH: u64 = 1000;
/// FLINT's probable-prime test first lists as many primes as the integer has bits, which for a
/// huge one exhausts memory.
const LONGEST_SIEVED: u64 = 1 << 13;

impl Fmpz {
    /// The Baillie-PSW test, which is a proof below 2^64.
    pub(crate) fn is_probable_prime(&self) -> bool {
        runtime::enter();
        if self.bits() <= LONGEST_SIEVED {
            // SAFETY: its table of primes is small.
            return unsafe { sys::fmpz_is_probabprime(self.as_ptr()) != 0 };
        }
        if self.is_negative() || !self.trial_factors(0).is_empty() {
            return false;
        }
        // SAFETY: the integer is positive and odd.
        unsafe { sys::fmpz_is_probabprime_BPSW(self.as_ptr()) != 0 }
    }

    /// A proof starts by listing the primes up to `log(n)^3/100` and their inverses, in tables that
    /// FLINT rounds up to a power of two.
    pub(crate) fn check_provable(&self) -> Result<()> {
        if self.bits() <= 128 {
            return Ok(());
        }
        let bound = (self.bits() as f64 * std::f64::consts::LN_2).powi(3) / 100.0;
        limits::check_bytes(32.0 * bound / bound.ln())
            .map_err(|_| Error::TooLarge(format!("a proof of primality at {} bits", self.bits())))
    }

    pub(crate) fn is_prime(&self) -> Result<bool> {
        let probable = self.is_probable_prime();
        if !probable || self.bits() <= 64 {
            return Ok(probable);
        }
        self.check_provable()?;
        // SAFETY: the tables of the proof are within the size limit.
        Ok(unsafe { sys::fmpz_is_prime(self.as_ptr()) } == 1)
    }

    /// The smallest probable prime above `self`.
    pub(crate) fn next_probable_prime(&self) -> Self {
        let mut out = Self::ZERO;
        // SAFETY: total, as no proof is asked for.
        unsafe { sys::fmpz_nextprime(out.as_mut_ptr(), self.as_ptr(), 0) };
        out
    }

    /// The factors among one batch of primes, after `round` earlier batches.
    pub(crate) fn trial_factors(&self, round: u64) -> Vec<(Self, u64)> {
        assert!(self.bits() > 64, "FLINT factors a word whole");
        let (mut found, skipped) = (Factored::new(), round * TRIAL_BATCH);
        let out = &raw mut found.0;
        // SAFETY: total for a non-zero integer.
        unsafe { sys::fmpz_factor_trial_range(out, self.as_ptr(), skipped, TRIAL_BATCH) };
        found.powers()
    }

    /// What FLINT takes to be the prime factors of the magnitude, with their exponents.
    pub(crate) fn proposed_factors(&self) -> Result<Vec<(Self, u64)>> {
        self.check_factorable()?;
        let mut found = Factored::new();
        // SAFETY: the integer passed `check_factorable`. Zero gets no factors.
        unsafe { sys::fmpz_factor(&raw mut found.0, self.as_ptr()) };
        Ok(found.powers())
    }

    /// Whether FLINT can prove any factor prime, and has the file that its sieve needs.
    pub(crate) fn check_factorable(&self) -> Result<()> {
        self.check_provable().map_err(|_| {
            Error::TooLarge(format!("factoring a cofactor of {} bits", self.bits()))
        })?;
        if self.bits() > 64 && !can_create_sieve_file() {
            let operation = "the quadratic sieve";
            return Err(Error::unsupported(
                operation,
                &"a process that cannot write to /tmp",
            ));
        }
        Ok(())
    }
}

/// The quadratic sieve keeps its relations in this fixed place, and aborts if it cannot.
fn can_create_sieve_file() -> bool {
    let mut name = *b"/tmp/siqsXXXXXX\0";
    // SAFETY: the template is terminated and writable. Only the file just made is touched.
    unsafe {
        let file = libc::mkstemp(name.as_mut_ptr().cast());
        if file < 0 {
            return false;
        }
        let written = libc::write(file, name.as_ptr().cast(), 1) == 1;
        libc::close(file);
        libc::unlink(name.as_ptr().cast()) == 0 && written
    }
}

/// FLINT's list of prime powers.
struct Factored(sys::fmpz_factor_struct);

impl Factored {
    fn new() -> Self {
        runtime::enter();
        let mut raw = MaybeUninit::uninit();
        // SAFETY: sets every field.
        Self(unsafe {
            sys::fmpz_factor_init(raw.as_mut_ptr());
            raw.assume_init()
        })
    }

    fn powers(&self) -> Vec<(Fmpz, u64)> {
        let (primes, exponents): (&[Fmpz], &[u64]) = match self.0.num as usize {
            0 => (&[], &[]),
            // SAFETY: both arrays have `num` entries, and `Fmpz` is a transparent `fmpz`.
            len => unsafe {
                (
                    slice::from_raw_parts(self.0.p.cast(), len),
                    slice::from_raw_parts(self.0.exp, len),
                )
            },
        };
        primes
            .iter()
            .cloned()
            .zip(exponents.iter().copied())
            .collect()
    }
}

impl Drop for Factored {
    fn drop(&mut self) {
        // SAFETY: the list is initialised, and is not used again.
        unsafe { sys::fmpz_factor_clear(&raw mut self.0) };
    }
}
