//! Pulls the signs out of an [`Expr`] and drops its zeros and ones, ahead of printing.

use super::Expr;
use super::lexer::{is_name_part, number_len};

/// How tightly something printed holds together, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Binding {
    List,
    Sum,
    Negation,
    Quotient,
    Product,
    Power,
    Atom,
}

/// A node with its sign in front.
pub(super) struct Signed<'a> {
    pub(super) negative: bool,
    pub(super) node: Node<'a>,
}

/// Sums and products have two operands or more. They stay nested and only print flat, since
/// splicing would move an operand once per level.
pub(super) enum Node<'a> {
    Digits(&'a str),
    Text(&'a str),
    Sum(Vec<Signed<'a>>),
    /// The first factor is positive, and so are the others unless `dot` is set.
    Product {
        dot: bool,
        factors: Vec<Signed<'a>>,
    },
    /// Both operands are positive.
    Quotient {
        boxed: bool,
        operands: Box<[Signed<'a>; 2]>,
    },
    Power(Box<[Signed<'a>; 2]>),
    /// Not arithmetic. Its parts are tidied when they are printed.
    Other(&'a Expr),
}

impl<'a> Signed<'a> {
    pub(super) fn new(expr: &'a Expr) -> Self {
        match expr {
            Expr::Integer(text) => Self::integer(text),
            Expr::Text(text) => Self::text(text),
            Expr::Neg(operand) => Self::new(operand).negated_if(true),
            Expr::Sum(terms) => Self::sum(terms),
            Expr::Product(factors) => Self::product(factors, false),
            Expr::Dot(factors) => Self::product(factors, true),
            Expr::Power(base, exponent) => Self::positive(Node::Power(Self::pair(base, exponent))),
            Expr::Fraction(top, bottom) => Self::quotient(Self::pair(top, bottom), true),
            Expr::Quotient(top, bottom) => Self::quotient(Self::pair(top, bottom), false),
            _ => Self::positive(Node::Other(expr)),
        }
    }

    pub(super) fn binding(&self) -> Binding {
        if self.negative {
            Binding::Negation
        } else {
            self.node.binding()
        }
    }

    fn positive(node: Node<'a>) -> Self {
        Self {
            negative: false,
            node,
        }
    }

    fn negated_if(mut self, negate: bool) -> Self {
        self.negative ^= negate && !self.node.is("0");
        self
    }

    fn take_sign(&mut self) -> bool {
        std::mem::take(&mut self.negative)
    }

    fn pair(left: &'a Expr, right: &'a Expr) -> Box<[Self; 2]> {
        Box::new([Self::new(left), Self::new(right)])
    }

    fn integer(text: &'a str) -> Self {
        let digits = text.strip_prefix('-').unwrap_or(text);
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Self::text(text);
        }
        Self::positive(Node::Digits(digits)).negated_if(digits.len() < text.len())
    }

    fn text(text: &'a str) -> Self {
        match text.strip_prefix('-') {
            Some(rest) if is_one_piece(rest) => Self::positive(Node::Text(rest)).negated_if(true),
            _ => Self::positive(Node::Text(text)),
        }
    }

    fn sum(exprs: &'a [Expr]) -> Self {
        let mut terms = Vec::with_capacity(exprs.len());
        for expr in exprs {
            let term = Self::new(expr);
            if !term.node.is("0") {
                terms.push(term);
            }
        }
        Self::join(terms, "0", Node::Sum)
    }

    fn product(exprs: &'a [Expr], dot: bool) -> Self {
        let mut negative = false;
        let mut factors = Vec::with_capacity(exprs.len());
        for expr in exprs {
            let mut factor = Self::new(expr);
            if factor.node.is("0") {
                return factor;
            }
            let keep = !factor.node.is("1") || (dot && factor.negative);
            if !dot || factors.is_empty() {
                negative ^= factor.take_sign();
            }
            if keep {
                factors.push(factor);
            }
        }
        Self::join(factors, "1", |factors| Node::Product { dot, factors }).negated_if(negative)
    }

    fn join(
        mut operands: Vec<Self>,
        neutral: &'a str,
        node: impl FnOnce(Vec<Self>) -> Node<'a>,
    ) -> Self {
        match operands.len() {
            0 => Self::positive(Node::Digits(neutral)),
            1 => operands.remove(0),
            _ => Self::positive(node(operands)),
        }
    }

    fn quotient(mut operands: Box<[Self; 2]>, boxed: bool) -> Self {
        let negative = operands[0].take_sign() ^ operands[1].take_sign();
        if operands[1].node.is("1") {
            let [numerator, _] = *operands;
            return numerator.negated_if(negative);
        }
        Self::positive(Node::Quotient { boxed, operands }).negated_if(negative)
    }
}

impl Node<'_> {
    fn is(&self, digits: &str) -> bool {
        matches!(self, Self::Digits(own) if *own == digits)
    }

    pub(super) fn binding(&self) -> Binding {
        match self {
            Self::Sum(_) => Binding::Sum,
            Self::Product { .. } => Binding::Product,
            Self::Quotient { .. } => Binding::Quotient,
            Self::Power(_) => Binding::Power,
            Self::Text(text) if !is_one_piece(text) => Binding::Sum,
            Self::Other(Expr::Symbol(name)) if !is_one_piece(name) => Binding::Sum,
            Self::Other(Expr::Series(_) | Expr::Sequence(_) | Expr::Row(_) | Expr::HCat(_)) => {
                Binding::List
            }
            Self::Digits(_) | Self::Text(_) | Self::Other(_) => Binding::Atom,
        }
    }

    /// Whether the node could be read as more of a number that stands before it.
    pub(super) fn looks_numeric(&self) -> bool {
        match self {
            Self::Digits(_) | Self::Text(_) | Self::Quotient { .. } => true,
            Self::Product { factors, .. } => factors[0].node.looks_numeric(),
            Self::Power(operands) => operands[0].node.looks_numeric(),
            Self::Sum(_) | Self::Other(_) => false,
        }
    }
}

/// Whether `text` is a number, or has no operator or space outside brackets.
fn is_one_piece(text: &str) -> bool {
    let mut depth = 0_usize;
    let shielded = text.chars().all(|c| {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' if depth > 0 => depth -= 1,
            _ => return depth > 0 || is_name_part(c),
        }
        true
    });
    !text.is_empty() && (shielded || number_len(text) == text.len())
}
