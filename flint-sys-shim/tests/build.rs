//! The site file under mock compilers, the facts read from a build, the corrections' format, and the error hook.
#![cfg(unix)]

use std::{env, fs, os::unix::process::ExitStatusExt, path::Path, process::Command};

#[path = "../build/correction.rs"]
mod correction;
#[path = "../build/facts.rs"]
mod facts;

use facts::Wishes;

/// A mock machine: its triple, and the macros that its compiler defines under `-march=native`.
type Machine = (&'static str, &'static str);

const X86: &str = "x86_64-pc-linux-gnu";
const ARM: &str = "aarch64-unknown-linux-gnu";
const ZEN3: Machine = (X86, "x86_64 AVX2 FMA BMI2 ADX SSE4A VAES");
const ZEN1: Machine = (X86, "x86_64 AVX2 FMA BMI2 ADX SSE4A");
const ICE_LAKE: Machine = (X86, "x86_64 AVX2 FMA BMI2 ADX VAES AVX512F");
const HASWELL: Machine = (X86, "x86_64 AVX2 FMA BMI2");
const SANDY_BRIDGE: Machine = (X86, "x86_64 AVX");
const GRAVITON: Machine = (ARM, "aarch64");

/// Sources the site file as `configure` does, and returns `build_alias|enable_fat|CFLAGS`.
fn configure(package: &str, (triple, macros): Machine, variables: &[(&str, &str)]) -> String {
    const SCRIPT: &str = r##"
        mock_cc() {
            test "$1" != "$rejected_flag" || return 1
            for name in $macros; do echo "#define __${name}__ 1"; done
        }
        sh() { test "${1##*/}" = configfsf.guess && echo "$triple"; }
        CC=mock_cc
        . "$site"
        printf '%s|%s|%s' "$build_alias" "$enable_fat" "$CFLAGS"
    "##;
    let site = Path::new(env!("CARGO_MANIFEST_DIR")).join("../vendor/config.site");
    let output = Command::new("/bin/sh")
        .args(["-c", SCRIPT])
        .env_clear()
        .env("site", site)
        .envs([("PACKAGE_NAME", package), ("enable_fat", "yes")])
        .envs([("triple", triple), ("macros", macros)])
        .envs(variables.iter().copied())
        .output()
        .unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn each_processor_gets_what_it_can_run() {
    let (avx2, plain) = ("|yes|-O3 -fPIC -march=x86-64-v3", "|yes|-O3 -fPIC");
    for (machine, gmp, flint) in [
        (ZEN3, "zen3-pc-linux-gnu|no|", avx2),
        (ZEN1, "zen-pc-linux-gnu|no|", avx2),
        (ICE_LAKE, "skylake-pc-linux-gnu|no|", avx2),
        (HASWELL, "|yes|", avx2),
        (SANDY_BRIDGE, "|yes|", plain),
        (GRAVITON, "|yes|", plain),
    ] {
        for variables in [&[][..], &[("FLINTWORK_PORTABLE", "0")]] {
            assert_eq!(configure("GNU MP", machine, variables), gmp);
            assert_eq!(configure("FLINT", machine, variables), flint);
            assert_eq!(configure("MPFR", machine, variables), "|yes|");
        }
    }
}

#[test]
fn older_compilers_get_flags_they_know() {
    let flint = |flag| configure("FLINT", ZEN3, &[("rejected_flag", flag)]);
    assert_eq!(
        flint("-march=x86-64-v3"),
        "|yes|-O3 -fPIC -mavx2 -mfma -mbmi2"
    );
    assert_eq!(flint("-march=native"), "|yes|-O3 -fPIC");
}

#[test]
fn the_users_flags_come_last() {
    assert_eq!(
        configure("FLINT", GRAVITON, &[("CFLAGS", "-O1")]),
        "|yes|-O3 -fPIC -O1"
    );
}

#[test]
fn a_portable_build_ignores_the_processor() {
    for machine @ (triple, _) in [ZEN3, GRAVITON] {
        let build = |package| configure(package, machine, &[("FLINTWORK_PORTABLE", "1")]);
        assert_eq!(build("GNU MP"), format!("{triple}|yes|"));
        assert_eq!(build("FLINT"), format!("{triple}|yes|-O3 -fPIC"));
    }
}

#[test]
fn a_cross_build_ignores_the_processor() {
    let cargo = [("CARGO", "cargo"), ("HOST", X86), ("TARGET", ARM)];
    for variables in [&[("host_alias", ARM)][..], &cargo] {
        assert_eq!(configure("GNU MP", ZEN3, variables), "|yes|");
        assert_eq!(
            configure("FLINT", ZEN3, variables),
            format!("{X86}|yes|-O3 -fPIC")
        );
    }
}

#[test]
fn anything_that_narrows_the_processors_counts_as_tuning() {
    let portable = |flint_flags: &str, gmp_flags: &str, assembly: &str| {
        let files = facts::Files {
            flint_h: "",
            flint_config_h: &format!("#define FLINT_HAVE_ASSEMBLY_{assembly} 1"),
            flint_makefile: &format!("CFLAGS=$(_CFLAGS)\n_CFLAGS:={flint_flags}\n"),
            flint_macros: "",
            gmp_h: &format!("#define __GMP_CFLAGS \"{gmp_flags}\""),
            mpfr_h: "",
        };
        let metadata = facts::Facts::from_files(&files).metadata();
        metadata.contains(&("PORTABLE", "true".to_owned()))
    };
    assert!(portable("-O3 -fPIC", "-O2 -m64 -mtune=k8", ""));
    assert!(portable("-O3 -fPIC", "-O2 -march=armv8-a", "armv8"));
    assert!(!portable("-O3 -march=x86-64-v3", "-O2", ""));
    assert!(!portable("-O3 -mavx2", "-O2", ""));
    assert!(!portable("-O3", "-O2 -march=znver3", ""));
    assert!(!portable("-O3", "-O2", "x86_64_adx"));
}

/// What a FLINT with these flags, predefined macros and configuration lacks.
fn shortfalls(flags: &str, macros: &str, config: &str, wishes: Wishes) -> Vec<&'static str> {
    let defines = |names: &str| {
        let lines = names.split(' ').map(|name| format!("#define {name} 1\n"));
        lines.collect::<String>()
    };
    let files = facts::Files {
        flint_h: "",
        flint_config_h: &defines(config),
        flint_makefile: &format!("_CFLAGS:={flags}\n"),
        flint_macros: &defines(macros),
        gmp_h: "",
        mpfr_h: "",
    };
    let facts = facts::Facts::from_files(&files);
    assert_eq!(facts.has_debug_information(), flags.contains("-g "));
    facts.shortfalls(wishes)
}

#[test]
fn flint_is_compiled_again_only_for_what_it_lacks() {
    const FFT: &str = "FLINT_HAVE_FFT_SMALL";
    const PIE: &str = "__OPTIMIZE__ __PIC__ __PIE__";
    const PIC: &str = "__OPTIMIZE__ __PIC__";
    const UNLINKABLE: &[&str] = &["position-independent code"];
    let wish = |portable, shared_library, fft_small| Wishes {
        portable,
        shared_library,
        fft_small,
    };
    let (fast, shared) = (wish(false, false, true), wish(false, true, true));
    let (portable, old_processor) = (wish(true, false, false), Wishes::default());
    for (flags, macros, config, wishes, lacking) in [
        ("-g -O3 -march=znver3", PIE, FFT, fast, &[][..]),
        ("-g -O3", PIE, "", fast, &["fft_small"]),
        ("-g -O3", PIE, "", old_processor, &[]),
        ("-g -O3 -march=znver3", PIE, FFT, shared, UNLINKABLE),
        ("-O3 -fPIC -march=x86-64-v3", PIC, FFT, shared, &[]),
        (
            "-g -O3 -march=znver3",
            "__OPTIMIZE__",
            FFT,
            fast,
            UNLINKABLE,
        ),
        ("-g -fPIC", "__PIC__", "", portable, &["optimisation"]),
        ("-g -O3 -march=znver3", PIE, FFT, portable, &["portability"]),
        ("-O3 -fPIC", PIC, "", portable, &[]),
    ] {
        assert_eq!(
            shortfalls(flags, macros, config, wishes),
            lacking,
            "{flags}"
        );
    }
}

#[test]
fn the_last_debug_flag_decides() {
    for (flags, is_asked) in [("", false), ("-O2 -g", true), ("-ggdb -g0", false)] {
        assert_eq!(facts::asks_for_debug_information(flags), is_asked);
    }
}

/// Applies edits, as `(line, remove, insert)`, that were written for the lines `a`, `b` and `c`.
fn edited(text: &str, edits: &[(usize, usize, &str)]) -> Result<String, String> {
    // From `printf 'a\nb\nc\n' | sha256sum`.
    const DIGEST: &str = "880553fca8fcea94e325ee2cfb48e5a985cc797f39a14cc6d3cedecfeb2ae4d2";
    let edit = |(line, remove, insert): &(usize, usize, &str)| {
        format!("{{ line = {line}, remove = {remove}, insert = {insert:?} }}")
    };
    let edits = edits.iter().map(edit).collect::<Vec<_>>().join(", ");
    let file = format!("[[file]]\npath = 'src/m/f.c'\nsha256 = '{DIGEST}'\nedit = [{edits}]");
    let head = "summary = 's'\nreason = 'r'\nupstream = 'u'";
    let correction = correction::Correction::parse("name", &format!("{head}\n{file}"))?;
    assert_eq!((&*correction.name, &*correction.summary), ("name", "s"));
    assert_eq!(correction.files[0].units(), ["src/m/f.c"]);
    correction.files[0].apply(text)
}

#[test]
fn edits_count_the_lines_of_the_untouched_file() {
    let edits = [(1, 0, "x\ny\n"), (2, 1, "z"), (3, 1, ""), (4, 0, "w\n")];
    assert_eq!(edited("a\nb\nc\n", &edits).unwrap(), "x\ny\na\nz\nw\n");
}

#[test]
fn an_edit_that_does_not_apply_is_refused() {
    for (text, edits, cause) in [
        ("a\nb\nc \n", &[(1, 1, "x")][..], "digest"),
        ("a\nb\nc\n", &[(0, 1, "x")], "out of place"),
        ("a\nb\nc\n", &[(3, 2, "x")], "out of place"),
        ("a\nb\nc\n", &[(1, 2, "x"), (2, 1, "y")], "out of place"),
        ("a\nb\nc\n", &[(2, 1, "b")], "change nothing"),
    ] {
        assert!(
            edited(text, edits).unwrap_err().contains(cause),
            "{edits:?}"
        );
    }
    let unexplained = "summary = 's'\nreason = ''\nupstream = 'u'\nfile = []";
    assert!(correction::Correction::parse("name", unexplained).is_err());
}

#[test]
fn a_flint_error_goes_to_standard_error() {
    const CHILD: &str = "FLINTWORK_TEST_THROW";
    if env::var_os(CHILD).is_some() {
        let (mut quotient, one, zero) = (0, 1, 0);
        // SAFETY: this process runs no other test, and small integers are valid `fmpz` values.
        unsafe {
            flint_sys_shim::flintwork_install_error_hook();
            flint_sys_shim::fmpz_fdiv_q(&mut quotient, &one, &zero);
        }
    }
    // A core dump, where those are on, lands in the build's scratch folder.
    let scratch = env!("CARGO_TARGET_TMPDIR");
    fs::create_dir_all(scratch).unwrap();
    let output = Command::new(env::current_exe().unwrap())
        .args(["--exact", "a_flint_error_goes_to_standard_error"])
        .env(CHILD, "1")
        .current_dir(scratch)
        .output()
        .unwrap();
    assert_eq!(output.status.signal(), Some(libc::SIGABRT));
    assert!(String::from_utf8_lossy(&output.stderr).contains("fmpz_fdiv_q"));
    assert!(!String::from_utf8_lossy(&output.stdout).contains("fmpz_fdiv_q"));
}
