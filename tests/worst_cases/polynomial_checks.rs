//! What is asked of polynomials over every ring. The oracle builds each input from its answer.

use flintwork::prelude::*;

use crate::family::{Family, Outcome, ensure};
use crate::model::{Level, Model, Side};
use crate::pattern::{Operands, Pattern};
use crate::schoolbook::{Terms, compare, negative, product, sum};

struct Polynomials<'a, M: Model> {
    model: &'a M,
    ring: PolyRing<M::Ring>,
}

impl<'a, M: Model> Polynomials<'a, M> {
    fn over(model: &'a M) -> Self {
        let ring = PolyRing::new(model.ring(), "x").unwrap();
        assert!(ring.is_native());
        Self { model, ring }
    }

    fn elem(&self, terms: &[M::Value]) -> Poly<M::Ring> {
        let coefficients = terms.iter().map(|term| self.model.elem(term));
        self.ring.from_coefficients(coefficients).unwrap()
    }

    fn compare(&self, expected: &[M::Value], actual: &Poly<M::Ring>, what: &str) -> Outcome {
        compare(self.model, expected, &actual.coefficients(), what)
    }
}

/// Products and squares, whole and truncated, for each pair of patterns.
pub(crate) fn products<M: Model>(
    family: &mut Family,
    model: &M,
    lengths: [usize; 2],
    pairs: &[[Pattern; 2]],
) {
    let polys = Polynomials::over(model);
    for &pair in pairs {
        let operands = Operands(pair, lengths);
        family.case(format_args!("{model:?}, {operands:?}"), |random| {
            let [a, b] = operands.terms(model, random);
            let (f, g) = (polys.elem(&a), polys.elem(&b));
            // FLINT squares if both operands are at one address.
            for (terms, other, what) in [(&b, &g, "product"), (&a, &f, "square")] {
                let whole = &f * other;
                polys.compare(&product(model, &a, terms), &whole, what)?;
                let len = a.len() + terms.len() - 1;
                for n in [a.len().min(terms.len()), len / 2 + 2, len - 1] {
                    let is_right = f.mullow(other, n)? == whole.truncate(n);
                    ensure(is_right, &format!("{what} to {n} terms"))?;
                }
            }
            Ok(())
        });
    }
}

/// Division of polynomials and of series. The lengths are those of the quotient and the divisor.
pub(crate) fn divisions<M: Model>(
    family: &mut Family,
    model: &M,
    lengths: [usize; 2],
    pairs: &[[Pattern; 2]],
) {
    let polys = Polynomials::over(model);
    for &pair in pairs {
        let operands = Operands(pair, lengths);
        family.case(format_args!("{model:?}, {operands:?}"), |random| {
            let [q, mut b] = operands.terms(model, random);
            let (quotient, degree) = (polys.elem(&q), b.len() - 1);
            if model.ring().is_domain() && !model.is_zero(&b[degree]) {
                let exact = polys
                    .elem(&product(model, &q, &b))
                    .divexact(polys.elem(&b))?;
                polys.compare(&q, &exact, "exact quotient")?;
            }

            // Both ends become units. Modulo n, this one is also the top value.
            b[0] = model.neg(&model.one());
            b[degree] = b[0].clone();
            let r = pair[0].terms(model, Side::Left, degree, random);
            let multiple = product(model, &q, &b);
            let (dividend, divisor) = (polys.elem(&sum(model, &multiple, &r)), polys.elem(&b));
            let (whole, rest) = dividend.divrem(&divisor)?;
            polys.compare(&q, &whole, "quotient")?;
            polys.compare(&r, &rest, "remainder")?;
            ensure(dividend.modulo(&divisor)? == rest, "remainder alone")?;
            let divides = dividend.divides(&divisor)?.is_some();
            ensure(
                divides == r.iter().all(|term| model.is_zero(term)),
                "divisibility",
            )?;

            let series = SeriesRing::from_polynomial_ring(&polys.ring, q.len())?;
            let numerator = series.from_polynomial(&polys.elem(&multiple))?;
            let denominator = series.from_polynomial(&divisor)?;
            for (ratio, what) in [
                (numerator.divexact(&denominator)?, "quotient of series"),
                (numerator * denominator.inv()?, "inverse of a series"),
            ] {
                ensure(ratio.lift()?.truncate(q.len()) == quotient, what)?;
            }
            Ok(())
        });
    }
}

/// Gcds, and over a field their cofactors. The lengths are those of the gcd and of each quotient in
/// Euclid's algorithm, which takes `2*rounds` steps.
pub(crate) fn gcds<M: Model>(
    family: &mut Family,
    model: &M,
    lengths: [usize; 2],
    rounds: usize,
    pairs: &[[Pattern; 2]],
) {
    let polys = Polynomials::over(model);
    let is_field = model.ring().is_field();
    for &pair in pairs {
        let operands = Operands(pair, lengths);
        let parameters = format_args!("{model:?}, {operands:?}, {rounds} rounds");
        family.case(parameters, |random| {
            let [mut gcd, mut quotient] = operands.terms(model, random);
            *quotient.last_mut().unwrap() = model.neg(&model.one());
            *gcd.last_mut().unwrap() = if is_field {
                model.one()
            } else {
                model.value(Level::Top, Side::Left)
            };
            let [u, minus_t] = continuants(model, &quotient, rounds, [vec![model.one()], vec![]]);
            let [v, s] = continuants(model, &quotient, rounds, [vec![], vec![model.one()]]);
            let [f, g] = [u, v].map(|cofactor| polys.elem(&product(model, &gcd, &cofactor)));
            polys.compare(&gcd, &f.try_gcd(&g)?, "gcd")?;
            if is_field {
                let extended = f.try_xgcd(&g)?;
                polys.compare(&gcd, &extended.0, "extended gcd")?;
                polys.compare(&s, &extended.1, "first cofactor")?;
                polys.compare(&negative(model, &minus_t), &extended.2, "second cofactor")?;
            }
            Ok(())
        });
    }
}

/// Euclid's algorithm backwards, on one row of a matrix. An even number of steps keeps the
/// determinant, so the rows `[u, -t]` and `[v, s]` that come from the identity have
/// `s*u + t*v = 1`.
fn continuants<M: Model>(
    model: &M,
    quotient: &[M::Value],
    rounds: usize,
    row: [Terms<M>; 2],
) -> [Terms<M>; 2] {
    (0..2 * rounds).fold(row, |[last, previous], _| {
        [
            sum(model, &product(model, quotient, &last), &previous),
            last,
        ]
    })
}

/// Lengths for [`gcds`] with which the shorter operand has `len` terms, for `len > 2*rounds`.
pub(crate) fn gcd_lengths(len: usize, rounds: usize) -> [usize; 2] {
    let steps = 2 * rounds - 1;
    let degree = (2 * len / 3 / steps).max(1);
    [len - steps * degree, degree + 1]
}
