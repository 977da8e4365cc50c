//! Numbers to and from machine types, text and other crates.

use flintwork::prelude::*;
use num_bigint::BigInt;

use crate::{assert_invalid, assert_same, int, samples};

#[test]
fn machine_integers_convert_exactly_when_they_fit() {
    macro_rules! check {
        ($a:ident, $x:ident, $($t:ty)*) => {$(
            assert_eq!(<$t>::try_from(&$a).ok(), <$t>::try_from(&$x).ok());
            for end in [<$t>::MIN, <$t>::MAX] {
                assert_same(end.into(), &BigInt::from(end));
                assert_eq!(<$t>::try_from(Integer::from(end)), Ok(end));
            }
        )*};
    }
    for (a, x) in samples() {
        check!(a, x, i8 u8 i32 u32 i64 u64 isize usize i128 u128);
    }
}

#[test]
fn digits_limbs_and_bytes_agree_with_num_bigint() {
    for (a, x) in samples() {
        for radix in 2..=62 {
            let text = a.to_string_radix(radix).unwrap();
            assert!(radix > 36 || text == x.to_str_radix(radix));
            assert_same(Integer::from_str_radix(&text, radix).unwrap(), &x);
        }
        assert_eq!(
            format!("{a:b} {a:#o} {a:+x} {a:#040X} {a:>50} {a:+050}"),
            format!("{x:b} {x:#o} {x:+x} {x:#040X} {x:>50} {x:+050}")
        );
        assert_eq!(a.to_limbs(), x.to_u64_digits().1);
        assert_eq!(
            Integer::from_limbs(&[a.to_limbs(), vec![0, 0]].concat()),
            Ok(a.abs())
        );
        let (little, big) = (x.to_bytes_le().1, x.to_bytes_be().1);
        assert_eq!(Integer::from_bytes_le(&little), Ok(a.abs()));
        assert_eq!(Integer::from_bytes_be(&big), Ok(a.abs()));
        let len = if a.is_zero() { 0 } else { big.len() };
        assert_eq!(a.to_bytes_le(), little[..len]);
        assert_eq!(a.to_bytes_be(), big[..len]);
    }
}

#[test]
fn only_a_sign_and_digits_are_an_integer() {
    assert_eq!("+5".parse(), Ok(int(5)));
    assert_eq!(Integer::from_str_radix("zA", 62), Ok(int(61 * 62 + 10)));
    for text in [
        "", "-", "1 2", "- 5", "--5", "-+5", "1_0", "0x1", "1\0", "\u{663}",
    ] {
        assert!(matches!(text.parse::<Integer>(), Err(Error::Syntax(_))));
    }
    for radix in [0, 1, 63] {
        assert_invalid(Integer::from_str_radix("0", radix));
        assert_invalid(int(0).to_string_radix(radix));
    }
}

/// The standard library reads decimals with correct rounding.
#[test]
fn conversion_to_a_float_rounds_to_nearest_even() {
    let ties = [
        "2^53 + 1",
        "2^80 + 2^27",
        "2^80 + 3*2^27",
        "2^1024 - 2^970",
        "10^400",
    ]
    .map(int);
    let near_ties = ties.iter().flat_map(|n| [n - 1, n.clone(), n + 1, -n]);
    for n in near_ties.chain(samples().into_iter().map(|(a, _)| a)) {
        assert_eq!(Ok(n.to_f64()), n.to_string().parse());
    }
    let mut random = Random::new(2);
    for exponent in (-350..-300).chain(-25..5).chain(280..300) {
        let text = format!("{}e{exponent}", random.word());
        assert_eq!(Ok(QQ.parse(&text).unwrap().to_f64()), text.parse());
    }
    let in_smallest_steps = |n: &str| {
        QQ.parse(&format!("({n})/2^1074"))
            .unwrap()
            .to_f64()
            .to_bits()
    };
    let steps = [
        "1/4",
        "1/2",
        "1/2 + 1/10^30",
        "1",
        "3/2",
        "5/2",
        "2^52 - 1/2",
    ];
    assert_eq!(steps.map(in_smallest_steps), [0, 0, 1, 1, 2, 2, 1 << 52]);
}

#[test]
fn floats_convert_exactly_or_are_refused() {
    let mut random = Random::new(3);
    let floats = (0..500).map(|_| f64::from_bits(random.word()));
    for x in floats
        .chain([0.0, 5e-324, f64::MAX, -2.5, 0.5])
        .filter(|x| x.is_finite())
    {
        let exact = Rational::try_from(x).unwrap();
        assert_eq!(
            exact.to_string(),
            num_rational::BigRational::from_float(x)
                .unwrap()
                .to_string()
        );
        assert_eq!(exact.to_f64(), x);
        assert_eq!(
            Integer::from_f64_nearest(x),
            Ok(int(format!("{:.0}", x.round())))
        );
        assert_eq!(Integer::try_from(x).ok(), exact.try_into().ok());
    }
    for x in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert_invalid(Integer::from_f64_nearest(x));
        assert_invalid(Integer::try_from(x));
        assert_invalid(Rational::try_from(x));
    }
}

#[cfg(feature = "num-bigint")]
#[test]
fn num_bigint_converts_both_ways() {
    for (a, x) in samples() {
        assert_eq!(BigInt::from(&a), x);
        assert_eq!(num_bigint::BigUint::try_from(&a).ok(), x.to_biguint());
        assert_eq!(Integer::from(x), a);
    }
}

#[cfg(feature = "rug")]
#[test]
fn rug_converts_both_ways() {
    for (a, x) in samples() {
        let theirs: rug::Integer = x.to_string().parse().unwrap();
        assert_eq!(rug::Integer::from(&a), theirs);
        assert_eq!(Integer::from(&theirs), a);
        let (ours, theirs) = (Rational::from(a) / 6, rug::Rational::from((theirs, 6)));
        assert_eq!(rug::Rational::from(&ours), theirs);
        assert_eq!(Rational::from(theirs), ours);
    }
}

#[test]
fn single_floats_are_rounded_once() {
    use num_traits::ToPrimitive;
    // Just past a tie, where the nearest `f64` is the tie itself.
    let ties = [
        "2^60 + 2^36",
        "2^100 + 2^76",
        "2^100 + 3*2^76",
        "2^128 - 2^103",
        "10^400",
        "0",
    ]
    .map(int);
    for n in ties.iter().flat_map(|n| [n - 1, n.clone(), n + 1, -n]) {
        assert_eq!(n.to_f32(), n.to_string().parse().ok(), "{n}");
    }
    let mut random = Random::new(3);
    let texts = (-70..25).map(|exponent| format!("{}e{exponent}", random.word()));
    for text in texts.chain(["1.00000005960464477539062500001".to_owned()]) {
        assert_eq!(
            QQ.parse(&text).unwrap().to_f32(),
            text.parse().ok(),
            "{text}"
        );
    }
    let in_smallest_steps = |n| QQ.parse(&format!("({n})/2^149")).unwrap().to_f32().unwrap();
    let steps = ["1/2", "1/2 + 1/10^30", "3/2 - 1/10^30", "3/2"].map(in_smallest_steps);
    assert_eq!(steps.map(f32::to_bits), [0, 1, 1, 2]);
}
