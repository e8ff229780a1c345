//! Keeps only the tasks whose number of solutions, or whose hardness, lies in a given range.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::random;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::jump::{Game, count};
use crate::pegs::puzzle::Puzzle;

/// With more pegs, measuring one task can take minutes.
pub(super) const MOST_PEGS: usize = 32;
/// A suite with a band ends at this size, unless its sizes are given.
pub(super) const USUAL_MOST_PEGS: usize = 18;

/// A range that includes both its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Band {
    pub least: u64,
    pub most: Option<u64>,
}

/// One value for each measure that was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Measures<T> {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub solutions: Option<T>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hardness: Option<T>,
}

pub(crate) type Bands = Measures<Band>;

impl<T> Default for Measures<T> {
    fn default() -> Self {
        Self { solutions: None, hardness: None }
    }
}

impl<T: Copy> Measures<T> {
    /// Each value, with the name of its option.
    pub fn named(&self) -> [(&'static str, Option<T>); 2] {
        [("solutions", self.solutions), ("hardness", self.hardness)]
    }

    pub fn is_empty(&self) -> bool {
        self.solutions.is_none() && self.hardness.is_none()
    }
}

impl Bands {
    /// A puzzle has no hardness if it has no solution, or more than 64 holes.
    pub(super) fn measure(&self, puzzle: &Puzzle, budget: &Budget) -> Result<Measures<u64>> {
        let mut values = Measures::default();
        if self.is_empty() {
            return Ok(values);
        }
        let game = Game::to_goal(puzzle, "a band of solutions or hardness")?;
        if self.solutions.is_some() {
            values.solutions = count::solutions(&game, None, &budget.child())?.solutions.try_into().ok();
        }
        if self.hardness.is_some() {
            values.hardness = random::hardness(puzzle);
        }
        Ok(values)
    }
}

/// Sorts puzzles by the bands, and remembers their values for the error if none is kept.
pub(super) struct Sieve {
    bands: Bands,
    seen: Vec<Measures<u64>>,
}

impl Sieve {
    pub fn new(bands: Bands) -> Self {
        Self { bands, seen: Vec::new() }
    }

    pub fn keeps(&mut self, puzzle: &Puzzle, budget: &Budget) -> Result<bool> {
        let values = self.bands.measure(puzzle, budget)?;
        self.seen.push(values);
        let holds = |band: Band, value: u64| (band.least..=band.most.unwrap_or(u64::MAX)).contains(&value);
        let mut pairs = self.bands.named().into_iter().zip(values.named());
        Ok(pairs
            .all(|((_, band), (_, value))| band.is_none_or(|band| value.is_some_and(|it| holds(band, it)))))
    }

    /// The error for `tasks`, such as "with 12 pegs", of which none was kept. `None` if none was tried.
    pub fn none_kept(&self, tasks: &str) -> Option<Error> {
        let (mut wanted, mut ranges) = (Vec::new(), Vec::new());
        for (index, (name, band)) in self.bands.named().into_iter().enumerate() {
            let Some(band) = band else { continue };
            let values = || self.seen.iter().filter_map(|values| values.named()[index].1);
            wanted.push(format!("--{name} {band}"));
            ranges.push(match values().min().zip(values().max()) {
                Some((least, most)) => format!("{name} {least}..{most}"),
                None => format!("no {name} that could be measured"),
            });
        }
        let (wanted, ranges, tried) = (wanted.join(" "), ranges.join(" and "), self.seen.len());
        (tried > 0 && !wanted.is_empty()).then(|| {
            Error::input(format!("no task {tasks} meets {wanted}: the {tried} that were tried have {ranges}"))
                .help("widen the band, or choose other tasks")
        })
    }
}

impl FromStr for Band {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (least, most) = text.split_once("..").unwrap_or((text, text));
        let end = |text: &str| Some(text.trim()).filter(|text| !text.is_empty()).map(str::parse).transpose();
        match (end(least), end(most)) {
            (Ok(Some(least)), Ok(Some(most))) if least > most => Err(format!("{least} is more than {most}")),
            (Ok(least), Ok(most)) if least.or(most).is_some() => Ok(Self { least: least.unwrap_or(0), most }),
            _ => Err("expected a range of whole numbers, such as 5..20, 5.. or ..20".to_owned()),
        }
    }
}

impl fmt::Display for Band {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}..", self.least)?;
        self.most.map_or(Ok(()), |most| most.fmt(f))
    }
}
