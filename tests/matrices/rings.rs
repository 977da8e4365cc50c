//! Square matrices as a ring, and matrices over awkward rings.

use flintwork::{PadicField, RealBallField, prelude::*};

use crate::support::parse;

#[test]
fn division_has_two_sides() {
    let ring = matrix_ring(&ZZ, 2);
    let read = |text| ring.parse(text).unwrap();
    let (a, b) = (read("[[1, 2], [3, 5]]"), read("[[2, 0], [1, 3]]"));
    assert_eq!((&a * &b).divexact(&b).unwrap(), a);
    assert_eq!((&b * &a).divexact_left(&b).unwrap(), a);
    assert_eq!(a.divexact(&b), Err(Error::NotDivisible));
    assert_eq!(a.divexact(0), Err(Error::DivisionByZero));
    assert_eq!(a.inv().unwrap(), read("[[-5, 2], [3, -1]]"));
    assert_eq!(b.inv(), Err(Error::NotInvertible));
    assert_eq!(read("2*[[1, 2], [3, 5]]^2 - 1"), 2 * a.pow(2) - 1);

    let nilpotent = read("[[2, -4], [1, -2]]");
    assert!(nilpotent.is_nilpotent().unwrap() && nilpotent.is_zero_divisor().unwrap());
    assert!(!b.is_nilpotent().unwrap() && !b.is_zero_divisor().unwrap());
    let multiple = &a * &nilpotent;
    assert_eq!(multiple.divexact(&nilpotent).unwrap() * nilpotent, multiple);
}

#[test]
fn scalars_embed() {
    let (polys, x) = polynomial_ring(&ZZ, "x");
    let ring = matrix_ring(&polys, 2);
    let a = ring.parse("x*[[0, 1], [x, 0]] + x^2 + 1").unwrap();
    assert_eq!(
        (a - x).to_string(),
        "[[x^2 - x + 1, x], [x^2, x^2 - x + 1]]"
    );
    let zero_ring = matrix_ring(&IntegersMod::new(1).unwrap(), 2);
    assert_eq!(zero_ring.one().to_string(), "[[0, 0], [0, 0]]");
}

#[test]
fn noncommutative_entries_keep_their_order() {
    let ring = matrix_ring(&ZZ, 2);
    let [a, b] = ["[[0, 1], [0, 0]]", "[[0, 0], [1, 0]]"].map(|text| ring.parse(text).unwrap());
    let (m, n) = (matrix![ring; [&a]], matrix![ring; [&b]]);
    for product in [&m * &n, &m * &b, &a * &n] {
        assert_eq!(product.to_string(), "[[[[1, 0], [0, 0]]]]");
    }
    assert!(matches!(m.det(), Err(Error::Unsupported { .. })));
    assert!(matches!(m.inv(), Err(Error::Unsupported { .. })));
}

#[test]
fn a_domain_that_is_not_euclidean() {
    let (ring, _) = polynomial_ring(&ZZ, "x");
    let a = parse(&ring, 2, 2, "[[x + 1, x], [x, x - 1]]");
    assert_eq!(a.inv().unwrap().to_string(), "[[-x + 1, x], [x, -x - 1]]");
    let row = parse(&ring, 1, 2, "[[2*x, 4*x^2 + 2*x]]");
    assert_eq!(row.kernel().unwrap().to_string(), "[[-2*x - 1], [1]]");
    let one = matrix![ring; [1]];
    assert!(matches!(
        matrix![ring; [2]].solve(&one),
        Err(Error::NoSolution(_))
    ));
    assert!(matches!(
        matrix![ring; [2, 3]].solve(&one),
        Err(Error::Unsupported { .. })
    ));
    assert!(matches!(a.try_hnf(), Err(Error::Unsupported { .. })));
}

#[test]
fn zero_divisors_without_a_howell_form() {
    let (ring, _) = polynomial_ring(&IntegersMod::new(4).unwrap(), "x");
    // The determinant 2*x + 1 is its own inverse.
    let a = parse(&ring, 2, 2, "[[2, 1], [3, x]]");
    assert_eq!(
        a.inv().unwrap(),
        parse(&ring, 2, 2, "[[x, -1], [-3, 2]]") * a.det().unwrap()
    );
    assert!((&a * a.solve(&a.pow(0)).unwrap()).is_one());
    assert_eq!((&a * 2).inv(), Err(Error::NotInvertible));
    assert!(matches!(a.kernel(), Err(Error::Unsupported { .. })));
}

#[test]
fn precision_is_never_invented() {
    let (ring, _) = series_ring(&QQ, "t", 10);
    let a = parse(&ring, 2, 2, "[[O(t^3), 1 + O(t^5)], [O(t^4), 1 + O(t^5)]]");
    assert_eq!(a.det().unwrap().to_string(), "O(t^3)");
    assert!(matches!(a.rank(), Err(Error::Precision(_))));
    let b = parse(
        &ring,
        2,
        2,
        "[[t + O(t^4), 1 + O(t^4)], [1 + O(t^4), t + O(t^4)]]",
    );
    assert_eq!(b.rank().unwrap(), 2);
    assert_eq!(
        b.inv().unwrap().get(0, 1).unwrap().to_string(),
        "1 + t^2 + O(t^4)"
    );
}

fn check_inexact_field<R: Ring>(field: &R) {
    let hilbert = Matrix::from_fn(&QQ, 3, 3, |i, j| QQ.one() / (i + j + 2)).unwrap();
    let image = |q: &Rational| {
        field
            .integer(q.numerator())
            .divexact(field.integer(q.denominator()))
    };
    let a = hilbert.map(field, image).unwrap();
    let inverse = matrix![*field; [72, -240, 180], [-240, 900, -720], [180, -720, 600]];
    assert!(a.inv().unwrap().approx_eq(&inverse));
    assert!((a.det().unwrap() * 43200).approx_eq(1));
    assert!(!a.det().unwrap().approx_eq(0));

    // Singular, which no precision can show.
    let a = a.submatrix(..2, ..).unwrap();
    let a = a.transpose() * a;
    assert!(a.det().unwrap().approx_eq(0));
    assert!(matches!(a.rank(), Err(Error::Precision(_))));
    assert!(matches!(a.inv(), Err(Error::Precision(_))));
}

#[test]
fn inexact_fields() {
    check_inexact_field(&RealBallField::new(100).unwrap());
    check_inexact_field(&PadicField::new(5, 20).unwrap());
}

#[cfg(feature = "conformance")]
#[test]
fn matrix_rings_conform() {
    let random = Random::new(1).with_bits(8);
    let suite = flintwork::conformance::Suite::new()
        .with_random(random)
        .with_rounds(6);
    for n in 0..=3 {
        suite.ring(&matrix_ring(&ZZ, n)).assert_ok();
        suite.ring(&generic::matrix_ring(&ZZ, n)).assert_ok();
        for modulus in [1, 7, 12] {
            suite
                .ring(&matrix_ring(&IntegersMod::new(modulus).unwrap(), n))
                .assert_ok();
        }
    }
}
