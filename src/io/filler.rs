//! Filling a draft by position, as the formats that list one entry a line do.

use std::collections::HashSet;

use super::decimal::Decimal;
use super::draft::{Draft, count};
use super::source::{Source, excerpt};
use crate::Result;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Symmetry {
    General,
    Symmetric,
    Skew,
}

/// Sets entries by position, each at most once: programs disagree on what a repeat means.
pub(super) struct Filler<'a> {
    source: Source<'a>,
    draft: Draft<'a>,
    symmetry: Symmetry,
    /// Each position that was given, with the word that names its row.
    given: Vec<((usize, usize), &'a str)>,
}

impl<'a> Filler<'a> {
    /// Lets `fill` set the entries of `draft`, whose shape is declared at `place`.
    pub(super) fn run(
        source: Source<'a>,
        draft: Draft<'a>,
        place: &str,
        symmetry: Symmetry,
        fill: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<Draft<'a>> {
        if symmetry != Symmetry::General && draft.rows != draft.cols {
            let cause = format!("a {} matrix cannot be symmetric", draft.shape());
            return Err(source.error(place, cause));
        }
        let mut filler = Self {
            source,
            draft,
            symmetry,
            given: Vec::new(),
        };
        let filled = fill(&mut filler);
        // A repeat stands earlier in the file than any fault that ended the filling.
        filler.check_repeats()?;
        filled.map(|()| filler.draft)
    }

    fn check_repeats(&self) -> Result<()> {
        let mirrored = self.symmetry != Symmetry::General;
        let key = |&((i, j), _): &((usize, usize), &str)| match mirrored {
            true => i.max(j) * self.draft.cols + i.min(j),
            false => i * self.draft.cols + j,
        };
        // Sorting is many times faster than a hash set, but does not tell which repeat came first.
        let mut keys: Vec<_> = self.given.iter().map(key).collect();
        keys.sort_unstable();
        if keys.is_sorted_by(|a, b| a < b) {
            return Ok(());
        }
        let mut seen = HashSet::new();
        let mut repeats = self.given.iter().filter(|given| !seen.insert(key(given)));
        repeats.try_for_each(|&((i, j), word)| {
            let or_mirror = if mirrored { " or its mirror image" } else { "" };
            let cause = format!("entry ({}, {}){or_mirror} is given twice", i + 1, j + 1);
            Err(self.source.error(word, cause))
        })
    }

    /// Takes a line's row and column, which count from 1, and its value, which a pattern lacks.
    pub(super) fn triple(
        &mut self,
        row: &'a str,
        col: &'a str,
        cell: Option<&'a str>,
    ) -> Result<()> {
        let index = |word, what, len| match count(self.source, word)? {
            index if (1..=len).contains(&index) => Ok(index - 1),
            _ => {
                let cause = format!("{what} {} is outside 1 to {len}", excerpt(word));
                Err(self.source.error(word, cause))
            }
        };
        let i = index(row, "row", self.draft.rows)?;
        let j = index(col, "column", self.draft.cols)?;
        self.given.push(((i, j), row));
        self.set(i, j, cell, row)
    }

    pub(super) fn set(
        &mut self,
        i: usize,
        j: usize,
        cell: Option<&'a str>,
        place: &str,
    ) -> Result<()> {
        let cols = self.draft.cols;
        let value = match cell {
            Some(cell) => self.draft.read(i * cols + j, cell)?,
            None => {
                self.draft.set(i * cols + j, Decimal::ONE, place)?;
                Decimal::ONE
            }
        };
        match self.symmetry {
            Symmetry::Skew if i == j && !value.is_zero() => {
                let cause = "a skew-symmetric matrix has zeros on its diagonal";
                Err(self.source.error(place, cause))
            }
            Symmetry::Skew => self.draft.set(j * cols + i, value.negated(), place),
            Symmetry::Symmetric if i != j => self.draft.set(j * cols + i, value, place),
            _ => Ok(()),
        }
    }
}
