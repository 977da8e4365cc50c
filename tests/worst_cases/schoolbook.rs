//! Polynomial arithmetic over a model, on coefficients from the constant one up.

use flintwork::prelude::*;

use crate::family::Outcome;
use crate::model::Model;

pub(crate) type Terms<M> = Vec<<M as Model>::Value>;

pub(crate) fn sum<M: Model>(model: &M, a: &[M::Value], b: &[M::Value]) -> Terms<M> {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let mut sum = long.to_vec();
    for (total, term) in sum.iter_mut().zip(short) {
        *total = model.add(total, term);
    }
    sum
}

pub(crate) fn negative<M: Model>(model: &M, a: &[M::Value]) -> Terms<M> {
    a.iter().map(|term| model.neg(term)).collect()
}

/// The schoolbook product of `a*(1 - x^2)` and `b`, divided by `1 - x^2`. That is right for any
/// `a`, and takes linear time for the patterns, since they repeat after two terms.
pub(crate) fn product<M: Model>(model: &M, a: &[M::Value], b: &[M::Value]) -> Terms<M> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    let shifted = [vec![model.zero(); 2], negative(model, a)].concat();
    let mut product = vec![model.zero(); a.len() + b.len() - 1];
    for (i, step) in sum(model, a, &shifted).iter().enumerate() {
        if !model.is_zero(step) {
            for (total, term) in product.iter_mut().skip(i).zip(b) {
                *total = model.add(total, &model.mul(step, term));
            }
        }
    }
    for i in 2..product.len() {
        product[i] = model.add(&product[i], &product[i - 2]);
    }
    product
}

/// `a` modulo the monic polynomial whose other coefficients are `tail`.
pub(crate) fn remainder<M: Model>(model: &M, mut a: Terms<M>, tail: &[M::Value]) -> Terms<M> {
    let terms = tail.iter().enumerate();
    let terms: Vec<_> = terms.filter(|(_, term)| !model.is_zero(term)).collect();
    while a.len() > tail.len() {
        let multiplier = model.neg(&a.pop().unwrap());
        if !model.is_zero(&multiplier) {
            let shift = a.len() - tail.len();
            for &(i, term) in &terms {
                a[shift + i] = model.add(&a[shift + i], &model.mul(&multiplier, term));
            }
        }
    }
    a
}

pub(crate) fn dot<M: Model>(model: &M, a: &[M::Value], b: &[M::Value]) -> M::Value {
    let products = a.iter().zip(b).map(|(x, y)| model.mul(x, y));
    products.fold(model.zero(), |total, term| model.add(&total, &term))
}

pub(crate) fn power<M: Model>(model: &M, a: &M::Value, exponent: usize) -> M::Value {
    (0..exponent).fold(model.one(), |power, _| model.mul(&power, a))
}

/// The first place at which two sequences differ, if both go on with zeros.
pub(crate) fn first_difference<M: Model>(
    model: &M,
    expected: &[M::Value],
    actual: &[Elem<M::Ring>],
) -> Option<usize> {
    let zero = model.zero();
    (0..expected.len().max(actual.len())).find(|&i| {
        let expected = expected.get(i).unwrap_or(&zero);
        match actual.get(i) {
            Some(actual) => !model.agrees(expected, actual),
            None => !model.is_zero(expected),
        }
    })
}

pub(crate) fn compare<M: Model>(
    model: &M,
    expected: &[M::Value],
    actual: &[Elem<M::Ring>],
    what: &str,
) -> Outcome {
    match first_difference(model, expected, actual) {
        Some(i) => Err(format!("wrong {what}, first at index {i}").into()),
        None => Ok(()),
    }
}
