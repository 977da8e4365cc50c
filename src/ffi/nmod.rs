//! Arithmetic modulo a word, inlined in Rust on FLINT's precomputed inverse.

use std::hint::select_unpredictable;

use super::fmpz::Fmpz;
use super::{runtime, sys};
use crate::error::{Error, Result};

/// A modulus of at least 1, and whether it is prime.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Nmod {
    n: u64,
    /// `floor((2^128 - 1)/(n << norm)) - 2^64`.
    ninv: u64,
    norm: u32,
    /// 1 or 0. A `bool` would leave padding, and copies of elements would stall on partial words.
    prime: u32,
}

impl Nmod {
    pub(crate) fn new(n: u64) -> Result<Self> {
        if n == 0 {
            return Err(Error::invalid("the modulus must be at least 1"));
        }
        let norm = n.leading_zeros();
        let ninv = (u128::MAX / u128::from(n << norm)) as u64;
        Ok(Self {
            n,
            ninv,
            norm,
            prime: is_prime(n).into(),
        })
    }

    #[inline(always)]
    pub(crate) fn n(self) -> u64 {
        self.n
    }

    #[inline(always)]
    pub(crate) fn is_prime(self) -> bool {
        self.prime != 0
    }

    #[inline]
    pub(super) fn raw(self) -> sys::nmod_t {
        sys::nmod_t {
            n: self.n,
            ninv: self.ninv,
            norm: self.norm.into(),
        }
    }

    // The arithmetic takes reduced operands. It is plain Rust, so others only give a wrong number.

    #[inline(always)]
    pub(crate) fn add(self, a: u64, b: u64) -> u64 {
        self.sub(a, self.n.wrapping_sub(b))
    }

    #[inline(always)]
    pub(crate) fn sub(self, a: u64, b: u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(b);
        select_unpredictable(borrow, difference.wrapping_add(self.n), difference)
    }

    #[inline(always)]
    pub(crate) fn neg(self, a: u64) -> u64 {
        self.sub(0, a)
    }

    #[inline(always)]
    pub(crate) fn mul(self, a: u64, b: u64) -> u64 {
        self.reduce_shifted(u128::from(a) * u128::from(b << self.norm))
    }

    /// Moller and Granlund's division by an invariant word: `x >> norm` modulo `n`, for `x` with a
    /// high word below `n << norm`.
    #[inline(always)]
    fn reduce_shifted(self, x: u128) -> u64 {
        let divisor = self.n << self.norm;
        let estimate = (u128::from(self.ninv) * (x >> 64)).wrapping_add(x);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let r = (x as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        let r = select_unpredictable(r > estimate as u64, r.wrapping_add(divisor), r);
        if r >= divisor {
            // Rare, and as a branch it stays out of a chain of dependent products.
            std::hint::cold_path();
            return (r - divisor) >> self.norm;
        }
        r >> self.norm
    }

    /// `high*2^64 + low` modulo `n`, for a reduced `high`.
    #[inline(always)]
    pub(crate) fn reduce_pair(self, high: u64, low: u64) -> u64 {
        self.reduce_shifted((u128::from(high) << 64 | u128::from(low)) << self.norm)
    }

    #[inline(always)]
    pub(crate) fn reduce(self, a: u64) -> u64 {
        if a < self.n {
            a
        } else {
            self.reduce_pair(0, a)
        }
    }

    #[inline]
    pub(crate) fn reduce_integer(self, a: &Fmpz) -> u64 {
        match a.small() {
            Some(a @ 0..) => self.reduce(a as u64),
            Some(a) => self.neg(self.reduce(a.unsigned_abs())),
            // SAFETY: the modulus is not zero, and its inverse is the one that FLINT computes.
            None => unsafe { sys::fmpz_get_nmod(a.as_ptr(), self.raw()) },
        }
    }

    /// The sum of the products, added up in three words and reduced once.
    #[inline]
    pub(crate) fn dot(self, pairs: impl Iterator<Item = (u64, u64)>) -> u64 {
        let (sum, carries) = pairs.fold((0u128, 0u64), |(sum, carries), (a, b)| {
            let (sum, carry) = sum.overflowing_add(u128::from(a) * u128::from(b));
            (sum, carries + u64::from(carry))
        });
        let mut high = (sum >> 64) as u64;
        if carries != 0 || high >= self.n {
            high = self.reduce_pair(self.reduce(carries), high);
        }
        self.reduce_pair(high, sum as u64)
    }

    pub(crate) fn pow(self, mut base: u64, mut exponent: u64) -> u64 {
        let mut power = self.reduce(1);
        while exponent != 0 {
            if exponent & 1 == 1 {
                power = self.mul(power, base);
            }
            base = self.mul(base, base);
            exponent >>= 1;
        }
        power
    }

    /// `(g, s)` with `g = gcd(a, n)` and `s*a = g` modulo `n`.
    pub(crate) fn gcdinv(self, a: u64) -> (u64, u64) {
        let mut s = 0;
        // SAFETY: needs only that its first number is below the second.
        let g = unsafe { sys::n_gcdinv(&raw mut s, self.reduce(a), self.n) };
        (g, self.reduce(s))
    }

    pub(crate) fn inv(self, a: u64) -> Option<u64> {
        let (g, s) = self.gcdinv(a);
        (g == 1).then_some(s)
    }
}

impl PartialEq for Nmod {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.n == other.n
    }
}

impl Eq for Nmod {}

impl std::hash::Hash for Nmod {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.n.hash(state);
    }
}

/// Proven for every word.
pub(crate) fn is_prime(n: u64) -> bool {
    runtime::enter();
    // SAFETY: total.
    unsafe { sys::n_is_prime(n) != 0 }
}
