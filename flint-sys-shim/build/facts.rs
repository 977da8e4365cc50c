//! Facts about the C libraries, taken from the files that their builds left behind.

/// The contents of the files that are consulted.
pub(crate) struct Files<'a> {
    pub(crate) flint_h: &'a str,
    pub(crate) flint_config_h: &'a str,
    pub(crate) flint_makefile: &'a str,
    /// What the compiler predefines under FLINT's flags.
    pub(crate) flint_macros: &'a str,
    pub(crate) gmp_h: &'a str,
    pub(crate) mpfr_h: &'a str,
}

pub(crate) struct Facts<'a> {
    flint_version: &'a str,
    flint_cflags: &'a str,
    fft_small: bool,
    flint_macros: &'a str,
    assembly: &'a str,
    gmp_version: String,
    gmp_cflags: &'a str,
    mpfr_version: &'a str,
}

/// What the user asked for, and what the processor allows.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Wishes {
    pub(crate) portable: bool,
    pub(crate) shared_library: bool,
    pub(crate) fft_small: bool,
}

const UNKNOWN: &str = "unknown";

impl<'a> Facts<'a> {
    pub(crate) fn from_files(files: &Files<'a>) -> Self {
        let define = |header, name: &str| {
            defines(header)
                .find_map(|(key, value)| (key == name).then_some(value))
                .unwrap_or(UNKNOWN)
        };
        Self {
            flint_version: define(files.flint_h, "FLINT_VERSION"),
            flint_cflags: (files.flint_makefile.lines())
                .find_map(|line| line.strip_prefix("_CFLAGS:="))
                .map_or(UNKNOWN, str::trim),
            fft_small: define(files.flint_config_h, "FLINT_HAVE_FFT_SMALL") == "1",
            flint_macros: files.flint_macros,
            assembly: defines(files.flint_config_h)
                .find_map(|(key, _)| key.strip_prefix("FLINT_HAVE_ASSEMBLY_"))
                .unwrap_or_default(),
            gmp_version: ["", "_MINOR", "_PATCHLEVEL"]
                .map(|part| define(files.gmp_h, &format!("__GNU_MP_VERSION{part}")))
                .join("."),
            gmp_cflags: define(files.gmp_h, "__GMP_CFLAGS"),
            mpfr_version: define(files.mpfr_h, "MPFR_VERSION_STRING"),
        }
    }

    /// What ties the libraries to some processors of the architecture, if anything does.
    pub(crate) fn tuning(&self) -> Option<String> {
        self.gmp_tuning().or_else(|| self.flint_tuning())
    }

    pub(crate) fn gmp_tuning(&self) -> Option<String> {
        compiled_for_some("GMP", self.gmp_cflags)
    }

    fn flint_tuning(&self) -> Option<String> {
        compiled_for_some("FLINT", self.flint_cflags).or_else(|| {
            (self.assembly.ends_with("adx")).then(|| "FLINT holds ADX assembly".to_owned())
        })
    }

    /// What this FLINT lacks that compiling it again could give.
    pub(crate) fn shortfalls(&self, wishes: Wishes) -> Vec<&'static str> {
        let has = |name| defines(self.flint_macros).any(|(key, _)| key == name);
        // Rust's programs are position-independent too, but unlike libraries they accept -fPIE.
        let links = has("__PIC__") && !(wishes.shared_library && has("__PIE__"));
        [
            (!links).then_some("position-independent code"),
            (!has("__OPTIMIZE__")).then_some("optimisation"),
            (wishes.portable && self.flint_tuning().is_some()).then_some("portability"),
            (wishes.fft_small && !self.fft_small).then_some("fft_small"),
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    pub(crate) fn has_debug_information(&self) -> bool {
        asks_for_debug_information(self.flint_cflags)
    }

    pub(crate) fn metadata(&self) -> [(&'static str, String); 8] {
        [
            ("FLINT_VERSION", self.flint_version.to_owned()),
            ("FLINT_CFLAGS", self.flint_cflags.to_owned()),
            ("FFT_SMALL", self.fft_small.to_string()),
            ("ASSEMBLY", self.assembly.to_owned()),
            ("GMP_VERSION", self.gmp_version.clone()),
            ("GMP_CFLAGS", self.gmp_cflags.to_owned()),
            ("MPFR_VERSION", self.mpfr_version.to_owned()),
            ("PORTABLE", self.tuning().is_none().to_string()),
        ]
    }
}

/// The names and values of a header's `#define` lines, without quotes.
fn defines(header: &str) -> impl Iterator<Item = (&str, &str)> {
    header.lines().filter_map(|line| {
        let definition = line.strip_prefix("#define")?.trim();
        let (name, value) = definition.split_once(char::is_whitespace)?;
        Some((name, value.trim().trim_matches('"')))
    })
}

pub(crate) fn asks_for_debug_information(flags: &str) -> bool {
    let last = flags.split_whitespace().rfind(|f| f.starts_with("-g"));
    last.is_some_and(|flag| flag != "-g0")
}

fn compiled_for_some(library: &str, flags: &str) -> Option<String> {
    let flag = flags.split_whitespace().find(|f| narrows_processors(f))?;
    Some(format!("{library} was compiled with {flag}"))
}

/// Whether a compiler flag allows instructions that the architecture's first processors lack.
fn narrows_processors(flag: &str) -> bool {
    const EXTENSIONS: [&str; 8] = [
        "-madx", "-mavx", "-mbmi", "-mfma", "-mpopcnt", "-msse3", "-mssse3", "-msse4",
    ];
    match flag.split_once('=') {
        Some(("-march" | "-mcpu", cpu)) => !matches!(cpu, "x86-64" | "armv8-a" | "generic"),
        _ => EXTENSIONS.iter().any(|prefix| flag.starts_with(prefix)),
    }
}
