//! Every ring of the library obeys the laws, and rings with faults do not.

#![cfg(feature = "conformance")]

mod broken;
mod native;
mod towers;

use flintwork::conformance::Suite;
use flintwork::prelude::*;

type Outcome = Result<(), Error>;

/// For rings whose elements are themselves sums of many terms.
fn small(len: u16) -> Suite {
    Suite::new()
        .with_random(Random::new(2).with_bits(4).with_length(len))
        .with_rounds(8)
}
