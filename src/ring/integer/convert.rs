//! Conversions between integers and Rust's own types.

use std::fmt;
use std::str::FromStr;

use super::Integer;
use crate::error::{Error, Result};
use crate::ffi::fmpz::Fmpz;
use crate::limits;

impl From<&Integer> for Integer {
    #[inline]
    fn from(n: &Integer) -> Self {
        n.clone()
    }
}

macro_rules! try_into_primitives {
    ($($t:ty)*) => {$(
        impl TryFrom<&Integer> for $t {
            type Error = Error;

            #[inline]
            fn try_from(n: &Integer) -> Result<Self> {
                let message = concat!("the integer does not fit ", stringify!($t));
                n.value().to().ok_or_else(|| Error::invalid(message))
            }
        }

        impl TryFrom<Integer> for $t {
            type Error = Error;

            #[inline]
            fn try_from(n: Integer) -> Result<Self> {
                Self::try_from(&n)
            }
        }
    )*};
}

try_into_primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl TryFrom<f64> for Integer {
    type Error = Error;

    /// Fails with [`Error::InvalidArgument`] unless the float is a whole number.
    fn try_from(x: f64) -> Result<Self> {
        let (mantissa, exponent) = Self::decode_f64(x)?;
        if x.fract() != 0.0 {
            return Err(Error::invalid(format!("{x} is not an integer")));
        }
        Ok(mantissa.try_shl(exponent.max(0))? >> -exponent.min(0))
    }
}

impl Integer {
    /// `(m, e)` with `x = m*2^e`.
    pub(crate) fn decode_f64(x: f64) -> Result<(Self, i16)> {
        if !x.is_finite() {
            return Err(Error::invalid(format!("{x} is not a finite number")));
        }
        let (mantissa, exponent, sign) = num_traits::Float::integer_decode(x);
        Ok((Self::from(mantissa) * sign, exponent))
    }

    /// The nearest integer. As in `f64::round`, a tie goes away from zero.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] for NaN and the infinities.
    pub fn from_f64_nearest(x: f64) -> Result<Self> {
        Self::try_from(x.round())
    }

    /// The nearest `f64`, with a tie going to even. It is infinite past the range of the type.
    pub fn to_f64(&self) -> f64 {
        self.value.ratio_to_f64(&Fmpz::ONE)
    }

    pub(super) fn nearest_f32(&self) -> f32 {
        self.value.ratio_to_f32(&Fmpz::ONE)
    }

    /// The non-negative integer with these 64-bit digits, least significant first.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`].
    pub fn from_limbs(limbs: &[u64]) -> Result<Self> {
        limits::check_len::<u64>(limbs.len())?;
        Ok(Self::from_fmpz(Fmpz::from_limbs(false, limbs)))
    }

    /// The 64-bit digits of the absolute value, least significant first. Zero has none.
    pub fn to_limbs(&self) -> Vec<u64> {
        self.value.with_limbs(<[u64]>::to_vec)
    }

    /// The non-negative integer with these bytes, least significant first.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`].
    pub fn from_bytes_le(bytes: &[u8]) -> Result<Self> {
        limits::check_len::<u8>(bytes.len())?;
        let limbs = bytes.chunks(8).map(|chunk| limb(chunk.iter().rev()));
        Self::from_limbs(&limbs.collect::<Vec<_>>())
    }

    /// The non-negative integer with these bytes, most significant first.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`].
    pub fn from_bytes_be(bytes: &[u8]) -> Result<Self> {
        limits::check_len::<u8>(bytes.len())?;
        let limbs = bytes.rchunks(8).map(|chunk| limb(chunk.iter()));
        Self::from_limbs(&limbs.collect::<Vec<_>>())
    }

    /// The bytes of the absolute value, least significant first. Zero has none.
    pub fn to_bytes_le(&self) -> Vec<u8> {
        let len = self.bits().div_ceil(8) as usize;
        self.value.with_limbs(|limbs| {
            let bytes = limbs.iter().flat_map(|limb| limb.to_le_bytes());
            bytes.take(len).collect()
        })
    }

    /// The bytes of the absolute value, most significant first. Zero has none.
    pub fn to_bytes_be(&self) -> Vec<u8> {
        let mut bytes = self.to_bytes_le();
        bytes.reverse();
        bytes
    }

    /// Reads an optional sign and digits. Up to radix 36 case does not matter; above it, `A` is 10
    /// and `a` is 36.
    ///
    /// # Errors
    ///
    /// [`Error::Syntax`] for any other text, [`Error::InvalidArgument`] for a radix outside 2 to
    /// 62, and [`Error::TooLarge`].
    pub fn from_str_radix(text: &str, radix: u32) -> Result<Self> {
        check_radix(radix)?;
        let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
        let magnitude = Fmpz::from_digits(digits, radix)?
            .map(Self::from_fmpz)
            .ok_or_else(|| Error::Syntax(format!("not an integer in radix {radix}")))?;
        Ok(if text.starts_with('-') {
            -magnitude
        } else {
            magnitude
        })
    }

    /// The digits that [`from_str_radix`](Integer::from_str_radix) reads, in lower case up to
    /// radix 36.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] for a radix outside 2 to 62.
    pub fn to_string_radix(&self, radix: u32) -> Result<String> {
        check_radix(radix)?;
        let digits = self.value().magnitude_digits(radix);
        Ok(if *self < 0 {
            format!("-{digits}")
        } else {
            digits
        })
    }
}

/// The limb with these bytes, most significant first.
fn limb<'a>(bytes: impl Iterator<Item = &'a u8>) -> u64 {
    bytes.fold(0, |limb, &byte| limb << 8 | u64::from(byte))
}

fn check_radix(radix: u32) -> Result<()> {
    match radix {
        2..=62 => Ok(()),
        _ => Err(Error::invalid("the radix must be 2 to 62")),
    }
}

impl FromStr for Integer {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::from_str_radix(text, 10)
    }
}

/// A negative integer prints as a sign and a magnitude, since its two's complement has no end.
macro_rules! radix_formats {
    ($($Trait:ident: $radix:literal, $prefix:literal, $case:ident;)*) => {$(
        impl fmt::$Trait for Integer {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let mut digits = self.value.magnitude_digits($radix);
                digits.$case();
                f.pad_integral(!self.is_negative(), $prefix, &digits)
            }
        }
    )*};
}

radix_formats! {
    Binary: 2, "0b", make_ascii_lowercase;
    Octal: 8, "0o", make_ascii_lowercase;
    LowerHex: 16, "0x", make_ascii_lowercase;
    UpperHex: 16, "0x", make_ascii_uppercase;
}
