//! The conformance kit.

use flintwork::conformance::Suite;
use flintwork::prelude::*;

#[test]
fn padics_are_fields() -> Result<(), Error> {
    for (p, digits) in [(2, 1), (2, 20), (5, 8), ((1u128 << 89) - 1, 3)] {
        Suite::new().field(&PadicField::new(p, digits)?).assert_ok();
    }
    Ok(())
}

#[test]
fn balls_are_fields() -> Result<(), Error> {
    for bits in [10, 64, 300] {
        Suite::new().field(&RealBallField::new(bits)?).assert_ok();
        Suite::new()
            .field(&ComplexBallField::new(bits)?)
            .assert_ok();
    }
    Ok(())
}
