//! The characteristic polynomial without a division, in O(n^4) ring operations.

use super::Values;
use super::engine::{self, Engine};
use crate::error::Result;
use crate::gather::Gather;
use crate::ring::Ring;

/// The coefficients of `det(x - a)` for a square `a` over a commutative ring, from the constant up.
///
/// Berkowitz's method borders the leading block `B` with a row `r`, a column `c` and a corner `d`,
/// which multiplies the polynomial by `x - d - r*c/x - r*B*c/x^2 - ...`.
pub(crate) fn charpoly<R: Ring>(ring: &R, a: &Values<R>) -> Vec<R::Value> {
    // From the leading coefficient down.
    let mut poly = vec![ring.one_value()];
    for k in 0..a.rows() {
        let mut series = vec![a[(k, k)].clone()];
        let mut column = (0..k).map(|i| a[(i, k)].clone()).gather();
        for step in 1..=k {
            let times_row = |i| ring.dot(a.row(i).iter().zip(&column));
            series.push(times_row(k));
            if step < k {
                column = (0..k).map(times_row).gather();
            }
        }
        poly.push(ring.zero_value());
        for i in (1..poly.len()).rev() {
            let correction = ring.dot(poly[..i].iter().rev().zip(&series));
            ring.sub_assign(&mut poly[i], &correction);
        }
    }
    poly.reverse();
    poly
}

pub(crate) fn det<R: Ring>(ring: &R, a: &Values<R>) -> R::Value {
    let mut det = charpoly(ring, a).swap_remove(0);
    if a.rows() % 2 == 1 {
        ring.neg_assign(&mut det);
    }
    det
}

/// The adjugate and the determinant of a square `a`, by the Cayley-Hamilton theorem.
pub(super) fn adjugate<R: Ring>(over: &Engine<R>, a: &Values<R>) -> Result<(Values<R>, R::Value)> {
    let (ring, n) = (&over.base, a.rows());
    let mut poly = charpoly(ring, a);
    let mut adjugate = engine::identity(ring, n)?;
    for coefficient in poly[..n].iter().skip(1).rev() {
        adjugate = over.mul(a, &adjugate)?;
        (0..n).for_each(|i| ring.add_assign(&mut adjugate[(i, i)], coefficient));
    }
    let mut det = poly.swap_remove(0);
    if n % 2 == 1 {
        ring.neg_assign(&mut det);
    } else {
        over.negate(&mut adjugate);
    }
    Ok((adjugate, det))
}
