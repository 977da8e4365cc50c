//! Any text gives a script or an error with a place.
#![no_main]

use flintwork::{Error, expr::parse_script};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Err(error) = parse_script(text) {
        assert!(matches!(error, Error::Parse { .. }), "{error}");
    }
});
