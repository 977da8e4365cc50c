//! Past a size, FLINT changes to methods that may divide where the short ones do not. These inputs
//! are long enough for that, over rings in which few integers are units.

use flintwork::prelude::*;

use crate::{monic, near_power, unimodular};

fn polynomials_over_any_ring<R: Ring>(base: &R) {
    let (mut random, (polys, x)) = (Random::new(1), polynomial_ring(base, "x"));
    let point = base.random_elem(&mut random);
    for degree in [3, 40, 420] {
        let (f, g) = (
            monic(&polys, degree, &mut random),
            monic(&polys, degree, &mut random),
        );
        let rest = monic(&polys, degree - 1, &mut random);
        assert_eq!(
            (&f * &g + &rest).divrem(&g).unwrap(),
            (f.clone(), rest.clone())
        );
        let power = rest.powmod(5, &g).unwrap();
        assert_eq!(power, rest.pow(5).modulo(&g).unwrap());
        let shifted = f.compose(&x + &point).unwrap();
        assert_eq!(shifted.constant_coefficient(), f.evaluate(&point).unwrap());
        assert_eq!(shifted.compose(&x - &point).unwrap(), f);

        let series = SeriesRing::from_polynomial_ring(&polys, degree).unwrap();
        for tail in [&f, &polys.one()] {
            let unit = series.from_polynomial(&(tail * &x + 1)).unwrap();
            assert!((unit.inv().unwrap() * &unit).is_one());
            if base.is_field() && !base.elem(2).is_zero() {
                assert_eq!(unit.sqrt().unwrap().pow(2), unit);
            }
        }
        if base.is_field() {
            for (a, b) in [(&f * &rest, &g * &rest), (&f * &g, g.clone())] {
                let (gcd, s, t) = a.try_xgcd(&b).unwrap();
                assert_eq!(s * &a + t * &b, gcd);
                assert!(a.divexact(&gcd).is_ok() && b.divexact(&gcd).is_ok());
            }
        }
    }
}

#[test]
fn polynomials_modulo_small_primes_and_composites() {
    for n in [
        2,
        3,
        419,
        421,
        4,
        6,
        255,
        1 << 32,
        (1 << 40) + 1,
        u64::MAX - 1,
    ] {
        polynomials_over_any_ring(&IntegersMod::new(n).unwrap());
    }
    for n in [
        ZZ.elem(2),
        ZZ.elem(3),
        near_power(64, 0),
        near_power(130, 2),
    ] {
        polynomials_over_any_ring(&BigIntegersMod::new(n).unwrap());
    }
    for p in [2, 3] {
        polynomials_over_any_ring(&FiniteField::new(p, 2, "a").unwrap());
    }
}

#[test]
fn series_whose_last_index_is_the_last_unit() {
    for p in [3, 37, 419] {
        let field = IntegersMod::new(p).unwrap();
        let (ring, t) = series_ring(&field, "t", p as usize);
        let dense = monic(ring.polynomial_ring(), p as usize, &mut Random::new(2));
        for f in [
            t.clone(),
            ring.from_polynomial(&dense).unwrap() * &t * &t + &t,
        ] {
            let f = f.truncate(p as usize);
            assert_eq!(f.exp().unwrap().log().unwrap(), f);
            assert_eq!(f.compose(f.revert().unwrap()).unwrap(), t);
        }
    }
}

fn matrices_over_any_ring<R: Ring>(base: &R) {
    let (mut random, (polys, x)) = (Random::new(3), polynomial_ring(base, "x"));
    for n in [5, 9, 34] {
        let (u, inverse) = unimodular(n, &mut random);
        let roots: Vec<i64> = (0..n)
            .map(|i| [1, -1, 5, 7, 2][i % 5] + i as i64 / 33)
            .collect();
        let entry = |i, j| {
            if i == j {
                roots[i]
            } else {
                6 * i64::from(i < j)
            }
        };
        let reduce = |a: &Matrix<_>| a.map(base, |x| Ok(base.integer(x))).unwrap();
        let a = reduce(&u) * Matrix::from_fn(base, n, n, entry).unwrap() * reduce(&inverse);
        let (before, mut det, mut charpoly) = (a.clone(), base.one(), polys.one());
        for &root in &roots {
            (det, charpoly) = (det * root, charpoly * (&x - root));
        }
        assert_eq!(a.det().unwrap(), det);
        assert_eq!(a.charpoly(&polys).unwrap(), charpoly);
        if base.is_field() {
            assert!(charpoly.divexact(a.minpoly(&polys).unwrap()).is_ok());
            assert_eq!(a.rank().unwrap() == n, !det.is_zero());
        }
        assert_eq!(a, before, "FLINT reads the matrix in place");
    }
}

#[test]
fn matrices_modulo_small_primes_and_composites() {
    for n in [2, 3, 251, 4, 6, 255, 1 << 32, u64::MAX] {
        matrices_over_any_ring(&IntegersMod::new(n).unwrap());
    }
    for n in [
        ZZ.elem(2),
        ZZ.elem(12),
        near_power(64, 0),
        near_power(127, -1),
        near_power(130, 2),
    ] {
        matrices_over_any_ring(&BigIntegersMod::new(n).unwrap());
    }
}

#[test]
fn padic_series_at_primes_around_a_word() {
    for p in [
        ZZ.elem(2),
        near_power(62, -57),
        near_power(62, 135),
        near_power(64, -59),
    ] {
        for digits in [3, 40, 300] {
            let x = PadicField::new(&p, digits)
                .unwrap()
                .integer(&(&p * &p * 5i64));
            assert_eq!(x.exp().unwrap().log().unwrap(), x);
        }
    }
}

#[test]
fn lattice_reduction_at_the_ends_of_its_parameters() {
    let mut random = Random::new(4).with_bits(200);
    let deltas = [0.25f64.next_up() + 1e-9, 0.99, 1f64.next_down()];
    for (rows, rank) in [(3, 0), (6, 6), (9, 4)] {
        let basis = matrix_space(&ZZ, rank, 6).random_elem(&mut random);
        let a = matrix_space(&ZZ, rows, rank).random_elem(&mut random) * basis;
        for delta in deltas {
            let parameters = flintwork::LllParameters::new(delta, 0.5f64.next_up()).unwrap();
            let (reduced, u) = a.lll_with_transform_using(parameters).unwrap();
            assert!(u.det().unwrap().abs() == 1 && u * &a == reduced);
        }
    }
}
