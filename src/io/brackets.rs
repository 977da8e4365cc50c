//! The `brackets` format: nested lists, one bracketed row after another, or one list with `;`.

use super::draft::{Draft, Row};
use super::source::{Source, excerpt, is_separator};
use crate::{Error, Result};

/// Whether a matrix in brackets starts on this line. `[Notes]` is a title.
pub(super) fn opens(line: &str) -> bool {
    let (list, _) = strip_wrapper(line);
    list.starts_with('[')
        && (list.contains(char::is_numeric) || !list.contains(char::is_alphabetic))
}

/// Moves past `name =` and `function(`, and tells whether there was a parenthesis.
fn strip_wrapper(text: &str) -> (&str, bool) {
    fn after<'a>(text: &'a str, mark: &str) -> Option<&'a str> {
        let name = text.strip_prefix(char::is_alphabetic)?;
        let rest = name.trim_start_matches(|c: char| c.is_alphanumeric() || matches!(c, '_' | '.'));
        rest.trim_start().strip_prefix(mark).map(str::trim_start)
    }
    let text = text.trim_start();
    let value = (after(text, "=").or_else(|| after(text, ":="))).unwrap_or(text);
    // Other functions, such as `transpose`, would change the matrix.
    let is_constructor = |call: &str| {
        let name = call.split('(').next().unwrap_or(call).trim_end();
        let name = name.rsplit('.').next().unwrap_or(name);
        matches!(name, "array" | "Mat" | "Matrix" | "matrix" | "fmpz_mat")
    };
    match after(value, "(") {
        Some(argument) if is_constructor(value) => (argument, true),
        _ => (value, false),
    }
}

pub(super) fn parse(source: Source<'_>) -> Result<Draft<'_>> {
    let (rest, parenthesized) = strip_wrapper(source.body.trim_end());
    let mut parser = Parser {
        source,
        rest,
        commas: None,
    };
    let rows = parser.matrix()?;
    if parenthesized {
        parser.expect(')')?;
    }
    parser.rest = parser.rest.trim_start_matches(is_separator);
    if !parser.rest.is_empty() {
        return Err(parser.unexpected("the end of the file"));
    }
    Draft::from_rows(source, &rows, |row, cause| source.error(row.place, cause))
}

struct Parser<'a> {
    source: Source<'a>,
    rest: &'a str,
    /// Whether commas part the entries, once two have been seen. `[1,5 2,5]` is no row of four.
    commas: Option<bool>,
}

impl<'a> Parser<'a> {
    fn matrix(&mut self) -> Result<Vec<Row<'a>>> {
        let start = self.rest;
        self.expect('[')?;
        if self.peek() == Some('[') {
            let rows = self.bracketed_rows()?;
            self.expect(']')?;
            return Ok(rows);
        }
        let after_close = self.rest.split_once(']').map_or("", |(_, after)| after);
        if after_close
            .trim_start_matches(is_separator)
            .starts_with('[')
        {
            self.rest = start;
            return self.bracketed_rows();
        }
        self.rows_of_one_list()
    }

    /// `[1 2] [3 4]`, with or without commas.
    fn bracketed_rows(&mut self) -> Result<Vec<Row<'a>>> {
        let mut rows = Vec::new();
        while self.eat('[') {
            rows.push(self.row(false)?);
            self.expect(']')?;
            self.eat(',');
        }
        Ok(rows)
    }

    /// `1, 2; 3, 4]`, where a line end also ends a row unless a comma continues it.
    fn rows_of_one_list(&mut self) -> Result<Vec<Row<'a>>> {
        let mut rows = Vec::new();
        // PARI's empty matrix is `[;]`.
        if self.eat(';') {
            self.expect(']')?;
            return Ok(rows);
        }
        while !self.eat(']') {
            let row = self.row(true)?;
            if row.cells.is_empty() {
                return Err(self.unexpected("an entry or `]`"));
            }
            rows.push(row);
            self.eat(';');
        }
        Ok(rows)
    }

    fn row(&mut self, ends_with_line: bool) -> Result<Row<'a>> {
        let is_mark = |c| matches!(c, '[' | ']' | ';');
        self.peek();
        let (place, mut cells) = (self.rest, Vec::<&str>::new());
        let mut after_comma = false;
        while let Some(next) = self.peek().filter(|&c| !is_mark(c)) {
            if next == ',' {
                return Err(self.source.error(self.rest, "empty cell"));
            }
            if let Some(previous) = cells.last() {
                let gap = self.source.between(previous, self.rest);
                if ends_with_line && !after_comma && gap.contains('\n') {
                    break;
                }
                if *self.commas.get_or_insert(after_comma) != after_comma {
                    let cause = "some entries are separated by commas and some by spaces";
                    return Err(self.source.error(self.rest, cause));
                }
            }
            let len = self.rest.find(|c| is_separator(c) || is_mark(c));
            let (cell, rest) = self.rest.split_at(len.unwrap_or(self.rest.len()));
            cells.push(cell);
            self.rest = rest;
            after_comma = self.eat(',');
        }
        Ok(Row { place, cells })
    }

    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn eat(&mut self, mark: char) -> bool {
        let found = self.peek() == Some(mark);
        if found {
            self.rest = &self.rest[mark.len_utf8()..];
        }
        found
    }

    fn expect(&mut self, mark: char) -> Result<()> {
        if self.eat(mark) {
            Ok(())
        } else {
            Err(self.unexpected(&format!("`{mark}`")))
        }
    }

    fn unexpected(&self, expected: &str) -> Error {
        match self.rest.split_whitespace().next() {
            Some(found) => {
                let cause = format!("expected {expected}, found {}", excerpt(found));
                self.source.error(found, cause)
            }
            None => {
                let cause = format!("the file ends before {expected}: it may be cut off");
                self.source.error(self.source.end(), cause)
            }
        }
    }
}
