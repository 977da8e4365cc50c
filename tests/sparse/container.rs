//! Construction, access and arithmetic agree with those of dense matrices.

use std::collections::HashSet;

use flintwork::prelude::*;
use flintwork::{Result, SparseMatrix};

const SIDES: [usize; 4] = [0, 1, 3, 5];

/// About two thirds of the entries are zero.
fn mostly_zero(base: &AnyRing, rows: usize, cols: usize, random: &mut Random) -> Matrix<AnyRing> {
    let thirds = PrimeField::new(3).unwrap();
    let entry = |_, _| match thirds.random_elem(random).is_one() {
        true => base.random_elem(random),
        false => base.zero(),
    };
    Matrix::from_fn(base, rows, cols, entry).unwrap()
}

/// With zero divisors, with one element, noncommutative and inexact.
fn rings() -> Result<[AnyRing; 5]> {
    Ok([
        AnyRing::integers(),
        AnyRing::new(&IntegersMod::new(4)?)?,
        AnyRing::new(&IntegersMod::new(1)?)?,
        AnyRing::new(&matrix_ring(&IntegersMod::new(6)?, 2))?,
        AnyRing::new(&PadicField::new(2, 5)?)?,
    ])
}

/// The two are the same to the last digit of precision, and no zero is stored.
#[track_caller]
fn same(sparse: SparseMatrix<AnyRing>, dense: Matrix<AnyRing>) {
    let base = dense.base_ring();
    let stored = dense.values().iter().filter(|x| !base.is_exact_zero(x));
    assert_eq!(sparse.nonzero_count(), stored.count());
    assert_eq!(sparse.is_zero(), dense.is_zero());
    assert!(
        sparse.to_dense().unwrap().is_identical(&dense),
        "{sparse} is not {dense}"
    );
    assert_eq!(sparse, dense.to_sparse().unwrap());
}

#[test]
fn sums_scalings_and_stacks_agree_with_dense() -> Result<()> {
    let random = &mut Random::new(1);
    for base in &rings()? {
        for (rows, cols) in SIDES.into_iter().flat_map(|m| SIDES.map(|n| (m, n))) {
            let [a, b] = [(); 2].map(|()| mostly_zero(base, rows, cols, random));
            let (s, t, c) = (a.to_sparse()?, b.to_sparse()?, base.random_elem(random));
            same(&s + &t, &a + &b);
            same(&s - &t, &a - &b);
            same(&s - s.clone(), &a - a.clone());
            same(-&s, -&a);
            same(&s * &c, &a * &c);
            same(&c * &s, &c * &a);
            same(2 * &s * 2, 2 * &a * 2);
            same(s.transpose(), a.transpose());
            same(s.hstack(&t)?, a.hstack(&b)?);
            same(s.vstack(&t)?, a.vstack(&b)?);
            same(s.map(base, |x| Ok(x * 2))?, a.map(base, |x| Ok(x * 2))?);
            assert_eq!([&s + &b, &a + &t], [&a + &b, &a + &b]);
            assert_eq!([&s - &b, &a - &t], [&a - &b, &a - &b]);
            assert_eq!(s == t, a == b);
            assert_eq!(s.try_add(&c).err(), a.try_add(&c).err());
            if s.is_square() {
                same(&c - &s + 1, &c - &a + 1);
                same(
                    SparseMatrix::identity(base, rows)?,
                    Matrix::identity(base, rows)?,
                );
            }
        }
    }
    Ok(())
}

#[test]
fn products_agree_with_dense() -> Result<()> {
    let random = &mut Random::new(2);
    for base in &rings()? {
        for (rows, inner) in SIDES.into_iter().flat_map(|m| SIDES.map(|n| (m, n))) {
            for cols in SIDES {
                let a = mostly_zero(base, rows, inner, random);
                let b = mostly_zero(base, inner, cols, random);
                let (s, t, product) = (a.to_sparse()?, b.to_sparse()?, a.to_generic() * &b);
                assert_eq!(&s * &b, product);
                assert_eq!(&a * &t, product);
                if cols == 1 {
                    let image = s.mul_vector(&Vec::from_iter(&b))?;
                    assert_eq!(image, Vec::from_iter(&product));
                }
                same(s * t, product);
            }
        }
    }
    Ok(())
}

#[test]
fn repeats_add_up_in_any_order() -> Result<()> {
    let triples = [
        (1, 2, 5),
        (0, 1, 3),
        (1, 0, 0),
        (1, 2, 2),
        (0, 1, -3),
        (1, 1, -1),
    ];
    let a = SparseMatrix::from_triples(&ZZ, 2, 3, triples)?;
    assert_eq!(a.to_string(), "2x3 {(1, 1): -1, (1, 2): 7}");
    assert_eq!(
        format!("{a:#}"),
        "2x3 {\n    (1, 1): -1,\n    (1, 2): 7,\n}"
    );
    assert_eq!(
        Vec::from_iter(a.row(1)?),
        [(1, ZZ.elem(-1)), (2, ZZ.elem(7))]
    );

    let rows = [vec![], vec![(2, 3), (1, -1), (2, 4)]];
    let twins = [
        SparseMatrix::from_rows(&ZZ, 3, rows)?,
        SparseMatrix::from_triples(&ZZ, 2, 3, a.triples().rev())?,
        a.to_generic(),
        a,
    ];
    assert_eq!(HashSet::from(twins).len(), 1);
    assert_ne!(
        SparseMatrix::zero(&ZZ, 0, 1)?,
        SparseMatrix::zero(&ZZ, 0, 2)?
    );
    Ok(())
}

#[test]
fn entries_are_set_and_cleared() -> Result<()> {
    let base = &AnyRing::new(&PrimeField::new(3)?)?;
    let (mut s, mut a) = (SparseMatrix::zero(base, 2, 5)?, Matrix::zero(base, 2, 5)?);
    for step in 0..60 {
        let (i, j) = (step % 2, 3 * step % 5);
        assert_eq!(s.get(i, j), a.get(i, j));
        s.set(i, j, step)?;
        a.set(i, j, step)?;
        same(s.clone(), a.clone());
    }
    Ok(())
}

#[test]
fn an_inexact_zero_is_kept_and_equals_zero() -> Result<()> {
    let field = PadicField::new(5, 4)?;
    let a = SparseMatrix::from_triples(&field, 1, 2, [(0, 1, field.big_o(3))])?;
    assert_eq!((a.nonzero_count(), a.is_zero()), (1, true));
    assert_eq!(a, SparseMatrix::zero(&field, 1, 2)?);
    Ok(())
}

#[test]
fn a_generic_operand_makes_the_result_generic() -> Result<()> {
    let a = matrix![ZZ; [1, 0], [0, 2]];
    let (native, generic) = (a.to_sparse()?, a.to_generic().to_sparse()?);
    assert!(native.is_native() && generic.to_native().is_native());
    assert!((&native * &a).is_native() && (&a * &native).is_native());
    let sparse = [
        &native + &generic,
        &native * &generic,
        2 * &generic,
        native.hstack(&generic)?,
    ];
    assert!(!sparse.iter().any(SparseMatrix::is_native));
    let dense = [
        &a * &generic,
        &generic * &a,
        &a + &generic,
        &generic - &a,
        generic.to_dense()?,
    ];
    assert!(!dense.iter().any(Matrix::is_native));
    Ok(())
}

#[test]
fn errors_are_those_of_dense() -> Result<()> {
    let (five, seven) = (PrimeField::new(5)?, PrimeField::new(7)?);
    let a = matrix![five; [1, 2, 3], [0, 0, 4]];
    let s = a.to_sparse()?;
    for b in [matrix![five; [1]], matrix![seven; [1, 2, 3], [0, 0, 4]]] {
        let t = b.to_sparse()?;
        let sums = [
            s.try_add(&t).err(),
            s.try_add(&b).err(),
            a.try_add(&t).err(),
        ];
        assert_eq!(sums.to_vec(), vec![Some(a.try_add(&b).unwrap_err()); 3]);
        let products = [
            s.try_mul(&t).err(),
            s.try_mul(&b).err(),
            a.try_mul(&t).err(),
        ];
        assert_eq!(products.to_vec(), vec![Some(a.try_mul(&b).unwrap_err()); 3]);
        assert_eq!(s.hstack(&t).err(), a.hstack(&b).err());
        assert_eq!(s.vstack(&t).err(), a.vstack(&b).err());
    }
    for (i, j) in [(2, 0), (0, 3)] {
        let outside = a.get(i, j).err();
        assert_eq!(s.get(i, j).err(), outside);
        assert_eq!(
            SparseMatrix::from_triples(&five, 2, 3, [(i, j, 0)]).err(),
            outside
        );
    }
    assert!(s.row(2).is_err() && s.mul_vector(&[five.one()]).is_err());
    assert!(
        s.mul_vector(&[five.one(), seven.one(), five.one()])
            .is_err()
    );
    Ok(())
}

#[test]
fn a_shape_past_the_dense_limit_is_never_dense() -> Result<()> {
    let n = 30_000;
    let shift = SparseMatrix::from_rows(&ZZ, n, (1..=n).map(|i| [(i % n, 1)]))?;
    assert!(matches!(shift.to_dense(), Err(Error::TooLarge(_))));
    assert_eq!(&shift * shift.transpose(), SparseMatrix::identity(&ZZ, n)?);
    let column = Matrix::from_fn(&ZZ, n, 1, |i, _| i)?;
    assert_eq!((&shift * &column)[(5, 0)], 6);
    assert_eq!((column.transpose() * &shift)[(0, 5)], 4);
    Ok(())
}
