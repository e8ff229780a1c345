//! Axes, text and marks.

use std::fmt::Write;

use crate::base::xml::escape;
use crate::lab::report::axis::Axis;
use crate::lab::report::style::Mark;

pub(in crate::lab::report) const OPENING: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox"#;
pub(super) const LINE_HEIGHT: f64 = 17.0;
pub(super) const GUIDE: &str = r##"stroke="#7b8494" stroke-dasharray="4 4""##;
const TOP: f64 = 20.0;
/// The room for the ticks' labels, left of the plot and under it.
const LABELS: [f64; 2] = [67.0, 45.0];

pub(super) struct Chart<'a> {
    axes: [&'a Axis; 2],
    /// The area between the axes: left, top, width and height.
    pub area: [f64; 4],
    /// How far down the title of the horizontal axis reaches.
    pub bottom: f64,
    body: String,
}

impl<'a> Chart<'a> {
    pub fn new(axes: [&'a Axis; 2], titles: &[String; 2], [width, height]: [f64; 2]) -> Self {
        let (across, upward) = (wrap(&titles[0], width), wrap(&titles[1], height));
        let left = LABELS[0] + LINE_HEIGHT * upward.len() as f64;
        let (right, floor) = (left + width, TOP + height);
        let bottom = floor + LABELS[1] + LINE_HEIGHT * across.len() as f64;
        let mut chart = Self { axes, area: [left, TOP, width, height], bottom, body: String::new() };
        // A label that would touch the one to its right is left out.
        let mut free_until = f64::INFINITY;
        for (at, label) in axes[0].ticks.iter().rev() {
            let [at, _] = chart.place([Some(*at), None]);
            chart.add(format_args!(r##"<path d="M{at} {TOP}V{floor}" stroke="#e6e9ee"/>"##));
            let half = text_width(label) / 2.0;
            if at + half <= free_until {
                chart.text([at, floor + 21.0], r#"text-anchor="middle""#, &[label]);
                free_until = at - half;
            }
        }
        for (at, label) in &axes[1].ticks {
            let [_, at] = chart.place([None, Some(*at)]);
            chart.add(format_args!(r##"<path d="M{left} {at}H{right}" stroke="#e6e9ee"/>"##));
            chart.text([left - 8.0, at + 5.0], r#"text-anchor="end""#, &[label]);
        }
        chart
            .add(format_args!(r##"<path d="M{left} {TOP}V{floor}H{right}" fill="none" stroke="#7b8494"/>"##));
        let title = r#"text-anchor="middle" font-weight="600""#;
        chart.text([left + width / 2.0, floor + 49.0], title, &across);
        chart.text([-TOP - height / 2.0, 18.0], &format!(r#"{title} transform="rotate(-90)""#), &upward);
        chart
    }

    /// Where a pair of values is drawn, to a tenth of a pixel.
    pub fn place(&self, [x, y]: [Option<f64>; 2]) -> [f64; 2] {
        let [left, top, width, height] = self.area;
        let pixels =
            [left + self.axes[0].fraction(x) * width, top + (1.0 - self.axes[1].fraction(y)) * height];
        pixels.map(|pixels| (pixels * 10.0).round() / 10.0)
    }

    pub fn add(&mut self, markup: std::fmt::Arguments) {
        let _ = self.body.write_fmt(markup);
    }

    pub fn text(&mut self, [x, y]: [f64; 2], attributes: &str, lines: &[impl AsRef<str>]) {
        for (number, line) in lines.iter().enumerate() {
            let y = y + LINE_HEIGHT * number as f64;
            self.add(format_args!(r#"<text x="{x}" y="{y}" {attributes}>{}</text>"#, escape(line.as_ref())));
        }
    }

    /// `inside` is markup.
    pub fn mark(&mut self, [x, y]: [f64; 2], Mark { colour, path, .. }: Mark, inside: &str) {
        match path {
            None => {
                self.add(format_args!(r#"<circle cx="{x}" cy="{y}" r="4" fill="{colour}">{inside}</circle>"#))
            }
            Some(path) => self.add(format_args!(
                r#"<path transform="translate({x} {y})" d="{path}" fill="{colour}">{inside}</path>"#
            )),
        }
    }

    /// `right` is the room beside the axes, and `reach` how far down anything is drawn.
    pub fn finish(self, name: &str, right: f64, reach: f64) -> String {
        let (width, height) = (self.area[0] + self.area[2] + right, self.bottom.max(reach));
        format!(
            "{OPENING}=\"0 0 {width} {height}\" width=\"{width}\" height=\"{height}\" role=\"img\" aria-label=\"{}\" \
             font-family=\"Helvetica, Arial, sans-serif\" font-size=\"14\" fill=\"#2b3340\">\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>{}</svg>\n",
            escape(name),
            self.body
        )
    }
}

/// Estimates a text's width in pixels. The font is not known, so a wide one is assumed.
pub(super) fn text_width(text: &str) -> f64 {
    let width = |c: char| match c {
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '\u{100}'.. => 15.0,
        'A'..='Z' | '=' | '+' | '#' | '&' | '<' | '>' => 11.0,
        'f' | 'i' | 'j' | 'l' | 'r' | 't' | ' ' | '.' | ',' | ':' | '-' | '(' | ')' => 5.5,
        _ => 9.0,
    };
    text.chars().map(width).sum()
}

/// Breaks a text into lines of at most so many pixels, at a space where there is one.
pub(super) fn wrap(text: &str, width: f64) -> Vec<&str> {
    let (mut rest, mut lines) = (text, Vec::new());
    while let Some((end, _)) =
        rest.char_indices().find(|&(at, c)| text_width(&rest[..at + c.len_utf8()]) > width)
    {
        let space = rest[..end].rfind(' ').filter(|&at| at > end / 2);
        let (line, after) = rest.split_at(space.map_or(end, |at| at + 1));
        lines.push(line);
        rest = after;
    }
    lines.push(rest);
    lines
}
