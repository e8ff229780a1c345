//! Writes a suite in the layout of `downward-benchmarks`, whole or not at all.

mod claim;
mod entry;
mod unrecorded;

use rayon::prelude::*;

use super::manifest::{self, Entry, Manifest};
use super::readme;
use super::solve::Effort;
use super::task::Task;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::files::OutputFolder;
use entry::Writer;

pub(crate) use unrecorded::is_bare_plan;

/// Tasks with no more pegs are answered side by side. A larger one needs all the threads and memory itself.
const MOST_PEGS_SIDE_BY_SIDE: usize = 20;

/// A folder that a suite may be written to.
pub(crate) struct Folder(OutputFolder);

impl Folder {
    /// Answers the tasks and writes everything. Where the manifest has an entry already, the task must match it.
    pub fn write(
        self,
        mut manifest: Manifest,
        tasks: &[Task],
        effort: Effort,
        budget: &Budget,
    ) -> Result<Manifest> {
        let (output, recipe) = (&self.0, &manifest.recipe);
        let writer = Writer { output, recipe, stems: recipe.stems(tasks.len()), effort, budget };
        let write = |index: usize| {
            let (entry, domain) = writer.write(index, &tasks[index])?;
            budget.progress.finish_items(1);
            match manifest.tasks.get(index) {
                Some(old) if old.sha256.is_some() && old.sha256 != entry.sha256 => {
                    let cause = format!("{} is not the task that the manifest describes", entry.problem);
                    Err(Error::input(cause).help("the manifest may have been edited"))
                }
                _ => Ok((index, entry, domain)),
            }
        };
        budget.progress.begin_items("finding answers", tasks.len());
        // The last goes first, so that a model too large to write is refused at once.
        let (small, large): (Vec<_>, Vec<_>) =
            (0..tasks.len()).rev().partition(|&index| tasks[index].puzzle.pegs() <= MOST_PEGS_SIDE_BY_SIDE);
        let mut entries = large.into_iter().map(write).collect::<Result<Vec<_>>>()?;
        entries.extend(small.into_par_iter().map(write).collect::<Result<Vec<_>>>()?);
        entries.sort_unstable_by_key(|&(index, ..)| index);
        if manifest.recipe.model.is_pddl() {
            write_domains(output, &mut entries)?;
        }
        manifest.tasks = entries.into_iter().map(|(_, entry, _)| entry).collect();
        output.write(readme::FILE, readme::text(&manifest))?;
        output.write_with(manifest::FILE, |out| {
            serde_json::to_writer_pretty(&mut *out, &manifest)?;
            writeln!(out)
        })?;
        budget.check()?;
        self.0.commit()?;
        Ok(manifest)
    }
}

/// One domain for all the tasks or, where their goals need different ones, a domain beside each problem.
fn write_domains(output: &OutputFolder, entries: &mut [(usize, Entry, String)]) -> Result<()> {
    if entries.windows(2).all(|pair| pair[0].2 == pair[1].2) {
        return entries.first().map_or(Ok(()), |(.., domain)| output.write("domain.pddl", domain));
    }
    entries.iter_mut().try_for_each(|(_, entry, domain)| {
        let name = format!("{}-domain.pddl", entry.id());
        output.write(entry.domain.insert(name), domain)
    })
}
