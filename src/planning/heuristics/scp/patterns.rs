//! Two ways to choose the patterns of projections.

use rustc_hash::FxHashSet;

use super::mapping::Abstraction;
use super::pass::Pass;
use super::projection::Projector;
use super::saturate::INFINITE;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::planning::finite_domain::{CausalGraph, FiniteOperator, FiniteTask};

/// A listed pattern takes about as much memory as so many states and transitions.
const SIZE_PER_PATTERN: usize = 16;

/// Variables in ascending order.
type Pattern = Vec<usize>;

pub(super) struct Patterns {
    graph: CausalGraph,
    projector: Projector,
    is_goal: Vec<bool>,
    /// The systematic patterns so far, smallest first, of which the first `extended` have been grown.
    listed: Vec<Pattern>,
    extended: usize,
    is_listed: FxHashSet<Pattern>,
    chosen: FxHashSet<Pattern>,
    random: Random,
}

impl Patterns {
    pub fn new(finite: &FiniteTask<'_>, budget: &Budget) -> Result<Self, Stop> {
        let mut is_goal = vec![false; finite.variables.len()];
        finite.goal.iter().for_each(|goal| is_goal[goal.variable] = true);
        let graph = CausalGraph::new(finite, budget)?;
        let goals = graph.topological_order().into_iter().rev().filter(|&variable| is_goal[variable]);
        Ok(Self {
            listed: goals.map(|goal| vec![goal]).collect(),
            graph,
            projector: Projector::new(finite),
            is_goal,
            extended: 0,
            is_listed: FxHashSet::default(),
            chosen: FxHashSet::default(),
            random: Random::new(0),
        })
    }

    pub fn work(&self) -> u64 {
        self.projector.work
    }

    /// Goes through the connected patterns, smallest first, and keeps those that can use some of the costs
    /// that the ones before have left (Seipp 2019).
    pub fn systematic(&mut self, pass: &mut Pass<'_>) -> Result<(), Stop> {
        let end = self.work() + pass.saturator.work + pass.allowance;
        let (mut next, size_limit) = (0, pass.size_limit());
        while self.work() + pass.saturator.work < end && pass.room > 0 && self.list_up_to(pass, next) {
            pass.budget.check()?;
            let Self { projector, listed, chosen, .. } = self;
            let pattern = &listed[next];
            next += 1;
            projector.work += 100;
            let mut changers = pattern.iter().flat_map(|&variable| projector.changers.of(variable as u32));
            if !chosen.contains(pattern)
                && changers.any(|&id| pass.costs[id as usize] > 0)
                && let Some(projection) = projector.project(pass.finite, pattern, size_limit)
                && pass.is_useful(&projection)
            {
                chosen.insert(pattern.clone());
                pass.keep(projection);
            }
        }
        Ok(())
    }

    /// A pattern grows by a variable that its operators read, or by a goal that it is connected with.
    fn list_up_to(&mut self, pass: &Pass<'_>, place: usize) -> bool {
        let (finite, most) = (pass.finite, pass.capacity / SIZE_PER_PATTERN);
        // Only these variables have all their changes in the finite-domain task.
        let is_plain = |&variable: &usize| !finite.variables[variable].is_conditional;
        while self.listed.len() <= place && self.extended < self.listed.len() && place < most {
            let pattern = self.listed[self.extended].clone();
            self.extended += 1;
            for &variable in &pattern {
                let goals = self.graph.neighbours(variable).into_iter().filter(|&other| self.is_goal[other]);
                for other in self.graph.conditions(variable).filter(is_plain).chain(goals) {
                    self.projector.work += 100;
                    if let Some(larger) = with(&pattern, other).filter(|it| self.is_listed.insert(it.clone()))
                    {
                        self.listed.push(larger);
                    }
                }
            }
        }
        place < self.listed.len()
    }

    /// Grows a pattern from a random goal by the variables on which its plan fails, as long as it stays
    /// small enough (Rovner, Sievers and Helmert 2019). This reaches sizes that a full list never would.
    pub fn refined(&mut self, pass: &mut Pass<'_>) -> Result<(), Stop> {
        let end = self.work() + pass.saturator.work + pass.allowance;
        while self.work() + pass.saturator.work < end && pass.room > 0 && !pass.finite.goal.is_empty() {
            self.projector.work += pass.allowance / 1000 + 1;
            let goal = pass.finite.goal[self.random.below(pass.finite.goal.len())].variable;
            let (mut candidates, mut too_large, mut last) = (vec![vec![goal]], Vec::new(), None);
            while let Some(pattern) = candidates.pop() {
                pass.budget.check()?;
                let Some(projection) = self.projector.project(pass.finite, &pattern, pass.size_limit())
                else {
                    too_large.extend(pattern);
                    continue;
                };
                let flaws = self.flaws(pass, &pattern, &projection, &too_large);
                candidates = flaws.into_iter().filter_map(|variable| with(&pattern, variable)).collect();
                self.random.shuffle(&mut candidates);
                last = Some((pattern, projection));
            }
            if let Some((pattern, projection)) = last
                && self.chosen.insert(pattern)
            {
                pass.keep(projection);
            }
        }
        Ok(())
    }

    /// The variables that stop an abstract plan, or that it leaves short of the goal.
    fn flaws(
        &mut self,
        pass: &mut Pass<'_>,
        pattern: &[usize],
        projection: &Abstraction,
        ignored: &[usize],
    ) -> Vec<usize> {
        let Pass { finite, saturator, .. } = pass;
        let Abstraction { mapping, system } = projection;
        let (mut values, mut state) = (pass.start.to_vec(), mapping.state(pass.start));
        saturator.explore(system, &pass.costs, None);
        while saturator.distances[state as usize] != INFINITE && system.goals.binary_search(&state).is_err() {
            let (label, target) = saturator.next[state as usize];
            let operators =
                system.labels.operators(label as usize).iter().map(|&id| &finite.operators[id as usize]);
            let unmet = |operator: &FiniteOperator| {
                let variables = operator.unmet(&values).map(|it| it.variable);
                variables.filter(|variable| !ignored.contains(variable)).collect::<Vec<_>>()
            };
            self.projector.work += 50 * operators.len() as u64;
            let Some((operator, flaws)) =
                operators.map(|it| (it, unmet(it))).min_by_key(|(it, flaws)| (flaws.len(), it.cost))
            else {
                break;
            };
            if !flaws.is_empty() {
                return flaws;
            }
            operator.apply(&mut values);
            state = target;
        }
        let open = finite.goal.iter().filter(|goal| values[goal.variable] != goal.value);
        let near: Vec<_> = pattern.iter().flat_map(|&it| self.graph.neighbours(it)).collect();
        open.map(|goal| goal.variable).filter(|it| near.contains(it) && !ignored.contains(it)).collect()
    }
}

fn with(pattern: &[usize], variable: usize) -> Option<Pattern> {
    let place = pattern.binary_search(&variable).err()?;
    Some([&pattern[..place], &[variable], &pattern[place..]].concat())
}
