//! What happens where FLINT would end the process.

use std::os::unix::process::ExitStatusExt;

use flintwork::prelude::*;

use crate::{child, near_power};

/// Sets the soft limit on a resource of this process to zero.
macro_rules! forbid {
    ($resource:ident) => {{
        let mut limit = libc::rlimit {
            rlim_cur: 0,
            rlim_max: 0,
        };
        // SAFETY: both calls take a pointer to one live `rlimit`.
        unsafe {
            assert_eq!(libc::getrlimit(libc::$resource, &raw mut limit), 0);
            limit.rlim_cur = 0;
            assert_eq!(libc::setrlimit(libc::$resource, &raw const limit), 0);
        }
    }};
}

#[test]
fn an_error_that_gets_through_goes_to_standard_error_only() {
    let Some(output) = child::output_of(|| {
        forbid!(RLIMIT_CORE);
        assert!(near_power(100, 0) > 0);
        let (mut quotient, one, zero) = (0, 1, 0);
        // SAFETY: three small integers. FLINT tests the divisor, and aborts.
        unsafe { flint_sys_shim::fmpz_fdiv_q(&raw mut quotient, &raw const one, &raw const zero) };
    }) else {
        return;
    };
    assert_eq!(output.status.signal(), Some(libc::SIGABRT));
    let [stdout, stderr] = [output.stdout, output.stderr].map(|s| String::from_utf8(s).unwrap());
    assert!(stderr.contains("FLINT stopped") && stderr.contains("Division by zero"));
    assert!(!stdout.contains("FLINT") && !stdout.contains("zero"));
}

#[test]
fn factoring_without_the_file_of_the_sieve_is_refused() {
    child::alone(|| {
        let (p, q) = (near_power(61, -1), near_power(64, -59));
        assert_eq!((&p * &q).factor().unwrap().powers().len(), 2);
        forbid!(RLIMIT_NOFILE);
        assert!(matches!((&p * &q).factor(), Err(Error::Unsupported { .. })));
        let easy = near_power(89, -1).pow(3) * 720;
        let factors = easy.factor().unwrap();
        assert!(factors.powers().len() == 4 && factors.expand() == easy);
    });
}
