//! Substitution of several rows of small integers at once, in doubles.
//!
//! The loops over the lanes compile to vector instructions. Every result is exact: no factor is
//! used that could take a sum past 2^53.

use super::agenda::Agenda;
use crate::ring::kernel::Kernel;

/// A ring in which small values are integers, and add and multiply as such.
pub(crate) trait SmallIntegers<V>: Send + Sync + 'static {
    fn small(&self, x: &V) -> Option<i64>;

    fn value(&self, n: i64) -> V;
}

impl<V: 'static> Kernel for dyn SmallIntegers<V> {
    const NAME: &'static str = "SmallIntegers";
}

pub(super) const LANES: usize = 16;

/// Entries by their places in the order of elimination.
pub(super) type Places = Vec<(u32, i64)>;

struct Rule {
    divisor: i64,
    tail: Vec<(u32, f64)>,
    words: Vec<(usize, u64)>,
}

pub(super) struct Lanes {
    rules: Vec<Rule>,
    /// The largest factor, and the largest entry of a row to reduce.
    bound: f64,
    /// The rows, by places. It is zero between blocks.
    work: Vec<[f64; LANES]>,
    agenda: Agenda,
}

impl Lanes {
    /// Rule `k` has its pivot, the divisor, at place `k`, and its tail at later places.
    pub(super) fn new(len: usize, rules: Vec<(i64, Places)>) -> Self {
        // With every factor at most `bound`, a place never holds more than `bound*sum`.
        let mut sums = vec![1.0; len];
        let rule = |(divisor, tail): (i64, Places)| {
            let words = Agenda::words_of(tail.iter().map(|(place, _)| *place).collect());
            let tail: Vec<_> = tail.iter().map(|&(place, x)| (place, x as f64)).collect();
            for (place, x) in &tail {
                sums[*place as usize] += x.abs();
            }
            Rule {
                divisor,
                tail,
                words,
            }
        };
        Self {
            rules: rules.into_iter().map(rule).collect(),
            // Half of the exact range leaves room for the rounding of the sums and of this quotient.
            bound: (1u64 << 52) as f64 / sums.into_iter().fold(1.0, f64::max),
            work: vec![[0.0; LANES]; len],
            agenda: Agenda::new(len),
        }
    }

    /// Reduces at most [`LANES`] rows, or gives `None` if a number outgrows the bound.
    pub(super) fn reduce(&mut self, rows: &[Places]) -> Option<Vec<Places>> {
        let mut is_exact = true;
        for (lane, row) in rows.iter().enumerate() {
            for &(place, x) in row {
                is_exact &= (x as f64).abs() <= self.bound;
                self.work[place as usize][lane] = x as f64;
                self.agenda.insert(place as usize);
            }
        }
        let mut reduced = vec![Places::new(); rows.len()];
        while let Some(place) = self.agenda.take_least() {
            let mut factors = std::mem::take(&mut self.work[place]);
            if !is_exact || factors == [0.0; LANES] {
                continue;
            }
            let rule = self.rules.get(place);
            if rule.is_none_or(|rule| rule.divisor != 1) {
                for (factor, row) in factors.iter_mut().zip(&mut reduced) {
                    let mut rest = *factor as i64;
                    if let Some(Rule { divisor, .. }) = rule {
                        (*factor, rest) =
                            (rest.div_euclid(*divisor) as f64, rest.rem_euclid(*divisor));
                    }
                    if rest != 0 {
                        row.push((place as u32, rest));
                    }
                }
            }
            let Some(rule) = rule else { continue };
            is_exact = factors.iter().all(|factor| factor.abs() <= self.bound);
            for &(place, x) in &rule.tail {
                for (sum, factor) in self.work[place as usize].iter_mut().zip(factors) {
                    *sum -= factor * x;
                }
            }
            self.agenda.insert_words(&rule.words);
        }
        is_exact.then_some(reduced)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sums_are_exact_up_to_the_bound_and_declined_past_it() {
        // Both rules add to the last place, whose sum is then 2^26.
        let tail = |x: i64| vec![(2, x)];
        let mut lanes = Lanes::new(3, vec![(1, tail(1 << 25)), (-3, tail((1 << 25) - 1))]);
        let bound = 1 << 26;
        let row = vec![(0, -bound), (1, bound), (2, bound)];
        let last = bound + (bound << 25) + bound / 3 * ((1 << 25) - 1);
        let reduced = Some(vec![vec![(1, 1), (2, last)]]);
        assert_eq!(lanes.reduce(std::slice::from_ref(&row)), reduced);
        assert_eq!(lanes.reduce(&[row.clone(), vec![(0, bound + 1)]]), None);
        assert_eq!(lanes.reduce(&[row]), reduced);

        let mut chain = Lanes::new(3, vec![(1, vec![(1, 1 << 20)]), (1, tail(1 << 20))]);
        assert_eq!(
            chain.reduce(&[vec![(0, 1 << 11)]]),
            Some(vec![tail(1 << 51)])
        );
        assert_eq!(chain.reduce(&[vec![(0, 1 << 12)]]), None);
    }
}
