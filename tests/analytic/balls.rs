//! Digits are PARI's.

use std::cmp::Ordering;

use flintwork::prelude::*;

use crate::assert_fails;

type Function<T> = fn(&T) -> Result<T, Error>;

macro_rules! functions {
    ($($name:ident)*) => {
        [$((stringify!($name), RealBall::$name as Function<_>, ComplexBall::$name as Function<_>)),*]
    };
}

fn functions() -> [(&'static str, Function<RealBall>, Function<ComplexBall>); 18] {
    functions!(sqrt exp log sin cos tan asin acos atan sinh cosh tanh asinh atanh gamma zeta acosh inv)
}

fn fields(bits: u64) -> (RealBallField, ComplexBallField) {
    let complex = ComplexBallField::new(bits).unwrap();
    (*complex.base_ring(), complex)
}

#[track_caller]
fn assert_digits(x: &RealBall, digits: &str) {
    let expected = x.parent().from_decimal(&format!("{digits} +/- 1e-20"));
    assert!(
        expected.unwrap().contains(x).unwrap(),
        "{x} is not {digits}"
    );
}

#[test]
fn bad_precisions_are_refused() {
    assert_fails!(RealBallField::new(0), InvalidArgument);
    assert_fails!(ComplexBallField::new(1), InvalidArgument);
    assert_fails!(RealBallField::new(1 << 40), TooLarge);
    assert_fails!(RealBallField::new(i64::MAX as u64), TooLarge);
    assert_fails!(fields(9).0.one().try_add(fields(8).0.one()), ParentMismatch);
}

#[test]
fn values_agree_with_pari() -> Result<(), Error> {
    // At 3/8, and both parts at 3/8 + 5/4*I.
    const VALUES: [&str; 16] = [
        "0.6123724356957945245493 0.9165255898265521894510 0.6819231311569577386943",
        "1.4549914146182013360538 0.4587913301222450881698 1.3807644737670997143939",
        "-0.9808292530117262368565 0.2662323994347359219370 1.2793395323170295272357",
        "0.3662725290860475613729 0.6916777894742448441175 1.4905979139066828988842",
        "0.9305076219123142911495 1.7571928110995290794037 -0.5867389529329787175593",
        "0.3936265759256327582294 0.0993066594052659651346 0.8814428271512382150033",
        "0.3843967744956390830382 0.2324456162401247261677 1.0689936959232522129386",
        "1.1863995522992575361931 1.3383507105547718930637 -1.0689936959232522129386",
        "0.3587706702705722203959 1.1619738038785455043780 0.8107982831297267727763",
        "0.3838510679136145687543 0.1210368255424676571220 1.0164957141938629198388",
        "1.0711403467045867672995 0.3377545045797774310478 0.3642687595732367945552",
        "0.3583573983507859463194 1.6661613713554955108627 1.2126120381752431825111",
        "0.3667246042301367654910 0.8312704824803071737167 1.1559320138245558810644",
        "0.3942286801821350847306 0.1424622410538629231252 0.9224818889572777084153",
        "2.3704361844166009086465 0.1436955495429090230420 -0.3118487840326365768054",
        "-1.0700879259364593681952 0.2163844734958540033201 -0.5408616517551734466032",
    ];
    let (r, c) = fields(100);
    let (x, z) = (r.parse("3/8")?, c.parse("3/8 + 5/4*I")?);
    for ((name, real, complex), digits) in functions().into_iter().zip(VALUES) {
        let values = [real(&x)?, complex(&z)?.real(), complex(&z)?.imag()];
        for (value, digits) in values.iter().zip(digits.split(' ')) {
            assert_digits(value, digits);
        }
        assert!(r.parse(&format!("{name}(0.375)"))?.is_identical(&values[0]));
    }
    assert_digits(&(&x + 1).acosh()?, "0.8410193220114457384895");
    assert_digits(&z.acosh()?.imag(), "1.3383507105547718930637");
    let far_left = c.parse("log(zeta(-1001/2 + 3*I))")?;
    assert_digits(&far_left.real(), "1697.4465702098264051368581");
    assert_digits(&far_left.imag(), "1.7864402740319980835269");
    assert_digits(&r.pi(), "3.1415926535897932384626");
    assert_digits(&r.e(), "2.7182818284590452353603");
    assert_digits(&r.euler_gamma(), "0.5772156649015328606065");
    assert_digits(&r.ln_2(), "0.6931471805599453094172");
    assert_digits(&r.catalan(), "0.9159655941772190150546");
    assert_digits(
        &x.powf(Rational::from_ratio(1, 3)?)?,
        "0.7211247851537041911608",
    );
    assert_digits(&c.parse("I^I")?.real(), "0.2078795763507619085470");
    assert_digits(&(4 * c.parse("1 + I")?.arg() - r.pi()), "0");
    assert_eq!(&z * z.conj(), Rational::from_ratio(109, 64)?);
    Ok(())
}

#[test]
fn arithmetic_encloses_exact_results() -> Result<(), Error> {
    let mut random = Random::new(3);
    for bits in [2, 10, 64, 200] {
        let (r, c) = fields(bits);
        for _ in 0..200 {
            let [p, q] = [(); 2].map(|()| QQ.random_elem(&mut random));
            let (x, y) = (r.elem(&p), r.elem(&q));
            assert!((&x * &y - &x + &y).contains_rational(&(&p * &q - &p + &q)));
            assert!(x.pow(5).contains_rational(&p.pow(5)));
            assert!(q.is_zero() || (&x / &y).contains_rational(&(&p / &q)));
            assert!((&p - x.midpoint_rational()?).pow(2) <= x.radius_rational()?.pow(2));
            assert!(x.compare(&y)?.is_none_or(|order| order == p.cmp(&q)));
            assert!(r.from_decimal(&x.to_string())?.contains_rational(&p), "{x}");

            let z = c.from_parts(&x, &y)?;
            assert!((&z * z.conj()).contains_rational(&(p.pow(2) + q.pow(2))));
            assert!(c.load(&z.dump())?.is_identical(&z));
        }
    }
    Ok(())
}

#[test]
fn comparisons_admit_unknown() -> Result<(), Error> {
    let (r, c) = fields(64);
    let (pi, unit) = (r.pi(), r.load("0p0 1p0")?);
    assert!(pi != pi.clone() && pi.approx_eq(&pi) && pi.is_identical(&pi));
    assert_eq!(pi.decide_eq(&pi)?, None);
    assert_eq!(pi.decide_eq(3)?, Some(false));
    assert_eq!(r.elem(3).decide_eq(3)?, Some(true));
    assert_eq!(pi.compare(3)?, Some(Ordering::Greater));
    assert_eq!(r.one().compare(1)?, Some(Ordering::Equal));
    assert_eq!((unit.decide_lt(1)?, unit.decide_le(1)?), (None, Some(true)));
    assert_eq!(
        (unit.decide_lt(-1)?, unit.decide_le(-1)?),
        (Some(false), None)
    );
    assert!(unit.overlaps(1)? && !unit.is_zero() && !c.i().contains(0)?);
    assert!((60..=64).contains(&pi.accuracy()));

    let fine = fields(200).0.pi();
    assert!(r.round(&fine).accuracy() <= 64 && fine.parent().round(&pi).contains(&fine)?);
    Ok(())
}

#[test]
fn finds_the_unique_integer() -> Result<(), Error> {
    let (r, c) = fields(64);
    for (text, expected) in [
        ("7", Some(7)),
        ("-2.9 +/- 0.2", Some(-3)),
        ("2.1 +/- 0.8", Some(2)),
        ("2.5 +/- 0.6", None),
        ("2.5 +/- 0.4", None),
        ("2 +/- 1", None),
        ("1e-99999999999999999999999 +/- 0.5", Some(0)),
        ("+/- inf", None),
    ] {
        let found = r.from_decimal(text)?.unique_integer()?;
        assert_eq!(found, expected.map(Integer::from), "{text}");
    }
    assert_eq!((c.i() + 1).unique_integer()?, None);
    Ok(())
}

#[test]
fn domain_errors_are_specific() -> Result<(), Error> {
    let (r, c) = fields(64);
    let near_zero = r.pi().sin()?;
    assert_fails!(r.zero().inv(), DivisionByZero);
    assert_fails!(c.zero().try_pow(-2), DivisionByZero);
    assert_fails!(r.zero().powf(-1), DivisionByZero);
    for text in [
        "sqrt(-1)",
        "log(0)",
        "asin(2)",
        "acos(-2)",
        "acosh(0)",
        "atanh(1)",
        "(-8)^(1/3)",
    ] {
        assert!(matches!(r.parse(text), Err(Error::Parse { cause, .. }) if cause.is_no_solution()));
    }
    for text in [
        "log(0)",
        "atan(-I)",
        "atanh(-1)",
        "gamma(-3)",
        "gamma(0)",
        "zeta(1)",
    ] {
        assert!(matches!(c.parse(text), Err(Error::Parse { cause, .. }) if cause.is_no_solution()));
    }
    for f in [
        RealBall::inv,
        RealBall::sqrt,
        RealBall::log,
        RealBall::gamma,
    ] {
        assert_fails!(f(&near_zero), Precision);
    }
    assert_fails!((r.pi() / 2).tan(), Precision);
    assert_fails!((c.elem(&near_zero) + 1).zeta(), Precision);
    assert_fails!(r.ball(1, -1), InvalidArgument);
    assert_fails!(r.from_f64(f64::NAN), InvalidArgument);

    let unbounded = r.elem(2).pow(1000).exp()?;
    assert!(!unbounded.is_finite() && unbounded.radius_f64().is_infinite());
    assert_fails!(unbounded.radius_rational(), NoSolution);
    Ok(())
}

#[test]
fn prints_and_reads() -> Result<(), Error> {
    let (r, c) = fields(20);
    assert!(r.pi().to_string().starts_with("[3.14159 +/- "));
    assert_eq!(c.parse("100 - 0.5*I")?.to_string(), "100 - 0.5*I");
    assert_eq!(c.i().to_string(), "I");
    assert_eq!(r.from_f64(0.1)?.midpoint_f64(), 0.1);
    assert_eq!(
        r.load("3p-1 1p-2")?.radius_rational()?,
        Rational::from_ratio(1, 4)?
    );
    assert!(r.ball(5, 2)?.contains(7)?);
    let signs = "-".repeat(1_000_000) + "1";
    for text in ["", "nan", "1 2", "[1", "1 +/- -1", "1 +/-", "pi", &signs] {
        assert_fails!(r.from_decimal(text), Syntax);
    }
    for text in [
        "",
        "1p0",
        "1p0 -1p0",
        "1p0 7fffffffp0",
        "inf 0p0",
        "1p0 0p0 0p0",
        "gp0 0p0",
    ] {
        assert_fails!(r.load(text), Syntax);
    }
    Ok(())
}

#[test]
fn isolates_roots_with_multiplicities() -> Result<(), Error> {
    let (c, (zx, x)) = (fields(100).1, polynomial_ring(&ZZ, "x"));
    let f = 6 * (x.pow(5) - &x - 1) * (&x + 2).pow(3) * (2 * &x - 9).pow(2) * &x;
    let roots = c.roots(&f)?;
    let multiplicities: Vec<_> = roots.iter().map(|root| root.1).collect();
    assert_eq!(multiplicities, [3, 1, 1, 2, 1, 1, 1, 1]);
    assert_digits(&roots[2].0.real(), "1.1673039782614186842560");
    assert_digits(&roots[7].0.imag().abs(), "1.0839541013177106684303");
    for (i, (root, _)) in roots.iter().enumerate() {
        assert!(f.evaluate_in(root)?.contains(0)? && root.accuracy() >= 100);
        assert_eq!(root.imag().is_zero(), i < 4);
    }
    assert_eq!(fields(2).1.roots(&(x.pow(12) - 2))?.len(), 12);
    assert!(c.roots(&zx.elem(5))?.is_empty() && c.roots(&x.pow(2))?[0].0.is_zero());
    assert_fails!(c.roots(&zx.zero()), InvalidArgument);
    Ok(())
}

/// Cheap balls whose midpoints or radii could never be written out.
fn extremes(r: &RealBallField) -> Vec<RealBall> {
    let far = "1180591620717411303424";
    let midpoints = [
        "0p0", "1p0", "-3p-1", "-1p62", "3p61", "1p100000", "1pN", "-3pN", "1p-N", "-1p-N",
    ];
    let radii = ["0p0", "1p-N", "1p3", "1pN", "inf"];
    let texts =
        midpoints.map(|mid| radii.map(|radius| format!("{mid} {radius}").replace('N', far)));
    texts
        .as_flattened()
        .iter()
        .map(|text| r.load(text).unwrap())
        .collect()
}

#[test]
fn astronomic_real_balls_stay_cheap() -> Result<(), Error> {
    let r = fields(64).0;
    let balls = extremes(&r);
    for x in &balls {
        assert!(r.from_decimal(&x.to_string())?.contains(x)?, "{x}");
        assert!(r.load(&x.dump())?.is_identical(x));
        assert!(x.unique_integer().is_ok() || x.midpoint_rational().is_err());
        assert!(!x.midpoint_f64().is_nan() && (x.radius_f64() == 0.0) == x.is_exact());
        for (name, f, _) in functions() {
            if let (Ok(wide), Ok(narrow)) = (f(x), f(&x.midpoint())) {
                assert!(wide.overlaps(narrow)?, "{name}({x})");
            }
        }
        for y in &balls {
            assert!((x * y + x - y).overlaps(x * (y + 1) - y)?);
            assert_eq!(x.decide_eq(y)? == Some(false), !x.overlaps(y)?);
            assert!(x.powf(y).is_ok() || x.decide_le(0)? != Some(false));
        }
    }
    let huge = r.elem(2).pow(1u128 << 70);
    assert_fails!(huge.unique_integer(), TooLarge);
    assert_fails!(huge.inv()?.midpoint_rational(), TooLarge);
    assert!(huge.zeta()?.contains(1)? && (-&huge).zeta()?.is_zero());
    assert!(!huge.contains_rational(&Rational::from_ratio(1, 3)?));

    let exponent = Integer::from(10).pow(100_000) + 1;
    assert_eq!(r.elem(-1).pow(&exponent), -1);
    assert_fails!(r.pi().try_pow(&exponent), TooLarge);
    Ok(())
}

#[test]
fn astronomic_complex_balls_stay_cheap() -> Result<(), Error> {
    let (r, c) = fields(64);
    let parts = extremes(&r);
    let exponents = [
        c.parse("1/2")?,
        c.i(),
        c.elem(-3),
        c.elem(2).pow(1u128 << 70),
    ];
    for (x, y) in parts.iter().flat_map(|x| parts.iter().map(move |y| (x, y))) {
        let z = c.from_parts(x, y)?;
        assert!(z.abs().overlaps(z.conj().abs())? && z.arg().abs().overlaps(z.conj().arg().abs())?);
        for (name, _, f) in functions() {
            if let (Ok(wide), Ok(narrow)) = (f(&z), f(&z.midpoint())) {
                assert!(wide.overlaps(narrow)?, "{name}({z})");
            }
        }
        for exponent in &exponents {
            assert!(z.powf(exponent).is_ok() || x.decide_le(0)? != Some(false));
        }
    }
    assert_fails!(c.parse("1/2 + 10^15*I")?.zeta(), TooLarge);
    assert!(c.parse("-3*2^58 + 2048*I")?.zeta()?.accuracy() > 10);
    assert_fails!(c.load("1p0 5p0 1p15 0p0")?.zeta(), Precision);
    let coarse = fields(2).1.load("-5p27 0p0 1p13 0p0")?;
    assert!(coarse.zeta()?.is_finite());
    assert_fails!(c.parse("40 + 10^9*I")?.zeta(), TooLarge);
    assert!(c.parse("1/2 + 10^8*I")?.zeta()?.accuracy() > 30);
    Ok(())
}
