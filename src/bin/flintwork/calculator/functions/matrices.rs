//! Matrices. Wherever one is expected, a list of rows will do.

use flintwork::LllParameters;
use flintwork::dynamic::common_parent;
use flintwork::prelude::*;

use crate::calculator::call::Call;
use crate::calculator::construct::{self, common_ring, converted};
use crate::calculator::fault::Result;
use crate::calculator::table::table;
use crate::calculator::value::{Answer, Value, list};

type AnyMatrix = Matrix<AnyRing>;

table! {
    "matrix(R, rows?)" "The matrix over R with a list of rows. matrix(rows) finds the ring."
        => |c| {
            if !c.has(1) {
                return c.matrix(0).answer();
            }
            let base = c.ring(0)?;
            c.read_in(&base, 1, |rows| match rows {
                Value::List(rows) => construct::matrix(&base, rows),
                _ => over(&base, &rows.to_elem()?.to_matrix().map_err(|_| rows.is_not("a list of rows"))?),
            })
        };
    "identity_matrix(R, n)" "The identity matrix with n rows."
        => |c| Matrix::identity(&c.ring(0)?, c.small(1)?);
    "zero_matrix(R, rows, cols)" "The zero matrix."
        => |c| Matrix::zero(&c.ring(0)?, c.small(1)?, c.small(2)?);
    "diagonal_matrix(R, entries)" "The square matrix with a list on its diagonal." => |c| {
        let base = c.ring(0)?;
        Matrix::diagonal(&base, c.read_in(&base, 1, |entries| converted(&base, entries.to_list()?))?)
    };
    "nrows(A)" "The number of rows." => |c| c.matrix(0)?.nrows();
    "ncols(A)" "The number of columns." => |c| c.matrix(0)?.ncols();
    "rows(A)" "The list of rows. A[i, j] is one entry." => |c| list(c.matrix(0)?.rows().map(list));
    "entries(A)" "The list of entries, row by row." => |c| list(c.matrix(0)?.entries());
    "set_entry(A, i, j, a)" "A with a in row i and column j." => |c| {
        let mut m = c.matrix(0)?;
        let entry = construct::scalar(m.base_ring(), &c.elem(3)?)?;
        m.set(c.small(1)?, c.small(2)?, entry).map(|()| m)
    };
    "submatrix(A, i, k, j, l)" "The rows from i to k - 1 and the columns from j to l - 1."
        => |c| c.matrix(0)?.submatrix(c.small::<usize>(1)?..c.small(2)?, c.small::<usize>(3)?..c.small(4)?);
    "hstack(A, B)" "A with B beside it."
        => |c| unified(c.matrix(0)?, c.matrix(1)?).map(|(a, b)| a.hstack(&b));
    "vstack(A, B)" "A with B under it."
        => |c| unified(c.matrix(0)?, c.matrix(1)?).map(|(a, b)| a.vstack(&b));
    "transpose(A)" "The transpose." => |c| c.matrix(0)?.transpose();
    "swap_rows(A, i, j)" "A with two rows exchanged." => |c| {
        let mut m = c.matrix(0)?;
        m.swap_rows(c.small(1)?, c.small(2)?).map(|()| m)
    };
    "swap_cols(A, i, j)" "A with two columns exchanged." => |c| {
        let mut m = c.matrix(0)?;
        m.swap_cols(c.small(1)?, c.small(2)?).map(|()| m)
    };
    "permute_rows(A, p)" "A with each row i moved to p[i]." => |c| {
        let mut m = c.matrix(0)?;
        m.permute_rows(&c.permutation(1)?).map(|()| m)
    };

    "det(A)" "The determinant." => |c| c.matrix(0)?.det();
    "rank(A)" "The rank over the field of fractions." => |c| c.matrix(0)?.rank();
    "solve(A, B)" "An X over the same ring with A*X = B. A flat list is one column." => |c| {
        let (a, b) = system(c)?;
        shaped(c, a.solve(&b)?)
    };
    "solve_rational(A, B)" "[X, d] with A*X = d*B." => |c| {
        let (a, b) = system(c)?;
        a.solve_rational(&b).map(|(x, d)| (shaped(c, x), d))
    };
    "inv_rational(A)" "[X, d], where X/d is the inverse." => |c| c.matrix(0)?.inv_rational();
    "kernel(A)" "A matrix whose columns span the solutions of A*x = 0."
        => |c| c.matrix(0)?.kernel();
    "left_kernel(A)" "A matrix whose rows span the solutions of x*A = 0."
        => |c| c.matrix(0)?.left_kernel();
    "rref(A)" "The reduced row echelon form over a field." => |c| c.matrix(0)?.rref();
    "rref_rational(A)" "[E, d], where E/d is the reduced row echelon form."
        => |c| c.matrix(0)?.rref_rational();
    "howell_form(A)" "The non-zero rows of the canonical echelon form over a residue ring."
        => |c| c.matrix(0)?.howell_form();
    "hnf(A)" "The row Hermite form." => |c| c.matrix(0)?.try_hnf();
    "hnf_with_transform(A)" "[H, U], where H = U*A is the Hermite form."
        => |c| c.matrix(0)?.try_hnf_with_transform();
    "snf(A)" "The Smith form." => |c| c.matrix(0)?.try_snf();
    "snf_with_transform(A)" "[S, U, V], where S = U*A*V is the Smith form."
        => |c| c.matrix(0)?.try_snf_with_transform();
    "lll(A, delta?, eta?)" "An LLL-reduced basis of the integer rows. delta is 0.99 and eta 0.51."
        => |c| lattice(c)?.lll_using(lll_parameters(c)?);
    "lll_with_transform(A, delta?, eta?)" "[B, U], where B = U*A is lll(A)."
        => |c| lattice(c)?.lll_with_transform_using(lll_parameters(c)?);
}

/// `matrix` with its entries converted into `base`.
pub(super) fn over(base: &AnyRing, matrix: &AnyMatrix) -> Result<AnyMatrix> {
    Ok(matrix.map(base, |a| {
        base.as_parent()
            .convert(AnyElem::new(a.clone())?)?
            .downcast()
    })?)
}

/// Both over their common base ring, and generic if either is.
fn unified(a: AnyMatrix, b: AnyMatrix) -> Result<(AnyMatrix, AnyMatrix)> {
    let base = common_parent(a.base_ring(), b.base_ring())?.to_ring()?;
    let (a, b) = (over(&base, &a)?, over(&base, &b)?);
    Ok(if a.is_native() == b.is_native() {
        (a, b)
    } else {
        (a.to_generic(), b.to_generic())
    })
}

/// Whether the right side of a system is a flat list.
fn has_column(c: &Call<'_>) -> Result<bool> {
    Ok(matches!(c.value(1)?, Value::List(items) if !matches!(items.first(), Some(Value::List(_)))))
}

fn system(c: &Call<'_>) -> Result<(AnyMatrix, AnyMatrix)> {
    let a = c.matrix(0)?;
    if !has_column(c)? {
        return unified(a, c.matrix(1)?);
    }
    let items = c.list(1)?;
    let base = common_ring(a.base_ring().clone(), items)?;
    unified(
        a,
        Matrix::from_entries(&base, items.len(), 1, converted(&base, items)?)?,
    )
}

/// The solution in the form of the right side.
fn shaped(c: &Call<'_>, solution: AnyMatrix) -> Result<Value> {
    if has_column(c)? {
        list(solution.entries())
    } else {
        solution.answer()
    }
}

fn lattice(c: &Call<'_>) -> Result<Matrix<IntegerRing>> {
    let matrix = AnyElem::from_matrix(&c.matrix(0)?)?;
    matrix
        .to_matrix()
        .or_else(|_| c.refuse(0, "a matrix over ZZ"))
}

fn lll_parameters(c: &Call<'_>) -> Result<LllParameters> {
    let given = |i, default| {
        if c.has(i) {
            c.rational(i).map(|q| q.to_f64())
        } else {
            Ok(default)
        }
    };
    let defaults = LllParameters::default();
    Ok(LllParameters::new(
        given(1, defaults.delta())?,
        given(2, defaults.eta())?,
    )?)
}
