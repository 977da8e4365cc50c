//! Square roots, square-free parts, factors, roots and cyclotomic polynomials.

use super::{PolyRing, PolyValue};
use crate::error::{Error, Result, optional};
use crate::expr::Expr;
use crate::ffi::fmpq::Fmpq;
use crate::limits;
use crate::ring::{Factors, Integer, Parent, Ring, Structure, euclid};

/// Polynomials with their exponents.
pub(super) type Powers<R> = Vec<(PolyValue<R>, u64)>;

impl<R: Ring> PolyRing<R> {
    pub(super) fn square_root(&self, f: &PolyValue<R>) -> Result<PolyValue<R>> {
        let (base, len) = (self.base(), self.len(f));
        let no_root = || Error::no_solution("not a square");
        if len <= 1 {
            match base.sqrt(&self.lead(f)) {
                Err(_) if !base.is_domain() => {}
                root => return Ok(self.constant(root?)),
            }
        }
        base.structure()
            .require(Structure::Domain, "the square root", self)?;
        if len.is_multiple_of(2) {
            return Err(no_root());
        }
        let half = len / 2 + 1;
        let root = if base.is_exact_zero(&base.integer_value(&2.into())) {
            let roots = (0..half).map(|i| base.sqrt(&self.coeff(f, 2 * i)));
            self.from_vec(roots.collect::<Result<_>>()?)
        } else {
            self.reverse(&self.sqrt_series(&self.reverse(f, len)?, half)?, half)?
        };
        let is_root = self.approx_equal(&self.try_mul(&root, &root)?, f);
        is_root.then_some(root).ok_or_else(no_root)
    }

    /// Writes `f` as a constant times a primitive polynomial whose canonical unit is 1.
    fn split_constant(
        &self,
        f: &PolyValue<R>,
        operation: &str,
    ) -> Result<(R::Value, PolyValue<R>)> {
        self.structure()
            .require(Structure::GcdDomain, operation, self)?;
        if !self.is_exact() {
            return Err(Error::unsupported(operation, self));
        }
        Factors::check_nonzero(self, f)?;
        let part = euclid::normalize(self, self.split_content(f)?.1)?;
        let constant = self.base().divexact(&self.lead(f), &self.lead(&part))?;
        Ok((constant, part))
    }

    pub(super) fn squarefree_factors(&self, f: &PolyValue<R>) -> Result<Factors<PolyValue<R>>> {
        let (constant, part) = self.split_constant(f, "square-free factoring")?;
        let mut powers = self.squarefree_parts(part)?;
        powers.sort_by_key(|&(_, exponent)| exponent);
        Ok(Factors::new(self.constant(constant), powers))
    }

    /// Musser's algorithm, for a primitive and normalised `f`.
    fn squarefree_parts(&self, f: PolyValue<R>) -> Result<Powers<R>> {
        let mut powers = Vec::new();
        let mut repeated = self.gcd(&f, &self.derivative(&f))?;
        let mut distinct = self.divexact_unchecked(&f, &repeated)?;
        for exponent in 1.. {
            if self.len(&distinct) <= 1 {
                break;
            }
            let higher = self.gcd(&distinct, &repeated)?;
            let part = self.divexact_unchecked(&distinct, &higher)?;
            if self.len(&part) > 1 {
                powers.push((euclid::normalize(self, part)?, exponent));
            }
            repeated = self.divexact_unchecked(&repeated, &higher)?;
            distinct = higher;
        }
        if self.len(&repeated) > 1 {
            // What is left is a polynomial in x^p, so over a finite field a p-th power.
            let base = self.base();
            let unsupported = || Error::unsupported("factoring an inseparable polynomial", self);
            let order = base.cardinality().ok_or_else(unsupported)?;
            let p: usize = base
                .characteristic()?
                .value()
                .to()
                .ok_or_else(unsupported)?;
            let (coeffs, exponent) = (self.coeffs(&repeated), order.divexact(p)?);
            let roots = coeffs.iter().step_by(p).map(|c| base.pow(c, &exponent));
            let parts = self.squarefree_parts(self.from_vec(roots.collect::<Result<_>>()?))?;
            powers.extend(parts.into_iter().map(|(part, e)| (part, e * p as u64)));
        }
        Ok(powers)
    }

    pub(super) fn has_no_square(&self, f: &PolyValue<R>) -> Result<bool> {
        if self.len(f) == 0 {
            return Ok(false);
        }
        let (_, part) = self.split_constant(f, "the square-free test")?;
        if self.len(&self.gcd(&part, &self.derivative(&part))?) <= 1 {
            return Ok(true);
        }
        // Only over an infinite ring of positive characteristic can the gcd mislead.
        if self.base().cardinality().is_some() || self.characteristic()?.is_zero() {
            return Ok(false);
        }
        Ok(self.squarefree_parts(part)?.iter().all(|&(_, e)| e == 1))
    }

    /// The irreducible factors of a primitive and normalised `f`, in any order.
    fn irreducible_parts(&self, f: PolyValue<R>) -> Result<Powers<R>> {
        let mut powers = Vec::new();
        for (part, exponent) in self.squarefree_parts(f)? {
            if self.len(&part) <= 2 {
                powers.push((part, exponent));
                continue;
            }
            let factors = self.base().split_polynomial(&self.coeffs(&part));
            let factors = factors.ok_or_else(|| Error::unsupported("factoring", self))??;
            powers.extend(factors.into_iter().map(|f| (self.from_vec(f), exponent)));
        }
        Ok(powers)
    }

    /// The factors of the content come first; the others by degree, and then by their coefficients.
    pub(super) fn factors(&self, f: &PolyValue<R>) -> Result<Factors<PolyValue<R>>> {
        let (base, (constant, part)) = (self.base(), self.split_constant(f, "factoring")?);
        let mut parts = self.irreducible_parts(part)?;
        parts.sort_by_cached_key(|(p, _)| {
            let coeffs = self.coeffs(p);
            let keys: Vec<_> = coeffs.iter().rev().map(|c| sort_key(base, c)).collect();
            (keys.len(), keys)
        });
        let constants = if base.is_unit(&constant)? {
            Factors::new(constant, Vec::new())
        } else {
            base.factor(&constant)?
        };
        let powers = constants.powers.into_iter();
        let powers = powers.map(|(p, e)| (self.constant(p), e)).chain(parts);
        Ok(Factors::new(
            self.constant(constants.unit),
            powers.collect(),
        ))
    }

    pub(super) fn has_no_factor(&self, f: &PolyValue<R>) -> Result<bool> {
        if self.len(f) == 0 {
            return Ok(false);
        }
        let (constant, part) = self.split_constant(f, "the irreducibility test")?;
        if self.len(f) == 1 {
            return self.base().is_irreducible(&constant);
        }
        Ok(
            self.base().is_unit(&constant)?
                && matches!(self.irreducible_parts(part)?[..], [(_, 1)]),
        )
    }

    pub(crate) fn roots(&self, f: &PolyValue<R>) -> Result<Vec<(R::Value, u64)>> {
        let base = self.base();
        if self.len(f) == 0 {
            return Err(Error::invalid("every element is a root of zero"));
        }
        let (_, part) = self.split_constant(f, "finding roots")?;
        let mut roots = Vec::new();
        for (factor, multiplicity) in self.irreducible_parts(part)? {
            if let [constant, lead] = &*self.coeffs(&factor)
                && let Some(root) = optional(base.divexact(&base.neg(constant), lead))?
            {
                roots.push((root, multiplicity));
            }
        }
        roots.sort_by_cached_key(|(root, _)| sort_key(base, root));
        Ok(roots)
    }
}

/// Orders the values of any ring by how they print: numbers by size, and then the rest.
fn sort_key<R: Ring>(ring: &R, value: &R::Value) -> std::result::Result<Fmpq, (usize, String)> {
    let integer = |expr: &Expr| match expr {
        Expr::Integer(digits) => digits.parse().ok().map(Integer::into_value),
        _ => None,
    };
    let expr = ring.expr(value);
    let number = match &expr {
        Expr::Fraction(top, bottom) => integer(top)
            .zip(integer(bottom))
            .and_then(|(top, bottom)| Fmpq::new(top, bottom).ok()),
        other => integer(other).map(Fmpq::from_integer),
    };
    number.ok_or_else(|| {
        let text = expr.to_string();
        (text.len(), text)
    })
}

/// The coefficients of the `n`-th cyclotomic polynomial, as a product of binomials `1 - x^d` and
/// their inverses.
pub(super) fn cyclotomic(n: u64) -> Result<Vec<Integer>> {
    match n {
        0 => {
            return Err(Error::invalid(
                "a cyclotomic polynomial has a positive index",
            ));
        }
        1 => return Ok(vec![Integer::from(-1), Integer::ONE]),
        // The totient of a word is more than an eighth of it.
        _ => limits::check_len::<Integer>(n as usize / 8)?,
    }
    let (n, mut primes) = (n as usize, Vec::new());
    let mut rest = n;
    for p in 2..=n.isqrt() {
        if rest.is_multiple_of(p) {
            primes.push(p);
            while rest.is_multiple_of(p) {
                rest /= p;
            }
        }
    }
    primes.extend((rest > 1).then_some(rest));
    let degree = primes.iter().fold(n, |totient, p| totient / p * (p - 1));
    limits::check_len::<Integer>(degree + 1)?;
    let mut coeffs = vec![Integer::ZERO; degree + 1];
    coeffs[0] = Integer::ONE;
    for subset in 0..1u32 << primes.len() {
        let chosen = primes
            .iter()
            .enumerate()
            .filter(|(i, _)| subset >> i & 1 == 1);
        let d = chosen.fold(n, |d, (_, p)| d / p);
        let is_inverse = subset.count_ones() % 2 == 1;
        for step in d..=degree {
            let i = if is_inverse { step } else { degree + d - step };
            let (low, high) = coeffs.split_at_mut(i);
            if is_inverse {
                high[0] += &low[i - d];
            } else {
                high[0] -= &low[i - d];
            }
        }
    }
    Ok(coeffs)
}
