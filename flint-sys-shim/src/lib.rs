//! Raw FLINT for flintwork: the bindings, the declarations they lack, and facts about the build.

pub use flint3_sys::*;
// Named so that GMP and MPFR are linked.
use gmp_mpfr_sys as _;
