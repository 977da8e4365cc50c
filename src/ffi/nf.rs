//! `nf_elem`: polynomials over the rationals modulo an irreducible one.

use std::fmt;
use std::mem::MaybeUninit;

use super::fmpq::Fmpq;
use super::fmpz::Fmpz;
use super::poly::FmpqPoly;
use super::{runtime, sys};
use crate::error::{Error, OrPanic, Result};
use crate::limits;

/// FLINT's union, with the tag that FLINT keeps in the field. So an element frees itself, and is
/// checked against any field that it is used with.
#[derive(Clone)]
pub(crate) enum NfElem {
    /// The numerator and the denominator, padded to the size of the union.
    Linear([Fmpz; 4]),
    /// Two numerators, a third that is zero outside a dot product, and the denominator.
    Quadratic([Fmpz; 4]),
    General(FmpqPoly),
}

/// The bits of the longest numerator and of the denominator.
fn height((numerators, denominator): (&[Fmpz], &Fmpz)) -> f64 {
    (numerators.iter().map(Fmpz::bits).max().unwrap_or(0) + denominator.bits()) as f64
}

impl NfElem {
    /// The numerators up to the last that is not zero, and their least common denominator.
    pub(crate) fn parts(&self) -> (&[Fmpz], &Fmpz) {
        let (numerators, denominator) = match self {
            Self::Linear(words) => (&words[..1], &words[1]),
            Self::Quadratic(words) => (&words[..2], &words[3]),
            Self::General(poly) => return poly.parts(),
        };
        let last = numerators.iter().rposition(|n| !n.is_zero());
        (&numerators[..last.map_or(0, |i| i + 1)], denominator)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.parts().0.is_empty()
    }

    pub(crate) fn coefficients(&self) -> Vec<Fmpq> {
        let (numerators, denominator) = self.parts();
        let fraction = |n: &Fmpz| Fmpq::new(n.clone(), denominator.clone()).or_panic();
        numerators.iter().map(fraction).collect()
    }

    pub(super) fn as_ptr(&self) -> *const sys::nf_elem_struct {
        match self {
            Self::Linear(words) | Self::Quadratic(words) => words.as_ptr().cast(),
            Self::General(poly) => poly.as_ptr().cast(),
        }
    }

    fn as_mut_ptr(&mut self) -> *mut sys::nf_elem_struct {
        runtime::enter();
        match self {
            Self::Linear(words) | Self::Quadratic(words) => words.as_mut_ptr().cast(),
            Self::General(poly) => poly.as_mut_ptr().cast(),
        }
    }
}

impl fmt::Debug for NfElem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.parts().fmt(f)
    }
}

/// A number field. With a reducible modulus, inverses are wrong but nothing is unsound.
pub(crate) struct Nf {
    raw: sys::nf_struct,
    degree: usize,
    /// A bound for the bits that one step of reduction adds.
    step: f64,
}

// SAFETY: it owns its integers, which are `Send`.
unsafe impl Send for Nf {}
// SAFETY: `nf_init` fills every table, and no later call writes to the field.
unsafe impl Sync for Nf {}

type Binary = unsafe extern "C" fn(
    *mut sys::nf_elem_struct,
    *const sys::nf_elem_struct,
    *const sys::nf_elem_struct,
    *const sys::nf_struct,
);
type ToRational =
    unsafe extern "C" fn(*mut sys::fmpq, *const sys::nf_elem_struct, *const sys::nf_struct);

impl Nf {
    /// Checks FLINT's tables, which take a square of the degree to fill.
    pub(crate) fn check_degree(degree: usize) -> Result<()> {
        limits::check_shape::<Fmpz>(degree, degree)
    }

    pub(crate) fn new(modulus: &[Fmpq]) -> Result<Self> {
        let mut modulus = FmpqPoly::new(modulus)?;
        let degree = modulus.parts().0.len().saturating_sub(1);
        if degree == 0 {
            return Err(Error::invalid("the modulus must not be constant"));
        }
        let poly = modulus.as_mut_ptr();
        // SAFETY: total, in place too. FLINT is fastest with a monic integer polynomial.
        unsafe { sys::fmpq_poly_primitive_part(poly, poly) };
        let step = height(modulus.parts());
        Self::check_degree(degree)?;
        // Up to degree 29, FLINT also keeps twice that many powers of the generator.
        let tables = if degree < 30 { 2 * degree } else { 1 };
        limits::check_bits(step * (degree * degree * tables) as f64)?;
        let mut raw = MaybeUninit::zeroed();
        // SAFETY: the degree is positive. Zero is valid for the fields that FLINT leaves unset.
        let raw = unsafe {
            sys::nf_init(raw.as_mut_ptr(), modulus.as_ptr());
            raw.assume_init()
        };
        Ok(Self { raw, degree, step })
    }

    pub(crate) fn zero(&self) -> NfElem {
        match self.degree {
            1 => NfElem::Linear([Fmpz::ZERO, Fmpz::ONE, Fmpz::ZERO, Fmpz::ZERO]),
            2 => NfElem::Quadratic([Fmpz::ZERO, Fmpz::ZERO, Fmpz::ZERO, Fmpz::ONE]),
            _ => NfElem::General(FmpqPoly::zero()),
        }
    }

    pub(crate) fn contains(&self, a: &NfElem) -> bool {
        match a {
            NfElem::Linear(_) => self.degree == 1,
            NfElem::Quadratic(_) => self.degree == 2,
            NfElem::General(poly) => self.degree >= poly.parts().0.len().max(3),
        }
    }

    /// A pointer to an element that has this field's representation, and is reduced.
    #[track_caller]
    fn checked(&self, a: &NfElem) -> *const sys::nf_elem_struct {
        assert!(self.contains(a), "not a value of this number field");
        a.as_ptr()
    }

    pub(crate) fn rational(&self, q: &Fmpq) -> NfElem {
        let mut out = self.zero();
        // SAFETY: the output has this field's representation.
        unsafe { sys::nf_elem_set_fmpq(out.as_mut_ptr(), q.as_ptr(), &raw const self.raw) };
        out
    }

    /// The remainder of the polynomial with these coefficients.
    pub(crate) fn reduce(&self, coefficients: &[Fmpq]) -> Result<NfElem> {
        let poly = FmpqPoly::new(coefficients)?;
        let len = poly.parts().0.len();
        let growth = len.saturating_sub(self.degree) as f64 * self.step;
        limits::check_bits(len as f64 * (height(poly.parts()) + growth))?;
        let mut out = self.zero();
        // SAFETY: the output has this field's representation; the quotient is within the limit.
        unsafe { sys::nf_elem_set_fmpq_poly(out.as_mut_ptr(), poly.as_ptr(), &raw const self.raw) };
        Ok(out)
    }

    /// A bound for the bits that `a` adds to each coefficient of a reduced product.
    pub(crate) fn height(&self, a: &NfElem) -> f64 {
        let parts = a.parts();
        height(parts) + parts.0.len().saturating_sub(1) as f64 * self.step
    }

    pub(crate) fn check_product(&self, a: &NfElem, b: &NfElem) -> Result<()> {
        let len = a.parts().0.len() + b.parts().0.len();
        limits::check_bits(len.min(self.degree) as f64 * (self.height(a) + self.height(b)))
    }

    /// Norms and inverses are made of determinants of the size of the degree.
    fn check_determinants(&self, a: &NfElem, count: usize) -> Result<()> {
        limits::check_bits((count * self.degree) as f64 * (height(a.parts()) + self.step))
    }

    fn update(&self, call: Binary, a: &mut NfElem, b: &NfElem) {
        if !(a.parts().1.is_one() && b.parts().1.is_one()) {
            // A sum of fractions is made of products.
            self.check_product(a, b).or_panic();
        }
        self.checked(a);
        let out = a.as_mut_ptr();
        // SAFETY: both are checked; sums and differences are total, and may be in place.
        unsafe { call(out, out, self.checked(b), &raw const self.raw) };
    }

    pub(super) fn as_ptr(&self) -> *const sys::nf_struct {
        &raw const self.raw
    }

    /// `a` as an output of any function, with the room that `nf_elem_init` would have given it.
    pub(super) fn output(&self, a: &mut NfElem) -> *mut sys::nf_elem_struct {
        if let NfElem::General(poly) = a {
            // SAFETY: the square of the degree is within the size limit.
            unsafe { sys::fmpq_poly_fit_length(poly.as_mut_ptr(), 2 * self.degree as i64 - 1) };
        }
        a.as_mut_ptr()
    }

    pub(crate) fn add_assign(&self, a: &mut NfElem, b: &NfElem) {
        self.update(sys::nf_elem_add, a, b);
    }

    pub(crate) fn sub_assign(&self, a: &mut NfElem, b: &NfElem) {
        self.update(sys::nf_elem_sub, a, b);
    }

    pub(crate) fn neg_assign(&self, a: &mut NfElem) {
        self.checked(a);
        let out = a.as_mut_ptr();
        // SAFETY: it is checked, and may be negated in place.
        unsafe { sys::nf_elem_neg(out, out, &raw const self.raw) };
    }

    /// `out` must have this field's representation.
    fn write_product(&self, out: &mut NfElem, a: &NfElem, b: &NfElem, reduce: bool) {
        self.check_product(a, b).or_panic();
        let (a, b) = (self.checked(a), self.checked(b));
        // SAFETY: the factors are checked, the output is one that `zero` made and that FLINT
        // resizes, and the product is within the size limit.
        unsafe { sys::nf_elem_mul_red(out.as_mut_ptr(), a, b, &raw const self.raw, reduce.into()) };
    }

    pub(crate) fn mul(&self, a: &NfElem, b: &NfElem) -> NfElem {
        let mut out = self.zero();
        self.write_product(&mut out, a, b, true);
        out
    }

    /// The sum of the products, reduced once.
    pub(crate) fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a NfElem, &'a NfElem)>) -> NfElem {
        // Unreduced values do not leave this function, and are sound to drop if `pairs` panics.
        let (mut sum, mut product) = (self.zero(), self.zero());
        for (a, b) in pairs {
            self.write_product(&mut product, a, b, false);
            let out = sum.as_mut_ptr();
            // SAFETY: both have this field's representation, and FLINT adds unreduced elements.
            unsafe { sys::nf_elem_add(out, out, product.as_ptr(), &raw const self.raw) };
        }
        // SAFETY: the sum is no longer than a product, which is what FLINT's tables cover.
        unsafe { sys::nf_elem_reduce(sum.as_mut_ptr(), &raw const self.raw) };
        sum
    }

    pub(crate) fn inv(&self, a: &NfElem) -> Result<NfElem> {
        let raw = self.checked(a);
        match a.parts() {
            ([], _) => return Err(Error::DivisionByZero),
            ([n], d) => return Ok(self.rational(&Fmpq::new(d.clone(), n.clone())?)),
            _ => self.check_determinants(a, self.degree)?,
        }
        let mut out = self.zero();
        // SAFETY: it is checked and not zero, and the result is within the size limit.
        unsafe {
            sys::nf_elem_inv(out.as_mut_ptr(), raw, &raw const self.raw);
            sys::nf_elem_canonicalise(out.as_mut_ptr(), &raw const self.raw);
        }
        Ok(out)
    }

    fn invariant(&self, call: ToRational, a: &NfElem) -> Fmpq {
        let mut out = Fmpq::ZERO;
        // SAFETY: it is checked, and both callers' routines are total.
        unsafe { call(out.as_mut_ptr(), self.checked(a), &raw const self.raw) };
        out
    }

    pub(crate) fn norm(&self, a: &NfElem) -> Result<Fmpq> {
        self.check_determinants(a, 1)?;
        Ok(self.invariant(sys::nf_elem_norm, a))
    }

    pub(crate) fn trace(&self, a: &NfElem) -> Fmpq {
        self.invariant(sys::nf_elem_trace, a)
    }
}

impl Drop for Nf {
    fn drop(&mut self) {
        runtime::enter();
        // SAFETY: it is not used again, and no element points into it.
        unsafe { sys::nf_clear(&raw mut self.raw) };
    }
}
