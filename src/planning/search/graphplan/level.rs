//! One panel of the planning graph's drawing: facts, actions, the next facts, and their mutexes as text.
//!
//! Mutexes are too many to draw as arcs. A table beside the graph lists them by reason, and comments in
//! the file name the facts behind each.

use comfy_table::{Table, presets};
use rustc_hash::FxHashSet;

use super::graph::PlanningGraph;
use super::mutex::Mutex;
use super::negations;
use crate::planning::collections::bits::Bits;
use crate::planning::search::watch::dot::{quoted, quoted_lines};
use crate::planning::task::{Fact, FactId, Labels, Operator, OperatorId};

/// The number of mutexes grows with the square of this, and a larger level is drawn without them.
const MOST_LISTED: usize = 200;
/// A cell of the table breaks its line after so many names.
const NAMES_PER_LINE: usize = 8;

/// The operators of one parallel step, and the facts on which the plan relies before and after it.
pub(super) type PlanStep<'a> = (&'a [OperatorId], [&'a FxHashSet<FactId>; 2]);

struct Action {
    /// `A3`, or `N5` for the no-op of the fact `F5`.
    tag: String,
    name: String,
    operator: Operator,
    is_noop: bool,
    is_in_plan: bool,
}

pub(super) struct Level<'a> {
    graph: &'a PlanningGraph<'a>,
    number: usize,
    plan: Option<PlanStep<'a>>,
    labels: &'a dyn Labels,
    actions: Vec<Action>,
}

impl<'a> Level<'a> {
    pub fn new(
        graph: &'a PlanningGraph<'a>,
        number: usize,
        plan: Option<PlanStep<'a>>,
        labels: &'a dyn Labels,
    ) -> Self {
        let mut level = Self { graph, number, plan, labels, actions: Vec::new() };
        let operators = graph.operators(number).map(|(id, operator)| Action {
            tag: format!("A{}", id.0 + 1),
            name: labels.operator(id),
            operator: operator.clone(),
            is_noop: false,
            is_in_plan: plan.is_some_and(|(step, _)| step.contains(&id)),
        });
        let is_added = |fact, id: &OperatorId| graph.task.operators[id.index()].add.contains(&fact);
        let noops = graph.facts(number).map(|fact| Action {
            tag: format!("N{}", fact.0 + 1),
            name: format!("no-op of {}", level.name(fact)),
            operator: Operator { precondition: [fact].into(), add: [fact].into(), ..Operator::default() },
            is_noop: true,
            is_in_plan: plan.is_some_and(|(step, [_, after])| {
                after.contains(&fact) && !step.iter().any(|id| is_added(fact, id))
            }),
        });
        level.actions = operators.chain(noops).collect();
        level
    }

    pub fn arrows(&self) -> usize {
        self.actions.iter().map(|action| action.operator.precondition.len() + action.operator.add.len()).sum()
    }

    pub fn panel(&self) -> String {
        let number = self.number;
        let mut lines = vec![format!("label=\"level {number}\" color=gray")];
        lines.extend([0, 1].into_iter().flat_map(|side| self.fact_nodes(side)));
        lines.extend(self.actions.iter().flat_map(|action| self.action_node(action)));
        let table = if self.actions.len() > MOST_LISTED {
            format!("the mutexes of more than {MOST_LISTED} actions are not listed")
        } else {
            format!("{}\n \n{}", self.action_mutexes(&mut lines), self.fact_mutexes(&mut lines))
        };
        lines.push(format!("mutexes_{number} [shape=plain fontname=Courier label={}]", quoted_lines(&table)));
        let after: Vec<_> = self.graph.facts(number + 1).map(|fact| self.fact_id(1, fact)).collect();
        lines.push(format!("{{ {} }} -> mutexes_{number} [style=invis]", after.join(" ")));
        format!("    subgraph cluster_{number} {{\n        {}\n    }}\n", lines.join("\n        "))
    }

    fn name(&self, fact: FactId) -> String {
        negations::name(self.graph.task, self.labels, fact)
    }

    fn tagged(&self, fact: FactId) -> String {
        format!("F{} {}", fact.0 + 1, self.name(fact))
    }

    /// `side` is 0 before the actions, and 1 after them.
    fn fact_id(&self, side: usize, fact: FactId) -> String {
        format!("{}_{}_F{}", ["before", "after"][side], self.number, fact.0 + 1)
    }

    fn fact_nodes(&self, side: usize) -> impl Iterator<Item = String> {
        self.graph.facts(self.number + side).map(move |fact| {
            let outline = if self.graph.task.goal.contains(&fact) { " peripheries=2" } else { "" };
            let is_in_plan = self.plan.is_some_and(|(_, needed)| needed[side].contains(&fact));
            let look = if is_in_plan { "\"rounded,filled\" fillcolor=gold" } else { "rounded" };
            format!(
                "{} [label={}{outline} style={look}]",
                self.fact_id(side, fact),
                quoted(&self.tagged(fact))
            )
        })
    }

    /// An action, with an arrow from each precondition and to each effect. A delete is an arrow to a negation.
    fn action_node(&self, Action { tag, name, operator, is_noop, is_in_plan }: &Action) -> Vec<String> {
        let id = format!("level_{}_{tag}", self.number);
        let label = quoted(&if *is_noop { tag.clone() } else { format!("{tag} {name}") });
        let (node, arrow) = match (is_in_plan, is_noop) {
            (true, _) => (" style=filled fillcolor=gold", "penwidth=2"),
            (false, true) => (" color=gray", "color=gray"),
            (false, false) => ("", "color=gray35"),
        };
        let arrow = if *is_noop { format!("{arrow} weight=8") } else { arrow.to_owned() };
        let needs = operator.precondition.iter().map(|&fact| format!("{} -> {id}", self.fact_id(0, fact)));
        let adds = operator.add.iter().map(|&fact| format!("{id} -> {}", self.fact_id(1, fact)));
        let node = format!("{id} [label={label} tooltip={}{node}]", quoted(name));
        [node].into_iter().chain(needs.chain(adds).map(|edge| format!("{edge} [{arrow}]"))).collect()
    }

    /// A row for each action, with the later actions that it excludes under each reason.
    fn action_mutexes(&self, comments: &mut Vec<String>) -> String {
        let rows = self.actions.iter().enumerate().map(|(place, one)| {
            let mut rivals = [const { Vec::new() }; 3];
            for other in &self.actions[place + 1..] {
                let reasons = Mutex::between(self.graph, self.number, &one.operator, &other.operator);
                for (rivals, reason) in rivals.iter_mut().zip(reasons) {
                    let Some(reason) = reason else { continue };
                    rivals.push(other.tag.clone());
                    let why = reason.describe(|fact| self.name(fact));
                    comments.push(format!("// {} and {}: {why}", one.name, other.name));
                }
            }
            (format!("{} {}", one.tag, one.name), rivals)
        });
        table("mutex actions", Mutex::NAMES, rows)
    }

    /// A row for each fact after the actions, with the later facts that it excludes under each reason.
    fn fact_mutexes(&self, comments: &mut Vec<String>) -> String {
        const REASONS: [&str; 2] = ["negation", "inconsistent support"];
        let (graph, level) = (self.graph, self.number + 1);
        let rows = graph.facts(level).map(|one| {
            let mut rivals = [const { Vec::new() }; 2];
            let is_rival = |&other: &FactId| other > one && !graph.partners(level, one).has(other.index());
            for other in graph.facts(level).filter(is_rival) {
                let reason = usize::from(graph.task.facts[other.index()] != Fact::Negation(one));
                rivals[reason].push(format!("F{}", other.0 + 1));
                comments.push(format!("// {} and {}: {}", self.name(one), self.name(other), REASONS[reason]));
            }
            (self.tagged(one), rivals)
        });
        table("mutex facts, after them", REASONS, rows)
    }
}

fn table<const N: usize>(
    title: &str,
    reasons: [&str; N],
    rows: impl Iterator<Item = (String, [Vec<String>; N])>,
) -> String {
    let cell = |tags: Vec<String>| {
        tags.chunks(NAMES_PER_LINE).map(|line| line.join(" ")).collect::<Vec<_>>().join("\n")
    };
    let mut table = Table::new();
    table.load_style(presets::ASCII_MARKDOWN).set_header([title].into_iter().chain(reasons));
    for (name, rivals) in rows.filter(|(_, rivals)| rivals.iter().any(|tags| !tags.is_empty())) {
        table.add_row([name].into_iter().chain(rivals.map(cell)));
    }
    if table.is_empty() { format!("{title}: none") } else { table.to_string() }
}
