//! Operations on the rows of a matrix, over any ring.

use std::mem::swap;

use crate::error::Result;
use crate::ring::Ring;

/// `row -= factor*other`, skipping the zeros of `other`.
#[inline]
pub(crate) fn submul_row<R: Ring>(
    ring: &R,
    row: &mut [R::Value],
    factor: &R::Value,
    other: &[R::Value],
) {
    for (x, y) in row.iter_mut().zip(other) {
        if !ring.is_exact_zero(y) {
            ring.submul(x, factor, y);
        }
    }
}

pub(crate) fn scale_row<R: Ring>(ring: &R, row: &mut [R::Value], factor: &R::Value) {
    if ring.is_exact() && ring.is_one(factor) {
        return;
    }
    for x in row.iter_mut().filter(|x| !ring.is_exact_zero(x)) {
        ring.mul_assign(x, factor);
    }
}

/// The division must be exact.
pub(crate) fn divide_row<R: Ring>(
    ring: &R,
    row: &mut [R::Value],
    divisor: &R::Value,
) -> Result<()> {
    if ring.is_exact() && ring.is_one(divisor) {
        return Ok(());
    }
    for x in row.iter_mut().filter(|x| !ring.is_exact_zero(x)) {
        *x = ring.divexact_unchecked(x, divisor)?;
    }
    Ok(())
}

/// `(x, y) = (a*x + b*y, c*x + d*y)`, entry by entry.
pub(crate) fn mix_rows<R: Ring>(
    ring: &R,
    [xs, ys]: [&mut [R::Value]; 2],
    [a, b, c, d]: [&R::Value; 4],
) {
    let mut scratch = ring.zero_value();
    for (x, y) in xs.iter_mut().zip(ys) {
        if ring.is_zero(x) && ring.is_zero(y) {
            continue;
        }
        ring.set_mul(&mut scratch, a, x);
        ring.addmul(&mut scratch, b, y);
        ring.mul_assign(y, d);
        ring.addmul(y, c, x);
        swap(x, &mut scratch);
    }
}
