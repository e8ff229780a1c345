//! Chooses where to split an action.

use std::borrow::Cow;

use fixedbitset::FixedBitSet;

use super::piece::{Parameters, Piece, parameters_of};
use crate::planning::collections::bits::ones_of;
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Action, Atom, Condition, Effect, Need, Predicate, Term, VariableId};

/// A split must leave so many times fewer instances, since it makes plans longer.
const LEAST_GAIN: f64 = 4.0;
/// Every set of parameters is tried, so an action with more than this is left whole.
const MOST_PARAMETERS: usize = 14;

/// The two halves with the fewest instances, if the action has at least `fewest` and they are worth it.
pub(super) fn best_cut(task: &PddlTask, action: &Action, fewest: f64) -> Option<[Vec<Piece>; 2]> {
    Pieces::of(task, action)?.best_cut(fewest)
}

/// An action with no quantifier and no conditional effect, taken apart.
struct Pieces<'a> {
    task: &'a PddlTask,
    action: &'a Action,
    pieces: Vec<(Piece, Parameters)>,
}

impl<'a> Pieces<'a> {
    fn of(task: &'a PddlTask, action: &'a Action) -> Option<Self> {
        let is_plain =
            action.variables.len() == action.arity && action.effects.iter().all(Effect::always_happens);
        if !is_plain || action.arity > MOST_PARAMETERS {
            return None;
        }
        let mut pieces: Vec<_> =
            action.precondition.parts(Need::All).iter().cloned().map(Piece::Condition).collect();
        for truth in [false, true] {
            pieces.extend(action.atoms(truth).map(|atom| Piece::Change(atom.clone(), truth)));
        }
        pieces.extend(action.assignments().cloned().map(Piece::Assignment));
        let uses_all = parameters_of(&pieces).count_ones() as usize == action.arity;
        let pieces = pieces.into_iter().map(|piece| (piece.clone(), piece.parameters())).collect();
        uses_all.then_some(Self { task, action, pieces })
    }

    fn best_cut(&self, fewest: f64) -> Option<[Vec<Piece>; 2]> {
        let all: Parameters = (1 << self.action.arity) - 1;
        let whole = Some(self.instances(all)).filter(|&instances| instances >= fewest)?;
        let (mut least, mut best) = (whole / LEAST_GAIN, None);
        // `own` holds parameters that only one half has. The pieces that name none of them form the other half.
        for own in 1..all {
            let named = |is_own| {
                let pieces = self.pieces.iter().filter(|(_, named)| (named & own != 0) == is_own);
                pieces.fold(0, |all, (_, named)| all | named)
            };
            let (one, other) = (named(true), named(false));
            let instances = self.instances(one) + self.instances(other);
            if instances < least
                && let Some(halves) = [(one, other), (other, one)]
                    .into_iter()
                    .filter_map(|(first, second)| self.halves(first, second))
                    .min_by(|a, b| self.guesses(a).total_cmp(&self.guesses(b)))
            {
                (least, best) = (instances, Some(halves));
            }
        }
        best
    }

    /// How many values these parameters have together, if the static atoms are independent of each other.
    fn instances(&self, parameters: Parameters) -> f64 {
        let values = |parameter: usize| {
            self.objects(Term::Variable(VariableId(parameter as u32))).count_ones(..) as f64
        };
        let within = self.pieces.iter().filter(|(_, named)| named & !parameters == 0);
        let shares = within.filter_map(|(piece, named)| {
            let predicate = self.needed_predicate(piece).filter(|it| !it.changes)?;
            Some((f64::from(predicate.init.len()) / ones_of(*named).map(values).product::<f64>()).min(1.0))
        });
        ones_of(parameters).map(values).chain(shares).product()
    }

    /// How many values the first half must guess, for shared parameters that its changing preconditions do not bind.
    /// Most guesses leave the second half with no way to apply.
    fn guesses(&self, [first, second]: &[Vec<Piece>; 2]) -> f64 {
        let dictated = first.iter().filter(|piece| self.needed_predicate(piece).is_some_and(|it| it.changes));
        self.instances(parameters_of(first) & parameters_of(second) & !parameters_of(dictated))
    }

    /// The predicate of a positive precondition.
    fn needed_predicate(&self, piece: &Piece) -> Option<&Predicate> {
        let Piece::Condition(Condition::Literal { atom, positive: true }) = piece else { return None };
        Some(&self.task.predicates[atom.predicate.index()])
    }

    /// The halves that have these parameters, unless the first would disturb the second.
    fn halves(&self, first: Parameters, second: Parameters) -> Option<[Vec<Piece>; 2]> {
        let mut halves = [Vec::new(), Vec::new()];
        for (piece, named) in &self.pieces {
            // Where both could take a piece, conditions are checked early and atoms are changed late.
            let is_late = match piece {
                Piece::Change(..) => named & !second == 0,
                _ => named & !first != 0,
            };
            halves[usize::from(is_late)].push(piece.clone());
        }
        let [early, late] = &halves;
        let are_independent =
            late.iter().all(|later| early.iter().all(|earlier| !self.disturbs(earlier, later)));
        (are_independent && [first, second] == [parameters_of(early), parameters_of(late)]).then_some(halves)
    }

    /// Whether it matters that one piece takes effect before the other.
    fn disturbs(&self, earlier: &Piece, later: &Piece) -> bool {
        match (earlier, later) {
            (Piece::Condition(_), _) => false,
            (_, Piece::Condition(condition)) => {
                let reads = |(atom, _): (&Atom, _)| {
                    self.task.predicates[atom.predicate.index()].stratum.is_some()
                        || matches!(earlier, Piece::Change(changed, _) if self.may_be_same(changed, atom))
                };
                condition.literals().any(reads) || condition.fluents().next().is_some()
            }
            // Within one step, an add wins over a delete.
            (Piece::Change(added, true), Piece::Change(deleted, false)) => self.may_be_same(added, deleted),
            (Piece::Assignment(_), Piece::Assignment(_)) => true,
            _ => false,
        }
    }

    fn may_be_same(&self, one: &Atom, other: &Atom) -> bool {
        let may_meet = |(&a, &b): (&Term, &Term)| !self.objects(a).is_disjoint(&self.objects(b));
        one.predicate == other.predicate && one.terms.iter().zip(&other.terms).all(may_meet)
    }

    /// The objects for which a term can stand.
    fn objects(&self, term: Term) -> Cow<'a, FixedBitSet> {
        match term {
            Term::Variable(it) => {
                Cow::Borrowed(&self.task.types[self.action.variables[it.index()].kind.index()].members)
            }
            Term::Object(object) => Cow::Owned(FixedBitSet::from_iter([object.index()])),
        }
    }
}
