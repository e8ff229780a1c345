//! Text to nested lists of words, each with its place in the text.
//!
//! The lists lie in one flat array in reading order, so building and dropping
//! them needs no recursion, and a large problem costs 12 bytes a word.

use std::fmt::Display;
use std::ops::Range;

use nom::branch::alt;
use nom::bytes::complete::{take_till, take_while};
use nom::character::complete::{anychar, char};
use nom::combinator::{recognize, value};
use nom::multi::many0_count;
use nom::{IResult, Parser};

use super::lexical::{ends_word, is_dash, is_space, lower_case};
use super::pasted::fenced;
use crate::base::budget::Budget;
use crate::base::diagnostic::Diagnostic;
use crate::base::error::{Error, Result};
use crate::base::source::Source;

pub(super) const MAX_NESTING: usize = 1000;

pub(super) struct Tree<'s> {
    pub source: &'s Source,
    /// The text in lower case, with every byte where it was.
    text: String,
    nodes: Vec<Node>,
    pub warnings: Vec<Diagnostic>,
}

#[derive(Clone, Copy)]
struct Node {
    start: u32,
    end: u32,
    /// The first node that is not inside this one.
    next: u32,
}

#[derive(Clone, Copy)]
enum Token {
    Open,
    Close,
    Word,
}

/// Skips spaces and comments.
fn blank(input: &str) -> IResult<&str, (), ()> {
    let comment = (char(';'), take_till(|c| c == '\n'), take_while(is_space));
    value((), (take_while(is_space), many0_count(comment))).parse(input)
}

fn token(input: &str) -> IResult<&str, Token, ()> {
    let word = recognize((anychar, take_till(ends_word)));
    alt((value(Token::Open, char('(')), value(Token::Close, char(')')), value(Token::Word, word)))
        .parse(input)
}

impl<'s> Tree<'s> {
    pub fn parse(source: &'s Source, budget: &Budget) -> Result<Self> {
        if u32::try_from(source.text.len()).is_err() {
            return Err(Error::input(format!("{} is larger than the limit of 4 GB for a text", source.name)));
        }
        budget.reserve(source.text.len())?;
        let text = lower_case(&source.text);
        let fenced = fenced(source, &text)?;
        let code = fenced.clone().unwrap_or(0..text.len());
        let nodes = nest(&text[..code.end], code.start, source, budget)?;
        let remark = |code: Range<usize>| {
            source.warning(code.start..code.start + 1, "only the PDDL inside the code fence is read")
        };
        let mut tree = Self { source, text, nodes, warnings: fenced.map(remark).into_iter().collect() };
        if !tree.text.is_ascii() {
            tree.respell_words()?;
        }
        Ok(tree)
    }

    /// Reads typographic dashes as `-`. A word that gets shorter is padded, so the others stay where they are.
    fn respell_words(&mut self) -> Result<()> {
        let mut first_dash = None;
        for node in &mut self.nodes {
            let span = node.start as usize..node.end as usize;
            let word = &self.text[span.clone()];
            if word.starts_with('(') {
                continue;
            } else if word.contains(char::REPLACEMENT_CHARACTER) {
                let error = self.source.error(span, "this name has a character that is not UTF-8");
                return Err(error.help("save the file as UTF-8"));
            } else if word.contains(is_dash) {
                let plain = word.replace(is_dash, "-");
                node.end = node.start + plain.len() as u32;
                let padding = " ".repeat(span.len() - plain.len());
                self.text.replace_range(span.clone(), &(plain + &padding));
                first_dash = first_dash.or(Some(span));
            }
        }
        let cause = "typographic dashes are read as `-`, starting here; other planners need `-`";
        self.warnings.extend(first_dash.map(|span| self.source.warning(span, cause)));
        Ok(())
    }

    /// What stands outside every parenthesis.
    pub fn items(&self) -> Items<'_> {
        Items { tree: self, nodes: 0..self.nodes.len() as u32 }
    }
}

fn nest(text: &str, start: usize, source: &Source, budget: &Budget) -> Result<Vec<Node>> {
    let mut nodes: Vec<Node> = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    // A keyword belongs to a section. The first one that lies deeper shows where a `)` was left out.
    let mut interrupted = None;
    let mut rest = &text[start..];
    while let Ok((from, ())) = blank(rest)
        && let Ok((after, token)) = token(from)
    {
        budget.check()?;
        let span = text.len() - from.len()..text.len() - after.len();
        let node = Node { start: span.start as u32, end: span.end as u32, next: nodes.len() as u32 + 1 };
        match token {
            Token::Word if from.starts_with('[') && text[..span.start].ends_with('\x1b') => {
                return Err(source
                    .error(span, "this is a terminal's colour code")
                    .help("save the file without colours"));
            }
            Token::Word => {
                if from.starts_with(':') && open.len() > 2 && interrupted.is_none() {
                    let heads_a_list = open[open.len() - 1] + 1 == nodes.len();
                    interrupted = Some((open[open.len() - 1 - usize::from(heads_a_list)], span));
                }
                nodes.push(node);
            }
            Token::Open if open.len() == MAX_NESTING => {
                return Err(source.error(span, "parentheses are nested deeper than the limit of 1,000"));
            }
            Token::Open => {
                open.push(nodes.len());
                nodes.push(node);
            }
            Token::Close => {
                let list = open.pop().ok_or_else(|| one_too_many(source, &nodes, span))?;
                nodes[list] = Node { start: nodes[list].start, end: node.end, next: nodes.len() as u32 };
            }
        }
        rest = after;
    }
    let Some(&innermost) = open.last() else { return Ok(nodes) };
    let list = interrupted.as_ref().map_or(innermost, |&(list, _)| list);
    let place = interrupted.map_or("the end of the file".to_owned(), |(_, keyword)| {
        format!("`{}` on line {}", &text[keyword.clone()], line_of(source, keyword.start))
    });
    let start = nodes[list].start as usize;
    Err(source
        .error(start..start + 1, "this parenthesis is never closed")
        .help(format!("a `)` is missing between here and {place}")))
}

fn one_too_many(source: &Source, nodes: &[Node], span: Range<usize>) -> Error {
    let error = source.error(span, "this closing parenthesis has no opening one");
    match nodes.first().filter(|first| first.next > 1) {
        Some(first) => error.help(format!(
            "the definition ends on line {}; look there and above for one `)` too many",
            line_of(source, first.end as usize)
        )),
        None => error,
    }
}

fn line_of(source: &Source, offset: usize) -> usize {
    source.place(offset..offset).line
}

/// A word or a list.
#[derive(Clone, Copy)]
pub(super) struct Expr<'t> {
    tree: &'t Tree<'t>,
    at: u32,
}

impl<'t> Expr<'t> {
    pub fn span(self) -> Range<usize> {
        let node = self.tree.nodes[self.at as usize];
        node.start as usize..node.end as usize
    }

    pub fn text(self) -> &'t str {
        &self.tree.text[self.span()]
    }

    pub fn word(self) -> Option<&'t str> {
        Some(self.text()).filter(|text| !text.starts_with('('))
    }

    pub fn is_list(self) -> bool {
        self.word().is_none()
    }

    pub fn list(self) -> Option<Items<'t>> {
        let nodes = self.at + 1..self.tree.nodes[self.at as usize].next;
        self.is_list().then_some(Items { tree: self.tree, nodes })
    }

    /// The first item of a list.
    pub fn first(self) -> Option<Self> {
        self.list()?.next()
    }

    /// The word that a list starts with.
    pub fn head(self) -> Option<&'t str> {
        self.first()?.word()
    }

    /// What follows the first item of a list.
    pub fn tail(self) -> Items<'t> {
        let mut items = self.list().unwrap_or(Items { tree: self.tree, nodes: 0..0 });
        items.next();
        items
    }

    pub fn last_line(self) -> usize {
        line_of(self.tree.source, self.span().end)
    }

    #[cold]
    pub fn error(self, cause: impl Display) -> Error {
        self.tree.source.error(self.span(), cause)
    }

    #[cold]
    pub fn unsupported(self, feature: &str) -> Error {
        self.tree.source.unsupported(self.span(), format_args!("{feature} are not supported"))
    }

    #[cold]
    pub fn remark(self, cause: impl Display) -> Diagnostic {
        self.tree.source.warning(self.span(), cause)
    }
}

/// The items of a list.
#[derive(Clone)]
pub(super) struct Items<'t> {
    tree: &'t Tree<'t>,
    nodes: Range<u32>,
}

impl Items<'_> {
    pub fn emptied(self) -> Self {
        Self { nodes: 0..0, ..self }
    }
}

impl<'t> Iterator for Items<'t> {
    type Item = Expr<'t>;

    fn next(&mut self) -> Option<Expr<'t>> {
        let at = self.nodes.next()?;
        self.nodes.start = self.tree.nodes[at as usize].next;
        Some(Expr { tree: self.tree, at })
    }
}
