//! Every ring of the library obeys the laws, and rings with faults do not.

#![cfg(feature = "conformance")]

mod broken;

use flintwork::conformance::Suite;
use flintwork::prelude::*;

type Outcome = Result<(), Error>;

#[test]
fn integers_and_rationals() {
    let suite = Suite::new();
    suite
        .euclidean_ring(&ZZ)
        .and(suite.ordered_ring(&ZZ))
        .assert_ok();
    suite.field(&QQ).and(suite.ordered_ring(&QQ)).assert_ok();
}

#[test]
fn word_residues() -> Outcome {
    let suite = Suite::new();
    for n in [1, 2, 4, 7, 12, 1 << 63, u64::MAX] {
        let ring = IntegersMod::new(n)?;
        suite.ring(&ring).and(suite.exact_ring(&ring)).assert_ok();
    }
    for p in [2, 3, 101, u64::MAX - 58] {
        suite.field(&PrimeField::new(p)?).assert_ok();
    }
    suite
        .distinct(&IntegersMod::new(5)?, &IntegersMod::new(7)?)
        .assert_ok();
    Ok(())
}

#[test]
fn fractions_and_residues_of_integers() {
    let suite = Suite::new();
    suite.field(&fraction_field(&ZZ)).assert_ok();
    for n in [1_i128, -2, 8, 12, 7, 1 << 100] {
        suite.ring(&residue_ring(&ZZ, n)).assert_ok();
    }
    suite
        .distinct(&residue_ring(&ZZ, 4), &residue_ring(&ZZ, 6))
        .assert_ok();
}
