//! How planners and domains are told apart in a plot. A shape always goes with a colour, so plots read in greyscale.

use serde::Serialize;

use crate::lab::bench::algorithm;

/// Okabe and Ito's colours, which people with colour blindness can tell apart, and a grey for their yellow.
const COLOURS: [&str; 8] =
    ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222", "#8c8c8c"];
/// Each dash pattern as SVG and as TikZ spell it.
const DASHES: [[&str; 2]; 5] = [
    ["none", "solid"],
    ["8 5", "dashed"],
    ["2 4", "dotted"],
    ["10 4 2 4", "dashdotted"],
    ["10 4 2 4 2 4", "dashdotdotted"],
];
/// An SVG path around the origin, or none for a circle, and the nearest mark of PGFPlots.
const SHAPES: [(Option<&str>, &str); 8] = [
    (None, "*"),
    (Some("M-3.5-3.5h7v7h-7z"), "square*"),
    (Some("M0-5 5 4H-5z"), "triangle*"),
    (Some("M0-5 5 0 0 5-5 0z"), "diamond*"),
    (Some("M0 5 5-4H-5z"), "Mercedes star"),
    (Some("M-1.5-5h3v3.5H5v3H1.5V5h-3V1.5H-5v-3h3.5z"), "+"),
    (Some("M0-2 3-5 5-3 2 0 5 3 3 5 0 2-3 5-5 3-2 0-5-3-3-5z"), "x"),
    (Some("M0-5 4.8-1.5 3 4H-3L-4.8-1.5z"), "pentagon*"),
];

#[derive(Clone, Copy, Serialize)]
pub(super) struct Mark {
    pub colour: &'static str,
    pub path: Option<&'static str>,
    #[serde(skip)]
    pub pgfplots: &'static str,
}

impl Mark {
    /// A ringed dot, for a point at which tasks of several domains coincide.
    pub const MIXED: Self = Self {
        colour: "#222222",
        path: Some("M-5 0a5 5 0 1 0 0-.1zM-3 0a3 3 0 1 1 0 .1zM-1.8 0a1.8 1.8 0 1 0 0-.1z"),
        pgfplots: "o",
    };

    /// Neighbours differ in both colour and shape, and the first 64 are all distinct.
    pub fn numbered(number: usize) -> Self {
        let (path, pgfplots) = SHAPES[(number + number / COLOURS.len()) % SHAPES.len()];
        Self { colour: COLOURS[number % COLOURS.len()], path, pgfplots }
    }
}

/// A planner's line.
#[derive(Clone, Copy, Serialize)]
pub(super) struct Stroke {
    pub mark: Mark,
    pub dashes: [&'static str; 2],
}

impl Stroke {
    /// Where models are crossed with planners, the colour and mark follow the model, and the dashes the planner.
    pub fn all(planners: &[algorithm::Info]) -> Vec<Self> {
        let (mut models, mut solvers) = (Vec::new(), Vec::new());
        let stroke = |planner: &'_ algorithm::Info| {
            let model = planner.model.as_ref().unwrap_or(&planner.name);
            let solver = planner.model.as_ref().and_then(|model| planner.name.strip_prefix(model));
            Self {
                mark: Mark::numbered(number_among(&mut models, model)),
                dashes: DASHES[number_among(&mut solvers, solver.unwrap_or(&planner.name)) % DASHES.len()],
            }
        };
        planners.iter().map(stroke).collect()
    }
}

fn number_among(seen: &mut Vec<String>, name: &str) -> usize {
    seen.iter().position(|known| known == name).unwrap_or_else(|| {
        seen.push(name.to_owned());
        seen.len() - 1
    })
}
