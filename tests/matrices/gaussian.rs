//! Matrices over a user's Euclidean ring, in which products of canonical elements are not canonical.

use std::fmt;
use std::hash::{Hash, Hasher};

use flintwork::{expr::Expr, prelude::*};

use crate::support::samples;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Gaussians;

type Parts = [Integer; 2];

fn norm([a, b]: &Parts) -> Integer {
    a * a + b * b
}

impl fmt::Display for Gaussians {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Gaussian integers")
    }
}

impl Ring for Gaussians {
    type Value = Parts;

    fn zero_value(&self) -> Parts {
        [Integer::ZERO; 2]
    }

    fn integer_value(&self, n: &Integer) -> Parts {
        [n.clone(), Integer::ZERO]
    }

    fn random_value(&self, random: &mut Random) -> Parts {
        [random.integer(), random.integer()]
    }

    fn equal(&self, x: &Parts, y: &Parts) -> bool {
        x == y
    }

    fn hash_value(&self, x: &Parts, mut state: &mut dyn Hasher) {
        x.hash(&mut state);
    }

    fn expr(&self, [a, b]: &Parts) -> Expr {
        Expr::Sum(vec![a.expr(), Expr::term(b.expr(), "i", 1)])
    }

    fn structure(&self) -> Structure {
        Structure::Euclidean
    }

    fn add_assign(&self, [a, b]: &mut Parts, [c, d]: &Parts) {
        *a += c;
        *b += d;
    }

    fn neg_assign(&self, x: &mut Parts) {
        *x = x.each_ref().map(|part| -part);
    }

    fn mul(&self, [a, b]: &Parts, [c, d]: &Parts) -> Parts {
        [a * c - b * d, a * d + b * c]
    }

    fn divrem(&self, x: &Parts, y: &Parts) -> Result<(Parts, Parts), Error> {
        let [a, b] = self.mul(x, &[y[0].clone(), -&y[1]]);
        let nearest = |part: Integer| (2 * part + norm(y)).quotient(2 * norm(y));
        let quotient = [nearest(a)?, nearest(b)?];
        let remainder = self.sub(x, &self.mul(&quotient, y));
        Ok((quotient, remainder))
    }

    fn divexact(&self, x: &Parts, y: &Parts) -> Result<Parts, Error> {
        let (quotient, remainder) = self.divrem(x, y)?;
        self.is_zero(&remainder)
            .then_some(quotient)
            .ok_or(Error::NotDivisible)
    }

    fn euclidean_size(&self, x: &Parts) -> Result<Integer, Error> {
        Ok(norm(x))
    }

    /// The canonical associate lies in the first quadrant.
    fn canonical_unit(&self, [a, b]: &Parts) -> Parts {
        let unit = match (a.cmp(&Integer::ZERO) as i8, b.cmp(&Integer::ZERO) as i8) {
            (..=0, 1) => [0, 1],
            (-1, ..=0) => [-1, 0],
            (0.., -1) => [0, -1],
            _ => [1, 0],
        };
        unit.map(Integer::from)
    }
}

#[test]
fn normal_forms_and_systems() {
    let random = &mut Random::new(11).with_bits(3);
    for a in samples(&Gaussians, 4, random) {
        crate::normal_forms::check(&a);
        crate::twins::check(&a, random);
    }
}

#[test]
fn the_last_invariant_factor_is_made_canonical() {
    let number = |a, b| Gaussians.wrap([a, b].map(Integer::from)).unwrap();
    let a = Matrix::diagonal(&Gaussians, [number(1, 1), number(1, 2)]).unwrap();
    // (1 + i)*(1 + 2*i) = i*(3 + i).
    let expected = Matrix::diagonal(&Gaussians, [number(1, 0), number(3, 1)]).unwrap();
    assert_eq!(a.try_snf().unwrap(), expected);
    crate::normal_forms::check(&a);
}
