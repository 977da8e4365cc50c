//! Ring arithmetic. Operands and products below 2^60 never leave Rust.

use std::mem;

use super::{Binary, Fmpz, sys};
use crate::error::{OrPanic, Result};
use crate::limits;

/// Whether the word is a small value of at most 60 bits, so that sums of two are small as well.
/// One test with one constant then serves a whole loop; FLINT takes the few small values above.
#[inline(always)]
fn is_short(word: i64) -> bool {
    word.wrapping_add(1 << 60) >> 61 == 0
}

#[inline(always)]
fn small_sum(a: &Fmpz, b: &Fmpz) -> Option<i64> {
    (is_short(a.0) && is_short(b.0)).then(|| a.0 + b.0)
}

#[inline(always)]
fn small_difference(a: &Fmpz, b: &Fmpz) -> Option<i64> {
    (is_short(a.0) && is_short(b.0)).then(|| a.0 - b.0)
}

/// The word of a large value is itself past the small range, so its product is small only if the
/// other factor is zero, and then it is right. That spares testing the operands.
#[inline(always)]
fn small_product(a: &Fmpz, b: &Fmpz) -> Option<i64> {
    let (product, overflow) = a.0.overflowing_mul(b.0);
    if overflow || !is_short(product) {
        std::hint::cold_path();
        return None;
    }
    Some(product)
}

/// The operations that FLINT performs for any operands within the size limit, aliased or not.
#[derive(Clone, Copy)]
enum Total {
    Add,
    Sub,
    Mul,
    AddMul,
    SubMul,
}

impl Total {
    #[inline(always)]
    fn checked_call(self, a: &Fmpz, b: &Fmpz) -> Binary {
        if !matches!(self, Self::Add | Self::Sub) {
            a.check_product(b).or_panic();
        }
        match self {
            Self::Add => sys::fmpz_add,
            Self::Sub => sys::fmpz_sub,
            Self::Mul => sys::fmpz_mul,
            Self::AddMul => sys::fmpz_addmul,
            Self::SubMul => sys::fmpz_submul,
        }
    }

    // The output moves in and out by value, so that the caller can keep it in a register.
    #[cold]
    #[inline(never)]
    fn write(self, mut out: Fmpz, a: &Fmpz, b: &Fmpz) -> Fmpz {
        let call = self.checked_call(a, b);
        // SAFETY: the operation is total, and a product is within the size limit.
        unsafe { call(out.as_mut_ptr(), a.as_ptr(), b.as_ptr()) };
        out
    }

    #[cold]
    #[inline(never)]
    fn update(self, mut a: Fmpz, b: &Fmpz) -> Fmpz {
        let call = self.checked_call(&a, b);
        let out = a.as_mut_ptr();
        // SAFETY: as in `write`; the output may be an input.
        unsafe { call(out, out, b.as_ptr()) };
        a
    }
}

impl Fmpz {
    #[inline(always)]
    fn set_or(&mut self, small: Option<i64>, op: Total, a: &Self, b: &Self) {
        *self = match small {
            Some(n) => Self(n),
            None => op.write(mem::take(self), a, b),
        };
    }

    /// `small` must be `None` unless `self` is small, as the old word is not released.
    #[inline(always)]
    fn update_or(&mut self, small: Option<i64>, op: Total, b: &Self) {
        match small {
            Some(n) => self.0 = n,
            None => *self = op.update(mem::take(self), b),
        }
    }

    #[inline(always)]
    pub(crate) fn set_add(&mut self, a: &Self, b: &Self) {
        self.set_or(small_sum(a, b), Total::Add, a, b);
    }

    #[inline(always)]
    pub(crate) fn set_sub(&mut self, a: &Self, b: &Self) {
        self.set_or(small_difference(a, b), Total::Sub, a, b);
    }

    #[inline(always)]
    pub(crate) fn set_mul(&mut self, a: &Self, b: &Self) {
        self.set_or(small_product(a, b), Total::Mul, a, b);
    }

    #[inline(always)]
    pub(crate) fn add(&self, b: &Self) -> Self {
        small_sum(self, b).map_or_else(|| Total::Add.write(Self::ZERO, self, b), Self)
    }

    #[inline(always)]
    pub(crate) fn sub(&self, b: &Self) -> Self {
        small_difference(self, b).map_or_else(|| Total::Sub.write(Self::ZERO, self, b), Self)
    }

    #[inline(always)]
    pub(crate) fn mul(&self, b: &Self) -> Self {
        small_product(self, b).map_or_else(|| Total::Mul.write(Self::ZERO, self, b), Self)
    }

    #[inline(always)]
    pub(crate) fn try_mul(&self, b: &Self) -> Result<Self> {
        if let Some(n) = small_product(self, b) {
            return Ok(Self(n));
        }
        self.check_large_product(b)?;
        Ok(Total::Mul.write(Self::ZERO, self, b))
    }

    #[inline(always)]
    pub(crate) fn add_assign(&mut self, b: &Self) {
        self.update_or(small_sum(self, b), Total::Add, b);
    }

    #[inline(always)]
    pub(crate) fn sub_assign(&mut self, b: &Self) {
        self.update_or(small_difference(self, b), Total::Sub, b);
    }

    #[inline(always)]
    pub(crate) fn mul_assign(&mut self, b: &Self) {
        self.update_or(self.small().and(small_product(self, b)), Total::Mul, b);
    }

    #[inline(always)]
    pub(crate) fn addmul(&mut self, a: &Self, b: &Self) {
        match small_product(a, b).and_then(|product| small_sum(self, &Self(product))) {
            Some(n) => self.0 = n,
            None => *self = Total::AddMul.write(mem::take(self), a, b),
        }
    }

    #[inline(always)]
    pub(crate) fn submul(&mut self, a: &Self, b: &Self) {
        match small_product(a, b).and_then(|product| small_difference(self, &Self(product))) {
            Some(n) => self.0 = n,
            None => *self = Total::SubMul.write(mem::take(self), a, b),
        }
    }

    /// The sum of the products, with those of small values added up in two words.
    #[inline]
    pub(crate) fn dot<'a>(pairs: impl Iterator<Item = (&'a Self, &'a Self)>) -> Self {
        let (mut small, mut large) = (0i128, Self::ZERO);
        for (a, b) in pairs {
            // `Option::zip` would be a call unless the build optimises across its units.
            let sum = match (a.small(), b.small()) {
                (Some(a), Some(b)) => small.checked_add(i128::from(a) * i128::from(b)),
                _ => None,
            };
            match sum {
                Some(sum) => small = sum,
                None => large.addmul(a, b),
            }
        }
        large.add_assign(&Self::from_i128(small));
        large
    }

    #[inline]
    pub(crate) fn neg_assign(&mut self) {
        match self.small() {
            Some(n) => self.0 = -n,
            None => {
                let out = self.as_mut_ptr();
                // SAFETY: negates any integer, in place too.
                unsafe { sys::fmpz_neg(out, out) };
            }
        }
    }

    #[inline]
    pub(crate) fn neg(&self) -> Self {
        let mut out = self.clone();
        out.neg_assign();
        out
    }

    #[inline]
    pub(crate) fn abs(&self) -> Self {
        if self.is_negative() {
            self.neg()
        } else {
            self.clone()
        }
    }

    #[inline(always)]
    pub(crate) fn check_product(&self, b: &Self) -> Result<()> {
        match small_product(self, b) {
            Some(_) => Ok(()),
            None => self.check_large_product(b),
        }
    }

    // Out of line, so that a loop over small values stays short and keeps its registers.
    #[cold]
    #[inline(never)]
    fn check_large_product(&self, b: &Self) -> Result<()> {
        // Below the smallest limit that can be set, which spares most calls the estimate.
        const ALWAYS_FITS: u32 = 64;
        let limbs = |n: &Self| n.large().map_or(1, |z| z.size.unsigned_abs());
        if limbs(self) <= ALWAYS_FITS && limbs(b) <= ALWAYS_FITS {
            return Ok(());
        }
        limits::check_bytes(8.0 * (f64::from(limbs(self)) + f64::from(limbs(b))))
    }

    pub(crate) fn pow(&self, exponent: u64) -> Result<Self> {
        limits::check_bits(self.height() * exponent as f64)?;
        if exponent > 2 && self.bits() <= 1 {
            // FLINT's size estimate is not reliable for huge exponents.
            return self.pow(2 - exponent % 2);
        }
        let mut out = Self::ZERO;
        // SAFETY: the result is within the size limit, so FLINT's own estimate does not wrap.
        unsafe { sys::fmpz_pow_ui(out.as_mut_ptr(), self.as_ptr(), exponent) };
        Ok(out)
    }
}
