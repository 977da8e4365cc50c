//! Matrices over native and generic rings.

mod basics;
mod errors;
mod gaussian;
mod integer_forms;
mod known_values;
mod modular;
mod normal_forms;
mod plain_flint;
mod rings;
mod support;
mod twins;
