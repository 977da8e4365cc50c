//! The option `--modulus`.

use flintwork::Result;
use flintwork::prelude::*;

use super::stored::Stored;

/// Reads a modulus, which may be written like `2^61 - 1`.
pub(super) fn positive(text: &str) -> Result<Integer, String> {
    match ZZ.parse(text) {
        Ok(n) if n > 0 => Ok(n),
        Ok(_) => Err("the modulus must be positive".into()),
        Err(error) => Err(format!("expected an integer, like 7 or 2^61-1 ({error})")),
    }
}

/// The proof of primality comes later, with the field.
pub(super) fn prime(text: &str) -> Result<Integer, String> {
    let n = positive(text)?;
    let cause = "the rank needs a modulus that is prime";
    n.is_probable_prime().then_some(n).ok_or(cause.into())
}

/// Erased, which spares compiling elimination once more. Arithmetic on long residues hides the cost.
fn large_field(prime: &Integer) -> Result<AnyRing> {
    AnyRing::new(&BigPrimeField::new(prime.clone())?)
}

pub(super) fn rank(a: &Stored, prime: &Integer) -> Result<usize> {
    match u64::try_from(prime) {
        Ok(word) => a.over(&PrimeField::new(word)?)?.rank(),
        Err(_) => a.over(&large_field(prime)?)?.rank(),
    }
}

/// From 0 to `modulus - 1`.
pub(super) fn det(a: &Stored, modulus: &Integer) -> Result<Integer> {
    // Elimination cannot divide by the zero divisors of other moduli.
    if !modulus.is_probable_prime() {
        return a.det()?.modulo(modulus);
    }
    Ok(match u64::try_from(modulus) {
        Ok(word) => a.over(&PrimeField::new(word)?)?.det()?.lift(),
        Err(_) => {
            let det = AnyElem::new(a.over(&large_field(modulus)?)?.det()?)?;
            det.downcast::<BigPrimeField>()?.lift()
        }
    })
}
