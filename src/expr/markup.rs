//! The output formats, and how names and text are spelled in each.

use super::is_identifier;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Plain,
    Latex,
    Html,
}

impl Format {
    pub(super) fn pick<T>(self, plain: T, latex: T, html: T) -> T {
        match self {
            Self::Plain => plain,
            Self::Latex => latex,
            Self::Html => html,
        }
    }

    pub(super) fn write_text(self, out: &mut String, text: &str) {
        match self {
            Self::Plain => out.push_str(text),
            Self::Latex => {
                out.push_str(r"\text{");
                escape(out, text, latex_text_escape);
                out.push('}');
            }
            Self::Html => escape(out, text, html_escape),
        }
    }

    pub(super) fn write_symbol(self, out: &mut String, name: &str) {
        if self == Self::Plain || !is_identifier(name) {
            return self.write_text(out, name);
        }
        let (stem, subscripts) = split_subscripts(name);
        if self == Self::Html {
            out.push_str(stem);
        } else if stem.chars().count() == 1 {
            escape(out, stem, latex_name_escape);
        } else {
            out.push_str(r"\mathop{\mathrm{");
            escape(out, stem, latex_name_escape);
            out.push_str("}}");
        }
        if let Some(subscripts) = subscripts {
            let [open, close] = if self == Self::Html {
                ["<sub>", "</sub>"]
            } else {
                ["_{", "}"]
            };
            out.extend([open, &subscripts.replace('_', ","), close]);
        }
    }
}

/// Splits `a_b_1_2` into `a_b` and `1_2`.
fn split_subscripts(name: &str) -> (&str, Option<&str>) {
    let mut stem = name;
    while let Some((head, tail)) = stem.rsplit_once('_')
        && !head.is_empty()
        && !tail.is_empty()
        && tail.bytes().all(|byte| byte.is_ascii_digit())
    {
        stem = head;
    }
    (stem, name[stem.len()..].strip_prefix('_'))
}

fn escape(out: &mut String, text: &str, replacement: fn(char) -> Option<&'static str>) {
    for c in text.chars() {
        match replacement(c) {
            Some(escaped) => out.push_str(escaped),
            None => out.push(c),
        }
    }
}

fn html_escape(c: char) -> Option<&'static str> {
    Some(match c {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        '\'' => "&#39;",
        _ => return None,
    })
}

fn latex_text_escape(c: char) -> Option<&'static str> {
    Some(match c {
        '\\' => r"\textbackslash{}",
        '^' => r"\textasciicircum{}",
        '~' => r"\textasciitilde{}",
        '<' => r"\textless{}",
        '>' => r"\textgreater{}",
        '|' => r"\textbar{}",
        '{' => r"\{",
        '}' => r"\}",
        '$' => r"\$",
        '&' => r"\&",
        '#' => r"\#",
        '%' => r"\%",
        '_' => r"\_",
        // A blank line would end the formula.
        _ if c.is_control() => " ",
        _ => return None,
    })
}

/// LaTeX has no commands for the Greek letters that look like Latin ones.
fn latex_name_escape(c: char) -> Option<&'static str> {
    Some(match c {
        '_' => r"\_",
        'α' => r"{\alpha}",
        'β' => r"{\beta}",
        'γ' => r"{\gamma}",
        'δ' => r"{\delta}",
        'ε' => r"{\varepsilon}",
        'ϵ' => r"{\epsilon}",
        'ζ' => r"{\zeta}",
        'η' => r"{\eta}",
        'θ' => r"{\theta}",
        'ϑ' => r"{\vartheta}",
        'ι' => r"{\iota}",
        'κ' => r"{\kappa}",
        'λ' => r"{\lambda}",
        'μ' => r"{\mu}",
        'ν' => r"{\nu}",
        'ξ' => r"{\xi}",
        'π' => r"{\pi}",
        'ϖ' => r"{\varpi}",
        'ρ' => r"{\rho}",
        'ϱ' => r"{\varrho}",
        'σ' => r"{\sigma}",
        'ς' => r"{\varsigma}",
        'τ' => r"{\tau}",
        'υ' => r"{\upsilon}",
        'φ' => r"{\varphi}",
        'ϕ' => r"{\phi}",
        'χ' => r"{\chi}",
        'ψ' => r"{\psi}",
        'ω' => r"{\omega}",
        'Γ' => r"{\Gamma}",
        'Δ' => r"{\Delta}",
        'Θ' => r"{\Theta}",
        'Λ' => r"{\Lambda}",
        'Ξ' => r"{\Xi}",
        'Π' => r"{\Pi}",
        'Σ' => r"{\Sigma}",
        'Υ' => r"{\Upsilon}",
        'Φ' => r"{\Phi}",
        'Ψ' => r"{\Psi}",
        'Ω' => r"{\Omega}",
        'ο' => "o",
        'Α' => "A",
        'Β' => "B",
        'Ε' => "E",
        'Ζ' => "Z",
        'Η' => "H",
        'Ι' => "I",
        'Κ' => "K",
        'Μ' => "M",
        'Ν' => "N",
        'Ο' => "O",
        'Ρ' => "P",
        'Τ' => "T",
        'Χ' => "X",
        _ => return None,
    })
}
