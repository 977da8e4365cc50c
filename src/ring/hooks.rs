//! The methods of [`Ring`](super::Ring) by which the library's rings speak to its constructions.
//!
//! They are not API. Each signature has a type that other crates cannot name, so they can override
//! none, and what they can call gives them an opaque handle.

/// The argument that keeps a hook inside this crate.
///
/// ```compile_fail,E0061
/// use flintwork::prelude::*;
///
/// QQ.has_equation_order();
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Internal;

/// The hooks with their defaults, for the body of `Ring`, whose module has the imports.
macro_rules! hooks {
    () => {
        /// Whether one of the generators is called `name`.
        #[doc(hidden)]
        fn has_generator(&self, name: &str, _: Internal) -> bool {
            self.generators().iter().any(|(known, _)| known == name)
        }

        /// How rings of this type are erased.
        #[doc(hidden)]
        fn erasure() -> Erasure<Self> {
            Erasure::opaque()
        }

        /// FLINT's routines for matrices over this ring.
        #[doc(hidden)]
        #[inline]
        fn matrix_kernel(&self) -> Option<MatrixKernel<'_, Self::Value>> {
            None
        }

        /// In a quotient of a Euclidean ring, the Howell form by the generic algorithm on lifts.
        #[doc(hidden)]
        fn howell_form(
            &self,
            _a: &Grid<Self::Value>,
            _: Internal,
        ) -> Result<Option<Grid<Self::Value>>> {
            Ok(None)
        }

        /// FLINT's routines for polynomials over this ring.
        #[doc(hidden)]
        fn poly_kernel(&self) -> Option<PolyKernel<Self::Value>> {
            None
        }

        /// How the values come apart into FLINT's polynomials, so that a product of polynomials
        /// over this ring can be one product of FLINT's.
        #[doc(hidden)]
        fn flattening(&self) -> Option<Flattening<'_, Self::Value>> {
            None
        }

        /// The determinant of a square matrix, if the ring has a better way than the generic ones.
        #[doc(hidden)]
        fn determinant(&self, _a: &Grid<Self::Value>, _: Internal) -> Result<Option<Self::Value>> {
            Ok(None)
        }

        // What a number field asks of its base.

        /// The irreducible factors of a monic square-free polynomial over this field, if the field
        /// has a method of its own. Each is monic, and all start at the constant term.
        #[doc(hidden)]
        fn split_polynomial(
            &self,
            _: &[Self::Value],
            _: Internal,
        ) -> Option<Result<Vec<Vec<Self::Value>>>> {
            None
        }

        /// Whether the generators of this number field are integral, level by level. `None` unless
        /// this is a number field or the rationals.
        #[doc(hidden)]
        fn has_equation_order(&self, _: Internal) -> Option<bool> {
            None
        }

        /// In a number field, the least common denominator of the rational coordinates of a value.
        #[doc(hidden)]
        fn coordinate_denominator(&self, _: &Self::Value, _: Internal) -> Integer {
            Integer::ONE
        }

        // What a residue ring asks of its base. The operands are remainders, and the defaults are
        // those of a Euclidean ring.

        /// Reduces a sum or difference of remainders.
        #[doc(hidden)]
        fn reduce_sum(&self, a: &mut Self::Value, modulus: &Self::Value, _: Internal) {
            *a = self.modulo(a, modulus).or_panic();
        }

        #[doc(hidden)]
        fn divexact_mod(
            &self,
            a: &Self::Value,
            b: &Self::Value,
            modulus: &Self::Value,
            _: Internal,
        ) -> Result<Self::Value> {
            modular::divexact(self, a, b, modulus)
        }

        #[doc(hidden)]
        fn is_zero_divisor_mod(
            &self,
            a: &Self::Value,
            modulus: &Self::Value,
            _: Internal,
        ) -> Result<bool> {
            modular::is_zero_divisor(self, a, modulus)
        }

        #[doc(hidden)]
        fn is_nilpotent_mod(
            &self,
            a: &Self::Value,
            modulus: &Self::Value,
            _: Internal,
        ) -> Result<bool> {
            modular::is_nilpotent(self, a, modulus)
        }

        /// The modulus is not a unit.
        #[doc(hidden)]
        fn characteristic_mod(&self, modulus: &Self::Value, _: Internal) -> Result<Integer> {
            modular::characteristic(self, modulus)
        }

        #[doc(hidden)]
        fn cardinality_mod(&self, _modulus: &Self::Value, _: Internal) -> Option<Integer> {
            None
        }
    };
}
pub(super) use hooks;
