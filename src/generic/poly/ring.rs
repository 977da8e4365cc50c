//! Dense polynomials as a [`Ring`].

use std::hash::Hasher;

use super::division::{self, Pair, Side};
use super::multiply::terms;
use super::value::normalize;
use super::{PolyRing, PolyValue, read};
use crate::error::Result;
use crate::expr::{Expr, Syntax};
use crate::ring::{
    EuclideanRing, ExactRing, Extension, Factors, Field, Footprint, GcdDomain, Integer, Random,
    Reader, Ring, Structure, embedded_generators, mix_with_base,
};

/// What the polynomials over `base` are.
pub(super) fn structure(base: &impl Ring) -> Structure {
    match base.structure() {
        Structure::Field => Structure::Euclidean,
        other => other.min(Structure::GcdDomain),
    }
}

/// The generators of the base ring as constants, and then `own`.
pub(super) fn generators<P: Extension>(ring: &P, own: (&str, P::Value)) -> Vec<(String, P::Value)> {
    let below = embedded_generators(ring).into_iter();
    below.chain([(own.0.to_owned(), own.1)]).collect()
}

impl<R: Ring> PolyRing<R> {
    fn all_pairs(
        &self,
        a: &PolyValue<R>,
        b: &PolyValue<R>,
        relation: fn(&R, &R::Value, &R::Value) -> bool,
    ) -> bool {
        let (a_len, b_len) = (self.len(a), self.len(b));
        (a_len == b_len || !self.is_exact())
            && (0..a_len.max(b_len))
                .all(|i| relation(self.base(), &self.coeff(a, i), &self.coeff(b, i)))
    }

    #[inline]
    fn combine(
        &self,
        a: &mut Vec<R::Value>,
        b: &[R::Value],
        update: impl Fn(&R, &mut R::Value, &R::Value),
    ) {
        let base = self.base();
        if a.len() < b.len() {
            a.resize(b.len(), base.zero_value());
        }
        for (i, c) in terms(base, b) {
            update(base, &mut a[i], c);
        }
        normalize(base, a);
    }
}

impl<R: Ring> Ring for PolyRing<R> {
    type Value = PolyValue<R>;

    fn zero_value(&self) -> Self::Value {
        PolyValue(Vec::new())
    }

    fn integer_value(&self, n: &Integer) -> Self::Value {
        self.constant(self.base().integer_value(n))
    }

    fn equal(&self, a: &Self::Value, b: &Self::Value) -> bool {
        self.all_pairs(a, b, R::equal)
    }

    fn identical(&self, a: &Self::Value, b: &Self::Value) -> bool {
        self.len(a) == self.len(b) && self.all_pairs(a, b, R::identical)
    }

    fn approx_equal(&self, a: &Self::Value, b: &Self::Value) -> bool {
        self.all_pairs(a, b, R::approx_equal)
    }

    fn is_zero(&self, a: &Self::Value) -> bool {
        self.len(a) == 0 || (!self.is_exact() && self.equal(a, &self.zero_value()))
    }

    #[inline]
    fn is_exact_zero(&self, a: &Self::Value) -> bool {
        self.len(a) == 0
    }

    fn is_one(&self, a: &Self::Value) -> bool {
        let base = self.base();
        (1..self.len(a))
            .rev()
            .all(|i| base.is_zero(&self.coeff(a, i)))
            && base.is_one(&self.coeff(a, 0))
    }

    fn hash_value(&self, a: &Self::Value, state: &mut dyn Hasher) {
        state.write_usize(self.len(a));
        for c in self.coeffs(a).iter() {
            self.base().hash_value(c, state);
        }
    }

    fn expr(&self, a: &Self::Value) -> Expr {
        let (base, coeffs) = (self.base(), self.coeffs(a));
        let term = |(i, c)| Expr::term(base.expr(c), self.variable(), i as u64);
        Expr::Sum(terms(base, &coeffs).rev().map(term).collect())
    }

    fn structure(&self) -> Structure {
        structure(self.base())
    }

    fn is_commutative(&self) -> bool {
        self.base().is_commutative()
    }

    fn is_exact(&self) -> bool {
        self.base().is_exact()
    }

    fn characteristic(&self) -> Result<Integer> {
        self.base().characteristic()
    }

    fn contains(&self, a: &Self::Value) -> bool {
        let base = self.base();
        a.0.iter().all(|c| base.contains(c)) && a.0.last().is_none_or(|c| !base.is_exact_zero(c))
    }

    fn generators(&self) -> Vec<(String, Self::Value)> {
        generators(self, (self.variable(), self.generator_value()))
    }

    fn read(&self, node: &Syntax, reader: &Reader<'_>) -> Result<Option<Self::Value>> {
        read::read(self, self.variable(), node, reader, |terms| {
            self.dense(terms)
        })
    }

    fn random_value(&self, random: &mut Random) -> Self::Value {
        let coeffs = (0..random.length()).map(|_| self.base().random_value(random));
        self.from_vec(coeffs.collect())
    }

    fn add_assign(&self, a: &mut Self::Value, b: &Self::Value) {
        self.combine(&mut a.0, &b.0, R::add_assign);
    }

    fn sub_assign(&self, a: &mut Self::Value, b: &Self::Value) {
        self.combine(&mut a.0, &b.0, R::sub_assign);
    }

    fn neg_assign(&self, a: &mut Self::Value) {
        a.0.iter_mut().for_each(|c| self.base().neg_assign(c));
    }

    fn set_zero(&self, out: &mut Self::Value) {
        out.0.clear();
    }

    fn mul(&self, a: &Self::Value, b: &Self::Value) -> Self::Value {
        self.mullow(a, b, usize::MAX)
    }

    fn footprint(&self, a: &Self::Value) -> Footprint {
        let base = self.base();
        Footprint::polynomial(terms(base, &a.0).map(|(i, c)| (i, base.footprint(c))))
    }

    fn check_product(&self, a: &Self::Value, b: &Self::Value) -> Result<()> {
        self.check_mullow(a, b, usize::MAX)
    }

    fn pow(&self, a: &Self::Value, exponent: &Integer) -> Result<Self::Value> {
        self.power(a, exponent)
    }

    fn divexact(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value> {
        self.divide_exactly(a, b, Side::Right)
    }

    fn divexact_left(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value> {
        match self.structure() {
            Structure::Noncommutative => self.divide_exactly(a, b, Side::Left),
            _ => self.divexact(a, b),
        }
    }

    fn inv(&self, a: &Self::Value) -> Result<Self::Value> {
        self.inverse(a)
    }

    fn is_unit(&self, a: &Self::Value) -> Result<bool> {
        self.has_inverse(a)
    }

    fn is_zero_divisor(&self, a: &Self::Value) -> Result<bool> {
        division::is_zero_divisor(self.base(), &self.coeffs(a))
    }

    fn is_nilpotent(&self, a: &Self::Value) -> Result<bool> {
        division::is_nilpotent(self.base(), &self.coeffs(a))
    }

    fn canonical_unit(&self, a: &Self::Value) -> Self::Value {
        self.constant(self.base().canonical_unit(&self.lead(a)))
    }

    fn divrem(&self, a: &Self::Value, b: &Self::Value) -> Result<Pair<R>> {
        self.divide(a, b)
    }

    fn euclidean_size(&self, a: &Self::Value) -> Result<Integer> {
        self.structure()
            .require(Structure::Euclidean, "the Euclidean size", self)?;
        Ok(self.len(a).into())
    }

    fn gcd(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value> {
        self.greatest_common_divisor(a, b)
    }

    fn invmod(&self, a: &Self::Value, modulus: &Self::Value) -> Result<Self::Value> {
        self.inverse_modulo(a, modulus)
    }

    /// A sum of remainders is a remainder.
    fn reduce_sum(&self, _: &mut Self::Value, _: &Self::Value) {}

    fn divexact_mod(
        &self,
        a: &Self::Value,
        b: &Self::Value,
        modulus: &Self::Value,
    ) -> Result<Self::Value> {
        self.residue_quotient(a, b, modulus)
    }

    fn is_zero_divisor_mod(&self, a: &Self::Value, modulus: &Self::Value) -> Result<bool> {
        self.is_residue_zero_divisor(a, modulus)
    }

    fn is_nilpotent_mod(&self, a: &Self::Value, modulus: &Self::Value) -> Result<bool> {
        self.is_residue_nilpotent(a, modulus)
    }

    fn characteristic_mod(&self, _: &Self::Value) -> Result<Integer> {
        self.characteristic()
    }

    fn cardinality_mod(&self, modulus: &Self::Value) -> Option<Integer> {
        self.residue_count(modulus)
    }

    fn factor(&self, a: &Self::Value) -> Result<Factors<Self::Value>> {
        self.factors(a)
    }

    fn is_irreducible(&self, a: &Self::Value) -> Result<bool> {
        self.has_no_factor(a)
    }

    fn sqrt(&self, a: &Self::Value) -> Result<Self::Value> {
        self.square_root(a)
    }
}

impl<R: GcdDomain> GcdDomain for PolyRing<R> {}
impl<R: Field> EuclideanRing for PolyRing<R> {}
impl<R: ExactRing> ExactRing for PolyRing<R> {}

impl<R: Ring> Extension for PolyRing<R> {
    type Base = R;

    #[inline]
    fn base_ring(&self) -> &R {
        self.base()
    }

    fn embed(&self, value: R::Value) -> PolyValue<R> {
        self.constant(value)
    }
}

mix_with_base!(PolyRing<R: Ring>);
