//! Number fields.
//!
//! FLINT has routines for degrees 1 and 2. Otherwise it multiplies the numerators as polynomials,
//! and reduces by a table of powers while the modulus has at most 30 terms. A modulus that is monic
//! and integral takes another path than the rest (nf_elem/mul.c, nf.h).

use flintwork::prelude::*;
use num_bigint::BigInt;

use crate::extension::Quotient;
use crate::family::{Family, around, grid, quick_or_long};
use crate::integer_polynomials::sizes_that_fill_limbs;
use crate::model::Rationals;
use crate::pattern::OPPOSITE_SIGNS;

/// Each is irreducible by Eisenstein's criterion at 2, since the denominators are odd.
#[derive(Clone, Copy, Debug)]
enum Modulus {
    Binomial,
    Dense,
    Fractional,
}

fn field(base: Rationals, degree: usize, modulus: Modulus) -> Quotient<Rationals, NumberField> {
    let coefficient = |i| match modulus {
        Modulus::Binomial if i > 0 => (BigInt::ZERO, 0),
        Modulus::Binomial | Modulus::Dense => ((-2).into(), 0),
        Modulus::Fractional => ((-2).into(), 1),
    };
    Quotient::new(
        base,
        (0..degree).map(coefficient).collect(),
        &format!("{modulus:?}"),
    )
}

#[test]
fn elements_that_fill_limbs() {
    Family::run(|family| {
        let degrees = quick_or_long(vec![2, 4, 8, 16], vec![2, 3, 4, 7, 8, 9, 16, 32]);
        for (degree, bits) in sizes_that_fill_limbs(degrees, [1, 2, 9, 13]) {
            let pairs = family.pairs(OPPOSITE_SIGNS, 0, 4);
            let field = field(Rationals::new(bits, 1), degree, Modulus::Binomial);
            field.check_arithmetic(family, degree, &pairs);
        }
    });
}

#[test]
fn elements_around_cutoffs() {
    Family::run(|family| {
        let moduli = [Modulus::Binomial, Modulus::Dense, Modulus::Fractional];
        let sizes = grid(
            grid(around([2, 7, 16, 29]), moduli),
            grid([1, 31, 62, 63, 64], [1, 7, 61]),
        );
        for ((degree, modulus), (bits, denominator)) in family.pick(sizes, 30, 400) {
            let pairs = family.pairs(OPPOSITE_SIGNS, 1, 3);
            let field = field(Rationals::new([bits, bits], denominator), degree, modulus);
            field.check_arithmetic(family, degree, &pairs);
        }
    });
}
