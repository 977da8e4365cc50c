//! Expressions, matrix files, errors and settings.

use flintwork::expr::{self, Expr};
use flintwork::io::{
    Format, display_matrix, display_sparse_matrix, read_matrix, read_sparse_matrix,
};
use flintwork::prelude::*;

use crate::inputs::{named, names, sizes, texts};

isolated! {
    expressions => on_expressions();
    files => on_files();
    settings => on_settings();
}

fn on_expressions() {
    each!([text in texts()] {
        (expr::is_identifier(text), expr::parse_script(text), expr::parse(text).map(|s| s.mentions("")));
    });
    let mut trees = vec![
        Expr::Sum(vec![]),
        Expr::Product(vec![]),
        Expr::call("", vec![]),
    ];
    trees.extend(["", "-", "0"].map(Expr::integer));
    trees.extend(names().iter().map(|(_, name)| Expr::symbol(name)));
    let trees = named(trees);
    let print = |tree: Expr| (tree.to_string(), tree.latex(), tree.html());
    each!([a in trees, b in trees] {
        print(Expr::power(a.clone(), b.clone()));
        print(Expr::fraction(a.clone(), b.clone()));
        print(Expr::Sum(vec![a.clone(), b.clone()]));
    });
    each!([a in trees, e in named([i128::MIN, 0, i128::MAX])] { print(Expr::term(a.clone(), "", *e)); });
}

fn on_files() {
    let formats = named(Format::ALL.iter().copied());
    each!([text in texts(), format in formats] {
        (format.name(), text.parse::<Format>());
        (read_matrix(text.as_bytes(), None), read_matrix(text.as_bytes(), Some(*format)));
        (read_sparse_matrix(text.as_bytes(), None), read_sparse_matrix(text.as_bytes(), Some(*format)));
    });
    each!([m in sizes(), n in sizes()] {
        read_matrix(format!("{m} {n}").as_bytes(), Some(Format::Flint));
        read_matrix(format!("{m} {n} M\n{m} {n} 1\n0 0 0").as_bytes(), None);
        read_matrix(format!("2 2 M\n{m} {n} 1\n0 0 0").as_bytes(), None);
        read_matrix(format!("%%MatrixMarket matrix array integer symmetric\n{m} {n}").as_bytes(), None);
        read_matrix(format!("%%MatrixMarket matrix coordinate integer general\n{m} {m} {n}").as_bytes(), None);
        read_sparse_matrix(format!("{m} {n}").as_bytes(), Some(Format::Flint));
        read_sparse_matrix(format!("{m} {n} M\n{m} {n} 1\n0 0 0").as_bytes(), None);
        read_sparse_matrix(format!("%%MatrixMarket matrix array integer symmetric\n{m} {n}").as_bytes(), None);
        read_sparse_matrix(format!("%%MatrixMarket matrix coordinate integer general\n{m} {m} {n}").as_bytes(), None);
    });
    each!([m in sizes(), n in sizes(), format in formats] {
        Matrix::zero(&ZZ, *m, *n).map(|a| display_matrix(&a, *format).to_string());
        flintwork::SparseMatrix::zero(&ZZ, *m, *n).map(|a| display_sparse_matrix(&a, *format).to_string());
    });
}

fn on_settings() {
    each!([n in sizes()] { (flintwork::set_num_threads(*n), flintwork::num_threads()); });
    each!([] {
        flintwork::build_info().missed_speedups();
        flintwork::build_info().corrections();
        assert!(!Error::parent_mismatch(&"", &"").is_no_solution());
        assert!(!Error::unsupported("", &"").is_no_solution());
    });
}
