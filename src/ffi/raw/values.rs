//! The FLINT objects inside elements and parents.

use std::ptr;

use super::sealed::Sealed;
use super::{AsRaw, AsRawMut, prepare_thread, sys};
use crate::Poly;
use crate::ffi::fmpz_mod::FmpzMod;
use crate::ffi::fq::{Fq, FqContext, FqNmod};
use crate::ffi::nmod::Nmod;
use crate::ffi::poly::{Integers, Rationals};
use crate::native::{
    BigFiniteField, BigModular, ComplexBallField, FiniteField, NumberField, NumberFieldElem,
    RationalField, RealBallField, WordModular,
};
use crate::ring::{Elem, IntegerRing};

/// Implements [`AsRaw`], and with a second pointer [`AsRawMut`].
macro_rules! pointers {
    ([$($generics:tt)*] $type:ty => $raw:ident, |$x:ident| $read:expr) => {
        impl<$($generics)*> Sealed for $type {}

        impl<$($generics)*> AsRaw for $type {
            type Raw = sys::$raw;

            #[inline]
            #[track_caller]
            fn as_raw(&self) -> *const sys::$raw {
                prepare_thread();
                let $x = self;
                $read
            }
        }
    };
    ([$($generics:tt)*] $type:ty => $raw:ident, |$x:ident| $read:expr, $write:expr) => {
        pointers!([$($generics)*] $type => $raw, |$x| $read);

        impl<$($generics)*> AsRawMut for $type {
            #[inline]
            #[track_caller]
            fn as_raw_mut(&mut self) -> *mut sys::$raw {
                prepare_thread();
                let $x = self;
                $write
            }
        }
    };
}

/// For rings whose bare value has the layout of FLINT's.
macro_rules! transparent {
    ($([$($generics:tt)*] $ring:ty => $raw:ident;)*) => {$(
        pointers!(
            [$($generics)*] Elem<$ring> => $raw,
            |x| ptr::from_ref(x.value()).cast(),
            ptr::from_mut(x.parts_mut().1).cast()
        );
    )*};
}

transparent! {
    [] IntegerRing => fmpz;
    [] RationalField => fmpq;
    [const PRIME: bool] WordModular<PRIME> => ulong;
    [const PRIME: bool] BigModular<PRIME> => fmpz;
    [] FiniteField => fq_nmod_struct;
    [] BigFiniteField => fq_struct;
    [] RealBallField => arb_struct;
    [] ComplexBallField => acb_struct;
}

macro_rules! polynomials {
    ($([$($generics:tt)*] $base:ty, $backend:ty => $raw:ident;)*) => {$(
        pointers!(
            [$($generics)*] Poly<$base> => $raw,
            |f| {
                assert!(f.parent().is_native(), "{} is not native", f.parent());
                f.value().native().get::<$backend>().expect("the base decides the type").as_ptr()
            },
            {
                assert!(f.parent().is_native(), "{} is not native", f.parent());
                let native = f.parts_mut().1.native_mut();
                native.get_mut::<$backend>().expect("the base decides the type").as_mut_ptr()
            }
        );
    )*};
}

polynomials! {
    [] IntegerRing, Integers => fmpz_poly_struct;
    [] RationalField, Rationals => fmpq_poly_struct;
    [const PRIME: bool] WordModular<PRIME>, Nmod => nmod_poly_struct;
    [const PRIME: bool] BigModular<PRIME>, FmpzMod => fmpz_mod_poly_struct;
    [] FiniteField, FqContext<FqNmod> => fq_nmod_poly_struct;
    [] BigFiniteField, FqContext<Fq> => fq_poly_struct;
}

pointers!([] NumberFieldElem => nf_elem_struct, |a| a.value().flint().as_ptr(), {
    let (field, value) = a.parts_mut();
    field.context().output(value.flint_mut())
});

pointers!([const PRIME: bool] BigModular<PRIME> => fmpz_mod_ctx_struct, |r| r.context().as_ptr());
pointers!([] FiniteField => fq_nmod_ctx_struct, |field| field.context().as_ptr());
pointers!([] BigFiniteField => fq_ctx_struct, |field| field.context().as_ptr());
pointers!([] NumberField => nf_struct, |field| field.context().as_ptr());
