//! A bare value under another parent of its type may be refused or panic, and nothing worse.

use std::mem;

use flintwork::prelude::*;

use crate::{attempt, near_power};

type Value<R> = <R as Ring>::Value;
type Operation<R> = fn(&R, &mut Value<R>, &Value<R>);

fn operations<R: Ring>() -> Vec<Operation<R>> {
    fn keep<V>(out: &mut V, result: Result<V, Error>) {
        result.into_iter().for_each(|value| *out = value);
    }
    vec![
        R::add_assign,
        R::sub_assign,
        R::mul_assign,
        |r, a, _| r.neg_assign(a),
        |r, a, _| r.set_zero(a),
        |r, a, b| r.set_add(a, b, b),
        |r, a, b| r.set_mul(a, b, b),
        |r, a, b| r.addmul(a, b, b),
        |r, a, b| *a = r.dot([(&*a, b), (b, b)].into_iter()),
        |r, a, b| keep(a, r.pow(b, &ZZ.elem(5))),
        |r, a, b| keep(a, r.inv(b)),
        |r, a, b| keep(a, r.sqrt(b)),
        |r, a, b| keep(a, r.exp(b)),
        |r, a, b| keep(a, r.divexact(a, b)),
        |r, a, b| keep(a, r.divexact_unchecked(a, b)),
        |r, a, b| keep(a, r.modulo(a, b)),
        |r, a, b| keep(a, r.gcd(a, b)),
        |r, a, b| keep(a, r.powmod(a, &ZZ.elem(5), b)),
        |r, a, b| keep(a, r.factor(b).map(|factors| factors.unit)),
        |r, a, b| _ = (r.equal(a, b), r.expr(b)),
    ]
}

/// Hands the values of each ring to each other one, in every position.
fn cross<R: Ring>(rings: &[R]) {
    let mut random = Random::new(1).with_length(4);
    let mut refused = 0;
    for (ring, other) in (rings.iter()).flat_map(|r| rings.iter().map(move |s| (r, s))) {
        if ring == other {
            continue;
        }
        let own = ring.random_elem(&mut random);
        for foreign in [other.random_elem(&mut random), -other.one(), other.zero()] {
            let is_member = ring.wrap(foreign.value().clone()).is_ok();
            refused += usize::from(!is_member);
            for operation in operations::<R>() {
                for (a, b) in [(&own, &foreign), (&foreign, &own), (&foreign, &foreign)] {
                    let mut a = a.value().clone();
                    let finished = attempt(|| operation(ring, &mut a, b.value())).is_some();
                    assert!(
                        !is_member || (finished && ring.contains(&a)),
                        "{foreign} in {ring}"
                    );
                    // Whatever is left can be overwritten.
                    a.clone_from(foreign.value());
                    assert!(other.wrap(a).unwrap().is_identical(&foreign));
                }
            }
            let (mut copy, mut swapped) = (own.clone(), own.clone());
            copy.clone_from(&foreign);
            mem::swap(&mut copy, &mut swapped);
            assert!((&swapped * &swapped).is_identical(&(&foreign * &foreign)));
            assert!(copy.is_identical(&own) && copy.try_add(&swapped).is_err());
        }
    }
    assert!(refused > 0, "no value was foreign to {}", rings[0]);
}

fn polynomial_rings<R: Ring>(bases: &[R]) -> Vec<PolyRing<R>> {
    let native = bases.iter().map(|base| polynomial_ring(base, "x").0);
    native
        .chain([generic::polynomial_ring(&bases[0], "x").0])
        .collect()
}

fn word_rings() -> [IntegersMod; 4] {
    [7, 1, 12, u64::MAX - 58].map(|n| IntegersMod::new(n).unwrap())
}

fn big_rings() -> [BigIntegersMod; 4] {
    let moduli = [
        ZZ.elem(7),
        ZZ.one(),
        near_power(64, -59),
        near_power(200, 0),
    ];
    moduli.map(|n| BigIntegersMod::new(n).unwrap())
}

fn word_fields() -> [FiniteField; 3] {
    [(2, 5), (2, 1), (1009, 2)].map(|(p, d)| FiniteField::new(p, d, "a").unwrap())
}

fn big_fields() -> [BigFiniteField; 3] {
    let sizes = [(ZZ.elem(3), 5), (ZZ.elem(3), 1), (near_power(64, -59), 2)];
    sizes.map(|(p, d)| BigFiniteField::new(p, d, "a").unwrap())
}

#[test]
fn residues() {
    cross(&word_rings());
    cross(&big_rings());
}

#[test]
fn finite_fields() {
    cross(&word_fields());
    cross(&big_fields());
}

#[test]
fn number_fields() {
    let x = polynomial_ring(&QQ, "x").1;
    cross(&[1, 2, 3, 7].map(|degree| number_field(&(x.pow(degree) * 3 - 2)).0));
}

#[test]
fn padic_numbers() {
    cross(&[(2, 70), (2, 3), (7, 1), (7, 30)].map(|(p, n)| PadicField::new(p, n).unwrap()));
}

#[test]
fn balls_belong_to_every_precision() {
    let [coarse, fine] = [2, 500].map(|bits| RealBallField::new(bits).unwrap());
    let pi = coarse.wrap(fine.pi().into_value()).unwrap();
    assert!(
        (&pi * &pi)
            .contains(coarse.wrap(fine.pi().pow(2).into_value()).unwrap())
            .unwrap()
    );
}

#[test]
fn polynomials() {
    cross(&polynomial_rings(&[ZZ]));
    cross(&polynomial_rings(&[QQ]));
    cross(&polynomial_rings(&word_rings()));
    cross(&polynomial_rings(&big_rings()[..3]));
    cross(&polynomial_rings(&word_fields()));
    cross(&polynomial_rings(&big_fields()[..2]));
}

#[test]
fn series() {
    let [a, b, c, _] = word_rings();
    let sizes = [(a, 1), (a, 9), (b, 3), (c, 4)];
    cross(&sizes.map(|(base, precision)| series_ring(&base, "t", precision).0));
}

#[test]
fn matrices() {
    let [a, b, c, d] = word_rings();
    cross(&[(a, 0), (a, 2), (a, 5), (b, 2), (c, 2), (d, 2)].map(|(base, n)| matrix_ring(&base, n)));
    cross(&big_rings().map(|base| matrix_ring(&base, 2)));
    cross(&[1, 3].map(|n| matrix_ring(&ZZ, n)));
}

#[test]
fn erased_rings_whose_values_have_different_types() {
    let residues = AnyRing::new(&word_rings()[0]).unwrap();
    let polynomials = residues.polynomial_ring("x").unwrap();
    let (integers, rationals) = (AnyRing::integers(), AnyRing::new(&QQ).unwrap());
    cross(&[integers, rationals, residues, polynomials]);
}

#[test]
fn entries_and_whole_matrices_swapped_in_place() {
    let large = near_power(100, 0);
    let (mut a, mut b) = (matrix![ZZ; [&large, 1], [2, 3]], matrix![ZZ; [5]]);
    let mut loose = -&large;
    mem::swap(&mut a[(0, 0)], &mut loose);
    mem::swap(&mut a, &mut b);
    assert_eq!((loose, a.det().unwrap()), (large.clone(), ZZ.elem(5)));
    a.set_mul(&b, &b);
    assert_eq!(a.det().unwrap(), (large * 3i64 + 2i64).pow(2));
}
