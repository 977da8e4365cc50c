//! Sparse polynomials.

use flintwork::prelude::*;

use crate::{assert_error, gf, read, shown, zmod};

fn agree_with_dense<R: Ring>(base: &R) {
    let ((sparse, _), (dense, _)) = (
        sparse_polynomial_ring(base, "x"),
        polynomial_ring(base, "x"),
    );
    let mut random = Random::new(5).with_bits(4);
    for _ in 0..100 {
        let [a, b] = [(); 2].map(|()| sparse.random_elem(&mut random));
        let [f, g] = [&a, &b].map(|a| a.to_dense(&dense).unwrap());
        let same = |a: Result<SparsePoly<R>, Error>, f: Result<Poly<R>, Error>| {
            assert_eq!(a, f.and_then(|f| sparse.from_dense(&f)));
        };
        same(
            Ok(&a * &b - &a + b.derivative()),
            Ok(&f * &g - &f + g.derivative()),
        );
        same(a.try_pow(7), f.try_pow(7));
        same(a.quotient(&b), f.quotient(&g));
        same(a.pow(9).modulo(&b), f.pow(9).modulo(&g));
        same(a.inv(), f.inv());
        same(sparse.parse(&f.to_string()), Ok(f.clone()));
        if base.is_domain() {
            same(a.divexact(&b), f.divexact(&g));
            same((&a * &b).divexact(&b), (&f * &g).divexact(&g));
        }
        assert_eq!(a.evaluate(3), f.evaluate(3));
        assert_eq!(a.is_zero_divisor(), f.is_zero_divisor());
    }
}

#[test]
fn sparse_equals_dense() {
    agree_with_dense(&ZZ);
    for n in [1, 3, 12] {
        agree_with_dense(&zmod(n));
    }
}

#[test]
fn huge_exponents() {
    let (r, x) = sparse_polynomial_ring(&QQ, "x");
    let less_one = |exponent: u64| x.pow(exponent) - 1i64;
    let n = 10u64.pow(18);
    assert_eq!(less_one(2 * n).divexact(less_one(n)), Ok(x.pow(n) + 1));
    assert_eq!(less_one(6 * n).gcd(less_one(9 * n + 3)), less_one(3));
    assert_eq!(x.pow(n).modulo(read(&r, "x^2 + x + 1")), Ok(x.clone()));
    assert_eq!(x.pow(n).divexact(&x + 1), Err(Error::NotDivisible));
    assert_eq!(less_one(n + 1).evaluate(-1).unwrap(), -2);
    assert_error!(less_one(n).evaluate(2), Error::TooLarge(_));
    assert_error!(
        less_one(n).to_dense(&polynomial_ring(&QQ, "x").0),
        Error::TooLarge(_)
    );
    assert_error!(x.pow(u64::MAX).try_mul(&x), Error::TooLarge(_));
    assert_error!(x.pow(n).try_pow(19), Error::TooLarge(_));
    assert_error!(less_one(1).try_pow(n), Error::TooLarge(_));
    assert_error!(less_one(1).try_pow(1_000_000), Error::TooLarge(_));
    let power = (less_one(1 << 40) * &x).pow(64);
    assert_eq!(
        power.coefficient((32 << 40) + 64),
        1_832_624_140_942_590_534u64
    );
    assert_error!(r.parse("x^18446744073709551616"), Error::Parse { .. });

    let (_, t) = sparse_polynomial_ring(&gf(2), "t");
    assert_eq!(shown((t + 1i64).try_pow(1u64 << 40)), "t^1099511627776 + 1");
}

#[test]
fn terms_are_merged_and_set() {
    let (r, _) = sparse_polynomial_ring(&ZZ, "x");
    let mut f = r
        .from_terms([(9, 1), (2, 5), (9, -1), (2, 1), (40, 3)])
        .unwrap();
    assert_eq!(f.terms(), [(2, ZZ.elem(6)), (40, ZZ.elem(3))]);
    f.set_coefficient(40, 0).unwrap();
    f.set_coefficient(1, -1).unwrap();
    assert_eq!((f.to_string().as_str(), f.degree()), ("6*x^2 - x", Some(2)));
}

#[cfg(feature = "conformance")]
#[test]
fn the_ring_laws_hold() {
    let suite = flintwork::conformance::Suite::new().with_rounds(8);
    suite
        .gcd_domain(&sparse_polynomial_ring(&ZZ, "x").0)
        .assert_ok();
    suite
        .euclidean_ring(&sparse_polynomial_ring(&gf(7), "x").0)
        .assert_ok();
    suite
        .ring(&sparse_polynomial_ring(&zmod(12), "x").0)
        .assert_ok();
}
