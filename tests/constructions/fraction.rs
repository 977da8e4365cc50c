use flintwork::prelude::*;

use crate::Outcome;

#[test]
fn fractions_of_integers_are_the_rationals() -> Outcome {
    let field = fraction_field(&ZZ);
    let mut random = Random::new(1).with_bits(6);
    let lift = |q: &Rational| field.fraction(q.numerator(), q.denominator());
    for _ in 0..500 {
        let (p, q) = (QQ.random_elem(&mut random), QQ.random_elem(&mut random));
        let (a, b) = (lift(&p)?, lift(&q)?);
        for (generic, native) in [(&a + &b, &p + &q), (&a - &b, &p - &q), (&a * &b, &p * &q)] {
            assert_eq!(generic.numerator(), native.numerator());
            assert_eq!(generic.denominator(), native.denominator());
        }
        assert_eq!(a.try_div(&b), p.try_div(&q).and_then(|q| lift(&q)));
    }
    Ok(())
}

#[test]
fn rational_functions_are_canonical() -> Outcome {
    let field = fraction_field(&polynomial_ring(&QQ, "x").0);
    let sum = field.parse("(x^2 - 1)/(x^4 + 6*x^3 + x^2 - 6*x - 2) + 1/(x^2 - 1)")?;
    assert_eq!(sum.numerator().to_string(), "2*x^2 + 6*x + 1");
    assert_eq!(sum.denominator().to_string(), "x^4 + 6*x^3 + x^2 - 6*x - 2");
    assert_eq!(
        field.parse("1/(2*x + 4)")?.denominator().to_string(),
        "x + 2"
    );

    let field = fraction_field(&polynomial_ring(&ZZ, "x").0);
    assert_eq!(
        field.parse("2*x/(-4*x^2 - 6*x)")?.to_string(),
        "-1/(2*x + 3)"
    );
    assert_eq!(field.parse("1/2 + 1/2")?, 1);
    Ok(())
}

#[test]
fn roots_powers_and_maps() -> Outcome {
    let (integral, x) = polynomial_ring(&ZZ, "x");
    let field = fraction_field(&integral);
    let f = field.fraction(&x + 1, 3 * &x)?;
    assert_eq!(f.pow(2).sqrt()?, f);
    assert!(!f.is_square()?);
    assert_eq!(f.pow(-2), field.parse("9*x^2/(x + 1)^2")?);
    assert_eq!(field.elem(-1).pow(Integer::from(10).pow(30)), 1);
    assert!(matches!(f.try_pow(1u64 << 60), Err(Error::TooLarge(_))));

    let rationals = fraction_field(&ZZ);
    assert_eq!(
        f.map(&rationals, |p| p.evaluate(2))?,
        rationals.fraction(1, 2)?
    );
    assert_eq!(
        f.map(&rationals, |p| p.evaluate(0)),
        Err(Error::DivisionByZero)
    );
    assert_eq!(field.zero().inv(), Err(Error::DivisionByZero));
    Ok(())
}
