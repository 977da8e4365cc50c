//! Polynomials modulo integers of any size.

use num_bigint::BigInt;

use crate::family::{Family, around, grid, quick_or_long};
use crate::integer_polynomials::sizes_that_fill_limbs;
use crate::numbers::{prime_above, prime_below, two_to};
use crate::pattern::SAME_SIGNS;
use crate::polynomial_checks::{divisions, gcd_lengths, gcds, products};
use crate::residues::BigResidues;

fn modulo(n: BigInt) -> BigResidues {
    BigResidues::new(n)
}

/// fmpz_mod/ctx.c has routines for one limb, for 2^64 and for two limbs, and keeps an inverse past
/// 20 limbs. An `fmpz` leaves its word at 62 bits.
pub(crate) fn moduli_around_limbs() -> Vec<BigInt> {
    let near_powers = grid([2, 62, 63, 64, 127, 128, 192, 448, 1280], [-1, 0, 1]);
    near_powers
        .into_iter()
        .map(|(bits, offset)| two_to(bits) + offset)
        .collect()
}

/// FLINT multiplies over the integers, and then reduces.
#[test]
fn products_that_fill_limbs() {
    Family::run(|family| {
        let lengths = quick_or_long(vec![4, 8, 16, 32], around([4, 8, 16, 32, 64, 128]));
        for (len, [bits, _]) in sizes_that_fill_limbs(lengths, [1, 2, 3, 9, 13, 41]) {
            let pairs = family.pairs(SAME_SIGNS, 0, 2);
            products(family, &modulo(two_to(bits)), [len, len], &pairs);
        }
    });
}

/// The lengths are those of fmpz_poly/mul.c and mullow.c.
#[test]
fn products_around_cutoffs() {
    Family::run(|family| {
        let sizes = grid(
            moduli_around_limbs(),
            around([2, 6, 8, 16, 50, 75, 80, 100, 200, 256]),
        );
        for (n, len) in family.pick(sizes, 50, usize::MAX) {
            let pairs = family.pairs(SAME_SIGNS, 1, 2);
            products(family, &modulo(n), [len + 1, len], &pairs);
        }
    });
}

/// Lengths from fmpz_mod_poly/divrem.c, div_series.c and fmpz_mod_poly.h.
#[test]
fn divisions_around_cutoffs() {
    Family::run(|family| {
        let lengths = grid(
            around([2, 11, 32, 64, 200]),
            around([2, 8, 20, 30, 64, 200]),
        );
        for (n, (quotient, divisor)) in family.pick(grid(moduli_around_limbs(), lengths), 40, 1000)
        {
            let pairs = family.pairs(SAME_SIGNS, 1, 2);
            divisions(family, &modulo(n), [quotient, divisor], &pairs);
        }
    });
}

/// The half gcd starts at 256 terms, and recurses from 128 (fmpz_mod_poly.h).
#[test]
fn gcds_around_cutoffs() {
    Family::run(|family| {
        let primes = [1, 62, 64, 128, 448].map(|bits| [prime_below(bits), prime_above(bits)]);
        let sizes = grid(primes.concat(), grid(around([16, 128, 256, 512]), [1, 6]));
        for (p, (len, rounds)) in family.pick(sizes, 10, usize::MAX) {
            let pairs = family.pairs(SAME_SIGNS, 1, 1);
            gcds(family, &modulo(p), gcd_lengths(len, rounds), rounds, &pairs);
        }
    });
}
