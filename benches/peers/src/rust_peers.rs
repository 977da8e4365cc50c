//! rug, malachite, num-bigint and qfall-math. Values go in and come out as text, untimed.

use std::fmt::{Debug, Display};
use std::ops::{AddAssign, Mul};
use std::str::FromStr;

use flintwork::prelude::{Integer, IntegerRing, Matrix};
use qfall_math::integer::MatZ;
use qfall_math::integer_mod_q::PolyOverZq;

use crate::suite::cases::wrapper;
use crate::suite::digest::{Digest, PRIME};
use crate::suite::worker::{Contender, Job, job};

fn convert<T: FromStr<Err: Debug>>(x: impl Display) -> T {
    x.to_string().parse().unwrap()
}

fn integers_in(x: impl Display) -> Vec<Integer> {
    let text = x.to_string();
    let words = text.split(|c: char| c != '-' && !c.is_ascii_digit());
    words.filter(|word| !word.is_empty()).map(convert).collect()
}

/// An integer or a matrix, which prints as its entries.
struct Printed<T>(T);

impl<T: Display> Digest for Printed<T> {
    fn digest(&self) -> u64 {
        integers_in(&self.0).digest()
    }
}

impl Digest for PolyOverZq {
    fn digest(&self) -> u64 {
        // The length comes first, and the modulus last.
        let numbers = integers_in(self);
        numbers[1..numbers.len() - 1].to_vec().digest()
    }
}

fn dot_product<T>(seed: u64) -> Box<dyn Job>
where
    T: FromStr<Err: Debug> + Display + Default + 'static,
    for<'a> &'a T: Mul<&'a T>,
    T: for<'a> AddAssign<<&'a T as Mul<&'a T>>::Output>,
{
    let [a, b] = wrapper::small_integers(seed).map(|v| v.iter().map(convert).collect::<Vec<T>>());
    job(move || {
        let mut sum = T::default();
        for (a, b) in a.iter().zip(&b) {
            sum += a * b;
        }
        Printed(sum)
    })
}

pub(crate) fn dot_products(seed: u64) -> [Contender; 3] {
    [
        Contender::rust("rug", move || dot_product::<rug::Integer>(seed)),
        Contender::rust("malachite", move || {
            dot_product::<malachite_nz::integer::Integer>(seed)
        }),
        Contender::rust("num-bigint", move || {
            dot_product::<num_bigint::BigInt>(seed)
        }),
    ]
}

fn qfall_matrix(a: &Matrix<IntegerRing>) -> MatZ {
    let entries: Vec<_> = a.entries().collect();
    convert(format!("{:?}", entries.chunks(a.ncols()).collect::<Vec<_>>()).replace("], [", "],["))
}

pub(crate) fn qfall_product(seed: u64) -> Contender {
    Contender::rust("qfall-math", move || {
        let [a, b] = wrapper::long_residues(seed).map(|coeffs| {
            let words: Vec<_> = coeffs.iter().map(u64::to_string).collect();
            convert::<PolyOverZq>(format!("{}  {} mod {PRIME}", words.len(), words.join(" ")))
        });
        job(move || &a * &b)
    })
}

pub(crate) fn qfall_determinant(seed: u64) -> Contender {
    Contender::rust("qfall-math", move || {
        let a = qfall_matrix(&wrapper::large_matrices(seed)[0]);
        job(move || Printed(a.det().unwrap()))
    })
}
