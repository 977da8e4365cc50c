//! FLINT's lists of factors.

use std::mem::MaybeUninit;

use super::Splitting;
use super::backend::{Backend, Call1, Call2, Ctx, FlintPoly, In, Powers};

/// The calls that fill and free a `List` of factors.
pub(super) struct Factoring<B: Backend, List> {
    pub(super) init: Call1<*mut List, Ctx<B>>,
    pub(super) clear: Call1<*mut List, Ctx<B>>,
    pub(super) squarefree: Call2<*mut List, In<B>, Ctx<B>>,
    pub(super) linear: Call2<*mut List, In<B>, Ctx<B>>,
    pub(super) complete: Call2<*mut List, In<B>, Ctx<B>>,
    /// The array of factors, that of their exponents, and the length of both.
    pub(super) entries: fn(&List) -> (In<B>, *const i64, i64),
}

impl<B: Backend, List> Factoring<B, List> {
    /// # Safety
    ///
    /// The fields must be what they say, and `f` over a domain and not constant.
    pub(super) unsafe fn run(self, f: &FlintPoly<B>, splitting: Splitting) -> Powers<B> {
        crate::ffi::runtime::enter();
        let split = match splitting {
            Splitting::Squarefree => self.squarefree,
            Splitting::Linear => self.linear,
            Splitting::Complete => self.complete,
        };
        let (mut list, context) = (MaybeUninit::uninit(), f.context());
        let list = list.as_mut_ptr();
        // SAFETY: the caller's promise. The list is read only between its initialisation and its
        // release, and within its length.
        unsafe {
            self.init.call(list, context);
            split.call(list, f.as_ptr(), context);
            let (factors, exponents, len) = (self.entries)(&*list);
            let copy = |i| {
                let mut factor = B::zero_like(f);
                B::SET.call(factor.as_mut_ptr(), factors.add(i), context);
                (factor, *exponents.add(i) as u64)
            };
            let powers = (0..len as usize).map(copy).collect();
            self.clear.call(list, context);
            powers
        }
    }
}
