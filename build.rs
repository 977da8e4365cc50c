//! Hands the shim's facts about the C libraries to `build_info()`.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    for (key, value) in std::env::vars_os() {
        if let Some(fact) = key.to_string_lossy().strip_prefix("DEP_FLINT_SYS_SHIM_") {
            println!("cargo::rustc-env=BUILT_{fact}={}", value.display());
        }
    }
}
