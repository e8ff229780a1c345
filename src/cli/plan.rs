//! `pegplan plan`.

use super::status::Exit;
use crate::base::error::Result;

#[derive(clap::Args)]
pub(super) struct Args {}

pub(super) fn run(_args: Args) -> Result<Exit> {
    todo!()
}
