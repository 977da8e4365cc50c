//! The tests that real and complex balls share. The parent module says which are meant.

use flintwork::prelude::*;
use flintwork::raw::{AsRaw, AsRawMut};

use super::{Balls, flint, radius};

const BITS: i64 = 53;

fn fractions(len: usize, random: &mut Random) -> Vec<Rational> {
    let fraction = |_| Rational::from(random.below(199) as i64 - 99) / 101;
    (0..len).map(fraction).collect()
}

type Ball = Elem<Balls>;

fn field() -> Balls {
    Balls::new(BITS as u64).unwrap()
}

fn balls(exact: &[Rational]) -> Vec<Ball> {
    exact.iter().map(|q| field().elem(q)).collect()
}

#[track_caller]
fn check(name: &str, ours: &[Ball], exact: &[Rational], arbs: &[Ball]) {
    assert_eq!(
        (ours.len(), arbs.len()),
        (exact.len(), exact.len()),
        "{name}"
    );
    for ((x, q), arb) in ours.iter().zip(exact).zip(arbs) {
        assert!(x.contains_rational(q), "{name}: {x} misses {q}");
        assert!(radius(x) <= 4.0 * radius(arb), "{name}: {x} against {arb}");
    }
}

/// Copies of `len` of FLINT's balls.
unsafe fn copied(balls: *const flint::Ball, len: usize) -> Vec<Ball> {
    let mut copies = vec![field().zero(); len];
    for (i, copy) in copies.iter_mut().enumerate() {
        // SAFETY: the caller has that many.
        unsafe { flint::set(copy.as_raw_mut(), balls.add(i)) };
    }
    copies
}

/// The coefficients that `call` writes to its first argument, given `f` and `g`.
fn arb_poly(
    f: &[Ball],
    g: &[Ball],
    call: impl FnOnce(*mut flint::Poly, *const flint::Poly, *const flint::Poly),
) -> Vec<Ball> {
    let mut polys: [flint::Poly; 3] = Default::default();
    let [out, a, b] = polys.each_mut().map(std::ptr::from_mut);
    // SAFETY: a polynomial may start as zeros, and each is cleared once.
    unsafe {
        for (poly, coeffs) in [(a, f), (b, g)] {
            for (i, c) in (0..).zip(coeffs) {
                flint::poly_set_coeff(poly, i, c.as_raw());
            }
        }
        call(out, a, b);
        let result = copied((*out).coeffs, (*out).length as usize);
        [out, a, b].into_iter().for_each(|poly| flint::poly_clear(poly));
        result
    }
}

/// The entries that `call` writes to its first argument, which has the shape of `b`.
fn arb_mat(
    a: &Matrix<Balls>,
    b: &Matrix<Balls>,
    call: impl FnOnce(*mut flint::Matrix, *const flint::Matrix, *const flint::Matrix),
) -> Vec<Ball> {
    let mut matrices: [flint::Matrix; 3] = Default::default();
    let raw = matrices.each_mut().map(std::ptr::from_mut);
    // SAFETY: each matrix is initialised, used within its shape, and cleared once.
    unsafe {
        for (raw, matrix) in raw.into_iter().zip([b, a, b]) {
            flint::mat_init(raw, matrix.nrows() as i64, matrix.ncols() as i64);
            for (i, x) in matrix.entries().enumerate() {
                flint::set((*raw).entries.add(i), x.as_raw());
            }
        }
        call(raw[0], raw[1], raw[2]);
        let result = copied((*raw[0]).entries, b.values().len());
        raw.into_iter().for_each(|matrix| flint::mat_clear(matrix));
        result
    }
}

#[test]
fn matrices() -> Result<(), Error> {
    let mut random = Random::new(4);
    // FLINT changes its method above 4, 10, 14 and 19 rows, and its product above 60.
    for (n, k) in [(3, 1), (5, 5), (11, 1), (15, 4), (21, 21), (61, 61)] {
        let (a, b) = (fractions(n * n, &mut random), fractions(n * k, &mut random));
        let qa = Matrix::from_entries(&QQ, n, n, &a)?.to_generic();
        let qb = Matrix::from_entries(&QQ, n, k, &b)?;
        let a = Matrix::from_entries(&field(), n, n, balls(&a))?;
        let b = Matrix::from_entries(&field(), n, k, balls(&b))?;
        let compare = |name, ours: Matrix<_>, exact: Matrix<_>, arbs: Vec<_>| {
            let (ours, exact) = (ours.entries(), exact.entries());
            check(
                name,
                &ours.collect::<Vec<_>>(),
                &exact.collect::<Vec<_>>(),
                &arbs,
            );
        };
        // SAFETY: the shapes fit.
        let product = arb_mat(&a, &b, |x, a, b| unsafe { flint::mat_mul(x, a, b, BITS) });
        compare("mul", &a * &b, &qa * &qb, product);
        if n > 30 {
            continue;
        }
        // SAFETY: the shapes fit, and the determinant takes the place of an entry.
        let (solution, det) = unsafe {
            (
                arb_mat(&a, &b, |x, a, b| _ = flint::mat_solve(x, a, b, BITS)),
                arb_mat(&a, &b, |x, a, _| flint::mat_det((*x).entries, a, BITS)),
            )
        };
        compare("solve", a.solve(&b)?, qa.solve(&qb)?, solution);
        check("det", &[a.det()?], &[qa.det()?], &det[..1]);
        let charpoly = a
            .charpoly(&polynomial_ring(&field(), "x").0)?
            .coefficients();
        let exact = qa.charpoly(&polynomial_ring(&QQ, "x").0)?.coefficients();
        assert!(
            charpoly
                .iter()
                .zip(&exact)
                .all(|(x, q)| x.contains_rational(q))
        );
    }
    Ok(())
}

#[test]
fn polynomials() -> Result<(), Error> {
    let mut random = Random::new(5);
    let (ring, exact) = (
        polynomial_ring(&field(), "x").0,
        generic::polynomial_ring(&QQ, "x").0,
    );
    assert!(ring.is_native() && !ring.to_generic().is_native());
    for (m, n) in [(2, 2), (9, 7), (30, 12), (130, 60)] {
        let [mut f, mut g] = [m, n].map(|len| fractions(len, &mut random));
        (f[m - 1], g[n - 1]) = (Rational::from(2), Rational::from(3));
        let (qf, qg) = (exact.from_coefficients(&f)?, exact.from_coefficients(&g)?);
        let (f, g) = (balls(&f), balls(&g));
        let (a, b) = (ring.from_coefficients(&f)?, ring.from_coefficients(&g)?);
        let compare = |name, ours: Poly<_>, exact: Poly<_>, arbs: Vec<_>| {
            check(name, &ours.coefficients(), &exact.coefficients(), &arbs);
        };
        // SAFETY: both are total, and the remainder may overwrite the dividend.
        let (product, quotient) = unsafe {
            (
                arb_poly(&f, &g, |h, f, g| flint::poly_mul(h, f, g, BITS)),
                arb_poly(&f, &g, |h, f, g| {
                    _ = flint::poly_divrem(h, f.cast_mut(), f, g, BITS)
                }),
            )
        };
        compare("mul", &a * &b, &qf * &qg, product);
        compare("quotient", a.divrem(&b)?.0, qf.divrem(&qg)?.0, quotient);
        let point = Rational::from(1) / 3;
        assert!(
            a.evaluate(field().elem(&point))?
                .contains_rational(&qf.evaluate(&point)?)
        );
        if m < 10 {
            // SAFETY: total.
            let arbs = arb_poly(&f, &g, |h, f, g| unsafe {
                flint::poly_compose(h, f, g, BITS)
            });
            compare("compose", a.compose(&b)?, qf.compose(&qg)?, arbs);
        }
    }
    Ok(())
}

#[test]
fn series() -> Result<(), Error> {
    type Unary = unsafe extern "C" fn(*mut flint::Poly, *const flint::Poly, i64, i64);
    type Binary =
        unsafe extern "C" fn(*mut flint::Poly, *const flint::Poly, *const flint::Poly, i64, i64);
    let mut random = Random::new(6);
    for n in [3, 9, 11, 40] {
        let ring = series_ring(&field(), "t", n).0;
        let exact = generic::series_ring(&QQ, "t", n).0;
        // Terms from 1, and terms from t.
        let mut terms = [n, n].map(|len| fractions(len, &mut random));
        (terms[0][0], terms[1][0], terms[1][1]) = (1.into(), 0.into(), 1.into());
        terms[1][2] = Rational::from(1) / 3;
        let [qf, qg] = terms.each_ref().map(|f| exact.from_parts(f, 0, n).unwrap());
        let [f, g] = terms.map(|f| balls(&f));
        let [a, b] = [&f, &g].map(|f| ring.from_parts(f, 0, n).unwrap());
        let len = n as i64;
        // SAFETY: each function gets the first terms that it needs.
        let unary = |call: Unary, f| arb_poly(f, f, |h, f, _| unsafe { call(h, f, len, BITS) });
        // SAFETY: likewise.
        let binary =
            |call: Binary, f, g| arb_poly(f, g, |h, f, g| unsafe { call(h, f, g, len, BITS) });
        for (name, ours, exact, arbs) in [
            (
                "mul",
                &a * &b,
                &qf * &qg,
                binary(flint::poly_mullow, &f, &g),
            ),
            (
                "inv",
                a.inv()?,
                qf.inv()?,
                unary(flint::poly_inv_series, &f),
            ),
            (
                "sqrt",
                a.sqrt()?,
                qf.sqrt()?,
                unary(flint::poly_sqrt_series, &f),
            ),
            (
                "log",
                a.log()?,
                qf.log()?,
                unary(flint::poly_log_series, &f),
            ),
            (
                "exp",
                b.exp()?,
                qg.exp()?,
                unary(flint::poly_exp_series, &g),
            ),
            (
                "revert",
                b.revert()?,
                qg.revert()?,
                unary(flint::poly_revert_series, &g),
            ),
            (
                "compose",
                a.compose(&b)?,
                qf.compose(&qg)?,
                binary(flint::poly_compose_series, &f, &g),
            ),
            (
                "div",
                b.exp()?.divexact(&a)?,
                qg.exp()?.divexact(&qf)?,
                binary(flint::poly_div_series, &b.exp()?.coefficients(), &f),
            ),
        ] {
            let ours: Vec<_> = (0..n).map(|i| ours.coefficient(i).unwrap()).collect();
            let exact: Vec<_> = (0..n).map(|i| exact.coefficient(i).unwrap()).collect();
            check(&format!("{name} to {n} terms"), &ours, &exact, &arbs);
        }
    }
    Ok(())
}

#[test]
fn exact_quotients_and_roots_stay_exact() -> Result<(), Error> {
    // The inverse of g grows like 7^n, far past the precision.
    let (ring, x) = polynomial_ring(&field(), "x");
    let f = ring.from_coefficients((0..90).map(|i| i % 5 + 1))?;
    let g = x.pow(3) + 7 * x.pow(2) + 7 * &x + 1;
    assert_eq!((&f * &g).divrem(&g)?, (f.clone(), ring.zero()));
    let series = SeriesRing::from_polynomial_ring(&ring, 80)?;
    let (f, g) = (series.from_polynomial(&f)?, series.from_polynomial(&g)?);
    assert_eq!((&f * &g).divexact(&g)?, f);
    assert_eq!(g.pow(2).sqrt()?, g);
    Ok(())
}

#[test]
fn wild_balls_are_left_to_the_generic_code() -> Result<(), Error> {
    let field = field();
    let (huge, unbounded) = (field.parse("2^(2^70)/3")?, field.parse("exp(2^1000)")?);
    for wild in [huge, unbounded] {
        let (ring, _) = polynomial_ring(&field, "x");
        let f = ring.from_coefficients(
            (0..200).map(|i| if i == 70 { wild.clone() } else { field.one() }),
        )?;
        assert_eq!(f.pow(2).coefficient(69), 70);
        assert!(f.pow(2).coefficient(70).overlaps(2 * &wild + 69)?);
        let mut a = Matrix::from_fn(&field, 64, 64, |_, _| 1)?;
        a.set(0, 0, &wild)?;
        let square = &a * &a;
        assert!(square.get(1, 1)? == 64 && square.get(0, 1)?.overlaps(&wild + 63)?);
    }
    Ok(())
}
