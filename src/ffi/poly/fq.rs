//! `fq_nmod_poly` and `fq_poly`, which FLINT too makes from one template.

use super::backend::Call::{Adapted, WithContext};
use super::backend::*;
use super::factoring::Factoring;
use super::{NativePoly, Splitting};
use crate::error::Result;
use crate::ffi::fmpz::Fmpz;
use crate::ffi::fq::{Fq, FqContext, FqNmod, FqValue, raw, raw_mut};
use crate::ffi::sys;

macro_rules! backend {
    ($value:ident, $prefix:ident) => {pastey::paste! {
        // SAFETY: the value is a transparent element. Contexts with one modulus are interchangeable.
        unsafe impl Backend for FqContext<$value> {
            type Raw = sys::[<$prefix _poly_struct>];
            type Context = sys::[<$prefix _ctx_struct>];
            type Tag = Self;
            type Coeff = $value;

            const WRAP: fn(FlintPoly<Self>) -> NativePoly = NativePoly::$value;
            const CLEAR: Clear<Self> = WithContext(sys::[<$prefix _poly_clear>]);
            const SET: Unary<Self> = WithContext(sys::[<$prefix _poly_set>]);
            const EQUAL: Relation<Self> = WithContext(sys::[<$prefix _poly_equal>]);
            // SAFETY: the caller's promise; the input is written only if it is the output.
            const SET_TRUNC: UnaryTo<Self> = Adapted(|out, f, n, field| unsafe {
                sys::[<$prefix _poly_set_trunc>](out, f.cast_mut(), n, field);
            });
            const SHIFT_LEFT: UnaryTo<Self> = WithContext(sys::[<$prefix _poly_shift_left>]);
            const SHIFT_RIGHT: UnaryTo<Self> = WithContext(sys::[<$prefix _poly_shift_right>]);
            const REVERSE: UnaryTo<Self> = WithContext(sys::[<$prefix _poly_reverse>]);
            const NEG: Unary<Self> = WithContext(sys::[<$prefix _poly_neg>]);
            const ADD: Binary<Self> = WithContext(sys::[<$prefix _poly_add>]);
            const SUB: Binary<Self> = WithContext(sys::[<$prefix _poly_sub>]);
            const MUL: Binary<Self> = WithContext(sys::[<$prefix _poly_mul>]);
            const MULLOW: BinaryTo<Self> = WithContext(sys::[<$prefix _poly_mullow>]);
            const POW: UnaryTo<Self, u64> = WithContext(sys::[<$prefix _poly_pow>]);
            const DIVREM: Divrem<Self> = WithContext(sys::[<$prefix _poly_divrem>]);
            const REM: Binary<Self> = WithContext(sys::[<$prefix _poly_rem>]);
            const GCD: Binary<Self> = WithContext(sys::[<$prefix _poly_gcd>]);
            const COMPOSE: Binary<Self> = WithContext(sys::[<$prefix _poly_compose>]);
            const DERIVATIVE: Unary<Self> = WithContext(sys::[<$prefix _poly_derivative>]);
            const INV_SERIES: UnaryTo<Self> = WithContext(sys::[<$prefix _poly_inv_series>]);
            const DIV_SERIES: BinaryTo<Self> = WithContext(sys::[<$prefix _poly_div_series>]);
            // SAFETY: the caller's promise; the context is only read.
            const SQRT_SERIES: UnaryTo<Self> = Adapted(|out, f, n, field| unsafe {
                sys::[<$prefix _poly_sqrt_series>](out, f, n, field.cast_mut());
            });
            const XGCD: Option<Xgcd<Self>> = Some(WithContext(sys::[<$prefix _poly_xgcd>]));
            const IS_IRREDUCIBLE: Option<Property<Self>> =
                Some(WithContext(sys::[<$prefix _poly_is_irreducible>]));
            const POWMOD: Option<(Powmod<Self>, PowmodX<Self>)> = Some((
                WithContext(sys::[<$prefix _poly_powmod_fmpz_binexp_preinv>]),
                WithContext(sys::[<$prefix _poly_powmod_x_fmpz_preinv>]),
            ));

            fn zero(&self) -> FlintPoly<Self> {
                let (raw, tag) = (Default::default(), self.clone());
                FlintPoly { raw, tag }
            }

            fn zero_like(f: &FlintPoly<Self>) -> FlintPoly<Self> {
                Backend::zero(&f.tag)
            }

            fn context(tag: &Self) -> Ctx<Self> {
                tag.as_ptr()
            }

            fn same_ring(a: &FlintPoly<Self>, b: &FlintPoly<Self>) -> bool {
                a.tag == b.tag
            }

            fn owns(&self, f: &FlintPoly<Self>) -> bool {
                *self == f.tag
            }

            fn is_field(&self) -> bool {
                true
            }

            fn inverts_up_to(&self, n: usize) -> bool {
                *self.prime() > Fmpz::from_u64(n as u64)
            }

            fn has(&self, c: &$value) -> bool {
                self.contains(c)
            }

            fn is_zero(c: &$value) -> bool {
                c.coefficients().is_empty()
            }

            fn is_one(c: &$value) -> bool {
                matches!(c.coefficients(), [only] if $value::lift(only).is_one())
            }

            fn width(&self) -> f64 {
                let residue = 8 * self.prime().bits().div_ceil(64) as usize;
                (size_of::<$value>() + self.degree() * residue) as f64
            }

            unsafe fn set_coeff(f: &mut FlintPoly<Self>, i: i64, c: &$value) -> Result<()> {
                // SAFETY: the caller's promise.
                unsafe { sys::[<$prefix _poly_set_coeff>](f.as_mut_ptr(), i, raw(c), f.context()) };
                Ok(())
            }

            unsafe fn evaluate(f: &FlintPoly<Self>, x: &$value) -> $value {
                let mut value = f.tag.zero();
                let out = raw_mut(&mut value);
                // SAFETY: the caller's promise.
                unsafe { sys::[<$prefix _poly_evaluate_ $prefix>](out, f.as_ptr(), raw(x), f.context()) };
                value
            }

            unsafe fn factor(f: &FlintPoly<Self>, splitting: Splitting) -> Powers<Self> {
                // SAFETY: the caller's promise. The leading coefficient lives for the call.
                unsafe {
                    let factoring = Factoring::<Self, _> {
                        init: WithContext(sys::[<$prefix _poly_factor_init>]),
                        clear: WithContext(sys::[<$prefix _poly_factor_clear>]),
                        squarefree: WithContext(sys::[<$prefix _poly_factor_squarefree>]),
                        linear: Adapted(|list, f, field| sys::[<$prefix _poly_roots>](list, f, 1, field)),
                        complete: Adapted(|list, f, field| {
                            let mut lead = $value::new(&*field, &[]);
                            sys::[<$prefix _poly_factor>](list, raw_mut(&mut lead), f, field);
                        }),
                        entries: |list| (list.poly, list.exp, list.num),
                    };
                    factoring.run(f, splitting)
                }
            }
        }
    }};
}

backend!(FqNmod, fq_nmod);
backend!(Fq, fq);
