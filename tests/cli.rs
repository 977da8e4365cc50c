//! The `flintwork` program, run as a user runs it.
#![cfg(feature = "cli")]

mod program;

use program::{Outcome, finish, prints, run, spawn};

/// Its determinant is -200, and the greatest common divisors of its minors are 1, 2 and 200.
const A: &str = "4 6 2\n0 0 10\n0 5 3\n";
const HNF_OF_A: &str = "4 1 9\n0 5 3\n0 0 10\n";

type Rows = Vec<Vec<i64>>;

/// The matrices in a text that has empty lines between them.
fn matrices<const N: usize>(text: &str) -> [Rows; N] {
    let row = |line: &str| line.split(' ').map(|x| x.parse().unwrap()).collect();
    let blocks = text.split("\n\n").map(|m| m.lines().map(row).collect());
    blocks.collect::<Vec<Rows>>().try_into().unwrap()
}

fn product(a: &Rows, b: &Rows) -> Rows {
    let entry = |row: &[i64], j| row.iter().zip(b).map(|(x, y): (_, &Vec<_>)| x * y[j]).sum();
    (a.iter())
        .map(|row| (0..b[0].len()).map(|j: usize| entry(row, j)).collect())
        .collect()
}

#[test]
fn native_and_generic_give_the_known_answers() {
    for option in ["", "--generic", "--check", "--threads 2"] {
        for (command, expected) in [
            ("hnf", HNF_OF_A),
            ("snf", "1 2 100\n"),
            ("det", "-200\n"),
            ("rank", "3\n"),
        ] {
            let Outcome { status, out, err } = run(&format!("{command} - {option}"), A);
            assert_eq!((status, &*out), (Some(0), expected), "{command} {option}");
            match option {
                "--check" => assert!(err.contains("native") && err.contains("generic")),
                _ => assert_eq!(err, ""),
            }
        }
    }
}

#[test]
fn the_shipped_laplacian_has_the_petersen_graphs_critical_group() {
    let snf = prints("snf --check examples/data/petersen-laplacian.txt", "");
    assert_eq!(snf, "1 1 1 1 1 2 10 10 10 0\n");
}

#[test]
fn transforms_multiply_out() {
    let [a] = matrices(A);
    for option in ["", "--generic", "--check"] {
        let [h, u] = matrices(&prints(&format!("hnf - --transform {option}"), A));
        assert_eq!(product(&u, &a), h);
        assert_eq!([h], matrices(HNF_OF_A));

        let [diagonal, u, v] = matrices(&prints(&format!("snf - --transform {option}"), A));
        assert_eq!(diagonal, [[1, 2, 100]]);
        let s = product(&product(&u, &a), &v);
        assert_eq!(s, [[1, 0, 0], [0, 2, 0], [0, 0, 100]]);
    }
}

#[test]
fn lll_finds_the_short_basis() {
    // The determinant is -1, so the lattice is all of Z^2.
    let basis = "101 100\n100 99\n";
    let [b, u] = matrices(&prints("lll - --transform", basis));
    assert_eq!(product(&u, &matrices::<1>(basis)[0]), b);
    assert!(b.iter().all(|row| row[0].abs() + row[1].abs() == 1));
    assert_eq!(matrices(&prints("lll -", basis)), [b]);
}

#[test]
fn formats_can_be_chosen() {
    for format in ["rows", "brackets", "flint", "mtx", "sms"] {
        let written = prints(&format!("hnf - --output-format {format}"), A);
        let again = prints(&format!("hnf - --input-format {format}"), &written);
        assert_eq!(again, HNF_OF_A);
    }
    assert_eq!(
        prints("snf - --output-format brackets", A),
        "[[1, 2, 100]]\n"
    );
    assert_eq!(
        prints("det - --input-format flint", "2 2\n1 2\n3 4"),
        "-2\n"
    );
}

#[test]
fn empty_shapes_work() {
    for (shape, hnf) in [("0 0", ""), ("0 2", ""), ("2 0", "\n\n")] {
        let file = format!("{shape} M\n0 0 0\n");
        assert_eq!(prints("hnf - --check", &file), hnf);
        assert_eq!(prints("lll -", &file), hnf);
        assert_eq!(prints("snf - --check", &file), "\n");
        assert_eq!(prints("rank - --check", &file), "0\n");
    }
    assert_eq!(prints("det - --check", "[]"), "1\n");
}

#[test]
fn notes_go_to_standard_error() {
    let Outcome { out, err, .. } = run("hnf -", &format!("x y z\n{A}"));
    assert_eq!(out, HNF_OF_A);
    assert!(err.starts_with("note: standard input: line 1: skipped"));
}

#[test]
fn bad_input_is_status_1_and_bad_usage_2() {
    for (arguments, input, expected, cause) in [
        ("hnf -", "4 5 6\n7 8.5 9", 1, "line 2, column 3"),
        ("hnf -", "2 2\n1 2\n3 4", 1, "--input-format"),
        ("hnf -", "", 1, "no matrix"),
        ("hnf no-such-file", "", 1, "no-such-file"),
        ("hnf src", "", 1, "src"),
        ("det -", "4 5 6", 1, "square"),
        ("hnf", A, 2, "FILE"),
        ("hnf - --input-format xml", A, 2, "brackets"),
        ("hnf - --threads 0", A, 2, "--threads"),
        ("hnf - --threads many", A, 2, "--threads"),
        ("det - --transform", A, 2, "--transform"),
        ("lll - --generic", A, 2, "--generic"),
        ("lll - --check", A, 2, "--check"),
    ] {
        let Outcome { status, out, err } = run(arguments, input);
        assert_eq!((status, &*out), (Some(expected), ""), "{arguments}");
        assert!(err.contains(cause), "{arguments}: {err}");
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = spawn(["hnf", "-", "--check"]);
    drop((child.stdout.take(), child.stderr.take()));
    assert_eq!(finish(child, A).status, Some(0));
}

#[test]
fn info_reports_the_build() {
    let info = prints("info --threads 2", "");
    let lines: Vec<_> = (info.lines().map(|line| line.split_once(": ").unwrap())).collect();
    let value = |name| lines.iter().find(|line| line.0 == name).unwrap().1;
    let processors = std::thread::available_parallelism().unwrap().get();
    assert_eq!(value("threads"), processors.min(2).to_string());
    assert!(value("flint").starts_with("3.6."));
    assert!(value("gmp").starts_with("6."));
    assert!(value("flint_cflags").contains("-O3 -fPIC"));
    assert!(matches!(value("fft_small"), "yes" | "no"));
    for file in
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/vendor/corrections")).unwrap()
    {
        let name = file.unwrap().path().file_stem().unwrap().to_owned();
        assert!(info.contains(&format!("\ncorrection.{}: ", name.display())));
    }
    if value("build") == "tuned" {
        assert!(!value("missed_speedups").contains("fft_small"));
    }
}
