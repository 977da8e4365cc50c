//! Conversions between integers and Rust's own types.

use std::str::FromStr;

use super::Integer;
use crate::error::{Error, Result};
use crate::ffi::fmpz::Fmpz;

impl Default for Integer {
    fn default() -> Self {
        Self::ZERO
    }
}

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

impl Integer {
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
