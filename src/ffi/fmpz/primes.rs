//! Primality and factoring.

use std::collections::BTreeMap;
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
        if self.is_negative() || Factored::by_trial(self, 0).powers().next().is_some() {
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

    /// The proven prime factors of the magnitude, in ascending order, with their exponents.
    pub(crate) fn factor(&self) -> Result<Vec<(Self, u64)>> {
        if self.is_zero() {
            return Err(Error::invalid("zero has no factorization"));
        }
        let mut powers = BTreeMap::new();
        let mut record = |p: &Self, e: u64| *powers.entry(p.clone()).or_insert(0) += e;
        let (mut rest, mut multiplicity, mut tried) = (self.abs(), 1, 0);
        // Where FLINT's general routine could abort, peel off what is easy until it cannot.
        while let Err(obstacle) = rest.check_factorable() {
            let found = Factored::by_trial(&rest, tried);
            tried += TRIAL_BATCH;
            for (p, e) in found.powers() {
                rest = rest.divexact(&p.pow(e)?)?;
                record(p, e * multiplicity);
            }
            if found.powers().next().is_some() {
                continue;
            }
            if let Some((root, exponent)) = rest.perfect_power() {
                (rest, multiplicity) = (root, multiplicity * exponent);
            } else if rest.check_provable().is_ok() && rest.is_prime()? {
                record(&rest, multiplicity);
                rest = Self::ONE;
            } else {
                return Err(obstacle);
            }
        }
        let mut found = Factored::new();
        // SAFETY: the integer is positive, and passed `check_factorable`.
        unsafe { sys::fmpz_factor(&raw mut found.0, rest.as_ptr()) };
        for (p, e) in found.powers() {
            record(p, e * multiplicity);
        }
        Ok(powers.into_iter().collect())
    }

    /// Whether FLINT can prove any factor prime, and has the file that its sieve needs.
    fn check_factorable(&self) -> Result<()> {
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

    /// The factors of `n` among one batch of primes, after the first `skipped`.
    fn by_trial(n: &Fmpz, skipped: u64) -> Self {
        assert!(n.bits() > 64, "FLINT factors a word whole");
        let mut found = Self::new();
        // SAFETY: total for a non-zero integer.
        unsafe { sys::fmpz_factor_trial_range(&raw mut found.0, n.as_ptr(), skipped, TRIAL_BATCH) };
        found
    }

    fn powers(&self) -> impl Iterator<Item = (&Fmpz, u64)> {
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
        primes.iter().zip(exponents.iter().copied())
    }
}

impl Drop for Factored {
    fn drop(&mut self) {
        // SAFETY: the list is initialised, and is not used again.
        unsafe { sys::fmpz_factor_clear(&raw mut self.0) };
    }
}
