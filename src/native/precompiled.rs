//! Compiles the algorithms on polynomials and matrices over ZZ and QQ once, here.
//!
//! Generic code is otherwise compiled in each crate that uses it. An optimised build reuses an
//! instance from a library only if the function is `#[inline(never)]`, which is why the larger
//! algorithms are. Nothing calls these functions, so they add nothing to a program.

use super::RationalField;
use crate::construction::matrix::Matrix;
use crate::construction::poly::kernel::Tower;
use crate::construction::poly::{Poly, PolyRing, PolyValue};
use crate::ring::kernel::Offered;
use crate::ring::{Extension, IntegerRing, Parent, Ring};

#[expect(dead_code, reason = "a static is compiled although nothing reads it")]
static PRECOMPILED: (Uses<IntegerRing>, Uses<RationalField>) = (uses_of_integers, uses);

type Uses<R> = fn(&Poly<R>, &Matrix<R>);

fn uses<R: Ring>(f: &Poly<R>, a: &Matrix<R>) {
    let (ring, x) = (f.parent(), f.value());
    _ = (
        ring.parse(""),
        ring.expr(x),
        ring.generators(),
        ring.footprint(x),
    );
    _ = (
        ring.mul(x, x),
        ring.gcd(x, x),
        ring.xgcd(x, x),
        ring.divrem(x, x),
    );
    _ = (
        PolyRing::new(ring.base_ring(), ""),
        ring.is_nilpotent(x),
        ring.is_one(x),
    );
    _ = (
        f.factor().map(|factors| factors.expr()),
        f.roots(),
        f.is_zero_divisor(),
        f.resultant(f),
    );
    _ = ring.offered::<dyn Tower<PolyValue<R>>>();
    _ = (
        a.try_mul(a),
        a.det(),
        a.rank(),
        a.solve(a),
        a.inv(),
        a.kernel(),
    );
    _ = a.expr();
}

fn uses_of_integers(f: &Poly<IntegerRing>, a: &Matrix<IntegerRing>) {
    uses(f, a);
    _ = (a.try_hnf(), a.try_snf());
}
