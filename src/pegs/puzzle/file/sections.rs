//! Cuts a puzzle file into its keys and the lines under each.

use super::comments;
use super::keys::{Key, KeyedLine};
use super::symbols::is_symbol;
use super::text::{Text, is_separator};
use crate::base::error::Result;
use crate::base::source::Source;

#[derive(Debug)]
pub(super) struct Line<'a> {
    /// Counts blank lines but not comments, as a picture's rows do.
    pub row: i32,
    /// The width of the key before it, if it shares a line with one.
    pub indent: usize,
    pub text: Text<'a>,
}

#[derive(Debug)]
pub(super) struct Section<'a> {
    key: Key,
    /// The key as it was typed. A bare picture has none, so there it is empty.
    pub heading: Text<'a>,
    pub lines: Vec<Line<'a>>,
}

impl<'a> Section<'a> {
    pub fn words(&self) -> impl Iterator<Item = Text<'a>> {
        self.lines.iter().flat_map(|line| line.text.words())
    }

    pub fn says_any(&self) -> bool {
        let mut words = self.words();
        words.next().is_some_and(|word| word.text.eq_ignore_ascii_case("any")) && words.next().is_none()
    }

    /// The one line of a setting.
    pub fn value(&self) -> Result<Text<'a>> {
        let missing = || self.heading.error(format!("`{}:` has no value", self.heading.text));
        let text = self.lines.first().ok_or_else(missing)?.text;
        Ok(text.part(text.text.trim_matches(|c| is_separator(c) || c == '"')))
    }

    /// Drops a first line such as `7`, `7 7` or `7x7`, if that is the size of the picture below it.
    fn skip_size(&mut self) {
        let Some((first, rows)) = self.lines.split_first() else { return };
        let numbers =
            first.text.text.split(|c| is_separator(c) || "xX×".contains(c)).filter(|word| !word.is_empty());
        let Ok(numbers) = numbers.map(str::parse).collect::<Result<Vec<usize>, _>>() else { return };
        // It is a row itself if it has the symbols of the others, and as many.
        let symbols = |line: &Line| line.text.text.replace(is_separator, "").replace("-1", "-");
        let own = symbols(first);
        let is_used = |symbol| rows.iter().any(|row| symbols(row).contains(symbol));
        let may_be_row = own.contains(['x', 'X']) && numbers.len() == 1
            || own.chars().all(|symbol| "01".contains(symbol)) && own.chars().any(is_used)
            || own.chars().all(is_used) && rows.iter().all(|row| symbols(row).len() == own.len());
        let widest = |width: &dyn Fn(&Line) -> usize| rows.iter().map(width).max().unwrap_or(0);
        let widths = [
            widest(&|row| symbols(row).chars().count()),
            widest(&|row| row.text.text.trim_end().chars().count()),
        ];
        let is_size = match numbers[..] {
            [height] => height == rows.len(),
            [one, other] => [(one, other), (other, one)]
                .iter()
                .any(|(height, width)| *height == rows.len() && widths.contains(width)),
            _ => false,
        };
        if is_size && !may_be_row && !rows.is_empty() {
            self.lines.remove(0);
        }
    }
}

pub(super) struct Sections<'a>(Vec<Section<'a>>);

impl<'a> Sections<'a> {
    pub fn of(source: &'a Source) -> Result<Self> {
        let file = Text { text: &source.text, source };
        let lines = source.text.lines().filter(|line| !line.trim_start().starts_with("```"));
        let lines = lines.map(|line| KeyedLine::of(file.part(line))).collect::<Result<_>>()?;
        let mut sections = Self(Vec::new());
        for (row, KeyedLine { key, indent, rest: text }) in (1..).zip(comments::remove(lines)?) {
            match key {
                Some((key, heading)) => sections.open(key, heading)?,
                None if text.is_blank() => {}
                None => sections.continue_with(text)?,
            }
            if let Some(section) = sections.0.last_mut().filter(|_| !text.is_blank()) {
                section.lines.push(Line { row, indent, text });
            }
        }
        for picture in sections.0.iter_mut().filter(|section| matches!(section.key, Key::Start | Key::Goal)) {
            picture.skip_size();
        }
        Ok(sections)
    }

    /// A line without a key belongs to the last section, unless that is complete. Then it begins the start.
    fn continue_with(&mut self, line: Text<'a>) -> Result<()> {
        let is_picture = line.text.chars().all(|c| is_separator(c) || c == '#' || is_symbol(c));
        let is_one_symbol = line.text.trim_matches(is_separator).chars().count() == 1;
        let is_row = |key: Key| is_picture && (key == Key::Name || key.names_symbols() && !is_one_symbol);
        if let Some(setting) = self.0.last().filter(|last| is_row(last.key)) {
            // Otherwise a value that was left out would swallow the first row.
            setting.value()?;
        }
        if self.0.last().is_none_or(|last| last.key.is_setting() && !last.lines.is_empty()) {
            self.open(Key::Start, line.part(&line.text[..0]))?;
        }
        Ok(())
    }

    fn open(&mut self, key: Key, heading: Text<'a>) -> Result<()> {
        match self.get(key).map(|first| first.heading) {
            None => self.0.push(Section { key, heading, lines: Vec::new() }),
            Some(first) if first.text.is_empty() || heading.text.is_empty() => {
                let stray = if first.text.is_empty() { first } else { heading };
                return Err(stray.error("this line belongs to no key").help("a comment starts with #"));
            }
            Some(_) => {
                return Err(heading
                    .error(format!("`{}:` is given twice", heading.text))
                    .help("a file holds one puzzle"));
            }
        }
        Ok(())
    }

    pub fn get(&self, key: Key) -> Option<&Section<'a>> {
        self.0.iter().find(|section| section.key == key)
    }

    pub fn has_any(&self, keys: &[Key]) -> bool {
        self.0.iter().any(|section| keys.contains(&section.key))
    }

    /// The section with one of these keys, which exclude each other. Two of them are an error.
    pub fn one_of(&self, keys: &[Key]) -> Result<Option<(Key, &Section<'a>)>> {
        let mut given = self.0.iter().filter(|section| keys.contains(&section.key));
        let describe = |section: &Section| match section.heading.text {
            "" => "a picture".to_owned(),
            key => format!("`{key}:`"),
        };
        match (given.next(), given.next()) {
            (Some(first), Some(second)) => Err(second
                .heading
                .error(format!("{} does not go with {}", describe(second), describe(first)))
                .help("keep one of them")),
            (first, _) => Ok(first.map(|section| (section.key, section))),
        }
    }
}
