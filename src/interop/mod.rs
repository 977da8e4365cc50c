//! Conversions to and from other crates' numbers. They copy limbs, and panic past the size limit.

#[cfg(feature = "num-bigint")]
mod num_bigint;
#[cfg(feature = "rug")]
mod rug;

/// Converts owned values as references are converted.
macro_rules! by_value {
    ($($source:ty => $target:ty),*) => {$(
        impl From<$source> for $target {
            fn from(number: $source) -> Self {
                Self::from(&number)
            }
        }
    )*};
}
use by_value;
