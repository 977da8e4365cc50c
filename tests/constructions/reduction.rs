//! Sums of products in a residue ring are reduced once.

use std::cell::Cell;
use std::fmt;
use std::hash::Hasher;

use flintwork::{Result, expr::Expr, prelude::*, value::Fmpz};

use crate::Outcome;

thread_local! {
    static REDUCTIONS: Cell<usize> = const { Cell::new(0) };
}

/// The integers, counting their divisions with remainder.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Counting;

impl fmt::Display for Counting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Counting integers")
    }
}

impl Ring for Counting {
    type Value = Fmpz;

    fn zero_value(&self) -> Fmpz {
        ZZ.zero_value()
    }

    fn integer_value(&self, n: &Integer) -> Fmpz {
        ZZ.integer_value(n)
    }

    fn equal(&self, a: &Fmpz, b: &Fmpz) -> bool {
        ZZ.equal(a, b)
    }

    fn hash_value(&self, a: &Fmpz, state: &mut dyn Hasher) {
        ZZ.hash_value(a, state);
    }

    fn expr(&self, a: &Fmpz) -> Expr {
        ZZ.expr(a)
    }

    fn add_assign(&self, a: &mut Fmpz, b: &Fmpz) {
        ZZ.add_assign(a, b);
    }

    fn neg_assign(&self, a: &mut Fmpz) {
        ZZ.neg_assign(a);
    }

    fn mul(&self, a: &Fmpz, b: &Fmpz) -> Fmpz {
        ZZ.mul(a, b)
    }

    fn divexact(&self, a: &Fmpz, b: &Fmpz) -> Result<Fmpz> {
        ZZ.divexact(a, b)
    }

    fn divrem(&self, a: &Fmpz, b: &Fmpz) -> Result<(Fmpz, Fmpz)> {
        REDUCTIONS.set(REDUCTIONS.get() + 1);
        ZZ.divrem(a, b)
    }
}

/// The claim of a GCD domain is false at run time, as it may be for a ring chosen then.
impl GcdDomain for Counting {}

fn counted<T>(f: impl FnOnce() -> T) -> (T, usize) {
    REDUCTIONS.set(0);
    (f(), REDUCTIONS.get())
}

#[test]
fn each_sum_is_reduced_once() -> Outcome {
    let ring = residue_ring(&Counting, 100);
    let terms: Vec<_> = (1..=9).map(|k| ring.elem(k)).collect();
    let (sum, count) = counted(|| ring.dot_product(&terms, &terms));
    assert_eq!((sum?, count), (ring.elem(285), 1));

    let f = polynomial_ring(&ring, "x").0.from_coefficients(&terms)?;
    let (square, count) = counted(|| &f * &f);
    assert_eq!((square.coefficient(8), count), (ring.elem(165), 17));

    let f = series_ring(&ring, "t", 9).0.from_parts(&terms, 0, 9)?;
    assert_eq!(counted(|| &f * &f).1, 9);

    let a = Matrix::from_entries(&ring, 3, 3, &terms)?;
    let (square, count) = counted(|| &a * &a);
    assert_eq!((square.get(2, 2)?, count), (ring.elem(150), 9));
    Ok(())
}

#[test]
fn a_fraction_field_does_not_trust_the_marker() {
    assert!(matches!(
        FractionField::new(&Counting),
        Err(Error::Unsupported { .. })
    ));
}
