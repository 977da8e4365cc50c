//! Under the default limits, what is too large is refused and what is cheap is not.
//!
//! A refusal that came after the work would run into the memory cap or the watchdog.

use std::iter::repeat;

use flintwork::io::read_matrix;
use flintwork::prelude::*;
use flintwork::{expr, limits};

use crate::harness::refused;
use crate::inputs::{Any, modular, modulus, named, sizes, words};

isolated! {
    settings => on_settings();
    numbers => on_numbers();
    powers => on_powers();
    cheap_powers => on_cheap_powers();
    polynomials => on_polynomials();
    series => on_series();
    matrices => on_matrices();
    nesting => on_nesting();
}

const BILLION: usize = 1_000_000_000;

fn on_settings() {
    each!([n in words()] { assert_eq!(limits::set_max_bytes(*n).is_ok(), limits::max_bytes() == *n); });
    each!([n in sizes()] { assert_eq!(limits::set_max_depth(*n).is_ok(), limits::max_depth() == *n); });
    each!([] {
        limits::set_max_bytes(1 << 10).unwrap();
        refused(ZZ.elem(2).try_pow(10_000));
        limits::set_max_bytes(1 << 11).unwrap();
        assert_eq!(ZZ.elem(2).pow(10_000).bits(), 10_001);
    });
}

fn on_numbers() {
    each!([n in named([10u64.pow(10), 1 << 38, 1 << 60])] {
        refused(ZZ.one().try_shl(*n));
        refused(ZZ.zero().set_bit(*n, true));
        refused(Integer::factorial(*n / 10));
        refused(Integer::fibonacci(2 * *n));
        refused(Integer::binomial(2 * *n, *n));
        refused(ZZ.parse(&format!("1e{n}")));
        refused(QQ.parse(&format!("1e-{n}")));
        refused(PadicField::new(3, *n));
        refused(RealBallField::new(*n));
        refused(FiniteField::new(2, *n as usize, "a"));
        refused(NumberField::cyclotomic(*n, "z"));
        refused(SymmetricGroup::new(*n as usize));
        refused(PadicField::new(3, 5).unwrap().from_parts(1, *n, 2 * *n).lift());
        refused(RealBallField::new(64).unwrap().elem(2).pow(*n).midpoint_rational());
    });
    // The product of the first 60 primes has 2^60 divisors.
    let primes = (2..282)
        .map(Integer::from)
        .filter(Integer::is_probable_prime);
    let primorial = primes.fold(Integer::ONE, |product, p| product * p);
    each!([] { refused(primorial.divisors()); });
}

fn element(ring: flintwork::Result<AnyRing>, text: &str) -> (String, Any) {
    let ring = ring.unwrap();
    (format!("{text} in {ring}"), ring.parse(text).unwrap())
}

fn on_powers() {
    let (zz, qq) = (AnyRing::integers(), AnyRing::rationals());
    let (zx, qx) = (
        zz.polynomial_ring("x").unwrap(),
        qq.polynomial_ring("x").unwrap(),
    );
    let field = AnyRing::number_field(&modulus(&qq, "a^3 - 2")).unwrap();
    let generic = zx
        .as_parent()
        .to_generic()
        .and_then(|parent| parent.to_ring());
    let growing = [
        element(Ok(zz.clone()), "3"),
        element(Ok(qq.clone()), "1/2"),
        element(Ok(zx.clone()), "x"),
        element(Ok(zx.clone()), "x + 1"),
        element(Ok(qx.clone()), "x/2 + 1"),
        element(generic, "x + 1"),
        element(modular(12).polynomial_ring("x"), "x + 1"),
        element(modular(12).polynomial_ring("x"), "2*x + 1"),
        element(zx.polynomial_ring("y"), "x + y + 1"),
        element(zz.sparse_polynomial_ring("x"), "x + 1"),
        element(
            modular(u64::MAX.into()).sparse_polynomial_ring("x"),
            "x^2 + x + 1",
        ),
        element(zz.series_ring("t", 10), "2 + t"),
        element(zx.series_ring("t", 10), "x + t"),
        element(zx.fraction_field(), "1/(x + 1)"),
        element(AnyRing::residue_ring(&modulus(&zz, "a^2 - a - 1")), "a"),
        element(field.equation_order(), "a + 1"),
        element(field.polynomial_ring("x"), "a*x + 1"),
        element(Ok(field), "a + 1"),
        element(zz.matrix_ring(2), "[[1, 1], [1, 0]]"),
        element(qq.matrix_ring(2), "[[1/2, 1], [1, 0]]"),
        element(zx.matrix_ring(2), "[[x, 1], [1, 0]]"),
    ];
    each!([x in growing, e in named([10u128.pow(11) - 1, 10u128.pow(30) - 1])] { refused(x.try_pow(*e)); });
    // Here the degree alone would fit.
    each!([x in [&growing[3], &growing[4], &growing[5], &growing[8], &growing[9], &growing[16], &growing[20]]] {
        refused(x.try_pow(1_000_000));
    });
}

fn on_cheap_powers() {
    let (zz, qq) = (AnyRing::integers(), AnyRing::rationals());
    let n = "(10^30 + 1)";
    let cases = [
        (Ok(zz.clone()), "-1", "-1"),
        (Ok(qq.clone()), "0", "0"),
        (Ok(modular(11)), "2", "2"),
        (zz.polynomial_ring("x"), "-1", "-1"),
        (modular(4).polynomial_ring("x"), "2*x + 1", "2*x + 1"),
        (modular(4).sparse_polynomial_ring("x"), "2*x", "0"),
        (qq.series_ring("t", 2), "1 + t", "1 + N*t"),
        (AnyRing::cyclotomic_field(5, "z"), "z", "z"),
        (
            AnyRing::residue_ring(&modulus(&qq, "a^2")),
            "1 + a",
            "1 + N*a",
        ),
        (zz.matrix_ring(2), "[[1, 1], [0, 1]]", "[[1, N], [0, 1]]"),
        (
            qq.matrix_ring(2),
            "[[1/2, 1/2], [1/2, 1/2]]",
            "[[1/2, 1/2], [1/2, 1/2]]",
        ),
    ];
    for (ring, base, power) in cases {
        let ring = ring.unwrap();
        each!(ring, [base in named([base])] {
            assert_eq!(ring.parse(&format!("({base})^{n}")).unwrap(), ring.parse(&power.replace('N', n)).unwrap());
        });
    }
}

fn on_polynomials() {
    let huge = Integer::ONE << 10_000_000u32;
    // The coefficients of a native rational polynomial share one denominator.
    let long = polynomial_ring(&QQ, "x")
        .0
        .from_coefficients(vec![1; 20_000])
        .unwrap();
    each!([] { refused(long.try_add(Rational::from_ratio(1, &huge).unwrap())); });
    for base in [AnyRing::integers(), AnyRing::rationals()] {
        let huge = base.integer(&huge);
        for ring in [
            PolyRing::new(&base, "x"),
            PolyRing::new(&base, "x").map(|r| r.to_generic()),
        ]
        .map(Result::unwrap)
        {
            let x = ring.generator();
            let long = ring.from_coefficients(vec![1; 20_000]).unwrap();
            let wide = &x - &huge;
            each!(ring, [] {
                refused(x.shift_left(BILLION));
                refused(x.reverse(BILLION));
                refused(x.clone().set_coefficient(BILLION, 1));
                refused(ring.monomial(1, BILLION));
                refused(ring.cyclotomic(1_000_000_007));
                refused(ring.parse("x^1000000000 + 1"));
                refused(long.try_mul(&wide));
                refused(long.try_mul(&huge));
                refused(long.mullow(&wide, 10_000));
                refused(long.evaluate(&huge));
                refused(long.compose(&long));
                refused(long.compose(&wide));
                refused(long.resultant(&wide));
                refused((&long + &huge * &x).discriminant());
                refused(long.divrem(&wide));
                refused(long.pseudo_divrem(&huge * &x + 1));
                refused(x.powmod(10u64.pow(12), &x * &x - 3));
            });
        }
        let (ring, x) = sparse_polynomial_ring(&base, "x");
        let far = x.pow(10u64.pow(12));
        let spread = |step: u64| ring.from_terms((0..20_000).map(|i| (i * step, 1))).unwrap();
        each!(ring, [] {
            refused(far.try_pow(BILLION));
            refused(far.evaluate(2));
            refused(far.to_dense(&PolyRing::new(&base, "x").unwrap()));
            refused(spread(1).try_mul(spread(20_000)));
            refused(far.divrem(&x - 1));
            refused((&far - 1i64).divexact(&x - 1));
            refused(far.modulo(&x - 2));
        });
    }
}

fn on_series() {
    let qq = AnyRing::rationals();
    each!([] { refused(SeriesRing::new(&qq, "t", BILLION)); });
    let (ring, t) = series_ring(&qq, "t", 1_000_000);
    each!(ring, [] {
        refused((1i64 - 3i64 * &t).inv());
        refused(t.exp());
        refused((1i64 + 3i64 * &t).log());
        refused((1i64 + &t).sqrt());
        refused((1i64 + &t).try_pow(10u64.pow(12)));
        refused((&t + &t * &t).revert());
        refused(t.shift_left(BILLION).unwrap().lift());
    });
}

fn on_matrices() {
    let huge = Integer::ONE << 10_000_000u32;
    let column = Matrix::from_fn(&ZZ, 20_000, 1, |_, _| 1).unwrap();
    let row = column.transpose();
    let scalar = Matrix::diagonal(&ZZ, [&huge]).unwrap();
    let (sparse, x) = sparse_polynomial_ring(&ZZ, "x");
    let far = x.pow(1u64 << 63);
    let swap = matrix![sparse; [1, &far], [&far, 1]];
    each!([] { refused(swap.det()); });
    let header = "%%MatrixMarket matrix coordinate integer general";
    each!([] {
        refused(Matrix::zero(&ZZ, 100_000, 100_000));
        refused(Matrix::zero(&ZZ, 0, BILLION));
        refused(Matrix::identity(&ZZ, 100_000));
        refused(Matrix::diagonal(&ZZ, repeat(1)));
        refused(MatrixRing::new(&ZZ, 100_000));
        refused(AnyRing::integers().matrix_ring(1000).and_then(|ring| ring.matrix_ring(1000)));
        refused(Matrix::zero(&matrix_ring(&ZZ, 1000), 1000, 1000));
        refused(matrix_ring(&ZZ, 2000).try_elem(&huge));
        refused(PolyRing::new(&matrix_ring(&ZZ, 100), "x").unwrap().monomial(1, 1_000_000));
        refused(Matrix::zero(&ZZ, 2000, 2000).unwrap().try_add(&huge));
        refused(column.try_mul(&row));
        refused(column.to_generic().try_mul(row.to_generic()));
        refused(column.try_mul(&scalar));
        refused(column.try_mul(&huge));
        refused(column.try_hnf_with_transform());
        refused(column.try_snf_with_transform());
        refused(column.lll_with_transform());
        refused(row.kernel());
        refused(row.solve(&row));
        refused(read_matrix(b"100000 100000 M\n0 0 0", None));
        refused(read_matrix(format!("{header}\n100000 100000 0").as_bytes(), None));
        refused(read_matrix(b"1e99999999999", None));
    });
}

fn on_nesting() {
    let forms = [
        ("(", ")"),
        ("[", "]"),
        ("f(", ")"),
        ("-(", ")"),
        ("2^", ""),
        ("x[", "]"),
    ];
    each!([form in named(forms), depth in named([300, 100_000])] {
        refused(expr::parse(&format!("{}1{}", form.0.repeat(*depth), form.1.repeat(*depth))));
    });
    let tower = |height| {
        (0..height).try_fold(AnyRing::integers(), |ring, i| {
            ring.polynomial_ring(&format!("x{i}"))
        })
    };
    each!([] {
        refused(tower(300));
        assert_eq!(tower(250).unwrap().parse("x0*x249").unwrap().to_string(), "x0*x249");
    });
}
