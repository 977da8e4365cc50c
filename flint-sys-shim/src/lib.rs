//! Raw FLINT for flintwork: the bindings, the declarations they lack, and the corrected library.

mod fq_poly;

pub use flint3_sys::*;
pub use fq_poly::*;
// Named so that GMP and MPFR are linked.
use gmp_mpfr_sys as _;

/// Brings every corrected object into the program. Without them this symbol is undefined, and
/// beside their originals theirs are defined twice, so no linker can settle for an unmended FLINT.
#[used]
static CORRECTED: unsafe extern "C" fn() -> c_int = flintwork_corrected_objects;

unsafe extern "C" {
    fn flintwork_corrected_objects() -> c_int;

    /// Makes a `flint_throw` print its cause on standard error, not standard output, and abort.
    ///
    /// # Safety
    ///
    /// FLINT stores the hook without a lock: no other thread may install a hook or throw meanwhile.
    pub fn flintwork_install_error_hook();

    /// Fills the method tables that FLINT otherwise fills on first use, without a lock.
    ///
    /// # Safety
    ///
    /// No other thread may be inside FLINT.
    pub fn flintwork_warm_method_tables();
}
