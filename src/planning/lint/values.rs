//! Values that `:init` leaves out.

use crate::base::diagnostic::Diagnostic;
use crate::base::source::Source;
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Action, Effect, Fluent, FunctionId, ObjectId, values};

/// A warning for a function that has no initial value at all, or none for one object, as in `(battery r1)`.
pub(super) fn lacking(task: &PddlTask, id: FunctionId, domain: &Source) -> Option<Diagnostic> {
    let function = &task.functions[id.index()];
    let lacking = match (function.values.is_empty(), &function.parameters[..]) {
        (true, _) => format!("`{}` has no value", function.name),
        // A table over several objects, such as distances, is often sparse on purpose.
        (false, [kind]) => {
            let mut lacking = task.types[kind.index()].members.difference(function.arguments.column(0));
            format!("({} {}) has no value", function.name, task.objects.name(lacking.next()? as u32))
        }
        _ => return None,
    };
    let initialises =
        |action: &Action| action.effects.iter().any(|effect| gives_first_value(action, effect, id));
    if function.is_assigned && task.actions.iter().any(initialises) {
        return None;
    }
    let advice = "give it one in `:init`; without one, a comparison with it is false, and an action that uses it does not apply";
    Some(domain.warning(function.span.clone()?, lacking).help(advice))
}

/// Whether the effect assigns the function without having to read it first.
fn gives_first_value(action: &Action, effect: &Effect, function: FunctionId) -> bool {
    let is_tested = |target: &Fluent| {
        action.precondition.fluents().chain(effect.condition.fluents()).any(|read| read == target)
    };
    effect.assignments.iter().any(|change| {
        let target = &change.target;
        target.function == function && change.reads().all(|read| read != target) && !is_tested(target)
    })
}

/// A warning for a step that is within reach, and is left out only because a value is missing.
pub(crate) fn valueless_step(task: &PddlTask, action: usize, arguments: &[ObjectId]) -> Option<Diagnostic> {
    let action = &task.actions[action];
    let changes = action.sure_effects().flat_map(|it| &it.assignments);
    let missing = changes.flat_map(|change| change.reads()).find(|fluent| {
        task.functions[fluent.function.index()].arguments.find(values(&fluent.terms, arguments)).is_none()
    })?;
    let (step, missing) = (task.spell(&action.name, arguments), task.show_fluent(missing, arguments));
    let warning = Diagnostic::from(format!("{step} never applies, because `:init` gives {missing} no value"));
    Some(warning.help("give it one, unless that step is meant to be impossible"))
}
