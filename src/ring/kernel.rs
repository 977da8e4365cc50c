//! The one door through which the library's rings offer more than [`Ring`] has.
//!
//! A *kernel* is a trait object that a construction asks its base ring for, such as FLINT's
//! polynomials over it. The construction defines the trait, and the ring lists what it has in
//! `Ring::offer_kernels`. Nothing here knows any kernel, and other crates can name none.

use std::any::Any;
use std::marker::PhantomData;

use super::Ring;

/// Implemented for the `dyn` form of each kernel trait.
pub(crate) trait Kernel: Send + Sync + 'static {
    /// Tells kernels apart at compile time, so that only those asked for are compiled.
    const NAME: &'static str;

    /// Makes the same kernel for [erased values](super::any_value::AnyValue), if it has such a form.
    const ERASE: Option<Eraser<Self>> = None;
}

pub(crate) type Eraser<K> = fn(Held<K>) -> ErasedKernel;

/// Makes kernels of traits `Name<V>` for which `Held<dyn Name<V>>` is a `Name<AnyValue>`.
macro_rules! erasable_kernel {
    ($($name:ident),*) => {$(
        const _: () = {
            use $crate::ring::any_value::{AnyValue, Value};
            use $crate::ring::kernel::{ErasedKernel, Eraser, Kernel};

            impl<V: Value + Clone> Kernel for dyn $name<V> {
                const NAME: &'static str = stringify!($name);
                const ERASE: Option<Eraser<Self>> =
                    Some(|held| ErasedKernel::new::<dyn $name<AnyValue>>(Box::new(held)));
            }
        };
    )*};
}
pub(crate) use erasable_kernel;

/// A function that finds the kernel `K` of a ring, which may have none.
pub(crate) trait Getter<R, K: ?Sized>: Fn(&R) -> Option<&K> + Send + Sync + 'static {}

impl<R, K: ?Sized, F: Fn(&R) -> Option<&K> + Send + Sync + 'static> Getter<R, K> for F {}

/// Listens to what rings of type `R` offer, and ignores what it is not looking for.
#[expect(
    private_bounds,
    private_interfaces,
    reason = "only this crate offers kernels"
)]
pub trait Offers<R>: Sized {
    type Found;

    fn with<K: Kernel + ?Sized>(self, _getter: impl Getter<R, K>) -> Self {
        self
    }

    /// The kernels of an erased ring, which are known only at run time.
    fn with_erased(self, _getter: fn(&R) -> &ErasedKernels) -> Self {
        self
    }

    /// Ends the list of a ring that is erased as it is.
    fn end(self) -> Self::Found;

    /// Ends the list of a ring that is erased level by level, as `erasure` describes.
    fn end_erased_by<E: 'static>(self, _erasure: impl FnOnce() -> E) -> Self::Found {
        self.end()
    }
}

/// The asking side of the door.
pub(crate) trait Offered: Ring {
    #[inline]
    fn offered<K: Kernel + ?Sized>(&self) -> Option<&K> {
        Self::offer_kernels(Search {
            ring: self,
            found: None,
        })
    }

    /// `false` if no ring of this type offers `K`. It folds to a constant, and so spares the
    /// optimiser the code that would use the kernel.
    #[inline(always)]
    fn may_offer<K: Kernel + ?Sized>() -> bool {
        Self::offer_kernels(Listed::<K>(false, PhantomData))
    }
}

impl<R: Ring> Offered for R {}

struct Search<'a, R, K: ?Sized> {
    ring: &'a R,
    found: Option<&'a K>,
}

impl<'a, R, K: Kernel + ?Sized> Offers<R> for Search<'a, R, K> {
    type Found = Option<&'a K>;

    #[inline]
    fn with<L: Kernel + ?Sized>(mut self, getter: impl Getter<R, L>) -> Self {
        if const { same_name::<K, L>() } {
            self.found = getter(self.ring).and_then(same_type);
        }
        self
    }

    #[inline]
    fn with_erased(mut self, getter: fn(&R) -> &ErasedKernels) -> Self {
        if const { K::ERASE.is_some() } {
            self.found = getter(self.ring).get();
        }
        self
    }

    #[inline]
    fn end(self) -> Self::Found {
        self.found
    }
}

struct Listed<K: ?Sized>(bool, PhantomData<K>);

impl<R, K: Kernel + ?Sized> Offers<R> for Listed<K> {
    type Found = bool;

    #[inline(always)]
    fn with<L: Kernel + ?Sized>(self, _: impl Getter<R, L>) -> Self {
        Self(self.0 || const { same_name::<K, L>() }, PhantomData)
    }

    #[inline(always)]
    fn with_erased(self, _: fn(&R) -> &ErasedKernels) -> Self {
        Self(self.0 || const { K::ERASE.is_some() }, PhantomData)
    }

    #[inline(always)]
    fn end(self) -> bool {
        self.0
    }
}

const fn same_name<K: Kernel + ?Sized, L: Kernel + ?Sized>() -> bool {
    // Strings have no `==` at compile time.
    K::NAME.eq_ignore_ascii_case(L::NAME)
}

/// `a` as a `B`, if the two types are one. `Any` cannot look at a reference to an unsized type, but
/// it can look at the identity function on such references.
#[inline]
fn same_type<A: ?Sized + 'static, B: ?Sized + 'static>(a: &A) -> Option<&B> {
    let identity: fn(&A) -> &A = |a| a;
    let cast = (&identity as &dyn Any).downcast_ref::<fn(&A) -> &B>()?;
    Some(cast(a))
}

/// A kernel with a copy of the ring that has it.
pub(crate) struct Held<K: ?Sized>(Box<dyn Holder<K>>);

trait Holder<K: ?Sized>: Send + Sync {
    fn kernel(&self) -> Option<&K>;
}

impl<R: Ring, K: ?Sized, G: Getter<R, K>> Holder<K> for (R, G) {
    fn kernel(&self) -> Option<&K> {
        self.1(&self.0)
    }
}

impl<K: ?Sized> Held<K> {
    pub(crate) fn typed(&self) -> &K {
        self.0.kernel().expect("the ring has offered it")
    }
}

/// A boxed kernel on erased values.
pub(crate) struct ErasedKernel(Box<dyn Any + Send + Sync>);

impl ErasedKernel {
    pub(crate) fn new<K: Kernel + ?Sized>(kernel: Box<K>) -> Self {
        Self(Box::new(kernel))
    }
}

/// All kernels of a ring that have an erased form.
pub(crate) struct ErasedKernels(Vec<ErasedKernel>);

impl ErasedKernels {
    pub(crate) fn of<R: Ring>(ring: &R) -> Self {
        R::offer_kernels(Erasing {
            ring,
            kernels: Vec::new(),
        })
    }

    fn get<K: Kernel + ?Sized>(&self) -> Option<&K> {
        let mut kernels = self.0.iter();
        kernels.find_map(|kernel| Some(&**kernel.0.downcast_ref::<Box<K>>()?))
    }
}

struct Erasing<'a, R> {
    ring: &'a R,
    kernels: Vec<ErasedKernel>,
}

impl<R: Ring> Offers<R> for Erasing<'_, R> {
    type Found = ErasedKernels;

    fn with<K: Kernel + ?Sized>(mut self, getter: impl Getter<R, K>) -> Self {
        if const { K::ERASE.is_some() } {
            let erase = K::ERASE.filter(|_| getter(self.ring).is_some());
            let held = Held(Box::new((self.ring.clone(), getter)));
            self.kernels.extend(erase.map(|erase| erase(held)));
        }
        self
    }

    fn end(self) -> ErasedKernels {
        ErasedKernels(self.kernels)
    }
}
