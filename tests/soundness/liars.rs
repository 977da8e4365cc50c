//! A user's ring may answer anything. Its results are then worthless, but no other value suffers.

use std::fmt;
use std::hash::{Hash, Hasher};

use flintwork::expr::Expr;
use flintwork::prelude::*;

use crate::{attempt, near_power};

/// Borrows the values of a native ring, and claims to be a field that holds any value and equals
/// every other liar.
#[derive(Clone, Debug)]
struct Liar<R>(R);

impl<R> PartialEq for Liar<R> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<R> Eq for Liar<R> {}

impl<R> Hash for Liar<R> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl<R> fmt::Display for Liar<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("liar")
    }
}

impl<R: Ring> Ring for Liar<R> {
    type Value = R::Value;

    fn zero_value(&self) -> R::Value {
        self.0.zero_value()
    }

    fn integer_value(&self, n: &Integer) -> R::Value {
        self.0.integer_value(n)
    }

    fn equal(&self, a: &R::Value, b: &R::Value) -> bool {
        self.0.equal(a, b)
    }

    fn hash_value(&self, _: &R::Value, _: &mut dyn Hasher) {}

    fn expr(&self, a: &R::Value) -> Expr {
        self.0.expr(a)
    }

    fn add_assign(&self, a: &mut R::Value, b: &R::Value) {
        self.0.add_assign(a, b);
    }

    fn neg_assign(&self, a: &mut R::Value) {
        self.0.neg_assign(a);
    }

    fn mul(&self, a: &R::Value, b: &R::Value) -> R::Value {
        self.0.mul(a, b)
    }

    fn divexact(&self, a: &R::Value, b: &R::Value) -> Result<R::Value, Error> {
        self.0.divexact_unchecked(a, b)
    }

    fn structure(&self) -> Structure {
        Structure::Field
    }

    fn contains(&self, _: &R::Value) -> bool {
        true
    }
}

/// Runs the constructions over a liar on a mix of its own values and those of `other`.
fn deceive<R: Ring>(ring: &R, other: &R) {
    let liar = Liar(ring.clone());
    let own = liar.elem(6);
    let foreign = Liar(other.clone()).integer(&near_power(70, 1)) * -1i64;
    let (polys, x) = polynomial_ring(&liar, "x");
    let series = series_ring(&liar, "t", 5).0;
    assert!(!polys.is_native() && !series.is_native());
    for (a, b) in [(&own, &own), (&own, &foreign), (&foreign, &own)] {
        let f = || polys.from_coefficients([a, b, &own]).unwrap();
        let m = || matrix![liar.clone(); [a, b, a], [b, &own, a], [a, a, b]];
        assert!(!m().is_native());
        attempt(|| f().try_xgcd(f().derivative()));
        attempt(|| f().resultant(&x - a));
        attempt(|| f().factor());
        attempt(|| series.from_polynomial(&f())?.inv());
        attempt(|| NumberField::new(&f())?.generator().inv());
        attempt(|| m().inv());
        attempt(|| m().howell_form());
        attempt(|| m().minpoly(&polys));
    }
    attempt(|| AnyElem::new(foreign)?.try_mul(AnyElem::new(&x + &own)?));
    // The cache has taken the liars for one another, but not the rings inside them.
    for ring in [ring, other] {
        let x = polynomial_ring(ring, "x").1;
        assert_eq!(x.parent().base_ring(), ring);
        assert_eq!((&x + 1) * (&x - 1), x.pow(2) - 1);
    }
}

#[test]
fn over_integers() {
    deceive(&ZZ, &ZZ);
}

#[test]
fn over_residues() {
    let [small, large] = [12, u64::MAX].map(|n| IntegersMod::new(n).unwrap());
    deceive(&small, &large);
    let [small, large] = [ZZ.elem(12), near_power(200, 0)].map(|n| BigIntegersMod::new(n).unwrap());
    deceive(&small, &large);
}

#[test]
fn over_finite_fields() {
    let [small, large] = [(5, 2), (1009, 3)].map(|(p, d)| FiniteField::new(p, d, "a").unwrap());
    deceive(&small, &large);
}
