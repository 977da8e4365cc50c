//! Printing digit by digit, and reading the error term.

use super::{Inexact, PadicField, PadicValue};
use crate::error::{Error, Result};
use crate::expr::{Expr, Syntax, SyntaxKind};
use crate::ffi::fmpz::{Fmpz, Rounding};
use crate::ring::{Integer, Reader};

impl PadicField {
    pub(super) fn expansion(&self, a: &Inexact) -> Expr {
        let mut terms = Vec::new();
        self.push_terms(&a.unit, a.digits, &a.valuation, &mut terms);
        terms.push(Expr::call("O", vec![self.power_expr(&a.precision())]));
        Expr::Sum(terms)
    }

    /// Splits the digits in halves, since taking off one at a time is quadratic.
    fn push_terms(&self, n: &Fmpz, digits: u64, exponent: &Integer, terms: &mut Vec<Expr>) {
        if n.is_zero() {
            return;
        }
        if digits > 1 {
            let half = digits / 2;
            let split = n.divrem(&self.context().power(half), Rounding::Floor);
            let (high, low) = split.expect("a prime power is not zero");
            self.push_terms(&low, half, exponent, terms);
            self.push_terms(&high, digits - half, &(exponent + half), terms);
        } else if exponent.is_zero() {
            terms.push(Expr::integer(n));
        } else {
            let power = self.power_expr(exponent);
            terms.push(Expr::Product(vec![Expr::integer(n), power]));
        }
    }

    fn power_expr(&self, exponent: &Integer) -> Expr {
        if exponent.is_one() {
            self.prime().expr()
        } else {
            Expr::power(self.prime().expr(), exponent.expr())
        }
    }

    /// Reads `O(p^k)`, also with the power written out, as in `O(25)`.
    pub(super) fn read_big_o(
        &self,
        node: &Syntax,
        reader: &Reader<'_>,
    ) -> Result<Option<PadicValue>> {
        let SyntaxKind::Call(head, arguments) = &node.kind else {
            return Ok(None);
        };
        if !matches!(&head.kind, SyntaxKind::Name(name) if name == "O") {
            return Ok(None);
        }
        let expected = || Error::Syntax(format!("expected O({}^k)", self.prime()));
        let [argument] = &arguments[..] else {
            return Err(expected());
        };
        let (base, exponent) = match &argument.kind {
            SyntaxKind::Power(base, exponent) => (&**base, reader.integer(exponent)?),
            _ => (argument, Integer::ONE),
        };
        match self.context().split(reader.integer(base)?.value()) {
            Some((valuation, unit)) if unit.is_one() => {
                Ok(Some(PadicValue::big_o(exponent * valuation)))
            }
            _ => Err(expected()),
        }
    }
}
