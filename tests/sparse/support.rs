//! Sparse matrices with structure.

use std::collections::HashMap;

use flintwork::SparseMatrix;
use flintwork::prelude::*;

pub(crate) type Integers = SparseMatrix<IntegerRing>;

pub(crate) fn below(random: &mut Random, bound: usize) -> usize {
    random.below(bound as u64) as usize
}

pub(crate) fn from_triples(
    (rows, cols): (usize, usize),
    triples: impl IntoIterator<Item = (usize, usize, i64)>,
) -> Integers {
    SparseMatrix::from_triples(&ZZ, rows, cols, triples).unwrap()
}

/// Up to `per_row` entries in each row.
pub(crate) fn scattered<R: Ring>(
    ring: &R,
    (rows, cols): (usize, usize),
    per_row: usize,
    entries: &[Elem<R>],
    random: &mut Random,
) -> SparseMatrix<R> {
    let places = (0..rows * per_row).filter(|_| cols > 0);
    let triples = places.map(|k| {
        let entry = entries[below(random, entries.len())].clone();
        (k / per_row, below(random, cols), entry)
    });
    SparseMatrix::from_triples(ring, rows, cols, triples).unwrap()
}

/// A permutation matrix with signs.
pub(crate) fn shuffle(n: usize, random: &mut Random) -> Integers {
    let mut places: Vec<usize> = (0..n).collect();
    (1..n).for_each(|i| places.swap(i, below(random, i + 1)));
    let sign = |i| (i, places[i], [1, -1][below(random, 2)]);
    from_triples((n, n), (0..n).map(sign))
}

pub(crate) fn laplacian(n: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Integers {
    let entries = |(a, b)| [(a, a, 1), (b, b, 1), (a, b, -1), (b, a, -1)];
    from_triples((n, n), edges.into_iter().flat_map(entries))
}

pub(crate) fn torus(side: usize) -> Integers {
    let n = side * side;
    let edges = |v| [(v, (v + side) % n), (v, v / side * side + (v + 1) % side)];
    laplacian(n, (0..n).flat_map(edges))
}

/// The boundary maps of the simplicial complex on `n` vertices whose faces pass the test. It gets a
/// face in rising order, all of whose proper beginnings have passed.
pub(crate) fn complex(n: usize, is_face: impl Fn(&[usize]) -> bool) -> Vec<Integers> {
    let mut faces: Vec<Vec<usize>> = (0..n).map(|v| vec![v]).collect();
    let mut maps = Vec::new();
    loop {
        let longer = faces.iter().flat_map(|face| {
            (face[face.len() - 1] + 1..n).map(move |v| [&face[..], &[v]].concat())
        });
        let cells: Vec<Vec<usize>> = longer.filter(|cell| is_face(cell)).collect();
        if cells.is_empty() {
            return maps;
        }
        let index: HashMap<_, _> = faces.iter().zip(0..).collect();
        let mut triples = Vec::new();
        for (j, cell) in cells.iter().enumerate() {
            for k in 0..cell.len() {
                let facet = [&cell[..k], &cell[k + 1..]].concat();
                triples.push((index[&facet], j, [1, -1][k % 2]));
            }
        }
        maps.push(from_triples((faces.len(), cells.len()), triples));
        faces = cells;
    }
}

/// The complex of the sets of `edges` that share no end.
fn matchings(edges: &[[usize; 2]]) -> Vec<Integers> {
    complex(edges.len(), |face| {
        let (last, others) = face.split_last().unwrap();
        let mut ends = others.iter().flat_map(|&e| edges[e]);
        ends.all(|end| !edges[*last].contains(&end))
    })
}

pub(crate) fn matching_complex(n: usize) -> Vec<Integers> {
    let edges = (0..n).flat_map(|a| (a + 1..n).map(move |b| [a, b]));
    matchings(&edges.collect::<Vec<_>>())
}

pub(crate) fn chessboard_complex(m: usize, n: usize) -> Vec<Integers> {
    let squares = (0..m).flat_map(|a| (0..n).map(move |b| [a, m + b]));
    matchings(&squares.collect::<Vec<_>>())
}

/// Like `1^867 3^8`.
pub(crate) fn compact(a: &Integers) -> String {
    let factors = a.invariant_factors().unwrap();
    let runs = factors.chunk_by(PartialEq::eq);
    let runs = runs.map(|run| format!("{}^{}", run[0], run.len()));
    runs.collect::<Vec<_>>().join(" ")
}
