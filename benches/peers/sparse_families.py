#!/usr/bin/env python3
"""Write sparse integer matrices in SMS format: sparse_families.py FOLDER [SEED] [NAME...].

sparse_expected.tsv has their Smith forms for seed 1.
"""

import random
import sys
from collections.abc import Callable, Sequence
from itertools import combinations, permutations, product
from math import comb
from pathlib import Path

Sparse = tuple[list[dict[int, int]], int]  # the rows, and the number of columns
Face = tuple[tuple[int, int], ...]


def boundary(faces: Sequence[Face], facets: Sequence[Face]) -> Sparse:
    index = {facet: j for j, facet in enumerate(facets)}
    rows = [{index[f[:k] + f[k + 1 :]]: (-1) ** k for k in range(len(f))} for f in faces]
    return rows, len(facets)


def chessboard(m: int, n: int, k: int) -> Sparse:
    """Boundary map from placements of k + 1 peaceful rooks on an m by n board to those of k."""

    def faces(size: int) -> list[Face]:
        return sorted(tuple(zip(r, c)) for r in combinations(range(m), size) for c in permutations(range(n), size))

    return boundary(faces(k + 1), faces(k))


def matching(n: int, k: int) -> Sparse:
    """Boundary map from matchings with k + 1 edges on n points to those with k."""
    edges = list(combinations(range(n), 2))
    levels: list[list[Face]] = [[()]]
    for _ in range(k + 1):
        levels.append([f + (e,) for f in levels[-1] for e in edges if not f or (e > f[-1] and all(set(e).isdisjoint(g) for g in f))])
    return boundary(levels[k + 1], levels[k])


def random_complex(rng: random.Random, n: int, density: float) -> Sparse:
    """Random triangles on n points. Near 2.75/n the homology has a burst of large torsion."""
    index = {e: j for j, e in enumerate(combinations(range(n), 2))}
    triangles = rng.sample(list(combinations(range(n), 3)), round(density / n * comb(n, 3)))
    return [{index[b, c]: 1, index[a, c]: -1, index[a, b]: 1} for a, b, c in triangles], len(index)


def laplacian(n: int, edges: Sequence[tuple[int, int]]) -> Sparse:
    rows: list[dict[int, int]] = [{} for _ in range(n)]
    for a, b in edges:
        if a != b:
            for i, j in (a, b), (b, a):
                rows[i][i] = rows[i].get(i, 0) + 1
                rows[i][j] = rows[i].get(j, 0) - 1
    return rows, n


def torus(side: int) -> Sparse:
    cells = list(product(range(side), repeat=2))
    return laplacian(side**2, [(a * side + b, (a + d) % side * side + (b + 1 - d) % side) for a, b in cells for d in (0, 1)])


def hypercube(dim: int) -> Sparse:
    return laplacian(1 << dim, [(v, v | 1 << i) for v in range(1 << dim) for i in range(dim) if not v >> i & 1])


def random_graph(rng: random.Random, n: int) -> Sparse:
    return laplacian(n, [edge for _ in range(2) for edge in enumerate(rng.sample(range(n), n))])


def relations(rng: random.Random, n: int) -> Sparse:
    """Like the relations of a class group: a few more rows than columns, dense at the small primes."""
    rows = []
    for i in range(n + 20):
        row = {int(n ** rng.random()) - 1: rng.choice([-2, -1, -1, 1, 1, 2]) for _ in range(14)}
        rows.append(row | {i % n: rng.choice([-1, 1])})
    return rows, n


SPARSE: dict[str, Callable[[random.Random], Sparse]] = {
    "mk9.b3": lambda _: matching(9, 3),
    "mk10.b3": lambda _: matching(10, 3),
    "mk11.b4": lambda _: matching(11, 4),
    "mk12.b3": lambda _: matching(12, 3),
    "mk12.b4": lambda _: matching(12, 4),
    "ch6-6.b3": lambda _: chessboard(6, 6, 3),
    "ch7-6.b4": lambda _: chessboard(7, 6, 4),
    "ch7-7.b5": lambda _: chessboard(7, 7, 5),
    "ch7-8.b5": lambda _: chessboard(7, 8, 5),
    "random-complex-60": lambda rng: random_complex(rng, 60, 2.76),
    "random-complex-100": lambda rng: random_complex(rng, 100, 2.76),
    "torus-32": lambda _: torus(32),
    "torus-64": lambda _: torus(64),
    "hypercube-9": lambda _: hypercube(9),
    "random-graph-1000": lambda rng: random_graph(rng, 1000),
    "relations-1000": lambda rng: relations(rng, 1000),
    "relations-4000": lambda rng: relations(rng, 4000),
}


def as_text(matrix: Sparse) -> str:
    rows, cols = matrix
    entries = (f"{i} {j + 1} {x}\n" for i, row in enumerate(rows, 1) for j, x in sorted(row.items()) if x)
    return f"{len(rows)} {cols} M\n{''.join(entries)}0 0 0\n"


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    folder, seed = Path(sys.argv[1]), int(sys.argv[2]) if len(sys.argv) > 2 else 1
    folder.mkdir(parents=True, exist_ok=True)
    for name in sys.argv[3:] or SPARSE:
        # The benchmark keeps these files, so an interrupted run must not leave half of one.
        draft = folder / f"{name}.part"
        draft.write_text(as_text(SPARSE[name](random.Random(f"{name} {seed}"))))
        draft.replace(folder / f"{name}.sms")
