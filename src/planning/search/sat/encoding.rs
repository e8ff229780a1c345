//! The first levels of a planning graph as clauses.
//!
//! There is a variable for each fact and operator of each level, and frame axioms take the place
//! of no-ops. The operators of one step do not interfere, so they can run in any order.

use super::formula::{FALSE, Formula, Literal, TRUE};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::search::graphplan::graph::PlanningGraph;
use crate::planning::state::{Group, SearchTask};
use crate::planning::task::effects::indices;
use crate::planning::task::{FactId, OperatorId};

/// Up to this many pairs of operators that clash over one fact get a clause each.
/// Beyond that a chain is smaller, though it propagates less directly.
const MOST_PAIRS: usize = 150;

/// The operators of one step that touch a fact.
#[derive(Clone, Default)]
struct Users {
    need: Vec<Literal>,
    add: Vec<Literal>,
    delete: Vec<Literal>,
}

pub(super) struct Encoding<'a> {
    formula: Formula<'a>,
    /// For each level, the literal of each fact.
    facts: Vec<Vec<Literal>>,
    /// Each operator of each step with its literal, in the order of the steps.
    operators: Vec<(Literal, OperatorId)>,
}

impl<'a> Encoding<'a> {
    pub fn new(
        task: &SearchTask,
        graph: &PlanningGraph<'_>,
        horizon: usize,
        budget: &'a Budget,
    ) -> Result<Self, Stop> {
        let mut init = vec![FALSE; task.ground.facts.len()];
        indices(&task.ground.init).for_each(|fact| init[fact] = TRUE);
        let mut encoding = Self { formula: Formula::new(budget), facts: vec![init], operators: Vec::new() };
        for level in 0..horizon {
            encoding.add_facts(&task.groups, graph, level + 1, budget)?;
            encoding.add_step(graph, level, budget)?;
        }
        Ok(encoding)
    }

    pub fn clauses(&self) -> usize {
        self.formula.clauses
    }

    /// Adds clauses that make these facts hold at the end.
    pub fn require(&mut self, goal: &[FactId]) {
        indices(goal).for_each(|fact| self.formula.add([self.facts[self.facts.len() - 1][fact]]));
    }

    /// Adds clauses that make any two states differ.
    pub fn forbid_repeats(&mut self) {
        let Self { formula, facts, .. } = self;
        for (level, later) in facts.iter().enumerate() {
            for earlier in &facts[..level] {
                let differences: Vec<_> = later.iter().map(|_| formula.variable()).collect();
                for ((&differs, &before), &after) in differences.iter().zip(earlier).zip(later) {
                    formula.add([-differs, before, after]);
                    formula.add([-differs, -before, -after]);
                }
                formula.add(differences);
            }
        }
    }

    pub fn solve(&mut self, conflicts: i32) -> Result<Option<bool>, Stop> {
        self.formula.solve(conflicts)
    }

    /// The plan in the model just found.
    pub fn plan(&self) -> Vec<OperatorId> {
        self.operators.iter().filter(|(runs, _)| self.formula.is_true(*runs)).map(|&(_, id)| id).collect()
    }

    fn add_facts(
        &mut self,
        groups: &[Group],
        graph: &PlanningGraph<'_>,
        level: usize,
        budget: &Budget,
    ) -> Result<(), Stop> {
        let mut literals = vec![FALSE; graph.task.facts.len()];
        for group in groups {
            let present: Vec<_> = group.facts.iter().filter(|&&fact| graph.has_fact(level, fact)).collect();
            match present[..] {
                [only] if group.exhaustive => literals[only.index()] = TRUE,
                [one, other] if group.exhaustive => {
                    literals[one.index()] = self.formula.variable();
                    literals[other.index()] = -literals[one.index()];
                }
                _ => present.iter().for_each(|fact| literals[fact.index()] = self.formula.variable()),
            }
        }
        for (first, second) in graph.mutexes(level) {
            budget.check()?;
            self.formula.add([-literals[first.index()], -literals[second.index()]]);
        }
        self.facts.push(literals);
        Ok(())
    }

    fn add_step(&mut self, graph: &PlanningGraph<'_>, level: usize, budget: &Budget) -> Result<(), Stop> {
        let Self { formula, facts, operators } = self;
        let (before, after) = (&facts[level], &facts[level + 1]);
        let mut users = vec![Users::default(); before.len()];
        for (id, operator) in graph.operators(level) {
            budget.check()?;
            // The solver tries a variable true first, and most operators must not run.
            let runs = -formula.variable();
            operators.push((runs, id));
            for fact in indices(&operator.precondition) {
                formula.add([-runs, before[fact]]);
                users[fact].need.push(runs);
            }
            for fact in indices(&operator.add) {
                formula.add([-runs, after[fact]]);
                users[fact].add.push(runs);
            }
            for fact in indices(&operator.delete) {
                formula.add([-runs, -after[fact]]);
                users[fact].delete.push(runs);
            }
        }
        for ((users, &before), &after) in users.iter().zip(before).zip(after) {
            budget.check()?;
            formula.add([before, -after].into_iter().chain(users.add.iter().copied()));
            formula.add([-before, after].into_iter().chain(users.delete.iter().copied()));
            users.forbid_interference(formula);
        }
        Ok(())
    }
}

impl Users {
    /// No operator deletes the fact while another needs it.
    fn forbid_interference(&self, formula: &mut Formula<'_>) {
        let Self { need, delete, .. } = self;
        if need.len() * delete.len() <= MOST_PAIRS {
            for (&deleter, &needer) in
                delete.iter().flat_map(|deleter| need.iter().map(move |needer| (deleter, needer)))
            {
                let is_repeat = needer <= deleter && need.contains(&deleter) && delete.contains(&needer);
                if !is_repeat {
                    formula.add([-deleter, -needer]);
                }
            }
            return;
        }
        // Two chains, one each way, that say "an operator before this one deletes it" (Rintanen 2006).
        for direction in [1, -1] {
            let mut users: Vec<_> = need
                .iter()
                .map(|&runs| (runs, false))
                .chain(delete.iter().map(|&runs| (runs, true)))
                .collect();
            users.sort_unstable_by_key(|&(runs, deletes)| (runs * direction, deletes));
            let (mut is_deleted, mut is_read) = (FALSE, true);
            for (runs, deletes) in users {
                if deletes && is_read {
                    let link = formula.variable();
                    formula.add([-is_deleted, link]);
                    is_deleted = link;
                }
                formula.add([-runs, if deletes { is_deleted } else { -is_deleted }]);
                is_read = !deletes;
            }
        }
    }
}
