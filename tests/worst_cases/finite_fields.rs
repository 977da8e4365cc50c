//! Both kinds of finite field, and polynomials over them.
//!
//! FLINT reduces term by term if the modulus has fewer than 6 terms, and otherwise by a product
//! with its inverse (fq_nmod/reduce.c, fq/reduce.c), so fields come with both kinds of modulus.

use flintwork::{BigFiniteField, GaloisField, PrimeBase};
use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::extension::Quotient;
use crate::family::{Family, around, grid, quick_or_long};
use crate::model::Model;
use crate::numbers::{is_prime, prime_above, prime_below, to_bigint, to_integer, word};
use crate::pattern::Pattern::Even;
use crate::pattern::SAME_SIGNS;
use crate::polynomial_checks::{divisions, gcd_lengths, gcds, products};
use crate::residues::{BigResidues, WordResidues};
use crate::word_polynomials::terms_that_fill_packed_fields;

type Field<M> = Quotient<M, GaloisField<<M as Model>::Ring>>;

/// The model of a prime field.
trait Prime: Model<Ring: PrimeBase> + Sized {
    fn of_order(p: &BigInt) -> Self;
    fn residue(n: BigInt) -> Self::Value;
}

impl Prime for WordResidues<true> {
    fn of_order(p: &BigInt) -> Self {
        Self::new(word(p.clone()))
    }

    fn residue(n: BigInt) -> u64 {
        word(n)
    }
}

impl Prime for BigResidues<true> {
    fn of_order(p: &BigInt) -> Self {
        Self::new(p.clone())
    }

    fn residue(n: BigInt) -> BigInt {
        n
    }
}

/// The first field of at least this degree whose modulus is all ones. That is irreducible if it has
/// a prime number of terms, modulo which `p` is a primitive root.
fn dense_field<M: Prime>(p: &BigInt, least_degree: usize) -> (Field<M>, usize) {
    let is_irreducible = |&degree: &usize| {
        let terms = BigInt::from(degree + 1);
        let is_order = |d: usize| degree.is_multiple_of(d) && p.modpow(&d.into(), &terms).is_one();
        is_prime(&terms) && !(p % &terms).is_zero() && !(1..degree).any(is_order)
    };
    let degree = (least_degree..).find(is_irreducible).unwrap();
    let base = M::of_order(p);
    let tail = vec![base.one(); degree];
    (Quotient::new(base, tail, "all-ones"), degree)
}

/// The field with the library's own modulus, which is a Conway polynomial or else sparse.
fn default_field<M: Prime>(p: &BigInt, degree: usize) -> (Field<M>, usize) {
    let field = BigFiniteField::new(to_integer(p), degree, "a").unwrap();
    let modulus = field.modulus().coefficients();
    let tail = modulus[..degree]
        .iter()
        .map(|c| M::residue(to_bigint(&c.lift())));
    (
        Quotient::new(M::of_order(p), tail.collect(), "default"),
        degree,
    )
}

fn field<M: Prime>(p: &BigInt, degree: usize, is_dense: bool) -> (Field<M>, usize) {
    if is_dense {
        dense_field(p, degree)
    } else {
        default_field(p, degree)
    }
}

/// The gcd of polynomials has other cutoffs up to 8 bits (fq_poly_templates/gcd.c).
fn word_primes() -> Vec<BigInt> {
    let below = [1, 2, 5, 8, 16, 31, 32, 62, 63, 64].map(prime_below);
    below
        .into_iter()
        .chain([8, 32, 63].map(prime_above))
        .collect()
}

fn big_primes() -> Vec<BigInt> {
    let below = [1, 8, 62, 64, 127, 128, 414].map(prime_below);
    below
        .into_iter()
        .chain([8, 62, 64].map(prime_above))
        .collect()
}

fn elements<M: Prime>(family: &mut Family, primes: Vec<BigInt>, degrees: Vec<usize>, long: usize) {
    for (p, (degree, is_dense)) in family.pick(grid(primes, grid(degrees, [false, true])), 25, long)
    {
        let (field, degree) = field::<M>(&p, degree, is_dense);
        let pairs = family.pairs(SAME_SIGNS, 3, 14);
        field.check_arithmetic(family, degree, &pairs);
    }
}

#[test]
fn elements_of_word_fields() {
    Family::run(|family| {
        elements::<WordResidues<true>>(family, word_primes(), around([2, 5, 8, 16, 32, 64]), 400);
    });
}

#[test]
fn elements_of_big_fields() {
    Family::run(|family| {
        elements::<BigResidues<true>>(family, big_primes(), around([2, 5, 8, 16]), 200);
    });
}

/// In a large extension of a tiny field, the product of two elements is a packed one.
#[test]
fn elements_that_fill_packed_fields() {
    Family::run(|family| {
        for p in quick_or_long(vec![23], vec![13, 17, 19, 23]) {
            let terms = terms_that_fill_packed_fields(p);
            let longest = 2 * terms.last().unwrap();
            let (field, _) = dense_field::<WordResidues<true>>(&p.into(), longest);
            for terms in terms {
                field.check_arithmetic(family, terms, &[SAME_SIGNS]);
                field.check_arithmetic(family, 2 * terms - 1, &[[Even, Even]]);
            }
        }
    });
}

/// Products are classical below 6 terms, and over big fields change their method at degree 4.
/// Division is classical up to 10 terms. The half gcd starts at 80 to 120 terms, and recurses from
/// 25 or 30 (fq_poly_templates/mul.c and divrem.c, fq_poly.h, fq_nmod_poly.h).
fn polynomials<M: Prime>(family: &mut Family, primes: Vec<BigInt>, quick: usize, long: usize) {
    let fields = grid(
        primes,
        [(1, false), (2, false), (3, false), (4, false), (5, true)],
    );
    for (p, (degree, is_dense)) in family.pick(fields, quick, long) {
        let (field, _) = field::<M>(&p, degree, is_dense);
        let lengths = around([2, 6, 10, 16, 32, 64]);
        for len in family.pick(lengths.clone(), 4, 18) {
            let pairs = family.pairs(SAME_SIGNS, 1, 1);
            products(family, &field, [len, len], &pairs);
        }
        for (quotient, divisor) in family.pick(grid(lengths.clone(), lengths), 2, 8) {
            let pairs = family.pairs(SAME_SIGNS, 1, 1);
            divisions(family, &field, [quotient, divisor], &pairs);
        }
        for len in family.pick(around([25, 30, 80, 90, 110, 120]), 1, 3) {
            let pairs = family.pairs(SAME_SIGNS, 0, 1);
            gcds(family, &field, gcd_lengths(len, 2), 2, &pairs);
        }
    }
}

#[test]
fn polynomials_over_word_fields() {
    Family::run(|family| polynomials::<WordResidues<true>>(family, word_primes(), 8, 65));
}

#[test]
fn polynomials_over_big_fields() {
    Family::run(|family| polynomials::<BigResidues<true>>(family, big_primes(), 4, 25));
}
