//! `fmpz_mat`, with the normal forms and the lattice reduction that only it has.

use std::ptr;

use super::routines::{self, Needs, Routines};
use super::{Layout, Owned, View, multimodular, sys};
use crate::error::{Error, Result};
use crate::ffi::fmpz::Fmpz;
use crate::ffi::nmod::Nmod;
use crate::grid::Grid;
use crate::limits;

/// The layout of `fmpz_mat`.
#[derive(Clone, Copy)]
pub(crate) struct FmpzMat;

// SAFETY: `Fmpz` is a transparent, owned `fmpz`.
unsafe impl Layout for FmpzMat {
    type Entry = Fmpz;
    type Raw = sys::fmpz_mat_struct;

    fn raw(&self, entries: *mut Fmpz, r: sys::slong, c: sys::slong) -> Self::Raw {
        sys::fmpz_mat_struct {
            entries: entries.cast(),
            r,
            c,
            stride: c,
        }
    }

    fn entries(raw: &Self::Raw) -> *mut Fmpz {
        raw.entries.cast()
    }
}

impl Routines for FmpzMat {
    #[inline]
    fn growing_bits(entry: &Fmpz) -> u64 {
        entry.bits()
    }

    /// Runs before every product, so small entries take a loop without branches.
    fn max_bits(entries: &[Fmpz]) -> u64 {
        let magnitude = |x: &Fmpz| x.small().map_or(u64::MAX, i64::unsigned_abs);
        match entries.iter().fold(0, |union, x| union | magnitude(x)) {
            u64::MAX => entries.iter().map(Fmpz::bits).max().unwrap_or(0),
            union => (u64::BITS - union.leading_zeros()).into(),
        }
    }

    unsafe fn mul(&self, out: *mut Self::Raw, a: *const Self::Raw, b: *const Self::Raw) {
        // SAFETY: the caller's promise.
        unsafe { sys::fmpz_mat_mul(out, a, b) }
    }

    unsafe fn det(&self, a: *const Self::Raw) -> Fmpz {
        let mut det = Fmpz::ZERO;
        // SAFETY: the caller's promise.
        unsafe { sys::fmpz_mat_det(det.as_mut_ptr(), a) };
        det
    }

    unsafe fn rank(&self, a: *const Self::Raw) -> Result<usize> {
        // SAFETY: the caller's promise.
        Ok(unsafe { sys::fmpz_mat_rank(a) } as usize)
    }

    unsafe fn rref(&self, out: *mut Self::Raw, a: *const Self::Raw) -> Fmpz {
        let mut denominator = Fmpz::ONE;
        // SAFETY: the caller's promise.
        unsafe { sys::fmpz_mat_rref(out, denominator.as_mut_ptr(), a) };
        denominator
    }

    unsafe fn solve(
        &self,
        x: *mut Self::Raw,
        a: *const Self::Raw,
        b: *const Self::Raw,
    ) -> Option<Fmpz> {
        let mut denominator = Fmpz::ONE;
        // SAFETY: the caller's promise.
        let regular = unsafe { sys::fmpz_mat_solve(x, denominator.as_mut_ptr(), a, b) };
        (regular != 0).then_some(denominator)
    }

    fn charpoly(&self, a: &Grid<Fmpz>) -> Result<Option<Vec<Fmpz>>> {
        Ok(routines::square_view(self, a, Needs::Ring)?.map(|input| {
            let mut poly = vec![Fmpz::ZERO; a.rows() + 1];
            // SAFETY: the matrix is square, and there is room for a coefficient more than its rows.
            unsafe { sys::_fmpz_mat_charpoly(poly.as_mut_ptr().cast(), input.as_ptr()) };
            poly
        }))
    }

    /// FLINT's routine is wrong when one of its primes lowers the degree, and reads an integer that
    /// it has freed, so the images are combined here. No image has too high a degree, which makes a
    /// monic polynomial that vanishes the minimal one.
    fn minpoly(&self, a: &Grid<Fmpz>) -> Result<Option<Vec<Fmpz>>> {
        let (mut poly, mut modulus) = (Vec::new(), Fmpz::ONE);
        for prime in multimodular::primes() {
            let Some(image) = prime.minpoly(&a.map(|x| prime.reduce_integer(x)))? else {
                break;
            };
            if image.len() > a.rows() {
                return self.charpoly(a);
            }
            if image.len() > poly.len() {
                (poly, modulus) = (vec![Fmpz::ZERO; image.len()], Fmpz::ONE);
            }
            if image.len() == poly.len()
                && !absorb_image(&mut poly, &mut modulus, &image, prime)?
                && is_monic_with_root(&poly, a)?
            {
                return Ok(Some(poly));
            }
        }
        Ok(None)
    }
}

/// Extends residues nearest to zero by their image modulo a new prime, and tells if any changed.
fn absorb_image(
    residues: &mut [Fmpz],
    modulus: &mut Fmpz,
    image: &[u64],
    prime: Nmod,
) -> Result<bool> {
    limits::check_bits(residues.len() as f64 * modulus.bits() as f64)?;
    let inverse = prime.inv(prime.reduce_integer(modulus));
    let inverse = inverse.expect("the primes are distinct");
    let (p, mut changed) = (Fmpz::from_u64(prime.n()), false);
    for (residue, &target) in residues.iter_mut().zip(image) {
        let digit = prime.mul(prime.sub(target, prime.reduce_integer(residue)), inverse);
        residue.addmul(modulus, &Fmpz::from_u64(digit).modulo_symmetric(&p)?);
        changed |= digit != 0;
    }
    modulus.mul_assign(&p);
    Ok(changed)
}

/// The product of matrices of any shapes that fit, checked against the size limit.
pub(crate) fn mul(a: &Grid<Fmpz>, b: &Grid<Fmpz>) -> Result<Grid<Fmpz>> {
    let bits = FmpzMat::max_bits(a.entries()) + FmpzMat::max_bits(b.entries());
    limits::check_bits(a.rows() as f64 * b.cols() as f64 * bits as f64)?;
    match routines::mul(&FmpzMat, a, b)? {
        Some(product) => Ok(product),
        None => Grid::from_fn(a.rows(), b.cols(), |_, _| Fmpz::ZERO),
    }
}

/// Horner's rule in a power of `a` near the root of the degree, which saves most of the products.
fn is_monic_with_root(poly: &[Fmpz], a: &Grid<Fmpz>) -> Result<bool> {
    if !poly.last().is_some_and(Fmpz::is_one) {
        return Ok(false);
    }
    let step = poly.len().isqrt();
    let mut powers = vec![identity(a.rows())?.into_grid()?];
    for i in 0..step {
        powers.push(mul(&powers[i], a)?);
    }
    let mut value = a.map(|_| Fmpz::ZERO);
    for chunk in poly.chunks(step).rev() {
        value = mul(&value, &powers[step])?;
        for (coefficient, power) in chunk.iter().zip(&powers) {
            let pairs = value.entries_mut().iter_mut().zip(power.entries());
            pairs.for_each(|(sum, x)| sum.addmul(coefficient, x));
        }
    }
    Ok(value.entries().iter().all(Fmpz::is_zero))
}

pub(in crate::ffi) fn identity(n: usize) -> Result<Owned<FmpzMat>> {
    Owned::from_fn(&FmpzMat, n, n, |index| {
        Fmpz::from_i64((index % (n + 1) == 0).into())
    })
}

pub(crate) fn hnf_classical(a: &Grid<Fmpz>) -> Result<Grid<Fmpz>> {
    let mut h = Owned::zero(&FmpzMat, a.rows(), a.cols())?;
    if !a.is_empty() {
        // SAFETY: the output has the shape of the input.
        unsafe { sys::fmpz_mat_hnf_classical(h.as_mut_ptr(), View::new(&FmpzMat, a)?.as_ptr()) };
    }
    h.into_grid()
}

pub(crate) fn check_lll_parameters(delta: f64, eta: f64) -> Result<()> {
    if 0.25 < delta && delta < 1.0 && 0.5 < eta && eta * eta < delta {
        return Ok(());
    }
    Err(Error::invalid(format!(
        "LLL needs 1/4 < delta < 1 and 1/2 < eta < sqrt(delta), not delta = {delta} and eta = {eta}"
    )))
}

/// The reduced rows, and the transform if it is asked for.
pub(crate) fn lll(
    a: &Grid<Fmpz>,
    delta: f64,
    eta: f64,
    transform: bool,
) -> Result<(Grid<Fmpz>, Option<Grid<Fmpz>>)> {
    check_lll_parameters(delta, eta)?;
    // FLINT keeps square tables of the rows' inner products.
    limits::check_shape::<f64>(a.rows(), a.rows())?;
    let mut basis = Owned::copy(&FmpzMat, a)?;
    let mut u = transform.then(|| identity(a.rows())).transpose()?;
    if !a.is_empty() {
        let parameters = sys::fmpz_lll_struct {
            delta,
            eta,
            rt: sys::rep_type_Z_BASIS,
            gt: sys::gram_type_APPROX,
        };
        let u = u.as_mut().map_or(ptr::null_mut(), Owned::as_mut_ptr);
        // SAFETY: the basis has rows and columns, the parameters are in range, and the transform
        // is null or an identity with as many rows.
        unsafe { sys::fmpz_lll(basis.as_mut_ptr(), u, &raw const parameters) };
    }
    Ok((basis.into_grid()?, u.map(Owned::into_grid).transpose()?))
}
