//! Elimination that updates all rows at each pivot, and chooses pivots to limit fill and growth.

use std::mem::{replace, take};

use super::arithmetic::Fill;
use super::pivot::{Line, Pivot, Scope};
use super::weights::Index;
use crate::error::Result;
use crate::gather::Gather;
use crate::ring::{Integer, Ring, Structure};
use crate::sparse_grid::Row;

/// A cost that is not worth a search for a lower one.
const NEGLIGIBLE: f64 = 16.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Strategy {
    /// Pivots that divide their column. All entries then stay quotients of minors of the input.
    Exact,
    /// The same among a sample of the rows, for as long as enough are left to speak for the others.
    Sample,
    /// Any entry that Euclid's steps leave alone in its column.
    Euclid,
    /// The same, but column by column from the left, as an echelon form needs.
    Leftmost,
}

struct Choice {
    row: usize,
    column: usize,
    cost: f64,
}

struct Elimination<'a, R: Ring> {
    scope: &'a Scope<'a, R>,
    strategy: Strategy,
    lines: Vec<Line<R::Value>>,
    index: Index,
    spare: Row<R::Value>,
    fill: Fill,
}

/// The pivots, and the other lines, which have no entries in their columns.
pub(super) type Outcome<V> = (Vec<Pivot<V>>, Vec<Line<V>>);

#[inline(never)]
pub(super) fn eliminate<R: Ring>(
    scope: &Scope<'_, R>,
    lines: Vec<Line<R::Value>>,
    strategy: Strategy,
) -> Result<Outcome<R::Value>> {
    let mut work = Elimination::new(scope, lines, strategy)?;
    let (mut pivots, mut last_sweep) = (Vec::<Pivot<_>>::new(), 0);
    let rows = work.lines.len();
    loop {
        let is_over = match strategy {
            Strategy::Sample => 3 * pivots.len() >= rows,
            _ => scope.structure == Structure::Field && work.index.is_dense(),
        };
        let choice = match strategy {
            _ if is_over => break,
            Strategy::Leftmost => work.leftmost(pivots.last().map_or(0, |pivot| pivot.column))?,
            _ => work.cheapest()?,
        };
        let Some(choice) = choice else {
            if replace(&mut last_sweep, pivots.len()) + pivots.len() / 16 >= pivots.len() {
                break;
            }
            work.index.start_sweep();
            continue;
        };
        let column = choice.column;
        match work.clear(choice)? {
            Some(line) => pivots.push(Pivot { column, line }),
            None => work.index.is_abandoned[column] = true,
        }
    }
    work.lines.retain(|line| !line.entries.is_empty());
    Ok((pivots, work.lines))
}

/// Eliminates, unless what is then left is harder than the lines are. Euclid's steps can make it so.
#[inline(never)]
pub(super) fn attempt<R: Ring>(
    scope: &Scope<'_, R>,
    lines: Vec<Line<R::Value>>,
    strategy: Strategy,
) -> Result<Outcome<R::Value>> {
    let (pivots, rest) = eliminate(scope, lines.clone(), strategy)?;
    let cost = |lines: &[Line<_>]| scope.dense_cost(&mut lines.iter().map(|line| &line.entries));
    if rest.is_empty() || cost(&rest) < cost(&lines) {
        return Ok((pivots, rest));
    }
    Ok((Vec::new(), lines))
}

impl<'a, R: Ring> Elimination<'a, R> {
    fn new(
        scope: &'a Scope<'a, R>,
        lines: Vec<Line<R::Value>>,
        strategy: Strategy,
    ) -> Result<Self> {
        let (mut index, mut fill) = (Index::new(lines.len(), scope.width), Fill::default());
        for (i, line) in lines.iter().enumerate() {
            for (j, x) in scope.inside(&line.entries) {
                index.change(i, *j, 0, scope.weight(x));
            }
            index.rows.enqueue(i);
            fill.add(scope.ring, &line.entries)?;
        }
        index.start_sweep();
        Ok(Self {
            scope,
            strategy,
            lines,
            index,
            spare: Row::new(),
            fill,
        })
    }

    /// Ranks a pivot, the least first: 0 for a unit. `None` if the ring cannot use it.
    fn size(&self, x: &R::Value) -> Result<Option<Integer>> {
        Ok(match self.scope.structure {
            _ if self.scope.is_unit(x) => Some(Integer::ZERO),
            Structure::Euclidean => Some(self.scope.ring.euclidean_size(x)?),
            _ => None,
        })
    }

    /// Tells from a few entries that column `j` has no unit, and yet no common factor.
    fn has_no_divisor(&self, j: usize) -> Result<bool> {
        if self.index.lightest_entries[j] > 0 || self.scope.structure != Structure::Euclidean {
            return Ok(false);
        }
        let (ring, holders) = (self.scope.ring, self.index.holders[j].iter());
        let mut gcd = ring.zero_value();
        for x in holders.filter_map(|&i| self.lines[i as usize].get(j)) {
            gcd = ring.gcd(&gcd, x)?;
            if ring.is_one(&gcd) {
                return Ok(!self.scope.is_unit(x));
            }
        }
        Ok(false)
    }

    /// The least entry of column `j`, in the lightest row that has one, if it is a good pivot.
    fn in_column(&mut self, j: usize) -> Result<Option<Choice>> {
        let takes_remainders = matches!(self.strategy, Strategy::Euclid | Strategy::Leftmost);
        if self.index.is_abandoned[j] || (!takes_remainders && self.has_no_divisor(j)?) {
            return Ok(None);
        }
        self.index.sort_holders(j);
        let mut best = None::<(Integer, usize, &R::Value)>;
        for &i in &self.index.holders[j] {
            if let Some(x) = self.lines[i as usize].get(j)
                && let Some(size) = self.size(x)?
                && best.as_ref().is_none_or(|(least, ..)| size < *least)
                && best.insert((size, i as usize, x)).0.is_zero()
            {
                break;
            }
        }
        let Some((size, row, pivot)) = best else {
            return Ok(None);
        };
        let held = self.index.columns.counts[j];
        let cost = self.index.cost(row, j, self.scope.weight(pivot));
        // With one row to update, the digits of the pivot's row only move to it.
        let is_harmless = held == 1 || (held == 2 && self.strategy != Strategy::Sample);
        // Past 0.3, entries soon grow faster than the matrix shrinks. An attempt can be taken back.
        let share = if takes_remainders { 4.0 } else { 0.3 };
        if !is_harmless && !self.index.is_affordable(row, cost, share) {
            return Ok(None);
        }
        let mut entries = self.index.holders[j]
            .iter()
            .filter_map(|&k| self.lines[k as usize].get(j));
        let is_allowed = takes_remainders
            || size.is_zero()
            || entries.all(|x| self.scope.ring.divexact(x, pivot).is_ok());
        let column = j;
        Ok(is_allowed.then_some(Choice { row, column, cost }))
    }

    /// The pivot of the lightest column among those of the least entries of row `i`.
    fn in_row(&mut self, i: usize) -> Result<Option<Choice>> {
        let mut best = None;
        for (j, x) in self.scope.inside(&self.lines[i].entries) {
            let rank = self.size(x)?.map(|s| (s, self.index.columns.key(*j), *j));
            best = best.into_iter().chain(rank).min();
        }
        let Some((_, _, j)) = best.filter(|(_, _, j)| !self.index.is_barren[*j]) else {
            return Ok(None);
        };
        let choice = self.in_column(j)?;
        self.index.is_barren[j] = choice.is_none();
        Ok(choice)
    }

    fn leftmost(&mut self, start: usize) -> Result<Option<Choice>> {
        match (start..self.scope.width).find(|&j| self.index.columns.counts[j] > 0) {
            Some(j) => self.in_column(j),
            None => Ok(None),
        }
    }

    /// The best pivot in the lightest few columns and the lightest row that have one.
    fn cheapest(&mut self) -> Result<Option<Choice>> {
        let (mut best, mut seen) = (None::<Choice>, Vec::new());
        while seen.len() < 8
            && best.as_ref().is_none_or(|best| best.cost > NEGLIGIBLE)
            && let Some(j) = self.index.columns.lightest()
        {
            self.index.columns.queue.pop();
            if seen.contains(&j) || (self.index.is_barren[j] && self.index.columns.counts[j] > 2) {
                continue;
            }
            let choice = self.in_column(j)?;
            self.index.is_barren[j] = choice.is_none();
            seen.extend(choice.as_ref().map(|_| j));
            best = best
                .into_iter()
                .chain(choice)
                .min_by(|a, b| a.cost.total_cmp(&b.cost));
        }
        seen.into_iter().for_each(|j| self.index.columns.enqueue(j));
        let least = best.as_ref().map_or(f64::INFINITY, |best| best.cost);
        while let (true, Some(i)) = (least > NEGLIGIBLE, self.index.rows.lightest()) {
            match self.in_row(i)? {
                Some(choice) if choice.cost < least => return Ok(Some(choice)),
                Some(_) => break,
                None => _ = self.index.rows.queue.pop(),
            }
        }
        Ok(best)
    }

    /// Leaves one entry in the column, and takes its line out. `None` if it gets stuck.
    fn clear(&mut self, choice: Choice) -> Result<Option<Line<R::Value>>> {
        let (scope, ring, j) = (self.scope, self.scope.ring, choice.column);
        let mut next = Some(choice);
        while let Some(Choice { row: i, .. }) = next {
            let line = Line {
                origin: self.lines[i].origin,
                entries: take(&mut self.lines[i].entries),
            };
            let pivot = line.get(j).expect("the row holds the column");
            let inverse = ring.inv(pivot).ok();
            let others = self.index.holders[j].iter().copied();
            for k in others.filter(|&k| k as usize != i).gather() {
                let factor = match (self.lines[k as usize].get(j), &inverse) {
                    (None, _) => continue,
                    (Some(x), Some(inverse)) => ring.try_mul(x, inverse)?,
                    (Some(x), None) => ring.quotient(x, pivot)?,
                };
                self.add_multiple(k as usize, &ring.neg(&factor), &line.entries)?;
            }
            let is_alone = self.index.columns.counts[j] == 1;
            for (column, x) in scope.inside(&line.entries) {
                if is_alone {
                    self.index.change(i, *column, scope.weight(x), 0);
                }
                self.index.requeue(*column);
            }
            if is_alone {
                self.index.holders[j] = Vec::new();
                return Ok(Some(line));
            }
            self.lines[i] = line;
            next = self.in_column(j)?;
        }
        Ok(None)
    }

    fn add_multiple(&mut self, i: usize, factor: &R::Value, other: &Row<R::Value>) -> Result<()> {
        let (scope, ring) = (self.scope, self.scope.ring);
        if ring.is_zero(factor) {
            return Ok(());
        }
        let (row, sum) = (&mut self.lines[i].entries, &mut self.spare);
        self.fill.remove(ring, row);
        sum.reserve(row.len() + other.len());
        let mut old = row.drain(..);
        for (j, y) in other {
            let before = old.as_slice().iter().take_while(|(k, _)| k < j).count();
            sum.extend(old.by_ref().take(before));
            let is_there = old.as_slice().first().is_some_and(|(k, _)| k == j);
            let (was, mut x) = match is_there.then(|| old.next()).flatten() {
                Some((_, x)) => (scope.weight(&x), x),
                None => (0, ring.zero_value()),
            };
            ring.addmul(&mut x, factor, y);
            let mut is = 0;
            if !ring.is_zero(&x) {
                is = scope.weight(&x);
                sum.push((*j, x));
            }
            if *j < scope.width {
                self.index.change(i, *j, was, is);
            }
        }
        sum.extend(old);
        row.append(sum);
        self.index.rows.enqueue(i);
        self.fill.add(ring, row)
    }
}
