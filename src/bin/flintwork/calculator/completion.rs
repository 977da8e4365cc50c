//! Completion of names at the prompt.

use std::collections::BTreeSet;

use flintwork::expr::is_identifier;
use rustyline::completion::Completer;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::validate::Validator;
use rustyline::{Context, Helper};

use super::functions;

/// The names of the table, and the variables.
pub(super) struct Names(BTreeSet<String>);

impl Names {
    pub(super) fn new<'a>(variables: impl Iterator<Item = &'a str>) -> Self {
        let mut names: BTreeSet<_> = variables.map(str::to_owned).collect();
        names.extend(functions::all().map(|function| function.name().to_owned()));
        Self(names)
    }
}

impl Completer for Names {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let before = line[..cursor].trim_end_matches(|c| is_identifier(&format!("_{c}")));
        let word = &line[before.len()..cursor];
        let matches = self.0.iter().filter(|name| name.starts_with(word));
        Ok((before.len(), matches.cloned().collect()))
    }
}

impl Hinter for Names {
    type Hint = String;
}

impl Highlighter for Names {}
impl Validator for Names {}
impl Helper for Names {}
