//! Rational arithmetic against num-rational, and both number types inside generic code.

use flintwork::prelude::*;
use num_rational::{BigRational, Ratio};
use num_traits::{CheckedDiv, FromPrimitive, NumAssignRef, RefNum, Signed, ToPrimitive, Zero};

use crate::{
    assert_invalid, assert_no_solution, assert_same, assert_too_large, every_form, for_pairs, int,
    samples,
};

fn fractions() -> Vec<(Rational, BigRational)> {
    let samples = samples();
    let denominators = samples[1..].iter().cycle().step_by(11);
    let halves = [-5, -3, -1, 1, 3, 4].map(|n| (int(n), n.into()));
    let two = (int(2), 2.into());
    let pairs = (samples.iter().zip(denominators)).chain(halves.iter().map(|n| (n, &two)));
    let both = |((a, x), (b, y)): (&(Integer, num_bigint::BigInt), &(Integer, _))| {
        let theirs = BigRational::new(x.clone(), Clone::clone(y));
        (Rational::from_ratio(a, b).unwrap(), theirs)
    };
    pairs.map(both).collect()
}

#[track_caller]
fn assert_equal(ours: Rational, theirs: &BigRational) {
    let (numerator, denominator) = ours.into_parts();
    assert_same(numerator, theirs.numer());
    assert_same(denominator, theirs.denom());
}

#[test]
fn operators_agree_in_every_form() {
    for_pairs(&fractions(), |(a, x), (b, y)| {
        let (sum, difference, product) = (x + y, x - y, x * y);
        every_form!(assert_equal, a + b, +=, sum.clone());
        every_form!(assert_equal, a - b, -=, difference.clone());
        every_form!(assert_equal, a * b, *=, product.clone());
        if !y.is_zero() {
            every_form!(assert_equal, a / b, /=, x / y);
            every_form!(assert_equal, a % b, %=, x % y);
        }
        assert_eq!(a.cmp(b), x.cmp(y));
        assert_equal(a - b.numerator(), &(x - y.numer()));
        assert_equal(b.numerator() - a, &(-x + y.numer()));
        if let Ok(word) = i64::try_from(b.numerator()) {
            assert_equal(a * word, &(x * y.numer()));
            assert_equal(word - a, &(-x + y.numer()));
        }

        let mut out = b.clone();
        out.addmul(a, b);
        assert_equal(out.clone(), &(y + &product));
        out.submul(a, b);
        assert_equal(out.clone(), y);
        out.set_add(a, b);
        assert_equal(out.clone(), &sum);
        out.set_sub(a, b);
        assert_equal(out.clone(), &difference);
        out.set_mul(a, b);
        assert_equal(out, &product);
    });
}

#[test]
fn rounding_signs_and_text_agree() {
    for (a, x) in fractions() {
        assert_same(a.floor(), x.floor().numer());
        assert_same(a.ceil(), x.ceil().numer());
        assert_same(a.round(), x.round().numer());
        assert_same(a.trunc(), x.trunc().numer());
        assert_same(a.height(), &x.numer().abs().max(x.denom().clone()));
        assert_equal(a.abs(), &x.abs());
        assert_equal(a.signum(), &x.signum());
        assert_equal(a.pow(2).sqrt().unwrap(), &x.abs());
        if !x.is_zero() {
            assert_equal(a.pow(-3), &x.pow(-3));
        }
        assert_eq!(a.to_i64(), x.to_i64());
        assert_eq!(Some(a.to_f64()), x.to_f64());
        assert_eq!(a.to_string(), x.to_string());
        assert_eq!(x.to_string().parse().as_ref(), Ok(&a));
        assert_eq!(Integer::try_from(a).is_ok(), x.is_integer());
    }
}

#[test]
fn no_fraction_is_left_unreduced_or_over_zero() {
    assert_eq!("2/-4".parse::<Rational>().unwrap().to_string(), "-1/2");
    for text in ["", "/", "1/", "/2", "1/2/3", "1 /2", "1.5"] {
        assert!(matches!(text.parse::<Rational>(), Err(Error::Syntax(_))));
    }
    let errors = [
        "1/0".parse::<Rational>(),
        Rational::from_ratio(1, 0),
        Rational::default().inv(),
        Rational::ZERO.try_pow(-1),
        Rational::ONE.try_div(0),
    ];
    assert_eq!(errors, [const { Err(Error::DivisionByZero) }; 5]);
    assert_eq!(Rational::ONE.checked_div(&Rational::ZERO), None);
    assert_too_large(Rational::from_ratio(1, 2).unwrap().try_pow(1u64 << 62));
    assert_eq!(Rational::from(-1).pow(int("-(10^30) - 1")), -1);
    assert_no_solution(Rational::from_ratio(4, 3).unwrap().sqrt());
}

#[test]
fn reconstruction_finds_exactly_the_small_fractions() {
    for m in 1..80i64 {
        let small = |n: &i64| 2 * n * n < m;
        for a in -m..m {
            let pairs = (1..m)
                .filter(small)
                .flat_map(|d| (-m..m).filter(small).map(move |n| (n, d)));
            let mut found =
                pairs.filter(|&(n, d)| num_integer::gcd(n, d) == 1 && (a * d - n) % m == 0);
            match found.next() {
                Some((n, d)) => assert_eq!(Rational::reconstruct(a, m), Rational::from_ratio(n, d)),
                None => assert_no_solution(Rational::reconstruct(a, m)),
            }
        }
    }
    let p = int("2^1279 - 1");
    for (q, _) in fractions() {
        let residue = q.numerator() * q.denominator().invmod(&p).unwrap();
        assert_eq!(Rational::reconstruct(residue, &p), Ok(q));
    }
    assert_invalid(Rational::reconstruct(1, 0));
}

/// The tenth harmonic number, in any numeric type.
fn harmonic<T>() -> T
where
    T: NumAssignRef + FromPrimitive + std::iter::Sum,
    for<'a> &'a T: RefNum<T>,
{
    (1..=10).map(|k| T::one() / T::from_u8(k).unwrap()).sum()
}

#[test]
fn both_types_work_in_generic_numeric_code() {
    assert_eq!(harmonic::<Rational>().to_string(), "7381/2520");
    assert_eq!(harmonic::<Integer>(), 1);
    assert_eq!(num_traits::pow(int(3), 50), int("3^50"));
    assert_eq!(num_integer::sqrt(int("10^40 - 1")), int("10^20 - 1"));
    assert_eq!(Integer::from_f64(-2.7), Some(int(-2)));

    let ratio = |q: &Rational| Ratio::new(q.numerator().clone(), q.denominator().clone());
    for_pairs(&fractions()[..20], |(a, x), (b, y)| {
        let (a, b) = (ratio(a), ratio(b));
        assert_eq!(a.cmp(&b), x.cmp(y));
        assert_eq!(a.round().to_string(), x.round().to_string());
        assert_eq!(
            (a.pow(3) * &b - &a).abs().to_string(),
            (x.pow(3) * y - x).abs().to_string()
        );
    });
    assert_eq!(
        "6/-4".parse::<Ratio<Integer>>(),
        Ok(Ratio::new(int(-3), int(2)))
    );
}

#[test]
fn shared_names_resolve_as_documented() {
    use num_integer::Roots;
    use num_traits::{Inv, Pow};

    let (n, q) = (int(10), Rational::from(4));
    assert_no_solution(n.sqrt());
    assert_eq!(Roots::sqrt(&n), 3);
    assert_eq!(ToPrimitive::to_f64(&n), Some(n.to_f64()));
    assert_eq!(Pow::pow(&n, 2), n.pow(2));
    assert_eq!(Rational::inv(&q), Ok(q.inv()));
}
