//! Bit operations, in two's complement with an endless sign.

use super::{Binary, Fmpz, sys};
use crate::error::Result;
use crate::limits;

/// The operations on each pair of bits.
#[derive(Clone, Copy)]
pub(crate) enum Logic {
    And,
    Or,
    Xor,
}

impl Fmpz {
    #[inline]
    pub(crate) fn logic(&self, op: Logic, other: &Self) -> Self {
        let (small, large): (fn(i64, i64) -> i64, Binary) = match op {
            Logic::And => (|a, b| a & b, sys::fmpz_and),
            Logic::Or => (|a, b| a | b, sys::fmpz_or),
            Logic::Xor => (|a, b| a ^ b, sys::fmpz_xor),
        };
        match (self.small(), other.small()) {
            (Some(a), Some(b)) => Self::from_i64(small(a, b)),
            // SAFETY: total.
            _ => unsafe { Self::from_binary(large, self, other) },
        }
    }

    #[inline]
    pub(crate) fn shl(&self, count: u64) -> Result<Self> {
        match self.small() {
            Some(0) => return Ok(Self::ZERO),
            Some(n) if count <= 64 => return Ok(Self::from_i128(i128::from(n) << count)),
            _ => limits::check_bits(self.bits() as f64 + count as f64)?,
        }
        let mut out = Self::ZERO;
        // SAFETY: the result is within the size limit, so its limb count fits an `int`.
        unsafe { sys::fmpz_mul_2exp(out.as_mut_ptr(), self.as_ptr(), count) };
        Ok(out)
    }

    /// Rounds down.
    #[inline]
    pub(crate) fn shr(&self, count: u64) -> Self {
        if let Some(n) = self.small() {
            return Self(n >> count.min(63));
        }
        let (mut out, count) = (Self::ZERO, count.min(self.bits()));
        // SAFETY: total.
        unsafe { sys::fmpz_fdiv_q_2exp(out.as_mut_ptr(), self.as_ptr(), count) };
        out
    }

    #[inline]
    pub(crate) fn bit(&self, index: u64) -> bool {
        match self.small() {
            Some(n) => n >> index.min(63) & 1 == 1,
            // SAFETY: total; all bits past the magnitude are equal.
            None => unsafe { sys::fmpz_tstbit(self.as_ptr(), index.min(self.bits())) != 0 },
        }
    }

    pub(crate) fn set_bit(&mut self, index: u64, value: bool) -> Result<()> {
        if self.bit(index) == value {
            return Ok(());
        }
        limits::check_bits(index as f64)?;
        if self.small().is_none() {
            // SAFETY: the result is within the size limit.
            unsafe { sys::fmpz_combit(self.as_mut_ptr(), index) };
        } else if value {
            // On a small negative value FLINT ignores high bits, and can leave -2^62 in the word.
            self.add_assign(&Self::ONE.shl(index)?);
        } else {
            self.sub_assign(&Self::ONE.shl(index)?);
        }
        Ok(())
    }
}
