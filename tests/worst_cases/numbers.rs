//! The oracle's integers: conversions, primes, and the sizes that fill a field.

use flintwork::prelude::*;
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, Signed, Zero};

/// The moduli of `fft_small`, in the order of their use (fft_small/mpn_mul.c).
pub(crate) const FFT_PRIMES: [u64; 8] = [
    1108307720798209,
    659706976665601,
    1086317488242689,
    910395627798529,
    699289395265537,
    1022545813831681,
    1013749720809473,
    868614185943041,
];

pub(crate) fn to_integer(n: &BigInt) -> Integer {
    let magnitude = Integer::from_limbs(&n.magnitude().to_u64_digits()).unwrap();
    if n.is_negative() {
        -magnitude
    } else {
        magnitude
    }
}

pub(crate) fn to_bigint(n: &Integer) -> BigInt {
    let sign = if *n < 0 { Sign::Minus } else { Sign::Plus };
    let limbs = n.to_limbs();
    let mut digits = vec![0; 2 * limbs.len()];
    for (i, limb) in limbs.into_iter().enumerate() {
        (digits[2 * i], digits[2 * i + 1]) = (limb as u32, (limb >> 32) as u32);
    }
    BigInt::new(sign, digits)
}

pub(crate) fn two_to(bits: usize) -> BigInt {
    BigInt::one() << bits
}

pub(crate) fn all_ones(bits: usize) -> BigInt {
    two_to(bits) - 1
}

/// A natural number below `2^bits`.
pub(crate) fn random_bits(bits: usize, seed: u64) -> BigInt {
    let mut random = Random::new(seed);
    let digits = (0..bits.div_ceil(32)).map(|_| random.word() as u32);
    BigInt::from(BigUint::new(digits.collect())) & all_ones(bits)
}

/// Two sizes with this sum.
pub(crate) fn halves(bits: usize) -> [usize; 2] {
    [bits.div_ceil(2), bits / 2]
}

/// Miller and Rabin's test, which with these bases is a proof below 2^81.
pub(crate) fn is_prime(n: &BigInt) -> bool {
    const BASES: [u32; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
    if let Some(&p) = BASES.iter().find(|&&p| (n % p).is_zero()) {
        return *n == p.into();
    }
    let minus_one: BigInt = n - 1;
    let Some(twos) = minus_one.trailing_zeros() else {
        return false;
    };
    BASES.iter().all(|&base| {
        let first = BigInt::from(base).modpow(&(&minus_one >> twos), n);
        let squares = std::iter::successors(Some(first.clone()), |x| Some(x * x % n));
        first.is_one() || squares.take(twos as usize).any(|x| x == minus_one)
    })
}

/// The first prime among `start`, `start + step` and so on.
pub(crate) fn prime_from(mut start: BigInt, step: i64) -> BigInt {
    while !is_prime(&start) {
        start += step;
    }
    start
}

/// The largest prime that is at most `2^bits`.
pub(crate) fn prime_below(bits: usize) -> BigInt {
    prime_from(two_to(bits), -1)
}

pub(crate) fn prime_above(bits: usize) -> BigInt {
    prime_from(two_to(bits) + 1, 1)
}

pub(crate) fn word(n: BigInt) -> u64 {
    n.try_into().unwrap()
}

/// The largest modulus for which a sum of `terms` products fits in `bits`, and the next one, as far
/// as they are words.
pub(crate) fn moduli_that_fill(bits: usize, terms: usize) -> Vec<u64> {
    let top = (all_ones(bits) / terms).sqrt();
    let moduli = [&top + 1u32, top + 2u32]
        .into_iter()
        .flat_map(u64::try_from);
    moduli.filter(|&n| n > 1).collect()
}

/// `(bits, terms)` for which `terms * 2^bits` just fits below a product of the first FFT primes,
/// with at most `longest` terms, and enough for FLINT to choose the FFT.
pub(crate) fn sizes_that_fill_fft_primes(primes: usize, longest: usize) -> Vec<(usize, usize)> {
    let mut sizes = Vec::new();
    for count in 1..=primes {
        let product: BigInt = FFT_PRIMES[..count].iter().product();
        for spare in 7..=longest.ilog2() as usize {
            let bits = product.bits() as usize - spare;
            sizes.push((bits, word(&product >> bits) as usize));
        }
    }
    sizes
}
