//! A Gantt chart of a timed plan, in SVG: a row for each step, and a colour for each action.

use crate::base::{words::counted, xml};
use crate::planning::pddl::{PddlTask, Plan, Step, Time, Timing};

const ROW: f64 = 22.0;
const BAR: f64 = 14.0;
const MARGIN: f64 = 12.0;
/// Above the rows are the title and the labels of the time axis.
const TOP: f64 = 56.0;
const PLOT_WIDTH: f64 = 640.0;
/// The width of one character of the monospaced labels, at their size of 12.
const CHARACTER_WIDTH: f64 = 7.3;
const LONGEST_LABEL: usize = 60;
/// Okabe and Ito's colours, which the colour-blind can tell apart. Their red is kept for a step that fails.
const COLOURS: [&str; 6] = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#6b6b6b"];
const FAILED: &str = "#d53e00";

/// Where the times lie on the page.
struct Axis {
    left: f64,
    bottom: f64,
    end: f64,
}

impl Axis {
    fn x(&self, time: f64) -> f64 {
        self.left + time.max(0.0) / self.end * PLOT_WIDTH
    }

    fn line(&self, time: f64, style: &str, title: &str) -> String {
        let (x, top, bottom) = (self.x(time), TOP - 4.0, self.bottom);
        format!(
            "<line x1='{x:.1}' y1='{top}' x2='{x:.1}' y2='{bottom}' {style}><title>{title}</title></line>\n"
        )
    }

    /// A line at every round time, with its label above and below the rows.
    fn grid(&self) -> String {
        let magnitude = libm::pow(10.0, libm::floor(libm::log10(self.end / 8.0)));
        let mut steps = [1.0, 2.0, 5.0, 10.0].into_iter().map(|factor| factor * magnitude);
        let step =
            steps.find(|step| self.end / step <= 8.0).and_then(|step| Time::parse(&format!("{step:.0e}")));
        let times =
            std::iter::successors(Some(Time::ZERO), |&time| Some(time + step.filter(|&it| it > Time::ZERO)?));
        let tick = |time: Time| {
            let x = self.x(time.to_f64());
            let label =
                |y: f64| format!("<text x='{x:.1}' y='{y}' text-anchor='middle' fill='#555'>{time}</text>\n");
            self.line(time.to_f64(), "stroke='#ddd'", &time.to_string())
                + &label(TOP - 9.0)
                + &label(self.bottom + 15.0)
        };
        times.take_while(|time| time.to_f64() <= self.end).map(tick).collect()
    }

    /// A bar for a step that takes time, and a diamond for one that takes none.
    fn row(&self, row: usize, step: &Step, timing: Timing, colour: &str) -> String {
        let (top, start) = (TOP + row as f64 * ROW, self.x(timing.start.to_f64()));
        let (middle, width) = (top + ROW / 2.0, (self.x(timing.end().to_f64()) - start).max(2.0));
        let stripe = format!("<rect x='0' y='{top}' width='100%' height='{ROW}' fill-opacity='0.04'/>");
        let mark = match timing.duration {
            Some(_) => format!(
                "<rect x='{start:.1}' y='{}' width='{width:.1}' height='{BAR}' rx='2'",
                middle - BAR / 2.0
            ),
            None => format!("<path d='M{start:.1} {}l6 6l-6 6l-6 -6z'", middle - 6.0),
        };
        format!(
            "<g><title>{}</title>{}<text x='{MARGIN}' y='{}' fill='{}'>{}</text>{mark} fill='{colour}'/></g>\n",
            xml::escape(&step.line()),
            if row.is_multiple_of(2) { &stripe } else { "" },
            middle + 4.0,
            if colour == FAILED { FAILED } else { "#111" },
            xml::escape(&label(step)),
        )
    }
}

fn label(step: &Step) -> String {
    let text = step.to_string();
    match text.char_indices().nth(LONGEST_LABEL) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

/// `failed` is the number of a step to mark in red. Dashed lines show the timed literals.
pub(crate) fn gantt(task: &PddlTask, plan: &Plan, failed: Option<usize>) -> String {
    let makespan = plan.makespan().unwrap_or_default();
    let widest = plan.steps.iter().map(|step| label(step).chars().count()).max().unwrap_or(0);
    let axis = Axis {
        left: (2.0 * MARGIN + widest as f64 * CHARACTER_WIDTH).round(),
        bottom: TOP + plan.steps.len() as f64 * ROW,
        end: if makespan > 0.0 { makespan } else { 1.0 },
    };
    let literals =
        task.temporal.iter().flat_map(|temporal| &temporal.literals).map(|literals| literals.time.to_f64());
    let dashed = |time: f64| {
        axis.line(time, "stroke='#333' stroke-dasharray='4 3'", &format!("timed literals at {time}"))
    };
    let literals: String = literals.take_while(|&time| time <= axis.end).map(dashed).collect();
    let mut actions = Vec::new();
    let rows = plan.steps.iter().enumerate().filter_map(|(row, step)| {
        let action = actions.iter().position(|known| *known == &step.action).unwrap_or_else(|| {
            actions.push(&step.action);
            actions.len() - 1
        });
        let colour = if failed == Some(row + 1) { FAILED } else { COLOURS[action % COLOURS.len()] };
        Some(axis.row(row, step, step.timing()?, colour))
    });
    let rows: String = rows.collect();
    let mut title = format!("{}, makespan {makespan}.", counted(plan.steps.len(), "step"));
    title.extend(failed.map(|step| format!(" Step {step} fails.")));
    title.extend((!literals.is_empty()).then_some(" Dashed lines are timed literals."));
    let (width, height, grid) =
        (axis.left + PLOT_WIDTH + 3.0 * MARGIN, axis.bottom + 2.0 * MARGIN, axis.grid());
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}' viewBox='0 0 {width} {height}' \
         font-family='monospace' font-size='12' role='img'>\n<title>{title}</title>\n\
         <rect width='100%' height='100%' fill='#fff'/>\n\
         <text x='{MARGIN}' y='22' font-size='14' font-weight='bold'>{title}</text>\n{grid}{rows}{literals}</svg>\n"
    )
}
