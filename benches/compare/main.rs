//! `cargo bench`: flintwork beside FLINT's own calls, and generic beside native.

mod suite;

fn main() -> suite::Outcome {
    let options = suite::Options::from_arguments()?;
    suite::run(&options, suite::cases::all(options.seed))
}
