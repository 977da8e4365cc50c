//! Elimination that updates all rows at each pivot, and chooses pivots to limit fill and growth.
//!
//! An entry weighs about its square, and a row or column as much as its entries. A pivot `p` adds
//! about `row*column/p^2` to the weight of the matrix. Where entries do not grow they all weigh 1,
//! and that is Markowitz's count of the fill.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::mem::{replace, take};

use super::arithmetic::bytes;
use super::pivot::{HEAVY, Line, Pivot, Scope};
use crate::error::Result;
use crate::gather::Gather;
use crate::limits;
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

/// The rows, or the columns.
struct Side {
    counts: Vec<u32>,
    weights: Vec<u128>,
    /// The lightest first. Outdated weights stay in it.
    queue: BinaryHeap<Reverse<(u64, u32)>>,
    /// How many have entries.
    used: usize,
}

impl Side {
    fn new(len: usize) -> Self {
        Self {
            counts: vec![0; len],
            weights: vec![0; len],
            queue: BinaryHeap::new(),
            used: 0,
        }
    }

    /// An entry has changed its weight, which is 0 for no entry.
    #[inline]
    fn change(&mut self, at: usize, old: u64, new: u64) {
        let count = self.counts[at] + u32::from(old == 0) - u32::from(new == 0);
        let before = replace(&mut self.counts[at], count);
        self.used = self.used + usize::from(count > 0) - usize::from(before > 0);
        self.weights[at] = self.weights[at] + u128::from(new) - u128::from(old);
    }

    fn key(&self, at: usize) -> u64 {
        self.weights[at].try_into().unwrap_or(u64::MAX)
    }

    #[inline(never)]
    fn enqueue(&mut self, at: usize) {
        if self.counts[at] > 0 {
            self.queue.push(Reverse((self.key(at), at as u32)));
        }
    }

    #[inline(never)]
    fn lightest(&mut self) -> Option<usize> {
        loop {
            let Reverse((key, at)) = *self.queue.peek()?;
            if self.key(at as usize) == key {
                return Some(at as usize);
            }
            self.queue.pop();
        }
    }
}

/// Where the entries are, and what they weigh.
struct Index {
    rows: Side,
    columns: Side,
    /// For each column, the rows that have an entry there, and some that had.
    holders: Vec<Vec<u32>>,
    /// For each column, the number of entries that weigh as little as units.
    lightest_entries: Vec<u32>,
    /// The columns that had no pivot when they were last looked at.
    is_barren: Vec<bool>,
    /// The columns in which Euclid's steps got stuck.
    is_abandoned: Vec<bool>,
    entries: usize,
    weight: u128,
}

impl Index {
    #[inline(never)]
    fn new(rows: usize, cols: usize) -> Self {
        Self {
            rows: Side::new(rows),
            columns: Side::new(cols),
            holders: vec![Vec::new(); cols],
            lightest_entries: vec![0; cols],
            is_barren: vec![false; cols],
            is_abandoned: vec![false; cols],
            entries: 0,
            weight: 0,
        }
    }

    #[inline]
    fn change(&mut self, i: usize, j: usize, old: u64, new: u64) {
        if old == new {
            return;
        }
        if old == 0 {
            self.holders[j].push(i as u32);
        }
        self.lightest_entries[j] += u32::from(new == 1);
        self.lightest_entries[j] -= u32::from(old == 1);
        self.rows.change(i, old, new);
        self.columns.change(j, old, new);
        self.entries = self.entries + usize::from(old == 0) - usize::from(new == 0);
        self.weight = self.weight + u128::from(new) - u128::from(old);
    }

    /// Looking at a column costs as much as it has entries, so a barren one waits for the next sweep.
    fn requeue(&mut self, j: usize) {
        if !self.is_barren[j] || self.columns.counts[j] <= 2 {
            self.columns.enqueue(j);
        }
    }

    #[inline(never)]
    fn start_sweep(&mut self) {
        self.is_barren.fill(false);
        (0..self.holders.len()).for_each(|j| self.columns.enqueue(j));
    }

    /// The lightest first, and each once.
    #[inline(never)]
    fn sort_holders(&mut self, j: usize) {
        self.holders[j].sort_unstable_by_key(|&i| (self.rows.key(i as usize), i));
        self.holders[j].dedup();
    }

    /// About the weight that a pivot adds to the matrix.
    fn cost(&self, i: usize, j: usize, pivot: u64) -> f64 {
        let others = |side: &Side, at: usize| (side.weights[at] - u128::from(pivot)) as f64;
        others(&self.rows, i) * others(&self.columns, j) / pivot as f64
    }

    /// Whether a pivot in row `i` adds at most this share of the weight, or only small entries.
    fn is_affordable(&self, i: usize, cost: f64, share: f64) -> bool {
        let of_small_entries = 4.0 * f64::from(self.rows.counts[i]) * self.rows.used as f64;
        cost <= of_small_entries.max(share * self.weight as f64) && self.rows.key(i) < HEAVY
    }

    /// Whether dense elimination over a field would now be faster, and fit.
    fn is_dense(&self) -> bool {
        let cells = self.rows.used as u64 * self.columns.used as u64;
        (1 << 10..limits::max_bytes() / 32).contains(&cells) && 4 * self.entries as u64 > cells
    }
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
    bytes: f64,
}

/// The pivots, and the other lines, which have no entries in their columns.
pub(super) type Outcome<V> = (Vec<Pivot<V>>, Vec<Line<V>>);

#[inline(never)]
pub(super) fn eliminate<R: Ring>(
    scope: &Scope<'_, R>,
    lines: Vec<Line<R::Value>>,
    strategy: Strategy,
) -> Result<Outcome<R::Value>> {
    let mut work = Elimination::new(scope, lines, strategy);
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
    fn new(scope: &'a Scope<'a, R>, lines: Vec<Line<R::Value>>, strategy: Strategy) -> Self {
        let (mut index, mut total) = (Index::new(lines.len(), scope.width), 0.0);
        for (i, line) in lines.iter().enumerate() {
            for (j, x) in scope.inside(&line.entries) {
                index.change(i, *j, 0, scope.weight(x));
            }
            index.rows.enqueue(i);
            total += bytes(scope.ring, &line.entries);
        }
        index.start_sweep();
        Self {
            scope,
            strategy,
            lines,
            index,
            spare: Row::new(),
            bytes: total,
        }
    }

    fn entry(&self, i: u32, j: usize) -> &R::Value {
        let line = &self.lines[i as usize];
        line.get(j).expect("the row holds the column")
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
        let mut best = None::<(Integer, u32)>;
        for &i in &self.index.holders[j] {
            if let Some(x) = self.lines[i as usize].get(j)
                && let Some(size) = self.size(x)?
                && best.as_ref().is_none_or(|(least, _)| size < *least)
                && best.insert((size, i)).0.is_zero()
            {
                break;
            }
        }
        let Some((size, i)) = best else {
            return Ok(None);
        };
        let held = self.index.columns.counts[j];
        let (row, pivot) = (i as usize, self.entry(i, j));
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
        self.bytes -= bytes(ring, row);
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
        self.bytes += bytes(ring, row);
        limits::check_bytes(self.bytes)
    }
}
