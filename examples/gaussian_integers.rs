//! The Gaussian integers as a ring of your own, and the Hermite form over them.
//!
//! Run it with `cargo run --example gaussian_integers --features conformance`.

use std::fmt;
use std::hash::{Hash, Hasher};

use flintwork::ring::Footprint;
use flintwork::{Result, conformance::Suite, expr::Expr, prelude::*};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct GaussianIntegers;

/// The real and the imaginary part.
type Pair = [Integer; 2];

fn norm([a, b]: &Pair) -> Integer {
    a * a + b * b
}

impl fmt::Display for GaussianIntegers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Gaussian integers")
    }
}

impl Ring for GaussianIntegers {
    type Value = Pair;

    fn zero_value(&self) -> Pair {
        Pair::default()
    }

    fn integer_value(&self, n: &Integer) -> Pair {
        [n.clone(), Integer::ZERO]
    }

    fn equal(&self, x: &Pair, y: &Pair) -> bool {
        x == y
    }

    fn hash_value(&self, x: &Pair, mut state: &mut dyn Hasher) {
        x.hash(&mut state);
    }

    fn expr(&self, [a, b]: &Pair) -> Expr {
        Expr::Sum(vec![a.expr(), Expr::term(b.expr(), "i", 1)])
    }

    fn add_assign(&self, [a, b]: &mut Pair, [c, d]: &Pair) {
        *a += c;
        *b += d;
    }

    fn neg_assign(&self, x: &mut Pair) {
        x.iter_mut().for_each(|part| *part *= -1);
    }

    fn mul(&self, [a, b]: &Pair, [c, d]: &Pair) -> Pair {
        [a * c - b * d, a * d + b * c]
    }

    fn divexact(&self, x: &Pair, y: &Pair) -> Result<Pair> {
        let (q, r) = self.divrem(x, y)?;
        self.is_zero(&r).then_some(q).ok_or(Error::NotDivisible)
    }

    fn structure(&self) -> Structure {
        Structure::Euclidean
    }

    fn characteristic(&self) -> Result<Integer> {
        Ok(Integer::ZERO)
    }

    fn generators(&self) -> Vec<(String, Pair)> {
        vec![("i".to_owned(), [Integer::ZERO, Integer::ONE])]
    }

    fn random_value(&self, random: &mut Random) -> Pair {
        [random.integer(), random.integer()]
    }

    fn footprint(&self, x: &Pair) -> Footprint {
        Footprint::array(2, x.iter().map(|part| ZZ.footprint(part.value())))
    }

    /// The canonical associate has a positive real part, and an imaginary part that is not negative.
    fn canonical_unit(&self, [a, b]: &Pair) -> Pair {
        let unit = match () {
            _ if *a <= 0 && *b > 0 => [0, 1],
            _ if *a < 0 && *b <= 0 => [-1, 0],
            _ if *a >= 0 && *b < 0 => [0, -1],
            _ => [1, 0],
        };
        unit.map(Integer::from)
    }

    /// Rounds halves up, so that the remainder depends only on the class of `x`.
    fn divrem(&self, x: &Pair, y: &Pair) -> Result<(Pair, Pair)> {
        let (n, [a, b]) = (norm(y), self.mul(x, &[y[0].clone(), -&y[1]]));
        let round = |part: Integer| (2 * part + &n).quotient(2 * &n);
        let q = [round(a)?, round(b)?];
        let r = self.sub(x, &self.mul(&q, y));
        Ok((q, r))
    }

    fn euclidean_size(&self, x: &Pair) -> Result<Integer> {
        Ok(norm(x))
    }
}

impl GcdDomain for GaussianIntegers {}
impl EuclideanRing for GaussianIntegers {}
impl ExactRing for GaussianIntegers {}

fn main() -> Result<()> {
    let ring = GaussianIntegers;
    let suite = Suite::new().with_random(Random::new(1).with_bits(12));
    let report = suite.euclidean_ring(&ring).and(suite.recursive(&ring));
    println!("{ring}: {report}");
    report.assert_ok();

    // 5 = (2 + i)(2 - i) and 3 + 4i = (2 + i)^2.
    let i = ring.parse("i")?;
    assert_eq!((4 * &i + 3).gcd(5), &i + 2);
    assert_eq!(residue_ring(&ring, 3 * &i + 3).characteristic()?, 6);

    let a = matrix_space(&ring, 2, 2).parse("[[5, 1], [3 + 4*i, i]]")?;
    let (h, u) = a.hnf_with_transform();
    println!("The Hermite form of {a} is {h}");
    assert_eq!(&u * &a, h);
    // The pivots are the gcd of the first column, and det(a) = -3 + i = (2 + i)(-1 + i) over it.
    assert_eq!(
        [h.get(0, 0)?, h.get(1, 0)?, h.get(1, 1)?],
        [&i + 2, ring.zero(), &i + 1]
    );
    Ok(())
}

#[test]
fn runs() -> Result<()> {
    main()
}
