//! A proof that a task has no plan, as a file, and its checkers.
//!
//! The checkers call nothing of the provers or the searches. They take the jumps that the
//! recogniser finds in the task, and do sums in integers.

pub(super) mod closed_set;
mod invariant;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::source::Source;
use crate::pegs::jump::{Outline, ground_untimed};
use crate::planning::ground::Grounded;
use crate::planning::pddl::PddlTask;
use closed_set::ClosedSet;

/// Version 2 added the proof by exhaustion. Each proof is written in the first version that has it.
const VERSIONS: std::ops::RangeInclusive<u32> = 1..=2;

/// The weight of each fact, such as `(full d4)`. A state weighs what its true facts do; any other fact weighs 0.
pub(super) type Weights = BTreeMap<String, i64>;

#[derive(Debug)]
pub(crate) enum Certificate {
    UnreachableGoal,
    PositionClass(Weights),
    Pagoda(Weights),
    Exhaustion(ClosedSet),
}

/// The keys that do not belong to a closed set.
#[derive(Serialize, Deserialize)]
struct Head {
    version: u32,
    proof: Kind,
    #[serde(default)]
    weights: Weights,
}

#[derive(Clone, Copy, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
enum Kind {
    PositionClass,
    Pagoda,
    UnreachableGoal,
    Exhaustion,
}

impl Certificate {
    pub fn from_source(source: &Source) -> Result<Self> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        let version = source.json::<Versioned>("a certificate")?.version;
        if !VERSIONS.contains(&version) {
            let newest = VERSIONS.end();
            let cause = format!(
                "this certificate has format version {version}, and this pegplan reads 1 to {newest}"
            );
            return Err(source.unsupported(0..1, cause));
        }
        let Head { proof, weights, .. } = source.json("a certificate")?;
        let weights = weights.into_iter().map(|(fact, weight)| (fact.to_lowercase(), weight)).collect();
        Ok(match proof {
            Kind::UnreachableGoal => Self::UnreachableGoal,
            Kind::PositionClass => Self::PositionClass(weights),
            Kind::Pagoda => Self::Pagoda(weights),
            Kind::Exhaustion => Self::Exhaustion(source.json("a certificate")?),
        })
    }

    pub fn to_json(&self) -> String {
        let weights = match self {
            Self::UnreachableGoal => Weights::new(),
            Self::PositionClass(weights) | Self::Pagoda(weights) => weights.clone(),
            Self::Exhaustion(set) => {
                return format!(
                    "{{\n  \"version\": 2,\n  \"proof\": \"exhaustion\",\n{}\n}}\n",
                    set.json_keys()
                );
            }
        };
        let head = Head { version: 1, proof: self.kind(), weights };
        serde_json::to_string_pretty(&head).expect("the keys are strings") + "\n"
    }

    pub fn method(&self) -> &'static str {
        self.kind().into()
    }

    fn kind(&self) -> Kind {
        match self {
            Self::UnreachableGoal => Kind::UnreachableGoal,
            Self::PositionClass(_) => Kind::PositionClass,
            Self::Pagoda(_) => Kind::Pagoda,
            Self::Exhaustion(_) => Kind::Exhaustion,
        }
    }

    /// Says what is wrong, unless this proves that the task has no plan.
    pub fn check(&self, task: &PddlTask, budget: &Budget) -> Result<Result<(), String>> {
        match ground_untimed(task, budget)? {
            Ok(grounded) => self.check_within(&grounded, budget),
            Err(reason) => Ok(Err(no_puzzle(reason))),
        }
    }

    pub(in crate::pegs::jump::proof) fn check_within(
        &self,
        grounded: &Grounded,
        budget: &Budget,
    ) -> Result<Result<(), String>> {
        Ok(match (self, Outline::in_task(&grounded.task)) {
            (Self::UnreachableGoal, _) if grounded.unreachable_goal.is_some() => Ok(()),
            (Self::UnreachableGoal, _) => Err("each part of the goal can be reached".to_owned()),
            (_, Err(reason)) => Err(no_puzzle(reason)),
            (Self::PositionClass(weights), Ok(puzzle)) => {
                invariant::check_class(weights, &puzzle, &grounded.names)
            }
            (Self::Pagoda(weights), Ok(puzzle)) => invariant::check_pagoda(weights, &puzzle, &grounded.names),
            (Self::Exhaustion(set), Ok(puzzle)) => set.check(&puzzle, &grounded.names, budget)?,
        })
    }
}

fn no_puzzle(reason: &str) -> String {
    format!("the task is no jump puzzle: {reason}")
}
