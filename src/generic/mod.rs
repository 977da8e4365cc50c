//! Constructions over any ring, in the form that uses none of FLINT's routines for them.

pub(crate) mod fraction;
pub(crate) mod residue;
