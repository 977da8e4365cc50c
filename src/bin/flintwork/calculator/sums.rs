//! Sums, in time that is about linear in their text.
//!
//! A dense `x^k` has `k` coefficients, so adding up a long polynomial term by term is quadratic.
//! The terms `c*x^k` of a long sum are therefore put straight into their places.

use flintwork::dynamic::{Kind, Operation, common_parent};
use flintwork::expr::{Syntax, SyntaxKind};
use flintwork::prelude::*;

use super::construct::scalar;
use super::fault::Result;
use super::scope::Scope;
use super::value::Value;

/// A sum of up to this many terms is added from left to right.
const SHORT: usize = 32;

/// A name whose value is the variable of a dense polynomial ring, or its image in a ring above.
struct Variable<'a> {
    name: &'a str,
    value: AnyElem,
    ring: AnyParent,
    /// The 1 of the coefficients.
    one: AnyElem,
}

impl Scope<'_> {
    pub(super) fn sum(&self, terms: &[Syntax]) -> Result<AnyElem> {
        if terms.len() > SHORT
            && let Some(variable) = terms.iter().find_map(|term| self.variable_of(term))
            && let Some(sum) = self.polynomial(terms, &variable)?
        {
            return Ok(sum);
        }
        self.add_up(&terms.iter().collect::<Vec<_>>())
    }

    /// Halving keeps the partial sums of series and sparse polynomials short.
    fn add_up(&self, terms: &[&Syntax]) -> Result<AnyElem> {
        if let [term] = terms {
            return self.elem(term);
        }
        let cut = if terms.len() > SHORT {
            terms.len() / 2
        } else {
            terms.len() - 1
        };
        let (left, right) = (self.add_up(&terms[..cut])?, self.add_up(&terms[cut..])?);
        (self.operate(&left, Operation::Add, &right)).map_err(|fault| fault.at(&terms[cut].span))
    }

    /// The last variable that `term` has a power of.
    fn variable_of<'a>(&self, term: &'a Syntax) -> Option<Variable<'a>> {
        match &term.kind {
            SyntaxKind::Neg(inner) => return self.variable_of(inner),
            SyntaxKind::Product(factors) => {
                return factors
                    .iter()
                    .rev()
                    .find_map(|factor| self.variable_of(&factor.syntax));
            }
            _ => {}
        }
        let (name, _) = power_of_name(term)?;
        let Ok(Some(Value::Elem(value))) = self.lookup(name) else {
            return None;
        };
        let ring = value
            .parent()
            .tower()
            .find(|level| level.kind().variable().is_some())?
            .clone();
        let Kind::Polynomials(typed) = ring.kind() else {
            return None;
        };
        let generator = value
            .parent()
            .coerce(AnyElem::new(typed.generator()).ok()?)
            .ok()?;
        let one = AnyElem::new(typed.base_ring().one()).ok()?;
        (value.is_identical(&generator)).then_some(Variable {
            name,
            value,
            ring,
            one,
        })
    }

    /// `None` if the coefficients lead out of the polynomials in `variable`.
    fn polynomial(&self, terms: &[Syntax], variable: &Variable<'_>) -> Result<Option<AnyElem>> {
        let (mut monomials, mut others) = (Vec::new(), Vec::new());
        let mut parent = variable.ring.clone();
        for term in terms {
            match self.monomial(term, variable)? {
                Some((exponent, c)) => {
                    let Ok(common) = common_parent(&parent, c.parent()) else {
                        return Ok(None);
                    };
                    parent = common;
                    monomials.push((exponent, c));
                }
                None => others.push(term),
            }
        }
        let Kind::Polynomials(ring) = parent.kind() else {
            return Ok(None);
        };
        let (base, own) = (ring.base_ring(), variable.ring.kind().variable());
        if parent.kind().variable() != own {
            return Ok(None);
        }
        let mut placed = Vec::new();
        for (exponent, c) in monomials {
            let Ok(c) = scalar(base, &c) else {
                return Ok(None);
            };
            placed.push((exponent, c));
        }
        let sparse = SparsePolyRing::new(base, ring.variable())?.from_terms(placed)?;
        // A residue ring may hold a power that is too large for its polynomials.
        let Ok(dense) = sparse.to_dense(ring) else {
            return Ok(None);
        };
        let rest = match others[..] {
            [] => variable.value.parent().coerce(0)?,
            _ => self.add_up(&others)?,
        };
        let Ok((dense, _)) = AnyElem::new(dense)?.unify(&variable.value) else {
            return Ok(None);
        };
        self.operate(&dense, Operation::Add, &rest).map(Some)
    }

    /// `(k, c)` if `term` is written as `c*x^k`, in any order and with any signs.
    fn monomial(&self, term: &Syntax, x: &Variable<'_>) -> Result<Option<(u64, AnyElem)>> {
        let exponent = |node| {
            power_of_name(node)
                .filter(|(name, _)| *name == x.name)
                .map(|(_, k)| k)
        };
        match &term.kind {
            SyntaxKind::Neg(inner) => match self.monomial(inner, x)? {
                Some((k, c)) => Ok(Some((k, c.try_neg()?))),
                None => Ok(None),
            },
            SyntaxKind::Product(factors) => {
                let mut holders =
                    (0..factors.len()).filter(|&i| factors[i].syntax.mentions(x.name));
                let (Some(place), None) = (holders.next(), holders.next()) else {
                    return Ok(None);
                };
                let factor = &factors[place];
                let Some((k, sign)) = self
                    .monomial(&factor.syntax, x)?
                    .filter(|_| !factor.divides)
                else {
                    return Ok(None);
                };
                let operand = |i, node: &Syntax| {
                    if i == place {
                        Ok(sign.clone())
                    } else {
                        self.elem(node)
                    }
                };
                // An error is left to the plain evaluation, whose parents may be larger.
                Ok(self.product(factors, operand).ok().map(|c| (k, c)))
            }
            _ => Ok(exponent(term).map(|k| (k, x.one.clone()))),
        }
    }
}

/// Reads `x` and `x^k`.
fn power_of_name(node: &Syntax) -> Option<(&str, u64)> {
    match &node.kind {
        SyntaxKind::Name(name) => Some((name, 1)),
        SyntaxKind::Power(base, exponent) => match (&base.kind, &exponent.kind) {
            (SyntaxKind::Name(name), SyntaxKind::Integer(k)) => Some((name, k.parse().ok()?)),
            _ => None,
        },
        _ => None,
    }
}
