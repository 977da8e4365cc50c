//! The laws of polynomials, beyond those of their ring.

use super::trial::{ALWAYS, Duty, Outcome, Round, Trial, ensure, ensure_same as same};
use crate::construction::poly::{Poly, PolyRing};
use crate::ring::{Extension, Parent, Ring, Structure};

pub(super) fn check<R: Ring>(trial: &mut Trial, ring: &PolyRing<R>) {
    trial.law(
        "polynomials are rebuilt from their parts",
        ALWAYS,
        &|round| construction(&round.element(ring)),
    );
    trial.law("the shape of a polynomial", ALWAYS, &|round| {
        shape(&round.element(ring))
    });
    trial.law("shifts and reversal", ALWAYS, &|round| {
        shifts(&round.element(ring))
    });
    trial.law("the product of polynomials", ALWAYS, &|round| {
        product(round, ring)
    });
    trial.law("the derivative obeys the product rule", ALWAYS, &|round| {
        let (a, b) = (round.element(ring), round.element(ring));
        same(&ring.generator().derivative(), &ring.one(), "x' = 1")?;
        let sum = a
            .derivative()
            .try_mul(&b)?
            .try_add(&a.try_mul(&b.derivative())?)?;
        same(&a.try_mul(&b)?.derivative(), &sum, "(ab)' = a'b + ab'")
    });
    trial.law("division by a monic polynomial", ALWAYS, &|round| {
        let (a, mut b) = (round.element(ring), round.element(ring).truncate(2));
        b.set_coefficient(2, &ring.base_ring().one())?;
        let (q, r) = a.divrem(&b)?;
        same(
            &q.try_mul(&b)?.try_add(&r)?,
            &a,
            "a = qm + r for m = x^2 + (b mod x^2)",
        )?;
        ensure(r.degree() < Some(2), "the remainder has a lower degree")
    });
    if !ring.is_commutative() {
        return;
    }
    trial.law("evaluation is a homomorphism", ALWAYS, &|round| {
        evaluation(round, ring)
    });
    trial.law("pseudo-division", ALWAYS, &|round| {
        let (a, b) = (round.element(ring), round.element(ring));
        let Some(degree) = b.degree() else {
            return Ok(());
        };
        let (q, r) = a.pseudo_divrem(&b)?;
        let steps = a.degree().map_or(0, |top| (top + 1).saturating_sub(degree));
        let scale = ring.try_elem(&b.leading_coefficient().try_pow(steps)?)?;
        same(
            &q.try_mul(&b)?.try_add(&r)?,
            &a.try_mul(&scale)?,
            "lead(b)^k a = qb + r",
        )?;
        ensure(r.degree() < b.degree(), "the remainder has a lower degree")
    });
    trial.law(
        "the resultant with a linear factor is a value",
        ALWAYS,
        &|round| {
            let (a, b) = (round.element(ring), round.element(ring.base_ring()));
            let linear = ring.generator().try_sub(&ring.try_elem(&b)?)?;
            same(
                &linear.resultant(&a)?,
                &a.evaluate(&b)?,
                "res(x - b, a) = a(b)",
            )
        },
    );
    if ring.is_exact() {
        trial.law(
            "content and primitive part",
            Duty::From(Structure::GcdDomain),
            &|round| {
                let a = round.element(ring);
                let (content, primitive) = (a.content()?, a.primitive_part()?);
                same(
                    &primitive.try_mul(&ring.try_elem(&content)?)?,
                    &a,
                    "they multiply back",
                )?;
                ensure(
                    a.is_zero() || primitive.content()?.is_one(),
                    "the primitive part has the content 1",
                )
            },
        );
    }
}

fn construction<R: Ring>(a: &Poly<R>) -> Outcome {
    let (ring, coefficients) = (a.parent(), a.coefficients());
    let (x, integers) = (
        ring.generator(),
        [0, 1, 2].map(|n| ring.base_ring().elem(n)),
    );
    same(
        &ring.from_coefficients(&coefficients[..])?,
        a,
        "the coefficients give a",
    )?;
    let (mut sum, mut assigned) = (ring.zero(), ring.zero());
    for (i, c) in coefficients.iter().enumerate() {
        sum = sum.try_add(&ring.monomial(c, i)?)?;
        assigned.set_coefficient(i, c)?;
    }
    same(&sum, a, "the terms add up to a")?;
    same(&assigned, a, "setting each coefficient gives a")?;
    ensure(
        ring.from_coefficients(&integers[..0])?.degree().is_none(),
        "no coefficients give 0",
    )?;
    let square = x.try_mul(&x)?;
    same(
        &ring.from_coefficients(&integers[..])?,
        &x.try_add(&square)?.try_add(&square)?,
        "[0, 1, 2] is x + 2x^2",
    )?;
    if ring.is_exact() {
        ensure(x.is_generator() && x.is_monic(), "x is a monic generator")?;
        ensure(
            square.is_generator() == ring.is_zero_ring(),
            "x^2 is no generator",
        )?;
    }
    Ok(())
}

fn shape<R: Ring>(a: &Poly<R>) -> Outcome {
    let (ring, lead) = (a.parent(), a.leading_coefficient());
    ensure(
        a.degree().is_none() == ring.is_exact_zero(a.value()),
        "only 0 has no degree",
    )?;
    let top = ring.monomial(&lead, a.degree().unwrap_or(0))?;
    same(
        &top.try_add(&a.tail())?,
        a,
        "a is its leading term plus its tail",
    )?;
    ensure(a.is_monic() == lead.is_one(), "monic means led by 1")?;
    same(
        &a.constant_coefficient(),
        &a.evaluate(&ring.base_ring().zero())?,
        "a(0) is the constant",
    )?;
    let reversed = a.reverse(a.coefficients().len())?;
    same(
        &a.trailing_coefficient(),
        &reversed.leading_coefficient(),
        "the trailing coefficient leads the reverse",
    )
}

fn shifts<R: Ring>(a: &Poly<R>) -> Outcome {
    let (ring, x) = (a.parent(), a.parent().generator());
    same(
        &a.shift_left(2)?,
        &a.try_mul(&x)?.try_mul(&x)?,
        "shifting left multiplies by x^2",
    )?;
    let parts = a.shift_right(2).shift_left(2)?.try_add(&a.truncate(2))?;
    same(&parts, a, "shifting right drops the lowest terms")?;
    let reversed = [2, 1, 0].map(|i| a.coefficient(i));
    same(
        &a.reverse(3)?,
        &ring.from_coefficients(&reversed[..])?,
        "reversal at the length 3",
    )
}

fn product<R: Ring>(round: &mut Round, ring: &PolyRing<R>) -> Outcome {
    let (a, b) = (round.element(ring), round.element(ring));
    let (product, bound) = (
        a.try_mul(&b)?,
        a.degree().zip(b.degree()).map(|(m, n)| m + n),
    );
    for k in 0..=bound.unwrap_or(0) {
        let mut sum = ring.base_ring().zero();
        for i in 0..=k {
            sum = sum.try_add(&a.coefficient(i).try_mul(&b.coefficient(k - i))?)?;
        }
        same(
            &product.coefficient(k),
            &sum,
            "a coefficient of ab is the convolution",
        )?;
    }
    same(
        &a.mullow(&b, 2)?,
        &product.truncate(2),
        "mullow truncates the product",
    )?;
    ensure(product.degree() <= bound, "deg ab <= deg a + deg b")?;
    ensure(
        !ring.is_domain() || product.degree() == bound,
        "deg ab = deg a + deg b",
    )
}

fn evaluation<R: Ring>(round: &mut Round, ring: &PolyRing<R>) -> Outcome {
    let (a, b, c) = (
        round.element(ring),
        round.element(ring),
        round.element(ring.base_ring()),
    );
    let (left, right) = (a.evaluate(&c)?, b.evaluate(&c)?);
    same(&ring.generator().evaluate(&c)?, &c, "x(c) = c")?;
    same(
        &a.try_add(&b)?.evaluate(&c)?,
        &left.try_add(&right)?,
        "(a + b)(c) = a(c) + b(c)",
    )?;
    same(
        &a.try_mul(&b)?.evaluate(&c)?,
        &left.try_mul(&right)?,
        "(ab)(c) = a(c)b(c)",
    )?;
    same(
        &a.compose(&b)?.evaluate(&c)?,
        &a.evaluate(&right)?,
        "(a o b)(c) = a(b(c))",
    )
}
