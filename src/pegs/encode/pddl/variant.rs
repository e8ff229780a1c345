//! Picks the domain for a model, an objective and a kind of goal.

use super::{PddlFiles, problem};
use crate::base::error::{Error, Result};
use crate::pegs::encode::{AnyModel, Model};
use crate::pegs::puzzle::{Goal, Objective, Puzzle};

macro_rules! domain {
    ($name:literal) => {
        Domain {
            name: concat!("peg-solitaire-", $name),
            text: include_str!(concat!("../../../../domains/", $name, ".pddl")),
        }
    };
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Domain {
    pub name: &'static str,
    text: &'static str,
}

impl Domain {
    fn of(model: Model, objective: Objective, lifts_last_peg: bool) -> Option<Self> {
        use Model::{Adl, Strips, Temporal, Typed};
        use Objective::{FewestMoves, FewestPegs, FewestRounds, Fool, Reach};
        Some(match (model, objective, lifts_last_peg) {
            (Strips, Reach, false) => domain!("strips"),
            (Strips, Reach, true) => domain!("strips-any"),
            (Strips, FewestMoves, false) => domain!("strips-moves"),
            (Strips, FewestMoves, true) => domain!("strips-moves-any"),
            (Strips, Fool, _) => domain!("strips-fool"),
            (Typed, Reach, false) => domain!("typed"),
            (Typed, Reach, true) => domain!("typed-any"),
            (Typed, FewestMoves, false) => domain!("typed-moves"),
            (Typed, FewestMoves, true) => domain!("typed-moves-any"),
            (Typed, Fool, _) => domain!("typed-fool"),
            (Typed, FewestPegs, _) => domain!("typed-pegs"),
            (Adl, Reach | Fool, _) => domain!("adl"),
            (Adl, FewestMoves, _) => domain!("adl-moves"),
            (Temporal, Reach | FewestRounds, false) => domain!("temporal"),
            (Temporal, Reach | FewestRounds, true) => domain!("temporal-any"),
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Variant {
    pub model: Model,
    pub objective: Objective,
    /// Whether "one peg anywhere" is said by lifting that peg. ADL says it in the goal.
    pub lifts_last_peg: bool,
    pub domain: Domain,
}

impl Variant {
    pub fn of(puzzle: &Puzzle, model: Model) -> Result<Self> {
        let objective = puzzle.objective;
        if !model.is_pddl() {
            return Err(Error::usage("that model is not PDDL")
                .help("the PDDL models are strips, typed, adl and temporal"));
        }
        if model == Model::Strips && objective == Objective::FewestMoves && puzzle.goal.pegs_left().is_none()
        {
            return Err(Error::unsupported(
                "the strips model cannot express fewest moves for a goal with `?`, which needs action costs",
            )
            .help("use --model typed or --model adl"));
        }
        AnyModel::from(model).check_objective(objective)?;
        let lifts_last_peg = !objective.ignores_goal() && puzzle.goal == Goal::OnePeg && model != Model::Adl;
        let domain = Domain::of(model, objective, lifts_last_peg).ok_or_else(|| {
            Error::internal(format!("the model {model} has no domain for {}", objective.name()))
        })?;
        Ok(Self { model, objective, lifts_last_peg, domain })
    }

    pub fn files(self, name: &str, puzzle: &Puzzle) -> PddlFiles {
        PddlFiles { domain: self.domain.text.to_owned(), problem: problem::write(name, puzzle, self) }
    }

    /// Whether one fact stands for both jumps along a line.
    pub fn has_transitions(self) -> bool {
        self.model == Model::Strips && self.objective == Objective::Reach
    }

    /// Whether a dead end is shown by a walk over all jumps.
    pub fn has_checks(self) -> bool {
        self.objective == Objective::Fool && self.model != Model::Adl
    }

    /// Whether jumps need the fact `playing`, which another action takes away.
    pub fn can_end_play(self) -> bool {
        match self.objective {
            Objective::FewestMoves => false,
            Objective::Fool => self.has_checks(),
            Objective::FewestPegs => true,
            Objective::Reach | Objective::FewestRounds => self.lifts_last_peg,
        }
    }

    pub fn metric(self) -> Option<&'static str> {
        if self.model == Model::Temporal {
            Some("total-time")
        } else {
            self.has_costs().then_some("total-cost")
        }
    }

    pub fn has_costs(self) -> bool {
        match self.objective {
            Objective::FewestPegs => true,
            Objective::FewestMoves => self.model != Model::Strips,
            Objective::Fool => self.model == Model::Typed,
            Objective::Reach | Objective::FewestRounds => false,
        }
    }
}
