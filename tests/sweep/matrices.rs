//! Matrices and their spaces.

use std::ops::Bound::{Excluded, Included};

use flintwork::prelude::*;
use flintwork::{LllParameters, Result};

use crate::harness::law;
use crate::inputs::{
    Inputs, Sample, brinks, cramped, exponents, floats, named, scalars, sizes, texts, towers,
};

isolated! {
    over_scalars => scalars().iter().for_each(sweep);
    over_towers => towers().iter().for_each(sweep);
    under_a_low_limit => cramped().iter().for_each(sweep);
    at_the_brink => brinks().iter().for_each(sweep);
    lattices => lattices_and_slices();
}

type Mat = Matrix<AnyRing>;

/// Empty, zero and rank-deficient matrices, and a few around the element `C`.
pub(crate) fn matrices<R: Ring>(base: &R, c: &str) -> Inputs<Matrix<R>> {
    let shapes = [
        (0, 0, "[]"),
        (0, 2, "[]"),
        (2, 0, "[[], []]"),
        (1, 1, "[[C]]"),
        (2, 2, "[[0, 0], [0, 0]]"),
        (2, 2, "[[C, 1], [2, C]]"),
        (2, 3, "[[0, 2, C], [0, 2, C]]"),
        (3, 3, "[[0, C, 1], [C, 0, 1], [C, C, 2]]"),
    ];
    let read = |(rows, cols, text): (usize, usize, &str)| {
        let text = text.replace('C', c);
        let matrix = matrix_space(base, rows, cols).parse(&text).unwrap();
        (format!("{rows}x{cols} {text}"), matrix)
    };
    shapes.map(read).into()
}

fn sweep(sample: &Sample) {
    let mut inputs = matrices(&sample.ring, &sample.substitute("C"));
    shapes(&sample.ring, &inputs[5].1);
    arithmetic(sample, &inputs);
    linear_algebra(&sample.ring, &inputs);
    if inputs[0].1.is_native() {
        for (name, a) in &mut inputs {
            (*name, *a) = (format!("generic {name}"), a.to_generic());
        }
        linear_algebra(&sample.ring, &inputs);
    }
}

fn shapes(base: &AnyRing, a: &Mat) {
    let ends = named([0, 1, 1 << 32, usize::MAX]);
    each!(base, [m in ends, n in ends] {
        twins!(matrix_space(base, *m, *n), MatrixSpace::new(base, *m, *n));
        (Matrix::zero(base, *m, *n), Matrix::from_fn(base, *m, *n, |_, _| 1));
        Matrix::from_entries(base, *m, *n, std::iter::repeat(1));
        MatrixSpace::new(base, *m, *n).map(|s| (s.zero(), s.one(), s.from_entries([0; 0])));
        MatrixSpace::new(base, *m, *n).map(|s| (s.from_matrix(a.clone()), s.random_elem(&mut Random::new(0))));
        (a.get(*m, *n), a.clone().set(*m, *n, 1), a.clone().swap_rows(*m, *n), a.clone().swap_cols(*m, *n));
        (a.submatrix(*m..*n, ..=*n), a.submatrix((Excluded(*m), Included(*n)), *n..));
    });
    each!(base, [n in sizes()] {
        twins!(matrix_ring(base, *n), MatrixRing::new(base, *n));
        MatrixRing::new(base, *n).map(|r| (r.space().clone(), r.degree(), r.from_matrix(a.clone())));
        Matrix::identity(base, *n);
    });
    each!(base, [] {
        (Matrix::from_rows(base, [[0; 0]; 0]), Matrix::from_rows(base, [[0; 0]; 2]));
        (Matrix::from_rows(base, [vec![], vec![1]]), Matrix::diagonal(base, [0; 0]));
    });
    each!(base, [text in texts()] { matrix_space(base, 1, 0).parse(text); });
}

fn changed(a: &Mat, change: impl FnOnce(&mut Mat)) -> Mat {
    let mut copy = a.clone();
    change(&mut copy);
    copy
}

fn arithmetic(Sample { ring, elements }: &Sample, inputs: &Inputs<Mat>) {
    let swap = SymmetricGroup::new(2).unwrap().from_images([1, 0]).unwrap();
    each!(ring, [a in inputs] {
        (a.nrows(), a.ncols(), a.is_square(), a.is_zero(), a.is_one(), a.base_ring(), a.parent());
        (a.entries().count(), a.rows().flatten().count(), a.values().len(), a.to_native());
        (a.expr(), a.latex(), a.html(), format!("{a:#}"), a.clone().permute_rows(&swap));
        assert!(a.transpose().transpose().is_identical(a));
        a.map(ring, |c| c.inv());
        a.clone().into_elem().map(|x| (x.to_matrix(), x.into_matrix()));
        twins!(changed(a, Mat::square_mut), a.try_mul(a));
        twins!(a.pow(-1), a.try_pow(-1));
    });
    each!(ring, [a in inputs[..5], e in exponents()] { a.try_pow(e); });
    each!(ring, [a in inputs, c in elements] {
        (a.try_add(c), a.try_sub(c), a.try_mul(c), a.try_mul_left(c));
        law(a.divexact(c), |q| is_product(q, &Mat::identity(ring, a.ncols())?.try_mul(c)?, a));
    });
    each!(ring, [a in inputs, b in inputs] {
        (a.try_add(b), a.try_sub(b), a.hstack(b), a.vstack(b), a == b);
        twins!(changed(a, |x| x.set_mul(a, b)), a.try_mul(b));
    });
}

fn is_product(a: &Mat, b: &Mat, c: &Mat) -> Result<bool> {
    Ok(a.try_mul(b)?.approx_eq(c))
}

fn linear_algebra(base: &AnyRing, inputs: &Inputs<Mat>) {
    let polys = PolyRing::new(base, "x").unwrap();
    let zero = |rows, cols| Mat::zero(base, rows, cols).unwrap();
    each!(base, [a in inputs] {
        (a.trace(), a.det());
        a.rank();
        (a.rref(), a.rref_rational());
        a.howell_form();
        a.charpoly(&polys);
        a.minpoly(&polys);
        law(a.kernel(), |k| is_product(a, k, &zero(a.nrows(), k.ncols())));
        law(a.left_kernel(), |k| is_product(k, a, &zero(k.nrows(), a.ncols())));
        law(a.inv(), |b| is_product(a, b, &a.parent().one()?));
        law(a.inv_rational(), |(b, d)| is_product(a, b, &a.parent().zero().try_add(d)?));
        law(a.try_hnf_with_transform(), |(h, u)| is_product(u, a, h));
        law(a.try_snf_with_transform(), |(s, u, v)| is_product(&u.try_mul(a)?, v, s));
        twins!(a.hnf(), a.try_hnf());
        twins!(a.snf(), a.try_snf());
        twins!(generic::hnf(a), a.to_generic().try_hnf());
        twins!(a.hnf_with_transform(), a.try_hnf_with_transform());
        twins!(a.snf_with_transform(), a.try_snf_with_transform());
    });
    each!(base, [a in inputs, b in inputs] {
        law(a.solve(b), |x| is_product(a, x, b));
        law(a.solve_rational(b), |(x, d)| is_product(a, x, &b.try_mul(d)?));
    });
}

fn lattices_and_slices() {
    for c in ["0", "1", "(-2^63)", "(2^2000)"] {
        let inputs = matrices(&ZZ, c);
        each!([a in inputs] {
            (a.as_slice(), a.lll());
            law(a.lll_with_transform(), |(b, u)| Ok(u * a == *b));
        });
        each!([a in inputs, delta in floats(), eta in floats()] {
            LllParameters::new(*delta, *eta)
                .map(|p| (p.delta(), p.eta(), a.lll_using(p), a.lll_with_transform_using(p)));
        });
    }
}
