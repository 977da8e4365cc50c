//! Factoring. FLINT only proposes factors: their product and their primality are checked here.

use crate::error::{Error, Result};
use crate::ffi::fmpz::Fmpz;

type Powers = Vec<(Fmpz, u64)>;

/// The proven prime factors of the magnitude, in ascending order, with their exponents.
pub(crate) fn prime_powers(n: &Fmpz) -> Result<Powers> {
    if n.is_zero() {
        return Err(Error::invalid("zero has no factorization"));
    }
    prove(peel(n.abs())?, Fmpz::proposed_factors)
}

/// Takes off what is easy, until FLINT's general routine cannot abort on the rest. One round of
/// trial division is always worth it: it often leaves a prime, which is then proven only once.
fn peel(mut rest: Fmpz) -> Result<Powers> {
    let (mut parts, mut multiplicity) = (Vec::new(), 1);
    for round in 0.. {
        let obstacle = rest.check_factorable().err();
        if rest.bits() <= 64 || (round > 0 && obstacle.is_none()) {
            break;
        }
        let found = rest.trial_factors(round);
        for (p, e) in &found {
            rest = rest.divexact(&p.pow(*e)?)?;
            parts.push((p.clone(), e * multiplicity));
        }
        let Some(obstacle) = obstacle.filter(|_| found.is_empty()) else {
            continue;
        };
        if let Some((root, exponent)) = rest.perfect_power() {
            (rest, multiplicity) = (root, multiplicity * exponent);
        } else if rest.check_provable().is_ok() && rest.is_probable_prime() {
            break;
        } else {
            return Err(obstacle);
        }
    }
    parts.push((rest, multiplicity));
    Ok(parts)
}

/// Splits the parts until each is proven prime. Every split is checked to be a proper one, so this
/// ends whatever `propose` says.
fn prove(mut parts: Powers, propose: impl Fn(&Fmpz) -> Result<Powers>) -> Result<Powers> {
    let mut primes = Powers::new();
    // Small primes come first, so that the list grows at its end.
    parts.reverse();
    while let Some((n, multiplicity)) = parts.pop() {
        if n.is_prime()? {
            match primes.binary_search_by(|(p, _)| p.cmp(&n)) {
                Ok(known) => primes[known].1 += multiplicity,
                Err(place) => primes.insert(place, (n, multiplicity)),
            }
        } else if !n.is_one() {
            let factors = propose(&n)?;
            check_split(&n, &factors)?;
            parts.extend(
                factors
                    .into_iter()
                    .rev()
                    .map(|(p, e)| (p, e * multiplicity)),
            );
        }
    }
    Ok(primes)
}

fn check_split(n: &Fmpz, factors: &Powers) -> Result<()> {
    let mut product = Fmpz::ONE;
    for (p, e) in factors {
        product.mul_assign(&p.pow(*e)?);
    }
    if product == *n
        && factors
            .iter()
            .all(|(p, e)| *p > Fmpz::ONE && p < n && *e > 0)
    {
        return Ok(());
    }
    let library = "this FLINT, whose answer failed its check";
    Err(Error::unsupported("factoring this integer", &library))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn powers(pairs: &[(i64, u64)]) -> Powers {
        pairs.iter().map(|&(p, e)| (Fmpz::from_i64(p), e)).collect()
    }

    #[test]
    fn a_composite_that_is_called_prime_is_split_again() {
        let careless = |n: &Fmpz| match n.small() {
            Some(1575) => Ok(powers(&[(7, 1), (15, 2)])),
            _ => n.proposed_factors(),
        };
        let primes = prove(powers(&[(1575, 2)]), careless);
        assert_eq!(primes, Ok(powers(&[(3, 4), (5, 4), (7, 2)])));
    }

    #[test]
    fn a_false_or_idle_split_is_refused() {
        for lie in [
            &[(15, 1)][..],
            &[(3, 1), (7, 1)],
            &[(1, 1), (15, 1)],
            &[(-3, 1), (-5, 1)],
        ] {
            let outcome = prove(powers(&[(15, 1)]), |_| Ok(powers(lie)));
            assert!(matches!(outcome, Err(Error::Unsupported { .. })), "{lie:?}");
        }
    }
}
