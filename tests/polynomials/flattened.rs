//! Shortcuts in towers give the answers of the generic algorithms.

use flintwork::prelude::*;

use crate::{gf, mersenne_127, read, zmod};

/// The ring in `name` over `base`, with or without shortcuts.
fn over<R: Ring>(base: &R, name: &str, generic: bool) -> PolyRing<R> {
    let ring = PolyRing::new(base, name).unwrap();
    if generic { ring.to_generic() } else { ring }
}

/// A sum of `terms` random terms, whose exponents are below `extent`.
fn text(
    random: &mut Random,
    variables: &[&str],
    (terms, extent): (usize, u64),
    coefficient: &dyn Fn(&mut Random) -> String,
) -> String {
    let term = |_| {
        let powers = variables
            .iter()
            .map(|v| format!("*{v}^{}", random.below(extent)));
        let monomial: String = powers.collect();
        format!("({}){monomial}", coefficient(random))
    };
    (0..terms).map(term).collect::<Vec<_>>().join(" + ")
}

/// Products, squares and truncated products, from dense operands to very sparse ones.
fn compare<R: Ring>(
    rings: [PolyRing<R>; 2],
    variables: &[&str],
    coefficient: &dyn Fn(&mut Random) -> String,
) {
    let mut random = Random::new(6);
    for shape in [(3, 2), (12, 3), (60, 4), (40, 7), (12, 16)] {
        let [a, b] = [(); 2].map(|()| text(&mut random, variables, shape, coefficient));
        let n = 1 + random.below(2 * shape.1) as usize;
        let [flattened, generic] = rings.each_ref().map(|ring| {
            let (a, b) = (read(ring, &a), read(ring, &b));
            // The last has terms that cancel.
            let products = [
                &a * &b,
                &a * &a,
                a.mullow(&b, n).unwrap(),
                (&a + &b) * (&a - &b),
            ];
            assert!(products.iter().all(|f| ring.contains(f.value())));
            products.map(|f| f.to_string())
        });
        assert_eq!(flattened, generic, "{a} and {b} in {}", rings[0]);
    }
}

fn compare_towers<R: Ring>(base: &R, coefficient: &dyn Fn(&mut Random) -> String) {
    let two = [false, true].map(|generic| over(&over(base, "x", generic), "y", generic));
    let three = two
        .each_ref()
        .map(|ring| over(ring, "z", *ring == ring.to_generic()));
    compare(two, &["x", "y"], coefficient);
    compare(three, &["x", "y", "z"], coefficient);
}

fn signed(bits: u32) -> impl Fn(&mut Random) -> String {
    move |random| (random.natural(bits) - random.natural(bits)).to_string()
}

#[test]
fn over_the_integers() {
    for bits in [2, 62, 200] {
        compare_towers(&ZZ, &signed(bits));
    }
}

#[test]
fn over_the_rationals() {
    for bound in [6, 1 << 40] {
        compare_towers(&QQ, &|random| {
            format!("{}/{}", signed(20)(random), 1 + random.below(bound))
        });
    }
}

#[test]
fn over_residues() {
    compare_towers(&zmod(4), &|random| (2 * random.below(2)).to_string());
    compare_towers(&zmod(6), &signed(8));
    compare_towers(&zmod(u64::MAX), &signed(70));
    compare_towers(
        &BigIntegersMod::new(mersenne_127() * 2).unwrap(),
        &signed(140),
    );
}

#[test]
fn over_a_finite_field() {
    let field = FiniteField::new(7, 3, "a").unwrap();
    compare_towers(&field, &|random| field.random_elem(random).to_string());
}

#[test]
fn over_residue_rings_of_polynomials() {
    fn check<R: Ring>(base: &R, modulus: &str) {
        let rings = [false, true].map(|generic| {
            let polys = over(base, "x", generic);
            over(&residue_ring(&polys, read(&polys, modulus)), "y", generic)
        });
        compare(rings, &["x", "y"], &signed(10));
    }
    check(&ZZ, "x^5 - x + 3");
    check(&zmod(8), "x^3");
    check(&FiniteField::new(17, 4, "a").unwrap(), "x^3 + 3*a*x + 1");
}

#[test]
fn bernoulli_polynomials() {
    let (r, x) = polynomial_ring(&QQ, "x");
    let (_, t) = series_ring(&r, "t", 210);
    let series = (&t * (&t * &x).exp().unwrap())
        .divexact(t.exp().unwrap() - 1)
        .unwrap();
    // B_n(x + 1) - B_n(x) = n*x^(n - 1), and the integral of B_n from 0 to 1 is 0.
    for n in [1i64, 2, 3, 12, 101, 208] {
        let factorial = (1..=n).fold(QQ.one(), |product, k| product * k);
        let b = series.coefficient(n as usize).unwrap() * &factorial;
        assert_eq!(b.compose(&x + 1).unwrap() - &b, n * x.pow(n - 1));
        assert_eq!(b.integral().unwrap().evaluate(1).unwrap(), 0);
    }
}

#[test]
fn determinants_by_interpolation() {
    fn check<R: Ring>(base: &R) {
        let (ring, mut random) = (over(base, "x", false), Random::new(3).with_length(4));
        for n in [8, 9] {
            let mut a = Matrix::from_fn(&ring, n, n, |_, _| ring.random_elem(&mut random)).unwrap();
            assert_eq!(a.det(), a.to_generic().det(), "{a}");
            (0..n).for_each(|j| a.set(2, j, 0).unwrap());
            assert_eq!(a.det().unwrap(), 0);
        }
    }
    check(&zmod(2003 * 1009));
    check(&zmod(37 * 37));
    // These have too few points.
    check(&zmod(7 * 1009));
    check(&gf(5));
    check(&BigPrimeField::new(mersenne_127()).unwrap());
}
