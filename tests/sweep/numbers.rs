//! Integers, rationals and permutations.

use flintwork::prelude::*;
use flintwork::ring::OrderedRing;

use crate::harness::law;
use crate::inputs::{exponents, floats, integers, named, parsed, sizes, texts, words};

isolated! {
    of_integers => on_integers();
    of_rationals => on_rationals();
    of_permutations => on_permutations();
}

fn on_integers() {
    let (numbers, radices) = (integers(), named([0, 1, 2, 36, 37, 63, u32::MAX]));
    each!([a in numbers] {
        (a.is_positive(), a.is_negative(), a.is_even(), a.is_odd(), a.bits(), a.to_f64(), !a);
        (a.count_ones(), a.trailing_zeros(), i64::try_from(a), u128::try_from(a));
        assert_eq!(a.signum() * a.abs(), *a);
        assert_eq!(Integer::from_limbs(&a.to_limbs()), Ok(a.abs()));
        assert_eq!(Integer::from_bytes_le(&a.to_bytes_le()), Integer::from_bytes_be(&a.to_bytes_be()));
        law(a.sqrtrem(), |(s, r)| Ok(s * s + r == *a && a.isqrt()? == *s));
        assert!(a.perfect_power().is_none_or(|(b, e)| b.pow(e) == *a));
        law(a.is_prime(), |&prime| Ok(prime == a.is_probable_prime()));
        law(a.next_prime(), |p| Ok(p > a && *p == a.next_probable_prime()));
        (a.euler_phi(), a.divisors(), Integer::factorial(a), Integer::fibonacci(a));
    });
    each!([a in numbers, b in numbers] {
        law(a.divrem_trunc(b), |(q, r)| Ok(q * b + r == *a));
        law(a.divrem_ceil(b), |(q, r)| Ok(q * b + r == *a));
        law(a.divrem_nearest(b), |(q, r)| Ok(q * b + r == *a));
        law(a.modulo_symmetric(b), |r| Ok((a - r).modulo(b)? == 0));
        law(a.try_shl(b), |c| Ok(c.try_shr(b)? == *a || *b < 0));
        law(a.ilog(b), |&e| Ok(b.pow(e) <= *a && b.pow(e + 1) > *a));
        law(a.jacobi(b), |&symbol| Ok(symbol == a.kronecker(b)));
        law(Integer::crt([(a, b), (b, a)]), |(x, _)| Ok((x - a).divides(b)?.is_some()));
        twins!(a / b, a.divrem_trunc(b).map(|(q, _)| q));
        twins!(a % b, a.divrem_trunc(b).map(|(_, r)| r));
        (a.try_shr(b), a.kronecker(b), a & b, a | b, a ^ b, ZZ.compare(a.value(), b.value()));
        Integer::binomial(a, b);
    });
    each!([a in numbers, n in words()] {
        law(a.root(*n), |r| Ok(r.try_pow(*n)? == *a));
        (a.iroot(*n), a.bit(*n), a.clone().set_bit(*n, true), a.clone().set_bit(*n, false));
        twins!(a << *n, a.try_shl(*n));
        twins!(a >> *n, a.try_shr(*n));
    });
    each!([a in numbers, radix in radices] {
        law(a.to_string_radix(*radix), |text| Ok(Integer::from_str_radix(text, *radix) == Ok(a.clone())));
    });
    each!([text in texts(), radix in radices] {
        (Integer::from_str_radix(text, *radix), Rational::from_str_radix(text, *radix));
    });
    each!([x in floats()] { (Integer::from_f64_nearest(*x), Integer::try_from(*x), Rational::try_from(*x)); });
    each!([] {
        (Integer::from_limbs(&[]), Integer::from_limbs(&[0, 0]), Integer::from_bytes_be(&[]));
        Integer::crt([(0, 0); 0]);
    });
}

fn on_rationals() {
    each!([a in integers(), b in integers()] {
        law(Rational::from_ratio(a, b), |q| Ok(q.numerator() * b == q.denominator() * a));
        law(Rational::reconstruct(a, b), |q| Ok((q.denominator() * a - q.numerator()).modulo(b)? == 0));
    });
    each!([q in parsed(&QQ, "0|-1|1/2|-1/2|-2^63|2^-1075|2^1024|(2^64 + 1)/2^64")] {
        (q.to_f64(), q.clone().into_parts(), q.is_integer(), q.is_positive(), q.is_negative());
        assert_eq!(q.signum() * q.abs(), *q);
        assert!([q.trunc(), q.round()].iter().all(|n| (q.floor()..=q.ceil()).contains(n)));
        q.height();
    });
}

fn on_permutations() {
    let groups: Vec<_> = sizes()
        .iter()
        .flat_map(|(_, n)| SymmetricGroup::new(*n))
        .collect();
    let groups = named(groups);
    each!([group in groups] {
        (group.degree(), group.cardinality(), group.one(), group.random_elem(&mut Random::new(0)));
        (group.from_images([]), group.from_cycles([[0; 0]]));
    });
    each!([group in groups, i in sizes(), j in sizes()] {
        (group.from_images([*i, *j]), group.from_cycles([[*i, *j]]), group.from_cycles([[*i], [*j]]));
    });
    each!([group in groups, text in texts()] { group.parse(text); });
    let all = named(groups.iter().flat_map(|(_, group)| group.elements()));
    each!([p in all, q in all, e in exponents()] {
        (p.parent(), p.images(), p.cycles(), p.sign(), p.order(), p.expr());
        twins!(p * q, p.try_mul(q));
        assert!((p.pow(e) * p.inv().pow(e)).is_one());
    });
}
