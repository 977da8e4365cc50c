//! Borrowing the entries of integer and rational matrices.

use std::ops::{Index, IndexMut};

use crate::construction::matrix::Matrix;
use crate::error::OrPanic;
use crate::ffi::view;
use crate::native::RationalField;
use crate::ring::{Elem, IntegerRing};

/// Lends the entries over a ring whose parent takes no space.
macro_rules! lend_entries {
    ($ring:ty) => {
        impl Matrix<$ring> {
            /// The entries, borrowed, row by row.
            pub fn as_slice(&self) -> &[Elem<$ring>] {
                view::as_elems(*self.base_ring(), self.grid().entries())
            }
        }

        impl Index<(usize, usize)> for Matrix<$ring> {
            type Output = Elem<$ring>;

            #[inline]
            #[track_caller]
            fn index(&self, (i, j): (usize, usize)) -> &Elem<$ring> {
                self.grid().check_index(i, j).or_panic();
                view::as_elem(*self.base_ring(), &self.grid()[(i, j)])
            }
        }

        impl IndexMut<(usize, usize)> for Matrix<$ring> {
            #[inline]
            #[track_caller]
            fn index_mut(&mut self, (i, j): (usize, usize)) -> &mut Elem<$ring> {
                self.grid().check_index(i, j).or_panic();
                view::as_elem_mut(*self.base_ring(), &mut self.grid_mut()[(i, j)])
            }
        }
    };
}

lend_entries!(IntegerRing);
lend_entries!(RationalField);
