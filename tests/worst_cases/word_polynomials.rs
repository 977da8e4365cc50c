//! Polynomials modulo a word.

use num_bigint::BigInt;

use crate::family::{Family, around, grid, quick_or_long};
use crate::numbers::{
    FFT_PRIMES, all_ones, moduli_that_fill, prime_above, prime_below, prime_from,
};
use crate::numbers::{sizes_that_fill_fft_primes, two_to, word};
use crate::pattern::Pattern::{Even, Full, Negative, Odd};
use crate::pattern::SAME_SIGNS;
use crate::polynomial_checks::{divisions, gcd_lengths, gcds, products};
use crate::residues::WordResidues;

fn modulo(n: u64) -> WordResidues {
    WordResidues::new(n)
}

/// The least and the greatest modulus with this many bits, and the least odd one.
fn moduli_of(bits: usize) -> [u64; 3] {
    [1 << (bits - 1), (1 << (bits - 1)) + 1, word(all_ones(bits))]
}

/// Up to 23, nmod_poly/mullow_fft_small.c packs an even and an odd coefficient into fields of 16 or
/// 17 bits. It bounds the even and the odd terms apart, and the top field by the first FFT prime.
/// These are the numbers of top values whose squares just fill one of those bounds.
pub(crate) fn terms_that_fill_packed_fields(n: u64) -> Vec<usize> {
    let bounds = [1 << 16, 1 << 17, FFT_PRIMES[0] >> 34];
    around(bounds.map(|bound| (bound / (n - 1).pow(2)) as usize))
}

#[test]
fn products_that_fill_packed_fields() {
    Family::run(|family| {
        for n in 2..=24 {
            for terms in terms_that_fill_packed_fields(n) {
                let shapes = [
                    (SAME_SIGNS, terms),
                    ([Even, Even], 2 * terms - 1),
                    ([Odd, Odd], 2 * terms),
                    ([Even, Odd], 2 * terms),
                ];
                for (pair, len) in shapes {
                    if len <= quick_or_long(700, 70_000) {
                        let pairs = family.pairs(pair, 0, usize::from(len < 10_000));
                        products(family, &modulo(n), [len, len], &pairs);
                    }
                }
            }
        }
    });
}

/// The same file decides for such moduli by the shorter length, and by that of the product.
#[test]
fn products_around_the_cutoffs_of_packing() {
    Family::run(|family| {
        let sizes = grid(
            2..=24,
            grid(around([370, 450, 512, 660, 700, 1024, 1100]), [63, 64, 185]),
        );
        for (n, (total, short)) in family.pick(sizes, 40, 1500) {
            let pairs = family.pairs(SAME_SIGNS, 1, 1);
            products(family, &modulo(n), [total + 1 - short, short], &pairs);
        }
    });
}

/// Kronecker substitution gives each sum a field of some width (nmod_poly/mul_KS.c, mul_KS2.c,
/// mul_KS4.c), and the classical product gives it one to three limbs (nmod_vec.h).
#[test]
fn products_that_fill_kronecker_fields() {
    Family::run(|family| {
        let lengths = around([2, 5, 8, 11, 16, 32, 64, 128]);
        let mut sizes = grid([32, 64, 128], lengths.clone());
        sizes.extend(family.pick(grid(4..=136, lengths), 100, usize::MAX));
        for (bits, len) in sizes {
            for n in moduli_that_fill(bits, len) {
                let pairs = family.pairs(SAME_SIGNS, 1, 3);
                products(family, &modulo(n), [len, len], &pairs);
            }
        }
    });
}

/// The cutoffs of nmod_poly/mul.c and mullow.c. Those of the FFT depend on the modulus, and lie
/// between 69 and 1420 (mullow_fft_small.c); its length doubles at each power of two.
#[test]
fn products_around_cutoffs() {
    Family::run(|family| {
        let mut sizes = Vec::new();
        for bits in 2..=64 {
            let kronecker = [
                2 * bits.max(10) / 3,
                800 / bits,
                100_000 / (bits + 1usize).pow(2),
            ];
            let others = [5, 10 + bits * bits / 10, 68, 128, 256, 512, 1421];
            let lengths = around(kronecker.into_iter().chain(others));
            sizes.extend(grid(moduli_of(bits), grid(lengths, [1, 2])));
        }
        for (n, (len, shrink)) in family.pick(sizes, 150, 5000) {
            let pairs = family.pairs(SAME_SIGNS, 1, 1);
            products(family, &modulo(n), [len, len.div_ceil(shrink)], &pairs);
        }
    });
}

/// fft_small/nmod_poly_mul.c takes the fewest primes that hold twice the bits and the length.
#[test]
fn products_that_fill_the_fft_primes() {
    Family::run(|family| {
        for (bits, terms) in sizes_that_fill_fft_primes(3, quick_or_long(1 << 11, 1 << 17)) {
            if bits % 2 == 0 && bits <= 128 {
                for len in [terms, terms + 1] {
                    let pairs = family.pairs(SAME_SIGNS, 1, 2);
                    products(
                        family,
                        &modulo(word(all_ones(bits / 2))),
                        [len, len],
                        &pairs,
                    );
                }
            }
        }
    });
}

/// The same file transforms modulo the modulus itself if that is one of its primes, or from 1500
/// terms if it is a prime of 20 to 50 bits with enough roots of unity.
#[test]
fn products_modulo_fft_primes() {
    Family::run(|family| {
        let with_roots = |bits| word(prime_from(two_to(bits) + 1 - (1 << 13), -(1 << 13)));
        let primes = [19, 20, 31, 32, 49, 50, 51]
            .map(with_roots)
            .into_iter()
            .chain(FFT_PRIMES);
        for (p, len) in family.pick(grid(primes, around([256, 1500, 2048, 4096])), 12, 180) {
            let pairs = family.pairs(SAME_SIGNS, 1, 4);
            products(family, &modulo(p), [len, len], &pairs);
        }
    });
}

/// Lengths from nmod_poly/divrem.c, div.c, divides.c, inv_series.c and div_series.c.
#[test]
fn divisions_around_cutoffs() {
    Family::run(|family| {
        let moduli = [2, 3, 5, 15, 16, 27, 28, 32, 33, 62, 63, 64]
            .map(moduli_of)
            .concat();
        let lengths = around([2, 5, 10, 15, 20, 40, 80, 200, 400, 1024]);
        let sizes = grid(moduli, grid(lengths.clone(), lengths));
        for (n, (quotient, divisor)) in family.pick(sizes, 100, 3000) {
            let pairs = family.pairs(SAME_SIGNS, 1, 2);
            divisions(family, &modulo(n), [quotient, divisor], &pairs);
        }
    });
}

/// nmod_poly/divrem_basecase.c adds up to a whole row of products, of the negated quotient, in half
/// a limb, one limb or two. A quotient of one or two terms has routines of its own.
#[test]
fn divisions_that_fill_limbs() {
    Family::run(|family| {
        for (bits, terms) in grid([32, 63, 64, 127, 128], around([2, 4, 8, 32, 64])) {
            for n in moduli_that_fill(bits, terms) {
                let mut pairs = family.pairs(SAME_SIGNS, 0, 14);
                pairs.push([Negative, Full]);
                divisions(family, &modulo(n), [terms, terms + 9], &pairs);
            }
        }
    });
}

/// nmod_poly/gcd.c turns to the half gcd at 470 to 2199 terms, depending on the modulus, and xgcd.c
/// at 72 to 388. It recurses from 60 to 244 terms.
#[test]
fn gcds_around_cutoffs() {
    Family::run(|family| {
        let near_powers =
            [1, 2, 4, 15, 16, 31, 32, 61, 62, 63].map(|b| [prime_below(b), prime_above(b)]);
        let mut primes = near_powers.concat();
        // The last moduli with which a quotient of two terms is summed in half a limb and in one.
        let bounds = [46341u32, 3037000500].map(BigInt::from);
        primes.extend(
            grid(bounds, [-1, 1])
                .into_iter()
                .map(|(n, step)| prime_from(n, step)),
        );
        primes.extend([23.into(), prime_below(64)]);
        let shapes = [
            (9, 1),
            (9, 4),
            (59, 20),
            (245, 6),
            (245, 80),
            (469, 12),
            (471, 12),
        ];
        let mut sizes = family.pick(grid(primes.clone(), shapes), 30, usize::MAX);
        let long_shapes = [(1024, 1), (1025, 30), (2200, 2), (2200, 12), (4097, 20)];
        sizes.extend(family.pick(grid(primes, long_shapes), 4, usize::MAX));
        for (p, (len, rounds)) in sizes {
            let pairs = family.pairs(SAME_SIGNS, 1, 3);
            gcds(
                family,
                &modulo(word(p)),
                gcd_lengths(len, rounds),
                rounds,
                &pairs,
            );
        }
    });
}
