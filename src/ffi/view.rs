//! Bare values seen as elements, where the parent takes no space.
//!
//! This lets a matrix lend its entries as `&Integer`, and is the one place where this layer names
//! a type from above it.

use crate::ring::{Elem, Ring};

/// Views `values` as elements of `_parent`, which must be zero-sized.
#[inline]
pub(crate) fn as_elems<R: Ring + Copy>(_parent: R, values: &[R::Value]) -> &[Elem<R>] {
    const { assert_transparent::<R>() };
    // SAFETY: the element is as large and as aligned as its value, so it is that value at offset 0
    // and a zero-sized parent, which is `Copy` and, being an argument, inhabited.
    unsafe { std::slice::from_raw_parts(values.as_ptr().cast(), values.len()) }
}

#[inline]
pub(crate) fn as_elem<R: Ring + Copy>(parent: R, value: &R::Value) -> &Elem<R> {
    &as_elems(parent, std::slice::from_ref(value))[0]
}

#[inline]
pub(crate) fn as_elem_mut<R: Ring + Copy>(_parent: R, value: &mut R::Value) -> &mut Elem<R> {
    const { assert_transparent::<R>() };
    // SAFETY: as in `as_elems`; and every element that may be written holds a valid value.
    unsafe { &mut *std::ptr::from_mut(value).cast() }
}

const fn assert_transparent<R: Ring>() {
    assert!(size_of::<R>() == 0);
    assert!(size_of::<Elem<R>>() == size_of::<R::Value>());
    assert!(align_of::<Elem<R>>() == align_of::<R::Value>());
}
