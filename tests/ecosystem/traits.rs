//! Formatting, conversions, iterators, and generic numeric code.

use flintwork::Result;
use flintwork::prelude::*;
use ndarray::{Array2, array};

#[test]
fn integers_and_rationals_work_in_ndarray() {
    let step = array![[1, 1], [1, 0]].mapv(Integer::from);
    let mut power = Array2::<Integer>::eye(2);
    for _ in 0..100 {
        power = Array2::from_shape_fn((2, 2), |(i, j)| (&power.row(i) * &step.column(j)).sum());
    }
    assert_eq!(power[(0, 1)], 354_224_848_179_261_915_075_u128);

    let terms = array![1, 2, 3, 4].mapv(|n| QQ.one() / n);
    assert_eq!(terms.mean(), Some(QQ.elem(25) / 48));
    assert_eq!((&terms + &terms).product(), QQ.elem(2) / 3);
}

#[test]
fn numbers_take_the_flags_that_machine_integers_take() {
    for n in [-42, 0, 42] {
        macro_rules! as_in_std {
            ($($format:literal)*) => {$(
                let expected = format!($format, n);
                assert_eq!(format!($format, ZZ.elem(n)), expected);
                assert_eq!(format!($format, QQ.elem(n)), expected);
                assert_eq!(format!($format, AnyElem::from(n)), expected);
            )*};
        }
        as_in_std!("{:6}" "{:<6}" "{:*^7}" "{:+}" "{:+06}" "{:6.1}");
    }
    let q = QQ.elem(1) / 2;
    assert_eq!(format!("{q:+}|{q:5}|{:06}", -&q), "+1/2|  1/2|-001/2");
}

#[test]
fn everything_is_padded_and_nothing_is_cut() -> Result<()> {
    let (ring, x) = polynomial_ring(&ZZ, "α");
    let (f, m) = (&x + 1, matrix![ZZ; [1, 2]]);
    assert_eq!(
        format!("{f:7}|{f:>7.2}|{f:.^8}|{f:+}|{:+}", -&f),
        "α + 1  |  α + 1|.α + 1..|+α + 1|-α - 1"
    );
    assert_eq!(format!("{m:>+10}"), "  [[1, 2]]");

    let field = NumberField::cyclotomic(4, "i")?;
    let all: [&dyn std::fmt::Display; 22] = [
        &ZZ,
        &QQ,
        &IntegersMod::new(6)?,
        &BigPrimeField::new(7)?,
        &FiniteField::new(2, 2, "a")?,
        &PadicField::new(5, 3)?,
        &RealBallField::new(10)?,
        &field,
        &EquationOrder::new(&field)?,
        &ring,
        &SparsePolyRing::new(&ZZ, "x")?,
        &SeriesRing::new(&ZZ, "t", 3)?,
        &fraction_field(&ring),
        &residue_ring(&ring, &f),
        &m.parent(),
        &matrix_ring(&ZZ, 2),
        &SymmetricGroup::new(3)?,
        &AnyRing::new(&ring)?,
        &AnyElem::from(x),
        &Permutation::try_from(vec![1, 0])?,
        &ZZ.elem(12).factor()?,
        &RealBallField::new(10)?.pi(),
    ];
    for item in all {
        assert_eq!(
            format!("{item:#>99.3}"),
            format!("{:#>99}", item.to_string())
        );
    }
    Ok(())
}

#[test]
fn containers_iterate() -> Result<()> {
    let m = matrix![ZZ; [1, 2], [3, 4]];
    for mut entries in [(&m).into_iter(), m.clone().into_iter()] {
        assert_eq!(entries.next_back(), Some(ZZ.elem(4)));
        assert_eq!(entries.len(), 3);
        assert_eq!(entries.collect::<Vec<_>>(), [1, 2, 3]);
    }
    let factors = ZZ.elem(360).factor()?;
    let divisors: u64 = (&factors)
        .into_iter()
        .map(|(_, exponent)| exponent + 1)
        .product();
    assert_eq!(divisors, 24);
    Ok(())
}

#[test]
fn conversions_sums_and_products() -> Result<()> {
    assert_eq!(Integer::try_from(&(QQ.elem(6) / 3))?, 2);
    assert_eq!(
        Integer::try_from(&(QQ.elem(1) / 3)),
        Err(Error::NotDivisible)
    );
    assert!(Permutation::try_from(vec![1, 1]).is_err());
    assert_eq!(
        Vec::from(Permutation::try_from(vec![1, 2, 0])?.inv()),
        [2, 0, 1]
    );

    let terms = [
        AnyElem::from(1) / 2,
        AnyElem::from(polynomial_ring(&ZZ, "x").1),
    ];
    assert_eq!(terms.iter().sum::<AnyElem>().to_string(), "x + 1/2");
    assert_eq!(terms.iter().product::<AnyElem>().to_string(), "1/2*x");
    assert_eq!(terms[..0].iter().sum::<AnyElem>(), 0);
    assert_eq!(terms[..0].iter().product::<AnyElem>(), 1);
    Ok(())
}
