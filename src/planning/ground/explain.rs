//! Why a goal is out of reach, or an action never applies.
//!
//! The explanation is a chain. It leads from a missing fact to the achiever that is closest to applying,
//! then to what that achiever lacks, and so on until it comes to something that nothing achieves.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashSet;

use super::closest::{Closest, Gap, Source};
use super::formula::Formulas;
use crate::base::error::Stop;
use crate::planning::arithmetic::{Expression, Operation};
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Action, Binding, Condition, Need, ObjectId, Variable};

/// A long chain is shortened to this many links at each end.
const LINKS_SHOWN: usize = 2;
/// A chain ends after so many comparisons, since it recurses on them.
const MOST_COMPARISONS: usize = 4;

struct Chain {
    text: String,
    is_circle: bool,
}

/// An instance of an action or a rule, and what it lacks.
struct Link<'a> {
    name: String,
    need: String,
    /// The condition to explain next, unless the chain ends here.
    lacking: Option<&'a Condition>,
}

pub(super) struct Explainer<'a, 'f> {
    task: &'a PddlTask,
    closest: Closest<'a, 'f>,
    /// The comparisons that the chain has passed through.
    comparisons: Vec<String>,
}

impl<'a, 'f> Explainer<'a, 'f> {
    pub fn new(task: &'a PddlTask, formulas: &'f mut Formulas<'a>, reached: &'f FixedBitSet) -> Self {
        Self { task, closest: Closest::new(task, formulas, reached), comparisons: Vec::new() }
    }

    /// The part of the goal that is to blame, and why.
    pub fn goal(&mut self) -> Result<(String, String), Stop> {
        let goal = &self.task.goal;
        let mut binding = vec![ObjectId::default(); goal.variables.len()];
        let part = self.narrow(&goal.condition, &mut binding)?;
        let shown = self.task.show(part, &goal.variables, &binding);
        Ok((shown, self.follow(Vec::new(), part, &goal.variables, binding)?))
    }

    /// Why an action never applies, or `None` if no instance was found that lacks anything.
    pub fn action(&mut self, action: &'a Action) -> Result<Option<String>, Stop> {
        let Some((source, gap, mut binding)) = self.closest.instance_of(action)? else { return Ok(None) };
        let Link { name, need, lacking } = self.link(source, gap, &mut binding)?;
        let link = format!("{name} needs {need}");
        let Some(lacking) = lacking else { return Ok(Some(link)) };
        self.follow(vec![link], lacking, &action.variables, binding).map(Some)
    }

    /// Tries chains until one does not end in a circle, and otherwise returns the first. Each try avoids
    /// the facts that the earlier ones have met.
    fn follow(
        &mut self,
        links: Vec<String>,
        part: &'a Condition,
        variables: &'a [Variable],
        binding: Vec<ObjectId>,
    ) -> Result<String, Stop> {
        let mut first_circle = None;
        loop {
            let known = self.closest.visited_count();
            let Chain { text, is_circle } = self.chain(links.clone(), part, variables, binding.clone())?;
            if !is_circle && !self.closest.is_spent() {
                return Ok(text);
            }
            let text = first_circle.take().unwrap_or(text);
            if self.closest.is_spent() || self.closest.visited_count() == known {
                return Ok(text);
            }
            first_circle = Some(text);
        }
    }

    fn chain(
        &mut self,
        mut links: Vec<String>,
        mut part: &'a Condition,
        mut variables: &'a [Variable],
        mut binding: Vec<ObjectId>,
    ) -> Result<Chain, Stop> {
        let (mut met, mut is_met, mut is_circle) = (Vec::<String>::new(), FxHashSet::default(), false);
        let end = loop {
            let shown = self.task.show(part, variables, &binding);
            let Condition::Literal { atom, positive } = part else {
                let blocked = self.blocked_change(part, &shown, &binding)?;
                break blocked.unwrap_or_else(|| self.dead_end(part, shown, &binding));
            };
            let atom_alone = || {
                self.task.show(
                    &Condition::Literal { atom: atom.clone(), positive: true },
                    variables,
                    &binding,
                )
            };
            self.closest.visit(atom, *positive, &binding);
            if !is_met.insert(shown.clone()) {
                is_circle = true;
                // An instance that needs what it gives explains nothing.
                links.pop_if(|_| met.last() == Some(&shown));
                break circle(&met[met.iter().position(|known| *known == shown).unwrap_or(0)..]);
            } else if self.closest.is_spent() {
                break "and so on".to_owned();
            }
            let is_derived = self.task.predicates[atom.predicate.index()].stratum.is_some();
            let Some((source, gap, mut next)) = self.closest.source_of(atom, *positive, &binding)? else {
                break match positive {
                    _ if is_derived => format!("the rules never allow {shown}"),
                    true => format!("{shown} is not in `:init`, and no action can add it"),
                    false => format!("{} is in `:init`, and no action can delete it", atom_alone()),
                };
            };
            let Link { name, need, lacking } = self.link(source, gap, &mut next)?;
            let link = format!("{shown} comes from {name}, which needs {need}");
            let Some(lacking) = lacking else { break link };
            links.push(link);
            met.push(shown);
            (part, variables, binding) = (lacking, source.variables(), next);
        };
        if links.len() > 2 * LINKS_SHOWN + 1 {
            let hidden = LINKS_SHOWN..links.len() - LINKS_SHOWN;
            links.splice(hidden.clone(), [format!("then come {} more steps like these", hidden.len())]);
        }
        links.push(end);
        Ok(Chain { text: links.join("; "), is_circle })
    }

    /// The chain from a comparison on to an action that would change it, and cannot apply.
    fn blocked_change(
        &mut self,
        condition: &Condition,
        shown: &str,
        binding: &Binding,
    ) -> Result<Option<String>, Stop> {
        let Condition::Comparison(comparison) = condition else { return Ok(None) };
        let lacks_value = |fluent| self.closest.has_no_value(fluent, binding);
        if self.comparisons.len() > MOST_COMPARISONS || comparison.fluents().any(lacks_value) {
            return Ok(None);
        }
        self.comparisons.push(shown.to_owned());
        for (side, away) in comparison.sides.iter().zip([Operation::Subtract, Operation::Add]) {
            let is_plain = comparison.comparator.is_inequality() && matches!(side, Expression::Fluent(_));
            for fluent in side.fluents() {
                let found = self.closest.changer_of(fluent, is_plain.then_some(away), binding)?;
                let Some((source, gap, mut next)) = found else { continue };
                let Link { name, need, lacking } = self.link(source, gap, &mut next)?;
                let changed = self.task.show_fluent(fluent, binding);
                let link = format!("{changed} is changed by {name}, which needs {need}");
                let Some(lacking) = lacking else { return Ok(Some(link)) };
                if !self.comparisons.contains(&self.task.show(lacking, source.variables(), &next)) {
                    return Ok(Some(self.chain(vec![link], lacking, source.variables(), next)?.text));
                }
            }
        }
        Ok(None)
    }

    /// Why a condition other than a literal cannot hold.
    fn dead_end(&self, condition: &Condition, shown: String, binding: &Binding) -> String {
        let Condition::Comparison(comparison) = condition else { return format!("{shown} can never hold") };
        let initially =
            |fluent| (self.task.show_fluent(fluent, binding), self.task.initial_value(fluent, binding));
        let fluents: Vec<_> = comparison.fluents().map(initially).collect();
        match fluents.iter().find(|(_, value)| value.is_undefined()).or(fluents.first()) {
            Some((fluent, value)) if value.is_undefined() => format!("{fluent} has no value in `:init`"),
            Some((fluent, value)) => {
                format!("{fluent} is {value} at first, and no action that can apply brings {shown} closer")
            }
            None => format!("{shown} is false"),
        }
    }

    fn link(&mut self, source: Source<'a>, gap: Gap<'a>, binding: &mut Binding) -> Result<Link<'a>, Stop> {
        let name = match source {
            Source::Action(action) => self.task.spell(&action.name, &binding[..action.arity]),
            Source::Rule(_) => "a rule".to_owned(),
        };
        Ok(match gap {
            Gap::Value(fluent) => {
                let fluent = self.task.show_fluent(fluent, binding);
                Link { name, need: format!("a value for {fluent}, and `:init` gives none"), lacking: None }
            }
            Gap::Condition(part) => {
                let part = self.narrow(part, binding)?;
                Link { name, need: self.task.show(part, source.variables(), binding), lacking: Some(part) }
            }
        })
    }

    /// Narrows a condition that cannot hold to the part that is to blame, and binds its variables.
    fn narrow(&mut self, mut condition: &'a Condition, binding: &mut Binding) -> Result<&'a Condition, Stop> {
        'narrow: loop {
            let cases: Vec<_> = match condition {
                Condition::Junction(Need::All, parts) => parts.iter().map(|part| (part, None)).collect(),
                Condition::Quantified(all) if all.need == Need::All => {
                    let objects = self.task.types[all.binder.kind.index()].members.ones();
                    objects
                        .map(|object| (&all.body, Some((all.binder.variable, ObjectId(object as u32)))))
                        .collect()
                }
                _ => Vec::new(),
            };
            for (part, choice) in cases {
                if let Some((variable, object)) = choice {
                    binding[variable.index()] = object;
                }
                if !self.closest.may_hold(part, binding)? {
                    condition = part;
                    continue 'narrow;
                }
            }
            return Ok(condition);
        }
    }
}

/// The end of a chain that has come back to one of its facts, as when a start position is missing.
fn circle(facts: &[String]) -> String {
    match facts {
        [fact] => format!("{fact} does not hold in `:init`, and nothing that can apply gives it"),
        [one, other] => format!("{one} and {other} only lead to each other, and neither holds in `:init`"),
        _ => {
            let shown = facts[..facts.len().min(2 * LINKS_SHOWN)].join(", ");
            let more = if facts.len() > 2 * LINKS_SHOWN { " and others" } else { "" };
            format!("{shown}{more} only lead to each other, and none holds in `:init`")
        }
    }
}
