/* Many of FLINT's classic functions delegate to its generic rings, each of which fills a method
   table on first use behind a plain flag. Filling them all up front, on one thread, removes that race. */

#include <flint/fmpz.h>
#include <flint/gr.h>
#include <flint/mpn_mod.h>
#include <flint/nfloat.h>
#include <flint/nmod.h>

static void clear_if_built(int status, gr_ctx_t ctx)
{
    if (status == GR_SUCCESS)
        gr_ctx_clear(ctx);
}

void flintwork_warm_method_tables(void)
{
    gr_ctx_t ctx;
    fmpz_t n;

    gr_ctx_init_fmpz(ctx); gr_ctx_clear(ctx);
    gr_ctx_init_fmpq(ctx); gr_ctx_clear(ctx);
    gr_ctx_init_fmpz_poly(ctx); gr_ctx_clear(ctx);
    gr_ctx_init_real_arb(ctx, 64); gr_ctx_clear(ctx);
    gr_ctx_init_complex_acb(ctx, 64); gr_ctx_clear(ctx);
    gr_ctx_init_real_float_arf(ctx, 64); gr_ctx_clear(ctx);
    gr_ctx_init_complex_float_acf(ctx, 64); gr_ctx_clear(ctx);
    gr_ctx_init_mpf(ctx, 64); gr_ctx_clear(ctx);
    gr_ctx_init_fq_nmod(ctx, 2, 2, "a"); gr_ctx_clear(ctx);
    gr_ctx_init_fq_zech(ctx, 2, 2, "a"); gr_ctx_clear(ctx);
    clear_if_built(gr_ctx_init_nmod(ctx, 3), ctx);
    clear_if_built(gr_ctx_init_nmod8(ctx, 3), ctx);
    clear_if_built(gr_ctx_init_nmod_redc(ctx, 3), ctx);
    clear_if_built(gr_ctx_init_nmod_redc_fast(ctx, 3), ctx);
    clear_if_built(nfloat_ctx_init(ctx, 64, 0), ctx);
    clear_if_built(nfloat_complex_ctx_init(ctx, 64, 0), ctx);

    fmpz_init_set_ui(n, 2);
    gr_ctx_init_fmpz_mod(ctx, n); gr_ctx_clear(ctx);
    gr_ctx_init_fq(ctx, n, 2, "a"); gr_ctx_clear(ctx);
    fmpz_pow_ui(n, n, 100);
    clear_if_built(gr_ctx_init_mpn_mod(ctx, n), ctx);
    fmpz_clear(n);
}
