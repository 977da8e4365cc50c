//! FLINT's multimodular routines take fixed primes. These inputs degenerate modulo the first ones.

use flintwork::prelude::*;

use crate::{monic, unimodular};

/// Where FLINT starts looking for primes: for echelon forms, for other matrix routines and their
/// counterparts here, for rational resultants, and for polynomials.
const STARTS: [u64; 4] = [1 << 16, 1 << 59, 1_152_921_504_606_846_868, 1 << 63];

/// For each start, its first prime, its second, and the product of its first four.
fn unlucky() -> Vec<Integer> {
    let from = |start: u64| {
        let mut prime = Integer::from(start);
        let [a, b, c, d] = [(); 4].map(|()| {
            prime = prime.next_probable_prime();
            prime.clone()
        });
        [&a * &b * c * d, a, b]
    };
    STARTS.into_iter().flat_map(from).collect()
}

fn rational(a: &Matrix<IntegerRing>) -> Matrix<RationalField> {
    a.map(&QQ, |x| Ok(QQ.integer(x))).unwrap()
}

/// Diagonals of length `n` that lose one, half or all of their rank modulo `m`.
fn diagonals(n: usize, m: &Integer) -> [Vec<Integer>; 3] {
    let entry = |i, count| if i < count { m.clone() } else { ZZ.one() };
    [1, n / 2, n].map(|count| (0..n).map(|i| entry(i, count)).collect())
}

#[test]
fn determinants() {
    let mut random = Random::new(1);
    // FLINT turns to primes at 25 rows, and at 60 to a divisor if the entries are short enough.
    for (n, moduli) in [(25, &unlucky()[3..6]), (80, &unlucky()[4..5])] {
        let (u, v) = (unimodular(n, &mut random).0, unimodular(n, &mut random).0);
        for mut diagonal in moduli.iter().flat_map(|m| diagonals(n, m)) {
            for last in [-1, 0] {
                diagonal[n - 1] *= last;
                let a = &u * Matrix::diagonal(&ZZ, &diagonal).unwrap() * &v;
                let det = diagonal.iter().fold(ZZ.one(), |det, x| det * x);
                assert_eq!(a.det().unwrap(), det);
                assert_eq!(rational(&a).det().unwrap(), QQ.integer(&det));
            }
        }
    }
}

#[test]
fn ranks_and_echelon_forms() {
    let (mut random, n, rank) = (Random::new(2), 26, 23);
    let entry = |i, j| match j {
        _ if i < rank && j >= rank => random.integer(),
        _ => ZZ.elem(i64::from(i == j && i < rank)),
    };
    let echelon = Matrix::from_fn(&ZZ, n, n, entry).unwrap();
    let (u, v) = (unimodular(n, &mut random).0, unimodular(n, &mut random).0);
    for diagonal in unlucky()[..6].iter().flat_map(|m| diagonals(n, m)) {
        let regular = &u * Matrix::diagonal(&ZZ, &diagonal).unwrap();
        assert_eq!((&regular * &v).rank().unwrap(), n);
        let a = regular * &echelon;
        let (scaled, denominator) = a.rref_rational().unwrap();
        assert_eq!(scaled, &echelon * denominator);
        assert_eq!(rational(&a).rref().unwrap(), rational(&echelon));
        assert_eq!(a.rank().unwrap(), rank);
        assert_eq!(rational(&a).rank().unwrap(), rank);
    }
}

#[test]
fn solutions_and_inverses() {
    let mut random = Random::new(3);
    // FLINT lifts from one prime for up to 32 columns, and combines many primes for more.
    for n in [16, 33] {
        let (u, v) = (unimodular(n, &mut random).0, unimodular(n, &mut random).0);
        for mut diagonal in unlucky()[3..6].iter().flat_map(|m| diagonals(n, m)) {
            let a = &u * Matrix::diagonal(&ZZ, &diagonal).unwrap() * &v;
            let (scaled, denominator) = a.inv_rational().unwrap();
            assert!((&a * scaled).divexact(denominator).unwrap().is_one());
            assert!((rational(&a).inv().unwrap() * rational(&a)).is_one());
            assert_eq!(a.solve(&(&a * &u)).unwrap(), u);
            diagonal[n - 1] = ZZ.zero();
            let singular = &u * Matrix::diagonal(&ZZ, &diagonal).unwrap() * &v;
            assert_eq!(rational(&singular).inv(), Err(Error::NotInvertible));
        }
    }
}

#[test]
fn characteristic_and_minimal_polynomials() {
    let (n, (polys, x)) = (12, polynomial_ring(&ZZ, "x"));
    let (u, inverse) = unimodular(n, &mut Random::new(4));
    let fractions = polynomial_ring(&QQ, "x").0;
    let lift = |f: &Poly<_>| f.map(&fractions, |c| Ok(QQ.integer(c))).unwrap();
    for m in unlucky() {
        // Three eigenvalues that are one modulo `m`, and a Jordan block that vanishes there.
        let roots = (0..n).map(|i| &m * (i / 4) as i64 - 7);
        let mut jordan = Matrix::diagonal(&ZZ, roots).unwrap();
        jordan.set(0, 1, &m).unwrap();
        let a = &u * jordan * &inverse;
        let radical = (&x + 7) * (&x + 7 - &m) * (&x + 7 - &m * 2i64);
        let (charpoly, minpoly) = (radical.pow(4), radical * (&x + 7));
        assert_eq!(a.charpoly(&polys).unwrap(), charpoly);
        assert_eq!(a.minpoly(&polys).unwrap(), minpoly);
        assert_eq!(rational(&a).charpoly(&fractions).unwrap(), lift(&charpoly));
        assert_eq!(rational(&a).minpoly(&fractions).unwrap(), lift(&minpoly));
    }
}

#[test]
fn a_minimal_polynomial_whose_images_settle_too_early() {
    let (polys, x) = polynomial_ring(&ZZ, "x");
    for m in unlucky() {
        let root = m + 3i64;
        let a = Matrix::diagonal(&ZZ, [&root; 3]).unwrap();
        assert_eq!(a.minpoly(&polys).unwrap(), &x - root);
    }
}

#[test]
fn gcds_and_factors() {
    let (mut random, (polys, x)) = (Random::new(5), polynomial_ring(&ZZ, "x"));
    let fractions = polynomial_ring(&QQ, "x").0;
    let lift = |f: &Poly<_>| f.map(&fractions, |c| Ok(QQ.integer(c))).unwrap();
    for m in unlucky() {
        // Coprime, as their difference is a constant, and irreducible, by Eisenstein's criterion.
        let (f, g) = (x.pow(6) + 2i64, x.pow(6) + 2i64 + &m * 4i64);
        let leads = [ZZ.one(), ZZ.elem(3), m.clone()];
        for common in leads.map(|lead| monic(&polys, 4, &mut random) * &x * lead + 1i64) {
            let (a, b) = (&f * &common, &g * &common);
            assert_eq!(a.gcd(&b), common);
            let (gcd, s, t) = lift(&a).xgcd(lift(&b));
            assert_eq!(
                &gcd * QQ.integer(&common.leading_coefficient()),
                lift(&common)
            );
            assert_eq!(s * lift(&a) + t * lift(&b), gcd);
            assert_eq!(lift(&a).gcd(lift(&b)), gcd);
            assert_eq!(lift(&a).resultant(lift(&b)).unwrap(), 0);
        }
        let linear = &x * &m + 1i64;
        let product = &f * g.pow(2) * &linear;
        let factors = product.factor().unwrap();
        assert_eq!(factors.powers().len(), 3);
        for power in [(f, 1), (g, 2), (linear, 1)] {
            assert!(factors.powers().contains(&power));
        }
        let factors = lift(&product).factor().unwrap();
        assert!(factors.powers().len() == 3 && factors.expand() == lift(&product));
    }
}

#[test]
fn resultants() {
    let (polys, x) = polynomial_ring(&ZZ, "x");
    let fractions = polynomial_ring(&QQ, "x").0;
    let lift = |f: &Poly<_>| f.map(&fractions, |c| Ok(QQ.integer(c))).unwrap();
    // FLINT turns to primes above 144 coefficients.
    for n in [6, 146] {
        let f = monic(&polys, n, &mut Random::new(6).with_bits(2));
        for m in &unlucky()[6..] {
            // At each root of `f`, both have the value `m`.
            for g in [&f + m, &f * (&x * m + 1i64) + m] {
                assert_eq!(f.resultant(&g).unwrap(), m.pow(n));
                let resultant = lift(&f).resultant(lift(&g)).unwrap();
                assert_eq!(resultant, QQ.integer(&m.pow(n)));
            }
        }
    }
}

#[test]
fn number_field_inverses_and_norms() {
    let x = polynomial_ring(&QQ, "x").1;
    for m in unlucky()[6..].iter().map(|m| QQ.integer(m)) {
        for n in [2, 3, 31] {
            // Eisenstein's criterion holds at 2. The second is not monic modulo `m`.
            for lead in [QQ.one(), m.clone()] {
                let constant = &m * 4i64 + 2i64;
                let (_, a) = number_field(&(x.pow(n) * &lead - &constant));
                let power = constant.divexact(&lead).unwrap();
                // The norm of `c - d*a` is `c^n - d^n*a^n`.
                for (c, d) in [(&m, &QQ.one()), (&QQ.one(), &m), (&m, &m)] {
                    let element = -(&a * d) + c;
                    assert_eq!(element.norm().unwrap(), c.pow(n) - d.pow(n) * &power);
                    assert!((element.inv().unwrap() * element).is_one());
                }
            }
        }
        let (_, a) = number_field(&(x.pow(7) - &m));
        assert_eq!(a.pow(6).norm().unwrap(), m.pow(6));
        assert_eq!(a.pow(6).inv().unwrap() * &m, a);
    }
}
