//! Products term by term, through FLINT's polynomials in several variables.

use super::{Leaves, Nested};
use crate::error::Result;
use crate::ffi::fmpz::Fmpz;
use crate::ffi::mpoly::FmpzMpoly;
use crate::ffi::poly::{Integers, NativePoly, Routines};

/// The first `n` coefficients of `a*b` over the integers, for a positive `n`.
pub(super) fn product(a: &Leaves<'_>, b: &Leaves<'_>, n: usize) -> Result<Nested<NativePoly>> {
    Ok(nest(flatten(a).mul(&flatten(b))?, a.depth, n))
}

fn flatten(f: &Leaves<'_>) -> FmpzMpoly {
    let (mut out, mut exponents) = (FmpzMpoly::builder(f.depth + 1), vec![0; f.depth + 1]);
    for (path, leaf) in f.iter().rev() {
        for (exponent, e) in exponents.iter_mut().zip(path) {
            *exponent = *e as u64;
        }
        let coeffs = Routines::coeffs(&Integers, leaf);
        for (i, c) in coeffs.iter().enumerate().rev() {
            exponents[f.depth] = i as u64;
            out.push(&exponents, c);
        }
    }
    out.finish()
}

/// The terms whose outermost exponent is below `n`.
fn nest(mut f: FmpzMpoly, depth: usize, n: usize) -> Nested<NativePoly> {
    let mut out = Nested::new(depth);
    let (mut exponents, mut path) = (vec![0; depth + 1], vec![0; depth]);
    let mut coeffs = Vec::new();
    let mut flush = |path: &[usize], coeffs: &mut Vec<Fmpz>| {
        if !coeffs.is_empty() {
            out.push(path, Integers::take(coeffs).into_native());
        }
    };
    while let Some(c) = f.pop(&mut exponents) {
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
