//! Integers, rationals and residues.

use super::{Data, Storable, require};
use crate::error::Result;
use crate::ffi::fmpq::Fmpq;
use crate::ffi::fmpz::Fmpz;
use crate::native::{BigModular, QQ, RationalField, WordModular};
use crate::ring::{Integer, IntegerRing, ZZ};

impl Storable for IntegerRing {
    fn save_ring(&self) -> Result<Data> {
        Ok(Data::named("integers", []))
    }

    fn load_ring(data: &Data) -> Result<Self> {
        data.as_named("integers").map(|[]| ZZ)
    }

    fn save_value(&self, a: &Fmpz) -> Result<Data> {
        Ok(Data::integer(Integer::view(a)))
    }

    fn load_value(&self, data: &Data) -> Result<Fmpz> {
        Ok(data.as_integer()?.value().clone())
    }
}

impl Storable for RationalField {
    fn save_ring(&self) -> Result<Data> {
        Ok(Data::named("rationals", []))
    }

    fn load_ring(data: &Data) -> Result<Self> {
        data.as_named("rationals").map(|[]| QQ)
    }

    fn save_value(&self, a: &Fmpq) -> Result<Data> {
        let numerator = ZZ.save_value(a.num())?;
        if a.den().is_one() {
            return Ok(numerator);
        }
        Ok(Data::list([numerator, ZZ.save_value(a.den())?]))
    }

    fn load_value(&self, data: &Data) -> Result<Fmpq> {
        if !data.is_list() {
            return ZZ.load_value(data).map(Fmpq::from_integer);
        }
        let [numerator, denominator] = data.as_array()?;
        let value = Fmpq::new(ZZ.load_value(numerator)?, ZZ.load_value(denominator)?)?;
        let is_reduced = value.den() == denominator.as_integer()?.value() && !value.den().is_one();
        require(is_reduced, "a fraction is not in lowest terms")?;
        Ok(value)
    }
}

/// Words and long integers share their names, so that either loads what the other saved.
fn modular_name(is_field: bool) -> &'static str {
    if is_field {
        "prime_field"
    } else {
        "integers_mod"
    }
}

fn save_modulus(is_field: bool, modulus: impl Into<Integer>) -> Result<Data> {
    let modulus = Data::integer(modulus);
    Ok(Data::named(modular_name(is_field), [modulus]))
}

fn load_modulus(is_field: bool, data: &Data) -> Result<&Data> {
    data.as_named(modular_name(is_field))
        .map(|[modulus]| modulus)
}

fn load_residue<'a>(data: &'a Data, modulus: &Integer) -> Result<&'a Integer> {
    let residue = data.as_integer()?;
    let is_reduced = !residue.is_negative() && residue < modulus;
    require(is_reduced, "a residue is not reduced")?;
    Ok(residue)
}

impl<const PRIME: bool> Storable for WordModular<PRIME> {
    fn save_ring(&self) -> Result<Data> {
        save_modulus(PRIME, self.modulus())
    }

    fn load_ring(data: &Data) -> Result<Self> {
        Self::new(load_modulus(PRIME, data)?.to_u64()?)
    }

    fn save_value(&self, a: &u64) -> Result<Data> {
        Ok(Data::integer(*a))
    }

    fn load_value(&self, data: &Data) -> Result<u64> {
        load_residue(data, &self.modulus().into())?.try_into()
    }
}

impl<const PRIME: bool> Storable for BigModular<PRIME> {
    fn save_ring(&self) -> Result<Data> {
        save_modulus(PRIME, self.modulus())
    }

    fn load_ring(data: &Data) -> Result<Self> {
        Self::new(load_modulus(PRIME, data)?.as_integer()?)
    }

    fn save_value(&self, a: &Fmpz) -> Result<Data> {
        ZZ.save_value(a)
    }

    fn load_value(&self, data: &Data) -> Result<Fmpz> {
        Ok(load_residue(data, self.modulus())?.value().clone())
    }
}
