//! The laws of division, from units to Euclid's algorithm.

use super::arithmetic::Laws;
use super::lab::{Op, Question, Term, same};
use super::trial::{ALWAYS, Duty, Outcome, ensure, ensure_error};
use crate::error::{Error, Result, optional};
use crate::ring::Structure;

const IN_DOMAINS: Duty = Duty::From(Structure::Domain);

impl Laws<'_> {
    pub(super) fn division(&mut self) {
        self.check("division by zero is an error", ALWAYS, |a, _, _| {
            if a.integer(1).may_be_zero() {
                return Ok(());
            }
            let (zero, is_right) = (a.integer(0), |error: &Error| {
                *error == Error::DivisionByZero
            });
            ensure_error(a.op(Op::DivExact, &[zero]), is_right, "a/0 fails")?;
            ensure_error(zero.op(Op::Inv, &[]), is_right, "1/0 fails")
        });
        self.check("a product divides by its factor", IN_DOMAINS, |a, b, _| {
            if b.may_be_zero() {
                return Ok(());
            }
            same((a * b).op(Op::DivExact, &[b])? * b, a * b, "(ab/b)b = ab")?;
            same(
                (a * b).op(Op::DivExactUnchecked, &[b])? * b,
                a * b,
                "unchecked, (ab/b)b = ab",
            )?;
            same(
                b * (b * a).op(Op::DivExactLeft, &[b])?,
                b * a,
                "b(b\\ba) = ba",
            )
        });
        self.check(
            "a quotient multiplies back",
            IN_DOMAINS,
            |a, b, _| match optional(a.op(Op::DivExact, &[b]))? {
                Some(q) => same(q * b, a, "(a/b)b = a"),
                None => Ok(()),
            },
        );
        self.check("units have inverses", IN_DOMAINS, units);
        self.check("zero divisors", IN_DOMAINS, zero_divisors);
        self.check("the annihilator", IN_DOMAINS, |a, _, _| {
            let witness = a.op(Op::Annihilator, &[])?;
            same(a * witness, a.integer(0), "it kills a")?;
            ensure(
                witness.may_be_zero() != a.is(Question::ZeroDivisor)?,
                "it is 0 unless a is a zero divisor",
            )
        });
        self.check("nilpotent elements", IN_DOMAINS, nilpotents);
        self.check("square roots", Duty::Optional, square_roots);
        self.check("exp and log", Duty::Optional, |a, _, _| {
            let (zero, one) = (a.integer(0), a.integer(1));
            same(zero.op(Op::Exp, &[])?, one, "exp(0) = 1")?;
            same(one.op(Op::Log, &[])?, zero, "log(1) = 0")
        });
        if self.trial.is_exact {
            self.check("the canonical unit is a unit", IN_DOMAINS, |a, _, _| {
                ensure(
                    a.op(Op::CanonicalUnit, &[])?.is(Question::Unit)?,
                    "it is a unit",
                )?;
                let unit = normalized(a)?.op(Op::CanonicalUnit, &[])?;
                same(unit, a.integer(1), "the canonical associate has the unit 1")
            });
        }
        if self.trial.structure >= Structure::Domain {
            self.check("a domain has no zero divisors", ALWAYS, domain);
        }
        if self.trial.structure == Structure::Field {
            self.check("a field inverts all but zero", ALWAYS, |a, _, _| {
                ensure(a.may_be_zero() || a.is(Question::Unit)?, "a is a unit")?;
                ensure(!a.integer(0).is(Question::Unit)?, "0 is no unit")
            });
        }
    }

    pub(super) fn remainders(&mut self) {
        self.check("division with remainder", ALWAYS, |a, m, _| {
            if m.may_be_zero() {
                let is_right = |error: &Error| *error == Error::DivisionByZero;
                return ensure_error(a.op(Op::DivRem, &[m]), is_right, "divrem by 0 fails");
            }
            let parts = a.results(Op::DivRem, &[a, m])?;
            let (q, r) = (parts[0], parts[1]);
            same(q * m + r, a, "a = qb + r")?;
            same(a.op(Op::Div, &[m])?, q, "div is the quotient")?;
            same(a.op(Op::Modulo, &[m])?, r, "modulo is the remainder")?;
            ensure(r.relates(Question::Smaller, m)?, "the remainder is smaller")
        });
        self.check(
            "a remainder depends only on the class",
            ALWAYS,
            |a, m, c| {
                let m = nonzero(m);
                let (left, right) = ((a + c * m).op(Op::Modulo, &[m])?, a.op(Op::Modulo, &[m])?);
                same(left, right, "a + cb and a have one remainder")
            },
        );
    }

    pub(super) fn gcds(&mut self) {
        self.check("associates have one canonical form", ALWAYS, |a, b, _| {
            for unit in [a.integer(-1), b.op(Op::CanonicalUnit, &[])?] {
                same(
                    unit.op(Op::CanonicalUnit, &[])?,
                    unit,
                    "a unit is its canonical unit",
                )?;
                same(
                    normalized(unit * a)?,
                    normalized(a)?,
                    "ua and a normalise alike",
                )?;
            }
            Ok(())
        });
        self.check(
            "the gcd is the greatest common divisor",
            ALWAYS,
            |a, b, c| {
                let (g, zero) = (gcd(a, b)?, a.integer(0));
                same(gcd(zero, zero)?, zero, "gcd(0, 0) = 0")?;
                same(gcd(a, zero)?, normalized(a)?, "gcd(a, 0) ~ a")?;
                same(g, normalized(g)?, "the gcd is canonical")?;
                same(g, gcd(b, a)?, "gcd(a, b) = gcd(b, a)")?;
                ensure(divides(g, a)? && divides(g, b)?, "the gcd divides a and b")?;
                same(
                    gcd(a * c, b * c)?,
                    normalized(g * c)?,
                    "gcd(ac, bc) ~ gcd(a, b)c",
                )
            },
        );
        self.check("gcd and lcm", ALWAYS, |a, b, c| {
            let product = gcd(a, b)? * a.op(Op::Lcm, &[b])?;
            same(
                normalized(product)?,
                normalized(a * b)?,
                "gcd(a, b) lcm(a, b) ~ ab",
            )?;
            [Op::Gcd, Op::Lcm].into_iter().try_for_each(|op| {
                let (left, right) = (a.op(op, &[b])?.op(op, &[c])?, a.op(op, &[b.op(op, &[c])?])?);
                same(left, right, &format!("{op:?} is associative"))
            })
        });
        self.check("removing a factor", ALWAYS, removal);
        self.check("factors multiply back", Duty::Optional, factors);
    }

    pub(super) fn euclid(&mut self) {
        self.check("the extended gcd", ALWAYS, |a, b, c| {
            [(a, b), (a * c, b * c)].into_iter().try_for_each(|(a, b)| {
                let parts = a.results(Op::Xgcd, &[a, b])?;
                same(parts[0], gcd(a, b)?, "xgcd gives the gcd")?;
                same(parts[1] * a + parts[2] * b, parts[0], "sa + tb is the gcd")
            })
        });
        self.check("modular powers and inverses", ALWAYS, modular_powers);
    }
}

fn nonzero(a: Term<'_>) -> Term<'_> {
    if a.may_be_zero() { a.integer(1) } else { a }
}

fn normalized(a: Term<'_>) -> Result<Term<'_>> {
    a.op(Op::DivExact, &[a.op(Op::CanonicalUnit, &[])?])
}

fn gcd<'a>(a: Term<'a>, b: Term<'a>) -> Result<Term<'a>> {
    a.op(Op::Gcd, &[b])
}

fn divides<'a>(divisor: Term<'a>, a: Term<'a>) -> Result<bool> {
    Ok(a.may_be_zero() || optional(a.op(Op::DivExact, &[divisor]))?.is_some())
}

fn units<'a>(a: Term<'a>, _: Term<'a>, _: Term<'a>) -> Outcome {
    let one = a.integer(1);
    ensure((-one).is(Question::Unit)?, "-1 is a unit")?;
    if !a.is(Question::Unit)? {
        ensure_error(
            a.op(Op::Inv, &[]),
            Error::is_no_solution,
            "a non-unit has no inverse",
        )?;
        return ensure_error(
            a.pow(-1),
            Error::is_no_solution,
            "a non-unit has no power -1",
        );
    }
    let inverse = a.op(Op::Inv, &[])?;
    same(a * inverse, one, "a a^-1 = 1")?;
    same(inverse * a, one, "a^-1 a = 1")?;
    same(a.pow(-2)?, inverse * inverse, "a^-2 = a^-1 a^-1")
}

fn zero_divisors<'a>(a: Term<'a>, b: Term<'a>, _: Term<'a>) -> Outcome {
    let is_zero_ring = a.integer(1).may_be_zero();
    ensure(
        a.integer(0).is(Question::ZeroDivisor)? != is_zero_ring,
        "0 is a zero divisor",
    )?;
    if a.is(Question::ZeroDivisor)? {
        ensure(!a.is(Question::Unit)?, "a zero divisor is no unit")?;
        ensure(
            (b * a).is(Question::ZeroDivisor)?,
            "ba is a zero divisor as a is",
        )
    } else {
        let kills = a.lab.is_exact() && (a * b).may_be_zero() && !b.may_be_zero();
        ensure(!kills, "a is a zero divisor, since ab = 0")
    }
}

fn nilpotents<'a>(a: Term<'a>, _: Term<'a>, _: Term<'a>) -> Outcome {
    let (one, square) = (a.integer(1), a * a);
    let is_nilpotent = a.is(Question::Nilpotent)?;
    ensure(
        is_nilpotent == square.is(Question::Nilpotent)?,
        "a is nilpotent as a^2 is",
    )?;
    if is_nilpotent {
        ensure((one - a).is(Question::Unit)?, "1 - a is a unit")?;
        ensure(one.may_be_zero() || !a.is(Question::Unit)?, "a is no unit")
    } else {
        ensure(
            !square.is(Question::ExactZero)?,
            "a is nilpotent, since a^2 = 0",
        )
    }
}

fn square_roots<'a>(a: Term<'a>, b: Term<'a>, _: Term<'a>) -> Outcome {
    let root = (a * a).op(Op::Sqrt, &[])?;
    same(root * root, a * a, "sqrt(a^2)^2 = a^2")?;
    match optional(b.op(Op::Sqrt, &[]))? {
        Some(root) => same(root * root, b, "sqrt(b)^2 = b"),
        None => Ok(()),
    }
}

fn domain<'a>(a: Term<'a>, b: Term<'a>, _: Term<'a>) -> Outcome {
    ensure(!a.integer(1).may_be_zero(), "1 is not 0")?;
    if b.may_be_zero() {
        return Ok(());
    }
    ensure(!b.is(Question::ZeroDivisor)?, "b is no zero divisor")?;
    ensure(
        a.may_be_zero() || !(a * b).is(Question::ExactZero)?,
        "ab is not 0",
    )?;
    same((a * b).op(Op::DivExact, &[b])?, a, "ab/b = a")
}

fn removal<'a>(a: Term<'a>, p: Term<'a>, _: Term<'a>) -> Outcome {
    if a.may_be_zero() || p.may_be_zero() || p.is(Question::Unit)? {
        let is_right = |error: &Error| matches!(error, Error::InvalidArgument(_));
        return ensure_error(a.op(Op::Remove, &[p]), is_right, "there is no valuation");
    }
    let multiple = a * p * p;
    let parts = a.results(Op::Remove, &[multiple, p])?;
    same(
        parts[0] * parts[1],
        multiple,
        "the parts of ab^2 multiply back",
    )?;
    ensure(divides(p * p, parts[1])?, "b^2 is removed")?;
    ensure(!divides(p, parts[0])?, "no b is left")
}

fn factors<'a>(a: Term<'a>, _: Term<'a>, _: Term<'a>) -> Outcome {
    let a = nonzero(a);
    let parts = a.results(Op::Factor, &[a])?;
    let (mut product, primes) = (parts[0], &parts[1..]);
    ensure(product.is(Question::Unit)?, "the unit is a unit")?;
    for &prime in primes {
        ensure(
            prime.is(Question::Irreducible)?,
            &format!("{prime} is irreducible"),
        )?;
        product = product * prime;
    }
    same(product, a, "the product of the factors is a")?;
    ensure(
        a.is(Question::Irreducible)? == (primes.len() == 1),
        "is_irreducible counts the factors",
    )?;
    for n in [0, 1] {
        ensure(
            !a.integer(n).is(Question::Irreducible)?,
            "neither 0 nor 1 is irreducible",
        )?;
    }
    Ok(())
}

fn modular_powers<'a>(a: Term<'a>, m: Term<'a>, _: Term<'a>) -> Outcome {
    let m = nonzero(m);
    let reduced = |x: Term<'a>| x.op(Op::Modulo, &[m]);
    let powmod = |k: i32| a.op(Op::PowMod(&k.into()), &[m]);
    for k in 0..=5 {
        same(
            powmod(k)?,
            reduced(a.pow(k)?)?,
            &format!("powmod is a^{k} modulo b"),
        )?;
    }
    if !gcd(a, m)?.is(Question::Unit)? {
        let is_right = |error: &Error| *error == Error::NotInvertible;
        return ensure_error(
            a.op(Op::InvMod, &[m]),
            is_right,
            "a has no inverse modulo b",
        );
    }
    let inverse = a.op(Op::InvMod, &[m])?;
    same(
        reduced(inverse * a)?,
        reduced(a.integer(1))?,
        "invmod inverts a modulo b",
    )?;
    for k in 1..=3 {
        same(
            powmod(-k)?,
            reduced(inverse.pow(k)?)?,
            &format!("powmod is a^-{k} modulo b"),
        )?;
    }
    Ok(())
}
