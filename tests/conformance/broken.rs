//! The kit names the law that a faulty ring breaks.

use std::fmt;
use std::hash::Hasher;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use flintwork::conformance::Suite;
use flintwork::expr::Expr;
use flintwork::prelude::*;

/// The integers, with one fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Integers {
    Sound,
    SaturatingSum,
    UnsignedProduct,
    AddmulOverwrites,
    PanicsOnLargeProducts,
    UnstableHash,
    PrintsNoSign,
    WrongCharacteristic,
    RoundingDivexact,
    NoDivexact,
    AlwaysImprecise,
    TruncatingRemainder,
    LargeRemainder,
    NoCanonicalUnit,
    GcdIsOne,
    ClaimsToBeAField,
    BelowItsMarker,
}

use Integers::*;

impl fmt::Display for Integers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Integers ({self:?})")
    }
}

impl Ring for Integers {
    type Value = Integer;

    fn zero_value(&self) -> Integer {
        Integer::ZERO
    }

    fn integer_value(&self, n: &Integer) -> Integer {
        n.clone()
    }

    fn equal(&self, a: &Integer, b: &Integer) -> bool {
        a == b
    }

    fn hash_value(&self, a: &Integer, state: &mut dyn Hasher) {
        static CALLS: AtomicU64 = AtomicU64::new(0);
        match self {
            UnstableHash => state.write_u64(CALLS.fetch_add(1, Relaxed)),
            _ => ZZ.hash_value(a.value(), state),
        }
    }

    fn expr(&self, a: &Integer) -> Expr {
        match self {
            PrintsNoSign => a.abs().expr(),
            _ => a.expr(),
        }
    }

    fn add_assign(&self, a: &mut Integer, b: &Integer) {
        *a += b;
        if *self == SaturatingSum && *a > 1000 {
            *a = 1000.into();
        }
    }

    fn neg_assign(&self, a: &mut Integer) {
        *a *= -1;
    }

    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        match self {
            UnsignedProduct => (a * b).abs(),
            PanicsOnLargeProducts if a.bits() > 32 => panic!("overflow"),
            _ => a * b,
        }
    }

    fn addmul(&self, out: &mut Integer, a: &Integer, b: &Integer) {
        match self {
            AddmulOverwrites => *out = a * b,
            _ => self.add_assign(out, &self.mul(a, b)),
        }
    }

    fn divexact(&self, a: &Integer, b: &Integer) -> Result<Integer, Error> {
        match self {
            RoundingDivexact => a.quotient(b),
            NoDivexact if *b != 0 => Err(Error::unsupported("division", self)),
            AlwaysImprecise => Err(Error::Precision("always".to_owned())),
            _ => a.divexact(b),
        }
    }

    fn structure(&self) -> Structure {
        match self {
            ClaimsToBeAField => Structure::Field,
            BelowItsMarker => Structure::Domain,
            _ => Structure::Euclidean,
        }
    }

    fn is_exact(&self) -> bool {
        *self != AlwaysImprecise
    }

    fn characteristic(&self) -> Result<Integer, Error> {
        Ok(if *self == WrongCharacteristic { 7 } else { 0 }.into())
    }

    fn canonical_unit(&self, a: &Integer) -> Integer {
        match self {
            NoCanonicalUnit => Integer::ONE,
            _ => a.canonical_unit(),
        }
    }

    fn divrem(&self, a: &Integer, b: &Integer) -> Result<(Integer, Integer), Error> {
        let (q, r) = a.divrem(b)?;
        Ok(match self {
            TruncatingRemainder => (a / b, a % b),
            LargeRemainder => (q - 1, r + b),
            _ => (q, r),
        })
    }

    fn euclidean_size(&self, a: &Integer) -> Result<Integer, Error> {
        Ok(a.abs())
    }

    fn gcd(&self, a: &Integer, b: &Integer) -> Result<Integer, Error> {
        Ok(if *self == GcdIsOne && a * b != 0 {
            Integer::ONE
        } else {
            a.gcd(b)
        })
    }
}

impl GcdDomain for Integers {}
impl EuclideanRing for Integers {}
impl ExactRing for Integers {}

#[test]
fn the_ring_without_a_fault_passes() {
    let report = Suite::new().euclidean_ring(&Sound);
    report.assert_ok();
    assert!(report.held().any(|law| law == "the extended gcd"));
    assert!(report.undecided().any(|law| law == "factors multiply back"));
}

#[test]
fn each_fault_breaks_its_law() {
    for (ring, law) in [
        (SaturatingSum, "addition is associative"),
        (UnsignedProduct, "products with zero and one"),
        (AddmulOverwrites, "in-place forms match the pure ones"),
        (PanicsOnLargeProducts, "multiplication is associative"),
        (UnstableHash, "identical values hash alike"),
        (PrintsNoSign, "what prints is parsed back"),
        (WrongCharacteristic, "the characteristic"),
        (RoundingDivexact, "a quotient multiplies back"),
        (NoDivexact, "a product divides by its factor"),
        (AlwaysImprecise, "division by zero is an error"),
        (TruncatingRemainder, "a remainder depends only on the class"),
        (LargeRemainder, "division with remainder"),
        (NoCanonicalUnit, "associates have one canonical form"),
        (GcdIsOne, "the gcd is the greatest common divisor"),
        (ClaimsToBeAField, "a field inverts all but zero"),
        (BelowItsMarker, "the marker trait tells the truth"),
    ] {
        let report = Suite::new().euclidean_ring(&ring);
        let is_named = report.failures().iter().any(|failure| failure.law == law);
        assert!(is_named, "{ring} should break \"{law}\": {report}");
    }
    assert!(!Suite::new().exact_ring(&AlwaysImprecise).is_ok());
    assert!(!Suite::new().distinct(&Sound, &Sound).is_ok());
    Suite::new().distinct(&Sound, &GcdIsOne).assert_ok();
}

#[test]
fn a_failure_names_elements_that_break_the_law() {
    let report = Suite::new().ring(&SaturatingSum);
    let failure = &report.failures()[0];
    assert_eq!(failure.ring, "Integers (SaturatingSum)");
    let [a, b, c] = [0, 1, 2].map(|i| SaturatingSum.integer(&failure.elements[i].parse().unwrap()));
    assert_ne!((&a + &b) + &c, a + (b + c));
    assert_eq!(
        report.failures(),
        Suite::new().ring(&SaturatingSum).failures()
    );
}

#[test]
fn a_panic_is_reported_with_its_message() {
    let report = Suite::new().ring(&PanicsOnLargeProducts);
    assert_eq!(report.failures()[0].detail, "panic: overflow");
}

#[test]
#[should_panic(expected = "\"the characteristic\" fails in Integers (WrongCharacteristic)")]
fn assert_ok_prints_the_report() {
    Suite::new().ring(&WrongCharacteristic).assert_ok();
}
