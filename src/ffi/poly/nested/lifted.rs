//! Products over the rationals and over Z/n, by way of the integers.

use super::{Leaves, Nested, by_cheapest_method};
use crate::ffi::fmpz::Fmpz;
use crate::ffi::poly::backend::{Backend, FlintPoly};
use crate::ffi::poly::{FmpqPoly, Integers, NativePoly};
use crate::ffi::sys;
use crate::limits;

/// Each sum of rational polynomials takes gcds, which the flattened product leaves to the end.
const RATIONAL_HANDICAP: f64 = 4.0;

/// Runs `multiply` on integer lifts of leaves over the integers or Z/n.
pub(super) fn through_integers(
    a: &Leaves<'_>,
    b: &Leaves<'_>,
    multiply: impl FnOnce(&Leaves<'_>, &Leaves<'_>) -> Nested<NativePoly>,
) -> Nested<NativePoly> {
    let sample = a.leaves[0];
    if let NativePoly::Fmpz(_) = sample {
        return multiply(a, b);
    }
    let (a, b) = (a.map(|f| lift(f)), b.map(|f| lift(f)));
    let product = multiply(&a.map(|f| f), &b.map(|f| f));
    let mut out = Nested::new(a.depth);
    for (path, leaf) in product.iter() {
        let leaf = reduce(integral(leaf), sample);
        if leaf.len() > 0 {
            out.push(path, leaf);
        }
    }
    out
}

fn integral(f: &NativePoly) -> &FlintPoly<Integers> {
    f.get().expect("the leaf is over the integers")
}

fn lift(f: &NativePoly) -> NativePoly {
    let mut lifted = Integers.zero();
    let out = lifted.as_mut_ptr();
    // SAFETY: both calls are total.
    unsafe {
        match f {
            NativePoly::Nmod(f) => sys::fmpz_poly_set_nmod_poly(out, f.as_ptr()),
            NativePoly::FmpzMod(f) => {
                sys::fmpz_mod_poly_get_fmpz_poly(out, f.as_ptr(), f.context())
            }
            _ => unreachable!("only residues are lifted"),
        }
    }
    lifted.into_native()
}

/// `f` over the ring of `sample`.
fn reduce(f: &FlintPoly<Integers>, sample: &NativePoly) -> NativePoly {
    match sample {
        NativePoly::Nmod(sample) => {
            let mut out = Backend::zero_like(sample);
            // SAFETY: total.
            unsafe { sys::fmpz_poly_get_nmod_poly(out.as_mut_ptr(), f.as_ptr()) };
            out.into_native()
        }
        NativePoly::FmpzMod(sample) => {
            let mut out = Backend::zero_like(sample);
            // SAFETY: total, and the context is that of the output.
            unsafe {
                sys::fmpz_mod_poly_set_fmpz_poly(out.as_mut_ptr(), f.as_ptr(), sample.context())
            };
            out.into_native()
        }
        _ => unreachable!("only residues are lifted"),
    }
}

/// The product of the numerators, over the product of the common denominators.
pub(super) fn rational_product(
    a: &Leaves<'_>,
    b: &Leaves<'_>,
    n: usize,
) -> Option<Nested<NativePoly>> {
    let summands = a.leaves.len().min(b.leaves.len());
    let (a, a_denominator) = clear_denominators(a, summands)?;
    let (b, b_denominator) = clear_denominators(b, summands)?;
    let (a, b) = (a.map(|f| f), b.map(|f| f));
    let mut product = by_cheapest_method(&Integers, &a, &b, n, RATIONAL_HANDICAP)?;
    let denominator = a_denominator.mul(&b_denominator);
    limits::check_bits(product.leaves.len() as f64 * denominator.bits() as f64).ok()?;
    for leaf in &mut product.leaves {
        let mut quotient = FmpqPoly::from_integers(integral(leaf));
        let out = quotient.as_mut_ptr();
        // SAFETY: the denominator is not zero, and the output may be the input.
        unsafe { sys::fmpq_poly_scalar_div_fmpz(out, out, denominator.as_ptr()) };
        *leaf = quotient.into_native();
    }
    Some(product)
}

/// The numerators over a common denominator; `None` if that is past the size limit, or far larger
/// than the denominator of a sum of `summands` leaves.
fn clear_denominators(f: &Leaves<'_>, summands: usize) -> Option<(Nested<NativePoly>, Fmpz)> {
    let f = f.map(|leaf| (leaf.get() as Option<&FmpqPoly>).expect("rational").parts());
    let total_bits: u64 = f.leaves.iter().map(|(_, d)| d.bits()).sum();
    let mean_bits = total_bits as f64 / f.leaves.len() as f64;
    let slots: usize = f.leaves.iter().map(|(coeffs, _)| coeffs.len()).sum();
    let mut common = Fmpz::ONE;
    for (_, denominator) in &f.leaves {
        common.mul_assign(
            &denominator
                .divexact_unchecked(&denominator.gcd(&common))
                .ok()?,
        );
        let bits = common.bits() as f64;
        limits::check_bits(bits * slots as f64).ok()?;
        if bits > 64.0 + mean_bits * summands as f64 {
            return None;
        }
    }
    let numerators = f.map(|(coeffs, denominator)| {
        let scale = common.divexact_unchecked(denominator).expect("not zero");
        let mut scaled = coeffs.iter().map(|c| c.mul(&scale)).collect();
        Integers::take(&mut scaled).into_native()
    });
    Some((numerators, common))
}
