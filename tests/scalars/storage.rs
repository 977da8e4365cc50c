//! Where elements keep their data: in an owned operand's storage, and across rayon's threads.

use flintwork::prelude::*;
use rayon::prelude::*;

/// The word of a large integer, which encodes the address of its storage.
fn address(n: &Integer) -> i64 {
    assert!(n.bits() > 62);
    // SAFETY: the bare value is a transparent `fmpz`, which is a word.
    unsafe { *std::ptr::from_ref(n.value()).cast() }
}

#[test]
fn operators_reuse_an_owned_operand() {
    type Operator = fn(Integer, &Integer) -> Integer;
    let (a, b) = (ZZ.elem(3).pow(200), ZZ.elem(5).pow(100));
    let operators: [(Operator, _); 7] = [
        (|a, b| a + b, &a + &b),
        (|a, b| b + a, &a + &b),
        (|a, b| a - b, &a - &b),
        (|a, b| b - a, &b - &a),
        (|a, b| a * b, &a * &b),
        (|a, b| b * a, &a * &b),
        (|a, _| -a, -&a),
    ];
    for (operator, expected) in operators {
        let owned = a.clone();
        let before = address(&owned);
        let result = operator(owned, &b);
        assert_eq!((address(&result), result), (before, expected));
    }
}

#[test]
fn a_large_integer_times_zero_or_a_unit() {
    for large in [ZZ.elem(1i64 << 62), -ZZ.elem(7).pow(90)] {
        let (mut product, mut sum) = (large.clone(), ZZ.elem(5));
        product *= 0;
        sum.addmul(&large, 0);
        assert_eq!((product, sum), (ZZ.zero(), ZZ.elem(5)));
        assert_eq!((&large * 1i64).to_string(), large.to_string());
        assert_eq!(&large * -1i64 + &large, 0);
    }
}

#[test]
fn elements_work_under_rayon() {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(4)
        .build()
        .unwrap();
    let (ring, x) = polynomial_ring(&ZZ, "x");
    let (_, y) = polynomial_ring(&ring, "y");
    // The binomial theorem, with terms made, added and freed on any thread.
    let n = 80u32;
    let factorial = |k: u32| (1..=k).fold(ZZ.one(), |product, i| product * i);
    let term = |k| {
        let binomial = factorial(n)
            .divexact(factorial(k) * factorial(n - k))
            .unwrap();
        y.pow(n - k) * (x.pow(k) * binomial)
    };
    let sum = pool.install(|| (0..=n).into_par_iter().map(term).reduce_with(|a, b| a + b));
    drop(pool);
    assert_eq!(sum.unwrap(), (&y + &x).pow(n));
}
