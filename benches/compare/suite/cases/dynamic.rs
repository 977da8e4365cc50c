//! Operations on elements of different parents, once their coercion is cached.

use flintwork::dynamic::Morphism;
use flintwork::prelude::*;

use crate::suite::Case;
use crate::suite::digest::Digest;
use crate::suite::worker::{Contender, job};

/// At most 1.5 times the work by hand.
const TARGET: f64 = 1.0 / 1.5;

/// Both contenders print alike.
impl Digest for AnyElem {
    fn digest(&self) -> u64 {
        self.to_string()
            .bytes()
            .map(u64::from)
            .collect::<Vec<_>>()
            .digest()
    }
}

/// By hand, the map from the parent of `a` to that of `b` is found beforehand.
fn mixed_sum(name: &str, operands: fn() -> (AnyElem, AnyElem)) -> Case {
    let coerced = Contender::ours(move || {
        let (a, b) = operands();
        job(move || &a + &b)
    });
    let by_hand = Contender::rust("converting by hand", move || {
        let (a, b) = operands();
        let map = Morphism::coercion(a.parent(), b.parent()).unwrap();
        job(move || map.apply(&a).unwrap() + &b)
    });
    Case::new("AnyElem", name, [coerced, by_hand.target(TARGET)])
}

fn cubic(base: &AnyRing) -> AnyElem {
    let ring = base.polynomial_ring("x").unwrap();
    ring.as_parent().parse("x^3 + 2*x + 5").unwrap()
}

pub(super) fn cases() -> Vec<Case> {
    vec![
        mixed_sum("Z + Q", || (AnyElem::from(3), AnyElem::from(1) / 2)),
        mixed_sum("Z[x] + Q[x]", || {
            (cubic(&AnyRing::integers()), cubic(&AnyRing::rationals()))
        }),
    ]
}
