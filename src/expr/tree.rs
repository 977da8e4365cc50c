//! The printing tree.

use std::fmt::{self, Alignment, Display};

use super::markup::Format;
use super::render::{aligned_rows, render};

/// How a value prints, as plain text ([`Display`]), [LaTeX](Expr::latex) or [HTML](Expr::html).
///
/// ```
/// use flintwork::expr::Expr;
///
/// let f = Expr::Sum(vec![Expr::integer(1), Expr::term(Expr::integer(-2), "α", 3)]);
/// assert_eq!(f.to_string(), "1 - 2*α^3");
/// assert_eq!(f.latex(), r"1 - 2 {\alpha}^{3}");
/// assert_eq!(f.html(), "1 &minus; 2&middot;α<sup>3</sup>");
/// ```
///
/// Printing tidies up: nested sums and products flatten, terms that are 0 and factors that are 1
/// drop, signs move to the front of their term, and brackets appear where they are needed. Terms
/// and factors keep their order. Printing recurses, so keep long sums and products flat.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Expr {
    /// Decimal digits, after an optional `-`.
    Integer(String),
    /// A name. In LaTeX and HTML the numbers that end `a_1_2` are subscripts.
    Symbol(String),
    /// Verbatim text. As an operand it is bracketed, unless it is plainly one piece.
    Text(String),
    /// `-a`.
    Neg(Box<Expr>),
    /// `a + b`. The empty sum is 0.
    Sum(Vec<Expr>),
    /// `a*b`, implied in LaTeX. The empty product is 1.
    Product(Vec<Expr>),
    /// `a * b`, with `\cdot` in LaTeX. A factor -1 stays, as in `-1 * 2^3`.
    Dot(Vec<Expr>),
    /// `a^b`.
    Power(Box<Expr>, Box<Expr>),
    /// `a/b`, with `\frac` in LaTeX.
    Fraction(Box<Expr>, Box<Expr>),
    /// `a/b`, on one line in LaTeX too.
    Quotient(Box<Expr>, Box<Expr>),
    /// `f(a, b)`.
    Call(Box<Expr>, Vec<Expr>),
    /// `v[a, b]`.
    Index(Box<Expr>, Vec<Expr>),
    /// `[a, b]`.
    Vector(Vec<Expr>),
    /// `(a, b)`.
    Tuple(Vec<Expr>),
    /// `{a, b}`.
    Set(Vec<Expr>),
    /// `a, b`.
    Series(Vec<Expr>),
    /// `ab`.
    Sequence(Vec<Expr>),
    /// `a b`, the cells of one row of a [`VCat`](Expr::VCat).
    Row(Vec<Expr>),
    /// `a b`.
    HCat(Vec<Expr>),
    /// `[a; b]`, vertical in LaTeX and HTML.
    VCat(Vec<Expr>),
    /// `[[a, b], [c, d]]`, or aligned rows with `{:#}`; a `pmatrix` in LaTeX, a table in HTML.
    Matrix(Vec<Vec<Expr>>),
}

impl Expr {
    /// The integer that `value` prints as.
    pub fn integer(value: impl Display) -> Self {
        Self::Integer(value.to_string())
    }

    /// The symbol `name`.
    pub fn symbol(name: &str) -> Self {
        Self::Symbol(name.to_owned())
    }

    /// `base^exponent`.
    pub fn power(base: Expr, exponent: Expr) -> Self {
        Self::Power(Box::new(base), Box::new(exponent))
    }

    /// `numerator/denominator`.
    pub fn fraction(numerator: Expr, denominator: Expr) -> Self {
        Self::Fraction(Box::new(numerator), Box::new(denominator))
    }

    /// `function(arguments)`.
    pub fn call(function: &str, arguments: Vec<Expr>) -> Self {
        Self::Call(Box::new(Self::symbol(function)), arguments)
    }

    /// `coefficient*variable^exponent`, written without a power for the exponents 0 and 1.
    pub fn term(coefficient: Expr, variable: &str, exponent: impl Into<i128>) -> Self {
        let monomial = match exponent.into() {
            0 => return coefficient,
            1 => Self::symbol(variable),
            exponent => Self::power(Self::symbol(variable), Self::integer(exponent)),
        };
        Self::Product(vec![coefficient, monomial])
    }

    /// LaTeX for math mode with `amsmath`, without the enclosing `$`.
    pub fn latex(&self) -> String {
        render(self, Format::Latex)
    }

    /// An HTML fragment.
    pub fn html(&self) -> String {
        render(self, Format::Html)
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match self {
            Self::Matrix(rows) if f.alternate() && !rows.is_empty() => aligned_rows(rows),
            _ => render(self, Format::Plain),
        };
        let magnitude = text.strip_prefix('-').unwrap_or(&text);
        if self.is_rational() {
            return f.pad_integral(magnitude.len() == text.len(), "", magnitude);
        }
        let is_signless = matches!(self, Self::Matrix(_) | Self::Tuple(_) | Self::Sequence(_));
        let lacks_sign = f.sign_plus() && !is_signless && magnitude.len() == text.len();
        pad(
            f,
            format_args!("{}{text}", if lacks_sign { "+" } else { "" }),
        )
    }
}

impl Expr {
    fn is_rational(&self) -> bool {
        match self {
            Self::Fraction(a, b) => matches!((&**a, &**b), (Self::Integer(_), Self::Integer(_))),
            other => matches!(other, Self::Integer(_)),
        }
    }
}

/// Writes `text` with the width, fill and alignment of `f`. [`fmt::Formatter::pad`] would also cut
/// it at the precision, which prints a different value.
pub(crate) fn pad(f: &mut fmt::Formatter<'_>, text: fmt::Arguments<'_>) -> fmt::Result {
    let Some(width) = f.width() else {
        return f.write_fmt(text);
    };
    let text = text.to_string();
    let missing = width.saturating_sub(text.chars().count());
    let before = match f.align() {
        Some(Alignment::Right) => missing,
        Some(Alignment::Center) => missing / 2,
        Some(Alignment::Left) | None => 0,
    };
    let fill = f.fill().to_string();
    write!(
        f,
        "{}{text}{}",
        fill.repeat(before),
        fill.repeat(missing - before)
    )
}
