//! The plots for a paper, each a `tikzpicture` to `\input`.

use super::axis::Axis;
use super::cactus::Cactus;
use super::latex::{HEADING, escape};
use super::scatter::Scatter;

/// A longer name is broken into lines, which TeX would not do within a word.
const MAX_LINE_CHARS: usize = 32;
/// A legend with more entries is set small, under the plot.
const MAX_KEYS_BESIDE: usize = 14;

pub(super) fn cactus(plot: &Cactus) -> String {
    let [x, y] = &plot.axes;
    let mut body = String::new();
    if let Some(limit) = plot.limit {
        body += &guide([[x.low, limit], [x.high, limit]]);
    }
    for curve in &plot.curves {
        let (mark, [_, dashes]) = (curve.stroke.mark, curve.stroke.dashes);
        let line = format!("{}, {dashes}, thick", colour(mark.colour));
        let marks = format!("mark={}, mark size=1.8pt, mark options={{solid}}", mark.pgfplots);
        let placed = |[tasks, time]: [f64; 2]| [tasks, y.position(Some(time))];
        // PGFPlots drops an empty plot, and the keys after it would then name the wrong curves.
        body += &format!("\\addlegendimage{{{line}, {marks}}}\\addlegendentry{{{}}}\n", lines(&curve.label));
        body += &series(&format!("{line}, mark=none"), curve.points.iter().copied().map(placed));
        body += &series(&format!("{line}, only marks, {marks}"), curve.marked().map(placed));
    }
    picture([x, y], &plot.titles, "width=9cm, height=7cm", plot.curves.len(), &body)
}

pub(super) fn scatter(plot: &Scatter) -> String {
    let (axis, points, legend) = (&plot.axis, plot.points(false), plot.legend());
    let mut body = guide([[axis.low; 2], [axis.high; 2]]);
    for (domain, name, mark) in &legend {
        let style = format!(
            "{}, only marks, mark={}, mark size=1.8pt, fill opacity=0.75",
            colour(mark.colour),
            mark.pgfplots
        );
        let own = points.iter().filter(|point| point.domain == Some(*domain));
        body += &format!("\\addlegendimage{{{style}}}\\addlegendentry{{{}}}\n", lines(name));
        body += &series(&style, own.map(|point| point.values.map(|value| axis.position(value))));
    }
    picture([axis; 2], &plot.titles, "width=8cm, height=8cm", legend.len(), &body)
}

fn picture(axes: [&Axis; 2], titles: &[String; 2], size: &str, keys: usize, body: &str) -> String {
    let legend = match keys > MAX_KEYS_BESIDE {
        true => "legend columns=3, legend style={at={(0.5,-0.25)}, anchor=north, font=\\tiny}",
        false => "legend pos=outer north east, legend style={font=\\footnotesize}",
    };
    let [x, y] = [0, 1].map(|at| axis_options(["x", "y"][at], axes[at], &titles[at]));
    format!(
        "{HEADING} It needs \\usepackage{{pgfplots}} and \\pgfplotsset{{compat=1.16}}.\n\
         \\begin{{tikzpicture}}\n\\begin{{axis}}[\n  {size}, grid=major, grid style={{black!10}},\n  \
         tick label style={{font=\\scriptsize}}, label style={{align=center}}, scaled ticks=false,\n  \
         {legend},\n  legend cell align=left, legend style={{draw=none, cells={{align=left}}}},\n{x}{y}]\n\
         {body}\\end{{axis}}\n\\end{{tikzpicture}}\n"
    )
}

fn axis_options(name: &str, axis: &Axis, title: &str) -> String {
    let (ticks, labels): (Vec<_>, Vec<_>) =
        axis.ticks.iter().map(|(at, label)| (number(*at), format!("{{{label}}}"))).unzip();
    let mode = if axis.logarithmic { "log" } else { "normal" };
    let (low, high) = (number(axis.low), number(axis.high));
    format!(
        "  {name}mode={mode}, {name}min={low}, {name}max={high}, {name}label={{{}}},\n  \
         {name}tick={{{}}}, {name}ticklabels={{{}}},\n",
        lines(title),
        ticks.join(","),
        labels.join(",")
    )
}

fn series(style: &str, points: impl Iterator<Item = [f64; 2]>) -> String {
    let points: String = points.map(|[x, y]| format!("  ({},{})\n", number(x), number(y))).collect();
    if points.is_empty() {
        points
    } else {
        format!("\\addplot[{style}, forget plot] coordinates {{\n{points}}};\n")
    }
}

fn guide(ends: [[f64; 2]; 2]) -> String {
    series("gray, dashed", ends.into_iter())
}

fn number(value: f64) -> String {
    (value as f32).to_string()
}

/// The TikZ option for a colour given as `#rrggbb`.
fn colour(hexadecimal: &str) -> String {
    let [_, red, green, blue] = u32::from_str_radix(&hexadecimal[1..], 16).unwrap_or(0).to_be_bytes();
    format!("color={{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

fn lines(name: &str) -> String {
    let characters: Vec<_> = name.chars().collect();
    let lines = characters
        .chunks(MAX_LINE_CHARS)
        .map(|line| format!("{{{}}}", escape(&line.iter().collect::<String>())));
    lines.collect::<Vec<_>>().join("\\\\")
}
