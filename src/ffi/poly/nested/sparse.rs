//! Products through `fmpz_mpoly`.

use std::mem::{self, MaybeUninit};

use super::{Leaves, Nested};
use crate::ffi::fmpz::Fmpz;
use crate::ffi::poly::{Integers, NativePoly, Routines};
use crate::ffi::{runtime, sys};

/// A polynomial in lexicographic order. The context is plain data, and needs no clearing.
struct Mpoly<'a> {
    raw: sys::fmpz_mpoly_struct,
    context: &'a sys::fmpz_mpoly_ctx_struct,
}

impl<'a> Mpoly<'a> {
    fn zero(context: &'a sys::fmpz_mpoly_ctx_struct) -> Self {
        runtime::enter();
        let mut raw = sys::fmpz_mpoly_struct::default();
        // SAFETY: the context is initialised.
        unsafe { sys::fmpz_mpoly_init(&raw mut raw, context) };
        Self { raw, context }
    }

    /// # Safety
    ///
    /// The context must have one variable more than the depth of `f`.
    unsafe fn new(f: &Leaves<'_>, context: &'a sys::fmpz_mpoly_ctx_struct) -> Self {
        let (mut out, mut exponents) = (Self::zero(context), vec![0; f.depth + 1]);
        for (path, leaf) in f.iter().rev() {
            for (exponent, e) in exponents.iter_mut().zip(path) {
                *exponent = *e as u64;
            }
            let coeffs = Routines::coeffs(&Integers, leaf);
            for (i, c) in coeffs
                .iter()
                .enumerate()
                .rev()
                .filter(|(_, c)| !c.is_zero())
            {
                exponents[f.depth] = i as u64;
                let (out, exponents) = (&raw mut out.raw, exponents.as_ptr());
                // SAFETY: there is an exponent for each variable. The terms are not zero and fall
                // strictly, so the polynomial stays canonical.
                unsafe { sys::fmpz_mpoly_push_term_fmpz_ui(out, c.as_ptr(), exponents, context) };
            }
        }
        out
    }

    /// The terms whose outermost exponent is below `n`.
    ///
    /// # Safety
    ///
    /// The context must have `depth + 1` variables, and each leaf be within the size limit.
    unsafe fn into_nested(self, depth: usize, n: usize) -> Nested<NativePoly> {
        let mut out = Nested::new(depth);
        let (mut exponents, mut path) = (vec![0u64; depth + 1], vec![0; depth]);
        let mut coeffs = Vec::new();
        let mut flush = |path: &[usize], coeffs: &mut Vec<Fmpz>| {
            if !coeffs.is_empty() {
                out.push(path, Integers::take(coeffs).into_native());
            }
        };
        for i in (0..self.raw.length).rev() {
            // SAFETY: the term exists, and its exponents fit words. Its coefficient is a
            // transparent `Fmpz`, and may be left zero since the polynomial is only cleared.
            let c = unsafe {
                sys::fmpz_mpoly_get_term_exp_ui(exponents.as_mut_ptr(), &self.raw, i, self.context);
                mem::take(&mut *self.raw.coeffs.add(i as usize).cast::<Fmpz>())
            };
            let outer = exponents[..depth].iter().map(|&e| e as usize);
            if !outer.clone().eq(path.iter().copied()) {
                if exponents[0] as usize >= n {
                    break;
                }
                flush(&path, &mut coeffs);
                path.clear();
                path.extend(outer);
            }
            coeffs.resize_with(exponents[depth] as usize, Fmpz::default);
            coeffs.push(c);
        }
        flush(&path, &mut coeffs);
        out
    }
}

impl Drop for Mpoly<'_> {
    fn drop(&mut self) {
        // SAFETY: the polynomial is not used again.
        unsafe { sys::fmpz_mpoly_clear(&raw mut self.raw, self.context) };
    }
}

/// The first `n` coefficients of `a*b` over the integers, for a positive `n`.
///
/// # Safety
///
/// The terms of the whole product must be within the size limit; and if `may_expand`, which lets
/// FLINT choose a dense method, so must all monomials up to its degrees.
pub(super) unsafe fn product(
    a: &Leaves<'_>,
    b: &Leaves<'_>,
    n: usize,
    may_expand: bool,
) -> Nested<NativePoly> {
    assert_eq!(a.depth, b.depth);
    let multiply = if may_expand {
        sys::fmpz_mpoly_mul
    } else {
        sys::fmpz_mpoly_mul_johnson
    };
    let mut context = MaybeUninit::zeroed();
    // SAFETY: the context gets the variables of both operands, and is plain data that may start as
    // zeros. The sizes are the caller's promise; a leaf is as long as two that exist.
    unsafe {
        let variables = a.depth as i64 + 1;
        sys::fmpz_mpoly_ctx_init(context.as_mut_ptr(), variables, sys::ordering_t_ORD_LEX);
        let context = context.assume_init_ref();
        let (left, right) = (Mpoly::new(a, context), Mpoly::new(b, context));
        let mut product = Mpoly::zero(context);
        multiply(&raw mut product.raw, &left.raw, &right.raw, context);
        product.into_nested(a.depth, n)
    }
}
