//! Makes the FLINT that is linked: the bindings' own, compiled again if it falls short, and mended.
//! It also compiles the shim's C files, and tells dependents what was really built.

use std::path::{Path, PathBuf};
use std::{env, fs};

#[path = "build/correction.rs"]
mod correction;
#[path = "build/facts.rs"]
mod facts;
#[path = "build/mend.rs"]
mod mend;
#[path = "build/tree.rs"]
mod tree;

use correction::Correction;
use facts::{Facts, Files, Wishes};
use tree::Tree;

type Result<T> = std::result::Result<T, String>;

fn main() {
    for path in ["c", "config.site", "corrections"] {
        println!("cargo::rerun-if-changed={path}");
    }
    println!("cargo::rerun-if-env-changed=FLINTWORK_PORTABLE");
    if let Err(message) = build() {
        message
            .lines()
            .for_each(|line| println!("cargo::error={line}"));
    }
}

fn build() -> Result<()> {
    let corrections = read_corrections(Path::new("corrections"))?;
    let (out, gmp) = (folder("OUT_DIR")?, folder("DEP_GMP_INCLUDE_DIR")?);
    let wishes = wishes();

    let bundled = Tree::of_bindings(&folder("DEP_FLINT_INCLUDE_DIR")?)?;
    let tree = best_tree(bundled, &gmp, wishes, &out)?;
    let (metadata, strip) = with_facts(&tree, &gmp, |facts| {
        check_portable(wishes, facts.tuning())?;
        let is_asked = facts::asks_for_debug_information(&env::var("CFLAGS").unwrap_or_default());
        Ok((facts.metadata(), facts.has_debug_information() && !is_asked))
    })?;

    cc::Build::new()
        .includes([tree.include_dir(), gmp])
        .files(["c/error_hook.c", "c/layout.c", "c/method_tables.c"])
        .compile("flintwork_shim");
    // A static library travels inside this crate, and so precedes the bindings' own `-lflint`.
    mend::write_archive(&tree, &corrections, strip, &out.join("libflint_mended.a"))?;
    println!("cargo::rustc-link-lib=static=flint_mended");

    let entry = |c: &Correction| format!("{}={}", c.name, c.summary);
    let entries: Vec<_> = corrections.iter().map(entry).collect();
    println!("cargo::metadata=CORRECTIONS={}", entries.join("\t"));
    for (name, value) in metadata {
        println!("cargo::metadata={name}={value}");
    }
    Ok(())
}

fn read_corrections(folder: &Path) -> Result<Vec<Correction>> {
    let mut corrections = Vec::new();
    for path in entries(folder)? {
        let name = path.file_name().and_then(|name| name.to_str());
        if let Some(name) = name.and_then(|name| name.strip_suffix(".toml")) {
            corrections.push(Correction::parse(name, &read(&path)?).map_err(at(&path))?);
        }
    }
    if corrections.is_empty() {
        return Err(at(folder)("FLINT's corrections are missing"));
    }
    Ok(corrections)
}

fn wishes() -> Wishes {
    let portable = env::var("FLINTWORK_PORTABLE").is_ok_and(|v| !matches!(&*v, "" | "0"));
    let is_native = env::var_os("HOST") == env::var_os("TARGET");
    Wishes {
        portable,
        shared_library: cfg!(feature = "pic"),
        fft_small: !portable && is_native && fft_small_flags().is_some(),
    }
}

/// The flags that turn `fft_small` on, if this processor can run it.
fn fft_small_flags() -> Option<&'static str> {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") {
        return Some("-mavx2 -mfma");
    }
    cfg!(target_arch = "aarch64").then_some("")
}

/// The bindings' build, or a second one under our site file where that gains something.
fn best_tree(bundled: Tree, gmp: &Path, wishes: Wishes, out: &Path) -> Result<Tree> {
    let shortfalls = |tree: &Tree| {
        with_facts(tree, gmp, |facts| {
            check_portable(wishes, facts.gmp_tuning())?;
            Ok(facts.shortfalls(wishes))
        })
    };
    let lacking = shortfalls(&bundled)?;
    if lacking.is_empty() {
        return Ok(bundled);
    }
    // The site file asks the compiler about the processor, and needs telling if that cannot say.
    let is_blind = wishes.fft_small && bundled.predefined_macros(&["-march=native"]).is_err();
    let vector_flags = fft_small_flags().filter(|_| is_blind);
    let cflags = [vector_flags.map(str::to_owned), env::var("CFLAGS").ok()];
    let recipe = tree::Recipe {
        site: folder("CARGO_MANIFEST_DIR")?.join("config.site"),
        cflags: cflags.into_iter().flatten().collect::<Vec<_>>().join(" "),
        portable: wishes.portable,
        gmp_include: gmp.to_owned(),
        gmp_lib: folder("DEP_GMP_LIB_DIR")?,
    };
    let second = bundled.configure_copy(&recipe, &out.join("second"))?;
    let still_lacking = shortfalls(&second)?;
    if !still_lacking.is_empty() {
        let what = still_lacking.join(" and ");
        println!("cargo::warning=With this compiler and these CFLAGS, FLINT lacks {what}.");
    }
    if still_lacking == lacking {
        return Ok(bundled);
    }
    second.compile()?;
    Ok(second)
}

fn check_portable(wishes: Wishes, tuning: Option<String>) -> Result<()> {
    match tuning {
        Some(tuning) if wishes.portable => Err(format!(
            "FLINTWORK_PORTABLE is set, but {tuning}.\n\
             Cargo and GMP's cache do not notice the variable, so a portable build needs folders of its own.\n\
             In a flintwork checkout, run `make build FLINTWORK_PORTABLE=1`.\n\
             Elsewhere, point CARGO_TARGET_DIR and GMP_MPFR_SYS_CACHE at new folders."
        )),
        _ => Ok(()),
    }
}

fn with_facts<T>(tree: &Tree, gmp: &Path, ask: impl FnOnce(&Facts) -> Result<T>) -> Result<T> {
    ask(&Facts::from_files(&Files {
        flint_h: &read(&tree.path("src/flint.h"))?,
        flint_config_h: &read(&tree.path("src/flint-config.h"))?,
        flint_makefile: &read(&tree.path("Makefile"))?,
        flint_macros: &tree.predefined_macros(&[])?,
        gmp_h: &read(&gmp.join("gmp.h"))?,
        mpfr_h: &read(&gmp.join("mpfr.h"))?,
    }))
}

fn folder(variable: &str) -> Result<PathBuf> {
    let missing = || format!("{variable} is not set: the bundled libraries are required");
    env::var_os(variable).map(PathBuf::from).ok_or_else(missing)
}

fn read(path: &Path) -> Result<String> {
    fs::read_to_string(path).map_err(at(path))
}

/// Names the file in an error.
fn at<E: std::fmt::Display>(path: &Path) -> impl Fn(E) -> String {
    move |error| format!("{}: {error}", path.display())
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let paths = fs::read_dir(folder).and_then(|list| list.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<_> = paths.map_err(at(folder))?;
    paths.sort();
    Ok(paths)
}

fn empty_folder(folder: &Path) -> Result<()> {
    if folder.exists() {
        fs::remove_dir_all(folder).map_err(at(folder))?;
    }
    fs::create_dir_all(folder).map_err(at(folder))
}
