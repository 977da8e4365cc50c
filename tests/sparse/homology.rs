//! Cokernels, homology and their generators.

use flintwork::prelude::*;
use flintwork::{AbelianGroup, Result, SparseMatrix, homology, homology_with_generators};

use crate::support::{
    Integers, below, chessboard_complex, complex, from_triples, matching_complex, scattered,
};

/// The columns generate the cycles modulo `boundaries`, and have the orders of the group. Since a
/// finitely generated group maps onto itself only by isomorphisms, they are then independent.
fn check_generators(
    (group, generators): &(AbelianGroup, Integers),
    cycles: &Integers,
    boundaries: &Integers,
) -> Result<()> {
    let (free, torsion) = (group.free_rank(), group.torsion_factors());
    let count = free + torsion.len();
    let orders = (free..)
        .zip(torsion)
        .map(|(i, order)| (i, i, order.clone()));
    let orders = SparseMatrix::from_triples(&ZZ, count, count, orders)?;
    for (a, b) in [
        (cycles, generators),
        (boundaries, &(generators * orders)),
        (&generators.hstack(boundaries)?, cycles),
    ] {
        assert_eq!(&(a * a.solve(b)?), b);
    }
    Ok(())
}

#[track_caller]
fn has_homology(maps: &[Integers], expected: &str) -> Result<()> {
    assert_eq!(format!("{:?}", homology(maps)?), expected);
    let found = homology_with_generators(maps)?;
    let groups: Vec<_> = found.iter().map(|(group, _)| group).collect();
    assert_eq!(format!("{groups:?}"), expected);
    let first = SparseMatrix::zero(&ZZ, 0, maps[0].nrows())?;
    let last = SparseMatrix::zero(&ZZ, maps[maps.len() - 1].ncols(), 0)?;
    let maps = [&[first], maps, &[last]].concat();
    for (k, pair) in found.iter().enumerate() {
        check_generators(pair, &maps[k].kernel()?, &maps[k + 1])?;
    }
    Ok(())
}

#[test]
fn spheres_and_the_projective_plane() -> Result<()> {
    has_homology(&complex(6, |face| face.len() < 6), "[Z, 0, 0, 0, Z]")?;
    has_homology(&complex(7, |face| face.len() < 3), "[Z, Z^15]")?;
    let triangles = "012 023 034 045 015 124 235 134 245 135";
    let plane = complex(6, |face| {
        let name: String = face.iter().map(usize::to_string).collect();
        face.len() == 2 || (face.len() == 3 && triangles.contains(&name))
    });
    has_homology(&plane, "[Z, Z/2, 0]")
}

/// Well-known groups. The chessboard complex of 3 by 4 is a torus.
#[test]
fn matching_and_chessboard_complexes() -> Result<()> {
    has_homology(&matching_complex(7), "[Z, Z/3, Z^20]")?;
    has_homology(&chessboard_complex(3, 4), "[Z, Z^2, Z]")?;
    has_homology(&chessboard_complex(5, 5), "[Z, 0, Z/3, Z^56, 0]")?;
    has_homology(&matching_complex(9), "[Z, 0, Z^42 + (Z/3)^8, Z^70]")?;
    let groups = homology(&matching_complex(10))?;
    assert_eq!(format!("{groups:?}"), "[Z, 0, Z/3, Z^1216, 0]");
    Ok(())
}

/// A sum of complexes `Z -> Z` with known factors, in scrambled bases.
#[test]
fn scrambled_complexes_keep_their_homology() -> Result<()> {
    let random = &mut Random::new(1);
    for n in (1..25).map(|half| 2 * half) {
        // Each map takes the second half of its cells to multiples of the first half below.
        let mut factor = |_| [0, 1, 1, 1, 2, 3, 6, 4][below(random, 8)];
        let factors = [(); 3].map(|()| (0..n / 2).map(&mut factor).collect::<Vec<i64>>());
        let mut maps = factors.each_ref().map(|factors| {
            let entries = factors.iter().enumerate();
            from_triples((n, n), entries.map(|(i, x)| (i, n / 2 + i, *x)))
        });
        for _ in 0..6 * n {
            let (k, i) = (below(random, 4), below(random, n));
            let step = from_triples((n, n), [(i, (i + 1 + below(random, n - 1)) % n, 1)]);
            if k > 0 {
                maps[k - 1] = &maps[k - 1] - &maps[k - 1] * &step;
            }
            if k < 3 {
                maps[k] = &maps[k] + &step * &maps[k];
            }
        }
        let zeros = vec![0; n / 2];
        let group = |k: usize| {
            let outgoing = k.checked_sub(1).map_or(&zeros, |k| &factors[k]);
            let orders = factors.get(k).unwrap_or(&zeros).iter();
            let cycles = outgoing.iter().filter(|x| **x == 0);
            AbelianGroup::from_cyclic_orders(orders.chain(cycles).copied()).unwrap()
        };
        has_homology(&maps, &format!("{:?}", [0, 1, 2, 3].map(group)))?;
    }
    Ok(())
}

#[test]
fn cokernels_agree_with_dense_ones_and_have_generators() -> Result<()> {
    let (random, entries) = (&mut Random::new(2), [1, -1, 2, 3, 4].map(|x| ZZ.elem(x)));
    for (m, n) in (0..14).flat_map(|m| (0..14).map(move |n| (m, n))) {
        let a = scattered(&ZZ, (m, n), 2, &entries, random);
        let (dense, pair) = (a.to_dense()?, a.cokernel_with_generators()?);
        assert_eq!((&pair.0, &pair.0), (&a.cokernel()?, &dense.cokernel()?));
        assert_eq!(a.transpose().left_cokernel()?, pair.0);
        assert_eq!(dense.transpose().left_cokernel()?, pair.0);
        assert_eq!(dense.cokernel_with_generators()?.1, pair.1.to_dense()?);
        check_generators(&pair, &SparseMatrix::identity(&ZZ, m)?, &a)?;
    }
    Ok(())
}

#[test]
fn groups_print_and_count() -> Result<()> {
    let group = |orders: &[i32]| AbelianGroup::from_cyclic_orders(orders.iter().copied());
    assert_eq!(group(&[1, -1])?, AbelianGroup::default());
    assert!(group(&[1])?.is_trivial() && !group(&[0])?.is_trivial());
    assert_eq!(format!("{:>3}", group(&[])?), "  0");
    assert_eq!(
        group(&[0, 4, -6, 0, 2])?.to_string(),
        "Z^2 + (Z/2)^2 + Z/12"
    );
    assert_eq!(group(&[10, 15, 6, 8])?.torsion_factors(), [2, 30, 120]);
    assert_eq!(group(&[10, 15, 6, 8])?.order(), Some(7200.into()));
    Ok(())
}

#[test]
fn what_is_no_complex_is_refused() {
    let ones = |m, n| from_triples((m, n), (0..m * n).map(|k| (k / n, k % n, 1)));
    let message = |maps: &[Integers]| {
        let error = homology(maps).unwrap_err();
        assert_eq!(homology_with_generators(maps).unwrap_err(), error);
        error.to_string()
    };
    assert!(message(&[]).contains("at least one map"));
    assert!(
        message(&[ones(1, 2), ones(3, 1)]).contains("map 1 has 2 columns, but map 2 has 3 rows")
    );
    let maps = [ones(0, 1), ones(1, 2), ones(2, 1)];
    assert!(message(&maps).contains("maps 2 and 3 do not compose to zero"));
}
