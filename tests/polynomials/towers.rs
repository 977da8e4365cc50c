//! Polynomials over polynomials, matrices and series.

use flintwork::prelude::*;

use crate::{assert_error, gf, read, shown};

#[test]
fn elements_mix_and_lift() {
    let (r, x) = polynomial_ring(&ZZ, "x");
    let f = x.pow(2) + 3 * &x + 1;
    assert_eq!(f.to_string(), "x^2 + 3*x + 1");
    let (s, y) = polynomial_ring(&r, "y");
    assert!(r.is_native() && !s.is_native());
    assert_eq!((&y * &f + 1i64).to_string(), "(x^2 + 3*x + 1)*y + 1");
    assert_eq!(&f * &y, &y * &f);
    assert_eq!(read(&s, "(x + 1)*y^2 - 4"), (&x + 1) * y.pow(2) - 4);

    let (t, z) = polynomial_ring(&s, "z");
    assert_eq!(t.coerce(&f).unwrap() * &z, read(&t, "z*x^2 + 3*x*z + z"));
    assert_eq!(t.coerce(&ZZ.elem(5)).unwrap(), 5);
    assert_eq!(
        shown(f.evaluate_in(&(z + y))),
        "z^2 + (2*y + 3)*z + y^2 + 3*y + 1"
    );
    assert_error!(
        t.coerce(&polynomial_ring(&ZZ, "w").1),
        Error::ParentMismatch { .. }
    );
    assert_eq!(
        s.to_string(),
        "Polynomial ring in y over Polynomial ring in x over Integer ring"
    );
}

#[test]
fn two_variables() {
    let (s, _) = polynomial_ring(&polynomial_ring(&ZZ, "x").0, "y");
    let p = |text| read(&s, text);
    let (a, b, c) = (
        p("x^2*y^2 + x*y + 1"),
        p("y^3 - x*y + x + 2"),
        p("2*x*y - x^2 + 3"),
    );
    assert_eq!(
        shown(a.resultant(&b)),
        "x^8 + 5*x^7 + 7*x^6 + 2*x^4 + 5*x^3 + 1"
    );
    assert_eq!(
        shown(p("y^3 + x*y^2 + (x + 1)*y + 2").discriminant()),
        "x^4 - 10*x^3 + 25*x^2 + 24*x - 112"
    );
    assert_eq!(
        (&a * &c * p("-4*x")).gcd(&b * &c * p("6*x^2")),
        &c * p("2*x")
    );
    assert_eq!((&a * &c).divexact(&c), Ok(a));
    assert_eq!(c.pow(2).sqrt(), Ok(c));
    assert_eq!(p("(2*x*y + 4)/2 - -y*y*x/1"), p("x*y^2 + x*y + 2"));
    assert_error!(s.parse("y + x/y"), Error::Parse { column: 7, .. });
}

#[test]
fn long_texts_are_read_back() {
    let (r, _) = polynomial_ring(&ZZ, "x");
    let (s, y) = polynomial_ring(&r, "y");
    let f = r.from_coefficients(1..=100_000).unwrap();
    let nested = &y * &f - &f;
    assert!(read(&s, &nested.to_string()) == nested);
}

#[test]
fn lopsided_degrees_are_within_the_size_limit() {
    let (r, _) = polynomial_ring(&gf(1_000_003), "x");
    let (_, y) = polynomial_ring(&r, "y");
    let f = r.from_coefficients(1..=50_000).unwrap();
    assert!((&y * &f + 1i64).pow(2).coefficient(2) == f.pow(2));
}

#[test]
fn matrices_keep_their_side() {
    let base = matrix_ring(&gf(101), 2);
    let (r, _) = polynomial_ring(&base, "x");
    let mut random = Random::new(3);
    let mut of_length = |len| {
        r.from_coefficients((0..len).map(|_| base.random_elem(&mut random)))
            .unwrap()
    };
    for (a, b) in [(70, 67), (33, 100), (100, 33)].map(|(m, n)| (of_length(m), of_length(n))) {
        let terms = a.coefficients().into_iter().enumerate();
        let product = terms.fold(r.zero(), |sum, (i, c)| {
            sum + (c * &b).shift_left(i).unwrap()
        });
        assert!(&a * &b == product && &b * &a != product);
        assert!(product.divexact(&b).unwrap() == a && product.divexact_left(&a).unwrap() == b);
        assert!((product + b.tail()).divrem(&b).unwrap() == (a, b.tail()));
        assert_error!(b.discriminant(), Error::Unsupported { .. });
    }
}

#[test]
fn inexact_zeros_are_kept() {
    let (r, _) = polynomial_ring(&SeriesRing::new(&QQ, "t", 5).unwrap(), "x");
    let f = read(&r, "O(t^3)*x^2 + x");
    assert_eq!(f.degree(), Some(2));
    assert!(f == r.generator() && !f.is_identical(&r.generator()));
    assert_eq!(f.pow(2).coefficient(4).precision(), Some(6));
    assert!(r.generator().pow(3).divrem(&f).is_err());
}

#[test]
fn any_finite_field_can_factor() {
    let (r, a) = generic::polynomial_ring(&gf(2), "a");
    let (s, x) = polynomial_ring(&residue_field(&r, a.pow(2) + &a + 1), "x");
    assert_eq!(
        shown((x.pow(4) + x).factor()),
        "x * (x + 1) * (x + a) * (x + a + 1)"
    );
    assert_eq!(read(&s, "x^2 + x + a").is_irreducible(), Ok(true));
}
