//! Towers as deep as the limit, on the stack of a spawned thread.

use std::thread;

use flintwork::limits::max_depth;
use flintwork::prelude::*;

use crate::{Outcome, elem, extend, parent, try_parent};

/// Builds a tower from `pattern`, where `#` stands for the number of the level.
fn deepest(scalars: &str, pattern: &[&str], depth: usize) -> Result<AnyParent, Error> {
    (pattern.iter().cycle().take(depth).enumerate()).try_fold(
        parent(scalars),
        |tower, (i, level)| {
            extend(
                &tower,
                &level.replace('#', &(i / pattern.len()).to_string()),
            )
        },
    )
}

fn exercise(pattern: &'static [&str]) {
    let work = move || -> Outcome {
        let tower = deepest("Z", pattern, max_depth())?;
        assert!(matches!(extend(&tower, "last"), Err(Error::TooLarge(_))));
        assert!(tower.to_string().len() > max_depth());

        let x = tower.parse("x0 + 1")?;
        assert_eq!(x.pow(2) - 2 * &x + 1, tower.parse("x0^2")?);
        assert_eq!(
            tower.convert(elem("Z x0", "x0 + 1"))?.to_string(),
            x.to_string()
        );
        assert_eq!((&x + elem("Q", "1/2")) * 2, 2 * &x + 1);
        assert_eq!(parent("Z").convert(&x + 5 - &x)?, 5);
        assert!(x.try_add(elem("Z y", "y")).is_err());

        // Too deep for any method that doubles its work with each level.
        let ring = deepest("Z", pattern, 60)?.to_ring()?;
        let x = ring.parse("x0 + 1")?;
        assert!(ring.wrap(x.value().clone())?.is_identical(&x));
        if ring.is_domain() {
            assert_eq!(x.pow(2).divexact(&x)?, x);
        }
        Ok(())
    };
    let thread = thread::Builder::new().stack_size(2 << 20).spawn(work);
    thread.unwrap().join().unwrap().unwrap();
}

#[test]
fn polynomials() {
    exercise(&["x#"]);
}

#[test]
fn fractions() {
    exercise(&["x#", "Frac"]);
}

#[test]
fn matrices() {
    exercise(&["x#", "M1"]);
}

#[test]
fn elements_that_cannot_fit_have_no_parent() {
    assert!(matches!(deepest("Z", &["M2"], 20), Err(Error::TooLarge(_))));
    assert!(matches!(
        try_parent("Z M5000 M5000"),
        Err(Error::TooLarge(_))
    ));
    assert!(matches!(
        deepest("Z/4", &["x#", "Mod:x#^2"], 80),
        Err(Error::TooLarge(_))
    ));
}
