use flint_sys_shim::*;

use crate::{Int, start};

/// What `call` returns, and the factors that it leaves, sorted. They must fit 127 bits.
fn factors<T>(call: impl FnOnce(*mut fmpz_factor_struct) -> T) -> (T, Vec<(i128, u64)>) {
    let mut list = fmpz_factor_struct::default();
    // SAFETY: the list is initialised first and cleared last, and read below its length.
    unsafe {
        fmpz_factor_init(&mut list);
        let result = call(&mut list);
        let base = |i| format!("{:?}", Int::read(list.p.add(i))).parse().unwrap();
        let mut found: Vec<_> = (0..list.num as usize)
            .map(|i| (base(i), *list.exp.add(i)))
            .collect();
        fmpz_factor_clear(&mut list);
        found.sort_unstable();
        (result, found)
    }
}

#[test]
fn factor_composite_root() {
    start();
    let (p, q) = (8_589_934_609_i128, 25_769_803_799_i128);
    let root = Int::new(p * q);
    let n = root.times(&root).scaled(10007);
    // SAFETY: the list and the integer are valid, and the bound is positive.
    let (finished, found) = factors(|list| unsafe { fmpz_factor_smooth(list, &n.0, 15, 1) });
    assert_eq!((finished, found), (0, vec![(10007, 1), (p * q, 2)]));
    // SAFETY: the list and the integer are valid.
    let ((), found) = factors(|list| unsafe { fmpz_factor(list, &n.0) });
    assert_eq!(found, [(10007, 1), (p, 2), (q, 2)]);
}

#[test]
fn factor_repeated_prime() {
    start();
    for primes in [
        [(10739, 2), (187_973, 1), (10_852_483, 1)],
        [(18917, 2), (18959, 2), (181_157, 1)],
    ] {
        let n: i128 = primes
            .iter()
            .map(|&(p, e)| i128::pow(p, e as u32))
            .product();
        let n = Int::new(n);
        // SAFETY: the list and the integer are valid.
        let ((), found) = factors(|list| unsafe { fmpz_factor(list, &n.0) });
        assert_eq!(found, primes);
    }
}

#[test]
fn word_remove_overflow() {
    start();
    for divisor in [3, 1 << 16, 1 << 32, (1 << 32) - 1, (1 << 63) + 1, u64::MAX] {
        for exponent in 0..=u64::MAX.ilog(divisor) {
            let mut n = divisor.pow(exponent);
            // SAFETY: the dividend is not zero, and the divisor is above 1.
            let found = unsafe { n_remove(&mut n, divisor) };
            assert_eq!((found as u32, n), (exponent, 1));
        }
    }
}

#[test]
fn primality_reseeds_rand() {
    start();
    // Mersenne primes, and a Proth prime: 3*2^189 + 1.
    let mut proth = Int::near_power(189, 0).scaled(3);
    // SAFETY: the integer is valid, and may be both input and output.
    unsafe { fmpz_add_ui(&raw mut proth.0, &raw const proth.0, 1) };
    for prime in [Int::near_power(521, -1), Int::near_power(607, -1), proth] {
        // SAFETY: the integer is valid, and no other test uses the C library's generator.
        unsafe {
            libc::srand(1);
            let first = libc::rand();
            libc::srand(1);
            assert_eq!(fmpz_is_prime(&prime.0), 1);
            assert_eq!(libc::rand(), first);
        }
    }
}
