//! `fmpz_mod_poly`.

use super::backend::Call::{Adapted, WithContext};
use super::backend::*;
use super::factoring::Factoring;
use super::{NativePoly, Splitting};
use crate::error::Result;
use crate::ffi::fmpz::Fmpz;
use crate::ffi::fmpz_mod::FmpzMod;
use crate::ffi::sys;

// SAFETY: `Fmpz` is a transparent `fmpz`. Contexts with one modulus are interchangeable.
unsafe impl Backend for FmpzMod {
    type Raw = sys::fmpz_mod_poly_struct;
    type Context = sys::fmpz_mod_ctx_struct;
    type Tag = Self;
    type Coeff = Fmpz;

    const WRAP: fn(FlintPoly<Self>) -> NativePoly = NativePoly::FmpzMod;
    const CLEAR: Clear<Self> = WithContext(sys::fmpz_mod_poly_clear);
    const SET: Unary<Self> = WithContext(sys::fmpz_mod_poly_set);
    const EQUAL: Relation<Self> = WithContext(sys::fmpz_mod_poly_equal);
    const SET_TRUNC: UnaryTo<Self> = WithContext(sys::fmpz_mod_poly_set_trunc);
    const SHIFT_LEFT: UnaryTo<Self> = WithContext(sys::fmpz_mod_poly_shift_left);
    const SHIFT_RIGHT: UnaryTo<Self> = WithContext(sys::fmpz_mod_poly_shift_right);
    const REVERSE: UnaryTo<Self> = WithContext(sys::fmpz_mod_poly_reverse);
    const NEG: Unary<Self> = WithContext(sys::fmpz_mod_poly_neg);
    const ADD: Binary<Self> = WithContext(sys::fmpz_mod_poly_add);
    const SUB: Binary<Self> = WithContext(sys::fmpz_mod_poly_sub);
    const MUL: Binary<Self> = WithContext(sys::fmpz_mod_poly_mul);
    const MULLOW: BinaryTo<Self> = WithContext(sys::fmpz_mod_poly_mullow);
    const POW: UnaryTo<Self, u64> = WithContext(sys::fmpz_mod_poly_pow);
    const DIVREM: Divrem<Self> = WithContext(sys::fmpz_mod_poly_divrem);
    const REM: Binary<Self> = WithContext(sys::fmpz_mod_poly_rem);
    const GCD: Binary<Self> = WithContext(sys::fmpz_mod_poly_gcd);
    const COMPOSE: Binary<Self> = WithContext(sys::fmpz_mod_poly_compose);
    const DERIVATIVE: Unary<Self> = WithContext(sys::fmpz_mod_poly_derivative);
    const INV_SERIES: UnaryTo<Self> = WithContext(sys::fmpz_mod_poly_inv_series);
    const DIV_SERIES: BinaryTo<Self> = WithContext(sys::fmpz_mod_poly_div_series);
    const SQRT_SERIES: UnaryTo<Self> = WithContext(sys::fmpz_mod_poly_sqrt_series);
    const XGCD: Option<Xgcd<Self>> = Some(WithContext(sys::fmpz_mod_poly_xgcd));
    const IS_IRREDUCIBLE: Option<Property<Self>> =
        Some(WithContext(sys::fmpz_mod_poly_is_irreducible));
    const POWMOD: Option<(Powmod<Self>, PowmodX<Self>)> = Some((
        WithContext(sys::fmpz_mod_poly_powmod_fmpz_binexp_preinv),
        WithContext(sys::fmpz_mod_poly_powmod_x_fmpz_preinv),
    ));

    #[inline]
    fn zero(&self) -> FlintPoly<Self> {
        let (raw, tag) = (Default::default(), self.clone());
        FlintPoly { raw, tag }
    }

    #[inline]
    fn zero_like(f: &FlintPoly<Self>) -> FlintPoly<Self> {
        f.tag.zero()
    }

    #[inline]
    fn context(tag: &Self) -> Ctx<Self> {
        tag.as_ptr()
    }

    fn same_ring(a: &FlintPoly<Self>, b: &FlintPoly<Self>) -> bool {
        a.tag.owns(b)
    }

    #[inline]
    fn owns(&self, f: &FlintPoly<Self>) -> bool {
        self.as_ptr() == f.context() || self.n() == f.tag.n()
    }

    fn is_zero_ring(&self) -> bool {
        self.n().is_one()
    }

    fn is_field(&self) -> bool {
        self.is_prime()
    }

    fn inverts_up_to(&self, n: usize) -> bool {
        self.is_prime() && *self.n() > Fmpz::from_u64(n as u64)
    }

    fn has(&self, c: &Fmpz) -> bool {
        self.contains(c)
    }

    fn is_zero(c: &Fmpz) -> bool {
        c.is_zero()
    }

    fn is_one(c: &Fmpz) -> bool {
        c.is_one()
    }

    fn is_unit(&self, c: &Fmpz) -> bool {
        c.gcd(self.n()).is_one()
    }

    fn width(&self) -> f64 {
        8.0 + self.n().bits() as f64 / 8.0
    }

    unsafe fn set_coeff(f: &mut FlintPoly<Self>, i: i64, c: &Fmpz) -> Result<()> {
        // SAFETY: the caller's promise.
        unsafe { sys::fmpz_mod_poly_set_coeff_fmpz(f.as_mut_ptr(), i, c.as_ptr(), f.context()) };
        Ok(())
    }

    unsafe fn evaluate(f: &FlintPoly<Self>, x: &Fmpz) -> Fmpz {
        let (mut out, x) = (Fmpz::ZERO, x.as_ptr());
        // SAFETY: the caller's promise.
        unsafe { sys::fmpz_mod_poly_evaluate_fmpz(out.as_mut_ptr(), f.as_ptr(), x, f.context()) };
        out
    }

    unsafe fn resultant(a: &FlintPoly<Self>, b: &FlintPoly<Self>) -> Option<Fmpz> {
        let (mut out, b) = (Fmpz::ZERO, b.as_ptr());
        // SAFETY: the caller's promise.
        unsafe { sys::fmpz_mod_poly_resultant(out.as_mut_ptr(), a.as_ptr(), b, a.context()) };
        Some(out)
    }

    unsafe fn factor(f: &FlintPoly<Self>, splitting: Splitting) -> Powers<Self> {
        // SAFETY: the caller's promise.
        unsafe {
            let factoring = Factoring::<Self, _> {
                init: WithContext(sys::fmpz_mod_poly_factor_init),
                clear: WithContext(sys::fmpz_mod_poly_factor_clear),
                squarefree: WithContext(sys::fmpz_mod_poly_factor_squarefree),
                linear: Adapted(|list, f, ring| sys::fmpz_mod_poly_roots(list, f, 1, ring)),
                complete: WithContext(sys::fmpz_mod_poly_factor),
                entries: |list| (list.poly, list.exp, list.num),
            };
            factoring.run(f, splitting)
        }
    }
}
