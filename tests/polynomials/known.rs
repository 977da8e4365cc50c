//! Known values, in the native and the generic ring.

use flintwork::prelude::*;

use crate::{assert_error, both, gf, read, shown, zmod};

#[test]
fn coefficients_and_shape() {
    for r in both(&ZZ) {
        let mut f = r.from_coefficients([0, 4, 0, -3, 0]).unwrap();
        assert_eq!(f.to_string(), "-3*x^3 + 4*x");
        assert_eq!((f.degree(), r.zero().degree()), (Some(3), None));
        assert_eq!(f.coefficients(), [0, 4, 0, -3]);
        assert_eq!(
            [
                f.leading_coefficient(),
                f.trailing_coefficient(),
                f.constant_coefficient()
            ],
            [-3, 4, 0]
        );
        assert_eq!(f.tail(), r.monomial(4, 1).unwrap());
        assert_eq!(shown(f.reverse(5)), "4*x^3 - 3*x");
        assert_eq!(shown(f.reverse(2)), "4");
        assert_eq!(shown(f.shift_left(2)), "-3*x^5 + 4*x^3");
        assert_eq!(f.shift_right(2).to_string(), "-3*x");
        assert!(!f.is_monic() && !f.is_generator() && r.generator().is_generator());

        let (copy, mut c) = (f.clone(), ZZ.elem(7));
        f.set_coefficient(0, &c).unwrap();
        f.set_coefficient(3, 0).unwrap();
        c += 1;
        assert_eq!(f.to_string(), "4*x + 7");
        assert_eq!(copy.to_string(), "-3*x^3 + 4*x");
    }
}

#[test]
fn over_the_integers() {
    for r in both(&ZZ) {
        let p = |text| read(&r, text);
        let a = p("18*x^6 - 66*x^5 - 138*x^4 + 216*x^3 + 396*x^2 + 12*x - 168");
        let b = p("8*x^5 - 156*x^3 - 104*x^2 + 256*x + 140");
        assert_eq!(a.gcd(&b), p("2*x^2 - 6*x - 14"));
        assert_eq!(shown(a.content()), "6");
        assert_eq!(shown(p("-4*x + 6").primitive_part()), "-2*x + 3");
        assert_eq!(
            shown(p("-3*x^4 + 2*x^3 + 8*x^2 + 2*x - 4").discriminant()),
            "-664240"
        );
        assert_eq!(
            shown(p("2*x^3 + 3*x + 1").resultant(p("4*x^2 + 6*x + 5"))),
            "1164"
        );
        let division = p("x^4 + 3*x + 1").pseudo_divrem(p("2*x^2 + x - 1"));
        assert_eq!(division, Ok((p("4*x^2 - 2*x + 3"), p("19*x + 11"))));
        assert_eq!(p("4*x^2 - 1").divexact(p("2*x + 1")), Ok(p("2*x - 1")));
        assert_eq!(p("x^2").divexact(p("2*x")), Err(Error::NotDivisible));
        assert_eq!(p("4*x^2 - 12*x + 9").sqrt(), Ok(p("2*x - 3")));
        assert_error!(p("4*x^2 - 12*x + 8").sqrt(), Error::NoSolution(_));
        assert_eq!(
            shown(p("-2*(x - 1)^2*x^2*(x^2 + 3)").squarefree_factor()),
            "-2 * (x^2 + 3) * (x^2 - x)^2"
        );

        let modulus = p("x^3 - x - 1");
        let power = p("382349636061*x^2 + 506505428836*x + 288627200960");
        assert_eq!(p("x").powmod(100, &modulus), Ok(power));
        assert_eq!(p("x + 1").invmod(&modulus), Ok(p("x^2 - x")));
        assert_eq!(p("x^2 + 1").invmod(&modulus), Err(Error::NotInvertible));
        assert_eq!(p("2*x + 3").invmod(p("x^2 - 2")), Ok(p("-2*x + 3")));
        assert_eq!(r.interpolate([0, 1, 2], [1, 2, 5]), Ok(p("x^2 + 1")));
        assert_eq!(r.interpolate([0, 2], [0, 1]), Err(Error::NotDivisible));
    }
}

#[test]
fn over_the_rationals() {
    for r in both(&QQ) {
        let p = |text| read(&r, text);
        let f = p("-3*x^5 - 9*x^4 + x^3 - 6*x^2 + 9*x - 2");
        let (g, h) = (p("x^3 - 9*x^2 + 8*x - 9"), p("3*x^2 + 4*x - 3"));
        assert_eq!(
            f.divrem(&g),
            Ok((p("-3*x^2 - 36*x - 299"), p("-2436*x^2 + 2077*x - 2693")))
        );
        assert_eq!((&f * &h).gcd(&g * &h).to_string(), "x^2 + 4/3*x - 1");
        assert_eq!(shown(f.resultant(&g)), "39738351");
        assert_eq!(
            shown(g.compose(p("x^2 + 1/2"))),
            "x^6 - 15/2*x^4 - 1/4*x^2 - 57/8"
        );
        assert_eq!(shown(h.integral()), "x^3 + 2*x^2 - 3*x");
        assert_eq!(
            shown(r.interpolate([0, 1, 2, 4], [1, 3, -2, 5])),
            "19/12*x^3 - 33/4*x^2 + 26/3*x + 1"
        );
        assert_eq!(
            shown(p("x^2 + 1").invmod(p("x^3 - x - 1"))),
            "-2/5*x^2 + 1/5*x + 4/5"
        );
    }
}

#[test]
fn factors_in_characteristic_zero() {
    let ([r, generic], [q, _]) = (both(&ZZ), both(&QQ));
    let f = read(&r, "-6*x^7 + 6*x^5 + 12*x^4 - 12*x^2");
    assert_eq!(
        shown(f.factor()),
        "-1 * 2 * 3 * (x - 1) * x^2 * (x + 1) * (x^3 - 2)"
    );
    assert_eq!(
        format!("{:?}", f.roots().unwrap()),
        "[(-1, 1), (0, 2), (1, 1)]"
    );
    let text = "(2*x - 1)^2*(3*x + 7)*(x - 5)*(x^2 + 1)";
    assert_eq!(format!("{:?}", read(&r, text).roots().unwrap()), "[(5, 1)]");
    assert_eq!(
        format!("{:?}", read(&q, text).roots().unwrap()),
        "[(-7/3, 1), (1/2, 2), (5, 1)]"
    );
    assert_eq!(read(&q, text).factor().unwrap().expand(), read(&q, text));
    for (text, over_zz, over_qq) in [
        ("x^4 + 1", true, true),
        ("2*x + 2", false, true),
        ("7", true, false),
        ("x^4 + 4", false, false),
    ] {
        assert_eq!(read(&r, text).is_irreducible(), Ok(over_zz));
        assert_eq!(read(&q, text).is_irreducible(), Ok(over_qq));
    }
    assert_error!(
        read(&generic, "x^2 - 1").factor(),
        Error::Unsupported { .. }
    );
}

#[test]
fn over_prime_fields() {
    for r in both(&gf(3)) {
        let factors = read(&r, "x^8 + x^3 + 2*x + 2").factor();
        assert_eq!(
            shown(factors),
            "(x + 1)^2 * (x + 2) * (x^5 + 2*x^4 + 2*x^3 + x^2 + 1)"
        );
        assert_eq!(
            shown(read(&r, "(x^2 + 1)^9*(x + 1)^3*(x + 2)").squarefree_factor()),
            "(x + 2) * (x + 1)^3 * (x^2 + 1)^9"
        );
    }
    for r in both(&gf(2)) {
        let factors =
            "(x + 1) * (x^2 + x + 1) * (x^4 + x + 1) * (x^4 + x^3 + 1) * (x^4 + x^3 + x^2 + x + 1)";
        assert_eq!(shown(read(&r, "x^15 + 1").factor()), factors);
        assert_eq!(shown(read(&r, "x^6 + x^2 + 1").sqrt()), "x^3 + x + 1");
    }
    for r in both(&gf(101)) {
        let power = read(&r, "x + 3").powmod(Integer::from(10).pow(30), read(&r, "x^4 + 2*x + 7"));
        assert_eq!(shown(power), "25*x^3 + 68*x^2 + 99*x + 36");
    }
}

#[test]
fn with_zero_divisors() {
    for r in both(&zmod(12)) {
        let p = |text| read(&r, text);
        assert_eq!(
            shown(p("2*x^3 + 3*x + 1").resultant(p("4*x^2 + 6*x + 5"))),
            "0"
        );
        assert_eq!(shown(p("2*x^3 + 3*x^2 + x + 5").discriminant()), "1");
        assert_eq!(p("6*x + 5").inv(), Ok(p("6*x + 5")));
        assert_eq!(p("2*x + 1").inv(), Err(Error::NotInvertible));
        assert_eq!(p("2*x + 4").is_zero_divisor(), Ok(true));
        assert_eq!(p("3*x + 4").is_zero_divisor(), Ok(false));
        assert_eq!(p("6*x^2 + 6").is_nilpotent(), Ok(true));
        // The leading terms of the factors cancel.
        assert_eq!(p("7*x + 1").divexact(p("3*x + 1")), Ok(p("4*x + 1")));
        assert_eq!(p("6*x + 1").try_pow(Integer::from(10).pow(30)), Ok(r.one()));
        assert_eq!(p("6*x").try_pow(u64::MAX), Ok(r.zero()));
    }
}

/// Reduction commutes with resultants and discriminants as long as the degrees stay.
#[test]
fn resultants_reduce_from_the_integers() {
    let ([integers, _], base) = (both(&ZZ), zmod(360));
    let mut random = Random::new(1).with_bits(9).with_length(7);
    for r in both(&base) {
        for _ in 0..100 {
            let (a, b) = (
                integers.random_elem(&mut random),
                integers.random_elem(&mut random),
            );
            let reduce = |f: &Poly<IntegerRing>| f.map(&r, |c| base.coerce(c)).unwrap();
            if reduce(&a).degree() == a.degree() && reduce(&b).degree() == b.degree() {
                assert_eq!(
                    reduce(&a).resultant(reduce(&b)),
                    base.coerce(&a.resultant(&b).unwrap())
                );
                assert_eq!(
                    reduce(&a).discriminant(),
                    base.coerce(&a.discriminant().unwrap())
                );
            }
        }
    }
}

#[test]
fn cyclotomic_polynomials() {
    let (r, x) = polynomial_ring(&ZZ, "x");
    assert_eq!(r.cyclotomic(105).unwrap().coefficient(7), -2);
    for n in 1..=60 {
        let divisors = (1..=n).filter(|d| n % d == 0);
        let product = divisors.fold(r.one(), |product, d| product * r.cyclotomic(d).unwrap());
        assert_eq!(product, x.pow(n) - 1);
    }
    assert_error!(r.cyclotomic(0), Error::InvalidArgument(_));
    assert_error!(r.cyclotomic(u64::MAX), Error::TooLarge(_));
}
