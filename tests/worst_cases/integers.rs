//! Products, quotients, gcds and square roots of integers, by the number of their limbs.

use num_bigint::BigInt;

use crate::family::{Family, around, ensure, grid, quick_or_long};
use crate::numbers::{all_ones, to_bigint, to_integer, two_to};

#[derive(Clone, Copy, Debug)]
enum Bits {
    Ones,
    Alternating,
    AlternatingLimbs,
    Top,
    Ends,
}

impl Bits {
    const ALL: [Self; 5] = [
        Self::Ones,
        Self::Alternating,
        Self::AlternatingLimbs,
        Self::Top,
        Self::Ends,
    ];

    fn number(self, limbs: usize) -> BigInt {
        let bits = 64 * limbs;
        match self {
            Self::Ones => all_ones(bits),
            Self::Alternating => all_ones(bits) / 3 * 2,
            Self::AlternatingLimbs => all_ones(bits + 64) / (two_to(64) + 1),
            Self::Top => two_to(bits - 1),
            Self::Ends => two_to(bits - 1) + 1,
        }
    }
}

/// FLINT has a routine for each pair of sizes up to 16 limbs (mpn_extras.h), and its FFT starts at
/// one of the larger ones, depending on the processor (flint-mparam.h).
#[test]
fn arithmetic_around_cutoffs() {
    Family::run(|family| {
        let mut sizes = grid(1..=18, 1..=18);
        let large = grid(
            around([32, 400, 800, 810, 865, 1000, 1400, 1540, 3080]),
            [1, 3],
        );
        sizes.extend(
            family
                .pick(large, 12, usize::MAX)
                .into_iter()
                .map(|(n, stretch)| (stretch * n, n)),
        );
        for (m, n) in sizes {
            let mut pairs = family.pick(grid(Bits::ALL, Bits::ALL), 1, 25);
            pairs.push((Bits::Ones, Bits::Ones));
            for (left, right) in pairs {
                family.case(
                    format_args!("{left:?} in {m} limbs, {right:?} in {n}"),
                    |_| {
                        let (a, b) = (left.number(m), right.number(n));
                        let (x, y, product, square) =
                            (to_integer(&a), to_integer(&b), &a * &b, &a * &a);
                        ensure(to_bigint(&(&x * -&y)) == -&product, "product")?;
                        ensure(to_bigint(&(&x * &x)) == square, "square")?;
                        ensure(to_integer(&product).divexact(&y)? == x, "exact quotient")?;
                        let (quotient, rest) = to_integer(&(&product + &b - 1)).divrem(&y)?;
                        ensure(quotient == x && to_bigint(&rest) == &b - 1, "division")?;
                        let gcd = to_integer(&(&product + &b)).gcd(to_integer(&product));
                        ensure(gcd == y, "gcd")?;
                        let (root, rest) = to_integer(&(square + &a * 2)).sqrtrem()?;
                        ensure(root == x && to_bigint(&rest) == a * 2, "square root")
                    },
                );
            }
        }
    });
}

/// fft_small/mpn_mul.c cuts integers into pieces as wide as its primes allow for the length, and
/// without it another FFT starts at 32000 limbs (flint-mparam.h). Steps of a few percent meet each
/// width near its limit.
#[test]
fn long_products_of_all_ones() {
    Family::run(|family| {
        let (divisor, longest) = quick_or_long((3, 40_000), (25, 500_000));
        let ladder = std::iter::successors(Some(400), |n| Some(n + n / divisor));
        for limbs in ladder.take_while(|&n| n < longest).chain(around([32_000])) {
            let m = 64 * limbs;
            for n in [m, m - 1, m / 3] {
                family.case(format_args!("{m} and {n} bits"), |_| {
                    let (x, y) = (to_integer(&all_ones(m)), to_integer(&all_ones(n)));
                    let product = &x * if m == n { &x } else { &y };
                    let expected = two_to(m + n) - two_to(m) - two_to(n) + 1u32;
                    ensure(
                        product.to_limbs() == expected.magnitude().to_u64_digits(),
                        "product",
                    )
                });
            }
        }
    });
}
