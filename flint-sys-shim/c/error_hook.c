/* FLINT reports a fatal error on standard output, where it would pass for a result. The hook that
   changes this takes a va_list, so it is written in C. */

/* These come first: flint.h declares the hook only if it sees va_list and FILE. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include <flint/flint.h>

static const char *describe(flint_err_t kind)
{
    switch (kind) {
    case FLINT_OVERFLOW: return "overflow";
    case FLINT_IMPINV: return "impossible inverse";
    case FLINT_DOMERR: return "domain error";
    case FLINT_DIVZERO: return "division by zero";
    case FLINT_EXPOF: return "exponent overflow";
    case FLINT_INEXACT: return "inexact result";
    default: return "general error";
    }
}

static void report_and_abort(flint_err_t kind, const char *format, va_list arguments)
{
    fprintf(stderr, "FLINT stopped (%s): ", describe(kind));
    flint_vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    fflush(stderr);
    abort();
}

void flintwork_install_error_hook(void)
{
    flint_set_throw(report_and_abort);
}
