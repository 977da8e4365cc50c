//! Every native polynomial against its generic twin, errors included.

use std::mem::discriminant;

use flintwork::prelude::*;

use crate::{both, gf, mersenne_127, zmod};

/// What both rings must agree on: the printed value, or the kind of error.
fn outcome(result: Result<impl std::fmt::Debug, Error>) -> String {
    format!("{:?}", result.map_err(|error| discriminant(&error)))
}

macro_rules! outcomes {
    ($($result:expr),* $(,)?) => {
        vec![$((stringify!($result), outcome($result))),*]
    };
}

type Outcomes = Vec<(&'static str, String)>;

fn arithmetic<R: Ring>([a, b, c]: &[Poly<R>; 3], n: usize) -> Outcomes {
    let (point, (mut d, mut e, mut f)) = (c.coefficient(0), (c.clone(), c.clone(), c.clone()));
    d.set_mul(a, b);
    d.submul(b, c);
    d.square_mut();
    e.set_sub(a, b);
    e -= c;
    f.clone_from(a);
    f.set_coefficient(n, &point).unwrap();
    outcomes![
        Ok((
            a + b,
            a - b,
            -a,
            a * b,
            a * &point,
            d,
            e,
            f,
            a == b,
            a.is_one()
        )),
        Ok((
            a.truncate(n),
            a.shift_right(n),
            a.derivative(),
            a.canonical_unit()
        )),
        a.shift_left(n),
        a.reverse(n),
        a.mullow(b, n),
        a.try_pow(n % 5),
        a.divrem(b),
        a.modulo(b),
        a.pseudo_divrem(b),
        a.divexact(b),
        (a * b).divexact(b),
        a.evaluate(&point),
        a.integral(),
        (a * a).sqrt(),
    ]
}

fn algebra<R: Ring>([a, b, c]: &[Poly<R>; 3], n: usize) -> Outcomes {
    let (x, square) = (a.parent().generator(), a * b * b);
    let mut outcomes = outcomes![
        a.inv(),
        a.sqrt(),
        a.is_zero_divisor(),
        a.content(),
        (a * c).try_gcd(b * c),
        (a * c).try_xgcd(b * c),
        a.try_xgcd(a * c),
        a.invmod(b),
        a.powmod(n as i64 - 2, b),
        x.powmod(3 * n, b),
        a.resultant(b),
        a.resultant(a),
        a.discriminant(),
        a.compose(b),
        a.is_squarefree(),
        square.squarefree_factor().map(|f| f.to_string()),
    ];
    if a.parent().base_ring().cardinality().is_some() {
        outcomes.extend(outcomes![
            square.factor().map(|f| f.to_string()),
            square.roots(),
            a.is_irreducible()
        ]);
    }
    outcomes
}

fn series<R: Ring>(inputs: &[Poly<R>; 3], n: usize) -> Outcomes {
    let ring = SeriesRing::from_polynomial_ring(inputs[0].parent(), n + 1).unwrap();
    let ([a, b, c], t) = (
        inputs.each_ref().map(|f| ring.from_polynomial(f).unwrap()),
        ring.generator(),
    );
    let (small, unit) = (&t * &c, &t * &b + 1i64);
    outcomes![
        a.inv(),
        unit.inv(),
        a.divexact(&b),
        a.divexact(&unit),
        (&a * &a).sqrt(),
        unit.sqrt(),
        small.exp(),
        unit.log(),
        a.compose(&small),
        small.revert(),
        (&t * &unit).revert(),
        unit.try_pow(-3),
    ]
}

fn compare<R: Ring>(inputs: &[Poly<R>; 3], n: usize, run: fn(&[Poly<R>; 3], usize) -> Outcomes) {
    let [_, generic] = both(inputs[0].parent().base_ring());
    let twins = inputs
        .each_ref()
        .map(|f| generic.from_coefficients(f.coefficients()).unwrap());
    for (native, twin) in run(inputs, n).into_iter().zip(run(&twins, n)) {
        assert_eq!(native, twin, "in {generic}, with n = {n} and {inputs:?}");
    }
}

fn agree<R: Ring>(base: &R, rounds: usize) {
    let [native, generic] = both(base);
    assert_eq!(native.is_native(), !base.is_zero_ring());
    assert!(!generic.is_native());
    for round in 0..rounds {
        let mut random = Random::new(round as u64)
            .with_bits([2, 66][round % 2])
            .with_length(6);
        let inputs = [(); 3].map(|()| native.random_elem(&mut random));
        let n = random.below(9) as usize;
        for run in [arithmetic, algebra, series] {
            compare(&inputs, n, run);
        }
    }
    let long = [90, 41, 3].map(|len| of_length(&native, len));
    compare(&long, 51, arithmetic);
    compare(&[27, 25, 24].map(|len| of_length(&native, len)), 22, series);
}

/// A monic polynomial with small random coefficients.
fn of_length<R: Ring>(ring: &PolyRing<R>, len: usize) -> Poly<R> {
    let (base, mut random) = (ring.base_ring(), Random::new(len as u64).with_bits(3));
    let coefficients = (1..len).map(|_| base.random_elem(&mut random));
    ring.from_coefficients(coefficients.chain([base.one()]))
        .unwrap()
}

#[test]
fn integers() {
    agree(&ZZ, 150);
}

#[test]
fn rationals() {
    agree(&QQ, 60);
}

#[test]
fn word_moduli() {
    for n in [1, 2, 3, 4, 7, 12, 1 << 63, u64::MAX, u64::MAX - 58] {
        agree(&zmod(n), 60);
    }
}

#[test]
fn big_moduli() {
    let word = Integer::from(2).pow(64);
    for n in [
        1.into(),
        2.into(),
        7.into(),
        12.into(),
        &word + 1,
        &word + 13,
        word,
    ] {
        agree(&BigIntegersMod::new(n).unwrap(), 30);
    }
    agree(&BigPrimeField::new(mersenne_127()).unwrap(), 10);
}

#[test]
fn finite_fields() {
    for (p, degree, rounds) in [(2, 1, 30), (2, 4, 30), (3, 2, 30), (u64::MAX - 58, 2, 6)] {
        agree(&FiniteField::new(p, degree, "a").unwrap(), rounds);
    }
}

#[test]
fn big_finite_fields() {
    for (p, degree, rounds) in [(2.into(), 3, 30), (5.into(), 2, 30), (mersenne_127(), 2, 4)] {
        agree(&BigFiniteField::new(p, degree, "a").unwrap(), rounds);
    }
}

/// Past the lengths at which either side changes its algorithm.
#[test]
fn long_polynomials_and_series() {
    for n in [1_000_003, 3, 1_000_000] {
        let [native, _] = both(&zmod(n));
        compare(
            &[900, 420, 3].map(|len| of_length(&native, len)),
            601,
            arithmetic,
        );
    }
    let ([words, _], [big, _]) = (
        both(&gf(1_000_003)),
        both(&BigPrimeField::new(1009).unwrap()),
    );
    compare(
        &[230, 220, 210].map(|len| of_length(&words, len)),
        215,
        series,
    );
    compare(&[70, 60, 50].map(|len| of_length(&big, len)), 65, series);
}

#[cfg(feature = "conformance")]
#[test]
fn the_laws_hold() {
    let suite = flintwork::conformance::Suite::new().with_rounds(6);
    suite.polynomials(&ZZ).assert_ok();
    suite.polynomials(&QQ).assert_ok();
    suite
        .polynomials(&FiniteField::new(3, 2, "a").unwrap())
        .assert_ok();
    for n in [1, 7, 72] {
        suite.polynomials(&zmod(n)).assert_ok();
    }
}
