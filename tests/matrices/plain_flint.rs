//! FLINT's own normal forms, as an oracle.

use flintwork::{IntegerRing, Matrix, raw};

pub(crate) fn flint_hnf(a: &Matrix<IntegerRing>) -> Matrix<IntegerRing> {
    // SAFETY: the callers' matrices are seeded, and not built around FLINT's primes.
    unsafe { raw::hnf(a) }.unwrap()
}

pub(crate) fn flint_snf(a: &Matrix<IntegerRing>) -> Matrix<IntegerRing> {
    // SAFETY: as above.
    unsafe { raw::snf(a) }.unwrap()
}
