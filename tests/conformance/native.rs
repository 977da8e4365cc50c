//! The rings on FLINT's types, with their polynomials, matrices and series.

use flintwork::conformance::{Report, Suite};
use flintwork::prelude::*;
use flintwork::{ComplexBallField, EquationOrder, NumberField, PadicField, RealBallField};

use crate::{Outcome, small};

fn with_constructions<R: Ring>(suite: &Suite, ring: &R) -> Report {
    let (native, generic) = (
        series_ring(ring, "t", 5).0,
        generic::series_ring(ring, "t", 5).0,
    );
    suite
        .ring(ring)
        .and(suite.polynomials(ring))
        .and(suite.matrices(ring))
        .and(suite.ring(&native))
        .and(suite.ring(&generic))
}

fn big_prime() -> Integer {
    Integer::from(2).pow(89) - 1
}

#[test]
fn integers() {
    let suite = Suite::new();
    suite
        .euclidean_ring(&ZZ)
        .and(suite.ordered_ring(&ZZ))
        .assert_ok();
    with_constructions(&suite, &ZZ).assert_ok();
    small(3).recursive(&ZZ).assert_ok();
}

#[test]
fn rationals() {
    let suite = Suite::new();
    suite.field(&QQ).and(suite.ordered_ring(&QQ)).assert_ok();
    with_constructions(&suite, &QQ).assert_ok();
}

#[test]
fn word_residues() -> Outcome {
    let suite = Suite::new().with_rounds(8);
    for n in [1, 2, 4, 7, 12, 1 << 63, u64::MAX, u64::MAX - 58] {
        let ring = IntegersMod::new(n)?;
        with_constructions(&suite, &ring)
            .and(suite.exact_ring(&ring))
            .assert_ok();
    }
    for p in [2, 3, 101, u64::MAX - 58] {
        suite.field(&PrimeField::new(p)?).assert_ok();
    }
    suite
        .distinct(&IntegersMod::new(5)?, &IntegersMod::new(7)?)
        .assert_ok();
    Ok(())
}

#[test]
fn big_residues() -> Outcome {
    let suite = Suite::new().with_rounds(8);
    for n in [1.into(), 12.into(), big_prime(), big_prime() * 12] {
        let ring = BigIntegersMod::new(n)?;
        with_constructions(&suite, &ring)
            .and(suite.exact_ring(&ring))
            .assert_ok();
    }
    suite.field(&BigPrimeField::new(big_prime())?).assert_ok();
    Ok(())
}

#[test]
fn word_finite_fields() -> Outcome {
    let suite = Suite::new().with_rounds(8);
    for (p, degree) in [(2, 1), (2, 4), (17, 3)] {
        let field = FiniteField::new(p, degree, "a")?;
        suite
            .field(&field)
            .and(with_constructions(&suite, &field))
            .assert_ok();
    }
    suite
        .distinct(&FiniteField::new(2, 2, "a")?, &FiniteField::new(2, 3, "a")?)
        .assert_ok();
    Ok(())
}

#[test]
fn big_finite_fields() -> Outcome {
    let (suite, field) = (small(3), BigFiniteField::new(big_prime(), 2, "a")?);
    suite
        .field(&field)
        .and(with_constructions(&suite, &field))
        .assert_ok();
    Ok(())
}

#[test]
fn p_adic_numbers() -> Outcome {
    for (p, digits) in [(2, 20), (7, 6)] {
        let field = PadicField::new(p, digits)?;
        Suite::new()
            .field(&field)
            .and(with_constructions(&small(3), &field))
            .assert_ok();
    }
    Ok(())
}

#[test]
fn balls() -> Outcome {
    let (real, complex) = (RealBallField::new(64)?, ComplexBallField::new(64)?);
    Suite::new()
        .field(&real)
        .and(Suite::new().field(&complex))
        .assert_ok();
    with_constructions(&small(3), &real).assert_ok();
    Ok(())
}

#[test]
fn number_fields() -> Outcome {
    let (suite, (polys, _)) = (small(3), polynomial_ring(&QQ, "a"));
    for modulus in ["a + 8", "3*a^2 - 1/2", "a^3 - a - 1"] {
        suite
            .field(&NumberField::new(&polys.parse(modulus)?)?)
            .assert_ok();
    }
    let field = NumberField::cyclotomic(4, "i")?;
    suite
        .polynomials(&field)
        .and(suite.matrices(&field))
        .assert_ok();
    suite.ring(&EquationOrder::new(&field)?).assert_ok();
    let relative = NumberField::new(&polynomial_ring(&field, "b").0.parse("b^2 - i")?)?;
    suite.field(&relative).assert_ok();
    Ok(())
}
