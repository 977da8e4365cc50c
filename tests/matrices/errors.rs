//! Input on which FLINT would abort, hang or corrupt memory.

use flintwork::{LllParameters, prelude::*};

#[track_caller]
fn assert_shape<T>(result: Result<T, Error>) {
    assert!(matches!(result, Err(Error::Shape(_))));
}

fn check_shapes<R: Ring>(ring: &R) {
    let (polys, _) = polynomial_ring(ring, "x");
    let wide = matrix![*ring; [1, 2, 3], [4, 5, 6]];
    for mut a in [wide.to_generic(), wide] {
        let tall = a.transpose();
        assert_shape(a.try_mul(&a));
        assert_shape(a.try_add(&tall));
        assert_shape(a.try_sub(1));
        assert_shape(a.try_pow(0));
        assert_shape(a.det());
        assert_shape(a.trace());
        assert_shape(a.inv());
        assert_shape(a.inv_rational());
        assert_shape(a.charpoly(&polys));
        assert_shape(a.minpoly(&polys));
        assert_shape(a.solve(&tall));
        assert_shape((&a * &tall).solve_rational(&tall));
        assert_shape(a.hstack(&tall));
        assert_shape(a.vstack(&tall));
        assert_shape(a.get(0, 3));
        assert_shape(a.set(2, 0, 1));
        assert_shape(a.submatrix(..3, ..));
        assert_shape(a.submatrix(.., ..=usize::MAX));
        assert_shape(a.swap_rows(0, 2));
        assert_shape(a.swap_cols(3, 0));
        assert_shape(a.parent().one());
        assert_shape(a.into_elem());
    }
}

#[test]
fn shapes_and_indices() {
    check_shapes(&ZZ);
    check_shapes(&QQ);
    check_shapes(&IntegersMod::new(7).unwrap());
    check_shapes(&BigIntegersMod::new(7).unwrap());
    assert_shape(Matrix::from_entries(&ZZ, 2, 2, 0..3));
    assert_shape(Matrix::from_entries(&ZZ, 2, 2, 0..));
    assert_shape(Matrix::from_rows(&ZZ, [0..2, 0..3]));
    let error = matrix_space(&ZZ, 2, 2).parse("[[1, 2], [3]]").unwrap_err();
    assert_eq!(
        error.to_string(),
        "line 1, column 10: expected a list of 2 entries"
    );
}

#[test]
#[should_panic(expected = "(0, 2) is outside a 2x2 matrix")]
fn an_index_does_not_run_into_the_next_row() {
    let _ = &matrix![ZZ; [1, 2], [3, 4]][(0, 2)];
}

#[test]
fn sizes() {
    let too_large = |result| matches!(result, Err::<Matrix<IntegerRing>, _>(Error::TooLarge(_)));
    for (rows, cols) in [
        (usize::MAX, usize::MAX),
        (1 << 32, 1 << 32),
        (usize::MAX, 0),
    ] {
        assert!(too_large(Matrix::zero(&ZZ, rows, cols)));
        assert!(MatrixSpace::new(&ZZ, rows, cols).is_err());
    }
    let column = Matrix::zero(&ZZ, 100_000, 1).unwrap();
    assert!(too_large(column.try_mul(column.transpose())));
    assert!(too_large(
        column.try_hnf_with_transform().map(|pair| pair.1)
    ));
    assert!(too_large(column.left_kernel()));
    assert!(too_large(column.lll()));
    assert!(too_large(Matrix::diagonal(&ZZ, 0..)));
    let long = Matrix::from_fn(&ZZ, 1000, 1, |_, _| Integer::from(2).pow(10_000)).unwrap();
    assert!(too_large(long.try_mul(long.transpose())));
    assert!(too_large(long.to_generic().try_mul(long.transpose())));
}

#[test]
fn mixed_moduli() {
    let [five, seven] = [5, 7].map(|n| IntegersMod::new(n).unwrap());
    let (mut a, b) = (matrix![five; [1]], matrix![seven; [6]]);
    assert_ne!(a, matrix![seven; [1]]);
    let errors = [
        a.try_add(&b).err(),
        a.try_mul(&b).err(),
        a.try_mul(seven.one()).err(),
        a.solve(&b).err(),
        a.hstack(&b).err(),
        a.charpoly(&polynomial_ring(&seven, "x").0).err(),
        a.set(0, 0, seven.one()).err(),
        matrix_ring(&five, 1).from_matrix(b).err(),
    ];
    for error in errors {
        assert!(matches!(error, Some(Error::ParentMismatch { .. })));
    }
}

#[test]
fn a_foreign_bare_value_does_not_reach_flint() {
    let [five, seven] = [5, 7].map(|n| IntegersMod::new(n).unwrap());
    let ring = matrix_ring(&five, 1);
    let foreign = matrix![seven; [6]].into_elem().unwrap().into_value();
    assert!(matches!(
        ring.try_mul(&foreign, &foreign),
        Err(Error::InvalidArgument(_))
    ));
    assert!(matches!(ring.inv(&foreign), Err(Error::InvalidArgument(_))));
    assert_shape(ring.try_mul(&ring.one_value(), &matrix_ring(&five, 2).one_value()));
    assert!(ring.wrap(foreign).is_err());
}

#[test]
fn denominators_are_positive() {
    let (inverse, d) = matrix![ZZ; [0, 2], [2, 0]].inv_rational().unwrap();
    assert_eq!((inverse, d), (matrix![ZZ; [0, 1], [1, 0]], ZZ.elem(2)));
}

#[test]
fn lll_parameters() {
    let a = crate::support::dense(&ZZ, 8, 8, &mut Random::new(1));
    for delta in [0.26, 1f64.next_down()] {
        let extreme = LllParameters::new(delta, 0.5f64.next_up()).unwrap();
        assert_eq!(a.lll_using(extreme).unwrap().hnf(), a.hnf());
    }
    let nan = f64::NAN;
    for (delta, eta) in [
        (1.5, 0.51),
        (1.0, 0.51),
        (0.25, 0.51),
        (0.99, 0.1),
        (0.99, 0.5),
        (0.3, 0.6),
        (nan, 0.51),
        (0.99, nan),
    ] {
        assert!(matches!(
            LllParameters::new(delta, eta),
            Err(Error::InvalidArgument(_))
        ));
    }
}
