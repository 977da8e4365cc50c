//! Inputs on which a shortcut of FLINT's goes wrong.

use flintwork::prelude::*;

#[test]
fn a_ball_that_ends_on_a_branch_cut_keeps_the_values_there() {
    let (reals, field) = (
        RealBallField::new(64).unwrap(),
        ComplexBallField::new(64).unwrap(),
    );
    let centred = reals.ball(0, 1).unwrap();
    let below = &centred - centred.radius().unwrap();
    assert!(below.contains(0).unwrap() && below.decide_le(0).unwrap() == Some(true));

    let (i, half) = (field.i(), field.one() / 2);
    for imaginary in [-&below, below] {
        let z = field.from_parts(-4, &imaginary).unwrap();
        assert!(z.sqrt().unwrap().contains(&i * 2).unwrap());
        assert!(z.powf(&half).unwrap().contains(&i * 2).unwrap());
        assert!(z.powf(&half * 3).unwrap().contains(&i * -8).unwrap());
        // cosh(log(4 + sqrt(15)) + pi*i) = -4.
        let on_cut = (field.elem(15).sqrt().unwrap() + 4).log().unwrap() + field.pi() * &i;
        assert!(z.acosh().unwrap().overlaps(on_cut).unwrap());
    }
}

fn gcds_with_linear_polynomials<R: GcdDomain>(base: &R) {
    let (_, x) = polynomial_ring(base, "x");
    let (long, linear) = (x.pow(1_000_000) + 2, &x - 2);
    assert!(long.gcd(&linear).is_one());
    assert_eq!((&linear * x.pow(3)).gcd(&long * &x), x);
    let common = &linear * x.pow(2);
    assert_eq!((&long * &common).gcd(-&common * &x), common);
    assert_eq!((-&common).gcd(0), common);
}

#[test]
fn a_gcd_with_a_linear_polynomial_takes_linear_memory() {
    gcds_with_linear_polynomials(&ZZ);
    gcds_with_linear_polynomials(&QQ);
    let (_, x) = polynomial_ring(&ZZ, "x");
    assert_eq!((6 * x.pow(7) - 768).gcd(8 - 4 * &x), 2 * &x - 4);
}

#[test]
fn a_linear_derivative_takes_linear_memory() {
    let (_, x) = polynomial_ring(&ZZ, "x");
    // The derivative vanishes at 0 and at 1 - n, where the polynomial does not.
    let n = 100_000i64;
    let f = x.pow(n) + n * x.pow(n - 1) + (n - 1);
    assert!(f.is_squarefree().unwrap());
    // The derivative is 3*x*(x + 2).
    let cubic = x.pow(3) + 3 * x.pow(2) - 4;
    let mut roots = cubic.roots().unwrap();
    roots.sort();
    assert_eq!(roots, [(ZZ.elem(-2), 2), (ZZ.elem(1), 1)]);
}
