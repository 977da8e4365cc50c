//! Conversions to and from `sprs`.

use flintwork::prelude::*;
use flintwork::{Result, SparseMatrix};
use sprs::{CsMat, CsMatI};

#[test]
fn both_storage_orders_convert() -> Result<()> {
    let a = matrix![ZZ; [0, 3, 0], [-1, 0, 2]].to_sparse()?;
    let by_rows = CsMat::new((2, 3), vec![0, 1, 3], vec![1, 0, 2], vec![3i64, -1, 2]);
    assert_eq!(CsMat::try_from(&a)?, by_rows);
    assert_eq!(SparseMatrix::try_from(&by_rows)?, a);
    assert_eq!(SparseMatrix::try_from(&by_rows.to_csc())?, a);
    assert_eq!(
        SparseMatrix::try_from(&by_rows.transpose_view())?,
        a.transpose()
    );
    assert_eq!(
        SparseMatrix::try_from(&by_rows.slice_outer(1..2))?.to_dense()?,
        matrix![ZZ; [-1, 0, 2]]
    );
    for (rows, cols) in [(0, 0), (0, 2), (2, 0)] {
        let empty = SparseMatrix::zero(&ZZ, rows, cols)?;
        assert_eq!(
            SparseMatrix::try_from(&CsMat::<u8>::try_from(&empty)?)?,
            empty
        );
    }
    let stored_zero = CsMat::new((1, 1), vec![0, 1], vec![0], vec![0u8]);
    assert_eq!(SparseMatrix::try_from(&stored_zero)?.nonzero_count(), 0);
    Ok(())
}

#[test]
fn what_does_not_fit_is_refused() -> Result<()> {
    let negative = matrix![ZZ; [0, -1]].to_sparse()?;
    let error = CsMat::<u64>::try_from(&negative).unwrap_err();
    assert_eq!(error.to_string(), "entry (0, 1) does not fit `u64`");

    let long = SparseMatrix::zero(&ZZ, 1, 1 << 16)?;
    assert!(CsMatI::<i8, u16, usize>::try_from(&long).is_err());
    let full = Matrix::from_fn(&ZZ, 256, 256, |_, _| 1)?.to_sparse()?;
    assert!(CsMatI::<i8, u16>::try_from(&full).is_err());
    assert!(CsMatI::<i8, u16, u32>::try_from(&full).is_ok());

    let huge = CsMat::<i8>::zero((1, 1 << 40));
    assert!(matches!(
        SparseMatrix::try_from(&huge),
        Err(Error::TooLarge(_))
    ));
    Ok(())
}
