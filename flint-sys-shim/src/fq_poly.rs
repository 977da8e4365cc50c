//! The declarations for factoring polynomials over finite fields, which the bindings lack.

use std::ffi::c_int;

use flint3_sys::*;

#[expect(missing_docs, reason = "FLINT's manual describes them")]
unsafe extern "C" {
    pub fn fq_nmod_poly_factor_init(
        list: *mut fq_nmod_poly_factor_struct,
        ctx: *const fq_nmod_ctx_struct,
    );
    pub fn fq_nmod_poly_factor_clear(
        list: *mut fq_nmod_poly_factor_struct,
        ctx: *const fq_nmod_ctx_struct,
    );
    pub fn fq_nmod_poly_factor(
        list: *mut fq_nmod_poly_factor_struct,
        lead: *mut fq_nmod_struct,
        f: *const fq_nmod_poly_struct,
        ctx: *const fq_nmod_ctx_struct,
    );
    pub fn fq_nmod_poly_factor_squarefree(
        list: *mut fq_nmod_poly_factor_struct,
        f: *const fq_nmod_poly_struct,
        ctx: *const fq_nmod_ctx_struct,
    );
    pub fn fq_nmod_poly_roots(
        list: *mut fq_nmod_poly_factor_struct,
        f: *const fq_nmod_poly_struct,
        with_multiplicity: c_int,
        ctx: *const fq_nmod_ctx_struct,
    );
    pub fn fq_nmod_poly_is_irreducible(
        f: *const fq_nmod_poly_struct,
        ctx: *const fq_nmod_ctx_struct,
    ) -> c_int;

    pub fn fq_poly_factor_init(list: *mut fq_poly_factor_struct, ctx: *const fq_ctx_struct);
    pub fn fq_poly_factor_clear(list: *mut fq_poly_factor_struct, ctx: *const fq_ctx_struct);
    pub fn fq_poly_factor(
        list: *mut fq_poly_factor_struct,
        lead: *mut fq_struct,
        f: *const fq_poly_struct,
        ctx: *const fq_ctx_struct,
    );
    pub fn fq_poly_factor_squarefree(
        list: *mut fq_poly_factor_struct,
        f: *const fq_poly_struct,
        ctx: *const fq_ctx_struct,
    );
    pub fn fq_poly_roots(
        list: *mut fq_poly_factor_struct,
        f: *const fq_poly_struct,
        with_multiplicity: c_int,
        ctx: *const fq_ctx_struct,
    );
    pub fn fq_poly_is_irreducible(f: *const fq_poly_struct, ctx: *const fq_ctx_struct) -> c_int;
}
