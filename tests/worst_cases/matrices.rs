//! Matrices over the rings for which FLINT does the work.

use crate::big_moduli::moduli_around_limbs;
use crate::family::{Family, around, grid, quick_or_long};
use crate::integer_polynomials::sizes_that_fill_limbs;
use crate::matrix_checks::{eliminations, hadamard, products};
use crate::model::{Integers, Rationals};
use crate::numbers::{halves, moduli_that_fill, prime_above, prime_below, prime_from, word};
use crate::pattern::Pattern::{Full, Negative};
use crate::pattern::{OPPOSITE_SIGNS, SAME_SIGNS};
use crate::residues::{BigResidues, WordResidues};

fn modulo(n: u64) -> WordResidues {
    WordResidues::new(n)
}

/// fmpz_mat/mul.c sums in one to five limbs, and has other routines from 9 rows.
#[test]
fn integer_products_that_fill_limbs() {
    Family::run(|family| {
        let inner = quick_or_long(vec![3, 4, 15, 16], around([2, 4, 8, 16, 32, 64, 256]));
        for ((inner, bits), outer) in grid(sizes_that_fill_limbs(inner, 1..=5), [2, 17]) {
            let mut pairs = family.pairs(OPPOSITE_SIGNS, 0, 2);
            pairs.push(SAME_SIGNS);
            products(family, &Integers(bits), [outer, inner, outer], &pairs);
        }
    });
}

/// The same file chooses by entries of 62, 128, 500, 1000 and 3000 bits, and by orders of 3, 4, 8,
/// 12 and 20. From three times the length of the bit count, it works modulo primes.
#[test]
fn integer_products_around_cutoffs() {
    Family::run(|family| {
        let bits = around([30, 62, 64, 127, 128, 500, 1000, 3000]);
        let bits = bits.into_iter().flat_map(|bits| [[bits, bits], [bits, 1]]);
        let sizes = grid(bits, around([2, 4, 8, 12, 20, 24, 27, 30, 33, 39]));
        for (bits, n) in family.pick(sizes.clone(), 60, usize::MAX) {
            let pairs = family.pairs(OPPOSITE_SIGNS, 1, 2);
            products(family, &Integers(bits), [n; 3], &pairs);
        }
        for (bits, n) in family.pick(sizes, 15, 200) {
            let pairs = family.pairs(OPPOSITE_SIGNS, 1, 2);
            products(family, &Rationals::new(bits, 61), [n; 3], &pairs);
        }
        // Entries of two limbs go modulo primes past order 300, or 150 if they have signs.
        for (bits, n) in family.pick(grid([62, 63, 64], around([150, 300])), 0, 12) {
            products(
                family,
                &Integers([bits; 2]),
                [n; 3],
                &[SAME_SIGNS, OPPOSITE_SIGNS],
            );
        }
    });
}

/// fmpz_mat/mul_multi_mod.c takes primes of 59 bits. These sizes pass two points at which it needs
/// one more.
#[test]
fn integer_products_that_fill_their_primes() {
    Family::run(|family| {
        for (total, n) in family.pick(grid(258..=390, [31, 32]), 20, usize::MAX) {
            products(
                family,
                &Integers(halves(total)),
                [n; 3],
                &[SAME_SIGNS, OPPOSITE_SIGNS],
            );
        }
    });
}

/// A dot product is summed in one, two or three limbs (nmod_vec.h), and for a tiny modulus several
/// share a limb (nmod_mat/mul_classical.c).
#[test]
fn word_products_that_fill_limbs() {
    Family::run(|family| {
        let inner = around([2, 5, 8, 11, 16, 32, 64, 256]);
        let mut sizes = grid(grid([64, 128], inner.clone()), [2]);
        sizes.extend(family.pick(
            grid(grid([8, 9, 10, 12, 16, 21, 32, 64, 128], inner), [3, 21]),
            40,
            usize::MAX,
        ));
        for ((bits, inner), outer) in sizes {
            for n in moduli_that_fill(bits, inner) {
                let pairs = family.pairs(SAME_SIGNS, 1, 4);
                products(family, &modulo(n), [outer, inner, outer], &pairs);
            }
        }
    });
}

/// nmod_vec.h splits each sum at 56 bits up to the first of these moduli, and lets 8 products
/// gather before it carries while they cannot overflow.
#[test]
fn word_products_of_long_rows() {
    Family::run(|family| {
        let bounds = [
            1515531528,
            1 << 31,
            1 << 32,
            1 << 62,
            6521908912666391107,
            1 << 63,
            u64::MAX - 1,
        ];
        let moduli = bounds.into_iter().flat_map(|n: u64| [n - 1, n, n + 1]);
        let inner = quick_or_long(vec![8, 33, 257], around([8, 32, 256, 4096, 65536]));
        for (n, inner) in grid(moduli, inner) {
            let pairs = family.pairs(SAME_SIGNS, 0, 1);
            products(family, &modulo(n), [2, inner, 2], &pairs);
        }
    });
}

/// Strassen's method starts at order 200, or 400 below the modulus 2048 (nmod_mat/mul.c).
#[test]
fn word_products_around_cutoffs() {
    Family::run(|family| {
        let mut sizes = family.pick(grid([2048, (1 << 32) - 1, u64::MAX], around([200])), 2, 9);
        sizes.extend(family.pick(grid([2, 3, 2047], around([400])), 0, 9));
        for (n, order) in sizes {
            let pairs = family.pairs(SAME_SIGNS, 0, 2);
            products(family, &modulo(n), [order; 3], &pairs);
        }
    });
}

/// FLINT multiplies over the integers, and then reduces (fmpz_mod_mat/mul.c).
#[test]
fn big_modular_products_around_cutoffs() {
    Family::run(|family| {
        let sizes = grid(moduli_around_limbs(), around([2, 4, 9, 16, 32]));
        for (n, order) in family.pick(sizes, 40, usize::MAX) {
            let pairs = family.pairs(SAME_SIGNS, 1, 2);
            products(family, &BigResidues::<false>::new(n), [order; 3], &pairs);
        }
    });
}

/// Orders from fmpz_mat/det.c and solve.c, which also turns at 32 right sides.
#[test]
fn integer_eliminations_around_cutoffs() {
    Family::run(|family| {
        let sizes = grid(
            grid(around([3, 5, 15, 25, 60]), [1, 32, 33]),
            [1, 2, 30, 31, 62, 64],
        );
        for ((n, cols), bits) in family.pick(sizes.clone(), 15, usize::MAX) {
            let pairs = family.pairs(OPPOSITE_SIGNS, 1, 1);
            eliminations(family, &Integers([bits; 2]), [n, cols], &pairs);
        }
        for ((n, cols), bits) in family.pick(sizes, 6, 80) {
            let pairs = family.pairs(OPPOSITE_SIGNS, 1, 1);
            eliminations(family, &Rationals::new([bits; 2], 7), [n, cols], &pairs);
        }
    });
}

/// nmod_mat/lu_classical_delayed.c lets a whole column of products gather in one to three limbs. It
/// serves from order 4 or 8, and recursion takes over at 56 or later (lu.c).
#[test]
fn word_eliminations_that_fill_limbs() {
    Family::run(|family| {
        let sizes = grid(
            grid([32, 64, 128], [-1, 1]),
            around([4, 8, 16, 32, 56, 68, 104, 168]),
        );
        for ((bits, step), order) in family.pick(sizes, 20, usize::MAX) {
            let p = word(prime_from(moduli_that_fill(bits, order)[0].into(), step));
            let mut pairs = family.pairs(SAME_SIGNS, 0, 3);
            pairs.push([Negative, Full]);
            eliminations(family, &modulo(p), [order, 2], &pairs);
        }
    });
}

/// Determinants have formulas up to order 4, need no division up to 8, and then depend on whether
/// the modulus is prime (nmod_mat/det.c).
#[test]
fn modular_eliminations_around_cutoffs() {
    Family::run(|family| {
        let orders = around([4, 8, 16, 32]);
        let moduli = [2, 3, 4, 255, 1 << 32, word(prime_below(64)), u64::MAX];
        for (n, order) in family.pick(grid(moduli, orders.clone()), 20, usize::MAX) {
            let pairs = family.pairs(SAME_SIGNS, 1, 4);
            eliminations(family, &modulo(n), [order, 2], &pairs);
        }
        let mut moduli = moduli_around_limbs();
        moduli.extend(
            [62, 64, 128]
                .into_iter()
                .flat_map(|bits| [prime_below(bits), prime_above(bits)]),
        );
        for (n, order) in family.pick(grid(moduli, orders), 12, 200) {
            let pairs = family.pairs(SAME_SIGNS, 1, 1);
            eliminations(family, &BigResidues::<false>::new(n), [order, 2], &pairs);
        }
    });
}

#[test]
fn matrices_that_meet_hadamards_bound() {
    Family::run(|family| {
        for (bits, log) in family.pick(grid(1..=66, 1..=quick_or_long(5, 6)), 25, usize::MAX) {
            hadamard(family, &Integers([bits; 2]), log);
            if log < 5 {
                hadamard(family, &Rationals::new([bits; 2], 7), log);
            }
        }
    });
}
