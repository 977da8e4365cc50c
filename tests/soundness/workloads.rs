//! One short computation for each native type, on values too large for a word, with its answer
//! checked. Each builds its own parents, and takes a failing path too.

use flintwork::prelude::*;

use crate::near_power;

pub(crate) const ALL: [(&str, fn()); 11] = [
    ("integers", integers),
    ("rationals", rationals),
    ("word residues", word_residues),
    ("big residues", big_residues),
    ("finite fields", finite_fields),
    ("number fields", number_fields),
    ("p-adic numbers", padics),
    ("balls", balls),
    ("lattices", lattices),
    ("towers", towers),
    ("coercions", coercions),
];

fn large<R: Ring>(ring: &R) -> Elem<R> {
    ring.integer(&near_power(100, 277))
}

fn scalars<R: Ring>(a: &Elem<R>) {
    let square = a * a;
    assert_eq!((&square - 1).divexact(a + 1).unwrap(), a - 1);
    assert!([a.clone(), -a].contains(&square.sqrt().unwrap()));
    assert!(a.divexact(0).is_err());
}

fn polynomials<R: Ring>(a: &Elem<R>) {
    let x = polynomial_ring(a.parent(), "x").1;
    let (f, g) = ((&x - a) * (&x + a), (&x - a) * &x);
    assert_eq!(f.try_gcd(&g).unwrap(), &x - a);
    assert_eq!((&f * &g).factor().unwrap().powers().len(), 3);
    assert!(f.divexact(&g).is_err());
    let unit = series_ring(a.parent(), "t", 4).1 * a + 1;
    assert!((unit.inv().unwrap() * unit).is_one());
}

fn matrices<R: Ring>(a: &Elem<R>) {
    let (polys, x) = polynomial_ring(a.parent(), "x");
    let m = matrix![a.parent().clone(); [1, a, 0], [0, 1, 0], [0, 0, 1]];
    assert!((m.inv().unwrap() * &m).det().unwrap().is_one());
    assert_eq!(m.minpoly(&polys).unwrap(), (&x - 1).pow(2));
    assert_eq!(m.charpoly(&polys).unwrap(), (&x - 1).pow(3));
    assert!((m - 1).inv().is_err());
}

fn everything<R: Ring>(a: &Elem<R>) {
    scalars(a);
    polynomials(a);
    matrices(a);
}

fn integers() {
    let a = large(&ZZ);
    everything(&a);
    let (polys, x) = polynomial_ring(&ZZ, "x");
    let root = near_power(31, 0);
    let scalar = Matrix::diagonal(&ZZ, [&root; 2]).unwrap();
    assert_eq!(scalar.minpoly(&polys).unwrap(), x - root);
    assert_eq!(a.to_string().parse::<Integer>().unwrap(), a);
    assert_eq!(ZZ.elem(6).pow(50).factor().unwrap().powers().len(), 2);
}

fn rationals() {
    everything(&large(&QQ).divexact(near_power(70, 0)).unwrap());
}

fn word_residues() {
    everything(&large(&IntegersMod::new(1009).unwrap()));
}

fn big_residues() {
    everything(&large(&BigIntegersMod::new(near_power(64, -59)).unwrap()));
}

fn finite_fields() {
    let a = FiniteField::new(7, 3, "a").unwrap().generator();
    scalars(&a);
    polynomials(&a);
    // The prime is 3 modulo 4, so -1 is not a square.
    let base = BigPrimeField::new(near_power(63, -25)).unwrap();
    let modulus = polynomial_ring(&base, "i").1.pow(2) + 1;
    let field = BigFiniteField::with_modulus(&modulus).unwrap();
    let a = -field.generator() - 2;
    assert_eq!(a.norm(), 5);
    assert!((a.inv().unwrap() * &a).is_one());
    let x = polynomial_ring(&field, "x").1;
    assert_eq!((x.pow(2) - &a * &a).gcd(&x - &a), x - a);
}

fn number_fields() {
    let x = polynomial_ring(&QQ, "x").1;
    for degree in 1..4 {
        let (field, root) = number_field(&(x.pow(degree) * 3 - 2));
        let a = root * large(&field) + 1;
        assert!((a.inv().unwrap() * &a).norm().unwrap().is_one());
        assert!(a.divexact(0).is_err());
    }
}

fn padics() {
    let a = large(&PadicField::new(7, 60).unwrap()) * 7;
    assert_eq!(a.exp().unwrap().log().unwrap(), a);
    assert!((a.inv().unwrap() * &a).is_one() && a.sqrt().is_err());
}

fn balls() {
    let real = RealBallField::new(300).unwrap();
    assert!(real.pi().sin().unwrap().contains(0).unwrap());
    let a = large(&real);
    assert!(a.log().unwrap().exp().unwrap().contains(&a).unwrap());
    assert!((-a).sqrt().is_err() && real.e().to_string().contains("2.71828"));
    let i = ComplexBallField::new(300).unwrap().i();
    assert!(i.sqrt().unwrap().pow(8).contains(1).unwrap());
}

fn lattices() {
    let a = large(&ZZ);
    let m = matrix![ZZ; [1, &a], [&a, &a * &a + 1]];
    assert!(m.hnf().is_one() && m.snf().is_one());
    assert_eq!(m.lll().unwrap().det().unwrap().abs(), 1);
}

/// Sparse, and with enough terms to be multiplied as one polynomial in two variables.
fn towers() {
    let (inner, x) = polynomial_ring(&ZZ, "x");
    let (outer, c) = (polynomial_ring(&inner, "y").0, large(&ZZ));
    let f = outer
        .from_coefficients((0..6).map(|i| x.pow(9 * i) * &c))
        .unwrap();
    let top = (&f * (&f + 1)).coefficient(6);
    assert_eq!(top, x.pow(54) * c.pow(2) * 5);
}

/// The parent of the sum is new, and is found by a search that the cache then keeps.
fn coercions() {
    let (a, x) = (large(&ZZ), polynomial_ring(&ZZ, "x").1);
    let residue = BigIntegersMod::new(&a).unwrap().elem(-1);
    let sum = AnyElem::from(&x + a) + AnyElem::from(residue.clone());
    assert_eq!(sum.try_eq(AnyElem::from(x - 1)), Ok(true));
    let other = AnyElem::from(PadicField::new(7, 5).unwrap().one());
    assert!(other.try_add(AnyElem::from(residue)).is_err());
}

/// Fills the caches that FLINT keeps for each thread only at larger sizes.
pub(crate) fn cached_tables() {
    let real = RealBallField::new(5000).unwrap();
    let third = real.one().divexact(3).unwrap();
    assert!(
        third
            .exp()
            .unwrap()
            .log()
            .unwrap()
            .overlaps(&third)
            .unwrap()
    );
    assert!(
        (third.sin().unwrap().asin().unwrap())
            .overlaps(&third)
            .unwrap()
    );
    let real = RealBallField::new(400).unwrap();
    let root = real.one().divexact(2).unwrap().gamma().unwrap();
    assert!(root.pow(2).overlaps(real.pi()).unwrap());
    assert!(
        (real.elem(2).zeta().unwrap() * 6)
            .overlaps(real.pi().pow(2))
            .unwrap()
    );
    assert!(near_power(127, -1).is_prime().unwrap());
}
