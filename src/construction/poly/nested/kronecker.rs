//! Kronecker's substitution: each variable becomes a power of the innermost one.

use super::{Leaves, Nested};
use crate::error::Result;
use crate::ffi::poly::{Backend, NativePoly, Routines};

/// The first `n` coefficients of `a*b`, which has these lengths in its variables.
pub(super) fn product<B: Backend>(
    ring: &B,
    a: &Leaves<'_>,
    b: &Leaves<'_>,
    extents: &[usize],
    n: usize,
) -> Result<Nested<NativePoly>> {
    let (outer, leaf_len) = (&extents[..a.depth], extents[a.depth]);
    let pack = |f: &Leaves<'_>| -> Result<_> {
        let mut packed = Routines::zero(ring);
        // From the top, so that it allocates once.
        for (path, leaf) in f.iter().rev() {
            let index = (path.iter().zip(outer)).fold(0, |index, (e, extent)| index * extent + e);
            let coeffs = Routines::coeffs(ring, leaf);
            for (i, c) in coeffs.iter().enumerate().rev() {
                Routines::set_coeff(ring, &mut packed, index * leaf_len + i, c)?;
            }
        }
        Ok(packed)
    };
    let len = n.min(extents[0]) * extents[1..].iter().product::<usize>();
    let mut packed = Routines::zero(ring);
    if std::ptr::eq(a, b) {
        let a = pack(a)?;
        ring.set_mullow(&mut packed, &a, &a, len)?;
    } else {
        ring.set_mullow(&mut packed, &pack(a)?, &pack(b)?, len)?;
    }

    let (mut out, mut path) = (Nested::new(a.depth), vec![0; a.depth]);
    for (mut index, leaf) in Routines::coeffs(ring, &packed).chunks(leaf_len).enumerate() {
        if !leaf.iter().all(B::is_zero) {
            for (exponent, extent) in path.iter_mut().zip(outer).rev() {
                (index, *exponent) = (index / extent, index % extent);
            }
            out.push(&path, Routines::collect(ring, leaf)?);
        }
    }
    Ok(out)
}
