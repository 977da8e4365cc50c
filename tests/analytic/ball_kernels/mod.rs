//! Matrices, polynomials and series of balls hold the exact results, which the generic code over
//! the rationals gives, in radii within a factor of 4 of Arb's own.
#![allow(clippy::duplicate_mod, reason = "one suite runs on both fields")]

use flintwork::prelude::*;

/// The suite for one kind of ball, with FLINT's names for it shorn of their prefix.
macro_rules! suite {
    ($prefix:ident, $field:ident, $radius:expr) => {
        pastey::paste! {
            #[path = "."]
            mod $prefix {
                mod suite;

                type Balls = flintwork::$field;

                fn radius(x: &flintwork::Elem<Balls>) -> f64 {
                    $radius(x)
                }

                mod flint {
                    pub(super) use flintwork::raw::sys::{
                        [<$prefix _struct>] as Ball,
                        [<$prefix _mat_struct>] as Matrix,
                        [<$prefix _poly_struct>] as Poly,
                        [<$prefix _poly_set_coeff_ $prefix>] as poly_set_coeff,
                        [<$prefix _mat_clear>] as mat_clear,
                        [<$prefix _mat_det>] as mat_det,
                        [<$prefix _mat_init>] as mat_init,
                        [<$prefix _mat_mul>] as mat_mul,
                        [<$prefix _mat_solve>] as mat_solve,
                        [<$prefix _poly_clear>] as poly_clear,
                        [<$prefix _poly_compose>] as poly_compose,
                        [<$prefix _poly_compose_series>] as poly_compose_series,
                        [<$prefix _poly_div_series>] as poly_div_series,
                        [<$prefix _poly_divrem>] as poly_divrem,
                        [<$prefix _poly_exp_series>] as poly_exp_series,
                        [<$prefix _poly_inv_series>] as poly_inv_series,
                        [<$prefix _poly_log_series>] as poly_log_series,
                        [<$prefix _poly_mul>] as poly_mul,
                        [<$prefix _poly_mullow>] as poly_mullow,
                        [<$prefix _poly_revert_series>] as poly_revert_series,
                        [<$prefix _poly_sqrt_series>] as poly_sqrt_series,
                        [<$prefix _set>] as set,
                    };
                }
            }
        }
    };
}

fn widest_radius(z: &ComplexBall) -> f64 {
    z.real().radius_f64().max(z.imag().radius_f64())
}

suite!(arb, RealBallField, flintwork::RealBall::radius_f64);
suite!(acb, ComplexBallField, super::widest_radius);

#[test]
fn a_complex_series_on_the_branch_cut_holds_both_sides() -> Result<(), Error> {
    let field = ComplexBallField::new(53)?;
    let (_, t) = series_ring(&field, "t", 12);
    let real = field.base_ring();
    let step = real.parse("1/2^20")?;
    let edge = field.from_parts(-4, real.ball(-&step, &step)?)?;
    let (wide, point) = (&t + t.pow(2) + edge, &t + t.pow(2) - 4);
    assert!(wide.log()?.approx_eq(point.log()?));
    assert!(
        wide.sqrt()
            .is_err_and(|error| matches!(error, Error::Precision(_)))
    );
    assert!(point.sqrt()?.pow(2).approx_eq(&point));
    Ok(())
}

#[test]
fn real_roots_of_different_multiplicities_ascend() -> Result<(), Error> {
    let (_, x) = polynomial_ring(&ZZ, "x");
    let scale = Integer::from(10).pow(100);
    let below = (2 * scale.pow(2)).isqrt()?;
    for (numerator, multiplicities) in [(&below + 1, [2, 2, 1]), (below, [2, 1, 2])] {
        let f = (x.pow(2) - 2i64).pow(2) * (&x * &scale - numerator);
        let roots = ComplexBallField::new(53)?.roots(&f)?;
        assert!(roots.iter().map(|root| root.1).eq(multiplicities));
        assert_eq!(roots[1].0.real().decide_lt(roots[2].0.real())?, Some(true));
    }
    Ok(())
}
