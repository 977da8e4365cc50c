//! What only complex balls have: two parts, and the roots of polynomials.

use super::{ComplexBall, ComplexBallField, RealBall, RealBallField};
use crate::Poly;
use crate::error::{Error, Result};
use crate::ffi::ball::{Acb, Arb, Ball, BallOps, Bits};
use crate::ffi::fmpz::Fmpz;
use crate::ring::{Elem, IntegerRing, IntoElem, Parent};

impl ComplexBallField {
    /// The imaginary unit.
    pub fn i(&self) -> ComplexBall {
        Elem::new(
            *self,
            Acb::new(Arb::default(), Arb::from_integer(&Fmpz::ONE)),
        )
    }

    /// `real + imaginary*I`.
    ///
    /// # Errors
    ///
    /// [`Error::ParentMismatch`] for a part of another precision.
    pub fn from_parts(
        &self,
        real: impl IntoElem<RealBallField>,
        imag: impl IntoElem<RealBallField>,
    ) -> Result<ComplexBall> {
        let real = self.base.try_elem(real)?.into_value();
        let imag = self.base.try_elem(imag)?.into_value();
        Ok(Elem::new(*self, Acb::new(real, imag)))
    }

    /// All complex roots of `f` with their multiplicities, each accurate to the precision.
    ///
    /// The real roots come first, in ascending order and in disjoint balls, and their imaginary
    /// part is exactly zero.
    ///
    /// ```
    /// use flintwork::prelude::*;
    ///
    /// let (_, x) = polynomial_ring(&ZZ, "x");
    /// let roots = ComplexBallField::new(53)?.roots(&((x.pow(2) + 1) * (x - 3).pow(2)))?;
    /// assert_eq!(roots.len(), 3);
    /// assert!(roots[0].0.contains(3)? && roots[0].1 == 2);
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] for zero, and [`Error::TooLarge`].
    pub fn roots(&self, f: &Poly<IntegerRing>) -> Result<Vec<(ComplexBall, u64)>> {
        if f.is_zero() {
            return Err(Error::invalid("every element is a root of zero"));
        }
        let (parts, mut bits) = (f.squarefree_factor()?, self.bits);
        // The roots of different parts may overlap, and then their midpoints do not order them.
        loop {
            let mut roots = Vec::new();
            for (part, multiplicity) in parts.powers() {
                for root in Acb::simple_roots(&f.parent().coeffs(part.value()), bits)? {
                    roots.push((Elem::new(*self, root), *multiplicity));
                }
            }
            roots.sort_by(|(a, _), (b, _)| {
                let (a, b) = (a.value(), b.value());
                let by_kind = a.as_real().is_none().cmp(&b.as_real().is_none());
                by_kind.then_with(|| a.real().compare_midpoints(b.real()))
            });
            let real = roots.iter().map_while(|(root, _)| root.value().as_real());
            if real.is_sorted_by(|a, b| a.below(b)) {
                return Ok(roots);
            }
            bits = Bits::new(2 * bits.get())?;
        }
    }
}

impl ComplexBall {
    fn real_ball(&self, value: Arb) -> RealBall {
        Elem::new(self.parent().base, value)
    }

    /// The real part.
    pub fn real(&self) -> RealBall {
        self.real_ball(self.value().real().clone())
    }

    /// The imaginary part.
    pub fn imag(&self) -> RealBall {
        self.real_ball(self.value().parts()[1].clone())
    }

    /// The complex conjugate.
    pub fn conj(&self) -> Self {
        let mut value = self.value().clone();
        value.parts_mut()[1].neg_assign();
        self.sibling(value)
    }

    /// The absolute value.
    pub fn abs(&self) -> RealBall {
        self.real_ball(self.value().abs(self.parent().bits))
    }

    /// The argument, above -π and up to π. That of zero is 0.
    pub fn arg(&self) -> RealBall {
        self.real_ball(self.value().arg(self.parent().bits))
    }
}
