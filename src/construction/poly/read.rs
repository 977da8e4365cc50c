//! Reading a sum of terms in time that is linear in its length.

use std::collections::BTreeMap;
use std::slice;

use crate::error::Result;
use crate::expr::{Factor, Syntax, SyntaxKind};
use crate::ring::{Extension, Reader, Ring};

/// Coefficients with their exponents, which rise.
pub(super) type Terms<R> = Vec<(u64, <R as Ring>::Value)>;

/// [`Ring::read`] for a polynomial ring whose values `build` makes from terms.
///
/// All that multiplies one power of the variable goes to the base ring as one sum, so that the
/// rings below read in linear time too.
pub(super) fn read<P: Extension>(
    ring: &P,
    variable: &str,
    node: &Syntax,
    reader: &Reader<'_>,
    build: impl FnOnce(Terms<P::Base>) -> Result<P::Value>,
) -> Result<Option<P::Value>> {
    let base = ring.base_ring();
    if !node.mentions(variable) {
        return Ok(Some(ring.embed(reader.read(base, node)?)));
    }
    let Some(Grouped {
        coefficients,
        others,
    }) = group(node, variable)
    else {
        return Ok(None);
    };
    let mut terms = Vec::with_capacity(coefficients.len());
    for (exponent, coefficient) in &coefficients {
        let c = reader.read(base, coefficient)?;
        if !base.is_exact_zero(&c) {
            terms.push((*exponent, c));
        }
    }
    let mut sum = build(terms)?;
    for summand in others {
        ring.add_assign(&mut sum, &reader.read(ring, summand)?);
    }
    Ok(Some(sum))
}

/// The summands of an expression, by the power of a variable.
struct Grouped<'a> {
    /// With rising exponents.
    coefficients: Vec<(u64, Syntax)>,
    /// Those that are no multiple of a power.
    others: Vec<&'a Syntax>,
}

/// `None` for a lone summand that is no multiple of a power.
fn group<'a>(node: &'a Syntax, variable: &str) -> Option<Grouped<'a>> {
    let summands = match &node.kind {
        SyntaxKind::Sum(summands) => summands,
        _ => slice::from_ref(node),
    };
    let (mut groups, mut others) = (BTreeMap::<u64, Vec<Syntax>>::new(), Vec::new());
    for summand in summands {
        match split_term(summand, variable) {
            Some((exponent, coefficient)) => groups.entry(exponent).or_default().push(coefficient),
            None if summands.len() == 1 => return None,
            None => others.push(summand),
        }
    }
    let sum = |(exponent, mut group): (u64, Vec<Syntax>)| match group.len() {
        1 => (exponent, group.swap_remove(0)),
        _ => (exponent, like(node, SyntaxKind::Sum(group))),
    };
    let coefficients = groups.into_iter().map(sum).collect();
    Some(Grouped {
        coefficients,
        others,
    })
}

/// The exponent of `variable` in a term, and the term with 1 for each power of the variable.
fn split_term(node: &Syntax, variable: &str) -> Option<(u64, Syntax)> {
    let one = || like(node, SyntaxKind::Integer("1".to_owned()));
    match &node.kind {
        _ if !node.mentions(variable) => Some((0, node.clone())),
        SyntaxKind::Name(_) => Some((1, one())),
        SyntaxKind::Power(base, exponent) => match (&base.kind, &exponent.kind) {
            (SyntaxKind::Name(_), SyntaxKind::Integer(digits)) => {
                Some((digits.parse().ok()?, one()))
            }
            _ => None,
        },
        SyntaxKind::Neg(inner) => {
            let (exponent, inner) = split_term(inner, variable)?;
            Some((exponent, like(node, SyntaxKind::Neg(Box::new(inner)))))
        }
        SyntaxKind::Product(factors) => {
            let (mut total, mut rest) = (0u64, Vec::with_capacity(factors.len()));
            for &Factor {
                divides,
                ref syntax,
            } in factors
            {
                let (exponent, syntax) = split_term(syntax, variable)?;
                if divides && exponent != 0 {
                    return None;
                }
                total = total.checked_add(exponent)?;
                rest.push(Factor { divides, syntax });
            }
            // A factor 1 would hide the shape of the term from the ring below.
            let is_one =
                |factor: &Factor| matches!(&factor.syntax.kind, SyntaxKind::Integer(n) if n == "1");
            if rest.len() == 2 && is_one(&rest[1]) {
                return Some((total, rest.swap_remove(0).syntax));
            }
            Some((total, like(node, SyntaxKind::Product(rest))))
        }
        _ => None,
    }
}

/// New syntax at the place of `node`.
fn like(node: &Syntax, kind: SyntaxKind) -> Syntax {
    let span = node.span.clone();
    Syntax { kind, span }
}
