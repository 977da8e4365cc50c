//! Expressions: the tree that elements print through, and the parser that reads them back.
//!
//! A ring describes an element as an [`Expr`], and gets plain text, LaTeX and HTML with the right
//! signs and brackets. [`parse`] and [`parse_script`] turn text into [`Syntax`].
//!
//! ```
//! use flintwork::expr::{self, Expr};
//!
//! let half = Expr::fraction(Expr::integer(1), Expr::integer(2));
//! let f = Expr::Sum(vec![
//!     Expr::term(half, "x", 2),
//!     Expr::term(Expr::integer(-1), "x", 1),
//!     Expr::term(Expr::integer(3), "x", 0),
//! ]);
//! assert_eq!(f.to_string(), "1/2*x^2 - x + 3");
//! assert_eq!(f.latex(), r"\frac{1}{2} x^{2} - x + 3");
//! assert!(expr::parse(&f.to_string())?.mentions("x"));
//! # Ok::<(), flintwork::Error>(())
//! ```

mod lexer;
mod markup;
mod parser;
mod render;
mod syntax;
mod tidy;
mod tree;

pub use lexer::is_identifier;
pub use parser::{parse, parse_script};
pub use syntax::{Comparison, Factor, Statement, Syntax, SyntaxKind};
pub use tree::Expr;
pub(crate) use tree::pad;
