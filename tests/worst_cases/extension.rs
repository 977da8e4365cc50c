//! The model of a finite field or a number field, and what is asked of their elements.

use std::fmt;

use flintwork::prelude::*;
use flintwork::{GaloisField, PrimeBase};

use crate::family::{Family, ensure};
use crate::model::{Level, Model, Side};
use crate::pattern::{Operands, Pattern};
use crate::schoolbook::{self, Terms, compare, first_difference};

/// A field whose elements are polynomials over `B`.
pub(crate) trait SimpleExtension<B: Ring>: Ring {
    fn defined_by(modulus: &Poly<B>) -> Result<Self, Error>;
    fn assemble(&self, coefficients: Vec<Elem<B>>) -> Elem<Self>;
    fn coefficients(x: &Elem<Self>) -> Vec<Elem<B>>;
}

impl<P: PrimeBase> SimpleExtension<P> for GaloisField<P> {
    fn defined_by(modulus: &Poly<P>) -> Result<Self, Error> {
        Self::with_modulus(modulus)
    }

    fn assemble(&self, coefficients: Vec<Elem<P>>) -> Elem<Self> {
        self.from_coefficients(coefficients).unwrap()
    }

    fn coefficients(x: &Elem<Self>) -> Vec<Elem<P>> {
        x.coefficients()
    }
}

impl SimpleExtension<RationalField> for NumberField {
    fn defined_by(modulus: &Poly<RationalField>) -> Result<Self, Error> {
        Self::new(modulus)
    }

    fn assemble(&self, coefficients: Vec<Rational>) -> Elem<Self> {
        self.from_coefficients(coefficients).unwrap()
    }

    fn coefficients(x: &Elem<Self>) -> Vec<Rational> {
        x.coefficients()
    }
}

pub(crate) struct Quotient<M: Model, F> {
    base: M,
    /// The monic modulus without its leading term.
    tail: Terms<M>,
    modulus_name: String,
    field: F,
}

impl<M: Model, F: SimpleExtension<M::Ring>> Quotient<M, F> {
    pub(crate) fn new(base: M, tail: Terms<M>, modulus_name: &str) -> Self {
        let coefficients = tail.iter().map(|c| base.elem(c)).chain([base.ring().one()]);
        let modulus = PolyRing::new(base.ring(), "a")
            .unwrap()
            .from_coefficients(coefficients);
        let modulus_name = format!("{modulus_name} modulus of degree {}", tail.len());
        let field = F::defined_by(&modulus.unwrap())
            .unwrap_or_else(|error| panic!("{base:?}, {modulus_name}: {error}"));
        Self {
            base,
            tail,
            modulus_name,
            field,
        }
    }

    /// Products, squares, quotients and inverses of elements with `len` coefficients.
    pub(crate) fn check_arithmetic(&self, family: &mut Family, len: usize, pairs: &[[Pattern; 2]]) {
        for &pair in pairs {
            let operands = Operands(pair, [len, len]);
            family.case(format_args!("{self:?}, {operands:?}"), |random| {
                let check = |expected: &[M::Value], actual: &Elem<F>, what| {
                    compare(&self.base, expected, &F::coefficients(actual), what)
                };
                let [a, b] = operands.terms(&self.base, random);
                let (x, y) = (self.elem(&a), self.elem(&b));
                let product = &x * &y;
                check(&self.mul(&a, &b), &product, "product")?;
                check(&self.mul(&a, &a), &(&x * &x), "square")?;
                ensure(x.pow(2) == &x * &x, "second power")?;
                if !self.is_zero(&b) {
                    check(&a, &product.divexact(&y)?, "quotient")?;
                    check(&a, &(product * y.inv()?), "inverse")?;
                }
                Ok(())
            });
        }
    }
}

impl<M: Model, F> fmt::Debug for Quotient<M, F> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:?}, {}", self.base, self.modulus_name)
    }
}

impl<M: Model, F: SimpleExtension<M::Ring>> Model for Quotient<M, F> {
    type Ring = F;
    type Value = Terms<M>;

    fn ring(&self) -> &F {
        &self.field
    }

    fn zero(&self) -> Terms<M> {
        Vec::new()
    }

    fn one(&self) -> Terms<M> {
        vec![self.base.one()]
    }

    fn value(&self, level: Level, side: Side) -> Terms<M> {
        vec![self.base.value(level, side); self.tail.len()]
    }

    fn is_zero(&self, a: &Terms<M>) -> bool {
        a.iter().all(|c| self.base.is_zero(c))
    }

    fn neg(&self, a: &Terms<M>) -> Terms<M> {
        schoolbook::negative(&self.base, a)
    }

    fn add(&self, a: &Terms<M>, b: &Terms<M>) -> Terms<M> {
        schoolbook::sum(&self.base, a, b)
    }

    fn mul(&self, a: &Terms<M>, b: &Terms<M>) -> Terms<M> {
        schoolbook::remainder(
            &self.base,
            schoolbook::product(&self.base, a, b),
            &self.tail,
        )
    }

    fn elem(&self, a: &Terms<M>) -> Elem<F> {
        self.field
            .assemble(a.iter().map(|c| self.base.elem(c)).collect())
    }

    fn agrees(&self, expected: &Terms<M>, actual: &Elem<F>) -> bool {
        first_difference(&self.base, expected, &F::coefficients(actual)).is_none()
    }
}
