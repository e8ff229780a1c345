//! What a search shows of its work: its first estimate, a trace of its expansions, and a drawing.
//!
//! During the search only a [`SearchTree`] of steps is recorded. The states are worked out afterwards, by
//! replaying those steps on the task as it was written, so they keep the facts that the search left out.

pub(super) mod dot;
mod drawing;
mod trace;
mod tree;

pub(super) use tree::{Node, SearchTree};

use crate::base::budget::Budget;
use crate::planning::state::{SearchTask, Word};
use crate::planning::task::{Fact, Labels};

/// Draws the state that some steps lead to from the start, as lines of text.
pub(crate) type Picture = Box<dyn Fn(&[String]) -> Option<String> + Send + Sync>;

/// By default only the first estimate is kept, which costs a search nothing.
#[derive(Default)]
pub(crate) struct Watch {
    /// In the units of the metric. It is infinite at a dead end.
    pub initial_estimate: Option<f64>,
    /// JSON lines, if they were asked for.
    pub trace: Option<String>,
    /// In the DOT language of Graphviz, if it was asked for.
    pub drawing: Option<String>,
    picture: Option<Picture>,
    pub(super) tree: SearchTree,
}

impl Watch {
    /// The trace and the drawing start out as those of a task that needed no search.
    pub fn new(trace: bool, drawing: bool, picture: Option<Picture>) -> Self {
        let blank = "digraph { label=\"the run ended before a search began\" }\n";
        let (trace, drawing) = (trace.then(String::new), drawing.then(|| blank.to_owned()));
        Self { trace, drawing, picture, ..Self::default() }
    }

    pub(super) fn is_on(&self) -> bool {
        self.trace.is_some() || self.drawing.is_some()
    }

    /// Writes out the recorded tree. `whole` has the facts and operators that `labels` names.
    pub(super) fn describe(&mut self, whole: &SearchTask, labels: &dyn Labels, budget: &Budget) {
        self.describe_from(&whole.initial_state(), whole, labels, budget);
    }

    pub(super) fn describe_from(
        &mut self,
        root: &[Word],
        whole: &SearchTask,
        labels: &dyn Labels,
        budget: &Budget,
    ) {
        let scene = Scene { tree: &std::mem::take(&mut self.tree), root, whole, labels };
        if let Some(trace) = &mut self.trace {
            *trace = trace::write(&scene, budget);
        }
        if let Some(drawing) = &mut self.drawing {
            *drawing = drawing::write(&scene, self.picture.as_ref(), budget);
        }
    }
}

/// A tree with what is needed to name its states and steps.
struct Scene<'a> {
    tree: &'a SearchTree,
    root: &'a [Word],
    whole: &'a SearchTask,
    labels: &'a dyn Labels,
}

impl Scene<'_> {
    /// The state of a node, given that of each earlier node that was expanded.
    fn state<'s>(&self, node: &Node, earlier: impl Fn(usize) -> &'s [Word]) -> Vec<Word> {
        match node.edge {
            Some((parent, step)) => self.whole.after(earlier(parent), &[step]),
            None => self.root.to_vec(),
        }
    }

    fn facts(&self, state: &[Word]) -> Vec<String> {
        let mut facts: Vec<_> = self.whole.true_facts(state).collect();
        facts.retain(|fact| matches!(self.whole.ground.facts[fact.index()], Fact::Atom { .. }));
        facts.sort_unstable();
        facts.into_iter().map(|fact| self.labels.fact(fact)).collect()
    }
}
