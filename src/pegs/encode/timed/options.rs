//! What a user may add to a model, and which models take what.

use std::num::NonZeroU8;

use crate::base::error::{Error, Result};
use crate::pegs::encode::AnyModel;
use crate::pegs::encode::Model::{self, *};
use crate::pegs::jump::Order;
use crate::pegs::puzzle::Objective;

#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub with: Vec<Addition>,
    /// Of the openings this long that reach the same position or a mirror image, one is allowed.
    pub sequences: Option<NonZeroU8>,
    pub branch_from: Option<End>,
    pub branching: Option<Branching>,
    pub value_order: Option<Order>,
    pub steps: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumMessage, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Addition {
    /// No position weighs less than the goal
    Pagodas,
    /// Of a solution and its mirror images, allow one
    Symmetry,
    /// Neighbouring jumps that share no hole come in one order
    Independence,
    /// Every position after the start has two empty holes side by side
    DeadEnds,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::EnumMessage, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum End {
    /// Search forward
    #[default]
    #[strum(serialize = "start", serialize = "forward")]
    Start,
    /// Search backward
    #[strum(serialize = "goal", serialize = "backward")]
    Goal,
    /// From both ends by turns
    Both,
}

/// The orders of Colfer, section 7.5.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::EnumMessage, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Branching {
    /// In the order of the steps
    #[default]
    Static,
    /// The one in the most failures
    Conflict,
    /// Smallest domain first
    Sdf,
    /// Smallest share of its domain first; the same as sdf here, where all domains start equal
    Srf,
}

const ONE_JUMP_A_STEP: &[Model] = &[SatBoard, SatRules, IpStates, IpJumps, CpMoves, CpHybrid, CpStates];
const CP: &[Model] = &[CpMoves, CpHybrid, CpStates];

impl Options {
    pub(crate) fn has(&self, addition: Addition) -> bool {
        self.with.contains(&addition)
    }

    /// Refuses what the model cannot express, with the list of those that can.
    pub(crate) fn check(&self, model: &AnyModel, objective: Objective) -> Result<()> {
        // A model folder takes no option. Its objectives are up to its template, and are checked by playing it.
        let (kind, objective) = model.built_in().map_or((Strips, Objective::Reach), |kind| (kind, objective));
        let fool = objective == Objective::Fool;
        let features: [(bool, &str, &[Model]); _] = [
            (fool, "--objective fool", &[Strips, Typed, Adl, IpStates, CpHybrid]),
            (
                objective == Objective::FewestMoves,
                "--objective fewest-moves",
                &[Strips, Typed, Adl, CpHybrid],
            ),
            (objective == Objective::FewestPegs, "--objective fewest-pegs", &[Typed]),
            (objective == Objective::FewestRounds, "--objective fewest-rounds", &[Temporal]),
            (self.has(Addition::Pagodas), "--with pagodas", &[IpStates, CpMoves, CpHybrid, CpStates]),
            (self.has(Addition::Symmetry), "--with symmetry", ONE_JUMP_A_STEP),
            (self.has(Addition::Independence), "--with independence", ONE_JUMP_A_STEP),
            (self.has(Addition::DeadEnds), "--with dead-ends", CP),
            (self.sequences.is_some(), "--sequences", ONE_JUMP_A_STEP),
            (self.branch_from.is_some(), "--branch-from", &[CpStates]),
            (self.branching.is_some(), "--branching", CP),
            (self.value_order.is_some(), "--value-order", CP),
            (self.steps.is_some(), "--steps", if fool { &[IpStates, CpHybrid] } else { &[SatParallel] }),
        ];
        if let Some((_, feature, able)) =
            features.iter().find(|(used, _, able)| *used && !able.contains(&kind))
        {
            let able: Vec<_> = able.iter().map(Model::to_string).collect();
            return Err(Error::unsupported(format!("the model {model} cannot express `{feature}`"))
                .help(format!("these models can: {}", able.join(", "))));
        }
        if fool && self.has(Addition::Pagodas) {
            return Err(Error::usage("a pagoda needs a goal to weigh, and Fool's Solitaire has none")
                .help("leave out `--with pagodas`"));
        }
        self.check_value_order()
    }

    fn check_value_order(&self) -> Result<()> {
        let goes_step_by_step = self.branching.unwrap_or_default() == Branching::Static
            && self.branch_from.unwrap_or_default() == End::Start;
        match self.value_order {
            Some(Order::Random | Order::FollowPackages) => Err(Error::unsupported(
                "a CP model orders jumps by a score, and `random` and `follow-packages` have none",
            )
            .help("`--search backtrack --order` takes them")),
            Some(_) if !goes_step_by_step => {
                Err(Error::usage("`--value-order` decides the jumps one after another, from the start")
                    .help("leave out `--branching` and `--branch-from`"))
            }
            _ => Ok(()),
        }
    }
}
