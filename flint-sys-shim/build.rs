//! Compiles the shim's C files, and tells dependents how FLINT and GMP were really built.

use std::{env, fs, path::Path, path::PathBuf};

#[path = "build/facts.rs"]
mod facts;

fn main() {
    println!("cargo::rerun-if-changed=c");
    println!("cargo::rerun-if-env-changed=FLINTWORK_PORTABLE");
    let flint = include_dir("DEP_FLINT_INCLUDE_DIR");
    let gmp = include_dir("DEP_GMP_INCLUDE_DIR");

    let files = facts::Files {
        flint_h: &read(&flint.join("flint/flint.h")),
        flint_config_h: &read(&flint.join("flint/flint-config.h")),
        // flint3-sys builds beside the folder it installs to. A system FLINT has no Makefile.
        flint_makefile: &fs::read_to_string(flint.join("../flint/Makefile")).unwrap_or_default(),
        gmp_h: &read(&gmp.join("gmp.h")),
        mpfr_h: &read(&gmp.join("mpfr.h")),
    };
    let facts = facts::Facts::from_files(&files);

    let wants_portable = env::var("FLINTWORK_PORTABLE").is_ok_and(|v| !matches!(&*v, "" | "0"));
    if let (true, Some(tuning)) = (wants_portable, facts.tuning()) {
        for line in [
            &format!("FLINTWORK_PORTABLE is set, but {tuning}."),
            "Cargo and GMP's cache do not notice the variable, so a portable build needs folders of its own.",
            "In a flintwork checkout, run `make build FLINTWORK_PORTABLE=1`.",
            "Elsewhere, point CARGO_TARGET_DIR and GMP_MPFR_SYS_CACHE at new folders, and CONFIG_SITE at flintwork's vendor/config.site.",
        ] {
            println!("cargo::error={line}");
        }
        return;
    }
    for (name, value) in facts.metadata() {
        println!("cargo::metadata={name}={value}");
    }

    cc::Build::new()
        .includes([flint, gmp])
        .files(["c/error_hook.c", "c/layout.c", "c/method_tables.c"])
        .compile("flintwork_shim");
}

fn include_dir(variable: &str) -> PathBuf {
    env::var_os(variable)
        .unwrap_or_else(|| panic!("{variable} is not set: the bundled libraries are required"))
        .into()
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}
