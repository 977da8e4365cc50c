//! Embeddings of one finite field in another.

use std::fmt;

use super::polynomials::polynomial_in;
use super::ring::listing_order;
use super::{GaloisField, PrimeBase};
use crate::error::{Error, Result};
use crate::ffi::fq::FqValue;
use crate::gather::Gather;
use crate::ring::{Elem, Extension, IntoElem, Parent, Ring};
use crate::{PolyRing, limits};

/// A homomorphism from one finite field into another, from [`GaloisField::embedding`].
///
/// ```
/// use flintwork::prelude::*;
///
/// let (small, large) = (FiniteField::new(2, 2, "a")?, FiniteField::new(2, 4, "b")?);
/// let embedding = small.embedding(&large)?;
/// let image = embedding.apply(small.generator())?;
/// assert_eq!(image, large.generator().pow(5));
/// assert_eq!(embedding.preimage(image)?, small.generator());
/// assert!(embedding.preimage(large.generator()).is_err());
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone)]
pub struct FieldEmbedding<P: PrimeBase> {
    source: GaloisField<P>,
    target: GaloisField<P>,
    /// The images of the powers of the generator.
    powers: Vec<P::Extended>,
    /// A basis of the image in echelon form: at index `i`, the monic one of degree `i`, if any.
    echelon: Vec<Option<Mapping<P>>>,
}

#[derive(Clone)]
struct Mapping<P: PrimeBase> {
    preimage: P::Extended,
    image: P::Extended,
}

impl<P: PrimeBase> GaloisField<P> {
    /// The embedding of this field in `target`.
    ///
    /// With the same modulus on both sides, generator goes to generator. Between
    /// [Conway](GaloisField::is_conway) fields of degrees m and n it goes to the other's power
    /// `(p^n - 1)/(p^m - 1)`, so that such embeddings compose. Otherwise it goes to the root of
    /// its modulus that [`elements`](GaloisField::elements) lists first, and they need not.
    ///
    /// # Errors
    ///
    /// [`Error::NoSolution`] if the characteristics differ or this degree does not divide the
    /// other, and [`Error::TooLarge`].
    pub fn embedding(&self, target: &Self) -> Result<FieldEmbedding<P>> {
        if self.prime() != target.prime() || !target.degree().is_multiple_of(self.degree()) {
            return Err(Error::no_solution(format!(
                "{self} is not a subfield of {target}"
            )));
        }
        let element_bytes = target.footprint(&target.zero_value()).bytes();
        limits::check_bytes(3.0 * self.degree() as f64 * element_bytes)?;
        let root = self.image_of_generator(target)?;
        let mut embedding = FieldEmbedding {
            source: self.clone(),
            target: target.clone(),
            powers: Vec::new(),
            echelon: vec![None; target.degree()],
        };
        let (generator, mut power, mut image) = (self.generator(), self.one(), target.one());
        for _ in 0..self.degree() {
            embedding.extend_basis(power.value(), image.value())?;
            power *= &generator;
            image *= &root;
        }
        Ok(embedding)
    }

    fn image_of_generator(&self, target: &Self) -> Result<Elem<Self>> {
        let modulus = &self.0.key().modulus;
        if *modulus == target.0.key().modulus {
            return Ok(target.generator());
        }
        if self.is_conway() && target.is_conway() {
            return (target.generator()).try_pow((target.order() - 1) / (self.order() - 1));
        }
        // The variable needs a name that the generator does not have.
        let ring = PolyRing::new(target, &format!("{}x", target.variable()))?;
        let lifted = modulus.iter().map(|c| target.embed(c.clone())).gather();
        let roots = polynomial_in(&ring, &lifted)?.roots()?.into_iter();
        let first =
            (roots.map(|(root, _)| root)).min_by(|a, b| listing_order(a.value(), b.value()));
        Ok(first.expect("an irreducible splits in a field whose degree is a multiple of its own"))
    }
}

impl<P: PrimeBase> FieldEmbedding<P> {
    /// The field that is embedded.
    pub fn source(&self) -> &GaloisField<P> {
        &self.source
    }

    /// The field that it is embedded in.
    pub fn target(&self) -> &GaloisField<P> {
        &self.target
    }

    /// The image of `x`.
    ///
    /// # Errors
    ///
    /// [`Error::ParentMismatch`] unless `x` belongs to the source.
    pub fn apply(&self, x: impl IntoElem<GaloisField<P>>) -> Result<Elem<GaloisField<P>>> {
        let x = x.checked_value(&self.source)?;
        let scalars = x.coefficients().iter().cloned();
        let scalars = scalars.map(|c| self.target.embed(c)).gather();
        let image = self.target.dot(scalars.iter().zip(&self.powers));
        Ok(self.target.element(image))
    }

    /// The element whose image is `y`.
    ///
    /// # Errors
    ///
    /// [`Error::NoSolution`] if `y` is outside the subfield, and [`Error::ParentMismatch`] unless
    /// it belongs to the target.
    pub fn preimage(&self, y: impl IntoElem<GaloisField<P>>) -> Result<Elem<GaloisField<P>>> {
        let (preimage, rest) = self.decompose(y.checked_value(&self.target)?.into_owned());
        if !self.target.is_zero(&rest) {
            return Err(Error::no_solution("the element is not in the subfield"));
        }
        Ok(self.source.element(preimage))
    }

    /// `(x, rest)` with `y = apply(x) + rest`, where no basis element has the degree of `rest`.
    fn decompose(&self, mut y: P::Extended) -> (P::Extended, P::Extended) {
        let (source, target) = (&self.source, &self.target);
        let mut x = source.zero_value();
        while let [lower @ .., lead] = y.coefficients()
            && let Some(basis) = &self.echelon[lower.len()]
        {
            let lead = lead.clone();
            source.addmul(&mut x, &source.embed(lead.clone()), &basis.preimage);
            target.submul(&mut y, &target.embed(lead), &basis.image);
        }
        (x, y)
    }

    /// Records the image of the next power of the generator.
    fn extend_basis(&mut self, power: &P::Extended, image: &P::Extended) -> Result<()> {
        let (source, target) = (&self.source, &self.target);
        let (known, rest) = self.decompose(image.clone());
        let (lead, lower) = (rest.coefficients().split_last()).expect("the powers are independent");
        let scale = source.prime_field().inv(lead)?;
        self.echelon[lower.len()] = Some(Mapping {
            preimage: source.mul(&source.sub(power, &known), &source.embed(scale.clone())),
            image: target.mul(&rest, &target.embed(scale)),
        });
        self.powers.push(image.clone());
        Ok(())
    }
}

impl<P: PrimeBase> fmt::Debug for FieldEmbedding<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Embedding of {} in {}", self.source, self.target)
    }
}
