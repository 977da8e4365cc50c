//! Primes, roots and counting functions. The large values are PARI/GP's.

use std::process::Command;

use flintwork::prelude::*;

use crate::{assert_invalid, assert_no_solution, assert_same, assert_too_large, int, samples};

fn factored(n: &str) -> String {
    int(n).factor().unwrap().to_string()
}

#[test]
fn factors_are_sorted_primes_after_the_sign() {
    assert_eq!(factored("1"), "1");
    assert_eq!(factored("-360"), "-1 * 2^3 * 3^2 * 5");
    assert_eq!(
        factored("321810592857717873240"),
        "2^3 * 3^2 * 5 * 893918313493660759"
    );
    assert_eq!(
        factored("2^128 + 1"),
        "59649589127497217 * 5704689200685129054721"
    );
    assert_eq!(
        factored("10^30 + 1"),
        "61 * 101 * 3541 * 9901 * 27961 * 4188901 * 39526741"
    );
    assert_eq!(
        factored("(2^101 - 1)^2"),
        "7432339208719^2 * 341117531003194129^2"
    );
    assert_invalid(int(0).factor());
}

#[test]
fn huge_integers_factor_when_they_are_easy() {
    assert_eq!(
        factored("6^10000*(2^61 - 1)^1000"),
        "2^10000 * 3^10000 * 2305843009213693951^1000"
    );
    let factorial = Integer::factorial(10_000).unwrap();
    let factors = factorial.factor().unwrap();
    assert_eq!(factors.powers().len(), 1229);
    assert_eq!(factors.powers()[2], (int(5), 2499));
    assert_eq!(factors.expand(), factorial);
}

#[test]
fn a_proof_that_would_exhaust_memory_is_refused() {
    let mersenne = int("2^9689 - 1");
    assert_too_large(mersenne.is_prime());
    assert_too_large(mersenne.next_prime());
    assert_too_large(mersenne.factor());
    assert_eq!((-&mersenne).next_prime(), Ok(int(2)));
    assert_eq!((mersenne * int("2^61 - 1")).is_prime(), Ok(false));
}

/// The sieve aborts if it cannot make its file. A child without a free descriptor cannot.
#[test]
fn factoring_without_a_temporary_file_is_an_error() {
    const IS_CHILD: &str = "FLINTWORK_TEST_NO_FILES";
    if std::env::var_os(IS_CHILD).is_none() {
        let child = Command::new("sh")
            .args([
                "-c",
                r#"ulimit -n 32 && exec "$0" without_a_temporary_file"#,
            ])
            .arg(std::env::current_exe().unwrap())
            .env(IS_CHILD, "1")
            .output()
            .unwrap();
        assert!(
            String::from_utf8_lossy(&child.stdout).contains("ok. 1 passed"),
            "{child:?}"
        );
        return;
    }
    let _held: Vec<_> = std::iter::from_fn(|| std::fs::File::open("/dev/null").ok()).collect();
    assert!(matches!(
        int("2^128 + 1").factor(),
        Err(Error::Unsupported { .. })
    ));
    assert_eq!(
        factored("2^100*(2^89 - 1)"),
        "2^100 * 618970019642690137449562111"
    );
}

#[test]
fn small_integers_agree_with_trial_division() {
    for n in 1..300i64 {
        let divisors: Vec<_> = (1..=n).filter(|d| n % d == 0).map(int).collect();
        assert_eq!(int(n).is_prime(), Ok(divisors.len() == 2));
        assert_eq!(int(-n).is_prime(), Ok(false));
        assert_eq!(int(-n).is_irreducible(), Ok(divisors.len() == 2));
        assert_eq!(int(-n).divisors(), Ok(divisors));
        let units = (0..n).filter(|&k| num_integer::gcd(k, n) == 1).count();
        assert_eq!(int(n).euler_phi(), Ok(int(units)));
    }
}

#[test]
fn large_primes_and_their_functions() {
    let gaps = [
        ("-5", 7),
        ("2", 1),
        ("2^62 - 57", 192),
        ("2^64 - 59", 72),
        ("10^40", 121),
    ];
    for (n, gap) in gaps {
        assert_eq!(int(n).next_prime(), Ok(int(n) + gap));
    }
    assert_eq!(int("2^521 - 1").is_prime(), Ok(true));
    // A strong pseudoprime to each prime base up to 37.
    assert!(!int("318665857834031151167461").is_probable_prime());
    assert_eq!(
        int("10^30 + 1").euler_phi(),
        Ok(int("973459446408447514560000000000"))
    );
    assert_eq!(
        int(720_720).divisors().unwrap().iter().sum::<Integer>(),
        3_249_792
    );
    assert_too_large(Integer::factorial(1000).unwrap().divisors());
    assert_invalid(int(0).divisors());
    assert_invalid(int(0).euler_phi());
    assert_invalid(int(8).remove(1));
    assert_eq!(int("-5*3^90").remove(9), Ok((45, int(-5))));
}

#[test]
fn roots_agree_with_num_bigint() {
    for (a, x) in samples() {
        for index in [1, 2, 3, 4, 5, 61, 62, 63, 64, 65, 301] {
            if a.is_negative() && index % 2 == 0 {
                assert_no_solution(a.iroot(index.into()));
                continue;
            }
            let root = x.nth_root(index);
            assert_same(a.iroot(index.into()).unwrap(), &root);
            assert_eq!(a.root(index.into()).is_ok(), root.pow(index) == x);
            assert_eq!(a.pow(index).root(index.into()).as_ref(), Ok(&a));
        }
        assert_eq!(a.iroot(u64::MAX), Ok(a.signum()));
        assert_invalid(a.iroot(0));
        if a.is_negative() {
            assert_no_solution(a.isqrt());
            assert_no_solution(a.sqrtrem());
            assert_no_solution(a.sqrt());
        } else {
            let (root, rest) = a.sqrtrem().unwrap();
            assert_same(root, &x.sqrt());
            assert_same(rest, &(&x - x.sqrt().pow(2)));
        }
    }
}

#[test]
fn perfect_powers_have_the_largest_exponent() {
    for base in ["2", "6", "1013", "2^31 - 1", "2^64 + 13"].map(int) {
        for exponent in [1u64, 2, 3, 4, 6, 9, 15, 62, 63, 64, 77, 106] {
            let power = base.pow(exponent);
            assert_eq!(
                power.perfect_power(),
                (exponent > 1).then(|| (base.clone(), exponent))
            );
            let odd = exponent >> exponent.trailing_zeros();
            let expected = (odd > 1).then(|| (-base.pow(exponent / odd), odd));
            assert_eq!((-power).perfect_power(), expected);
        }
    }
    assert_eq!(
        [-1, 0, 1].map(|n| int(n).perfect_power()),
        [None, None, None]
    );
}

#[test]
fn logarithms_step_at_the_powers() {
    for base in ["2", "3", "10", "2^31", "2^62", "2^64 + 1"].map(int) {
        for exponent in 1..70 {
            assert_eq!(base.pow(exponent).ilog(&base), Ok(exponent));
            assert_eq!((base.pow(exponent) - 1).ilog(&base), Ok(exponent - 1));
        }
    }
    for (n, base) in [(5, 1), (5, 0), (5, -2), (0, 2), (-8, 2)] {
        assert_invalid(int(n).ilog(base));
    }
}

#[test]
fn symbols_and_modular_powers() {
    let symbols: Vec<_> = (-5..=6).map(|n| int(-15).kronecker(n)).collect();
    assert_eq!(symbols, [0, -1, 0, -1, -1, 0, 1, 1, 0, 1, 0, 0]);
    assert_eq!(int("-(2^70) - 3").kronecker(int("-(2^65)")), 1);
    let p = int("2^127 - 1");
    for (a, _) in samples() {
        let euler = a.powmod(&p >> 1, &p).unwrap().modulo_symmetric(&p).unwrap();
        assert_eq!(euler, a.jacobi(&p).unwrap());
    }
    for n in [0, 4, -3] {
        assert_invalid(int(5).jacobi(n));
    }
    assert_eq!(
        int(3).powmod(int("10^30"), p),
        Ok(int("154529045331661267443158746728834222196"))
    );
    assert_eq!(
        int(7).powmod(int("-(2^70)"), int("10^25")),
        Ok(int("426536625334791018905601"))
    );
}

#[test]
fn congruences_are_solved_whether_or_not_the_moduli_are_coprime() {
    for (m, n) in [(1, 5), (4, 6), (5, 7), (12, 18), (8, 8)] {
        let lcm: i64 = num_integer::lcm(m, n);
        for (a, b) in (-m..m).flat_map(|a| (0..n).map(move |b| (a, b))) {
            let solved = Integer::crt([(a, m), (b, n)]);
            match (0..lcm).find(|x| (x - a) % m == 0 && (x - b) % n == 0) {
                Some(x) => assert_eq!(solved, Ok((int(x), int(lcm)))),
                None => assert_no_solution(solved),
            }
        }
    }
    let system = [("2^70", "3^50"), ("-5", "2^65"), ("11", "16*1001")];
    let (x, m) = Integer::crt(system.map(|(x, m)| (int(x), int(m)))).unwrap();
    assert_eq!(x, int("745294492915414195906387438500484284294365179"));
    assert_eq!(m, int("3^50*2^65*1001"));
    assert_eq!(Integer::crt([(0, 0); 0]), Ok((int(0), int(1))));
    assert_invalid(Integer::crt([(1, 3), (1, 0)]));
    assert_invalid(Integer::crt([(1, -3)]));
}

#[test]
fn counting_functions() {
    let binomial = |n: i64, k: i64| Integer::binomial(n, k).unwrap();
    let fibonacci = |n: i64| Integer::fibonacci(n).unwrap();
    for n in -12..12 {
        assert_eq!(fibonacci(n + 2), fibonacci(n + 1) + fibonacci(n));
        assert_eq!([binomial(n, -1), binomial(n, 0)], [0, 1]);
        for k in 1..15 {
            assert_eq!(binomial(n + 1, k), binomial(n, k) + binomial(n, k - 1));
        }
    }
    assert_eq!(binomial(-7, 3), -84);
    assert_eq!(binomial(100, 50), int("100891344545564193334812497256"));
    let large = int("1046183622564446793802490387074141837624854185052691496960");
    assert_eq!(Integer::binomial(int("2^64"), int("2^64 - 3")), Ok(large));
    assert_eq!(Integer::binomial(-1, int("10^30 + 1")), Ok(int(-1)));
    assert_eq!(
        Integer::binomial(u64::MAX, 2),
        Ok(int("(2^64 - 1)*(2^63 - 1)"))
    );
    assert_eq!(
        fibonacci(200),
        int("280571172992510140037611932413038677189525")
    );
    assert_eq!(Integer::factorial(0), Ok(int(1)));
    assert_eq!(
        Integer::factorial(30),
        Ok(int("265252859812191058636308480000000"))
    );
    assert_invalid(Integer::factorial(-1));
    for n in ["10^11", "2^64 - 1", "10^30"].map(int) {
        assert_too_large(Integer::factorial(&n));
        assert_too_large(Integer::fibonacci(&n));
        assert_too_large(Integer::fibonacci(-&n));
        assert_too_large(Integer::binomial(&n, &n / 2));
    }
}
