//! Every path of the integer Hermite and Smith forms, against FLINT's routines and the generic ones.

use crate::plain_flint::{flint_hnf, flint_snf};
use flintwork::prelude::*;

type Mat = Matrix<IntegerRing>;

fn from_fn(rows: usize, cols: usize, entry: impl FnMut(usize, usize) -> Integer) -> Mat {
    Matrix::from_fn(&ZZ, rows, cols, entry).unwrap()
}

fn uniform(random: &mut Random, rows: usize, cols: usize, bits: u32) -> Mat {
    from_fn(rows, cols, |_, _| {
        random.natural(bits) - random.natural(bits)
    })
}

fn unimodular(random: &mut Random, n: usize) -> Mat {
    let mut lower = || {
        from_fn(n, n, |i, j| match j < i {
            true => Integer::from(random.below(3)) - 1,
            false => Integer::from(u8::from(i == j)),
        })
    };
    lower() * lower().transpose()
}

fn diagonal(rows: usize, cols: usize, mut entry: impl FnMut(usize) -> Integer) -> Mat {
    from_fn(
        rows,
        cols,
        |i, j| if i == j { entry(i) } else { Integer::ZERO },
    )
}

fn assert_unimodular(u: &Mat) {
    assert_eq!(u.det().unwrap().abs(), 1);
}

#[track_caller]
fn check(a: &Mat) {
    let h = a.to_generic().hnf();
    assert_eq!(a.hnf(), h, "HNF of {a}");
    let (same, u) = a.hnf_with_transform();
    assert_eq!((&same, &(&u * a)), (&h, &h), "HNF transform of {a}");
    assert_unimodular(&u);

    let s = a.to_generic().snf();
    assert_eq!(a.snf(), s, "SNF of {a}");
    let (same, u, v) = a.snf_with_transform();
    assert_eq!((&same, &(&u * a * &v)), (&s, &s), "SNF transforms of {a}");
    assert_unimodular(&u);
    assert_unimodular(&v);
}

/// Shapes on both sides of the sizes at which the solvers change.
fn cases(
    seed: u64,
    rounds: usize,
    mut case: impl FnMut(&mut Random, usize, usize) -> Mat,
) -> Vec<Mat> {
    let mut random = Random::new(seed);
    let one = |_| {
        let rows = 1 + random.below(20) as usize;
        let cols = if random.below(2) == 0 {
            rows
        } else {
            1 + random.below(20) as usize
        };
        case(&mut random, rows, cols)
    };
    (0..rounds).map(one).collect()
}

fn for_shapes(seed: u64, rounds: usize, case: impl FnMut(&mut Random, usize, usize) -> Mat) {
    for a in cases(seed, rounds, case) {
        check(&a);
        assert_eq!(a.hnf(), flint_hnf(&a), "FLINT's HNF of {a}");
        assert_eq!(a.snf(), flint_snf(&a), "FLINT's SNF of {a}");
    }
}

#[test]
fn dense_matrices() {
    for bits in [1, 3, 8, 62, 64] {
        for_shapes(bits.into(), 12, |random, rows, cols| {
            uniform(random, rows, cols, bits)
        });
    }
}

#[test]
fn sparse_matrices() {
    for_shapes(1, 80, |random, rows, cols| {
        let density = 2 + random.below(6);
        from_fn(rows, cols, |_, _| match random.below(density) {
            0 => Integer::from(random.below(7)) - 3,
            _ => Integer::ZERO,
        })
    });
}

#[test]
fn every_rank() {
    for_shapes(2, 50, |random, rows, cols| {
        let rank = random.below(rows.min(cols) as u64 + 1) as usize;
        uniform(random, rows, rank, 4) * uniform(random, rank, cols, 4)
    });
}

#[test]
fn many_invariant_factors() {
    let large = Integer::from(2).pow(89) - 1;
    let palettes = [
        [1, 2, 3, 12].map(Integer::from),
        [1, 11, 11 * 13, 1 << 40].map(|n: i64| Integer::from(n)),
        [1.into(), large.clone(), large.clone(), 6 * &large],
        [1, 1, 1, 1].map(|n| large.pow(n) + 2),
    ];
    for (seed, palette) in (0..).zip(palettes) {
        for_shapes(seed, 12, |random, rows, cols| {
            let scales = diagonal(cols, cols, |_| palette[random.below(4) as usize].clone());
            uniform(random, rows, cols, 3) * scales * unimodular(random, cols)
        });
    }
}

#[test]
fn a_few_large_invariant_factors() {
    for_shapes(3, 12, |random, rows, cols| {
        let large = random.natural(100) + 1;
        let scales = diagonal(
            cols,
            cols,
            |i| if i < 3 { large.clone() } else { Integer::ONE },
        );
        uniform(random, rows, cols, 5) * scales * unimodular(random, cols)
    });
}

#[test]
fn pivots_that_divide_their_column() {
    for_shapes(4, 40, |random, rows, cols| {
        let easy = random.below(rows as u64 + 1) as usize;
        let echelon = from_fn(rows, cols, |i, j| match (i.min(j) < easy, i.cmp(&j)) {
            (true, std::cmp::Ordering::Greater) => Integer::ZERO,
            (true, std::cmp::Ordering::Equal) => Integer::from(1 + random.below(2) * 6),
            _ => random.natural(10),
        });
        unimodular(random, rows) * echelon
    });
}

#[test]
fn primes_that_hide_the_rank_profile() {
    // The first two primes above 2^59, by PARI's nextprime.
    let unlucky = Integer::from(576_460_752_303_423_619u64) * 576_460_752_303_423_649u64;
    // FLINT's own routine aborts on some of these.
    let cases = cases(5, 30, |random, rows, cols| {
        let mut scales = |n| diagonal(n, n, |_| unlucky.pow(u8::from(random.below(4) == 0)));
        let (left, right) = (scales(rows), scales(cols));
        let a = left * uniform(random, rows, cols, 4) * right;
        unimodular(random, rows) * a
    });
    cases.iter().for_each(check);
}
