//! Times the generic algorithms over a ring of your own against the library's field of that order.
//!
//! Run it with `cargo run --release --example own_ring_timing`.

use std::fmt;
use std::hash::Hasher;
use std::time::Instant;

use flintwork::{Result, expr::Expr, prelude::*};

const P: u64 = (1 << 31) - 1;

/// The integers modulo `P`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Mersenne;

impl fmt::Display for Mersenne {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Field of {P} elements")
    }
}

impl Ring for Mersenne {
    type Value = u64;

    fn zero_value(&self) -> u64 {
        0
    }

    fn integer_value(&self, n: &Integer) -> u64 {
        let residue = n.modulo(P).and_then(u64::try_from);
        residue.expect("P is positive and fits a word")
    }

    fn equal(&self, a: &u64, b: &u64) -> bool {
        a == b
    }

    fn hash_value(&self, a: &u64, state: &mut dyn Hasher) {
        state.write_u64(*a);
    }

    fn expr(&self, a: &u64) -> Expr {
        Expr::integer(a)
    }

    fn add_assign(&self, a: &mut u64, b: &u64) {
        *a = (*a + b) % P;
    }

    fn neg_assign(&self, a: &mut u64) {
        *a = (P - *a) % P;
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        a * b % P
    }

    fn divexact(&self, a: &u64, b: &u64) -> Result<u64> {
        if *b == 0 {
            return Err(Error::DivisionByZero);
        }
        Ok(self.mul(a, &self.pow(b, &(P - 2).into())?))
    }

    fn structure(&self) -> Structure {
        Structure::Field
    }

    fn characteristic(&self) -> Result<Integer> {
        Ok(P.into())
    }
}

impl GcdDomain for Mersenne {}
impl EuclideanRing for Mersenne {}
impl Field for Mersenne {}
impl ExactRing for Mersenne {}

/// Prints the times of a product and of a determinant, and returns the two results as text.
fn race<R: Ring>(name: &str, ring: PolyRing<R>, space: MatrixSpace<R>) -> Result<[String; 2]> {
    let mut random = Random::new(1);
    let f = ring.from_coefficients((0..1000).map(|_| random.word()))?;
    let a = space.from_entries((0..space.nrows() * space.ncols()).map(|_| random.word()))?;

    let start = Instant::now();
    let product = &f * (&f + 1);
    let product_time = start.elapsed();
    let start = Instant::now();
    let det = a.det()?;
    println!("{name:<20}{product_time:>12.1?}{:>12.1?}", start.elapsed());

    assert_eq!(product.evaluate(3)?, f.evaluate(3)? * (f.evaluate(3)? + 1));
    Ok([product.to_string(), det.to_string()])
}

fn main() -> Result<()> {
    let field = PrimeField::new(P)?;
    let (ring, space) = (PolyRing::new(&field, "x")?, matrix_space(&field, 60, 60));
    let own_ring = PolyRing::new(&Mersenne, "x")?;
    assert!(ring.is_native() && !own_ring.is_native());

    println!("{:<20}{:>12}{:>12}", "", "product", "det");
    let own = race("Mersenne", own_ring, matrix_space(&Mersenne, 60, 60))?;
    let generic = race("PrimeField, generic", ring.to_generic(), space.to_generic())?;
    let native = race("PrimeField, native", ring, space)?;
    assert!(own == native && generic == native);
    Ok(())
}

#[test]
fn runs() -> Result<()> {
    main()
}
