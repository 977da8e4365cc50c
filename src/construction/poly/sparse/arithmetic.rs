//! Products, powers and quotients of sparse polynomials.

use std::collections::BTreeMap;

use num_integer::gcd;

use super::{SparsePolyRing, SparsePolyValue as Value};
use crate::construction::poly::division::{Side, invert_lead};
use crate::construction::poly::{PolyRing, PolyValue, check_regular};
use crate::error::{Error, Result};
use crate::gather::Gather;
use crate::limits;
use crate::ring::{Extension, Footprint, Integer, Parent, Ring, euclid, power};

fn exponent_overflow() -> Error {
    Error::TooLarge("an exponent is past 2^64 - 1".to_owned())
}

impl<R: Ring> SparsePolyRing<R> {
    pub(super) fn densify(&self, f: &Value<R>) -> Result<PolyValue<R>> {
        self.dense.dense(f.0.clone())
    }

    pub(super) fn via_dense(
        &self,
        compute: impl FnOnce(&PolyRing<R>) -> Result<PolyValue<R>>,
    ) -> Result<Value<R>> {
        Ok(self.sparse(&self.dense, &compute(&self.dense)?))
    }

    /// The constant term and then the other coefficients without gaps, which is a unit, a zero
    /// divisor or nilpotent exactly if `f` is.
    pub(super) fn compressed(&self, f: &Value<R>) -> Result<PolyValue<R>> {
        let higher = f.0.iter().filter(|(e, _)| *e > 0).map(|(_, c)| c.clone());
        let coeffs = [self.coeff(f, 0)].into_iter().chain(higher);
        self.dense.try_from_vec(coeffs.gather())
    }

    pub(super) fn check_terms(&self, a: &Value<R>, b: &Value<R>) -> Result<()> {
        let (Some(a_top), Some(b_top)) = (a.degree(), b.degree()) else {
            return Ok(());
        };
        let top = a_top.checked_add(b_top).ok_or_else(exponent_overflow)?;
        let span = (top - a.0[0].0 - b.0[0].0) as f64 + 1.0;
        let terms = span.min(a.0.len() as f64 * b.0.len() as f64);
        let widest = |f: &Value<R>| Footprint::array(1, self.footprints(f));
        limits::check_bytes(terms * (8.0 + widest(a).times(widest(b)).bytes()))
    }

    pub(super) fn footprints(&self, f: &Value<R>) -> impl Iterator<Item = Footprint> {
        f.0.iter().map(|(_, c)| self.base().footprint(c))
    }

    /// The product, once [`check_terms`](Self::check_terms) has passed.
    pub(super) fn product(&self, a: &Value<R>, b: &Value<R>) -> Value<R> {
        if let Some(product) = self.dense_product(a, b) {
            return product;
        }
        let (base, mut sums) = (self.base(), BTreeMap::new());
        for (i, a) in &a.0 {
            for (j, b) in &b.0 {
                base.addmul(sums.entry(i + j).or_insert_with(|| base.zero_value()), a, b);
            }
        }
        self.collect(sums)
    }

    /// Multiplies dense polynomials in a power of the variable, if there are few gaps in them.
    fn dense_product(&self, a: &Value<R>, b: &Value<R>) -> Option<Value<R>> {
        let (a_low, b_low) = (a.0.first()?.0, b.0.first()?.0);
        let stride = |f: &Value<R>, low: u64| f.0.iter().fold(0, |d, (e, _)| gcd(d, e - low));
        let stride = gcd(stride(a, a_low), stride(b, b_low)).max(1);
        let len = (a.degree()? - a_low + (b.degree()? - b_low)) / stride;
        if len >= (a.0.len() as u64).saturating_mul(b.0.len() as u64) / 8 {
            return None;
        }
        let deflate = |f: &Value<R>, low: u64| {
            let terms = f.0.iter().map(|(e, c)| ((e - low) / stride, c.clone()));
            self.dense.dense(terms.gather()).ok()
        };
        let product = self
            .dense
            .try_mul(&deflate(a, a_low)?, &deflate(b, b_low)?)
            .ok()?;
        let Value(terms) = self.sparse(&self.dense, &product);
        let inflate = |(e, c)| (a_low + b_low + e * stride, c);
        Some(Value(terms.into_iter().map(inflate).gather()))
    }

    /// Raises each term to a positive power.
    fn power_of_terms(&self, f: &Value<R>, exponent: &Integer) -> Result<Value<R>> {
        let mut terms = Vec::with_capacity(f.0.len());
        for (e, c) in &f.0 {
            let c = self.base().pow(c, exponent)?;
            if !self.base().is_exact_zero(&c) {
                terms.push((
                    (exponent * *e).value().to().ok_or_else(exponent_overflow)?,
                    c,
                ));
            }
        }
        Ok(Value(terms))
    }

    pub(super) fn power(&self, f: &Value<R>, exponent: &Integer) -> Result<Value<R>> {
        if exponent.is_zero() {
            return Ok(self.one_value());
        }
        if *exponent < 0 {
            return self.power(&self.inv(f)?, &-exponent);
        }
        if f.0.len() <= 1 {
            return self.power_of_terms(f, exponent);
        }
        if check_regular(self.base(), &self.lead(f)).is_ok() {
            let degree = exponent * f.degree().unwrap_or(0);
            degree.value().to::<u64>().ok_or_else(exponent_overflow)?;
        }
        if self.is_domain()
            && let Ok(p) = self.characteristic()
        {
            if !p.is_zero() && *exponent >= p {
                let (high, low) = exponent.divrem(&p)?;
                let frobenius = self.power_of_terms(&self.power(f, &high)?, &p)?;
                return self.try_mul(&frobenius, &self.power(f, &low)?);
            }
            // By Hajós's lemma, the power has more terms than its exponent.
            limits::check_len::<(u64, R::Value)>(exponent.value().to().unwrap_or(usize::MAX))?;
        }
        let mut guard = power::GrowthGuard::default();
        power::square_and_multiply(f, exponent, |a, b, squarings_left| {
            guard.observe(self.footprint(a), squarings_left)?;
            self.try_mul(a, b)
        })
    }

    fn check_divisor(&self, b: &Value<R>) -> Result<()> {
        if b.0.is_empty() && !self.dense.is_trivial() {
            return Err(Error::DivisionByZero);
        }
        Ok(())
    }

    /// Long division, in which `by_lead` turns a term into the quotient's coefficient at an exponent.
    fn long_division(
        &self,
        a: &Value<R>,
        b: &Value<R>,
        side: Side,
        by_lead: impl Fn(u64, &R::Value) -> Result<R::Value>,
    ) -> Result<(Value<R>, Value<R>)> {
        let Some(((degree, _), tail)) = b.0.split_last() else {
            return Ok((self.zero_value(), self.zero_value()));
        };
        let (base, mut quotient, mut bytes) = (self.base(), Vec::new(), 0.0);
        let mut rest: BTreeMap<_, _> = a.0.iter().cloned().collect();
        while let Some(top) = rest.last_entry().filter(|top| top.key() >= degree) {
            let (shift, c) = (top.key() - degree, top.remove());
            if base.is_exact_zero(&c) {
                continue;
            }
            let q = by_lead(shift, &c)?;
            bytes += 8.0 + base.footprint(&q).bytes();
            limits::check_bytes(bytes + (rest.len() * size_of::<(u64, R::Value)>()) as f64)?;
            for (e, b) in tail {
                let out = rest.entry(shift + e).or_insert_with(|| base.zero_value());
                match side {
                    Side::Left => base.submul(out, b, &q),
                    Side::Right => base.submul(out, &q, b),
                }
            }
            quotient.push((shift, q));
            if quotient.len() % 256 == 0 {
                self.check_descent(a, b, shift)?;
            }
        }
        Ok((self.collect(quotient.into_iter().rev()), self.collect(rest)))
    }

    /// Checks the terms that the quotient of `a` by `b` is sure to have below the exponent `shift`.
    ///
    /// The lowest term of each multiple of `b` can only cancel against a term of `a`. Until it meets
    /// one, the quotient has no gap wider than `b`.
    fn check_descent(&self, a: &Value<R>, b: &Value<R>, shift: u64) -> Result<()> {
        let [(low, trailing), .., (degree, _)] = &b.0[..] else {
            return Ok(());
        };
        if check_regular(self.base(), trailing).is_err() {
            return Ok(());
        }
        let lowest = shift + low;
        let below = &a.0[..a.0.partition_point(|(e, _)| *e <= lowest)];
        let floor = below.last().map_or(0, |(e, _)| *e).max(*degree);
        let terms = lowest.saturating_sub(floor) / (degree - low);
        limits::check_len::<(u64, R::Value)>(terms as usize)
    }

    pub(super) fn divide(&self, a: &Value<R>, b: &Value<R>) -> Result<(Value<R>, Value<R>)> {
        self.check_divisor(b)?;
        let inverse = invert_lead(self.base(), &self.lead(b))?;
        self.long_division(a, b, Side::Right, |_, c| self.base().try_mul(c, &inverse))
    }

    /// Bridges wide gaps by modular powers, where a quotient could have a term for each exponent.
    pub(super) fn remainder(&self, a: &Value<R>, b: &Value<R>) -> Result<Value<R>> {
        let dense_enough =
            (64 * a.0.len() as u64).saturating_mul(b.degree().unwrap_or(u64::MAX).max(1));
        if a.degree() <= Some(dense_enough) || !self.is_commutative() {
            return Ok(self.divide(a, b)?.1);
        }
        let (x, mut sum) = (self.generator().into_value(), self.zero_value());
        for (e, c) in &a.0 {
            let power = euclid::powmod(self, &x, &(*e).into(), b)?;
            self.add_assign(&mut sum, &self.try_mul(&self.embed(c.clone()), &power)?);
        }
        Ok(sum)
    }

    pub(super) fn divide_exactly(
        &self,
        a: &Value<R>,
        b: &Value<R>,
        side: Side,
    ) -> Result<Value<R>> {
        self.check_divisor(b)?;
        let (base, lead) = (self.base(), self.lead(b));
        let (Some((a_low, _)), Some((b_low, trailing))) = (a.0.first(), b.0.first()) else {
            return Ok(self.zero_value());
        };
        // The lowest terms multiply to the lowest term, which ends a hopeless division early.
        let is_regular = self.is_exact() && check_regular(base, trailing).is_ok();
        let lowest = if is_regular {
            a_low.saturating_sub(*b_low)
        } else {
            0
        };
        let outcome = self.long_division(a, b, side, |shift, c| {
            if shift < lowest {
                return Err(Error::NotDivisible);
            }
            side.divexact(base, c, &lead)
        });
        match outcome {
            Ok((q, r)) if self.approx_eq(&r, &self.zero_value()) => Ok(q),
            Err(error) if error != Error::NotDivisible => Err(error),
            _ if b.0.len() == 1 || check_regular(base, &lead).is_ok() => Err(Error::NotDivisible),
            _ => self.via_dense(|dense| {
                dense.divide_exactly(&self.densify(a)?, &self.densify(b)?, side)
            }),
        }
    }
}
