//! A panic in a user's closure or iterator leaves every value whole, and leaks none.

use flintwork::prelude::*;

use crate::{attempt, near_power};

/// Gives `item` twice, and then panics.
fn failing<T: Clone>(item: T) -> impl Iterator<Item = T> {
    (0..4).map(move |i| {
        if i < 2 {
            item.clone()
        } else {
            panic!("from the user")
        }
    })
}

fn sum_of_products<R: Ring>(a: &Elem<R>) {
    let (ring, pair) = (a.parent(), (a.value(), a.value()));
    assert!(attempt(|| ring.dot(failing(pair))).is_none());
    // The iterator may also call the library while the sum is half built.
    let square = a * a;
    let busy = [pair; 2]
        .into_iter()
        .inspect(|_| assert!((a * a).approx_eq(&square)));
    assert!(ring.wrap(ring.dot(busy)).unwrap().approx_eq(square * 2));
}

fn constructors<R: Ring>(a: &Elem<R>) {
    let (ring, (polys, x)) = (a.parent(), polynomial_ring(a.parent(), "x"));
    assert!(attempt(|| polys.from_coefficients(failing(a))).is_none());
    assert!(attempt(|| Matrix::from_entries(ring, 2, 2, failing(a))).is_none());
    let (f, m) = ((&x + a).pow(3), Matrix::diagonal(ring, [a; 2]).unwrap());
    let mut images = failing(Ok(a.clone()));
    assert!(attempt(|| f.map(&polys, |_| images.next().unwrap())).is_none());
    let mut images = failing(Ok(a.clone()));
    assert!(attempt(|| m.map(ring, |_| images.next().unwrap())).is_none());
    assert_eq!(
        (f.evaluate(0).unwrap(), m.det().unwrap()),
        (a.pow(3), a.pow(2))
    );
    sum_of_products(a);
    sum_of_products(&f);
}

#[test]
fn in_constructors_and_maps() {
    let large = near_power(100, 1);
    constructors(&large);
    constructors(&Rational::from_ratio(3, &large).unwrap());
    constructors(&IntegersMod::new(1009).unwrap().elem(5));
    constructors(&BigIntegersMod::new(large).unwrap().elem(-5));
    constructors(&FiniteField::new(5, 3, "a").unwrap().generator());
}

#[test]
fn in_sums_that_are_reduced_last() {
    let (large, x) = (near_power(100, 1), polynomial_ring(&QQ, "x").1);
    for degree in [1, 2, 3, 31] {
        let (field, a) = number_field(&(x.pow(degree) * 3 - 2));
        sum_of_products(&(a.pow(degree - 1) * field.integer(&large)));
    }
    let field = BigFiniteField::new(near_power(64, -59), 2, "a").unwrap();
    sum_of_products(&-field.generator());
    sum_of_products(&PadicField::new(7, 60).unwrap().integer(&large));
    sum_of_products(&RealBallField::new(300).unwrap().pi());
}

#[test]
fn while_a_parent_is_built() {
    use flintwork::ring::{Shared, uncached};

    let build = || Shared::<_, ()>::with_data("unwinding", |_| panic!("from the user"));
    assert!(attempt(build).is_none() && attempt(|| uncached(build)).is_none());
    let first = Shared::new("unwinding");
    assert!(Shared::ptr_eq(&first, &Shared::new("unwinding")));
}
