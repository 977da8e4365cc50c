//! Strategies for [proptest](https://docs.rs/proptest). They shrink towards zero.
//!
//! ```
//! use flintwork::{prelude::*, strategy};
//! use proptest::prelude::*;
//!
//! let (ring, _) = polynomial_ring(&ZZ, "x");
//! let polynomials = strategy::polynomials(&ring, any::<Integer>(), 0..5);
//! proptest!(|(f in &polynomials, g in &polynomials)| {
//!     prop_assert_eq!((&f * &g).derivative(), f.derivative() * &g + &f * g.derivative());
//! });
//! ```

use proptest::arbitrary::{Arbitrary, any};
use proptest::collection::{SizeRange, vec};
use proptest::strategy::{BoxedStrategy, NewTree, Strategy, Union, ValueTree};
use proptest::test_runner::TestRunner;

use crate::error::OrPanic;
use crate::ring::{Elem, Integer, Parent, Random, Ring};
use crate::{Matrix, MatrixSpace, Poly, PolyRing, Rational};

/// The bits of `any::<Integer>()`: enough for every representation.
const ARBITRARY_BITS: u32 = 200;

/// Integers from 0 to `2^bits - 1`, of evenly spread lengths.
#[derive(Debug)]
struct Naturals {
    bits: u32,
}

impl Strategy for Naturals {
    type Tree = Bisection;
    type Value = Integer;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let (length, seed) = (0..=self.bits, any::<u64>()).new_tree(runner)?.current();
        let current = Random::new(seed).natural(length);
        Ok(Bisection {
            low: Integer::ZERO,
            high: current.clone(),
            current,
        })
    }
}

/// A search for the least failure, which is from `low` to `high`.
struct Bisection {
    low: Integer,
    current: Integer,
    high: Integer,
}

impl Bisection {
    /// Whether there was somewhere else to go.
    fn move_to_middle(&mut self) -> bool {
        let middle: Integer = (&self.low + &self.high) >> 1;
        std::mem::replace(&mut self.current, middle) != self.current
    }
}

impl ValueTree for Bisection {
    type Value = Integer;

    fn current(&self) -> Integer {
        self.current.clone()
    }

    fn simplify(&mut self) -> bool {
        self.high = self.current();
        self.move_to_middle()
    }

    fn complicate(&mut self) -> bool {
        self.low = (self.current() + 1).min(self.high.clone());
        self.move_to_middle()
    }
}

/// Integers of either sign with at most `bits` bits.
pub fn integers(bits: u32) -> BoxedStrategy<Integer> {
    let signed = |(is_negative, n): (bool, Integer)| if is_negative { -n } else { n };
    (any::<bool>(), Naturals { bits }).prop_map(signed).boxed()
}

/// Rationals whose numerator has at most `bits` bits, and whose denominator is at most `2^bits`.
pub fn rationals(bits: u32) -> BoxedStrategy<Rational> {
    let ratio = |(den, num): (Integer, Integer)| Rational::from_ratio(num, den + 1).or_panic();
    (Naturals { bits }, integers(bits)).prop_map(ratio).boxed()
}

/// Elements of any ring, from its [`random_value`](Ring::random_value). They shrink to shorter
/// ones, and to the images of small integers.
pub fn elements<R: Ring>(ring: &R) -> BoxedStrategy<Elem<R>> {
    let (ring, copy) = (ring.clone(), ring.clone());
    let small = integers(8).prop_map(move |n| copy.integer(&n));
    let sizes = (0..=4u16, 0..=70u32, any::<u64>().no_shrink());
    let general = sizes.prop_map(move |(len, bits, seed)| {
        ring.random_elem(&mut Random::new(seed).with_length(len).with_bits(bits))
    });
    Union::new_weighted(vec![(1, small.boxed()), (7, general.boxed())]).boxed()
}

/// Polynomials with a number of `coefficients` in the range `len`, the top ones perhaps zero.
///
/// # Panics
///
/// On generating a coefficient of another ring, or a polynomial past the size limit.
pub fn polynomials<R: Ring>(
    ring: &PolyRing<R>,
    coefficients: impl Strategy<Value = Elem<R>> + 'static,
    len: impl Into<SizeRange>,
) -> BoxedStrategy<Poly<R>> {
    let ring = ring.clone();
    (vec(coefficients, len).prop_map(move |c| ring.from_coefficients(c).or_panic())).boxed()
}

/// Matrices of `space`, which shrink entry by entry.
///
/// # Panics
///
/// On generating an entry of another ring.
pub fn matrices<R: Ring>(
    space: &MatrixSpace<R>,
    entries: impl Strategy<Value = Elem<R>> + 'static,
) -> BoxedStrategy<Matrix<R>> {
    let (space, len) = (space.clone(), space.nrows() * space.ncols());
    (vec(entries, len).prop_map(move |entries| space.from_entries(entries).or_panic())).boxed()
}

impl Arbitrary for Integer {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        integers(ARBITRARY_BITS)
    }
}

impl Arbitrary for Rational {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        rationals(ARBITRARY_BITS)
    }
}
