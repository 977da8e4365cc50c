use flint_sys_shim::*;

use crate::start;

type Function = unsafe extern "C" fn(*mut acb_struct, *const acb_struct, slong);

/// Whether the image of `x + (y +/- radius)i` holds `value`, also when computed in place.
fn image_holds(function: Function, (x, y): (f64, f64), radius: u64, value: (f64, f64)) -> bool {
    let mut balls: [acb_struct; 3] = Default::default();
    let [z, image, point] = balls.each_mut().map(std::ptr::from_mut);
    // SAFETY: the balls are initialised first and cleared last, and an output may be the input.
    unsafe {
        for ball in [z, image, point] {
            acb_init(ball);
        }
        acb_set_d_d(z, x, y);
        mag_set_ui(&raw mut (*z).imag.rad, radius);
        acb_set_d_d(point, value.0, value.1);
        function(image, z, 53);
        function(z, z, 53);
        let holds = [image, z]
            .iter()
            .all(|&w| acb_is_finite(w) != 0 && acb_contains(w, point) != 0);
        for ball in [z, image, point] {
            acb_clear(ball);
        }
        holds
    }
}

#[test]
fn rsqrt_upper_bound() {
    start();
    // With u = a - i, the ball ends at u^2 = a^2 - 1 - 2ai, whose image is 1/u. Rounding that
    // moves it by 2^-53 of its size, and unmended FLINT misses it by 2^-31.
    let a = 65537.0;
    let norm = a * a + 1.0;
    for sign in [1.0, -1.0] {
        let (middle, value) = ((a * a - 1.0, sign * 2.0 * a), (a / norm, sign / norm));
        assert!(image_holds(acb_rsqrt, middle, 4 * a as u64, value));
    }
}

#[test]
fn sqrt_branch_cut() {
    start();
    // The ball ends at -4, whose root is 2i.
    assert!(image_holds(acb_sqrt, (-4.0, -1.0), 1, (0.0, 2.0)));
    // The values below the cut stay: this ball also ends at (1 - 2i)^2 = -3 - 4i.
    assert!(image_holds(acb_sqrt, (-3.0, -2.0), 2, (1.0, -2.0)));
}

#[test]
fn trunc_unit_endpoint() {
    start();
    let mut x = arb_struct::default();
    let x = &raw mut x;
    // SAFETY: the ball is initialised first and cleared last, and the output may be the input.
    unsafe {
        arb_init(x);
        mag_one(&raw mut (*x).rad);
        arb_trunc(x, x, 53);
        let holds = [-1, 0, 1].map(|n| arb_contains_si(x, n) != 0);
        arb_clear(x);
        assert_eq!(holds, [true; 3]);
    }
}
