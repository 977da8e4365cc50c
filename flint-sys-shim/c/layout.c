/* What the Rust side assumes about FLINT's data. If FLINT changes any of it, the build stops here. */

#include <stddef.h>

#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpz_types.h>

#define REQUIRE(fact) _Static_assert(fact, "flintwork relies on " #fact)
#define REQUIRE_FIELD(type, field, word) \
    REQUIRE(offsetof(type, field) == 8 * (word) && sizeof(((type *) 0)->field) == 8)

/* Words, limbs and pointers have 64 bits. */
REQUIRE(FLINT_BITS == 64);
REQUIRE(sizeof(slong) == 8 && (slong) -1 < 0);
REQUIRE(sizeof(ulong) == 8 && (ulong) -1 > 0);
REQUIRE(sizeof(void *) == 8);
REQUIRE(GMP_NUMB_BITS == 64 && GMP_NAIL_BITS == 0);

/* An fmpz is one word. It is the value itself if that is below 2^62 in absolute value, and
   otherwise the bits 01 followed by a pointer to an mpz, shifted right by two. */
REQUIRE(sizeof(fmpz) == 8 && (fmpz) -1 < 0);
REQUIRE(COEFF_MAX == 0x3fffffffffffffff);
REQUIRE(COEFF_MIN == -COEFF_MAX);
REQUIRE(!COEFF_IS_MPZ(COEFF_MIN) && !COEFF_IS_MPZ(WORD(0)) && !COEFF_IS_MPZ(COEFF_MAX));
REQUIRE(COEFF_IS_MPZ(COEFF_MAX + 1) && COEFF_IS_MPZ(WORD_MAX));
REQUIRE(PTR_TO_COEFF(0x1000) == 0x4000000000000400);

/* An fmpq is a numerator and a denominator. */
REQUIRE(sizeof(fmpq) == 16);
REQUIRE_FIELD(fmpq, num, 0);
REQUIRE_FIELD(fmpq, den, 1);

/* An fmpz_mat is one block of entries, with a fixed distance between rows. */
REQUIRE(sizeof(fmpz_mat_struct) == 32);
REQUIRE_FIELD(fmpz_mat_struct, entries, 0);
REQUIRE_FIELD(fmpz_mat_struct, r, 1);
REQUIRE_FIELD(fmpz_mat_struct, c, 2);
REQUIRE_FIELD(fmpz_mat_struct, stride, 3);

/* The bindings describe an mpz as a zz_struct. */
REQUIRE(sizeof(zz_struct) == sizeof(__mpz_struct));
REQUIRE(offsetof(zz_struct, size) == offsetof(__mpz_struct, _mp_size));
REQUIRE(offsetof(zz_struct, ptr) == offsetof(__mpz_struct, _mp_d));
