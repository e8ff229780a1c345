//! The README of a suite's folder: what a competition asks of a submission.

mod tables;

use super::kind::Suite;
use super::manifest::{Entry, Manifest, Status};
use super::task::Evidence;
use crate::base::words::counted;

pub(super) const FILE: &str = "README.md";
const OWN_COSTS: &str =
    "\nThe model has costs of its own, so its cheapest plan need not be the best solution of the puzzle.";

pub(super) fn text(manifest: &Manifest) -> String {
    let (suite, model, tasks) = (manifest.recipe.suite, &manifest.recipe.model, &manifest.tasks);
    let pegs = || tasks.iter().map(|entry| entry.pegs);
    let sizes = match (pegs().min(), pegs().max()) {
        (Some(least), Some(most)) if least < most => format!(", with {least} to {most} pegs"),
        (Some(pegs), _) => format!(", with {pegs} pegs"),
        (None, _) => String::new(),
    };
    let command = manifest.command.as_deref().unwrap_or("pegplan suite --from manifest.json");
    format!(
        "# Peg solitaire: {suite}

## Domain

A board has holes, and some hold pegs. A peg jumps over a neighbouring peg into the empty hole behind it, and the peg
that was jumped over is removed. A move is a chain of jumps by one peg.

{}

The suite has {}{sizes}, in the {} model. `puzzles/` has a picture of each.{}

## Origin

pegplan wrote this folder with this command:

    {} -o DIR

`pegplan suite --from manifest.json -o DIR` writes the same tasks again, in every release and with no other file.

## Answers

`manifest.json` gives the status of each task, and bounds on the cost of its best plan.

{}
{}
{}## Licence

{}
",
        aim(suite),
        counted(tasks.len(), "task"),
        code(&model.to_string()),
        if model.built_in().is_some() { "" } else { OWN_COSTS },
        command.replace(char::is_control, " "),
        answers(manifest),
        tables::bounds(tasks),
        manifest.calibration.as_ref().map(|it| tables::calibration(manifest, it)).unwrap_or_default(),
        licence(manifest),
    )
}

/// A user's text as inline code, in which no markup counts.
fn code(text: &str) -> String {
    format!("`{}`", text.replace(|c: char| c.is_control() || c == '`', " "))
}

fn licence(Manifest { recipe, .. }: &Manifest) -> &'static str {
    match recipe.model.built_in().is_some() && recipe.suite != Suite::Custom {
        true => "The domain, the tasks and their answers are under the MIT licence, as pegplan is.",
        false => {
            "A model or a puzzle that is not pegplan's keeps its author's licence. The rest is under the MIT licence, as\n\
                  pegplan is."
        }
    }
}

fn aim(suite: Suite) -> &'static str {
    match suite {
        Suite::Agile => "Each task is to leave one peg in a given hole. All its plans are equally long.",
        Suite::Optimal => "Each task is to leave one peg in a given hole, in the fewest moves.",
        Suite::Satisficing => {
            "Each task is to leave one peg in a given hole. A plan with fewer moves is cheaper."
        }
        Suite::Unsolvable => {
            "Each task is to leave one peg in a given hole. The tasks come in pairs that differ in the place of one\n\
             peg, of which only one has a plan."
        }
        Suite::Fool => "Each task is to reach a position with no jump left, in the fewest jumps.",
        Suite::Learning => {
            "Each task is to leave one peg in a given hole. Learn from `training/` and test on `testing/`. No task is\n\
             a turn or a mirror image of another."
        }
        Suite::SingleVacancy => {
            "Each task goes from a board with one empty hole to one peg in a given hole. They are all that the position\n\
             class allows, up to the board's symmetries."
        }
        Suite::Reversals => {
            "Each task starts from the English board with one empty hole, and leaves one peg there."
        }
        Suite::Patterns => {
            "Each task goes from the central vacancy of the English board to a figure of Jefferson, Miguel, Miguel and\n\
             Tarim (2006). The figures are model-transcribed from their Figure 7."
        }
        Suite::HiQ => "Each task starts from a figure of the game Hi-Q, and leaves one peg in the centre.",
        Suite::Temporal => {
            "Each task is to leave one peg in a given hole, in the fewest rounds. Jumps that share no hole make one\n\
             round. Where jumps take time, the witnesses leave 0.001 between rounds."
        }
        Suite::Custom => {
            "Each task is a puzzle that the suite's author chose. Its file has its goal and its objective."
        }
    }
}

fn answers(Manifest { tasks, improved_by, .. }: &Manifest) -> String {
    let how = |entry: &Entry| match (entry.status, entry.known_by, &entry.certificate) {
        (Status::Unknown, ..) => "not decided within the time limit",
        (Status::Solvable, ..) if entry.optimum.as_ref().is_some_and(|optimum| optimum.proved) => {
            "a validated plan in `solutions/`, whose solution is proved to be a best one"
        }
        (Status::Solvable, ..) => {
            "a validated plan in `solutions/`, which is the best known, and a lower bound"
        }
        (.., None) => "no plan, by a proof that has no certificate",
        (_, Some(Evidence::UnreachableGoal), _) => {
            "no plan, since part of the goal is out of reach, with a certificate in `solutions/`"
        }
        (_, Some(Evidence::PositionClass), _) => {
            "no plan, by the position class, with a certificate in `solutions/`"
        }
        (_, Some(Evidence::Pagoda), _) => "no plan, by a pagoda function, with a certificate in `solutions/`",
        _ => "no plan, by exhaustion, with a certificate in `solutions/`",
    };
    let mut reasons: Vec<_> = tasks.iter().map(how).collect();
    reasons.sort_unstable();
    let line = |same: &[&str]| format!("- {}: {}.\n", counted(same.len(), "task"), same[0]);
    let mut text: String = reasons.chunk_by(|a, b| a == b).map(line).collect();
    if !improved_by.is_empty() {
        let planners: Vec<_> = improved_by.iter().map(|planner| code(planner)).collect();
        text += &format!("\nSome witnesses come from the plans of {}.\n", planners.join(", "));
    }
    if tasks.iter().any(|entry| entry.certificate.is_some()) {
        text += "\n`pegplan validate DOMAIN PROBLEM --certificate FILE` checks a certificate.\n";
    }
    text
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;

    #[test]
    fn the_shipped_suites_have_the_readme_of_their_manifest() {
        let shipped = Path::new(env!("CARGO_MANIFEST_DIR")).join("problems");
        for folder in
            shipped.read_dir().unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_dir())
        {
            let wanted = text(&Manifest::read(&folder).unwrap());
            assert_eq!(std::fs::read_to_string(folder.join(FILE)).unwrap(), wanted);
        }
    }
}
