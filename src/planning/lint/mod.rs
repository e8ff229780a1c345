//! What is legal in a task and probably wrong.

mod resources;
mod values;

use fixedbitset::FixedBitSet;

use super::arithmetic::Assignment;
use super::compile::time::Relaxation;
use super::compile::without_always;
use super::ground::Explored;
use super::pddl::PddlTask;
use super::pddl::model::{Action, FunctionId, VariableId};
use super::pddl::scope::{free_variables, variables_in};
use super::pddl::temporal::{DeferredEffect, DurativeAction, TimedLiterals};
use super::solve::shortage;
use crate::base::budget::Budget;
use crate::base::diagnostic::Diagnostic;
use crate::base::error::Result;
use crate::base::source::Source;
pub(crate) use resources::lost_resource;
pub(crate) use values::valueless_step;

/// The most warnings of each kind, since nobody would read more.
const MOST_WARNINGS: usize = 50;

/// The warnings that the domain alone shows.
pub(crate) fn of_domain(task: &PddlTask, domain: &Source) -> Vec<Diagnostic> {
    let actions = whole_actions(task);
    let unused = actions.iter().flat_map(|action| {
        let used = used_variables(action);
        let parameters = action.parameters().iter().enumerate();
        parameters.filter(move |&(number, _)| !used.contains(number)).map(|(_, parameter)| {
            let cause = format!("the action `{}` never uses its parameter `{}`", action.name, parameter.name);
            domain
                .warning(parameter.span.clone(), cause)
                .help("remove it, or look for a slip in another name")
        })
    });
    unused.take(MOST_WARNINGS).collect()
}

/// The plain actions, and all the conditions and effects of each durative action or timed literal as one more.
fn whole_actions(task: &PddlTask) -> Vec<Action> {
    let durative = task.durative_actions().iter().map(|action| {
        let DurativeAction { mut start, end, duration, invariant, deferred } = action.clone();
        start.precondition = start.precondition.and(duration).and(invariant).and(end.precondition);
        start.effects.extend(end.effects);
        start.effects.extend(deferred.iter().flat_map(DeferredEffect::flattened));
        start
    });
    let literals = task.temporal.iter().flat_map(|temporal| &temporal.literals).map(TimedLiterals::as_action);
    task.actions.iter().cloned().chain(durative).chain(literals).collect()
}

/// The warnings that need the problem too, but no grounding.
pub(crate) fn of_problem(task: &PddlTask, domain: &Source) -> Vec<Diagnostic> {
    let mut task = task.clone();
    task.actions = whole_actions(&task);
    let task = &task;
    let mut is_needed = vec![false; task.predicates.len()];
    let mut is_used = vec![false; task.functions.len()];
    let rules = task.axioms.iter().map(|axiom| &axiom.body);
    let goals = [&task.goal.condition, &task.always.condition];
    for condition in task.actions.iter().flat_map(Action::conditions).chain(rules).chain(goals) {
        condition.literals().for_each(|(atom, _)| is_needed[atom.predicate.index()] = true);
        condition.fluents().for_each(|fluent| is_used[fluent.function.index()] = true);
    }
    let fluents = task.actions.iter().flat_map(Action::assignments).flat_map(Assignment::fluents);
    fluents.for_each(|fluent| is_used[fluent.function.index()] = true);
    let added = task.actions.iter().flat_map(|action| action.atoms(true));
    let given = added.chain(task.axioms.iter().map(|axiom| &axiom.head));
    given.for_each(|atom| is_needed[atom.predicate.index()] = false);

    let needed = task.predicates.iter().zip(is_needed);
    let never_true = needed.filter(|&(predicate, is_needed)| is_needed && predicate.init.len() == 0);
    let never_true = never_true.map(|(predicate, _)| {
        let cause =
            format!("`{}` is never true: `:init` has no such atom, and no action adds one", predicate.name);
        domain.warning(predicate.span.clone(), cause)
    });
    let used = (0..).map(FunctionId).zip(is_used).filter(|&(_, used)| used);
    let valueless = used.filter_map(|(function, _)| values::lacking(task, function, domain));
    let lost = resources::lost_resources(task).map(|(predicate, cause)| {
        domain.warning(predicate.span.clone(), cause).help("add it in the action that frees it")
    });
    never_true
        .take(MOST_WARNINGS)
        .chain(valueless.take(MOST_WARNINGS))
        .chain(lost.take(MOST_WARNINGS))
        .collect()
}

/// The actions and the goal that are out of reach, and a stock or a deadline that rules out every plan.
pub(crate) fn of_reachability(
    task: &PddlTask,
    sources: [&Source; 2],
    budget: &Budget,
) -> Result<Vec<Diagnostic>> {
    let Some(temporal) = &task.temporal else {
        return out_of_reach(without_always(task).as_ref().unwrap_or(task), sources, budget);
    };
    let Some(relaxation) = Relaxation::of(task, temporal, budget)? else { return Ok(Vec::new()) };
    let mut warnings = out_of_reach(&relaxation.task, sources, budget)?;
    for text in warnings.iter_mut().flat_map(|warning| warning.help.iter_mut().chain([&mut warning.message]))
    {
        *text = Relaxation::reworded(text);
    }
    Ok(warnings)
}

/// As [`of_reachability`], for a task with no time and no constraints.
fn out_of_reach(
    task: &PddlTask,
    [domain, problem]: [&Source; 2],
    budget: &Budget,
) -> Result<Vec<Diagnostic>> {
    let mut explored = Explored::of(task, budget)?;
    let mut warnings = Vec::from_iter(explored.valueless_step());
    let mut idle: Vec<_> =
        explored.reached_actions().into_iter().enumerate().filter(|&(_, reached)| !reached).collect();
    // A durative action has several parts, and the first that cannot apply is the cause.
    idle.dedup_by_key(|&mut (number, _)| task.actions[number].span.clone());
    for (number, _) in idle.into_iter().take(MOST_WARNINGS) {
        let action = &task.actions[number];
        let mut kinds = action.parameters().iter().map(|parameter| &task.types[parameter.kind.index()]);
        let cause = match kinds.find(|kind| kind.members.is_clear()) {
            Some(kind) => Some(format!("there is no object of the type `{}`", kind.name)),
            None => explored.why_not(number)?,
        };
        let warning =
            domain.warning(action.span.clone(), format_args!("the action `{}` can never apply", action.name));
        warnings.push(cause.into_iter().fold(warning, Diagnostic::help));
    }
    if let Some((goal, cause)) = explored.unreachable_goal()? {
        let message = format!("the goal {goal} cannot be reached, so there is no plan");
        warnings.push(problem.warning(task.goal.span.clone(), message).help(cause));
    } else if task.functions.iter().any(|function| function.changes && !function.only_accumulates) {
        let proof = shortage(task, &explored.compact(&budget.quiet())?, budget)?;
        let remark =
            |proof| problem.warning(task.goal.span.clone(), format_args!("there is no plan: {proof}"));
        warnings.extend(proof.map(remark));
    }
    Ok(warnings)
}

fn used_variables(action: &Action) -> FixedBitSet {
    let atoms = action.atoms(true).chain(action.atoms(false)).map(|atom| &atom.terms);
    let fluents = action.assignments().flat_map(Assignment::fluents).map(|fluent| &fluent.terms);
    let in_effects = atoms.chain(fluents).flat_map(|terms| variables_in(terms));
    action.conditions().flat_map(free_variables).chain(in_effects).map(VariableId::index).collect()
}
