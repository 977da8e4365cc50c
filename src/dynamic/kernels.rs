//! FLINT's polynomials and matrices over an erased ring.
//!
//! A FLINT polynomial has no Rust type for its coefficients, so only scalars are erased on the way.
//! A matrix is copied in and out around each routine.

use std::borrow::Cow;

use super::erased::Erased;
use super::value::{AnyValue, Argument, Outcome, Value};
use crate::error::Result;
use crate::ffi::fmpz::Fmpz;
use crate::ffi::poly::{Move, NativePoly, PolyKernel, Routines, Series, Sign, Splitting};
use crate::grid::Grid;
use crate::ring::matrix_kernel::{MatrixRoutines, NormalForms, Offer};
use crate::ring::{Footprint, Ring};

struct ErasedPolynomials<V>(PolyKernel<V>);

pub(super) fn erase_poly_kernel<V: Value + Clone>(kernel: PolyKernel<V>) -> PolyKernel<AnyValue> {
    PolyKernel(Box::new(ErasedPolynomials(kernel)))
}

macro_rules! without_scalars {
    ($(fn $name:ident($($arg:ident: $type:ty),*) -> $out:ty;)*) => {$(
        fn $name(&self, $($arg: $type),*) -> $out {
            self.0.0.$name($($arg),*)
        }
    )*};
}

type P = NativePoly;

impl<V: Value + Clone> Routines<AnyValue> for ErasedPolynomials<V> {
    without_scalars! {
        fn zero() -> P;
        fn contains(f: &P) -> bool;
        fn count_terms(f: &P) -> usize;
        fn check_len(len: usize) -> Result<()>;
        fn height(f: &P, n: usize) -> Option<f64>;
        fn moved(op: Move, f: &P, n: usize) -> Result<P>;
        fn equal(a: &P, b: &P) -> bool;
        fn set_zero(out: &mut P) -> ();
        fn negate(f: &mut P) -> ();
        fn set_sum(out: &mut P, a: Option<&P>, sign: Sign, b: &P) -> ();
        fn check_mullow(a: &P, b: &P, n: usize) -> Result<()>;
        fn set_mullow(out: &mut P, a: &P, b: &P, n: usize) -> Result<()>;
        fn pow(f: &P, exponent: u64) -> Option<P>;
        fn divrem(a: &P, b: &P) -> Option<(P, P)>;
        fn rem(a: &P, b: &P) -> Option<P>;
        fn divexact(a: &P, b: &P) -> Option<Result<P>>;
        fn powmod(f: &P, exponent: &Fmpz, modulus: &P) -> Option<P>;
        fn gcd(a: &P, b: &P) -> Option<P>;
        fn xgcd(a: &P, b: &P) -> Option<[P; 3]>;
        fn compose(f: &P, g: &P) -> Option<P>;
        fn derivative(f: &P) -> P;
        fn integral(f: &P) -> Option<P>;
        fn series(op: Series<'_>, f: &P, n: usize) -> Option<P>;
        fn factor(f: &P, splitting: Splitting) -> Option<Vec<(P, u64)>>;
        fn is_irreducible(f: &P) -> Option<bool>;
    }

    fn collect(&self, coeffs: &[AnyValue]) -> Result<P> {
        let coeffs: Vec<V> = coeffs.typed();
        self.0.0.collect(&coeffs)
    }

    fn coeffs<'a>(&self, f: &'a P) -> Cow<'a, [AnyValue]> {
        Cow::Owned(Outcome::erased(self.0.0.coeffs(f).into_owned()))
    }

    fn coeff<'a>(&self, f: &'a P, i: usize) -> Option<Cow<'a, AnyValue>> {
        let coefficient = self.0.0.coeff(f, i)?.into_owned();
        Some(Cow::Owned(AnyValue::new(coefficient)))
    }

    fn set_coeff(&self, f: &mut P, i: usize, c: &AnyValue) -> Result<()> {
        self.0.0.set_coeff(f, i, c.get())
    }

    fn resultant(&self, a: &P, b: &P) -> Option<AnyValue> {
        self.0.0.resultant(a, b).map(AnyValue::new)
    }

    fn evaluate(&self, f: &P, x: &AnyValue) -> AnyValue {
        AnyValue::new(self.0.0.evaluate(f, x.get()))
    }
}

impl<R: Ring> Erased<R> {
    fn matrices(&self) -> &dyn MatrixRoutines<R::Value> {
        self.0.matrix_kernel().expect("it has been offered").0
    }

    fn forms(&self) -> &dyn NormalForms<R::Value> {
        self.matrices()
            .normal_forms()
            .expect("they have been offered")
    }
}

type M = Grid<AnyValue>;

macro_rules! on_typed_copies {
    ($routines:ident: $(fn $name:ident($($arg:ident),*) -> $out:ty;)*) => {$(
        fn $name(&self, $($arg: &M),*) -> $out {
            Outcome::erased(self.$routines().$name($(&$arg.typed()),*))
        }
    )*};
}

impl<R: Ring> MatrixRoutines<AnyValue> for Erased<R> {
    on_typed_copies! { matrices:
        fn widest(a) -> Footprint;
        fn mul(a, b) -> Offer<M>;
        fn det(a) -> Offer<AnyValue>;
        fn rank(a) -> Offer<usize>;
        fn rref(a) -> Offer<(M, AnyValue)>;
        fn solve(a, b) -> Offer<(M, AnyValue)>;
        fn charpoly(a) -> Offer<Vec<AnyValue>>;
        fn minpoly(a) -> Offer<Vec<AnyValue>>;
        fn howell(a) -> Offer<M>;
    }

    fn normal_forms(&self) -> Option<&dyn NormalForms<AnyValue>> {
        self.matrices().normal_forms().map(|_| self as _)
    }
}

impl<R: Ring> NormalForms<AnyValue> for Erased<R> {
    on_typed_copies! { forms:
        fn hnf(a) -> Result<M>;
        fn hnf_with_transform(a) -> Result<(M, M)>;
        fn snf(a) -> Result<M>;
        fn snf_with_transform(a) -> Result<(M, M, M)>;
    }
}
