//! FLINT's functions read and write the library's values.

use flintwork::Result;
use flintwork::prelude::*;
use flintwork::raw::{self, AsRaw, AsRawMut, RawMatrix, sys};

#[test]
fn scalars() -> Result<()> {
    let (mut bell, mut harmonic) = (Integer::ZERO, QQ.zero());
    let (word, big) = (
        PrimeField::new(7)?,
        BigPrimeField::new(ZZ.elem(2).pow(89) - 1)?,
    );
    let (mut third, mut half) = (word.elem(3), big.elem(2));
    let mut zeta = RealBallField::new(80)?.zero();
    let complex = ComplexBallField::new(80)?;
    let mut z = complex.i() + 2;
    // SAFETY: the residues are units, and all results are canonical and finite.
    unsafe {
        sys::arith_bell_number(bell.as_raw_mut(), 10);
        sys::fmpq_harmonic_ui(harmonic.as_raw_mut(), 4);
        *third.as_raw_mut() = sys::n_invmod(*third.as_raw(), raw::nmod(&word).n);
        let in_place = half.as_raw_mut();
        sys::fmpz_mod_inv(in_place, in_place, big.as_raw());
        sys::arb_zeta_ui(zeta.as_raw_mut(), 2, 80);
        let in_place = z.as_raw_mut();
        sys::acb_mul_onei(in_place, in_place);
    }
    assert_eq!(bell, 115_975);
    assert_eq!(harmonic, QQ.elem(25) / 12);
    assert_eq!(third, 5);
    assert_eq!(half * 2, 1);
    assert!(zeta.accuracy() > 70 && zeta.overlaps(zeta.parent().pi().pow(2) / 6)?);
    assert_eq!(z, 2 * complex.i() - 1);
    Ok(())
}

#[test]
fn field_elements() -> Result<()> {
    let (word, big) = (
        FiniteField::new(3, 5, "a")?,
        BigFiniteField::new(3, 5, "a")?,
    );
    let (mut word_root, mut big_root) = (word.zero(), big.zero());
    // SAFETY: each element belongs to its context.
    unsafe {
        sys::fq_nmod_pth_root(
            word_root.as_raw_mut(),
            word.generator().as_raw(),
            word.as_raw(),
        );
        sys::fq_pth_root(
            big_root.as_raw_mut(),
            big.generator().as_raw(),
            big.as_raw(),
        );
    }
    assert_eq!(word_root.pow(3), word.generator());
    assert_eq!(big_root.pow(3), big.generator());

    // FLINT has one layout for each of the degrees 1 and 2, and one for the rest.
    for degree in 1..=4 {
        let (field, a) = number_field(&(polynomial_ring(&QQ, "a").1.pow(degree) - 2));
        let (x, mut product) = (a.pow(degree - 1) / 3 + 1, field.zero());
        // SAFETY: the elements belong to the field.
        unsafe { sys::nf_elem_mul_gen(product.as_raw_mut(), x.as_raw(), field.as_raw()) };
        assert_eq!(3 * product, 3 * a + 2);
    }
    Ok(())
}

#[test]
fn polynomials() -> Result<()> {
    let (residues, big) = (IntegersMod::new(10)?, BigIntegersMod::new(10)?);
    let (word_field, big_field) = (
        FiniteField::new(3, 2, "a")?,
        BigFiniteField::new(3, 2, "a")?,
    );
    let (x, mut legendre) = (polynomial_ring(&QQ, "x").1, PolyRing::new(&QQ, "x")?.zero());
    let mut f = polynomial_ring(&residues, "x").1;
    let mut g = polynomial_ring(&big, "x").1;
    let mut h = polynomial_ring(&word_field, "x").1;
    let mut k = polynomial_ring(&big_field, "x").1;
    // SAFETY: each polynomial and coefficient belongs to its context.
    unsafe {
        sys::fmpq_poly_legendre_p(legendre.as_raw_mut(), 2);
        sys::nmod_poly_set_coeff_ui(f.as_raw_mut(), 3, 7);
        sys::fmpz_mod_poly_set_coeff_ui(g.as_raw_mut(), 3, 7, big.as_raw());
        let (a, b) = (word_field.generator(), big_field.generator());
        sys::fq_nmod_poly_set_coeff(h.as_raw_mut(), 0, a.as_raw(), word_field.as_raw());
        sys::fq_poly_set_coeff(k.as_raw_mut(), 0, b.as_raw(), big_field.as_raw());
    }
    assert_eq!(2 * legendre, 3 * x.pow(2) - 1);
    assert_eq!([f.to_string(), g.to_string()], ["7*x^3 + x"; 2]);
    assert_eq!([h.to_string(), k.to_string()], ["x + a"; 2]);
    Ok(())
}

#[test]
#[should_panic = "is not native"]
fn a_generic_polynomial_has_no_raw_form() {
    generic::polynomial_ring(&ZZ, "x").1.as_raw();
}

#[test]
fn matrices() -> Result<()> {
    let (word, big) = (PrimeField::new(7)?, BigPrimeField::new(7)?);
    let mut hilbert = matrix_space(&QQ, 2, 2).zero();
    let mut inverse = matrix_space(&word, 2, 2).zero();
    let shear = matrix_space(&word, 2, 2).from_entries([1, 1, 0, 1])?;
    let mut identity = matrix_space(&big, 2, 2).zero();
    let mut long = matrix_space(&ZZ, 1, 2).from_entries([ZZ.elem(3).pow(99), ZZ.one()])?;
    let (mut short, original) = (matrix![ZZ; [4, 5]], long.clone());
    // SAFETY: the shapes and the moduli fit.
    unsafe {
        sys::fmpq_mat_hilbert_matrix(hilbert.raw_mut().as_raw_mut());
        sys::nmod_mat_inv(inverse.raw_mut().as_raw_mut(), shear.raw_ref().as_raw());
        sys::fmpz_mod_mat_one(identity.raw_mut().as_raw_mut(), big.as_raw());
        sys::fmpz_mat_swap(long.raw_mut().as_raw_mut(), short.raw_mut().as_raw_mut());
    }
    assert_eq!(hilbert.to_string(), "[[1, 1/2], [1/2, 1/3]]");
    assert_eq!(inverse.to_string(), "[[1, 6], [0, 1]]");
    assert!(identity.is_one());
    assert_eq!((long, short), (matrix![ZZ; [4, 5]], original));
    Ok(())
}
