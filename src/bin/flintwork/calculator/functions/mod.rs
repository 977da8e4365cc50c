//! The table of all functions and constants, which also drives help and completion.

mod algebraic;
mod analytic;
mod arithmetic;
mod general;
mod integers;
mod matrices;
mod parents;
mod permutations;
mod polynomials;

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use super::call::Call;
use super::fault::Result;
use super::value::Value;

pub(super) const TOPICS: [(&str, &[Function]); 9] = [
    ("parents", parents::FUNCTIONS),
    ("arithmetic", arithmetic::FUNCTIONS),
    ("numbers", integers::FUNCTIONS),
    ("polynomials", polynomials::FUNCTIONS),
    ("fields", algebraic::FUNCTIONS),
    ("analysis", analytic::FUNCTIONS),
    ("matrices", matrices::FUNCTIONS),
    ("permutations", permutations::FUNCTIONS),
    ("general", general::FUNCTIONS),
];

pub(super) struct Function {
    /// Such as `f(a, b?)` or `f(a, ...)`, where `b` may be left out and more may follow `a`. A
    /// constant has no brackets.
    pub(super) signature: &'static str,
    pub(super) summary: &'static str,
    pub(super) run: fn(&Call<'_>) -> Result<Value>,
}

impl Function {
    pub(super) fn name(&self) -> &'static str {
        self.signature.split('(').next().unwrap_or_default()
    }

    pub(super) fn is_constant(&self) -> bool {
        self.name() == self.signature
    }

    pub(super) fn arity(&self) -> RangeInclusive<usize> {
        let list = self.signature[self.name().len()..].trim_matches(['(', ')']);
        let parameters = list.split_terminator(", ");
        let required = parameters
            .clone()
            .filter(|p| !p.ends_with(['?', '.']))
            .count();
        required..=if list.ends_with("...") {
            usize::MAX
        } else {
            parameters.count()
        }
    }
}

/// Rows of `"signature" "summary" => |call| answer;`.
macro_rules! table {
    ($($signature:literal $summary:literal => |$call:pat_param| $answer:expr;)*) => {
        pub(super) const FUNCTIONS: &[super::Function] = &[$(super::Function {
            signature: $signature,
            summary: $summary,
            run: |$call| $crate::calculator::value::Answer::answer($answer),
        }),*];
    };
}
use table;

pub(super) fn all() -> impl Iterator<Item = &'static Function> {
    TOPICS.into_iter().flat_map(|(_, functions)| functions)
}

pub(super) fn find(name: &str) -> Option<&'static Function> {
    static BY_NAME: LazyLock<HashMap<&str, &Function>> =
        LazyLock::new(|| all().map(|function| (function.name(), function)).collect());
    BY_NAME.get(name).copied()
}
