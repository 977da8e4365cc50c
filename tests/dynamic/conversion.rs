//! Conversion does more than coercion, and may fail.

use flintwork::prelude::*;

use crate::{Outcome, elem, extend, parent};

/// Each line is `source | element | target | image`.
const TABLE: &str = "
    Q | 1/2 | Z/5 | 3
    Q | 1/2 | Z/6 | error
    Q | 6/3 | Z | 2
    Q | 1/2 | Z | error
    Q | 1/2 | Z x | error
    Q | 1/2 | F/5/2/a x | 3
    Z x y | 7 | Z | 7
    Z x y | 0 | Z | 0
    Z x y | x + 1 | Z x | x + 1
    Z x y | x + 1 | Z y | error
    Z x y | y | Z x | error
    Z x y | x*y^2 + 1 | Z y x | y^2*x + 1
    Z x | x + 1 | Q y | y + 1
    Z/12 | -1 | Z | 11
    Z/12 x | -x | Q x | 11*x
    Q x | x/2 + 1 | Z/5 x | 3*x + 1
    Q x | x/2 | Z x | error
    Q x | x/2 + 1 | Z/5 x:3 | 1 + 3*x + O(x^3)
    Q x Frac | (x^2 - 1)/(x - 1) | Z x | x + 1
    Z x Frac | x/2 | Q x | 1/2*x
    Z x Frac | 1/x | Q x | error
    Z x Frac | 1/(1 - x) | Z x:3 | 1 + x + x^2 + O(x^3)
    Z x Frac | 1/(x + 6) | F/5 x Frac | 1/(x + 1)
    Z x Frac | 1/(5*x) | F/5 x Frac | error
    Q x Frac | 1/x | Q x Mod:x^2+1 | -x
    Q x Mod:x^2+1 | x^3 | Z x | -x
    Q x | x^2/2 | Z/5 x Mod:x^2+1 | 2
    Q t:3 | 1/(1 - t) | Z t | t^2 + t + 1
    Q t:2 | 1/(1 - t) | Z t:9 | 1 + t + O(t^2)
    Q t:2 | 1/(1 - t) | Q t:9 M1 | [[1 + t + O(t^2)]]
    Q t:2 | 3 | Z | 3
    Z Sparse:x | x^1000000000001 | Cyc/4/x | x
    Z x | x^3 | Cyc/4/i | -i
    Z x | x^2 | F/2/2/a | a + 1
    Cyc/4/i | i^2 | Z | -1
    Cyc/4/i | i | Q | error
    Cyc/4/i | i/2 + 1 | Q i | 1/2*i + 1
    Cyc/4/i | 2*i + 1 | Cyc/4/i Order | 2*i + 1
    Cyc/4/i | i/2 | Cyc/4/i Order | error
    Cyc/12/z | z^3 + 2 | Cyc/4/i | i + 2
    Cyc/12/z | z^3 | Cyc/8/w | w^2
    Cyc/12/z | z | Cyc/4/i | error
    F/2/4/b | b^10 | F/2/2/a | a + 1
    F/2/4/b | b^5 | F/2/2/a x | a
    F/2/4/a | a | F/2/2/a | error
    F/2/2/a | a | F/2/3/a | error
    F/5/2/a | a + 2 | Z x | x + 2
    Q | 1/2 | Z/5 M2 | [[3, 0], [0, 3]]
    Z | 0 | Z M1x2 | [[0, 0]]
    Z | 1 | Z M1x2 | error
    Q M1x2 | [[1/2, 2]] | Z/5 M1x2 | [[3, 2]]
    Q M1x2 | [[1, 2]] | Q M2x1 | error
    Q M2 | 3 | Z | 3
    Q M2 | [[1, 1], [0, 1]] | Q | error
    Q M2 | [[1, 1], [0, 1]] | Z M2 x | [[1, 1], [0, 1]]
    Qp/5/3 | -1 | Z | 124
    Qp/5/3 | -1 | Z/25 | 24
    Qp/5/3 | -1 | Z/625 | error
    Qp/5/3 | 1/5 | Z/25 | error
    Qp/5/3 | 1 | Qp/5/9 x | 1 + O(5^3)
    Qp/5/3 | 1 | Qp/7/3 | error
    R/53 | 3/4 | Q | 3/4
    R/53 | pi | Q | error
    C/53 | I^2 | Z | -1
    C/53 | I | R/53 | error
";

#[test]
fn table() {
    for line in TABLE.trim().lines() {
        let [source, text, target, expected] = line.trim().split(" | ").collect::<Vec<_>>()[..]
        else {
            panic!("{line}");
        };
        let (x, target) = (elem(source, text), parent(target));
        match target.convert(&x) {
            Ok(image) => assert_eq!(
                (image.parent(), &*image.to_string()),
                (&target, expected),
                "{line}"
            ),
            Err(error) => assert_eq!(expected, "error", "{line}: {error}"),
        }
    }
}

#[test]
fn balls_keep_their_error_at_a_higher_precision() -> Outcome {
    let third = parent("C/200").convert(elem("R/20", "1/3"))?;
    let third = third.downcast::<ComplexBallField>()?;
    assert!(third.contains_rational(&QQ.parse("1/3")?) && third.accuracy() <= 20);
    Ok(())
}

#[test]
fn number_fields() -> Outcome {
    let (k, twin) = (parent("Q a Root:a^2-2"), parent("Q a Root:a^2-2"));
    assert_eq!(twin.convert(k.parse("a + 1")?)?, twin.parse("a + 1")?);
    assert!(parent("Q a Root:a^2-3").convert(k.parse("a")?).is_err());

    let l = extend(&extend(&k, "b")?, "Root:b^2-a")?;
    assert_eq!(k.convert(l.parse("b^2")?)?, k.parse("a")?);
    assert!(k.convert(l.parse("b")?).is_err());
    assert_eq!(l.convert(elem("Z a b", "a*b^2"))?, 2);
    Ok(())
}

#[test]
fn permutations() -> Outcome {
    let (s2, s3) = (
        AnyParent::symmetric_group(2)?,
        AnyParent::symmetric_group(3)?,
    );
    assert_eq!(s2.convert(s3.parse("(0, 1)")?)?.parent(), &s2);
    assert!(s2.convert(s3.parse("(1, 2)")?).is_err());
    assert!(s3.convert(1)?.is_one());
    assert_eq!(
        parent("Z M2").convert(s2.parse("(0, 1)")?)?.to_string(),
        "[[0, 1], [1, 0]]"
    );
    Ok(())
}
