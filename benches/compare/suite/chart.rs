//! The ratios that have a target, as bars on a logarithmic axis.

use super::report::Row;

const WIDTH: usize = 960;
const LINE: usize = 20;

fn x(ratio: f64) -> f64 {
    600.0 + 140.0 * ratio.clamp(0.3, 200.0).log10()
}

pub(super) fn svg(rows: &[Row]) -> String {
    let shown = rows
        .iter()
        .filter(|row| row.target.is_some() && !row.is_detail);
    let bottom = LINE * (shown.clone().count() + 2);
    let mut parts = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {}" font-family="sans-serif" font-size="12">"#,
            bottom + LINE
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
        r#"<text x="10" y="20" font-weight="bold">The peer's time over flintwork's. A tick marks the target; a red bar misses it.</text>"#.to_owned(),
    ];
    for ratio in [0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0] {
        let (x, y) = (x(ratio), bottom + 14);
        parts.push(format!(
            r#"<path d="M{x:.1} 36V{bottom}" stroke="gainsboro"/><text x="{x:.1}" y="{y}" text-anchor="middle">{ratio}</text>"#
        ));
    }
    for (i, row) in shown.enumerate() {
        let (y, origin) = (LINE * (i + 2) + LINE / 2, x(1.0));
        let (end, tick) = (x(row.ratio.unwrap_or(1.0)), x(row.target.unwrap_or(1.0)));
        let colour = if row.is_met() == Some(true) {
            "steelblue"
        } else {
            "firebrick"
        };
        let (label, ratio) = (
            format!("{}, against {}", row.title, row.peer),
            row.ratio_text(),
        );
        let after = end.max(tick).max(origin) + 6.0;
        parts.extend([
            format!(r#"<text x="520" y="{y}" dy="4" text-anchor="end">{label}</text>"#),
            format!(r#"<path d="M{origin} {y}H{end:.1}" stroke="{colour}" stroke-width="12"/>"#),
            format!(r#"<path d="M{tick:.1} {y}m0 -8v16" stroke="black"/>"#),
            format!(r#"<text x="{after:.1}" y="{y}" dy="4">{ratio}</text>"#),
        ]);
    }
    parts.join("\n") + "\n</svg>\n"
}
