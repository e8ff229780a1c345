//! The name of a model, and the options of the SAT, IP and CP models.

use std::ffi::OsStr;
use std::num::NonZeroU8;

use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};
use strum::VariantArray;

use super::choices::{choice, value_enum};
use crate::pegs::encode::Model;
use crate::pegs::encode::timed::{Addition, Branching, End, Options};
use crate::pegs::jump::Order;

value_enum!(Addition, Branching, End);

/// Takes any text, since a model may be a folder, and lists the built-in models in the help.
#[derive(Clone)]
pub(super) struct ModelName;

impl TypedValueParser for ModelName {
    type Value = String;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<String, clap::Error> {
        StringValueParser::new().parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(Model::VARIANTS.iter().filter_map(choice)))
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "SAT, IP and CP models")]
pub(super) struct ModelArgs {
    /// Add constraints that keep at least one best solution
    #[arg(long, value_name = "RULE", value_delimiter = ',')]
    with: Vec<Addition>,
    /// Of the openings this long that reach the same position or a mirror image, allow one
    #[arg(long, value_name = "DEPTH")]
    sequences: Option<NonZeroU8>,
    /// The position that cp-states decides first [default: start]
    #[arg(long, value_name = "END")]
    branch_from: Option<End>,
    /// The variable that a CP model decides next [default: static]
    #[arg(long, value_name = "ORDER")]
    branching: Option<Branching>,
    /// The jump that a CP model tries first: as --order of solve, but not random or follow-packages [default: fixed]
    #[arg(long, value_name = "O", hide_possible_values = true)]
    value_order: Option<Order>,
    /// The most steps that sat-parallel, or Fool's Solitaire, may take
    #[arg(long, value_name = "N")]
    steps: Option<usize>,
}

impl From<ModelArgs> for Options {
    fn from(ModelArgs { with, sequences, branch_from, branching, value_order, steps }: ModelArgs) -> Self {
        Self { with, sequences, branch_from, branching, value_order, steps }
    }
}
