//! The Gaussian integers as a user would write them, with values that are counted.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use flintwork::dynamic::Morphism;
use flintwork::{Result, expr::Expr, prelude::*};

/// Each is a ring of its own, so that tests share no maps.
#[derive(Clone, Debug, Default)]
pub(crate) struct Gaussian {
    /// Held by every copy of the ring and by every value.
    pub(crate) witness: Arc<()>,
    pub(crate) declares_its_field: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Pair {
    pub(crate) parts: [Integer; 2],
    _witness: Arc<()>,
}

/// A product with this real part panics.
pub(crate) const FATAL: i64 = 1_000_003;

impl Gaussian {
    fn pair(&self, parts: [Integer; 2]) -> Pair {
        let _witness = Arc::clone(&self.witness);
        Pair { parts, _witness }
    }

    /// The map that sends `i` to `image`.
    pub(crate) fn map_to(&self, image: AnyElem) -> Result<Morphism> {
        let target = image.parent().clone();
        Ok(Morphism::new(
            AnyRing::new(self)?,
            target,
            "i goes to a root",
            move |z| {
                let [a, b] = z.downcast::<Self>()?.into_value().parts.map(AnyElem::from);
                Ok(a + b * &image)
            },
        ))
    }
}

impl PartialEq for Gaussian {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.witness, &other.witness)
    }
}

impl Eq for Gaussian {}

impl Hash for Gaussian {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Arc::as_ptr(&self.witness).hash(state);
    }
}

impl fmt::Display for Gaussian {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Gaussian integers")
    }
}

impl Ring for Gaussian {
    type Value = Pair;

    fn zero_value(&self) -> Pair {
        self.integer_value(&Integer::ZERO)
    }

    fn integer_value(&self, n: &Integer) -> Pair {
        self.pair([n.clone(), Integer::ZERO])
    }

    fn equal(&self, x: &Pair, y: &Pair) -> bool {
        x.parts == y.parts
    }

    fn hash_value(&self, x: &Pair, mut state: &mut dyn Hasher) {
        x.parts.hash(&mut state);
    }

    fn expr(&self, x: &Pair) -> Expr {
        Expr::Sum(vec![
            Expr::term(x.parts[1].expr(), "i", 1),
            x.parts[0].expr(),
        ])
    }

    fn add_assign(&self, x: &mut Pair, y: &Pair) {
        x.parts.iter_mut().zip(&y.parts).for_each(|(a, b)| *a += b);
    }

    fn neg_assign(&self, x: &mut Pair) {
        x.parts = x.parts.each_ref().map(|part| -part);
    }

    fn mul(&self, x: &Pair, y: &Pair) -> Pair {
        let ([a, b], [c, d]) = (&x.parts, &y.parts);
        let product = self.pair([a * c - b * d, a * d + b * c]);
        assert!(product.parts[0] != FATAL, "a fault in the ring");
        product
    }

    fn divexact(&self, x: &Pair, y: &Pair) -> Result<Pair> {
        let [c, d] = &y.parts;
        let [a, b] = self.mul(x, &self.pair([c.clone(), -d])).parts;
        let norm = c * c + d * d;
        Ok(self.pair([a.divexact(&norm)?, b.divexact(&norm)?]))
    }

    fn structure(&self) -> Structure {
        Structure::Domain
    }

    fn generators(&self) -> Vec<(String, Pair)> {
        vec![("i".to_owned(), self.pair([Integer::ZERO, Integer::ONE]))]
    }

    fn random_value(&self, random: &mut Random) -> Pair {
        self.pair([random.integer(), random.integer()])
    }

    fn coercions(&self) -> Result<Vec<Morphism>> {
        if !self.declares_its_field {
            return Ok(Vec::new());
        }
        let field = NumberField::cyclotomic(4, "j")?;
        let target = field.clone();
        let embed = move |z: &Elem<Self>| target.from_coefficients(&z.value().parts);
        Ok(vec![Morphism::typed(self, &field, "i goes to j", embed)?])
    }
}
