//! A construction of your own: the constant polynomials over any ring, which are the sample ring of
//! AbstractAlgebra.jl's ring interface. Elements of the base ring are operands on either side.
//!
//! Run it with `cargo run --example constant_polynomials --features conformance`.

use std::borrow::Cow;
use std::fmt;
use std::hash::Hasher;

use flintwork::ring::{Footprint, Mix};
use flintwork::{Result, conformance::Suite, expr::Expr, prelude::*};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct ConstantPolynomials<R>(R);

impl<R: Ring> fmt::Display for ConstantPolynomials<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Constant polynomials over {}", self.0)
    }
}

/// Hands each method to the base ring, whose values these are.
macro_rules! from_base {
    ($(fn $method:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        fn $method(&self, $($argument: $type),*) $(-> $result)? {
            self.0.$method($($argument),*)
        }
    )*};
}

impl<R: Ring> Ring for ConstantPolynomials<R> {
    type Value = R::Value;

    // What every ring needs.
    from_base! {
        fn zero_value() -> R::Value;
        fn integer_value(n: &Integer) -> R::Value;
        fn equal(a: &R::Value, b: &R::Value) -> bool;
        fn hash_value(a: &R::Value, state: &mut dyn Hasher);
        fn expr(a: &R::Value) -> Expr;
        fn add_assign(a: &mut R::Value, b: &R::Value);
        fn neg_assign(a: &mut R::Value);
        fn mul(a: &R::Value, b: &R::Value) -> R::Value;
        fn divexact(a: &R::Value, b: &R::Value) -> Result<R::Value>;
    }

    // What a construction needs if its base may be inexact or noncommutative.
    from_base! {
        fn is_exact() -> bool;
        fn is_exact_zero(a: &R::Value) -> bool;
        fn is_identical(a: &R::Value, b: &R::Value) -> bool;
        fn approx_eq(a: &R::Value, b: &R::Value) -> bool;
        fn divexact_left(a: &R::Value, b: &R::Value) -> Result<R::Value>;
    }

    // What is good to have.
    from_base! {
        fn characteristic() -> Result<Integer>;
        fn contains(a: &R::Value) -> bool;
        fn generators() -> Vec<(String, R::Value)>;
        fn random_value(random: &mut Random) -> R::Value;
        fn footprint(a: &R::Value) -> Footprint;
        fn canonical_unit(a: &R::Value) -> R::Value;
    }

    /// More than a domain would promise `gcd` or `divrem`.
    fn structure(&self) -> Structure {
        self.0.structure().min(Structure::Domain)
    }
}

impl<R: ExactRing> ExactRing for ConstantPolynomials<R> {}

impl<R: Ring> Extension for ConstantPolynomials<R> {
    type Base = R;

    fn base_ring(&self) -> &R {
        &self.0
    }

    fn embed(&self, value: R::Value) -> R::Value {
        value
    }
}

/// A constant polynomial on the left, and an element of any base ring on the right.
impl<R: Ring> Mix<R> for ConstantPolynomials<R> {
    type Common = Self;

    fn common<'a>(&'a self, right: &'a R) -> Result<&'a Self> {
        self.0.check_parent(right).map(|()| self)
    }

    fn lift_left<'a>(_: &Self, left: Cow<'a, R::Value>) -> Cow<'a, R::Value> {
        left
    }

    fn lift_right<'a>(_: &Self, right: Cow<'a, R::Value>) -> Cow<'a, R::Value> {
        right
    }
}

type Coefficient = <PolyRing<RationalField> as Ring>::Value;

/// The other order. Rust's orphan rule wants the base ring, or its construction, named here.
impl Mix<ConstantPolynomials<Self>> for PolyRing<RationalField> {
    type Common = ConstantPolynomials<Self>;

    fn common<'a>(&'a self, right: &'a Self::Common) -> Result<&'a Self::Common> {
        right.common(self)
    }

    fn lift_left<'a>(_: &Self::Common, left: Cow<'a, Coefficient>) -> Cow<'a, Coefficient> {
        left
    }

    fn lift_right<'a>(_: &Self::Common, right: Cow<'a, Coefficient>) -> Cow<'a, Coefficient> {
        right
    }
}

fn main() -> Result<()> {
    let (base, x) = polynomial_ring(&QQ, "x");
    let ring = ConstantPolynomials(base);
    let report = Suite::new().ring(&ring);
    println!("{ring}: {report}");
    report.assert_ok();

    let f = ring.elem(&x + 1);
    assert_eq!(&f * &x - &x, x.pow(2));
    assert_eq!((&x * &f + 3).to_string(), "x^2 + x + 3");
    assert_eq!(ring.coerce(&QQ.elem(2))?, 2);

    let (_, y) = polynomial_ring(&QQ, "y");
    assert!(matches!(f.try_add(&y), Err(Error::ParentMismatch { .. })));
    Ok(())
}

#[test]
fn runs() -> Result<()> {
    main()
}
