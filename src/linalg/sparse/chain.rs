//! From a diagonal to invariant factors, without looking at all pairs.

use crate::error::Result;
use crate::gather::Gather;
use crate::ring::{Integer, Ring, euclid};

/// The 2x2 steps on two rows and on two columns.
pub(crate) type Steps<V> = [[V; 4]; 2];

/// Takes the places of two entries, and the steps that put their gcd and lcm there.
pub(crate) type Recorder<'a, V> = &'a mut dyn FnMut(usize, usize, Steps<V>) -> Result<()>;

#[inline(never)]
fn sort_by_size(sizes: &[Integer]) -> Vec<usize> {
    let mut order = (0..sizes.len()).gather();
    order.sort_by_key(|&i| &sizes[i]);
    order
}

/// Replaces pairs of the non-zero `diagonal` by their gcd and lcm, and gives the order in which
/// each entry then divides the next. They need not be canonical.
#[inline(never)]
pub(crate) fn divisor_chain<R: Ring>(
    ring: &R,
    diagonal: &mut [R::Value],
    mut record: Option<Recorder<'_, R::Value>>,
) -> Result<Vec<usize>> {
    let divides = |x: &R::Value, y: &R::Value| matches!(euclid::divides(ring, y, x), Ok(Some(_)));
    let sizes = diagonal.iter().map(|x| ring.euclidean_size(x));
    let (mut units, mut chain) = (Vec::new(), Vec::<usize>::new());
    'entries: for new in sort_by_size(&sizes.try_gather()?) {
        let mut end = chain.len();
        while !ring.is_unit(&diagonal[new])? {
            let x = &diagonal[new];
            // The entries that `x` divides end the chain, and can stay as they are.
            let below = match chain[..end].last() {
                Some(&top) if divides(&diagonal[top], x) => end,
                _ => chain[..end].partition_point(|&i| !divides(x, &diagonal[i])),
            };
            if below == 0 || divides(&diagonal[chain[below - 1]], x) {
                chain.insert(below, new);
                continue 'entries;
            }
            end = below - 1;
            let y = &diagonal[chain[end]];
            let (gcd, s, t) = ring.xgcd(x, y)?;
            let p = ring.divexact_unchecked(x, &gcd)?;
            let lcm = ring.try_mul(&p, y)?;
            if let Some(record) = &mut record {
                let minus_q = ring.neg(&ring.divexact_unchecked(y, &gcd)?);
                let one = ring.one_value();
                let columns = [one.clone(), one, ring.mul(&t, &minus_q), ring.mul(&s, &p)];
                record(new, chain[end], [[s, t, minus_q, p], columns])?;
            }
            (diagonal[new], diagonal[chain[end]]) = (gcd, lcm);
        }
        units.push(new);
    }
    units.append(&mut chain);
    Ok(units)
}
