use std::collections::HashSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::thread;

use flintwork::prelude::*;
use flintwork::ring::{Shared, uncached};

use crate::Outcome;

fn tower() -> SeriesRing<ResidueRing<PolyRing<RationalField>>> {
    let (polys, x) = polynomial_ring(&QQ, "x");
    series_ring(&residue_ring(&polys, x.pow(2) - 2), "t", 3).0
}

#[test]
fn parents_from_equal_data_are_interchangeable() -> Outcome {
    let threads: Vec<_> = (0..8)
        .map(|i| thread::spawn(move || if i % 2 == 0 { tower() } else { uncached(tower) }))
        .collect();
    let rings: Vec<_> = threads
        .into_iter()
        .map(|thread| thread.join().unwrap())
        .collect();
    assert_eq!(rings.iter().collect::<HashSet<_>>().len(), 1);
    let mut product = tower().one();
    for ring in &rings {
        product *= ring.parse("x")?;
    }
    assert_eq!(product, 16);
    Ok(())
}

#[test]
fn the_cache_builds_once_while_a_parent_lives() -> Outcome {
    #[derive(PartialEq, Eq, Hash)]
    struct Key;
    let builds = AtomicU32::new(0);
    let build = || Shared::with_data(Key, |_| Ok(builds.fetch_add(1, Relaxed))).unwrap();
    let first = build();
    thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| assert!(Shared::ptr_eq(&first, &build())));
        }
    });
    assert_eq!(builds.load(Relaxed), 1);
    assert_eq!(*uncached(build).data(), 1);
    assert_eq!(*build().data(), 0);
    drop(first);
    assert_eq!(*build().data(), 2);
    Ok(())
}

fn do_not_mix<R: Ring>(left: &R, right: &R) {
    let (a, b) = (left.one(), right.one());
    let mismatch = Error::parent_mismatch(left, right);
    assert_ne!(left.to_string(), right.to_string());
    assert!(left != right && a != b);
    assert_eq!(left.check_parent(right), Err(mismatch.clone()));
    assert_eq!(a.try_eq(&b), Err(mismatch.clone()));
    for result in [a.try_add(&b), a.try_sub(&b), a.try_mul(&b), a.divexact(&b)] {
        assert_eq!(result, Err(mismatch.clone()));
    }
    let operators: [&dyn Fn(Elem<R>); 5] = [
        &|a| drop(a + &b),
        &|a| drop(&a - &b),
        &|a| drop(a * b.clone()),
        &|mut a| a *= &b,
        &|mut a| a.addmul(1, &b),
    ];
    for operator in operators {
        let panic = catch_unwind(AssertUnwindSafe(|| operator(a.clone()))).unwrap_err();
        assert_eq!(
            panic.downcast_ref(),
            Some(&format!("parents differ: {left} and {right}"))
        );
    }
}

#[test]
fn operators_name_both_parents() {
    let series = |variable, precision| series_ring(&ZZ, variable, precision).0;
    do_not_mix(&series("t", 3), &series("t", 4));
    do_not_mix(&series("t", 3), &series("s", 3));
    do_not_mix(&series("t", 3), &generic::series_ring(&ZZ, "t", 3).0);
    do_not_mix(&residue_ring(&ZZ, 4), &residue_ring(&ZZ, 6));
    let fractions = |variable| fraction_field(&polynomial_ring(&ZZ, variable).0);
    do_not_mix(&fractions("x"), &fractions("y"));
}

#[test]
fn elements_lift_from_any_depth() -> Outcome {
    let ((_, x), (_, y)) = (polynomial_ring(&QQ, "x"), polynomial_ring(&QQ, "y"));
    assert_eq!(tower().coerce(&x)?.pow(2), tower().coerce(&QQ.elem(2))?);
    assert!(matches!(
        tower().coerce(&y),
        Err(Error::ParentMismatch { .. })
    ));
    Ok(())
}
