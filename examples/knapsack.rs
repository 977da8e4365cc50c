//! An attack on a knapsack of low density: LLL finds the subset that has a given sum.

use flintwork::{Result, prelude::*};

fn subset_sum(weights: &[Integer], chosen: &[bool]) -> Integer {
    let pairs = weights.iter().zip(chosen);
    pairs.filter_map(|(w, chosen)| chosen.then_some(w)).sum()
}

/// Which of `weights` add up to `target`, if the reduced lattice shows it.
fn attack(weights: &[Integer], target: &Integer) -> Result<Option<Vec<bool>>> {
    // The chosen rows less the last make a vector of signs that ends in 0, which is very short.
    let n = weights.len();
    let mut lattice = Matrix::zero(&ZZ, n + 1, n + 1)?;
    for (i, weight) in weights.iter().enumerate() {
        lattice.set(i, i, 2)?;
        lattice.set(i, n, weight * n)?;
        lattice.set(n, i, 1)?;
    }
    lattice.set(n, n, target * n)?;

    for row in lattice.lll()?.rows() {
        let signs: Vec<_> = row.take(n).collect();
        for sign in [1, -1] {
            let chosen: Vec<_> = signs.iter().map(|x| *x == sign).collect();
            if subset_sum(weights, &chosen) == target {
                return Ok(Some(chosen));
            }
        }
    }
    Ok(None)
}

fn main() -> Result<()> {
    let secret = 0xc0ff_ee42_u32;
    let bits: Vec<_> = (0..32).map(|i| secret >> i & 1 == 1).collect();
    let mut random = Random::new(1);
    let public_key: Vec<_> = bits.iter().map(|_| random.natural(100)).collect();
    let ciphertext = subset_sum(&public_key, &bits);

    assert_eq!(attack(&public_key, &ciphertext)?, Some(bits));
    println!("Recovered {secret:#x} from {ciphertext}.");
    Ok(())
}

#[test]
fn runs() -> Result<()> {
    main()
}
