//! The two representations of an element, and the way between them and coordinates.

use std::any::Any;

use super::{Arithmetic, NumberField};
use crate::construction::poly::PolyValue;
use crate::error::Result;
use crate::ffi::nf::NfElem;
use crate::ring::Ring;

/// The bare value of a [`NumberFieldElem`](crate::NumberFieldElem), or of an element of its order.
#[derive(Clone, Debug)]
pub struct NumberFieldValue<K: Ring>(Repr<K>);

#[derive(Clone, Debug)]
enum Repr<K: Ring> {
    Flint(NfElem),
    Residue(PolyValue<K>),
}

/// Changes the name of a type, where `K` has been found to be the rationals.
pub(super) fn cast<A: 'static, B: 'static>(value: A) -> B {
    let slot: &mut dyn Any = &mut Some(value);
    let value = slot.downcast_mut().and_then(Option::take);
    value.expect("only fields over the rationals are FLINT's")
}

/// The type of the base decides the representation, so no value has the other one.
fn mismatch() -> ! {
    unreachable!("all number fields of one type have one representation")
}

impl<K: Ring> NumberFieldValue<K> {
    pub(super) fn from_flint(a: NfElem) -> Self {
        Self(Repr::Flint(a))
    }

    pub(super) fn from_residue(a: PolyValue<K>) -> Self {
        Self(Repr::Residue(a))
    }

    pub(crate) fn flint(&self) -> &NfElem {
        let Repr::Flint(a) = &self.0 else { mismatch() };
        a
    }

    pub(crate) fn flint_mut(&mut self) -> &mut NfElem {
        let Repr::Flint(a) = &mut self.0 else {
            mismatch()
        };
        a
    }

    pub(super) fn residue(&self) -> &PolyValue<K> {
        let Repr::Residue(a) = &self.0 else {
            mismatch()
        };
        a
    }

    pub(super) fn residue_mut(&mut self) -> &mut PolyValue<K> {
        let Repr::Residue(a) = &mut self.0 else {
            mismatch()
        };
        a
    }
}

impl<K: Ring> NumberField<K> {
    /// The coefficients of the powers of the generator, up to the last that is not zero.
    pub(crate) fn coordinates(&self, a: &NumberFieldValue<K>) -> Vec<K::Value> {
        match &a.0 {
            Repr::Flint(a) => cast(a.coefficients()),
            Repr::Residue(a) => self.polynomials().coeffs(a).into_owned(),
        }
    }

    pub(crate) fn reduce(&self, coefficients: Vec<K::Value>) -> Result<NumberFieldValue<K>> {
        Ok(NumberFieldValue(match self.arithmetic() {
            Arithmetic::Flint(nf) => Repr::Flint(nf.reduce(&cast::<_, Vec<_>>(coefficients))?),
            Arithmetic::Residue(_) => {
                let ring = self.polynomials();
                Repr::Residue(ring.modulo(&ring.from_vec(coefficients), self.monic().value())?)
            }
        }))
    }
}
