//! Structured input on which fast methods break: sums that reach their bound, and sizes at which
//! FLINT changes its method. Random input meets neither.
//!
//! `FLINTWORK_WORST_CASES=long` chooses the long part, and `--nocapture` prints the size of each
//! family. Comments name C files by their path under `src` in FLINT 3.6.0.

mod big_moduli;
mod extension;
mod family;
mod finite_fields;
mod integer_polynomials;
mod integers;
mod matrices;
mod matrix_checks;
mod model;
mod number_fields;
mod numbers;
mod pattern;
mod polynomial_checks;
mod prime_powers;
mod residues;
mod schoolbook;
mod word_polynomials;
