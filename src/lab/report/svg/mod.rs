//! The plots in SVG, which is the same in a page and in a file of its own.

mod chart;

use super::cactus::Cactus;
use super::scatter::Scatter;
use super::style::Mark;
use crate::base::xml::escape;
use chart::{Chart, GUIDE, LINE_HEIGHT, text_width, wrap};

pub(super) use chart::OPENING;

const CACTUS_SIZE: [f64; 2] = [660.0, 400.0];
const NARROW_CACTUS_SIZE: [f64; 2] = [260.0, 260.0];
const SCATTER_SIZE: [f64; 2] = [330.0, 330.0];
/// A longer name in a legend takes more lines.
const LEGEND_WIDTH: f64 = 290.0;

/// The cactus plot, with the legend beside it.
pub(super) fn cactus(plot: &Cactus) -> String {
    let mut chart = Chart::new(plot.axes.each_ref(), &plot.titles, CACTUS_SIZE);
    let mut legend = Legend::at([chart.area[0] + chart.area[2] + 76.0, 34.0]);
    draw_curves(plot, &mut chart, &mut legend);
    chart.finish("Cactus plot", 92.0 + legend.width, legend.next[1])
}

/// The cactus plot for a small screen, with the legend under it.
pub(super) fn narrow_cactus(plot: &Cactus) -> String {
    let mut chart = Chart::new(plot.axes.each_ref(), &plot.titles, NARROW_CACTUS_SIZE);
    let mut legend = Legend::at([64.0, chart.bottom + 18.0]);
    draw_curves(plot, &mut chart, &mut legend);
    chart.finish("Cactus plot", 18.0, legend.next[1])
}

fn draw_curves(plot: &Cactus, chart: &mut Chart, legend: &mut Legend) {
    let (left, right) = (chart.area[0], chart.area[0] + chart.area[2]);
    if plot.limit.is_some() {
        let [_, level] = chart.place([None, plot.limit]);
        chart.add(format_args!(r#"<path d="M{left} {level}H{right}" {GUIDE}/>"#));
        chart.text([left + 8.0, level - 6.0], r##"fill="#667085" font-size="12""##, &["time limit"]);
    }
    for curve in &plot.curves {
        let (mark, [dashes, _]) = (curve.stroke.mark, curve.stroke.dashes);
        let stroke =
            format!(r#"fill="none" stroke="{}" stroke-width="2" stroke-dasharray="{dashes}""#, mark.colour);
        let points = curve.points.iter().map(|point| chart.place(point.map(Some)));
        let line: String = points.map(|[x, y]| format!("{x},{y} ")).collect();
        chart.add(format_args!(r#"<polyline points="{line}" {stroke} stroke-linejoin="round"/>"#));
        curve.marked().for_each(|point| chart.mark(chart.place(point.map(Some)), mark, ""));
        let [x, y] = legend.add(chart, &curve.label);
        chart.add(format_args!(r#"<path d="M{} {y}h44" {stroke}/>"#, x - 56.0));
        chart.mark([x - 12.0, y], mark, "");
    }
}

/// Each point names its tasks in a tooltip.
pub(super) fn scatter(plot: &Scatter) -> String {
    let (mut chart, points) = (frame(plot), plot.points(true));
    chart.add(format_args!(r#"<g fill-opacity=".75">"#));
    for point in &points {
        let lines: Vec<_> = plot.describe(point).map(|line| escape(&line)).collect();
        let mark = point.domain.map_or(Mark::MIXED, Mark::numbered);
        chart.mark(chart.place(point.values), mark, &format!("<title>{}</title>", lines.join("\n")));
    }
    chart.add(format_args!("</g>"));
    let mut keys: Vec<_> = plot.legend().into_iter().map(|(_, name, mark)| (name, mark)).collect();
    keys.extend(
        points.iter().any(|point| point.domain.is_none()).then_some(("several domains", Mark::MIXED)),
    );
    let mut legend = Legend::at([chart.area[0] + chart.area[2] + 42.0, 34.0]);
    for &(name, mark) in keys.iter().filter(|_| keys.len() > 1) {
        let [x, y] = legend.add(&mut chart, name);
        chart.mark([x - 12.0, y], mark, "");
    }
    chart.finish(&name(plot), 48.0 + legend.width, legend.next[1])
}

/// A scatter plot without its points, and the area for them: left, top, width and height.
pub(super) fn empty_scatter(plot: &Scatter) -> (String, [f64; 4]) {
    let chart = frame(plot);
    let area = chart.area;
    (chart.finish(&name(plot), 26.0, 0.0), area)
}

fn frame<'a>(plot: &'a Scatter) -> Chart<'a> {
    let mut chart = Chart::new([&plot.axis; 2], &plot.titles, SCATTER_SIZE);
    let [left, top, width, height] = chart.area;
    chart.add(format_args!(r#"<path d="M{left} {}L{} {top}" {GUIDE}/>"#, top + height, left + width));
    chart
}

fn name(plot: &Scatter) -> String {
    format!("Scatter plot of {}", plot.titles.join(" against "))
}

struct Legend {
    next: [f64; 2],
    width: f64,
}

impl Legend {
    fn at(next: [f64; 2]) -> Self {
        Self { next, width: 0.0 }
    }

    /// Returns where the name begins, at half its first line's height.
    fn add(&mut self, chart: &mut Chart, name: &str) -> [f64; 2] {
        let (lines, [x, y]) = (wrap(name, LEGEND_WIDTH), self.next);
        chart.text(self.next, "", &lines);
        self.next[1] += LINE_HEIGHT * lines.len() as f64 + 5.0;
        self.width = lines.iter().copied().map(text_width).fold(self.width, f64::max);
        [x, y - 5.0]
    }
}
