//! The shapes of the input.

use flintwork::prelude::Random;

use crate::model::{Level, Model, Side};

/// A sequence made of a model's top value, which is all ones for an integer and `n - 1` modulo `n`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Pattern {
    Full,
    Negative,
    Alternating,
    /// Negative but for the last term: Kronecker substitution takes its sign from that one.
    NegativeTail,
    Even,
    Odd,
    /// The first and last terms only.
    Ends,
    /// Minus the half value: the least two's complement number, or the largest balanced residue.
    Halves,
    /// Full but for a few random terms, so that a misplaced term shows.
    Flawed,
}

use Pattern::*;

/// The largest positive sums.
pub(crate) const SAME_SIGNS: [Pattern; 2] = [Full, Full];
/// The largest negative sums.
pub(crate) const OPPOSITE_SIGNS: [Pattern; 2] = [Full, Negative];

pub(crate) const PAIRS: [[Pattern; 2]; 15] = [
    SAME_SIGNS,
    OPPOSITE_SIGNS,
    [Negative, Full],
    [Negative, Negative],
    [Alternating, Alternating],
    [Alternating, Full],
    [NegativeTail, Full],
    [Even, Even],
    [Odd, Odd],
    [Even, Odd],
    [Ends, Negative],
    [Halves, Halves],
    [Halves, Full],
    [Flawed, Flawed],
    [Flawed, Negative],
];

impl Pattern {
    pub(crate) fn terms<M: Model>(
        self,
        model: &M,
        side: Side,
        len: usize,
        random: &mut Random,
    ) -> Vec<M::Value> {
        let (zero, top) = (model.zero(), model.value(Level::Top, side));
        let (bottom, half) = (model.neg(&top), model.neg(&model.value(Level::Half, side)));
        let term = |i: usize| match (self, i % 2) {
            (Full | Flawed, _) | (Alternating | Even, 0) | (Odd, 1) => &top,
            (NegativeTail | Ends, _) if i + 1 == len => &top,
            (Ends, _) if i == 0 => &top,
            (Negative | Alternating | NegativeTail, _) => &bottom,
            (Even | Odd | Ends, _) => &zero,
            (Halves, _) => &half,
        };
        let mut terms: Vec<_> = (0..len).map(term).cloned().collect();
        if self == Flawed {
            for _ in 0..len.min(3) {
                let place = random.below(len as u64) as usize;
                terms[place] = model.value(Level::Random(random.word()), side);
            }
        }
        terms
    }
}

/// Two operands, by their patterns and lengths.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Operands(pub(crate) [Pattern; 2], pub(crate) [usize; 2]);

impl Operands {
    pub(crate) fn terms<M: Model>(self, model: &M, random: &mut Random) -> [Vec<M::Value>; 2] {
        let Self(patterns, lengths) = self;
        [Side::Left, Side::Right]
            .map(|side| patterns[side as usize].terms(model, side, lengths[side as usize], random))
    }
}
