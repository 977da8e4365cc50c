//! Integers and rationals.

use flintwork::dynamic::Kind;
use flintwork::prelude::*;

use crate::calculator::call::Call;
use crate::calculator::fault::{Fault, Result};
use crate::calculator::operators::is_below;
use crate::calculator::table::table;
use crate::calculator::value::{Answer, Value};

table! {
    "is_prime(n)" "Whether n is a prime, with proof." => |c| c.integer(0)?.is_prime();
    "is_probable_prime(n)" "Whether n passes the Baillie-PSW test."
        => |c| c.integer(0)?.is_probable_prime();
    "next_prime(n)" "The smallest prime above n, with proof." => |c| c.integer(0)?.next_prime();
    "next_probable_prime(n)" "The smallest probable prime above n."
        => |c| c.integer(0)?.next_probable_prime();
    "euler_phi(n)" "The number of units modulo n." => |c| c.integer(0)?.euler_phi();
    "divisors(n)" "The positive divisors, in ascending order." => |c| c.integer(0)?.divisors();
    "jacobi(a, n)" "The Jacobi symbol, for an odd positive n."
        => |c| c.integer(0)?.jacobi(c.integer(1)?);
    "kronecker(a, n)" "The Kronecker symbol." => |c| c.integer(0)?.kronecker(c.integer(1)?);
    "crt(residues, moduli)" "[a, m]: the congruences in two lists hold just for a modulo m."
        => |c| {
            let [residues, moduli] = [0, 1].map(|i| c.read(i, |list| list.to_list()?.each(Value::to_integer)));
            let (residues, moduli) = (residues?, moduli?);
            if residues.len() != moduli.len() {
                return Err(Fault::new("the lists differ in length"));
            }
            Integer::crt(residues.into_iter().zip(moduli))
        };
    "reconstruct(a, m)" "The one fraction of small height that is congruent to a modulo m."
        => |c| Rational::reconstruct(c.integer(0)?, c.integer(1)?);
    "factorial(n)" "n!." => |c| Integer::factorial(c.integer(0)?);
    "binomial(n, k)" "The coefficient of x^k in (1 + x)^n."
        => |c| Integer::binomial(c.integer(0)?, c.integer(1)?);
    "fibonacci(n)" "The Fibonacci number of any index." => |c| Integer::fibonacci(c.integer(0)?);

    "isqrt(n)" "The square root, rounded down." => |c| c.integer(0)?.isqrt();
    "sqrtrem(n)" "[s, r] with s = isqrt(n) and n = s^2 + r." => |c| c.integer(0)?.sqrtrem();
    "root(n, k)" "The exact k-th root of an integer." => |c| c.integer(0)?.root(c.small(1)?);
    "iroot(n, k)" "The k-th root, rounded towards zero." => |c| c.integer(0)?.iroot(c.small(1)?);
    "ilog(n, base)" "The logarithm, rounded down." => |c| c.integer(0)?.ilog(c.integer(1)?);
    "perfect_power(n)" "[r, k] with n = r^k and k as large as possible, or [n, 1]."
        => |c| c.integer(0).map(|n| n.perfect_power().unwrap_or((n, 1)));
    "divrem_trunc(a, b)" "[q, r] with the quotient rounded towards zero."
        => |c| c.integer(0)?.divrem_trunc(c.integer(1)?);
    "divrem_ceil(a, b)" "[q, r] with the quotient rounded up."
        => |c| c.integer(0)?.divrem_ceil(c.integer(1)?);
    "divrem_nearest(a, b)" "[q, r] with the nearest quotient. A tie goes towards zero."
        => |c| c.integer(0)?.divrem_nearest(c.integer(1)?);
    "mod_symmetric(a, m)" "The remainder r with -|m|/2 < r <= |m|/2."
        => |c| c.integer(0)?.modulo_symmetric(c.integer(1)?);

    "floor(q)" "The largest integer that is not above q." => |c| c.rational(0)?.floor();
    "ceil(q)" "The smallest integer that is not below q." => |c| c.rational(0)?.ceil();
    "trunc(q)" "The integer part, rounded towards zero." => |c| c.rational(0)?.trunc();
    "round(q)" "The nearest integer. A tie goes away from zero." => |c| c.rational(0)?.round();
    "height(q)" "The larger of the denominator and the absolute numerator."
        => |c| c.rational(0)?.height();
    "abs(a)" "The absolute value of a number or a ball." => |c| match c.kind(0)? {
        Kind::IntegerRing(_) => c.integer(0)?.abs().answer(),
        Kind::RealBallField(_) => c.elem(0)?.downcast::<RealBallField>()?.abs().answer(),
        Kind::ComplexBallField(_) => c.elem(0)?.downcast::<ComplexBallField>()?.abs().answer(),
        _ => c.rational(0)?.abs().answer(),
    };
    "sign(a)" "-1, 0 or 1, for a number, a real ball or a permutation." => |c| match c.kind(0)? {
        Kind::SymmetricGroup(_) => c.permutation(0)?.sign(),
        _ => sign(c)?,
    };
    "compare(a, b)" "The sign of a - b. It is an error if balls cannot tell."
        => |c| order(c.value(0)?, c.value(1)?);
    "is_positive(a)" "Whether a is above zero." => |c| sign(c)? > 0;
    "is_negative(a)" "Whether a is below zero." => |c| sign(c)? < 0;
    "is_integer(q)" "Whether the denominator is 1." => |c| c.rational(0)?.is_integer();
    "is_even(n)" "Whether 2 divides n." => |c| c.integer(0)?.is_even();
    "is_odd(n)" "Whether 2 does not divide n." => |c| c.integer(0)?.is_odd();

    "bits(n)" "The number of bits in the absolute value." => |c| c.integer(0)?.bits();
    "bit(n, i)" "Whether the bit worth 2^i is set." => |c| c.integer(0)?.bit(c.small(1)?);
    "set_bit(n, i, b)" "n with the bit worth 2^i set to b, which is 0 or 1." => |c| {
        let (mut n, bit) = (c.integer(0)?, c.integer(2)?);
        if !bit.is_zero() && !bit.is_one() {
            return Err(Fault::new("a bit is 0 or 1"));
        }
        n.set_bit(c.small(1)?, bit.is_one()).map(|()| n)
    };
    "bit_and(a, b)" "The bits that both have, in two's complement."
        => |c| c.integer(0)? & c.integer(1)?;
    "bit_or(a, b)" "The bits that either has." => |c| c.integer(0)? | c.integer(1)?;
    "bit_xor(a, b)" "The bits that just one has." => |c| c.integer(0)? ^ c.integer(1)?;
    "bit_not(n)" "All bits flipped: -n - 1." => |c| !c.integer(0)?;
    "count_ones(n)" "The number of bits that are set."
        => |c| c.integer(0)?.count_ones().ok_or_else(|| Fault::new("a negative integer has ones without end"));
    "trailing_zeros(n)" "How often 2 divides n."
        => |c| c.integer(0)?.trailing_zeros().ok_or_else(|| Fault::new("0 has zeros without end"));
    "to_string_radix(n, radix)" "The digits in a radix from 2 to 62."
        => |c| c.integer(0)?.to_string_radix(c.small(1)?);
}

fn sign(c: &Call<'_>) -> Result<i32> {
    order(c.value(0)?, &0.answer()?)
}

fn order(a: &Value, b: &Value) -> Result<i32> {
    match (is_below(a, b, false)?, is_below(b, a, false)?) {
        (Some(less), Some(greater)) => Ok(i32::from(greater) - i32::from(less)),
        _ => Err(Error::Precision("the balls overlap".to_owned()).into()),
    }
}
