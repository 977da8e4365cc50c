//! The fourteen test cases of Sage's coercion model, and the actions.

use flintwork::dynamic::{CoercionGraph, Morphism, Operation, explain};
use flintwork::prelude::*;

use crate::{Outcome, assert_is, elem, extend, parent};

fn half() -> AnyElem {
    AnyElem::from(1) / 2
}

#[track_caller]
fn assert_refused(left: AnyElem, right: AnyElem, reason: &str) {
    let message = left.try_add(&right).unwrap_err().to_string();
    for part in [
        &left.parent().to_string(),
        &right.parent().to_string(),
        reason,
    ] {
        assert!(message.contains(part), "{message}");
    }
    assert!(left != right);
}

#[test]
fn polynomials_and_scalars() {
    assert_is(elem("Z x", "x + 1") / 2, "Q x", "1/2*x + 1/2");
    assert_is(1 / elem("Z x", "x + 1"), "Z x Frac", "1/(x + 1)");
    assert_is(half() + elem("Z x", "x"), "Q x", "x + 1/2");
    assert_is(
        elem("Z/5", "4") + elem("Z x", "7*x + 3"),
        "Z/5 x",
        "2*x + 2",
    );
    assert_is(elem("Q", "2") * elem("Z x", "x"), "Q x", "2*x");
    assert_is(elem("Z/7 x", "x") + elem("Z/7 x", "6*x + 1"), "Z/7 x", "1");
}

#[test]
fn refusals_name_both_parents_and_the_reason() {
    assert!(half().try_mul(elem("Z/5", "3")).is_err());
    assert_refused(half(), elem("Z/5", "3"), "no canonical map takes all of");
    assert_refused(elem("Z x", "x"), elem("Z y", "y"), "ambiguous");
    assert_refused(elem("Z x", "x"), elem("Q y", "y"), "ambiguous");
    assert_refused(elem("Z/3", "1"), elem("Z/5", "1"), "coprime");
    assert_refused(elem("F/2/2/a", "a"), elem("F/3/2/b", "b"), "coprime");
    assert_refused(half(), elem("Z M1x3", "[[1, 2, 3]]"), "no canonical map");
    let root = || elem("Q a Root:a^2-2", "a");
    assert_refused(root(), root(), "no canonical way");
}

#[test]
fn cyclotomic_fields() -> Outcome {
    let i = elem("Cyc/4/i", "i");
    let sum = (&i + elem("Cyc/6/w", "w")).downcast::<NumberField>()?;
    assert_eq!(sum.parent().degree(), 4);
    let sum = (&i + elem("Cyc/3/w", "w")).downcast::<NumberField>()?;
    let minimal = sum.minpoly(&PolyRing::new(&QQ, "x")?)?;
    assert_eq!(minimal.to_string(), "x^4 + 2*x^3 + 5*x^2 + 4*x + 1");
    assert_eq!(elem("Cyc/12/z", "z^3"), &i);
    // exp(2 pi i/6) is 1 + exp(2 pi i/3).
    assert_is(
        parent("Cyc/3/w").coerce(elem("Cyc/6/v", "v"))?,
        "Cyc/3/w",
        "w + 1",
    );
    assert!(i.approx_eq(elem("C/53", "I")) && !i.approx_eq(elem("C/53", "-I")));
    Ok(())
}

#[test]
fn finite_fields() -> Outcome {
    let sum = elem("F/5/2/a", "a") + elem("F/5/3/b", "b");
    assert_eq!(sum.downcast::<FiniteField>()?.parent().degree(), 6);
    assert_eq!(elem("F/2/4/b", "b^5"), elem("F/2/2/a", "a"));
    assert_ne!(elem("F/2/4/b", "b^10"), elem("F/2/2/a", "a"));
    let big = AnyElem::from(BigFiniteField::new(2, 2, "a")?.generator());
    assert_is(big * elem("F/2/2/a", "a"), "F/2/2/a", "a + 1");

    // x^4 + x^3 + 1 is irreducible, but not the Conway polynomial.
    let modulus = PolyRing::new(&PrimeField::new(2)?, "c")?.parse("c^4 + c^3 + 1")?;
    let c = AnyElem::from(FiniteField::with_modulus(&modulus)?.generator());
    assert!(c.try_add(elem("F/2/2/a", "a")).is_err());
    assert_eq!((c + elem("Z x", "3*x")).to_string(), "x + c");
    Ok(())
}

#[test]
fn residues() {
    assert_is(elem("Z/16", "7") + elem("Z/12", "10"), "Z/4", "1");
    assert_is(elem("Z/6", "2") / 5, "Z/6", "4");
    assert_eq!(elem("Z/6", "4").try_div(2), Err(Error::NotInvertible));
    assert_eq!(elem("Z/6", "4").try_div(6), Err(Error::DivisionByZero));
}

#[test]
fn matrices() {
    let (m, row) = (
        elem("Z M2", "[[1, 2], [3, 4]]"),
        elem("Z M1x3", "[[1, 2, 3]]"),
    );
    assert_is(half() + &m, "Q M2", "[[3/2, 2], [3, 9/2]]");
    assert_is(half() * &row, "Q M1x3", "[[1/2, 1, 3/2]]");
    assert_is(&row - &row / 3, "Q M1x3", "[[2/3, 4/3, 2]]");
    assert_is(
        &row * elem("Z/5 M3x1", "[[1], [1], [1]]"),
        "Z/5 M1",
        "[[1]]",
    );
    assert_is(1 / &m, "Q M2", "[[-2, 1], [3/2, -1/2]]");
    assert_is(elem("Z M1x2", "[[0, 1]]") / &m, "Q M1x2", "[[3/2, -1/2]]");
    assert_eq!(row.try_div(0), Err(Error::DivisionByZero));

    let diagonal = elem("Z x M2", "[[x, 0], [0, 1]]");
    assert_is(half() + &diagonal, "Q x M2", "[[x + 1/2, 0], [0, 3/2]]");
    assert_is(
        elem("Q x", "x/2") + diagonal,
        "Q x M2",
        "[[3/2*x, 0], [0, 1/2*x + 1]]",
    );
}

#[test]
fn scalars_keep_their_side() {
    let scalar = elem("Z M2", "[[0, 1], [0, 0]]");
    let row = elem("Z M2 M1x2", "[[[[0, 0], [1, 0]], 0]]");
    assert_eq!(&scalar * &row, elem("Z M2 M1x2", "[[[[1, 0], [0, 0]], 0]]"));
    assert_eq!(&row * &scalar, elem("Z M2 M1x2", "[[[[0, 0], [0, 1]], 0]]"));
}

#[test]
fn orders() -> Outcome {
    let k = parent("Q a Root:a^2-2");
    let order = extend(&k, "Order")?;
    assert_eq!(*(half() + order.parse("a")?).parent(), k);
    assert_eq!(*(1 + order.parse("a")?).parent(), order);

    let l = extend(&extend(&k, "b")?, "Root:b^2-a")?;
    let b = extend(&l, "Order")?.parse("b")?;
    let sum = k.parse("a/3")? + &b;
    assert_eq!((sum.parent(), sum.to_string().as_str()), (&l, "b + 1/3*a"));
    let difference = b.pow(2) - order.parse("a")?;
    assert!(difference.is_zero() && difference.parent() == b.parent());
    Ok(())
}

#[test]
fn powers() -> Outcome {
    assert_is(elem("Q", "2/3").pow(-2), "Q", "9/4");
    assert_is(elem("Z/7", "3").pow(AnyElem::from(10).pow(30)), "Z/7", "4");
    let fibonacci = elem("Z M2", "[[1, 1], [1, 0]]");
    assert_is(fibonacci.pow(10), "Z M2", "[[89, 55], [55, 34]]");
    assert_is(fibonacci.pow(-1), "Q M2", "[[0, 1], [1, -1]]");
    assert_is(AnyElem::from(2).pow(-1), "Q", "1/2");
    assert_is(AnyElem::from(2).pow(half() * 6), "Z", "8");
    assert!(AnyElem::from(2).try_pow(half()).is_err());
    assert!(AnyElem::from(2).try_pow(elem("Z/5", "2")).is_err());
    assert!(elem("Z M1x2", "[[1, 2]]").try_pow(2).is_err());
    Ok(())
}

#[test]
fn precision_is_that_of_the_poorer_operand() {
    let sum = elem("Z t:2", "1 + t") + elem("Q t:5", "1/(2 - t)");
    assert_is(sum, "Q t:2", "3/2 + 5/4*t + O(t^2)");
    assert_is(
        elem("Z t:3", "t") * elem("Z t", "t^2 + t^9"),
        "Z t:3",
        "t^3 + O(t^6)",
    );
    assert_is(
        elem("Qp/5/2", "1") + elem("Qp/5/9", "30"),
        "Qp/5/2",
        "1 + 5 + O(5^2)",
    );
    assert_is(
        half() + elem("R/53", "1") + elem("C/99", "I"),
        "C/53",
        "1.5 + I",
    );
}

#[test]
fn permutations() -> Outcome {
    let (s2, s3) = (
        AnyParent::symmetric_group(2)?,
        AnyParent::symmetric_group(3)?,
    );
    let (p, q) = (s2.parse("(0, 1)")?, s3.parse("(0, 1, 2)")?);
    assert_eq!((&p * &q).to_string(), "(0, 2)");
    assert!(q.pow(-3).is_one() && (&q / &q).is_one() && q.try_add(&q).is_err());

    let (column, row) = (
        elem("Z M3x1", "[[1], [2], [3]]"),
        elem("Z M1x3", "[[1, 2, 3]]"),
    );
    assert_is(&q * &column, "Z M3x1", "[[2], [3], [1]]");
    assert_is(&row * &q, "Z M1x3", "[[3, 1, 2]]");
    assert_eq!((&p * &q) * &column, s3.coerce(&p)? * (&q * &column));
    assert_eq!(&row * &q / &q, &row);
    assert!(p.try_mul(&column).is_err() && q.try_mul(2).is_err());
    Ok(())
}

#[test]
fn maps_are_explained_step_by_step() -> Outcome {
    let map = Morphism::coercion(parent("Z x"), parent("Q x M2"))?;
    let targets: Vec<_> = map
        .steps()
        .iter()
        .map(|step| step.target().clone())
        .collect();
    assert_eq!(targets, [parent("Q x"), parent("Q x M2")]);
    assert_eq!(map.to_string().lines().count(), 2);
    assert!(map.apply(1).is_err() && map.then(&map).is_err());

    let text = explain(parent("Q"), Operation::Mul, parent("Z M1x3"))?;
    assert!(
        text.contains("entry by entry") && text.contains("scalar acts"),
        "{text}"
    );

    let dot = CoercionGraph::new([parent("Q x"), parent("Z x")])?.to_dot();
    // The square of Z, Q, Z[x] and Q[x], without its diagonal.
    assert_eq!(dot.matches(" -> ").count(), 4, "{dot}");
    Ok(())
}
