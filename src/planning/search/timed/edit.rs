//! Repairs a sequence of steps after some were moved, replaced or taken out.

use fixedbitset::FixedBitSet;

use super::Timed;
use crate::base::random::Random;
use crate::planning::state::Word;
use crate::planning::task::effects::{effects, indices};
use crate::planning::task::{FactId, OperatorId};

/// Steps that apply one after another, and the state that they reach.
pub(super) struct Path {
    pub steps: Vec<OperatorId>,
    pub state: Vec<Word>,
    spare: Vec<Word>,
}

impl Timed<'_> {
    /// Takes each step that applies. For the first `repairs` that do not, it looks for a way round.
    pub(super) fn replay(self, steps: &[OperatorId], mut repairs: usize, random: &mut Random) -> Path {
        let state = self.task.initial_state();
        let mut path = Path { steps: Vec::with_capacity(steps.len()), spare: state.clone(), state };
        for &step in steps {
            if self.task.allows(&path.state, step) {
                self.take(&mut path, step);
            } else if repairs > 0 && !self.task.all_hold(&path.state, &self.task.operator(step).add) {
                repairs -= 1;
                self.repair(&mut path, step, random);
            }
        }
        path
    }

    fn take(self, path: &mut Path, step: OperatorId) {
        self.task.apply(&path.state, step, &mut path.spare);
        std::mem::swap(&mut path.state, &mut path.spare);
        path.steps.push(step);
    }

    pub(super) fn applicable(self, state: &[Word], random: &mut Random) -> Vec<OperatorId> {
        let mut applicable = Vec::new();
        self.task.applicable(state, &mut applicable);
        let first = random.below(applicable.len());
        applicable.rotate_left(first);
        applicable
    }

    /// Makes up for a step that does not apply. It tries another step with the same gains, such as a drive from
    /// somewhere else, then a step that gives what is lacking, and last the same action with other arguments.
    fn repair(self, path: &mut Path, step: OperatorId, random: &mut Random) {
        let (task, applicable) = (self.task, self.applicable(&path.state, random));
        let operator = task.operator(step);
        let unmet = |facts: &[FactId]| {
            facts.iter().copied().filter(|&it| !task.holds(&path.state, it)).collect::<Vec<_>>()
        };
        let (gains, lacks) = (unmet(&operator.add), unmet(&operator.precondition));
        let given = |other: OperatorId, facts: &[FactId]| {
            facts.iter().filter(|fact| task.operator(other).add.binary_search(fact).is_ok()).count()
        };
        let giver =
            |facts: &[FactId]| applicable.iter().copied().find(|&it| given(it, facts) == facts.len().max(1));
        let is_alike = |other: &OperatorId| {
            self.footprints.instances[other.index()].0 == self.footprints.instances[step.index()].0
        };
        if let Some(substitute) = giver(&gains) {
            self.take(path, substitute);
        } else if let Some(bridge) =
            giver(&lacks).filter(|&it| task.allows(&task.after(&path.state, &[it]), step))
        {
            self.take(path, bridge);
            self.take(path, step);
        } else if let Some(alike) =
            applicable.iter().copied().filter(is_alike).max_by_key(|&it| self.likeness(it, step))
            && given(alike, &gains) > 0
            && random.below(4) > 0
        {
            self.take(path, alike);
        }
    }

    /// How many arguments two steps have in common.
    pub(super) fn likeness(self, one: OperatorId, other: OperatorId) -> usize {
        let [one, other] = [one, other].map(|step| &self.footprints.instances[step.index()].1);
        one.iter().filter(|object| other.contains(object)).count()
    }

    /// Removes the steps that contribute nothing to the goals which the path reaches.
    pub(super) fn trim(self, path: Path, random: &mut Random) -> Path {
        let (task, ground) = (self.task, &self.task.ground);
        let reached: Vec<_> =
            ground.goal.iter().copied().filter(|&goal| task.holds(&path.state, goal)).collect();
        let mut needed = FixedBitSet::with_capacity(ground.facts.len());
        let mut in_rules = needed.clone();
        needed.extend(indices(&reached));
        in_rules.extend(ground.rules.iter().flat_map(|rule| indices(&rule.body)));
        let is_useful = |step: &OperatorId| {
            let operator = task.operator(*step);
            let advances = ground.advances(operator);
            let mut gains = effects(operator)
                .flat_map(|effect| effect.add)
                .filter(|it| !operator.precondition.contains(it));
            if !gains.any(|it| needed[it.index()] || in_rules[it.index()])
                && !advances.iter().any(|it| needed[it.index()])
            {
                return false;
            }
            operator.add.iter().for_each(|fact| needed.remove(fact.index()));
            let needs = effects(operator).flat_map(|effect| effect.condition).chain(&operator.precondition);
            needs.for_each(|fact| needed.insert(fact.index()));
            true
        };
        let mut useful: Vec<_> = path.steps.iter().copied().rev().filter(is_useful).collect();
        useful.reverse();
        let trimmed = (useful.len() < path.steps.len()).then(|| self.replay(&useful, 0, random));
        trimmed.filter(|trimmed| task.all_hold(&trimmed.state, &reached)).unwrap_or(path)
    }
}
