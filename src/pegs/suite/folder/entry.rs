//! Writes the files of one task, and says in its entry of the manifest what is known of it.

use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::files::OutputFolder;
use crate::base::number::Number;
use crate::pegs::encode::timed;
use crate::pegs::jump::Game;
use crate::pegs::modelled::Modelled;
use crate::pegs::puzzle::{Jump, Position, Puzzle};
use crate::pegs::suite::kind::Suite;
use crate::pegs::suite::manifest::{self, Bounds, Cost, Entry, Optimum, Status};
use crate::pegs::suite::recipe::Recipe;
use crate::pegs::suite::solve::{self, Answer, Effort};
use crate::pegs::suite::task::{Evidence, Task};
use crate::planning::pddl::PddlTask;

pub(super) struct Writer<'a> {
    pub output: &'a OutputFolder,
    pub recipe: &'a Recipe,
    pub stems: Vec<String>,
    pub effort: Effort,
    pub budget: &'a Budget,
}

impl Writer<'_> {
    /// Returns the task's entry and its domain, which other tasks may share.
    pub fn write(&self, index: usize, task: &Task) -> Result<(Entry, String)> {
        let (puzzle, stem, budget) = (&task.puzzle, &self.stems[index], self.budget);
        let mut entry = self.unanswered(index, task);
        entry.measures = self.recipe.bands.measure(puzzle, budget)?;
        self.output.write(&entry.puzzle, puzzle.to_string())?;
        let files = self.recipe.pddl(stem, puzzle, budget)?;
        match self.recipe.model.unrolled() {
            Some(model) => Modelled::new(puzzle, model, &timed::Options::default(), budget)?
                .save(self.output, &entry.problem)?,
            None => {
                entry.sha256 = Some(manifest::sha256(&files));
                self.output.write(&entry.problem, &files.problem)?;
            }
        }
        let pddl = files.read(budget)?;
        match Answer::of(task, &pddl, self.effort, budget)? {
            Answer::Solvable { jumps, lower } => {
                self.add_witness(&mut entry, puzzle, &pddl, &jumps, lower)?
            }
            Answer::Unsolvable { evidence, certificate } => {
                (entry.status, entry.known_by) = (Status::Unsolvable, Some(evidence));
                let name = format!("solutions/{stem}.certificate.json");
                match certificate {
                    Ok(proof) => self.output.write(entry.certificate.insert(name), proof.to_json())?,
                    Err(reason) => {
                        budget.progress.warn(format!("{stem} has no solution, and no certificate: {reason}"))
                    }
                }
            }
            Answer::Unknown => {}
        }
        Ok((entry, files.domain))
    }

    fn unanswered(&self, index: usize, task: &Task) -> Entry {
        let (puzzle, recipe) = (&task.puzzle, self.recipe);
        let problem = |stem: &String| format!("{stem}.{}", recipe.model.language().extension());
        let only_hole = |holes: &Position| {
            let hole = holes.pegs().next().filter(|_| recipe.suite == Suite::SingleVacancy)?;
            Some(puzzle.board.hole_name(hole))
        };
        Entry {
            problem: problem(&self.stems[index]),
            puzzle: format!("puzzles/{}.txt", self.stems[index]),
            board: puzzle.name.clone(),
            holes: puzzle.holes(),
            pegs: puzzle.pegs(),
            vacancy: only_hole(&puzzle.start.complement()),
            finish: puzzle.goal.exact().and_then(only_hole),
            seed: task.origin.map(|origin| origin.seed),
            draw: task.origin.map(|origin| origin.draw),
            objective: puzzle.objective.name().to_owned(),
            twin: self.stems.get(index ^ 1).filter(|_| recipe.suite.group() == 2).map(problem),
            ..Entry::default()
        }
    }

    fn add_witness(
        &self,
        entry: &mut Entry,
        puzzle: &Puzzle,
        pddl: &PddlTask,
        jumps: &[Jump],
        lower: usize,
    ) -> Result<()> {
        let (model, upper) = (&self.recipe.model, Game::of(puzzle).cost(jumps));
        let solution = model.pddl(puzzle).solution(puzzle, pddl, jumps, self.budget)?;
        let name = format!("solutions/{}.plan", entry.id());
        self.output
            .write(entry.witness.insert(name), solve::witness_text(puzzle, model, jumps, &solution))?;
        (entry.status, entry.known_by) = (Status::Solvable, Some(Evidence::Witness));
        entry.optimum = Some(Optimum {
            unit: format!("{}s", puzzle.objective.unit()),
            bounds: Bounds { lower, upper },
            proved: lower == upper,
            lower_known_by: if puzzle.has_fixed_length() { "peg-count" } else { "search" }.to_owned(),
            upper_known_by: Evidence::Witness,
        });
        if model.is_pddl() {
            let least = model.pddl(puzzle).least_cost(puzzle, pddl, lower)?;
            entry.cost = Some(Cost {
                lower: least.map(|least| Number::from(least as u64)),
                upper: solution.cost.total,
            });
        }
        Ok(())
    }
}
