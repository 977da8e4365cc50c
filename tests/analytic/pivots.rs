//! Elimination over inexact rings keeps the precision that the input has.

use std::cmp::Ordering;
use std::fmt;
use std::hash::Hasher;

use flintwork::expr::Expr;
use flintwork::prelude::*;
use flintwork::ring::Structure;

use crate::assert_fails;

fn over<R: Ring>(ring: &R, a: &Matrix<IntegerRing>) -> Matrix<R> {
    a.map(ring, |n| Ok(ring.integer(n))).unwrap()
}

fn small_entries(rows: usize, cols: usize, random: &mut Random) -> Matrix<IntegerRing> {
    Matrix::from_fn(&ZZ, rows, cols, |_, _| random.below(101) as i64 - 50).unwrap()
}

/// The solution by the generic algorithm over the rationals.
fn exact_solution(a: &Matrix<IntegerRing>, b: &Matrix<IntegerRing>) -> Matrix<RationalField> {
    over(&QQ, a).to_generic().solve(&over(&QQ, b)).unwrap()
}

#[test]
fn a_unimodular_padic_matrix_loses_no_digit() -> Result<(), Error> {
    let mut random = Random::new(1);
    for (p, digits, n) in [(2u64, 20u64, 12), (3, 6, 20), (5, 3, 9), (7, 2, 5)] {
        let k = PadicField::new(p, digits)?;
        let mut a = Matrix::zero(&ZZ, n, n)?;
        while a.to_generic().det()? % p == 0 {
            a = small_entries(n, n, &mut random);
            // The first pivot in sight is the worst that there is.
            a.set(0, 0, Integer::from(p).pow(digits - 1))?;
        }
        let b = small_entries(n, 1, &mut random);
        let agrees = |x: &Matrix<PadicField>, exact: Matrix<RationalField>| {
            let is_full = |x: &Padic| x.precision().is_none_or(|known| known >= digits);
            (x.entries().zip(exact.entries())).all(|(x, q)| is_full(&x) && x == k.elem(q))
        };
        let (padic, solution) = (over(&k, &a), exact_solution(&a, &b));
        let det = padic.det()?;
        assert!(det == a.to_generic().det()? && det.precision() == Some(digits.into()));
        assert_eq!(padic.rank()?, n);
        assert!(agrees(&padic.solve(&over(&k, &b))?, solution.clone()));
        let identity = Matrix::identity(&ZZ, n)?;
        assert!(agrees(&padic.inv()?, exact_solution(&a, &identity)));

        let wide = over(&k, &a.hstack(&b)?);
        let form = over(&QQ, &identity).hstack(&solution)?;
        assert!(agrees(&wide.rref()?, form));
        let kernel = (-solution).vstack(&matrix![QQ; [1]])?;
        assert!(agrees(&wide.kernel()?, kernel));
    }
    Ok(())
}

#[test]
fn series_are_ranked_by_valuation_and_then_by_their_first_term() -> Result<(), Error> {
    let (s, t) = series_ring(&QQ, "t", 5);
    let a = matrix![s; [t.pow(5), 1, 1], [1, 1, 0], [1, 0, 1]];
    let x = a.solve(&matrix![s; [1], [2], [3]])?;
    // Up to t^5 the first equation is y + z = 1.
    for (x, expected) in x.entries().zip([2, 0, 1]) {
        assert!(x == expected && x.precision() >= Some(5), "{x}");
    }

    let (s, t) = series_ring(&RealBallField::new(53)?, "t", 5);
    let rank = |a: &Series<_>, b: &Series<_>| s.compare_pivots(a.value(), b.value());
    assert_eq!(rank(&(&t + 1), &(1000 * &t)), Ordering::Greater);
    assert_eq!(rank(&(2 * &t), &(-3 * &t)), Ordering::Less);
    assert_eq!(rank(&t, &t.truncate(3)), Ordering::Greater);
    Ok(())
}

/// `$field` is real or complex.
macro_rules! ball_tests {
    ($module:ident, $field:ident) => {
        mod $module {
            use super::*;

            fn encloses(x: &Matrix<$field>, exact: &Matrix<RationalField>, bits: i64) -> bool {
                let mut pairs = x.entries().zip(exact.entries());
                pairs.all(|(x, q)| x.contains_rational(&q) && x.accuracy() >= bits)
            }

            #[test]
            fn a_random_matrix_is_inverted() -> Result<(), Error> {
                let (field, mut random) = ($field::new(53)?, Random::new(2));
                let (a, b) = (small_entries(30, 30, &mut random), small_entries(30, 2, &mut random));
                let inverse = exact_solution(&a, &Matrix::identity(&ZZ, 30)?);
                let (balls, det) = (over(&field, &a), QQ.elem(a.to_generic().det()?));
                assert!(balls.is_native() && encloses(&balls.inv()?, &inverse, 20));
                assert!(balls.det()?.contains_rational(&det) && balls.det()?.accuracy() > 30);

                let solution = exact_solution(&a, &b);
                let wide = over(&field, &a.hstack(&b)?);
                assert!(encloses(&wide.rref()?.submatrix(0..30, 30..32)?, &solution, 25));
                assert!(encloses(&wide.kernel()?.submatrix(0..30, 0..2)?, &-&solution, 25));
                assert_eq!((wide.rank()?, wide.transpose().rank()?), (30, 30));
                assert!(wide.transpose().rref()?.submatrix(0..30, 0..30)?.is_one());

                let generic = balls.to_generic();
                assert!(encloses(&generic.inv()?, &inverse, i64::MIN));
                assert!(generic.det()?.contains_rational(&det) && generic.det()?.accuracy() > 5);
                Ok(())
            }

            #[test]
            fn a_tiny_first_entry_is_passed_over() -> Result<(), Error> {
                let field = $field::new(64)?;
                for tiny in ["1e-23", "1/2^80", "1/3/2^(2^40)"] {
                    let a = matrix![field; [field.parse(tiny)?, 1], [1, 1]];
                    for a in [a.to_generic(), a] {
                        let x = a.solve(&matrix![field; [1], [2]])?;
                        assert!(x.entries().all(|x| x.accuracy() > 55), "{x}");
                    }
                }
                Ok(())
            }

            #[test]
            fn what_needs_no_rounding_stays_exact() -> Result<(), Error> {
                let field = $field::new(53)?;
                let singular = matrix![field; [1, 2, 3], [3, 6, 9], [5, 11, 7]];
                // The entries of Pascal's matrix are binomials, and its pivots all 1.
                let binomial = |i: usize, j| (1..=j).fold(1, |c, k| c * (i + k) / k);
                let pascal = Matrix::from_fn(&field, 12, 12, binomial)?;
                for (a, b) in [(singular.to_generic(), pascal.to_generic()), (singular, pascal)] {
                    assert_eq!((a.rank()?, a.det()?), (2, field.zero()));
                    assert_eq!(a.kernel()?, matrix![field; [-19], [8], [1]]);
                    assert_fails!(a.inv(), NotInvertible);
                    assert!(b.det()?.is_one() && (b.inv()? * &b).is_one());
                }
                let partly = matrix![field; [1, 2, field.pi()], [3, 6, 1]];
                assert_eq!(partly.rank()?, 2);
                Ok(())
            }

            #[test]
            fn zeros_and_scales_survive_inversion() -> Result<(), Error> {
                let field = $field::new(53)?;
                let scales = (0..20).map(|i| Rational::from(3).pow(20 * i + 1));
                let mut exact = Matrix::diagonal(&QQ, scales)?;
                exact.set(0, 19, 7)?;
                let inverse = exact.map(&field, |q| Ok(field.elem(q)))?.inv()?;
                assert!(encloses(&inverse, &exact.to_generic().inv()?, 40));
                Ok(())
            }

            #[test]
            fn a_matrix_that_may_be_singular_is_refused() -> Result<(), Error> {
                let field = $field::new(53)?;
                let mut a = small_entries(9, 9, &mut Random::new(3));
                for j in 0..9 {
                    a[(8, j)] = &a[(0, j)] + &a[(1, j)];
                }
                let a = over(&field, &a) * field.pi();
                assert!(a.det()?.contains(0)?);
                assert_fails!(a.inv(), Precision);
                assert_fails!(a.rank(), Precision);
                Ok(())
            }
        }
    };
}

ball_tests!(real, RealBallField);
ball_tests!(complex, ComplexBallField);

/// Floating-point numbers, which rank their pivots if the flag is set.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Doubles(bool);

impl fmt::Display for Doubles {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Doubles")
    }
}

impl Ring for Doubles {
    type Value = f64;

    fn zero_value(&self) -> f64 {
        0.0
    }

    fn integer_value(&self, n: &Integer) -> f64 {
        n.to_f64()
    }

    fn equal(&self, a: &f64, b: &f64) -> bool {
        a == b
    }

    fn hash_value(&self, _: &f64, _: &mut dyn Hasher) {}

    fn expr(&self, a: &f64) -> Expr {
        Expr::Text(a.to_string())
    }

    fn add_assign(&self, a: &mut f64, b: &f64) {
        *a += b;
    }

    fn neg_assign(&self, a: &mut f64) {
        *a = -*a;
    }

    fn mul(&self, a: &f64, b: &f64) -> f64 {
        a * b
    }

    fn divexact(&self, a: &f64, b: &f64) -> Result<f64, Error> {
        (*b != 0.0).then(|| a / b).ok_or(Error::DivisionByZero)
    }

    fn structure(&self) -> Structure {
        Structure::Field
    }

    fn is_exact(&self) -> bool {
        false
    }

    fn compare_pivots(&self, a: &f64, b: &f64) -> Ordering {
        match self.0 {
            true => a.abs().total_cmp(&b.abs()),
            false => Ordering::Equal,
        }
    }
}

#[test]
fn a_users_ring_ranks_its_pivots_typed_or_erased() -> Result<(), Error> {
    // The solution is within 1e-29 of (1, 1).
    for (ring, first) in [(Doubles(true), 1), (Doubles(false), 0)] {
        let a = matrix![ring; [ring.wrap(1e-30)?, 1], [1, 1]];
        assert_eq!(a.solve(&matrix![ring; [1], [2]])?.get(0, 0)?, first);
        let erased = AnyRing::new(&ring)?;
        let a = matrix![erased; [erased.parse("1/10^30")?, 1], [1, 1]];
        assert_eq!(a.solve(&matrix![erased; [1], [2]])?.get(0, 0)?, first);
    }
    Ok(())
}
