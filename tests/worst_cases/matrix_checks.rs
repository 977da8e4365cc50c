//! What is asked of matrices over every ring. The inputs are such that the oracle takes quadratic
//! time.

use flintwork::prelude::*;

use crate::family::{Family, Outcome, ensure};
use crate::model::{Level, Model, Side};
use crate::pattern::{Operands, Pattern};
use crate::schoolbook::{compare, dot, power, product};

fn matrix<M: Model>(
    model: &M,
    [rows, cols]: [usize; 2],
    entry: impl Fn(usize, usize) -> M::Value,
) -> Matrix<M::Ring> {
    Matrix::from_fn(model.ring(), rows, cols, |i, j| model.elem(&entry(i, j))).unwrap()
}

fn compare_entries<M: Model>(
    model: &M,
    [rows, cols]: [usize; 2],
    expected: impl Fn(usize, usize) -> M::Value,
    actual: &Matrix<M::Ring>,
    what: &str,
) -> Outcome {
    ensure([actual.nrows(), actual.ncols()] == [rows, cols], "shape")?;
    let expected: Vec<_> = (0..rows * cols)
        .map(|k| expected(k / cols, k % cols))
        .collect();
    compare(
        model,
        &expected,
        &actual.entries().collect::<Vec<_>>(),
        what,
    )
}

/// The product of a `rows` by `inner` matrix and an `inner` by `cols` one. Most rows of the first
/// and columns of the second follow the pattern. The others are flawed, so that blocks differ.
pub(crate) fn products<M: Model>(
    family: &mut Family,
    model: &M,
    [rows, inner, cols]: [usize; 3],
    pairs: &[[Pattern; 2]],
) {
    for &pair in pairs {
        let parameters = format_args!("{model:?}, {pair:?}, {rows} by {inner} by {cols}");
        family.case(parameters, |random| {
            let lines = [pair, [Pattern::Flawed; 2]]
                .map(|pair| Operands(pair, [inner; 2]).terms(model, random));
            let [row_kinds, col_kinds] = [rows, cols].map(|count| {
                let kind = |i| usize::from(i > 0 && random.below(4) == 0);
                (0..count).map(kind).collect::<Vec<_>>()
            });
            let a = matrix(model, [rows, inner], |i, k| {
                lines[row_kinds[i]][0][k].clone()
            });
            let b = matrix(model, [inner, cols], |k, j| {
                lines[col_kinds[j]][1][k].clone()
            });
            let dots =
                [0, 1].map(|row| [0, 1].map(|col| dot(model, &lines[row][0], &lines[col][1])));
            let expected = |i: usize, j: usize| dots[row_kinds[i]][col_kinds[j]].clone();
            compare_entries(model, [rows, cols], expected, &(a * b), "product")
        });
    }
}

/// The determinant and rank of `L*U`, and a system with `cols` right sides. Column `k` of `L` is
/// one value below its 1, and row `k` of `U` is one value after the top one, so that elimination
/// meets the patterns as its multipliers and pivot rows.
pub(crate) fn eliminations<M: Model>(
    family: &mut Family,
    model: &M,
    [n, cols]: [usize; 2],
    pairs: &[[Pattern; 2]],
) {
    for &pair in pairs {
        let parameters = format_args!("{model:?}, {pair:?}, order {n}, {cols} right sides");
        family.case(parameters, |random| {
            let [lower, upper] = Operands(pair, [n, n]).terms(model, random);
            let pivot = model.value(Level::Top, Side::Right);
            // Each hook holds the entry below a place on the diagonal, on it, and right of it.
            let (mut sum, mut hooks) = (model.zero(), Vec::new());
            for (l, u) in lower.iter().zip(&upper) {
                hooks.push([&model.mul(l, &pivot), &pivot, u].map(|last| model.add(&sum, last)));
                sum = model.add(&sum, &model.mul(l, u));
            }
            let entry = |i: usize, j: usize| {
                hooks[i.min(j)][usize::from(j >= i) + usize::from(j > i)].clone()
            };
            let a = matrix(model, [n, n], entry);
            ensure(
                model.agrees(&power(model, &pivot, n), &a.det()?),
                "determinant",
            )?;
            if model.ring().is_domain() {
                ensure(a.rank()? == n, "rank")?;
            }
            let row = |i| (0..n).map(|j| entry(i, j)).collect::<Vec<_>>();
            let image: Vec<_> = (0..n).map(|i| dot(model, &row(i), &lower)).collect();
            let solution = a.solve(&matrix(model, [n, cols], |i, _| image[i].clone()))?;
            compare_entries(
                model,
                [n, cols],
                |i, _| lower[i].clone(),
                &solution,
                "solution",
            )
        });
    }
}

/// Sylvester's matrix of order `2^log`, times the top value `c`, meets Hadamard's bound, by which
/// multimodular methods count their primes. Its characteristic polynomial is `(x^2 - n*c^2)^(n/2)`.
pub(crate) fn hadamard<M: Model>(family: &mut Family, model: &M, log: u32) {
    let n = 1usize << log;
    family.case(format_args!("{model:?}, order {n}"), |_| {
        let top = model.value(Level::Top, Side::Left);
        let signed = [top.clone(), model.neg(&top)];
        let a = matrix(model, [n, n], |i, j| {
            signed[(i & j).count_ones() as usize % 2].clone()
        });
        let constant = dot(model, &vec![top; n], &vec![signed[1].clone(); n]);
        let quadratic = [constant, model.zero(), model.one()];
        let expected = (0..n / 2).fold(vec![model.one()], |f, _| product(model, &quadratic, &f));
        ensure(model.agrees(&expected[0], &a.det()?), "determinant")?;
        let charpoly = a.charpoly(&PolyRing::new(model.ring(), "x")?)?;
        compare(
            model,
            &expected,
            &charpoly.coefficients(),
            "characteristic polynomial",
        )
    });
}
