//! What the C libraries were really built with.

use std::fmt;

use crate::expr::pad;

/// How the bundled FLINT, GMP and MPFR were built, as their own headers and Makefile record it.
///
/// It prints as `name: value` lines.
///
/// ```
/// let info = flintwork::build_info();
/// assert!(info.flint_version.starts_with("3."));
/// for missed in info.missed_speedups() {
///     eprintln!("this processor could also use {missed}");
/// }
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BuildInfo {
    /// The version of this crate.
    pub version: &'static str,
    /// The version of FLINT.
    pub flint_version: &'static str,
    /// The flags that FLINT was compiled with.
    pub flint_cflags: &'static str,
    /// Whether FLINT has `fft_small`, its fast multiplication of long integers and polynomials.
    pub fft_small: bool,
    /// The set of assembly routines in FLINT, such as `x86_64_adx`.
    pub assembly: Option<&'static str>,
    /// The version of GMP.
    pub gmp_version: &'static str,
    /// The flags that GMP was compiled with.
    pub gmp_cflags: &'static str,
    /// The version of MPFR.
    pub mpfr_version: &'static str,
    /// Whether the libraries run on every processor of the architecture.
    pub portable: bool,
}

/// Reports how the C libraries in this program were built.
pub fn build_info() -> BuildInfo {
    BuildInfo {
        version: env!("CARGO_PKG_VERSION"),
        flint_version: env!("BUILT_FLINT_VERSION"),
        flint_cflags: env!("BUILT_FLINT_CFLAGS"),
        fft_small: matches!(env!("BUILT_FFT_SMALL"), "true"),
        assembly: Some(env!("BUILT_ASSEMBLY")).filter(|name| !name.is_empty()),
        gmp_version: env!("BUILT_GMP_VERSION"),
        gmp_cflags: env!("BUILT_GMP_CFLAGS"),
        mpfr_version: env!("BUILT_MPFR_VERSION"),
        portable: matches!(env!("BUILT_PORTABLE"), "true"),
    }
}

impl BuildInfo {
    /// The parts of FLINT that the running processor supports and this build lacks.
    pub fn missed_speedups(&self) -> Vec<&'static str> {
        let (fft_small, assembly) = processor_supports();
        [
            (fft_small && !self.fft_small).then_some("fft_small"),
            (assembly && self.assembly.is_none()).then_some("assembly"),
        ]
        .into_iter()
        .flatten()
        .collect()
    }

    /// The name and the summary of each correction that this build made to FLINT's source.
    pub fn corrections(&self) -> Vec<(&'static str, &'static str)> {
        let entries = env!("BUILT_CORRECTIONS").split('\t');
        entries.filter_map(|entry| entry.split_once('=')).collect()
    }
}

/// Whether the running processor could use `fft_small`, and FLINT's assembly routines.
fn processor_supports() -> (bool, bool) {
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::is_x86_feature_detected as has;
        (has!("avx2") && has!("fma"), has!("adx") && has!("bmi2"))
    }
    #[cfg(not(target_arch = "x86_64"))]
    {
        let arm = cfg!(target_arch = "aarch64");
        (arm, arm)
    }
}

impl fmt::Display for BuildInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let missed = self.missed_speedups().join(", ");
        let build = match (self.portable, missed.is_empty()) {
            (true, _) => "portable",
            (false, true) => "tuned",
            (false, false) => "partly tuned",
        };
        let lines = [
            ("flintwork", self.version),
            ("flint", self.flint_version),
            ("gmp", self.gmp_version),
            ("mpfr", self.mpfr_version),
            ("build", build),
            ("flint_cflags", self.flint_cflags),
            ("gmp_cflags", self.gmp_cflags),
            ("fft_small", if self.fft_small { "yes" } else { "no" }),
            ("assembly", self.assembly.unwrap_or("none")),
            (
                "missed_speedups",
                if missed.is_empty() { "none" } else { &missed },
            ),
        ];
        let mut lines = Vec::from(lines.map(|(name, value)| format!("{name}: {value}")));
        for (name, summary) in self.corrections() {
            lines.push(format!("correction.{name}: {summary}"));
        }
        let advice = match missed.is_empty() {
            true => "",
            false => {
                "\nadvice: this processor could do better with a tuned build; see docs/building.md"
            }
        };
        pad(f, format_args!("{}{advice}", lines.join("\n")))
    }
}
