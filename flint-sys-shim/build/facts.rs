//! Facts about the C libraries, taken from the files that their builds left behind.

/// The contents of the files that are consulted.
pub(crate) struct Files<'a> {
    pub(crate) flint_h: &'a str,
    pub(crate) flint_config_h: &'a str,
    pub(crate) flint_makefile: &'a str,
    pub(crate) gmp_h: &'a str,
    pub(crate) mpfr_h: &'a str,
}

pub(crate) struct Facts<'a> {
    flint_version: &'a str,
    flint_cflags: &'a str,
    fft_small: bool,
    assembly: &'a str,
    gmp_version: String,
    gmp_cflags: &'a str,
    mpfr_version: &'a str,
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
        let compiled_with = |library, flags: &str| {
            let flag = flags.split_whitespace().find(|f| narrows_processors(f))?;
            Some(format!("{library} was compiled with {flag}"))
        };
        compiled_with("FLINT", self.flint_cflags)
            .or_else(|| compiled_with("GMP", self.gmp_cflags))
            .or_else(|| {
                (self.assembly.ends_with("adx")).then(|| "FLINT holds ADX assembly".to_owned())
            })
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
