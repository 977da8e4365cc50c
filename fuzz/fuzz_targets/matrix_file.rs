//! Any bytes give an error with a place, or a matrix that survives being written and read again.
#![no_main]

use flintwork::io::{Format, display_matrix, read_matrix};
use flintwork::{Error, limits};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for forced in Format::ALL.iter().copied().map(Some).chain([None]) {
        // A short file can declare a huge matrix, which would only slow the search down.
        limits::set_max_bytes(1 << 14).unwrap();
        let matrix = match read_matrix(bytes, forced) {
            Ok(file) => file.matrix,
            Err(error) => {
                assert!(matches!(error, Error::Parse { .. }), "{error}");
                continue;
            }
        };
        if matrix.nrows() == 0 || matrix.ncols() == 0 {
            continue;
        }
        // Size estimates depend on how an entry is spelled.
        limits::set_max_bytes(1 << 20).unwrap();
        for &format in Format::ALL {
            let text = display_matrix(&matrix, format).to_string();
            let again = read_matrix(text.as_bytes(), Some(format)).unwrap();
            assert_eq!(again.matrix, matrix);
        }
    }
});
