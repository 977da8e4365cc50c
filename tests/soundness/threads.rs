//! Parents and elements are built, shared and dropped on any thread, at any time of its life.

use std::cell::RefCell;
use std::ffi::c_void;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Barrier, Mutex};
use std::thread;

use flintwork::prelude::*;

use crate::{near_power, unimodular, workloads};

/// Checks a value that was made on another thread, and then drops it.
type Parcel = Box<dyn FnOnce() + Send + Sync>;

/// Compiles only because each element, polynomial and matrix is `Send` and `Sync`.
fn parcel<R: Ring>(a: Elem<R>) -> Parcel {
    let f = polynomial_ring(a.parent(), "z").1 - &a;
    let m = Matrix::diagonal(a.parent(), [&a, &a]).unwrap();
    let erased = AnyElem::from(a.clone());
    Box::new(move || {
        // The product asks the coercion cache about parents that other threads also hold.
        let y = AnyElem::from(polynomial_ring(&ZZ, "y").1);
        let product = &erased * &y;
        assert_eq!(
            product.parent().base().unwrap().as_parent(),
            erased.parent()
        );
        assert!((&product + erased).approx_eq(AnyElem::from(a.clone()) * (y + 1)));
        let z = polynomial_ring(a.parent(), "z").1;
        assert!((f + &a).approx_eq(z) && m.det().unwrap().approx_eq(&a * &a));
    })
}

/// One for each native ring. Few seeds give different parents, so that threads meet in the cache.
fn parcels(seed: u64) -> Vec<Parcel> {
    let (large, choice) = (near_power(100, seed as i64), seed % 3 + 1);
    let x = polynomial_ring(&QQ, "x").1;
    let (field, root) = number_field(&(x.pow(choice) - 2));
    let big_field = BigFiniteField::new(near_power(64, -59), choice as usize, "a").unwrap();
    vec![
        parcel(Rational::from_ratio(&large, 7).unwrap()),
        parcel(IntegersMod::new(choice + 5).unwrap().integer(&large)),
        parcel(
            BigIntegersMod::new(near_power(90, 0) + choice)
                .unwrap()
                .integer(&-&large),
        ),
        parcel(
            FiniteField::new(5, choice as usize, "a")
                .unwrap()
                .generator(),
        ),
        parcel(-big_field.generator()),
        parcel(root * field.integer(&large)),
        parcel(PadicField::new(7, 50 + choice).unwrap().integer(&large)),
        parcel(RealBallField::new(300 + choice).unwrap().pi()),
        parcel(large),
    ]
}

#[test]
fn values_outlive_their_thread() {
    let made = thread::spawn(|| parcels(0)).join().unwrap();
    thread::spawn(|| made.into_iter().for_each(|check| check()))
        .join()
        .unwrap();
    // This thread meets FLINT only to drop them.
    let made = thread::spawn(|| parcels(1)).join().unwrap();
    thread::spawn(|| drop(made)).join().unwrap();
}

/// FLINT then frees that block's integers instead of pooling them, so valgrind sees a stale read.
#[test]
fn work_after_another_thread_has_freed_an_integer_of_this_one() {
    for (_, work) in workloads::ALL {
        let run = move || {
            let large = near_power(100, 0);
            thread::spawn(|| drop(large)).join().unwrap();
            work();
        };
        thread::spawn(run).join().unwrap();
    }
}

/// Uses the library, and counts that, when it is dropped.
struct LastWords(Vec<Parcel>, &'static AtomicUsize);

impl Drop for LastWords {
    fn drop(&mut self) {
        self.0.drain(..).for_each(|check| check());
        workloads::ALL.iter().for_each(|(_, work)| work());
        workloads::cached_tables();
        self.1.fetch_add(1, SeqCst);
    }
}

#[test]
fn work_in_the_destructor_of_a_thread_local() {
    static FINISHED: AtomicUsize = AtomicUsize::new(0);
    thread_local!(static KEPT: RefCell<Option<LastWords>> = const { RefCell::new(None) });
    let keep = || KEPT.set(Some(LastWords(parcels(2), &FINISHED)));
    thread::spawn(keep).join().unwrap();
    assert_eq!(FINISHED.load(SeqCst), 1);
}

#[test]
fn work_after_the_caches_of_the_thread_are_freed() {
    static FINISHED: AtomicUsize = AtomicUsize::new(0);
    extern "C" fn finish(words: *mut c_void) {
        // SAFETY: the key's only value is the box below, and this runs once.
        drop(unsafe { Box::from_raw(words.cast::<LastWords>()) });
    }
    let keep = || {
        // Rust never drops a thread-local that is first used as late as `finish`.
        workloads::ALL.iter().for_each(|(_, work)| work());
        workloads::cached_tables();
        let words = Box::into_raw(Box::new(LastWords(parcels(3), &FINISHED)));
        // Destructors run in the order of their keys, and the library has made its own by now.
        let mut key = 0;
        // SAFETY: the key is written before it is used, and takes over the box.
        unsafe {
            assert_eq!(libc::pthread_key_create(&raw mut key, Some(finish)), 0);
            assert_eq!(libc::pthread_setspecific(key, words.cast()), 0);
        }
    };
    thread::spawn(keep).join().unwrap();
    assert_eq!(FINISHED.load(SeqCst), 1);
}

#[test]
fn stress_while_the_thread_count_changes() {
    const WORKERS: u64 = 8;
    const ROUNDS: u64 = 9;
    // Shared by all threads, and large enough for FLINT to ask for its workers.
    let (u, inverse) = unimodular(12, &mut Random::new(1));
    let (large, (polys, x)) = (near_power(200, 0), polynomial_ring(&ZZ, "x"));
    let shared = &u * Matrix::diagonal(&ZZ, (0..12i64).map(|i| &large + i)).unwrap() * inverse;
    let charpoly = (0..12i64).fold(polys.one(), |f, i| f * (&x - &large - i));

    let (start, done) = (Barrier::new(WORKERS as usize), AtomicBool::new(false));
    let shelf = Mutex::new(parcels(0));
    let work = |worker: u64| {
        start.wait();
        for round in worker..worker + ROUNDS {
            let fresh = parcels(round);
            let taken = std::mem::replace(&mut *shelf.lock().unwrap(), fresh);
            taken.into_iter().for_each(|check| check());
            workloads::ALL[round as usize % workloads::ALL.len()].1();
            assert_eq!(shared.charpoly(&polys).unwrap(), charpoly);
        }
    };
    thread::scope(|scope| {
        scope.spawn(|| {
            for count in (1..=4).cycle().take_while(|_| !done.load(SeqCst)) {
                flintwork::set_num_threads(count).unwrap();
                thread::sleep(std::time::Duration::from_micros(200));
            }
        });
        let spawn = |worker| scope.spawn(move || work(worker));
        let workers: Vec<_> = (0..WORKERS).map(spawn).collect();
        let results: Vec<_> = workers.into_iter().map(|worker| worker.join()).collect();
        done.store(true, SeqCst);
        assert!(results.iter().all(Result::is_ok));
    });
}
