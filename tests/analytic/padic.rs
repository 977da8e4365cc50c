//! Values are PARI's. Precision is checked against rationals that complete the known digits.

use flintwork::prelude::*;

use crate::assert_fails;

fn field(p: impl Into<Integer>, digits: u64) -> PadicField {
    PadicField::new(p, digits).unwrap()
}

#[test]
fn bad_fields_are_refused() {
    for p in [-5, 0, 1, 4, 561] {
        assert_fails!(PadicField::new(p, 10), InvalidArgument);
    }
    assert_fails!(PadicField::new((1u128 << 67) - 1, 10), InvalidArgument);
    assert_fails!(PadicField::new(5, 0), InvalidArgument);
    assert_fails!(PadicField::new(2, u64::MAX), TooLarge);
    assert_eq!(field(5, 3), field(5, 3));
    assert_fails!(field(5, 3).one().try_add(field(5, 4).one()), ParentMismatch);
}

#[test]
fn values_agree_with_pari() -> Result<(), Error> {
    let lift = |a: Padic| a.lift().unwrap().to_string();
    let k = field(5, 20);
    assert_eq!(lift(k.elem(5).exp()?), "55100931209206");
    assert_eq!(lift(k.elem(2).log()?), "89554273237210");
    assert_eq!(lift(k.elem(-1).sqrt()?), "79753541295807");
    assert_eq!(lift(k.elem(2).teichmuller()?), "79753541295807");

    let k = field(2, 20);
    assert_eq!(lift(k.elem(12).exp()?), "799317");
    assert_eq!(lift(k.elem(3).log()?), "190708");
    assert!(
        k.elem(17)
            .sqrt()?
            .is_identical(&k.from_parts(206569, 0, 19))
    );

    let k = field((1u128 << 89) - 1, 2);
    let log = "247861701507160909146064639599408204363470749188530330";
    assert_eq!(lift(k.elem(3).log()?), log);
    let root = "22662665911461701740979592301049900148196763727961655";
    assert_eq!(lift(k.elem(3).teichmuller()?), root);

    // FLINT changes its algorithms at this length.
    let tail = |a: Padic| a.lift().unwrap() % 10u128.pow(20);
    assert_eq!(
        tail(field(3, 1500).elem(2).log()?),
        46002767883881015684u128
    );
    assert_eq!(
        tail(field(3, 1500).elem(3).exp()?),
        88368090745276648410u128
    );
    assert_eq!(
        tail(field(2, 1500).elem(7).log()?),
        47759296031532918232u128
    );
    assert_eq!(
        tail(field(2, 1500).elem(4).exp()?),
        88085660893502652749u128
    );
    Ok(())
}

#[test]
fn precision_is_tracked() -> Result<(), Error> {
    let a = field(5, 20).parse("-1 + O(5^3)")? + 1;
    assert_eq!(a.to_string(), "O(5^3)");
    assert_eq!(
        (a.valuation(), a.precision()),
        (Some(3.into()), Some(3.into()))
    );
    assert_eq!((&a * a.parent().zero()).precision(), None);

    let k = field(2, 10);
    let product = k.parse("(2164 + O(2^8))*(975 + O(2^9))")?;
    assert!(product.is_identical(&k.from_parts(51, 2, 8)));
    Ok(())
}

/// A rational with the known digits of `a`, and random ones after them.
fn completion(a: &Padic, random: &mut Random) -> Rational {
    let scale = |k| QQ.integer(a.parent().prime()).pow(k);
    let tail = a.precision().map_or(QQ.zero(), scale) * random.integer();
    a.lift_rational().unwrap() + tail
}

/// Whether the digits of `a` begin the expansion of `q`, by rational arithmetic alone.
fn encloses(a: &Padic, q: &Rational) -> bool {
    let error = q - a.lift_rational().unwrap();
    let p = a.parent().prime();
    a.precision().map_or(error.is_zero(), |k| {
        (error / QQ.integer(p).pow(k)).denominator() % p != 0
    })
}

#[test]
fn every_claimed_digit_is_right_for_any_unknown_tail() -> Result<(), Error> {
    let mut random = Random::new(1).with_bits(12);
    for (p, digits) in [(2, 1), (2, 2), (2, 3), (2, 9), (3, 1), (3, 6), (7, 4)] {
        let (k, fine) = (field(p, digits), field(p, 60));
        for _ in 0..400 {
            let [a, b, c] = [(); 3].map(|()| k.random_elem(&mut random));
            let a = &a - &c + &c;
            let (x, y) = (completion(&a, &mut random), completion(&b, &mut random));
            assert!(encloses(&k.elem(&x), &x));
            assert!(encloses(&(&a + &b), &(&x + &y)));
            assert!(encloses(&(&a - &b), &(&x - &y)));
            assert!(encloses(&(&a * &b), &(&x * &y)));
            assert!(encloses(&a.pow(3), &x.pow(3)));
            assert!(b.is_zero() || encloses(&(&a / &b), &(&x / &y)));
            assert!(k.parse(&a.to_string())?.is_identical(&a), "{a}");

            for f in [Padic::exp, Padic::log, Padic::sqrt, Padic::teichmuller] {
                match (f(&a), f(&fine.elem(&x))) {
                    (Ok(coarse), Ok(fine)) => assert!(encloses(&coarse, &fine.lift_rational()?)),
                    // Only the square root passes over the digits that an inexact zero hides.
                    (Ok(root), Err(_)) => assert!(a.is_zero() && root.is_zero()),
                    (Err(error), fine) => assert!(!error.is_no_solution() || fine.is_err()),
                }
            }
        }
    }
    Ok(())
}

#[test]
fn functions_invert_each_other() -> Result<(), Error> {
    let mut random = Random::new(2);
    for p in [2, 3, 5, 1_000_003] {
        for digits in [3, 4, 7, 30] {
            let k = field(p, digits);
            for _ in 0..30 {
                let a = k.integer(&random.integer());
                let small = &a * (2 * p);
                assert_eq!(small.exp()?.log()?, small);
                let root = a.pow(2).sqrt()?;
                assert!(root == a || root == -&a);
                assert_eq!(a.teichmuller()?.pow(p), a.teichmuller()?);
            }
        }
    }
    Ok(())
}

#[test]
fn domains_are_checked() {
    let (k, two) = (field(5, 10), field(2, 10));
    assert_fails!(k.zero().inv(), DivisionByZero);
    assert_fails!(k.zero().try_pow(-1), DivisionByZero);
    assert_fails!(k.one().try_div(k.big_o(3)), Precision);
    assert_fails!(k.one().exp(), NoSolution);
    assert_fails!(two.elem(2).exp(), NoSolution);
    assert_fails!(two.big_o(1).exp(), Precision);
    assert_fails!(k.zero().log(), NoSolution);
    assert_fails!(k.elem(5).log(), NoSolution);
    assert_fails!(k.big_o(0).log(), Precision);
    assert_fails!(k.elem(2).sqrt(), NoSolution);
    assert_fails!(k.elem(5).sqrt(), NoSolution);
    assert_fails!(two.elem(5).sqrt(), NoSolution);
    assert_fails!(two.from_parts(1, 0, 2).sqrt(), Precision);
    assert_fails!((k.one() / 5).lift(), NoSolution);
    assert_fails!((k.one() / 5).teichmuller(), NoSolution);
    assert_fails!(k.big_o(0).teichmuller(), Precision);
    assert_fails!(k.wrap(field(7, 10).elem(5).into_value()), InvalidArgument);
    assert_fails!(k.wrap(field(5, 11).one().into_value()), InvalidArgument);
}

#[test]
fn valuations_do_not_overflow() {
    let k = field(5, 4);
    let n = Integer::from(10).pow(30);
    let a = k.elem(25).pow(&n);
    assert_eq!(a.valuation(), Some(2 * &n));
    assert!((&a + 1).is_identical(&k.one()));
    assert!(a.exp().unwrap().is_identical(&k.one()));
    assert_eq!(k.parse(&a.to_string()).unwrap(), a);
    assert_fails!(a.lift(), TooLarge);
    assert_fails!(a.inv().unwrap().lift_rational(), TooLarge);
}

#[test]
fn prints_and_reads() -> Result<(), Error> {
    let k = field(5, 3);
    assert_eq!(k.zero().to_string(), "0");
    assert_eq!(k.elem(-1).to_string(), "4 + 4*5 + 4*5^2 + O(5^3)");
    assert_eq!(k.parse("1 + O(5)")?.to_string(), "1 + O(5)");
    assert!(k.parse("O(25)")?.is_identical(&k.big_o(2)));
    assert_eq!(
        k.parse("7/5")?.lift_rational()?,
        Rational::from_ratio(7, 5)?
    );
    for text in ["O(7^2)", "O(0)", "O(10)", "O()", "O(5, 2)", "O(-5)"] {
        assert_fails!(k.parse(text), Parse);
    }
    Ok(())
}
