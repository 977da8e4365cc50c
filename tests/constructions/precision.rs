//! A term of a result must not depend on the unknown terms of the operands.

use std::collections::BTreeSet;

use flintwork::{Result, prelude::*};

use crate::Outcome;

type Operation<R> = fn(&Series<R>, &Series<R>) -> Result<Series<R>>;

/// Some operands are first made to suit the operation.
pub(crate) fn operations<R: Ring>() -> [(&'static str, Operation<R>); 16] {
    [
        ("sum", |a, b| a.try_add(b)),
        ("difference", |a, b| a.try_sub(b)),
        ("product", |a, b| a.try_mul(b)),
        ("cube", |a, _| a.try_pow(3)),
        ("inverse", |a, _| a.inv()),
        ("quotient", |a, b| a.divexact(b)),
        ("quotient of a multiple", |a, b| (a * b).divexact(b)),
        ("root", |a, _| a.sqrt()),
        ("root near a square", |a, b| {
            (a * a + b.shift_left(3)?).sqrt()
        }),
        ("exp", |a, _| a.shift_left(1)?.exp()),
        ("log", |a, _| (a.shift_left(1)? + 1).log()),
        ("composition", |a, b| a.compose(b.shift_left(1)?)),
        ("reversion", |a, _| {
            (a.shift_left(1)? + 1).shift_left(1)?.revert()
        }),
        ("derivative", |a, _| Ok(a.derivative())),
        ("integral", |a, _| a.integral()),
        ("shift", |a, _| Ok(a.shift_right(2))),
    ]
}

/// Returns the operations that were compared at least once.
fn compare_with_random_tails<R: Ring>(base: &R) -> Result<BTreeSet<&'static str>> {
    let (coarse, fine) = (
        SeriesRing::new(base, "t", 4)?,
        SeriesRing::new(base, "t", 12)?,
    );
    let mut random = Random::new(5).with_bits(3);
    let mut compared = BTreeSet::new();
    for _ in 0..60 {
        let (a, b) = (
            coarse.random_elem(&mut random),
            coarse.random_elem(&mut random),
        );
        let mut complete = |f: &Series<R>| -> Result<_> {
            let tail = [(); 4].map(|()| base.random_elem(&mut random));
            let known = fine.from_polynomial(&f.lift()?)?;
            Ok(known + fine.from_parts(tail, f.precision().expect("not the exact zero"), 100)?)
        };
        let (c, d) = (complete(&a)?, complete(&b)?);
        for (name, operation) in operations() {
            if let (Ok(claim), Ok(truth)) = (operation(&a, &b), operation(&c, &d)) {
                let claim = claim.map(&fine, |c| Ok(c.clone()))?;
                assert!(
                    claim == truth,
                    "{name} of {a} and {b} over {base}: {claim}, but {truth}"
                );
                compared.insert(name);
            }
        }
    }
    Ok(compared)
}

#[test]
fn no_term_depends_on_unknown_ones() -> Outcome {
    assert_eq!(compare_with_random_tails(&QQ)?.len(), 16);
    assert!(compare_with_random_tails(&ZZ)?.contains("quotient of a multiple"));
    for n in [2, 3, 4, 9, 12, 101] {
        assert!(compare_with_random_tails(&IntegersMod::new(n)?)?.contains("composition"));
    }
    Ok(())
}
