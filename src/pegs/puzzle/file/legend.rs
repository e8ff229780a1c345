//! Works out which symbol of a picture is the peg, which the empty hole, and which no hole.

use super::drawing::{Drawing, Symbol};
use super::keys::Key;
use super::readings::{self, Meanings};
use super::sections::{Section, Sections};
use super::symbols::{FILLERS, MINUS_ONE, Mark, PADDING, PEGS, RING, is_symbol, number_symbol, spelling};
use super::text::Text;
use crate::base::error::{Error, Result};

/// More symbols than this are not looked at, since the first stray one is an error anyway.
const MAX_SYMBOLS: usize = 16;

/// After `hole:`, this word stands for a blank.
pub(super) const BLANK: &str = "blank";

#[derive(Clone)]
pub(super) struct Legend {
    pub pegs: Vec<char>,
    pub holes: Vec<char>,
    /// A symbol that is a hole too stands for no hole only in the picture's corners.
    pub nones: Vec<char>,
    /// Whether a blank between two holes is an empty hole.
    pub blank_is_hole: bool,
}

impl Legend {
    /// What the keys `peg:`, `hole:` and `none:` say.
    pub fn declared(sections: &Sections) -> Result<Self> {
        let declarations = [Key::Peg, Key::Hole, Key::NoHole].map(|key| sections.get(key));
        let is_blank = |word: &Text| word.text.eq_ignore_ascii_case(BLANK);
        let symbols =
            |word: Text| number_symbol(word.text).map_or(word.text.chars().collect(), |it| vec![it]);
        let [pegs, holes, nones] = declarations.map(|section| -> Result<Vec<char>> {
            let Some(section) = section else { return Ok(Vec::new()) };
            Ok(section.value()?.words().filter(|word| !is_blank(word)).flat_map(symbols).collect())
        });
        let blank_is_hole = sections.get(Key::Hole).is_some_and(|it| it.words().any(|word| is_blank(&word)));
        let legend = Self { pegs: pegs?, holes: holes?, nones: nones?, blank_is_hole };
        let mut words = declarations.into_iter().flatten().flat_map(Section::words);
        if let Some(lost) = words.find(|word| word.text.contains(char::REPLACEMENT_CHARACTER)) {
            return Err(lost.error("this symbol cannot be read"));
        }
        for (key, others, meaning) in
            [(Key::Hole, &legend.holes, "an empty hole"), (Key::NoHole, &legend.nones, "no hole")]
        {
            if let (Some(both), Some(section)) =
                (legend.pegs.iter().find(|peg| others.contains(peg)), sections.get(key))
            {
                let both = spelling(*both);
                return Err(section.value()?.error(format!("`{both}` cannot be both a peg and {meaning}")));
            }
        }
        Ok(legend)
    }

    /// Gives the other symbols of the pictures their usual meanings, or says which lines would settle them.
    pub fn completed(&self, start: &Drawing, goal: Option<&Drawing>) -> Result<Self> {
        let mut open: Vec<(char, Text)> = Vec::new();
        let has_hole_symbol = !self.holes.is_empty() || self.blank_is_hole;
        let symbols = [Some(start), goal].into_iter().flatten().flat_map(|drawing| &drawing.symbols);
        for &Symbol { symbol, text: place, .. } in symbols {
            let is_filler = has_hole_symbol && (symbol == MINUS_ONE || FILLERS.contains(symbol));
            let is_known = self.mark(symbol).is_some() || self.is_none(symbol) || is_filler;
            if !is_known && open.len() < MAX_SYMBOLS && open.iter().all(|&(seen, _)| seen != symbol) {
                open.push((symbol, place));
            }
        }
        let mut legend = self.clone();
        legend.add_usual_meanings(&open, start).map_err(|(culprit, error)| {
            let mut symbols: Vec<char> = open.iter().map(|&(symbol, _)| symbol).collect();
            symbols.sort_by_key(|&symbol| symbol != culprit);
            let declared: Meanings = [self.pegs.clone(), self.holes.clone(), self.nones.clone()];
            readings::advice(&symbols, &declared, start).into_iter().fold(error, Error::help)
        })?;
        Ok(legend)
    }

    /// Succeeds as long as no meaning gets two symbols. The error comes with the symbol at fault.
    fn add_usual_meanings(&mut self, open: &[(char, Text)], start: &Drawing) -> Result<(), (char, Error)> {
        let in_two_ways = |symbol: char, place: Text| {
            (symbol, place.error(format!("`{}` can be read in two ways", spelling(symbol))))
        };
        if let Some(&(symbol, place)) =
            open.iter().find(|&&(symbol, _)| !PADDING.contains(&symbol) && !is_symbol(symbol))
        {
            return Err((symbol, stray(symbol, place)));
        }
        let (rings, plain): (Vec<(char, Text)>, Vec<_>) =
            open.iter().partition(|(c, _)| c.eq_ignore_ascii_case(&RING));
        for (symbol, place) in plain.into_iter().filter(|(symbol, _)| !PADDING.contains(symbol)) {
            let is_peg = PEGS.contains(symbol.to_ascii_lowercase());
            let meaning = if is_peg { &mut self.pegs } else { &mut self.holes };
            if meaning.first().is_some_and(|other| !other.eq_ignore_ascii_case(&symbol)) {
                return Err(in_two_ways(symbol, place));
            }
            meaning.push(symbol);
        }
        if let Some(&(ring, place)) = rings.first() {
            match (&self.pegs[..], &self.holes[..]) {
                ([_, ..], []) => self.holes.push(ring),
                // One ring among dots is more likely the vacancy than the only peg, and some draw a peg as `·`.
                ([], &[hole, ..]) if hole != '·' && rings.len() == 1 && start.count(ring) != 1 => {
                    self.pegs.push(ring)
                }
                _ => return Err(in_two_ways(ring, place)),
            }
        }
        // Some draw a peg as `#` or an empty hole as `-1`, so these pad only if nothing else does.
        for &(pad, place) in open.iter().filter(|(symbol, _)| PADDING.contains(symbol)) {
            let other_pads = self.holes.iter().any(|&hole| start.may_pad(hole));
            let lacks_meaning = self.pegs.is_empty() || self.holes.is_empty() && !self.blank_is_hole;
            if pad == '#' && lacks_meaning || other_pads && !start.may_pad(pad) {
                return Err(in_two_ways(pad, place));
            }
            self.nones.push(pad);
        }
        Ok(())
    }

    /// `None` is a place without a hole. Case counts only where the legend has both.
    pub fn mark(&self, symbol: char) -> Option<Mark> {
        let listed = |symbol| match symbol {
            _ if self.pegs.contains(&symbol) => Some(Some(Mark::Peg)),
            _ if self.holes.contains(&symbol) => Some(Some(Mark::Empty)),
            _ if self.nones.contains(&symbol) => Some(None),
            _ => (symbol == '?').then_some(Some(Mark::Either)),
        };
        cases(symbol).into_iter().find_map(listed).flatten()
    }

    pub fn is_none(&self, symbol: char) -> bool {
        let is_hole = |case: &char| self.pegs.contains(case) || self.holes.contains(case);
        self.nones.contains(&symbol)
            || !is_hole(&symbol) && cases(symbol).iter().any(|case| self.nones.contains(case))
    }
}

fn cases(symbol: char) -> [char; 3] {
    [symbol, symbol.to_ascii_lowercase(), symbol.to_ascii_uppercase()]
}

fn stray(symbol: char, place: Text) -> Error {
    let otherwise = match symbol {
        '"' | '\'' => ", without quotes",
        '2'..='9' => "",
        'a'..='i' => ", without labels for rows and columns; name holes after `finish:`",
        _ => "; a comment starts with #",
    };
    let advice = format!("draw x for a peg, . for an empty hole and a space for no hole{otherwise}");
    place.error(format!("stray symbol `{}` in the picture", symbol.escape_debug())).help(advice)
}
