//! A user's ring: in towers, with maps of its own, when it panics, and when it dies.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::thread;

use flintwork::dynamic::{CoercionGraph, Morphism};
use flintwork::prelude::*;

use crate::erasure::round_trip;
use crate::gaussian::{FATAL, Gaussian};
use crate::{Outcome, assert_is, elem, extend, parent};

fn over(ring: &Gaussian, levels: &[&str]) -> Result<AnyParent, Error> {
    let bottom = AnyRing::new(ring)?.into();
    (levels.iter()).try_fold(bottom, |parent, level| extend(&parent, level))
}

#[test]
fn it_stands_in_towers() -> Outcome {
    let ring = Gaussian::default();
    round_trip(&PolyRing::new(&ring, "x")?, over(&ring, &["x"])?)?;
    let i = AnyElem::from(ring.parse("i")?);
    let sum = &i * elem("Z x", "x") + elem("Z M1", "[[2]]");
    assert_eq!(sum.parent(), &over(&ring, &["x", "M1"])?);
    assert_eq!(sum.to_string(), "[[i*x + 2]]");
    assert!(i.try_add(elem("Q", "1/2")).is_err());
    assert!(i.try_add(AnyElem::from(Gaussian::default().one())).is_err());
    Ok(())
}

#[test]
fn registered_maps_compose_and_replace_cached_answers() -> Outcome {
    let ring = Gaussian::default();
    let (f, root) = (over(&ring, &["x"])?.parse("i*x + 1")?, elem("F/13", "5"));
    assert!(f.try_add(&root).is_err());

    let map = ring.map_to(root.clone())?;
    map.register()?;
    assert!(map.register().is_err());
    assert_is(&f + &root, "F/13 x", "5*x + 6");
    assert_is(&f + elem("F/13/2/a", "a"), "F/13/2/a x", "5*x + a + 1");

    assert!(Morphism::unregister(map.source(), map.target()).is_some());
    assert!(f.try_add(&root).is_err());
    Ok(())
}

#[test]
fn declared_maps_compose() -> Outcome {
    let ring = Gaussian {
        declares_its_field: true,
        ..Gaussian::default()
    };
    let i = AnyElem::from(ring.parse("i")?);
    assert_is(&i + elem("Cyc/4/j", "j/2"), "Cyc/4/j", "3/2*j");
    assert_is(&i * elem("Cyc/8/z x", "x"), "Cyc/8/z x", "z^2*x");
    Ok(())
}

#[test]
fn cycles_end_and_disagreements_are_found() -> Outcome {
    let (a, b) = (Gaussian::default(), Gaussian::default());
    let (i, j) = (AnyElem::from(a.parse("i")?), AnyElem::from(b.parse("i")?));
    let graph = || CoercionGraph::new([i.parent(), j.parent()]);
    a.map_to(j.clone())?.register()?;
    for (image, faults) in [(i.clone(), 0), (-&i, 2)] {
        b.map_to(image)?.register()?;
        assert_eq!((&i + &j).parent(), (&j + &i).parent());
        assert!(i.try_add(elem("F/3", "1")).is_err());
        assert_eq!(
            graph()?.check_commutativity(&mut Random::new(1), 3)?.len(),
            faults
        );
        Morphism::unregister(j.parent(), i.parent());
    }
    Morphism::unregister(i.parent(), j.parent());
    Ok(())
}

#[test]
fn a_map_cannot_leave_its_target() {
    let map = Morphism::new(parent("Z"), parent("Q"), "a fault", |n| Ok(n.clone()));
    assert!(matches!(map.apply(1), Err(Error::ParentMismatch { .. })));
}

#[track_caller]
fn assert_alone(ring: Gaussian) {
    assert_eq!(Arc::strong_count(&ring.witness), 1);
}

#[test]
fn a_panic_leaks_nothing() -> Outcome {
    let ring = Gaussian::default();
    for levels in [&[][..], &["x"], &["x", "M2"], &["t:3", "y"]] {
        let parent = over(&ring, levels)?;
        let generators = parent.generators().into_iter().skip(1);
        let x = generators.fold(parent.coerce(-1)?, |sum, (_, x)| sum + x);
        let factor = AnyElem::from(ring.elem(-FATAL));
        let held = Arc::strong_count(&ring.witness);
        assert!(catch_unwind(AssertUnwindSafe(|| &x * &factor)).is_err());
        assert!(
            Arc::strong_count(&ring.witness) <= held + 2,
            "at most its 0 and its 1"
        );
        assert!((&x - &x).is_zero());
    }
    assert_alone(ring);
    Ok(())
}

#[test]
fn the_cache_lets_parents_die() -> Outcome {
    let others = ["Z", "Q", "Z x", "Z y", "Z M2", "Z M2x3", "Cyc/8/z x"].map(parent);
    for declares_its_field in [false, true] {
        let ring = Gaussian {
            declares_its_field,
            ..Gaussian::default()
        };
        for levels in [&[][..], &["x"], &["M3x2"]] {
            let mut random = Random::new(2).with_bits(8);
            let x = over(&ring, levels)?.random_elem(&mut random);
            for other in &others {
                let y = other.random_elem(&mut random);
                for _ in 0..2 {
                    let _ = (
                        x.try_add(&y),
                        y.try_mul(&x),
                        x.try_div(&y),
                        other.convert(&x),
                    );
                }
            }
        }
        assert_alone(ring);
    }
    Ok(())
}

#[test]
fn threads_share_the_cache_while_parents_and_maps_come_and_go() {
    let work = |seed: i64| -> Outcome {
        for round in 0..40 {
            let n = 2 + (seed + round) % 7;
            let sum =
                elem(&format!("Z/{}", 3 * n), "-1") + elem(&format!("Z/{} x", 2 * n), "x + 1");
            assert_is(sum, &format!("Z/{n} x"), "x");

            let ring = Gaussian::default();
            let map = ring.map_to(elem("F/17", "4"))?;
            map.register()?;
            assert_is(
                AnyElem::from(ring.parse("i")?) + elem("F/17", "1"),
                "F/17",
                "5",
            );
            Morphism::unregister(map.source(), map.target());
        }
        Ok(())
    };
    thread::scope(|scope| {
        for seed in 0..4 {
            scope.spawn(move || work(seed).unwrap());
        }
    });
}
