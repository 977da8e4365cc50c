//! Conversions to and from machine integers, limbs and digits.

use std::ffi::{CString, c_int};

use super::{Fmpz, fits_small, sys};
use crate::error::{OrPanic, Result};
use crate::ffi::runtime;
use crate::limits;

impl Fmpz {
    #[inline(always)]
    pub(crate) fn from_i128(n: i128) -> Self {
        match i64::try_from(n) {
            Ok(word) if fits_small(word) => Self(word),
            _ => Self::from_double_word(n < 0, n.unsigned_abs()),
        }
    }

    #[inline(always)]
    pub(crate) fn from_u128(n: u128) -> Self {
        i128::try_from(n).map_or_else(|_| Self::from_double_word(false, n), Self::from_i128)
    }

    #[inline(always)]
    pub(crate) fn from_i64(n: i64) -> Self {
        Self::from_i128(n.into())
    }

    #[inline(always)]
    pub(crate) fn from_u64(n: u64) -> Self {
        Self::from_i128(n.into())
    }

    fn from_double_word(negative: bool, magnitude: u128) -> Self {
        Self::from_limbs(negative, &[magnitude as u64, (magnitude >> 64) as u64])
    }

    /// The integer with this magnitude, least significant limb first.
    pub(crate) fn from_limbs(negative: bool, limbs: &[u64]) -> Self {
        limits::check_len::<u64>(limbs.len()).or_panic();
        let mut out = Self::ZERO;
        if !limbs.is_empty() {
            // SAFETY: reads that many limbs, at least one, and drops leading zeros itself. The
            // size limit keeps the count within GMP's `int`.
            unsafe { sys::fmpz_set_ui_array(out.as_mut_ptr(), limbs.as_ptr(), limbs.len() as i64) };
        }
        if negative {
            out.neg_assign();
        }
        out
    }

    /// The value as a machine integer, if it fits.
    #[inline]
    pub(crate) fn to<T: TryFrom<i128> + TryFrom<u128>>(&self) -> Option<T> {
        if let Some(n) = self.small() {
            return T::try_from(i128::from(n)).ok();
        }
        let magnitude = self.wide_magnitude()?;
        if self.is_negative() {
            T::try_from(0i128.checked_sub_unsigned(magnitude)?).ok()
        } else {
            T::try_from(magnitude).ok()
        }
    }

    #[inline(never)]
    fn wide_magnitude(&self) -> Option<u128> {
        self.with_limbs(|limbs| match *limbs {
            [low] => Some(u128::from(low)),
            [low, high] => Some(u128::from(high) << 64 | u128::from(low)),
            _ => None,
        })
    }

    /// Reads a magnitude, or gives `None` unless `digits` are one or more digits of `radix`.
    ///
    /// Case does not matter up to radix 36. Above that, upper case comes first.
    pub(crate) fn from_digits(digits: &str, radix: u32) -> Result<Option<Self>> {
        assert!((2..=62).contains(&radix), "the radix must be 2 to 62");
        if digits.is_empty() || !digits.bytes().all(|byte| is_digit(byte, radix)) {
            return Ok(None);
        }
        if radix <= 36
            && let Ok(word) = u64::from_str_radix(digits, radix)
        {
            return Ok(Some(Self::from_u64(word)));
        }
        limits::check_bits(digits.len() as f64 * f64::from(radix).log2())?;
        let text = CString::new(digits).expect("digits hold no NUL");
        let mut out = Self::ZERO;
        // SAFETY: the text is terminated, holds only digits of a radix that FLINT accepts, and
        // is within the size limit.
        let status = unsafe { sys::fmpz_set_str(out.as_mut_ptr(), text.as_ptr(), radix as c_int) };
        Ok((status == 0).then_some(out))
    }

    /// The digits of the magnitude, in lower case up to radix 36.
    pub(crate) fn magnitude_digits(&self, radix: u32) -> String {
        assert!((2..=62).contains(&radix), "the radix must be 2 to 62");
        runtime::enter();
        // SAFETY: the radix is one that FLINT accepts.
        let len = unsafe { sys::fmpz_sizeinbase(self.as_ptr(), radix as c_int) };
        let mut text = vec![0u8; len + 2];
        // SAFETY: the buffer has room for the digits, a sign and the terminator.
        unsafe { sys::fmpz_get_str(text.as_mut_ptr().cast(), radix as c_int, self.as_ptr()) };
        text.truncate(text.iter().position(|&byte| byte == 0).unwrap_or(len));
        if self.is_negative() {
            text.remove(0);
        }
        String::from_utf8(text).expect("digits are ASCII")
    }
}

fn is_digit(byte: u8, radix: u32) -> bool {
    let value = match byte {
        b'0'..=b'9' => byte - b'0',
        b'A'..=b'Z' => byte - b'A' + 10,
        b'a'..=b'z' if radix <= 36 => byte - b'a' + 10,
        b'a'..=b'z' => byte - b'a' + 36,
        _ => return false,
    };
    u32::from(value) < radix
}
