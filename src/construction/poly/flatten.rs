//! Products over a tower of polynomial and residue rings, as one product of FLINT's.

use super::kernel::Tower;
use super::nested::{Cursor, Leaves, Nested};
use super::{PolyRing, PolyValue};
use crate::ffi::poly::NativePoly;
use crate::ring::Ring;
use crate::ring::kernel::Offered;

impl<R: Ring> PolyRing<R> {
    pub(super) fn is_tower(&self) -> bool {
        self.has_kernel() || self.tower_below().is_some()
    }

    /// The base ring as a tower, if products in this ring may be flattened.
    fn tower_below(&self) -> Option<&dyn Tower<R::Value>> {
        if self.is_generic() {
            return None;
        }
        self.base().offered()
    }

    fn below(&self) -> &dyn Tower<R::Value> {
        self.tower_below().expect("the base ring is a tower")
    }

    /// `a*b` modulo `x^n`, if flattening is possible and pays.
    pub(super) fn flattened_mullow(
        &self,
        a: &PolyValue<R>,
        b: &PolyValue<R>,
        n: usize,
    ) -> Option<PolyValue<R>> {
        let (a, b) = (a.generic(), b.generic());
        let (a, b) = (&a[..a.len().min(n)], &b[..b.len().min(n)]);
        // A constant factor is left to the products in the base ring.
        if a.len().min(b.len()) < 2 {
            return None;
        }
        let below = self.tower_below()?;
        let depth = below.depth() + 1;
        let leaves = |coeffs| {
            let mut leaves = Nested::new(depth);
            self.split_coeffs(coeffs, &mut Vec::with_capacity(depth), &mut leaves);
            leaves
        };
        let left = leaves(a);
        let product = if std::ptr::eq(a, b) {
            below.product(&left, &left, n)
        } else {
            below.product(&left, &leaves(b), n)
        };
        Some(self.join(&mut product?.into_cursor(), 0))
    }

    #[inline(never)]
    fn split_coeffs<'a>(
        &self,
        coeffs: &'a [R::Value],
        path: &mut Vec<usize>,
        out: &mut Leaves<'a>,
    ) {
        let below = self.below();
        for (i, c) in super::multiply::terms(self.base(), coeffs) {
            path.push(i);
            below.split(c, path, out);
            path.pop();
        }
    }
}

impl<R: Ring> Tower<PolyValue<R>> for PolyRing<R> {
    fn depth(&self) -> usize {
        match self.kernel() {
            Some(_) => 0,
            None => self.below().depth() + 1,
        }
    }

    #[inline(never)]
    fn split<'a>(&self, value: &'a PolyValue<R>, path: &mut Vec<usize>, out: &mut Leaves<'a>) {
        match self.kernel() {
            Some(_) => out.push(path, value.native()),
            None => self.split_coeffs(value.generic(), path, out),
        }
    }

    #[inline(never)]
    fn join(&self, leaves: &mut Cursor<NativePoly>, level: usize) -> PolyValue<R> {
        if self.has_kernel() {
            return PolyValue::from_native(leaves.take());
        }
        let (below, first, mut coeffs) = (self.below(), leaves.position(), Vec::new());
        while let Some(exponent) = leaves.branch(first, level) {
            while coeffs.len() < exponent {
                coeffs.push(self.base().zero_value());
            }
            coeffs.push(below.join(leaves, level + 1));
        }
        coeffs.shrink_to_fit();
        self.from_vec(coeffs)
    }

    fn product(&self, a: &Leaves<'_>, b: &Leaves<'_>, n: usize) -> Option<Nested<NativePoly>> {
        match self.kernel() {
            Some(kernel) => kernel.nested_product(a, b, n),
            None => self.below().product(a, b, n),
        }
    }
}
