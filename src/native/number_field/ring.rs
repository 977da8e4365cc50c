//! The ring interface of number fields.

use std::hash::{Hash, Hasher};

use super::Arithmetic::{Flint, Residue};
use super::kernel::Coordinates;
use super::value::cast;
use super::{NumberField, NumberFieldValue as Value};
use crate::construction::poly::kernel::SplitPolynomials;
use crate::dynamic::erasure::Erasure;
use crate::error::{OrPanic, Result};
use crate::expr::Expr;
use crate::gather::Gather;
use crate::ring::kernel::{Offered, Offers};
use crate::ring::{
    EuclideanRing, ExactRing, Extension, Field, Footprint, GcdDomain, Integer, Random, Ring,
    Structure, embedded_generators, mix_with_base,
};

impl<K: Ring> Ring for NumberField<K> {
    type Value = Value<K>;

    #[inline]
    fn offer_kernels<O: Offers<Self>>(offers: O) -> O::Found {
        offers
            .with::<dyn Coordinates<Value<K>>>(|field| Some(field))
            .with::<dyn SplitPolynomials<Value<K>>>(|field| Some(field))
            .end_erased_by(Erasure::<Self>::number_field)
    }

    fn zero_value(&self) -> Value<K> {
        match self.arithmetic() {
            Flint(nf) => Value::from_flint(nf.zero()),
            Residue(field) => Value::from_residue(field.zero_value()),
        }
    }

    fn integer_value(&self, n: &Integer) -> Value<K> {
        self.embed(self.base_ring().integer_value(n))
    }

    fn equal(&self, a: &Value<K>, b: &Value<K>) -> bool {
        match self.arithmetic() {
            Flint(_) => a.flint().parts() == b.flint().parts(),
            Residue(field) => field.equal(a.residue(), b.residue()),
        }
    }

    fn is_zero(&self, a: &Value<K>) -> bool {
        match self.arithmetic() {
            Flint(_) => a.flint().is_zero(),
            Residue(field) => field.is_zero(a.residue()),
        }
    }

    fn hash_value(&self, a: &Value<K>, mut state: &mut dyn Hasher) {
        match self.arithmetic() {
            Flint(_) => a.flint().parts().hash(&mut state),
            Residue(field) => field.hash_value(a.residue(), state),
        }
    }

    fn contains(&self, a: &Value<K>) -> bool {
        match self.arithmetic() {
            Flint(nf) => nf.contains(a.flint()),
            Residue(field) => field.contains(a.residue()),
        }
    }

    fn expr(&self, a: &Value<K>) -> Expr {
        let ring = self.polynomials();
        ring.expr(&ring.from_vec(self.coordinates(a)))
    }

    fn structure(&self) -> Structure {
        Structure::Field
    }

    fn characteristic(&self) -> Result<Integer> {
        Ok(Integer::ZERO)
    }

    fn generators(&self) -> Vec<(String, Value<K>)> {
        let mut generators = vec![(self.variable().to_owned(), self.generator().into_value())];
        generators.extend(embedded_generators(self));
        generators
    }

    fn random_value(&self, random: &mut Random) -> Value<K> {
        let len = random.length().min(self.degree());
        let coordinates = (0..len).map(|_| self.base_ring().random_value(random));
        self.reduce(coordinates.gather()).or_panic()
    }

    fn add_assign(&self, a: &mut Value<K>, b: &Value<K>) {
        match self.arithmetic() {
            Flint(nf) => nf.add_assign(a.flint_mut(), b.flint()),
            Residue(field) => field.add_assign(a.residue_mut(), b.residue()),
        }
    }

    fn sub_assign(&self, a: &mut Value<K>, b: &Value<K>) {
        match self.arithmetic() {
            Flint(nf) => nf.sub_assign(a.flint_mut(), b.flint()),
            Residue(field) => field.sub_assign(a.residue_mut(), b.residue()),
        }
    }

    fn neg_assign(&self, a: &mut Value<K>) {
        match self.arithmetic() {
            Flint(nf) => nf.neg_assign(a.flint_mut()),
            Residue(field) => field.neg_assign(a.residue_mut()),
        }
    }

    fn mul(&self, a: &Value<K>, b: &Value<K>) -> Value<K> {
        match self.arithmetic() {
            Flint(nf) => Value::from_flint(nf.mul(a.flint(), b.flint())),
            Residue(field) => Value::from_residue(field.mul(a.residue(), b.residue())),
        }
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Value<K>, &'a Value<K>)>) -> Value<K> {
        match self.arithmetic() {
            Flint(nf) => Value::from_flint(nf.dot(pairs.map(|(a, b)| (a.flint(), b.flint())))),
            Residue(field) => {
                Value::from_residue(field.dot(pairs.map(|(a, b)| (a.residue(), b.residue()))))
            }
        }
    }

    fn footprint(&self, a: &Value<K>) -> Footprint {
        match self.arithmetic() {
            Flint(nf) => Footprint::array(self.degree(), [Footprint::number(nf.height(a.flint()))]),
            Residue(field) => field.footprint(a.residue()),
        }
    }

    fn check_product(&self, a: &Value<K>, b: &Value<K>) -> Result<()> {
        match self.arithmetic() {
            Flint(nf) => nf.check_product(a.flint(), b.flint()),
            Residue(field) => field.check_product(a.residue(), b.residue()),
        }
    }

    fn inv(&self, a: &Value<K>) -> Result<Value<K>> {
        match self.arithmetic() {
            Flint(nf) => nf.inv(a.flint()).map(Value::from_flint),
            Residue(field) => field.inv(a.residue()).map(Value::from_residue),
        }
    }

    fn divexact(&self, a: &Value<K>, b: &Value<K>) -> Result<Value<K>> {
        self.try_mul(a, &self.inv(b)?)
    }

    fn is_unit(&self, a: &Value<K>) -> Result<bool> {
        Ok(!self.is_zero(a))
    }

    fn sqrt(&self, a: &Value<K>) -> Result<Value<K>> {
        self.square_root(a)
    }
}

impl<K: Ring> SplitPolynomials<Value<K>> for NumberField<K> {
    fn split_polynomial(&self, f: &[Value<K>]) -> Result<Vec<Vec<Value<K>>>> {
        self.trager(f)
    }
}

impl<K: Ring> Coordinates<Value<K>> for NumberField<K> {
    fn has_equation_order(&self) -> bool {
        let modulus = self.polynomials().coeffs(self.monic().value());
        self.below().has_equation_order() && self.common_denominator(&modulus).is_one()
    }

    fn coordinate_denominator(&self, a: &Value<K>) -> Integer {
        match self.arithmetic() {
            Flint(_) => Integer::view(a.flint().parts().1).clone(),
            Residue(_) => self.common_denominator(&self.polynomials().coeffs(a.residue())),
        }
    }
}

impl<K: Ring> NumberField<K> {
    fn below(&self) -> &dyn Coordinates<K::Value> {
        let below = self.base_ring().offered::<dyn Coordinates<K::Value>>();
        below.expect("the constructor has asked for it")
    }

    fn common_denominator(&self, coefficients: &[K::Value]) -> Integer {
        let below = self.below();
        coefficients.iter().fold(Integer::ONE, |common, c| {
            common.lcm(below.coordinate_denominator(c))
        })
    }
}

impl<K: Ring> GcdDomain for NumberField<K> {}
impl<K: Ring> EuclideanRing for NumberField<K> {}
impl<K: Ring> Field for NumberField<K> {}
impl<K: Ring> ExactRing for NumberField<K> {}

impl<K: Ring> Extension for NumberField<K> {
    type Base = K;

    fn base_ring(&self) -> &K {
        self.polynomials().base_ring()
    }

    fn embed(&self, value: K::Value) -> Value<K> {
        match self.arithmetic() {
            Flint(nf) => Value::from_flint(nf.rational(&cast(value))),
            Residue(_) => Value::from_residue(self.polynomials().constant(value)),
        }
    }
}

mix_with_base!(NumberField<R: Ring>);
