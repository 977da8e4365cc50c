//! FLINT without the checks, for the functions that this library does not wrap.
//!
//! [`AsRaw`] and [`AsRawMut`] give pointers to the FLINT objects inside elements and parents, to
//! hand to the functions of [`sys`]. Taking a pointer is safe; the call is not.
//!
//! ```
//! use flintwork::prelude::*;
//! use flintwork::raw::{AsRaw, AsRawMut, sys};
//!
//! let (ring, x) = polynomial_ring(&ZZ, "x");
//! let (mut chebyshev, mut shifted, one) = (ring.zero(), ring.zero(), Integer::ONE);
//! // SAFETY: both functions take any small input, and normalise their output.
//! unsafe {
//!     sys::fmpz_poly_chebyshev_t(chebyshev.as_raw_mut(), 2);
//!     sys::fmpz_poly_taylor_shift(shifted.as_raw_mut(), chebyshev.as_raw(), one.as_raw());
//! }
//! assert_eq!(shifted, 2 * (x + 1).pow(2) - 1);
//! ```
//!
//! | Value | FLINT's type | Context |
//! |---|---|---|
//! | Integer, rational | `fmpz`, `fmpq` | |
//! | Residue modulo a word | `ulong` | [`nmod`] |
//! | Residue modulo any number | `fmpz` | The parent, an `fmpz_mod_ctx` |
//! | Finite field element | `fq_nmod`, `fq` | The parent, an `fq_nmod_ctx` or `fq_ctx` |
//! | Element of a number field over the rationals | `nf_elem` | The parent, an `nf` |
//! | Real and complex ball | `arb`, `acb` | The precision of the parent |
//! | Native polynomial | `fmpz_poly`, `fmpq_poly`, `nmod_poly`, `fmpz_mod_poly`, `fq_nmod_poly`, `fq_poly` | That of the base ring |
//! | Matrix, through [`RawMatrix`] | `fmpz_mat`, `fmpq_mat`, `nmod_mat`, `fmpz_mod_mat` | That of the base ring |
//!
//! # The contract
//!
//! Beyond what the FLINT function itself asks, the caller must keep to these rules. Safe code
//! relies on them, so breaking one is undefined behaviour.
//!
//! * **Lifetime.** A pointer is valid as a reference taken at that moment would be: until the value
//!   is moved, dropped or written otherwise. To work in place, pass one `as_raw_mut` pointer twice.
//!   Never write through `as_raw`, nor to a context.
//! * **Ownership.** The object is initialised, and Rust clears it. Call neither `_init` nor `_clear`
//!   on it, and keep no shallow copy. An `nf_elem` is only as long as its field needs, so copy and
//!   swap it with FLINT's functions alone.
//! * **Canonical form.** Leave a canonical value of the same parent: fractions in lowest terms,
//!   residues reduced, polynomials normalised and with their own modulus, and the midpoint of a
//!   ball finite. Where Arb may answer NaN or infinity, test the midpoint with `arf_is_finite` and
//!   replace the ball by `arb_zero_pm_inf`.
//! * **Matrices.** The buffer of a matrix is Rust's, so FLINT must never free or exchange it. A
//!   [`MatrixRef`] lends it for reading only. A [`MatrixMut`] is a copy in FLINT's memory, which may
//!   be swapped with a matrix of the same shape and modulus, but not with a window.
//! * **Threads.** A thread must be [prepared](prepare_thread) before it calls FLINT; taking any
//!   pointer does that. Leave FLINT's thread pool, memory functions and error hook alone.
//! * **Limits.** Nothing checks [sizes](crate::limits), and FLINT aborts the process on an error.
//!
//! [`sys`] follows the bundled FLINT, and is the one part of this crate that may change with it.

mod matrix;
mod normal_forms;
mod values;

/// The bindings of FLINT.
pub use flint_sys_shim as sys;
pub use matrix::{MatrixMut, MatrixRef, RawMatrix};
pub use normal_forms::*;

use super::runtime;
use crate::native::WordModular;

mod sealed {
    pub trait Sealed {}
}

/// An element or a parent with a FLINT object inside. See the [contract](self#the-contract).
///
/// ```
/// use flintwork::prelude::*;
/// use flintwork::raw::{AsRaw, sys};
///
/// let field = FiniteField::new(3, 2, "a")?;
/// let minus_one = field.elem(-1);
/// // SAFETY: the element belongs to the context, and both are only read.
/// assert_eq!(unsafe { sys::fq_nmod_is_square(minus_one.as_raw(), field.as_raw()) }, 1);
/// # Ok::<(), Error>(())
/// ```
pub trait AsRaw: sealed::Sealed {
    /// FLINT's type.
    type Raw;

    /// A pointer for reading.
    ///
    /// # Panics
    ///
    /// For a polynomial whose ring is not [native](crate::PolyRing::is_native).
    fn as_raw(&self) -> *const Self::Raw;
}

/// A value that FLINT may write. See the [contract](self#the-contract).
pub trait AsRawMut: AsRaw {
    /// A pointer for reading and writing.
    ///
    /// # Panics
    ///
    /// As for [`as_raw`](AsRaw::as_raw).
    fn as_raw_mut(&mut self) -> *mut Self::Raw;
}

/// The modulus of `ring`, as FLINT's `nmod` functions take it.
pub fn nmod<const PRIME: bool>(ring: &WordModular<PRIME>) -> sys::nmod_t {
    prepare_thread();
    ring.nmod().raw()
}

/// Readies this thread for calls to FLINT, and has FLINT's caches freed when it ends.
#[inline]
pub fn prepare_thread() {
    runtime::enter();
}
