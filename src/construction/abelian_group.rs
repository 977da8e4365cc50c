//! Finitely generated abelian groups, as cokernels of integer matrices.

use std::fmt;

use super::matrix::{Matrix, SparseMatrix};
use crate::error::{Result, recover};
use crate::expr::pad;
use crate::ffi::fmpz::Fmpz;
use crate::limits;
use crate::linalg::sparse::chain::divisor_chain;
use crate::ring::{Integer, IntegerRing, Ring, ZZ};

type IntegerMatrix = SparseMatrix<IntegerRing>;

/// A finitely generated abelian group, up to isomorphism: a sum of copies of Z, and of finite
/// cyclic groups whose orders each divide the next.
///
/// ```
/// use flintwork::{AbelianGroup, prelude::*};
///
/// let group = matrix![ZZ; [2, 0], [0, 6], [0, 0]].cokernel()?;
/// assert_eq!(group.to_string(), "Z + Z/2 + Z/6");
/// assert_eq!(group, AbelianGroup::from_cyclic_orders([0, 2, 2, 3])?);
/// assert_eq!((group.free_rank(), group.order()), (1, None));
/// # Ok::<(), Error>(())
/// ```
///
/// The default is the trivial group, which prints as `0`.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct AbelianGroup {
    free_rank: usize,
    torsion: Vec<Integer>,
}

impl AbelianGroup {
    /// The sum of the groups Z/n for these n, where 0 gives Z and signs do not matter.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`](crate::Error::TooLarge).
    pub fn from_cyclic_orders(orders: impl IntoIterator<Item: Into<Integer>>) -> Result<Self> {
        let mut bytes = 0.0;
        let checked = orders.into_iter().map(|order| {
            let order = order.into().value().abs();
            bytes += ZZ.footprint(&order).bytes();
            limits::check_bytes(bytes).map(|()| order)
        });
        let mut orders = checked.collect::<Result<Vec<_>>>()?;
        let count = orders.len();
        orders.retain(|n| !n.is_zero());
        let chain = recover(|| divisor_chain(&ZZ, &mut orders, None))?;
        let factors = chain.iter().map(|&i| orders[i].clone()).collect();
        Ok(Self::from_factors(count, factors))
    }

    /// `Z^rank` modulo a subgroup with these non-zero invariant factors.
    pub(super) fn from_factors(rank: usize, factors: Vec<Fmpz>) -> Self {
        let free_rank = rank - factors.len();
        let torsion = factors.into_iter().filter(|n| !n.is_one());
        let torsion = torsion.map(Integer::from_fmpz).collect();
        Self { free_rank, torsion }
    }

    pub(super) fn with_free_rank(self, free_rank: usize) -> Self {
        Self { free_rank, ..self }
    }

    /// The number of copies of Z. Of a homology group, it is the Betti number.
    #[doc(alias = "betti")]
    pub fn free_rank(&self) -> usize {
        self.free_rank
    }

    /// The orders of the finite cyclic groups. Each is above 1 and divides the next.
    #[doc(alias = "invariant_factors")]
    pub fn torsion_factors(&self) -> &[Integer] {
        &self.torsion
    }

    /// The number of elements, if it is finite.
    pub fn order(&self) -> Option<Integer> {
        (self.free_rank == 0).then(|| self.torsion.iter().product())
    }

    /// Whether the group has one element.
    pub fn is_trivial(&self) -> bool {
        self.free_rank == 0 && self.torsion.is_empty()
    }
}

/// Like `Z^42 + (Z/3)^8 + Z/6`.
impl fmt::Display for AbelianGroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let free = match self.free_rank {
            0 => self.torsion.is_empty().then(|| "0".to_owned()),
            1 => Some("Z".to_owned()),
            rank => Some(format!("Z^{rank}")),
        };
        let finite = self.torsion.chunk_by(PartialEq::eq).map(|run| match run {
            [order] => format!("Z/{order}"),
            _ => format!("(Z/{})^{}", run[0], run.len()),
        });
        let terms: Vec<String> = free.into_iter().chain(finite).collect();
        pad(f, format_args!("{}", terms.join(" + ")))
    }
}

impl fmt::Debug for AbelianGroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl IntegerMatrix {
    /// The columns of integers with an entry for each row, modulo the columns of the matrix.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`](crate::Error::TooLarge) if the fill passes the size limit.
    pub fn cokernel(&self) -> Result<AbelianGroup> {
        let (factors, _) = self.factors_and_triangle()?;
        Ok(AbelianGroup::from_factors(self.nrows(), factors))
    }

    /// The rows of integers with an entry for each column, modulo the rows of the matrix: the group
    /// that has these rows as its relations.
    ///
    /// # Errors
    ///
    /// As for [`cokernel`](SparseMatrix::cokernel).
    pub fn left_cokernel(&self) -> Result<AbelianGroup> {
        let (factors, _) = self.factors_and_triangle()?;
        Ok(AbelianGroup::from_factors(self.ncols(), factors))
    }

    /// The [`cokernel`](SparseMatrix::cokernel), and a column that generates each of its cyclic
    /// groups, in the order in which they print: the copies of Z, then the finite ones.
    ///
    /// ```
    /// use flintwork::prelude::*;
    ///
    /// let a = matrix![ZZ; [1, 0], [2, 3]].to_sparse()?;
    /// let (group, generator) = a.cokernel_with_generators()?;
    /// assert_eq!(group.to_string(), "Z/3");
    /// assert!(a.solve(&generator).is_err() && a.solve(&(3 * generator)).is_ok());
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for `cokernel`.
    pub fn cokernel_with_generators(&self) -> Result<(AbelianGroup, Self)> {
        let (group, [free, finite]) = self.cokernel_generators()?;
        Ok((group, free.hstack(&finite)?))
    }

    /// The cokernel, and the generators of infinite and of finite order.
    pub(super) fn cokernel_generators(&self) -> Result<(AbelianGroup, [Self; 2])> {
        let (m, (kept, core)) = (self.nrows(), self.shortened_presentation()?);

        // The columns of `core*V = U^-1*S` are multiples of a basis of the saturated image.
        let (s, _, v) = core.try_snf_with_transform()?;
        let factors: Vec<Fmpz> = s.grid().triples().map(|(_, _, x)| x.clone()).collect();
        let proper: Vec<usize> = (0..factors.len())
            .filter(|&i| factors[i] != Fmpz::ONE)
            .collect();
        let mut finite = core.try_mul(&v)?.grid().transpose().take_rows(&proper);
        for (row, &i) in finite.rows.iter_mut().zip(&proper) {
            for (_, x) in row {
                *x = x.divexact(&factors[i])?;
            }
        }

        // The free part is dual to the linear forms that vanish on the image.
        let forms = core.left_kernel()?;
        let free = forms.solve(&Self::identity(&ZZ, forms.nrows())?)?;
        let free = free.grid().clone().spread_rows(&kept, m)?;
        let finite = finite.transpose().spread_rows(&kept, m)?;
        let group = AbelianGroup::from_factors(kept.len(), factors);
        Ok((group, [self.sibling(free), self.sibling(finite)]))
    }
}

impl Matrix<IntegerRing> {
    fn smith_factors(&self) -> Result<Vec<Fmpz>> {
        let form = self.try_snf()?.to_sparse()?;
        Ok(form.grid().triples().map(|(_, _, x)| x.clone()).collect())
    }

    /// The columns of integers with an entry for each row, modulo the columns of the matrix.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`](crate::Error::TooLarge).
    pub fn cokernel(&self) -> Result<AbelianGroup> {
        let factors = self.smith_factors()?;
        Ok(AbelianGroup::from_factors(self.nrows(), factors))
    }

    /// The rows of integers with an entry for each column, modulo the rows of the matrix: the group
    /// that has these rows as its relations.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`](crate::Error::TooLarge).
    pub fn left_cokernel(&self) -> Result<AbelianGroup> {
        let factors = self.smith_factors()?;
        Ok(AbelianGroup::from_factors(self.ncols(), factors))
    }

    /// The [`cokernel`](Matrix::cokernel), and a column that generates each of its cyclic groups, in
    /// the order in which they print: the copies of Z, then the finite ones.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`](crate::Error::TooLarge).
    pub fn cokernel_with_generators(&self) -> Result<(AbelianGroup, Self)> {
        let (group, generators) = self.to_sparse()?.cokernel_with_generators()?;
        Ok((group, generators.to_dense()?))
    }
}
