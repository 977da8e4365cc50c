//! The table, and its place in the documentation.

use std::fs;
use std::path::Path;

use super::measure::Measurement;
use super::{Case, Options, Outcome};

const MARKERS: [&str; 2] = ["<!-- figures -->", "<!-- end of figures -->"];

/// flintwork against one peer.
pub(super) struct Row {
    pub(super) title: String,
    pub(super) peer: &'static str,
    /// Time and memory of flintwork, then of the peer.
    cells: [String; 4],
    /// The peer's time over flintwork's; `None` if flintwork was stopped or the peer has a fault.
    pub(super) ratio: Option<f64>,
    pub(super) is_lower_bound: bool,
    pub(super) target: Option<f64>,
    /// Whether a geometric mean sums it up.
    pub(super) is_detail: bool,
}

impl Row {
    pub(super) fn is_met(&self) -> Option<bool> {
        self.target
            .map(|target| self.ratio.is_some_and(|ratio| ratio >= target))
    }

    pub(super) fn ratio_text(&self) -> String {
        let bound = if self.is_lower_bound { "≥ " } else { "" };
        self.ratio.map_or(String::new(), |ratio| {
            format!("{bound}{}", three_digits(ratio))
        })
    }
}

fn three_digits(x: f64) -> String {
    let decimals = usize::from(x < 100.0) + usize::from(x < 10.0);
    format!("{x:.decimals$}")
}

fn cells(m: &Measurement) -> [String; 2] {
    if let Some(fault) = m.fault {
        return [fault.to_owned(), String::new()];
    }
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (unit, name) =
        (units.into_iter().find(|(unit, _)| m.seconds >= *unit)).unwrap_or((1e-9, "ns"));
    let bound = if m.was_stopped { "> " } else { "" };
    [
        format!("{bound}{} {name}", three_digits(m.seconds / unit)),
        m.megabytes.map_or(String::new(), |mb| format!("{mb:.0}")),
    ]
}

fn case_rows(case: &Case, results: &[Measurement]) -> Vec<Row> {
    let (ours, name) = (&results[0], |i: usize| case.contenders[i].name);
    let row = |peer, theirs: Option<&Measurement>, target: Option<f64>| {
        let ([a, b], [c, d]) = (cells(ours), theirs.map(cells).unwrap_or_default());
        let theirs = theirs.filter(|m| m.fault.is_none());
        Row {
            title: case.title(),
            peer,
            cells: [a, b, c, d],
            ratio: theirs
                .filter(|_| !ours.was_stopped)
                .map(|m| m.seconds / ours.seconds),
            is_lower_bound: theirs.is_some_and(|m| m.was_stopped),
            target: theirs.and(target),
            is_detail: case.mean.is_some(),
        }
    };
    if results.len() == 1 {
        return vec![row("", None, None)];
    }
    let firsts = (1..results.len()).filter(|&i| (1..i).all(|j| name(j) != name(i)));
    let rows = firsts.map(|i| {
        let calls = (i..results.len())
            .filter(|&j| name(j) == name(i))
            .map(|j| &results[j]);
        let best = calls.min_by(|a, b| a.seconds.total_cmp(&b.seconds));
        row(name(i), best, case.contenders[i].target)
    });
    rows.collect()
}

pub(super) fn rows(results: &[(&Case, Vec<Measurement>)]) -> Vec<Row> {
    let mut rows = Vec::new();
    for group in results.chunk_by(|a, b| a.0.group == b.0.group) {
        let (mut logarithms, mut is_lower_bound) = (Some(0.0), false);
        for (case, results) in group {
            let new = case_rows(case, results);
            let ratio = |row: &Row| row.ratio.unwrap_or(0.0);
            if let Some(best) = new.iter().min_by(|a, b| ratio(a).total_cmp(&ratio(b))) {
                logarithms = logarithms
                    .zip(best.ratio)
                    .map(|(sum, ratio)| sum + ratio.ln());
                is_lower_bound |= best.is_lower_bound;
            }
            rows.extend(new);
        }
        if let Some(target) = group[0].0.mean {
            rows.push(Row {
                title: format!("{}: geometric mean of {}", group[0].0.group, group.len()),
                peer: "the best peer",
                cells: Default::default(),
                ratio: logarithms.map(|sum| (sum / group.len() as f64).exp()),
                is_lower_bound,
                target,
                is_detail: false,
            });
        }
    }
    rows
}

fn hardware() -> String {
    let info = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = info
        .lines()
        .find_map(|line| line.strip_prefix("model name"));
    let model = model.map_or(std::env::consts::ARCH, |rest| {
        rest.trim_start_matches(['\t', ' ', ':'])
    });
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    format!("{model}, {cores} cores, {}", std::env::consts::OS)
}

/// The hardware, the table in Markdown, and the count of targets met.
pub(super) fn figures(rows: &[Row], options: &Options) -> String {
    let header = [
        "Case",
        "flintwork",
        "MB",
        "Peer",
        "Time",
        "MB",
        "Ratio",
        "Target",
        "Met",
    ];
    let mut lines = vec![header.map(str::to_owned)];
    for (i, row) in rows.iter().enumerate() {
        let [time, memory, peer_time, peer_memory] = row.cells.clone();
        let is_first = i == 0 || rows[i - 1].title != row.title;
        let once = |text: String| if is_first { text } else { String::new() };
        let verdict = row
            .is_met()
            .map(|is_met| if is_met { "yes" } else { "**no**" });
        lines.push([
            once(row.title.clone()),
            once(time),
            once(memory),
            row.peer.to_owned(),
            peer_time,
            peer_memory,
            row.ratio_text(),
            row.target.map(three_digits).unwrap_or_default(),
            verdict.unwrap_or_default().to_owned(),
        ]);
    }
    let widths: [usize; 9] = std::array::from_fn(|i| {
        lines
            .iter()
            .fold(0, |w, line| w.max(line[i].chars().count()))
    });
    lines.insert(1, widths.map(|width| "-".repeat(width)));
    let mut table = String::new();
    for line in &lines {
        for (cell, width) in line.iter().zip(widths) {
            table += &format!("| {cell:width$} ");
        }
        table += "|\n";
    }
    let verdicts: Vec<_> = rows.iter().filter_map(Row::is_met).collect();
    format!(
        "Hardware: {}. Seed {}, scale {}.\n\n{table}\n\
         {} of {} targets are met. All contenders that finished gave the same answers, \
         except where the table says otherwise.",
        hardware(),
        options.seed,
        options.scale,
        verdicts.iter().filter(|is_met| **is_met).count(),
        verdicts.len(),
    )
}

/// Replaces what stands between the page's markers, and the chart beside the page.
pub(super) fn write(page: &Path, figures: &str, chart: &str) -> Outcome {
    let (text, [start, end]) = (fs::read_to_string(page)?, MARKERS);
    let parts = text.split_once(start).zip(text.split_once(end));
    let ((before, _), (_, after)) = parts.ok_or("the page has no markers for the figures")?;
    fs::write(page, format!("{before}{start}\n{figures}\n{end}{after}"))?;
    Ok(fs::write(page.with_extension("svg"), chart)?)
}
