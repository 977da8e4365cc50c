//! A Reed-Solomon code over GF(2^8): encode, corrupt, and decode by Gao's algorithm.

use flintwork::{Result, prelude::*};

type Symbol = Elem<FiniteField>;

/// A message is the coefficients of a polynomial, and its codeword the values at `points`.
struct Code {
    ring: PolyRing<FiniteField>,
    points: Vec<Symbol>,
    message_len: usize,
}

impl Code {
    fn new(codeword_len: u8, message_len: usize) -> Result<Self> {
        let field = FiniteField::new(2, 8, "a")?;
        Ok(Self {
            ring: PolyRing::new(&field, "x")?,
            points: field.elements().take(codeword_len.into()).collect(),
            message_len,
        })
    }

    fn symbols(&self, bytes: &[u8]) -> Result<Vec<Symbol>> {
        let field = self.ring.base_ring();
        bytes.iter().map(|&byte| field.from_index(byte)).collect()
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        assert_eq!(message.len(), self.message_len);
        let f = self.ring.from_coefficients(self.symbols(message)?)?;
        self.points.iter().map(|x| byte(f.evaluate(x)?)).collect()
    }

    /// The message, if its codeword differs from `received` in at most half the spare bytes.
    fn decode(&self, received: &[u8]) -> Result<Option<Vec<u8>>> {
        let (ring, x) = (&self.ring, self.ring.generator());
        let vanishing = self.points.iter().fold(ring.one(), |f, a| f * (&x - a));
        let interpolant = ring.interpolate(&self.points, self.symbols(received)?)?;

        // Euclid's algorithm, stopped halfway, leaves a cofactor that vanishes at the errors.
        let halfway = (self.points.len() + self.message_len).div_ceil(2);
        let (mut previous, mut remainder) = (vanishing, interpolant);
        let (mut previous_locator, mut locator) = (ring.zero(), ring.one());
        while remainder.degree() >= Some(halfway) {
            let (q, r) = previous.divrem(&remainder)?;
            let next_locator = previous_locator - q * &locator;
            (previous, remainder) = (remainder, r);
            (previous_locator, locator) = (locator, next_locator);
        }

        let (f, rest) = remainder.divrem(&locator)?;
        if !rest.is_zero() || f.degree() >= Some(self.message_len) {
            return Ok(None);
        }
        let message = (0..self.message_len).map(|i| byte(f.coefficient(i)));
        message.collect::<Result<_>>().map(Some)
    }
}

fn byte(symbol: Symbol) -> Result<u8> {
    symbol.to_index().try_into()
}

fn main() -> Result<()> {
    let message = b"Exact arithmetic survives noise.";
    let code = Code::new(48, message.len())?;
    let mut word = code.encode(message)?;

    // Sixteen spare bytes correct eight errors.
    for place in (0..48).step_by(6) {
        word[place] ^= 0x5a;
    }
    let decoded = code.decode(&word)?.expect("eight errors are corrected");
    println!("{}", String::from_utf8_lossy(&decoded));
    assert_eq!(decoded, message);

    word[1] ^= 1;
    assert_eq!(code.decode(&word)?, None);
    Ok(())
}

#[test]
fn runs() -> Result<()> {
    main()
}
