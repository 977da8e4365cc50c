//! Any text gives an error with a place, or an element that survives being printed and read again.
#![no_main]

use flintwork::prelude::*;
use flintwork::{expr::parse_script, limits};

fn assert_placed(error: &Error) {
    assert!(matches!(error, Error::Parse { .. }), "{error}");
}

fn evaluate<R: Ring>(ring: &R, text: &str) {
    // A short text can ask for a huge result, which would only slow the search down.
    limits::set_max_bytes(1 << 12).unwrap();
    let element = match ring.parse(text) {
        Ok(element) => element,
        Err(error) => return assert_placed(&error),
    };
    let printed = element.to_string();
    if ring.is_exact() {
        // Size estimates depend on how an element is spelled.
        limits::set_max_bytes(1 << 24).unwrap();
        assert_eq!(ring.parse(&printed).as_ref(), Ok(&element), "in {ring}");
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Err(error) = parse_script(text) {
        return assert_placed(&error);
    }
    let (polynomials, _) = polynomial_ring(&QQ, "x");
    evaluate(&QQ, text);
    evaluate(&polynomial_ring(&polynomials, "y").0, text);
    evaluate(&polynomial_ring(&IntegersMod::new(12).unwrap(), "x").0, text);
    evaluate(&series_ring(&QQ, "x", 5).0, text);
    evaluate(&matrix_ring(&QQ, 2), text);
    evaluate(&PadicField::new(5, 4).unwrap(), text);
    evaluate(&RealBallField::new(64).unwrap(), text);
});
