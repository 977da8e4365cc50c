//! Long loops hold no more memory at the end than near the start.
//!
//! FLINT's pool hides a leaked integer from a leak checker. Here it shows twice: the pool grows, and
//! a thread that has ended leaves a whole block of the pool behind.

use std::sync::mpsc;
use std::thread;

use flintwork::prelude::*;

use crate::{child, near_power, workloads};

/// Less than one block of the pool, which has about 4000 integers.
const SLACK: usize = 48 << 10;

/// The bytes that the C allocator has handed out: to Rust, FLINT and GMP alike.
fn allocated() -> usize {
    // SAFETY: has no preconditions.
    let figures = unsafe { libc::mallinfo2() };
    figures.uordblks + figures.hblkhd
}

/// Runs half of the rounds to fill caches, and asserts that the others leave at most `slack`.
fn assert_flat(name: &str, rounds: u64, slack: usize, mut round: impl FnMut(u64)) {
    (0..rounds / 2).for_each(&mut round);
    let before = allocated();
    (rounds / 2..rounds).for_each(&mut round);
    let growth = allocated().saturating_sub(before);
    assert!(growth <= slack, "{name}: {growth} bytes more");
}

fn on_new_thread(work: impl FnOnce() + Send + 'static) {
    thread::spawn(work).join().unwrap();
}

#[test]
fn every_native_type_in_a_loop() {
    child::alone(|| {
        for (name, work) in workloads::ALL {
            assert_flat(name, 300, SLACK / 12, |_| work());
        }
    });
}

#[test]
fn every_native_type_on_threads_that_end() {
    child::alone(|| {
        let tables: (_, fn()) = ("cached tables", workloads::cached_tables);
        for (name, work) in workloads::ALL.into_iter().chain([tables]) {
            assert_flat(name, 10, SLACK, |_| on_new_thread(work));
        }
    });
}

#[test]
fn a_million_moduli() {
    child::alone(|| {
        let start = near_power(80, 0);
        assert_flat("moduli", 1_000_000, SLACK, |i| {
            let ring = BigIntegersMod::new(&start + i).unwrap();
            assert!(ring.zero().is_zero());
        });
        assert_flat("polynomial rings", 30_000, SLACK, |i| {
            let x = polynomial_ring(&IntegersMod::new(i + 2).unwrap(), "x").1;
            assert_eq!(x.degree(), Some(1));
        });
    });
}

#[test]
fn thousands_of_short_lived_threads() {
    child::alone(|| {
        assert_flat("threads", 2000, SLACK, |i| {
            let result = thread::spawn(move || near_power(100, 0) + i)
                .join()
                .unwrap();
            assert_eq!(result - i, near_power(100, 0));
        });
    });
}

#[test]
fn integers_that_another_thread_drops() {
    child::alone(|| {
        let (sender, receiver) = mpsc::sync_channel::<Vec<Integer>>(0);
        let consumer = thread::spawn(move || receiver.iter().flatten().count());
        let start = near_power(100, 0);
        // Two blocks may be in use at a time, with their limbs. Without reuse there would be 50.
        assert_flat("handed over", 400, 1 << 20, |_| {
            sender.send(vec![start.clone(); 1000]).unwrap();
        });
        drop(sender);
        assert_eq!(consumer.join().unwrap(), 400_000);
    });
}

#[test]
fn the_measure_sees_one_leaked_integer() {
    child::alone(|| {
        on_new_thread(|| drop(near_power(100, 0)));
        let before = allocated();
        on_new_thread(|| std::mem::forget(near_power(100, 0)));
        assert!(allocated() > before + SLACK);
    });
}
