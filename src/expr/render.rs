//! Writes a tidied tree. One walk serves all formats, so that they agree on signs and brackets.

use super::Expr;
use super::markup::Format;
use super::tidy::{Binding, Node, Signed};

/// What stands before and after something.
type Fence = [&'static str; 2];

const NO_FENCE: Fence = ["", ""];

pub(super) fn render(expr: &Expr, format: Format) -> String {
    let mut printer = Printer {
        format,
        out: String::new(),
    };
    printer.expr(expr, Binding::List);
    printer.out
}

/// One bracketed row a line, with each column aligned to the right.
pub(super) fn aligned_rows(rows: &[Vec<Expr>]) -> String {
    let cells: Vec<Vec<String>> = rows
        .iter()
        .map(|row| row.iter().map(Expr::to_string).collect())
        .collect();
    let mut widths = vec![0; cells.iter().map(Vec::len).max().unwrap_or(0)];
    for row in &cells {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.chars().count().max(*width);
        }
    }
    let has_spaces = cells.iter().flatten().any(|cell| cell.contains(' '));
    let gap = if has_spaces { "   " } else { " " };
    // Padded by hand, since `format!` panics on widths past 16 bits.
    let pad = |(cell, width): (&String, &usize)| " ".repeat(width - cell.chars().count()) + cell;
    let line = |row: &Vec<String>| {
        let padded: Vec<_> = row.iter().zip(&widths).map(pad).collect();
        format!("[{}]", padded.join(gap))
    };
    cells.iter().map(line).collect::<Vec<_>>().join("\n")
}

struct Printer {
    format: Format,
    out: String,
}

impl Printer {
    fn put(&mut self, plain: &str, latex: &str, html: &str) {
        self.out.push_str(self.format.pick(plain, latex, html));
    }

    fn fence(&self, text: Fence, latex: Fence) -> Fence {
        self.format.pick(text, latex, text)
    }

    fn round(&self) -> Fence {
        self.fence(["(", ")"], [r"\left(", r"\right)"])
    }

    fn square(&self) -> Fence {
        self.fence(["[", "]"], [r"\left[", r"\right]"])
    }

    fn fence_if(&self, needed: bool) -> Fence {
        if needed { self.round() } else { NO_FENCE }
    }

    fn expr(&mut self, expr: &Expr, least: Binding) {
        self.signed(&Signed::new(expr), least);
    }

    /// Writes `value`, in brackets if it binds less tightly than `least`.
    fn signed(&mut self, value: &Signed, least: Binding) {
        if !value.negative {
            return self.node(&value.node, least);
        }
        let [open, close] = self.fence_if(value.binding() < least);
        self.out.push_str(open);
        self.put("-", "-", "&minus;");
        self.node(&value.node, Binding::Quotient);
        self.out.push_str(close);
    }

    fn node(&mut self, node: &Node, least: Binding) {
        let [open, close] = self.fence_if(node.binding() < least);
        self.out.push_str(open);
        match node {
            Node::Digits(digits) => self.out.push_str(digits),
            Node::Text(text) => self.format.write_text(&mut self.out, text),
            Node::Sum(terms) => self.terms(terms, true),
            Node::Product { dot, factors } => self.factors(factors, *dot, true),
            Node::Quotient { boxed, operands } => self.quotient(operands, *boxed),
            Node::Power(operands) => self.power(operands),
            Node::Other(expr) => self.other(expr),
        }
        self.out.push_str(close);
    }

    fn terms(&mut self, terms: &[Signed], mut leading: bool) {
        for term in terms {
            match &term.node {
                Node::Sum(inner) if !term.negative => self.terms(inner, leading),
                _ if leading => self.signed(term, Binding::Sum),
                node => {
                    if term.negative {
                        self.put(" - ", " - ", " &minus; ");
                    } else {
                        self.out.push_str(" + ");
                    }
                    self.node(node, Binding::Quotient);
                }
            }
            leading = false;
        }
    }

    fn factors(&mut self, factors: &[Signed], dot: bool, mut leading: bool) {
        let latex = self.format == Format::Latex;
        for (index, factor) in factors.iter().enumerate() {
            if index > 0 {
                if dot || (latex && factor.node.looks_numeric()) {
                    self.put(" * ", r" \cdot ", " &middot; ");
                } else {
                    self.put("*", " ", "&middot;");
                }
            }
            match &factor.node {
                Node::Product { dot, factors } if !factor.negative => {
                    self.factors(factors, *dot, leading)
                }
                // With the product implied, `1/2 x` would read as `1/(2 x)`.
                Node::Quotient { boxed, .. } if (latex && *boxed) || (!latex && leading) => {
                    self.signed(factor, Binding::Quotient);
                }
                _ => self.signed(factor, Binding::Product),
            }
            leading = false;
        }
    }

    fn quotient(&mut self, [numerator, denominator]: &[Signed; 2], boxed: bool) {
        if boxed && self.format == Format::Latex {
            self.out.push_str(r"\frac{");
            self.signed(numerator, Binding::List);
            self.out.push_str("}{");
            self.signed(denominator, Binding::List);
            self.out.push('}');
        } else {
            self.signed(numerator, Binding::Product);
            self.out.push('/');
            self.signed(denominator, Binding::Power);
        }
    }

    fn power(&mut self, [base, exponent]: &[Signed; 2]) {
        self.signed(base, Binding::Atom);
        self.put("^", "^{", "<sup>");
        self.signed(
            exponent,
            self.format
                .pick(Binding::Atom, Binding::List, Binding::List),
        );
        self.put("", "}", "</sup>");
    }

    fn other(&mut self, expr: &Expr) {
        match expr {
            Expr::Symbol(name) => self.format.write_symbol(&mut self.out, name),
            Expr::Call(head, items) => {
                self.expr(head, Binding::Atom);
                self.list(items, self.round());
            }
            Expr::Index(head, items) => {
                self.expr(head, Binding::Atom);
                self.list(items, self.square());
            }
            Expr::Vector(items) => self.list(items, self.square()),
            Expr::Tuple(items) => self.list(items, self.round()),
            Expr::Set(items) => self.list(items, self.fence(["{", "}"], [r"\left\{", r"\right\}"])),
            Expr::Series(items) => self.list(items, NO_FENCE),
            Expr::Sequence(items) => self.separated(items, "", Binding::List),
            Expr::Row(items) | Expr::HCat(items) => {
                self.separated(items, self.format.pick(" ", r"\ ", " "), Binding::Negation);
            }
            Expr::VCat(rows) if self.format == Format::Plain => {
                self.out.push('[');
                self.separated(rows, "; ", Binding::List);
                self.out.push(']');
            }
            Expr::VCat(rows) => self.table(rows.iter().map(cells)),
            Expr::Matrix(rows) => self.table(rows.iter().map(Vec::as_slice)),
            _ => unreachable!("tidying replaces every arithmetic node"),
        }
    }

    fn list(&mut self, items: &[Expr], [open, close]: Fence) {
        self.out.push_str(open);
        self.separated(items, ", ", Binding::List);
        self.out.push_str(close);
    }

    fn separated(&mut self, items: &[Expr], separator: &str, least: Binding) {
        for (index, item) in items.iter().enumerate() {
            if index > 0 {
                self.out.push_str(separator);
            }
            self.expr(item, least);
        }
    }

    fn table<'a>(&mut self, rows: impl Iterator<Item = &'a [Expr]>) {
        self.put("[", r"\begin{pmatrix} ", "<table>");
        for (index, row) in rows.enumerate() {
            if index > 0 {
                self.put(", ", r" \\ ", "");
            }
            self.put("[", "", "<tr><td>");
            self.separated(
                row,
                self.format.pick(", ", " & ", "</td><td>"),
                Binding::List,
            );
            self.put("]", "", "</td></tr>");
        }
        self.put("]", r" \end{pmatrix}", "</table>");
    }
}

/// The cells of one row of a [`Expr::VCat`].
fn cells(row: &Expr) -> &[Expr] {
    match row {
        Expr::Row(cells) | Expr::HCat(cells) => cells,
        cell => std::slice::from_ref(cell),
    }
}
