//! The `flintwork` program on sparse files, moduli and chain complexes.
#![cfg(feature = "cli")]

mod program;

use std::fs;

use flintwork::io::{Format, display_matrix, display_sparse_matrix, read_sparse_matrix};
use flintwork::{Matrix, SparseMatrix, ZZ};
use program::{Outcome, finish, prints, run, spawn};

/// Its determinant is -200, and its invariant factors are 1, 2 and 100.
const A: [&str; 2] = [
    "4 6 2\n0 0 10\n0 5 3\n",
    "3 3 M\n1 1 4\n1 2 6\n1 3 2\n2 3 10\n3 2 5\n3 3 3\n0 0 0\n",
];

#[track_caller]
fn fails(outcome: Outcome, status: i32, cause: &str) {
    assert_eq!(
        (outcome.status, &*outcome.out),
        (Some(status), ""),
        "{}",
        outcome.err
    );
    assert!(outcome.err.contains(cause), "{}", outcome.err);
}

#[test]
fn the_format_of_a_file_does_not_change_what_is_printed() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (rows, cols) in [(1, 1), (2, 5), (6, 3), (7, 7)] {
        let a =
            Matrix::from_fn(&ZZ, rows, cols, |_, _| rng.i8(-6..6) * i8::from(rng.bool())).unwrap();
        for command in [
            "hnf",
            "hnf --output-format mtx",
            "hnf --transform",
            "snf",
            "snf --output-format sms",
            "snf --transform",
            "snf --compact",
            "det",
            "rank",
            "rank --modulus 2",
        ] {
            for option in ["", "--generic"] {
                let [dense, sms, mtx] =
                    [Format::Brackets, Format::Sms, Format::Mtx].map(|format| {
                        let file = display_matrix(&a, format).to_string();
                        let Outcome { status, out, err } =
                            run(&format!("{command} - {option}"), &file);
                        (status, out, err)
                    });
                assert_eq!([&sms, &mtx], [&dense; 2], "{command} {option} on {a}");
            }
        }
    }
}

#[test]
fn a_matrix_past_the_dense_limit_stays_sparse() {
    // The diagonal is 2, 3, 1, 1, ..., and each 1 has another above it.
    let n = 12_000;
    let diagonal = (0..n).map(|i| (i, i, if i < 2 { i + 2 } else { 1 }));
    let triples = diagonal.chain((2..n).map(|i| (i - 1, i, 1)));
    let a = SparseMatrix::from_triples(&ZZ, n, n, triples).unwrap();
    let file = &display_sparse_matrix(&a, Format::Sms).to_string();
    let read = |text: &str| read_sparse_matrix(text.as_bytes(), None).unwrap().matrix;

    assert_eq!(prints("snf - --compact --check", file), "1^11999 6^1\n");
    assert_eq!(prints("det - --check", file), "6\n");
    assert_eq!(prints("rank - --modulus 3 --check", file), "11999\n");
    let hnf = read(&prints("hnf - --output-format mtx", file));
    assert!(hnf.triples().eq(a.triples().filter(|(i, j, _)| i == j)));

    for command in [
        "hnf -",
        "hnf - --output-format brackets",
        "snf - --transform",
    ] {
        fails(run(command, file), 1, "--output-format sms");
    }
    fails(run("lll -", file), 1, "too large");
    fails(
        run("rank -", "99999999999 1 M\n0 0 0"),
        1,
        "line 1, column 1: too large",
    );
}

#[test]
fn smith_transforms_past_the_dense_limit_are_sparse() {
    let file = "12000 3 M\n1 1 4\n12000 1 6\n7 3 3\n0 0 0\n";
    let read = |text: &str| read_sparse_matrix(text.as_bytes(), None).unwrap().matrix;
    let printed = prints("snf - --transform --output-format sms", file);
    let [diagonal, u, v] = Vec::from_iter(printed.split("\n\n").map(read))
        .try_into()
        .unwrap();
    assert_eq!(diagonal.to_string(), "1x3 {(0, 0): 1, (0, 1): 6}");
    assert_eq!(
        (u * read(file) * v).to_string(),
        "12000x3 {(0, 0): 1, (1, 1): 6}"
    );
}

#[test]
fn a_shape_that_only_fits_dense_is_read() {
    assert_eq!(prints("rank -", "0 100000000 M\n0 0 0"), "0\n");
}

#[test]
fn the_compact_form_counts_the_factors() {
    for (file, expected) in [
        (A[0], "1^1 2^1 100^1\n"),
        ("[2,0,0; 0,2,0; 0,0,0]", "2^2\n"),
        ("2 3 M\n0 0 0", "0^2\n"),
        ("0 3 M\n0 0 0", "\n"),
    ] {
        assert_eq!(prints("snf - --compact", file), expected);
    }
    assert_eq!(
        prints("snf - --compact --transform", "[3]"),
        "3^1\n\n1\n\n1\n"
    );
}

#[test]
fn moduli_have_any_size() {
    for file in A {
        for (arguments, expected) in [
            ("rank --modulus 2", "1"),
            ("rank --modulus 5", "2"),
            ("rank --modulus 2^127-1", "3"),
            ("det --modulus 7", "3"),
            ("det --modulus 12", "4"),
            ("det --modulus 1", "0"),
            ("det --modulus 2^64+13", "18446744073709551429"),
        ] {
            assert_eq!(
                prints(&format!("{arguments} - --check"), file).trim(),
                expected
            );
        }
    }
    for (arguments, cause) in [
        ("rank - --modulus 6", "prime"),
        ("rank - --modulus 1", "prime"),
        ("det - --modulus 0", "positive"),
        ("det - --modulus -7", "positive"),
        ("det - --modulus p", "an integer"),
        ("snf - --modulus 2", "--modulus"),
    ] {
        fails(run(arguments, A[0]), 2, cause);
    }
}

/// Saves the maps as `NAME-d1` and so on.
fn homology(name: &str, maps: &[&str], options: &[&str]) -> Outcome {
    let save = |(map, degree)| {
        let path = format!("{}/{name}-d{degree}", env!("CARGO_TARGET_TMPDIR"));
        fs::write(&path, map).unwrap();
        path
    };
    let files: Vec<_> = maps.iter().zip(1..).map(save).collect();
    let files = files.iter().map(String::as_str);
    finish(
        spawn(
            ["homology"]
                .into_iter()
                .chain(files)
                .chain(options.iter().copied()),
        ),
        "",
    )
}

#[test]
fn the_projective_plane_is_recognised_either_way_round() {
    // The shapes fit both ways in the first two, and one way in the last two.
    let columns = ["[-1,1,0; 1,-1,0]", "[1,1; 1,1; 1,-1]"];
    let rows = ["[-1,1; 1,-1; 0,0]", "[1,1,1; 1,1,-1]"];
    let one_face = ["[-1,1; 1,-1]", "[2; 2]"];
    let one_face_in_rows = ["[-1,1; 1,-1]", "[2, 2]"];
    for (maps, options, has_note) in [
        (columns, &[][..], false),
        (rows, &[], true),
        (rows, &["--transpose"], false),
        (one_face, &[], false),
        (one_face_in_rows, &[], true),
    ] {
        let Outcome { out, err, .. } = homology("plane", &maps, options);
        assert_eq!(out, "H0 = Z\nH1 = Z/2\nH2 = 0\n", "{maps:?}: {err}");
        assert_eq!(err.starts_with("note: "), has_note, "{maps:?}: {err}");
    }
}

#[test]
fn one_map_acts_on_columns_unless_it_is_transposed() {
    assert_eq!(prints("homology -", "[2, 4]"), "H0 = Z/2\nH1 = Z\n");
    assert_eq!(
        prints("homology - --transpose", "[2, 4]"),
        "H0 = Z + Z/2\nH1 = 0\n"
    );
}

#[test]
fn maps_that_are_no_complex_are_named() {
    let shapes = homology(
        "shapes",
        &["[1, 1]", "[1; -1]", "[0,0,0; 0,0,0; 0,0,0]"],
        &[],
    );
    assert!(shapes.err.contains("shapes-d2 (2x1) and "));
    fails(shapes, 1, "shapes-d3 (3x3) do not fit");

    let product = homology("product", &["[0]", "[1]", "[1]"], &[]);
    assert!(product.err.contains("product-d2 and "));
    fails(product, 1, "product-d3 do not compose to zero");

    fails(
        homology("forced", &["[0, 0]", "[0,0,0; 0,0,0]"], &["--transpose"]),
        1,
        "a column for each row",
    );
    fails(homology("typo", &["[0]", "[x]"], &[]), 1, "typo-d2: line 1");
    fails(run("homology", ""), 2, "FILE");
}

#[test]
fn the_readme_shows_what_homology_prints() {
    let command = "homology examples/data/matchings-d1.mtx examples/data/matchings-d2.mtx";
    let groups = "H0 = Z\nH1 = Z/3\nH2 = Z^20\n";
    assert_eq!(prints(command, ""), groups);
    assert!(include_str!("../README.md").contains(&format!("$ flintwork {command}\n{groups}")));
}
