//! Polynomials over the integers, and over the rationals, where FLINT works on the numerators.

use crate::family::{Family, around, grid, quick_or_long};
use crate::model::{Integers, Rationals};
use crate::numbers::{halves, sizes_that_fill_fft_primes};
use crate::pattern::OPPOSITE_SIGNS;
use crate::polynomial_checks::{divisions, gcd_lengths, gcds, products};

/// `(len, bits)` with which a sum of `len` products, with or without its sign, ends at a limb or
/// one bit from it. Every method sizes its fields by these bits and the logarithm of the length.
pub(crate) fn sizes_that_fill_limbs(
    lengths: impl IntoIterator<Item = usize>,
    limbs: impl IntoIterator<Item = usize>,
) -> Vec<(usize, [usize; 2])> {
    let size = |((len, limbs), spare): ((usize, usize), usize)| {
        let log = len.next_power_of_two().ilog2() as usize;
        (len, halves(64 * limbs + 1 - spare - log))
    };
    grid(grid(lengths, limbs), 0..=3)
        .into_iter()
        .map(size)
        .collect()
}

/// One and two limbs are summed in registers, and Schönhage and Strassen's method takes over past 8
/// limbs, or with `fft_small` from 800 to 4000 bits (fmpz_poly/mul.c).
const LIMBS: [usize; 8] = [1, 2, 3, 8, 9, 13, 62, 63];

#[test]
fn products_that_fill_limbs() {
    Family::run(|family| {
        let lengths = quick_or_long(
            vec![2, 4, 7, 8, 16, 32, 64],
            around((1..=8).map(|k| 1 << k)),
        );
        let limbs = quick_or_long(
            LIMBS.to_vec(),
            (1..=33).chain([62, 63, 64, 128, 129]).collect(),
        );
        for (len, bits) in sizes_that_fill_limbs(lengths, limbs) {
            let pairs = family.pairs(OPPOSITE_SIGNS, 1, 2);
            products(family, &Integers(bits), [len, len], &pairs);
        }
    });
}

#[test]
fn rational_products_that_fill_limbs() {
    Family::run(|family| {
        let lengths = quick_or_long(vec![4, 8, 16], around([4, 8, 16, 32, 64, 128]));
        for (len, bits) in sizes_that_fill_limbs(lengths, LIMBS) {
            let pairs = family.pairs(OPPOSITE_SIGNS, 0, 2);
            products(family, &Rationals::new(bits, 61), [len, len], &pairs);
        }
    });
}

/// fft_small/fmpz_poly_mul.c takes the fewest primes that hold the bits, a sign and the length.
#[test]
fn products_that_fill_the_fft_primes() {
    Family::run(|family| {
        for (bits, terms) in sizes_that_fill_fft_primes(8, quick_or_long(256, 8192)) {
            for len in [terms, terms + 1] {
                let pairs = family.pairs(OPPOSITE_SIGNS, 0, 2);
                products(family, &Integers(halves(bits - 1)), [len, len], &pairs);
            }
        }
    });
}

/// The cutoffs of fmpz_poly/mul.c, sqr.c, mullow.c and sqrlow.c, and the block of `fft_small`.
#[test]
fn products_around_cutoffs() {
    Family::run(|family| {
        let mut sizes = Vec::new();
        for total in around([40, 56, 62, 120, 124, 128, 512, 800, 1500, 1536, 4000, 10000]) {
            let mut lengths = vec![2, 4, 6, 8, 16, 50, 75, 80, 100, 160, 200, 240, 256];
            if total < 128 {
                lengths.extend([40 + total / 2, 70 + total / 2, 50 + total, 150 + total]);
                lengths.extend([50 + 3 * total / 2, 140 + 3 * total]);
            }
            // Wide coefficients have no cutoff at a long length.
            lengths.retain(|len| len * total < 330_000);
            let bits = [halves(total), [total - 1, 1]];
            sizes.extend(grid(bits, grid(around(lengths), [1, 3])));
        }
        for (bits, (len, stretch)) in family.pick(sizes, 200, 2500) {
            let pairs = family.pairs(OPPOSITE_SIGNS, 1, 2);
            products(family, &Integers(bits), [stretch * len, len], &pairs);
        }
    });
}

/// Lengths from fmpz_poly/divrem.c, divrem_divconquer_recursive.c, pseudo_divrem_divconquer.c,
/// divexact.c, inv_series.c and div_series.c. Inverses of series are summed in up to three limbs.
#[test]
fn divisions_around_cutoffs() {
    Family::run(|family| {
        let lengths = grid(
            around([2, 16, 32, 64, 72, 100, 128]),
            around([2, 6, 16, 32, 64, 72]),
        );
        let sizes = grid(lengths, [1, 2, 29, 30, 31, 62, 63, 64, 94, 128]);
        for ((quotient, divisor), bits) in family.pick(sizes.clone(), 50, 800) {
            let pairs = family.pairs(OPPOSITE_SIGNS, 1, 2);
            divisions(family, &Integers([bits, bits]), [quotient, divisor], &pairs);
        }
        for ((quotient, divisor), bits) in family.pick(sizes, 10, 150) {
            let (model, pairs) = (
                Rationals::new([bits, bits], 7),
                family.pairs(OPPOSITE_SIGNS, 1, 2),
            );
            divisions(family, &model, [quotient, divisor], &pairs);
        }
    });
}

/// Division multiplies half of the quotient by half of the divisor.
#[test]
fn divisions_that_fill_limbs() {
    Family::run(|family| {
        let lengths = quick_or_long(vec![8, 16], vec![8, 16, 32]);
        let limbs = quick_or_long(vec![2, 13], vec![1, 2, 3, 9, 13, 14]);
        for (len, bits) in sizes_that_fill_limbs(lengths, limbs) {
            let pairs = family.pairs(OPPOSITE_SIGNS, 0, 4);
            divisions(family, &Integers(bits), [2 * len, 2 * len + 1], &pairs);
        }
    });
}

/// fmpz_poly/gcd.c uses subresultants below 6 terms, and a heuristic while the two operands have
/// fewer than 128 bits together, which packs into whole limbs from 32 bits (gcd_heuristic.c).
#[test]
fn gcds_around_cutoffs() {
    Family::run(|family| {
        let gcd_bits = (1..=33).chain(around([62, 64, 128, 416]));
        let sizes = grid(
            grid(gcd_bits, [1, 2, 15, 31]),
            around([4, 6, 16, 24, 48, 128]),
        );
        for ((gcd, quotient), len) in family.pick(sizes.clone(), 150, 2500) {
            let pairs = family.pairs(OPPOSITE_SIGNS, 1, 3);
            gcds(
                family,
                &Integers([gcd, quotient]),
                gcd_lengths(len, 1),
                1,
                &pairs,
            );
        }
        for ((gcd, quotient), len) in family.pick(sizes, 15, 200) {
            let (model, pairs) = (
                Rationals::new([gcd, quotient], 7),
                family.pairs(OPPOSITE_SIGNS, 1, 2),
            );
            gcds(family, &model, gcd_lengths(len, 1), 1, &pairs);
        }
    });
}
