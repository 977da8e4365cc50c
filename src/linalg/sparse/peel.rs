//! Pivots that form a triangle as they stand, found from the pattern alone.
//!
//! A row with one open column takes it as its pivot, which closes the column. When there is no such
//! row, the column that holds up the most rows closes without a pivot. Rows and columns wait in
//! queues, so the triangle grows in breadth, which keeps substitution short and its numbers small,
//! whatever the order of the input.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};
use std::mem::replace;

/// The place of an entry in its row or column.
#[derive(Clone, Copy, Default)]
pub(super) struct Mark {
    pub(super) index: u32,
    pub(super) is_unit: bool,
}

/// Where the entries of each row are.
pub(super) struct Pattern {
    cols: usize,
    starts: Vec<usize>,
    marks: Vec<Mark>,
}

pub(super) struct Triangle {
    /// Rows and columns. No row has an entry in the column of an earlier pair.
    pub(super) pivots: Vec<(usize, usize)>,
    /// The other rows, from those that depend on the fewest pivots.
    pub(super) others: Vec<usize>,
}

impl Pattern {
    pub(super) fn new(cols: usize) -> Self {
        Self {
            cols,
            starts: vec![0],
            marks: Vec::new(),
        }
    }

    pub(super) fn push_row(&mut self, marks: impl Iterator<Item = Mark>) {
        self.marks.extend(marks);
        self.starts.push(self.marks.len());
    }

    fn rows(&self) -> usize {
        self.starts.len() - 1
    }

    fn row(&self, i: usize) -> &[Mark] {
        &self.marks[self.starts[i]..self.starts[i + 1]]
    }

    fn transpose(&self) -> Self {
        // Each count stands two places on, so that filling moves the starts into place.
        let mut starts = vec![0; self.cols + 2];
        for mark in &self.marks {
            starts[mark.index as usize + 2] += 1;
        }
        for j in 2..starts.len() {
            starts[j] += starts[j - 1];
        }
        let mut marks = vec![Mark::default(); self.marks.len()];
        for i in 0..self.rows() {
            for mark in self.row(i) {
                let next = &mut starts[mark.index as usize + 1];
                marks[*next] = Mark {
                    index: i as u32,
                    ..*mark
                };
                *next += 1;
            }
        }
        starts.pop();
        Self {
            cols: self.rows(),
            starts,
            marks,
        }
    }

    pub(super) fn peel(&self) -> Triangle {
        let mut peeling = Peeling::new(self);
        let (mut pivots, mut is_pivot) = (Vec::new(), vec![false; self.rows()]);
        loop {
            while let Some(i) = peeling.singles.pop_front() {
                let mut marks = self.row(i).iter();
                let open = marks.find(|mark| peeling.is_open[mark.index as usize]);
                if let Some(mark) = open.filter(|mark| mark.is_unit) {
                    pivots.push((i, mark.index as usize));
                    is_pivot[i] = true;
                    peeling.close(mark.index as usize);
                }
            }
            match peeling.most_wanted() {
                Some(j) => peeling.close(j),
                None => break,
            }
        }
        pivots.reverse();
        let mut others = peeling.closed_rows;
        others.retain(|&i| !is_pivot[i]);
        Triangle { pivots, others }
    }
}

/// What a row with this many open columns adds to the score of each. It changes seldom while there
/// are many, so that long rows are cheap to keep up.
fn vote(open: u32) -> u64 {
    match open {
        0..2 => 0,
        2..8 => 1 << (36 - 2 * open),
        _ => 1 << 26u32.saturating_sub(2 * open.ilog2()),
    }
}

struct Peeling<'a> {
    rows: &'a Pattern,
    columns: Pattern,
    is_open: Vec<bool>,
    open_columns: usize,
    /// The number of open columns in each row.
    open: Vec<u32>,
    /// The rows that have come down to one.
    singles: VecDeque<usize>,
    closed_rows: Vec<usize>,
    /// The vote of each row, as the scores have it.
    votes: Vec<u64>,
    /// The rows whose vote may have changed since.
    voters: Vec<usize>,
    scores: Vec<u64>,
    /// Columns by score, and among equals the one that has waited longest. Old scores stay in it.
    candidates: BinaryHeap<(u64, Reverse<usize>, u32)>,
    clock: usize,
}

impl<'a> Peeling<'a> {
    fn new(rows: &'a Pattern) -> Self {
        let all = 0..rows.rows();
        let open: Vec<u32> = all.clone().map(|i| rows.row(i).len() as u32).collect();
        let unscored = |j| (0, Reverse(0), j);
        Self {
            rows,
            columns: rows.transpose(),
            is_open: vec![true; rows.cols],
            open_columns: rows.cols,
            singles: all.clone().filter(|&i| open[i] == 1).collect(),
            closed_rows: all.clone().filter(|&i| open[i] == 0).collect(),
            open,
            votes: vec![0; rows.rows()],
            voters: all.collect(),
            scores: vec![0; rows.cols],
            candidates: (0..rows.cols as u32).map(unscored).collect(),
            clock: 0,
        }
    }

    /// The open column whose closing brings the most rows near to a pivot.
    fn most_wanted(&mut self) -> Option<usize> {
        if self.open_columns == 0 {
            return None;
        }
        let mut changed = Vec::new();
        for i in self.voters.drain(..) {
            let new = vote(self.open[i]);
            let old = replace(&mut self.votes[i], new);
            if old == new || self.open[i] == 0 {
                continue;
            }
            for j in self.rows.row(i).iter().map(|mark| mark.index as usize) {
                if self.is_open[j] {
                    self.scores[j] = self.scores[j] + new - old;
                    changed.push((j, self.scores[j]));
                }
            }
        }
        for (j, score) in changed {
            if score == self.scores[j] {
                self.clock += 1;
                self.candidates.push((score, Reverse(self.clock), j as u32));
            }
        }
        loop {
            let (score, _, j) = self.candidates.pop()?;
            if self.is_open[j as usize] && self.scores[j as usize] == score {
                return Some(j as usize);
            }
        }
    }

    fn close(&mut self, j: usize) {
        self.is_open[j] = false;
        self.open_columns -= 1;
        for i in self.columns.row(j).iter().map(|mark| mark.index as usize) {
            self.open[i] -= 1;
            match self.open[i] {
                0 => self.closed_rows.push(i),
                1 => self.singles.push_back(i),
                _ => {}
            }
            if vote(self.open[i]) != self.votes[i] {
                self.voters.push(i);
            }
        }
    }
}
