//! Residues of both sizes, against machine arithmetic, search, num-bigint and PARI/GP.

use flintwork::prelude::*;
use num_integer::Integer as _;

use crate::{
    assert_invalid, assert_mismatch, assert_no_solution, assert_panics, assert_same, for_pairs,
    int, samples,
};

fn word_moduli() -> impl Iterator<Item = u64> {
    let around = |n: u64| [n - 1, n, n + 1];
    let boundaries = [2, 1 << 32, 1 << 62, 1 << 63, u64::MAX - 1].map(around);
    let primes = [(1 << 32) - 5, (1 << 63) - 25, (1 << 63) + 29, u64::MAX - 58];
    boundaries.into_iter().flatten().chain(primes)
}

fn residues(n: u64) -> Vec<u64> {
    let mut random = Random::new(n);
    let mut residues = vec![0, 1 % n, 2 % n, 15 % n, n / 2, n.saturating_sub(2), n - 1];
    residues.extend((0..8).map(|_| random.below(n)));
    residues
}

fn check_against_u128<R: Ring>(ring: &R, n: u64) {
    let (wide, residues) = (u128::from(n), residues(n));
    let same =
        |ours: Elem<R>, theirs: u128| assert_eq!(ours.to_string(), (theirs % wide).to_string());
    for_pairs(&residues, |&x, &y| {
        let (a, b, x, y) = (ring.elem(x), ring.elem(y), u128::from(x), u128::from(y));
        same(&a + &b, x + y);
        same(a.clone() - &b, x + wide - y);
        same(&a * b.clone(), x * y);
        same(-&a, wide - x);
        same(a.pow(3), x * x % wide * x);
        let mut out = b.clone();
        out.addmul(&a, &b);
        same(out, y + x * y);
        let divisible = x.is_multiple_of(y.gcd(&wide)) && (y != 0 || n == 1);
        assert_eq!(a.divexact(&b).map(|q| q * &b).ok(), divisible.then_some(a));
        assert_eq!(b.is_unit(), Ok(y.gcd(&wide) == 1));
    });
    let elements: Vec<_> = residues.iter().map(|&x| ring.elem(x)).collect();
    let squares = residues.iter().map(|&x| u128::from(x).pow(2) % wide);
    same(
        ring.dot_product(&elements, &elements).unwrap(),
        squares.sum(),
    );
    for (a, x) in samples() {
        assert_eq!(
            ring.integer(&a).to_string(),
            x.mod_floor(&n.into()).to_string()
        );
    }
}

#[test]
fn arithmetic_agrees_with_u128() {
    for n in word_moduli() {
        check_against_u128(&IntegersMod::new(n).unwrap(), n);
        check_against_u128(&BigIntegersMod::new(n).unwrap(), n);
    }
}

/// All that a ring says about `x`, with each choice that it makes.
fn describe<R: Ring>(ring: &R, x: u64, y: u64) -> String {
    let a = ring.elem(x);
    let results = [
        a.divexact(y),
        a.inv(),
        a.sqrt(),
        a.pow(2).sqrt(),
        a.try_pow(int("-(10^30)")),
    ];
    let kinds = (a.is_nilpotent(), a.is_zero_divisor(), ring.structure());
    format!("{results:?} {kinds:?} {:?}", ring.annihilator(a.value()))
}

#[test]
fn both_sizes_give_the_same_answers() {
    for n in word_moduli().chain([12, 1024, 720_720]) {
        let (word, big) = (
            IntegersMod::new(n).unwrap(),
            BigIntegersMod::new(n).unwrap(),
        );
        let residues = residues(n);
        for (&x, &y) in residues.iter().zip(residues.iter().rev()) {
            assert_eq!(describe(&word, x, y), describe(&big, x, y));
            assert_eq!(
                word.elem(x).multiplicative_order(),
                big.elem(x).multiplicative_order()
            );
            let square = word.elem(x).pow(2);
            assert_eq!(square.sqrt().unwrap().pow(2), square);
        }
    }
}

#[test]
fn big_arithmetic_agrees_with_num_bigint() {
    for modulus in ["2^64", "2^64 + 1", "2^128 - 1", "2^128", "10^60", "3^900"].map(int) {
        let ring = BigIntegersMod::new(&modulus).unwrap();
        let n: num_bigint::BigInt = modulus.to_string().parse().unwrap();
        let pairs = samples().into_iter().step_by(3);
        let residues: Vec<_> = pairs
            .map(|(a, x)| (ring.integer(&a.pow(7)), x.pow(7)))
            .collect();
        for_pairs(&residues, |(a, x), (b, y)| {
            assert_same((a + b).lift(), &(x + y).mod_floor(&n));
            assert_same((a - b).lift(), &(x - y).mod_floor(&n));
            assert_same((a * b).lift(), &(x * y).mod_floor(&n));
        });
        for (a, x) in residues {
            assert_same(a.pow(u64::MAX).lift(), &x.modpow(&u64::MAX.into(), &n));
            assert_eq!(a.inv().ok().map(|b| b.lift()), x.modinv(&n).map(int));
            assert_eq!(a.pow(2).sqrt().unwrap().pow(2), a.pow(2));
        }
    }
}

#[test]
fn roots_and_orders_agree_with_search() {
    for n in (1..100).chain([125, 243, 256, 360]) {
        let ring = IntegersMod::new(n).unwrap();
        let is_prime_power = int(n).factor().unwrap().powers().len() == 1;
        for x in 0..n {
            let a = ring.elem(x);
            match (0..n).find(|r| r * r % n == x) {
                None => assert_no_solution(a.sqrt()),
                Some(smallest) if is_prime_power => assert_eq!(a.sqrt().unwrap(), smallest),
                Some(_) => assert_eq!(a.sqrt().unwrap().pow(2), a),
            }
            let powers = std::iter::successors(Some(x), |power| Some(power * x % n));
            let order = powers.take(n as usize).position(|power| power == 1 % n);
            let expected = order.map(|i| int(i + 1)).ok_or(Error::NotInvertible);
            assert_eq!(a.multiplicative_order(), expected);
        }
    }
}

#[test]
fn large_roots_and_orders() {
    let residue = |a: i64, n: &str| BigIntegersMod::new(int(n)).unwrap().elem(a);
    assert_eq!(residue(-7, "1024").sqrt().unwrap().pow(2), 1017);
    assert_eq!(residue(-7, "2^1000").sqrt().unwrap().pow(2), -7);
    assert_eq!(residue(2, "2^127 - 1").sqrt().unwrap().lift(), int("2^64"));
    assert_eq!(
        residue(-1, "2^64 + 13").sqrt().unwrap(),
        2_370_518_075_556_110_396u64
    );
    assert_eq!(
        residue(-1, "2^64 - 59").sqrt().unwrap(),
        2_296_021_864_060_584_341u64
    );
    // The Jacobi symbol is 1, and FLINT's own routine reports a root.
    assert_no_solution(residue(-1, "21*(2^64 + 13)").sqrt());
    assert_no_solution(residue(-1, "(2^61 - 1)*(2^31 - 1)").sqrt());
    let orders = [
        (3, "2^64 - 59", "2^64 - 60"),
        (7, "2^64 - 1", "17153064960"),
        (7, "10^30", "5*10^27"),
        (5, "2^127 - 1", "2330701143294099064817634297477864462"),
    ];
    for (a, n, order) in orders {
        assert_eq!(residue(a, n).multiplicative_order(), Ok(int(order)));
    }
}

#[test]
fn moduli_are_checked() {
    assert_invalid(IntegersMod::new(0));
    assert_invalid(BigIntegersMod::new(0));
    assert_invalid(BigIntegersMod::new(-7));
    for n in [0, 1, 9, 561, u64::MAX] {
        assert_invalid(PrimeField::new(n));
        assert_invalid(BigPrimeField::new(n));
    }
    assert_invalid(BigPrimeField::new(int("2^128 + 1")));
    assert!(BigIntegersMod::new(int("2^127 - 1")).unwrap().is_field());
    assert!(!BigIntegersMod::new(int("2^128 + 1")).unwrap().is_domain());
    let zero_ring = BigIntegersMod::new(1).unwrap();
    assert!(zero_ring.is_zero_ring());
    assert_eq!(zero_ring.zero().inv(), Ok(zero_ring.one()));
}

#[test]
fn arithmetic_does_not_wait_for_a_proof_of_primality() {
    // A prime just short enough for a proof to be attempted.
    let ring = BigIntegersMod::new(int("(2^5807 + 1)/3")).unwrap();
    let a = ring.elem(5);
    assert_eq!(&a * a.inv().unwrap(), 1);
}

#[test]
fn values_of_another_modulus_never_reach_flint() {
    let (word, big) = (
        IntegersMod::new(7).unwrap(),
        BigIntegersMod::new(7).unwrap(),
    );
    assert_mismatch(big.one().try_add(BigIntegersMod::new(8).unwrap().one()));
    assert_invalid(word.wrap(7));
    assert_panics(|| word.mul(&7, &1));
    for foreign in ["7", "-1", "2^200"].map(|n| int(n).into_value()) {
        assert_panics(|| big.mul(&big.one_value(), &foreign));
        assert_panics(|| big.add_assign(&mut foreign.clone(), &big.one_value()));
        assert_panics(|| big.inv(&foreign));
        assert_invalid(big.wrap(foreign));
    }
}

#[cfg(feature = "conformance")]
#[test]
fn big_residues_obey_the_ring_laws() {
    let suite = flintwork::conformance::Suite::new();
    for n in ["1", "12", "2^64", "10^30", "2^89 - 1"].map(int) {
        let ring = BigIntegersMod::new(n).unwrap();
        suite.ring(&ring).and(suite.exact_ring(&ring)).assert_ok();
    }
    suite
        .field(&BigPrimeField::new(int("2^127 - 1")).unwrap())
        .assert_ok();
}
