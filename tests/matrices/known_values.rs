//! Values worked out by hand or with PARI/GP.

use flintwork::prelude::*;

use crate::support::parse;

fn both<R: Ring>(a: Matrix<R>) -> [Matrix<R>; 2] {
    [a.to_generic(), a]
}

fn check_charpoly<R: Ring>(ring: &R, entries: &str, det: i64, coefficients: [i64; 5]) {
    let (polys, _) = polynomial_ring(ring, "x");
    for a in both(parse(ring, 4, 4, entries)) {
        assert_eq!(a.det().unwrap(), det);
        assert_eq!(a.charpoly(&polys).unwrap().coefficients(), coefficients);
    }
}

const INTEGERS: &str = "[[4, 1, 6, -8], [-4, -14, -4, 12], [-7, 18, 7, -19], [-6, -19, 5, -11]]";

#[test]
fn determinants_and_characteristic_polynomials() {
    check_charpoly(&ZZ, INTEGERS, 14484, [14484, -834, 300, 14, 1]);
    let entries = "[[-18, -10, 8, 12], [7, 14, -6, 20], [13, 8, -6, 13], [-19, 5, 16, 0]]";
    check_charpoly(&QQ, entries, 43176, [43176, -11966, -294, 10, 1]);
    let entries = "[[20, 7, -17, -1], [-12, -7, -17, -1], [-16, -16, -1, -1], [-10, 6, 16, -4]]";
    check_charpoly(&IntegersMod::new(12).unwrap(), entries, 4, [4, 8, 11, 4, 1]);
    let entries = "[[-12, -20, 15, -18], [17, -7, 16, 9], [-10, 19, 12, -18], [4, -8, 2, -14]]";
    check_charpoly(
        &PrimeField::new(101).unwrap(),
        entries,
        45,
        [45, 10, 17, 21, 1],
    );
}

#[test]
fn integer_matrices() {
    let adjugate = "[[188, -1588, -1140, 100], [136, 238, 408, -544], [4610, 4127, 1476, -1400], \
                    [1758, 2331, 588, -1068]]";
    for a in both(parse(&ZZ, 4, 4, INTEGERS)) {
        let hnf = matrix![ZZ; [1, 0, 2, 662], [0, 1, 1, 4677], [0, 0, 3, 2505], [0, 0, 0, 4828]];
        assert_eq!(a.hnf(), hnf);
        assert_eq!(a.snf(), Matrix::diagonal(&ZZ, [1, 1, 1, 14484]).unwrap());
        assert_eq!(
            a.inv_rational().unwrap(),
            (parse(&ZZ, 4, 4, adjugate), ZZ.elem(14484))
        );
        assert_eq!(a.inv(), Err(Error::NotInvertible));
    }
    for a in both(matrix![ZZ; [2, 4, 4, 6, 1], [-6, 6, 12, 0, 3], [10, -4, -16, 6, -5]]) {
        assert_eq!(
            a.hnf(),
            matrix![ZZ; [2, 4, 4, 6, 1], [0, 6, 0, 6, -2], [0, 0, 12, 0, 6]]
        );
        assert_eq!(
            a.snf(),
            matrix![ZZ; [1, 0, 0, 0, 0], [0, 2, 0, 0, 0], [0, 0, 12, 0, 0]]
        );
    }
    let a = matrix![ZZ; [2, 0, 68], [0, 4, 36], [0, 0, 97]];
    assert_eq!(
        generic::snf(&a),
        Matrix::diagonal(&ZZ, [1, 2, 388]).unwrap()
    );
    let a = matrix![ZZ; [4, 6, 2], [0, 0, 10], [0, 5, 3]];
    assert_eq!(
        generic::hnf(&a),
        matrix![ZZ; [4, 1, 9], [0, 5, 3], [0, 0, 10]]
    );
}

#[test]
fn a_hilbert_matrix() {
    let (polys, _) = polynomial_ring(&QQ, "x");
    let charpoly = polys
        .parse("x^3 - 11/12*x^2 + 131/3600*x - 1/43200")
        .unwrap();
    for a in both(Matrix::from_fn(&QQ, 3, 3, |i, j| QQ.one() / (i + j + 2)).unwrap()) {
        assert_eq!(a.det().unwrap() * 43200, 1);
        assert_eq!(
            a.pow(-1),
            matrix![QQ; [72, -240, 180], [-240, 900, -720], [180, -720, 600]]
        );
        assert_eq!(a.charpoly(&polys).unwrap(), charpoly);
        assert_eq!(a.minpoly(&polys).unwrap(), charpoly);
    }
}

#[test]
fn polynomial_matrices() {
    let (zx, _) = polynomial_ring(&ZZ, "x");
    let entries = "[[3*x^2 + 9*x - 3, -2*x^2 + 9*x + 4, 3*x^2 - 6*x + 6], \
                   [2*x^2 + 3, -x^2 - 9*x + 6, -3*x^2 + 3], \
                   [-x^2 - 3*x - 4, -x^2 - 5*x + 9, -x^2 - 3*x + 4]]";
    let det = "-25*x^6 - 60*x^5 + 351*x^4 + 240*x^3 - 146*x^2 - 630*x + 219";
    assert_eq!(parse(&zx, 3, 3, entries).det().unwrap().to_string(), det);

    let (qx, x) = polynomial_ring(&QQ, "x");
    let a = parse(
        &qx,
        2,
        3,
        "[[x - 6, -x + 8, x + 8], [-2*x + 8, 3*x - 7, -3*x - 8]]",
    );
    let hnf = "[[1, -1/4*x - 9/4, 1/4*x - 2], [0, x^2 - x - 22, -x^2 + 18*x - 16]]";
    assert_eq!(a.hnf().to_string(), hnf);
    let jordan = x - matrix![qx; [2, 1, 0], [0, 2, 0], [0, 0, 2]];
    assert_eq!(
        jordan.snf().to_string(),
        "[[1, 0, 0], [0, x - 2, 0], [0, 0, x^2 - 4*x + 4]]"
    );
}

#[test]
fn degenerate_minimal_polynomials() {
    let (polys, x) = polynomial_ring(&ZZ, "x");
    for a in both(Matrix::zero(&ZZ, 2, 2).unwrap()) {
        assert_eq!(a.minpoly(&polys).unwrap(), x);
    }
    assert_eq!(Matrix::zero(&ZZ, 0, 0).unwrap().minpoly(&polys).unwrap(), 1);
}

/// The first primes above 2^63, which FLINT reduces by, and the prime that screens for full degree.
#[test]
fn minimal_polynomials_survive_unlucky_primes() {
    let (polys, x) = polynomial_ring(&ZZ, "x");
    let (rational_polys, y) = polynomial_ring(&QQ, "x");
    let [p, q, r] = [9223372036854775837u64, 9223372036854775907, 2147483647].map(Integer::from);
    for n in [&p * &q, &p * &q * &r, p, q, r] {
        let a = Matrix::diagonal(&ZZ, [ZZ.one(), ZZ.one(), &n + 1]).unwrap();
        assert_eq!(a.minpoly(&polys).unwrap(), (&x - 1) * (&x - &n - 1));
        assert_eq!(
            matrix![ZZ; [0, 0], [&n, 0]].minpoly(&polys).unwrap(),
            x.pow(2)
        );
        let a = matrix![QQ; [&n, 0, 0], [0, 0, 0], [0, 0, 0]];
        assert_eq!(a.minpoly(&rational_polys).unwrap(), &y * (&y - &n));
    }
}

#[test]
fn lattice_reduction() {
    let dependent = matrix![ZZ; [1, 2, 3], [2, 4, 6], [0, 0, 0], [1, 0, 1]];
    let (reduced, u) = dependent.lll_with_transform().unwrap();
    assert_eq!(reduced.rank().unwrap(), 2);
    assert!(reduced.submatrix(..2, ..).unwrap().is_zero());
    assert_eq!(&u * &dependent, reduced);
    assert_eq!(u.det().unwrap().abs(), 1);

    // The lattice is all of Z^2, so a reduced basis is orthonormal.
    let reduced = matrix![ZZ; [1, 1], [1, 0]].pow(200).lll().unwrap();
    assert!((&reduced * reduced.transpose()).is_one());
    for (rows, cols) in [(1, 1), (3, 2), (2, 3)] {
        assert!(
            Matrix::zero(&ZZ, rows, cols)
                .unwrap()
                .lll()
                .unwrap()
                .is_zero()
        );
    }
}
