//! The formats that list one entry a line: Matrix Market and SMS.

use std::collections::HashSet;

use super::decimal::Decimal;
use super::draft::{Draft, count};
use super::source::{Source, end_of, entries, excerpt, is_digits, is_separator, unquote};
use crate::Result;

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.trim_end_matches(is_separator).split_whitespace()
}

/// The words of a line that must read like `form`.
fn fields<'a, const N: usize>(
    source: Source<'_>,
    line: &'a str,
    form: &str,
) -> Result<[&'a str; N]> {
    let found: Vec<_> = words(line).take(N + 1).collect();
    found.as_slice().try_into().map_err(|_| {
        let place = found.get(N).copied().unwrap_or(end_of(line.trim_end()));
        source.error(place, format!("expected {form}, found {}", excerpt(line)))
    })
}

#[derive(Clone, Copy, PartialEq)]
enum Symmetry {
    General,
    Symmetric,
    Skew,
}

/// Sets entries by position, each at most once: programs disagree on what a repeat means.
struct Filler<'a> {
    source: Source<'a>,
    draft: Draft<'a>,
    symmetry: Symmetry,
    seen: HashSet<(usize, usize)>,
}

impl<'a> Filler<'a> {
    fn new(source: Source<'a>, rows: &str, cols: &str, symmetry: Symmetry) -> Result<Self> {
        let draft = Draft::declared(source, rows, cols)?;
        if symmetry != Symmetry::General && draft.rows != draft.cols {
            let cause = format!("a {} matrix cannot be symmetric", draft.shape());
            return Err(source.error(rows, cause));
        }
        Ok(Self {
            source,
            draft,
            symmetry,
            seen: HashSet::new(),
        })
    }

    /// Takes a line's row and column, which count from 1, and its value, which a pattern lacks.
    fn triple(&mut self, row: &'a str, col: &'a str, cell: Option<&'a str>) -> Result<()> {
        let index = |word, what, len| match count(self.source, word)? {
            index if (1..=len).contains(&index) => Ok(index - 1),
            _ => {
                let cause = format!("{what} {} is outside 1 to {len}", excerpt(word));
                Err(self.source.error(word, cause))
            }
        };
        let i = index(row, "row", self.draft.rows)?;
        let j = index(col, "column", self.draft.cols)?;
        let (key, or_mirror) = match self.symmetry {
            Symmetry::General => ((i, j), ""),
            _ => ((i.max(j), i.min(j)), " or its mirror image"),
        };
        if !self.seen.insert(key) {
            let cause = format!("entry ({}, {}){or_mirror} is given twice", i + 1, j + 1);
            return Err(self.source.error(row, cause));
        }
        self.set(i, j, cell, row)
    }

    fn set(&mut self, i: usize, j: usize, cell: Option<&'a str>, place: &str) -> Result<()> {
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

pub(super) fn is_sms_header(line: &str) -> bool {
    let words: Vec<_> = words(line).take(4).map(unquote).collect();
    matches!(words[..], [rows, cols, "M" | "m"] if is_digits(rows) && is_digits(cols))
}

pub(super) fn parse_sms(source: Source<'_>) -> Result<Draft<'_>> {
    let header = source.first_line();
    if !is_sms_header(header) {
        let cause = format!("expected `rows columns M`, found {}", excerpt(header));
        return Err(source.error(header, cause));
    }
    let [rows, cols, _] = fields(source, header, "`rows columns M`")?;
    let mut filler = Filler::new(source, rows, cols, Symmetry::General)?;
    let mut lines = source.lines().skip(1);
    while let Some(line) = lines.next() {
        let triple @ [row, col, cell] = fields(source, line, "`row column value`")?;
        if (triple.iter()).all(|word| Decimal::parse(word).is_ok_and(Decimal::is_zero)) {
            return match lines.next() {
                Some(extra) => Err(source.error(extra, "more text after the closing `0 0 0`")),
                None => Ok(filler.draft),
            };
        }
        filler.triple(row, col, Some(cell))?;
    }
    let cause = "the file ends before the closing `0 0 0`: it may be cut off";
    Err(source.error(source.end(), cause))
}

/// A damaged banner counts too. Were it skipped as a comment, the triples would pass for rows.
pub(super) fn is_mtx_banner(line: &str) -> bool {
    let words: Vec<_> = (line.split(|c: char| !c.is_alphabetic()))
        .filter(|word| !word.is_empty())
        .map(str::to_ascii_lowercase)
        .take(5)
        .collect();
    let named = words.first().is_some_and(|word| word == "matrixmarket");
    let describes = |three: &[String]| {
        three[0] == "matrix" && LAYOUTS.contains(&&*three[1]) && FIELDS.contains(&&*three[2])
    };
    named && (line.contains("%%") || words.get(1).is_some_and(|word| word == "matrix"))
        || words.windows(3).any(describes)
}

const LAYOUTS: [&str; 2] = ["array", "coordinate"];
const FIELDS: [&str; 4] = ["integer", "real", "double", "pattern"];
const SYMMETRIES: [(&str, Symmetry); 3] = [
    ("general", Symmetry::General),
    ("symmetric", Symmetry::Symmetric),
    ("skew-symmetric", Symmetry::Skew),
];

struct Banner {
    array: bool,
    pattern: bool,
    symmetry: Symmetry,
}

fn parse_banner(source: Source<'_>) -> Result<Banner> {
    let form = "a banner like `%%MatrixMarket matrix coordinate integer general`";
    let [name, object, layout, field, symmetry] = fields(source, source.first_line(), form)?;
    let choose = |word: &str, choices: &[&str]| {
        (choices.iter().position(|c| c.eq_ignore_ascii_case(word))).ok_or_else(|| {
            let cause = format!("expected {}, found {}", choices.join(" or "), excerpt(word));
            source.error(word, cause)
        })
    };
    choose(name.trim_start_matches('%'), &["MatrixMarket"])?;
    choose(object, &["matrix"])?;
    let banner = Banner {
        array: LAYOUTS[choose(layout, &LAYOUTS)?] == "array",
        pattern: FIELDS[choose(field, &FIELDS)?] == "pattern",
        symmetry: SYMMETRIES[choose(symmetry, &SYMMETRIES.map(|s| s.0))?].1,
    };
    if banner.pattern && (banner.array || banner.symmetry == Symmetry::Skew) {
        let cause = "a pattern can be neither an array nor skew-symmetric";
        return Err(source.error(field, cause));
    }
    Ok(banner)
}

pub(super) fn parse_mtx(source: Source<'_>) -> Result<Draft<'_>> {
    let banner = parse_banner(source)?;
    // A comment that resembles a banner has been kept.
    let mut lines =
        (source.lines().skip(1)).filter(|line| !line.trim_start().starts_with(['%', '#']));
    let sizes = (lines.next())
        .ok_or_else(|| source.error(source.end(), "the file ends before the line of sizes"))?;
    let mut next_line = |done: usize, declared: usize| {
        lines.next().ok_or_else(|| {
            let cause = format!("the file ends after {} of {declared}", entries(done));
            source.error(source.end(), cause + ": it may be cut off")
        })
    };

    let filler = if banner.array {
        let [rows, cols] = fields(source, sizes, "`rows columns`")?;
        let mut filler = Filler::new(source, rows, cols, banner.symmetry)?;
        let (rows, cols) = (filler.draft.rows, filler.draft.cols);
        // Arrays go down the columns, and only through the lower triangle if that says it all.
        let column = |j| match banner.symmetry {
            Symmetry::General => 0..rows,
            Symmetry::Symmetric => j..rows,
            Symmetry::Skew => j + 1..rows,
        };
        let columns = 0..if rows == 0 { 0 } else { cols };
        let declared = columns.clone().map(|j| column(j).len()).sum();
        let positions = columns.flat_map(|j| column(j).map(move |i| (i, j)));
        for (done, (i, j)) in positions.enumerate() {
            let [cell] = fields(source, next_line(done, declared)?, "one entry a line")?;
            filler.set(i, j, Some(cell), cell)?;
        }
        filler
    } else {
        let [rows, cols, declared] = fields(source, sizes, "`rows columns entries`")?;
        let mut filler = Filler::new(source, rows, cols, banner.symmetry)?;
        let declared = count(source, declared)?;
        for done in 0..declared {
            let line = next_line(done, declared)?;
            if banner.pattern {
                let [row, col] = fields(source, line, "`row column`")?;
                filler.triple(row, col, None)?;
            } else {
                let [row, col, cell] = fields(source, line, "`row column value`")?;
                filler.triple(row, col, Some(cell))?;
            }
        }
        filler
    };
    match lines.next() {
        Some(extra) => Err(source.error(extra, "more entries than the line of sizes declares")),
        None => Ok(filler.draft),
    }
}
