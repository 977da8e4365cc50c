//! Matrices over native and generic rings.

mod basics;
mod errors;
mod gaussian;
mod known_values;
mod modular;
mod normal_forms;
mod rings;
mod support;
mod twins;
