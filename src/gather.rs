//! `collect` for generic code.
//!
//! The standard one expands to a dozen functions at each use, and here each use is compiled again
//! for every ring. A plain loop is a fraction of that.

use crate::error::Result;

pub(crate) trait Gather: Iterator + Sized {
    fn gather(self) -> Vec<Self::Item> {
        let mut all = Vec::with_capacity(self.size_hint().0);
        for item in self {
            all.push(item);
        }
        all
    }

    /// Stops at the first error.
    fn try_gather<T>(self) -> Result<Vec<T>>
    where
        Self: Iterator<Item = Result<T>>,
    {
        let mut all = Vec::with_capacity(self.size_hint().0);
        for item in self {
            all.push(item?);
        }
        Ok(all)
    }
}

impl<I: Iterator> Gather for I {}
