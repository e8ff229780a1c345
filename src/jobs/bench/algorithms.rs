//! What `bench` compares: planners, or each model with each planner that reads it.

use super::request::Request;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::jobs::models::{Solver, format_for};
use crate::lab::bench::{Algorithm, Spec};
use crate::lab::external::{Format, Planner, catalogue, join_flags, split_flags};
use crate::pegs::encode::AnyModel;

/// A `--model`, with the flags that follow it.
pub(crate) struct ModelChoice {
    pub(super) model: AnyModel,
    /// What the report's tables call it.
    name: String,
    /// The words of `pegplan solve` in this model.
    pub command: Vec<String>,
}

impl ModelChoice {
    pub fn find(text: &str) -> Result<Self> {
        let (typed, flags) = split_flags(text)?;
        let model = AnyModel::find(typed)?;
        let (name, argument) = match model.built_in() {
            Some(_) => (text.to_owned(), typed.to_owned()),
            // The run has a working folder of its own.
            None => {
                let folder = std::path::absolute(typed).unwrap_or_else(|_| typed.into());
                (model.to_string() + &join_flags(&flags), folder.display().to_string())
            }
        };
        let command = [vec!["solve".to_owned(), "--model".to_owned(), argument], flags].concat();
        Ok(Self { model, name, command })
    }

    /// What `solve` would use if it were given no planner.
    fn usual_solver(&self) -> Result<Planner> {
        let model = self.model.built_in().filter(|model| !model.is_pddl());
        match model.map(|model| Solver::for_model(model, None)).transpose()? {
            Some(Solver::External(solver)) => Ok(*solver),
            _ => Planner::find(catalogue::OWN),
        }
    }

    /// A run of `pegplan solve` in this model, if the planner reads it.
    fn with(&self, planner: &Planner) -> Option<Spec> {
        let (mut through, format) = (self.command.clone(), format_for(self.model.language()));
        if planner.reads() == format {
            through.push(format!("--planner={}", planner.reference()));
        } else if format != Format::Cnf || planner.unlabelled() != catalogue::OWN {
            // With no --planner, CNF goes to the embedded solver. Nothing else is left to run.
            return None;
        }
        Some(Spec {
            name: format!("{}/{}", self.name, planner.label()),
            planner: planner.reference(),
            through,
            model: Some(self.name.clone()),
            model_files: self.model.files().iter().flat_map(std::path::absolute).collect(),
        })
    }
}

pub(super) fn find(request: &Request, models: &[ModelChoice], budget: &Budget) -> Result<Vec<Algorithm>> {
    let specs = specs(&request.planners, models)?;
    let repeated =
        specs.iter().enumerate().find(|(at, it)| specs[..*at].iter().any(|other| other.name == it.name));
    if let Some((_, spec)) = repeated {
        return Err(Error::usage(format!("two planners are called {}", spec.name))
            .help("give each a label, as in --planner 'LABEL=P', and each model folder a name of its own"));
    }
    specs.into_iter().map(|spec| Algorithm::new(spec, budget)).collect()
}

fn specs(planners: &[String], models: &[ModelChoice]) -> Result<Vec<Spec>> {
    let planners = planners.iter().map(|text| Planner::find(text)).collect::<Result<Vec<_>>>()?;
    if planners.is_empty() {
        let usual = models.iter().map(|model| Ok(model.with(&model.usual_solver()?)));
        return usual.filter_map(Result::transpose).collect();
    }
    if models.is_empty() {
        return planners.into_iter().map(|planner| Ok(Spec::plain(&planner.expect_pddl()?))).collect();
    }
    let mut specs = Vec::new();
    for model in models {
        let before = specs.len();
        specs.extend(planners.iter().filter_map(|planner| model.with(planner)));
        if specs.len() == before {
            return Err(Error::usage(format!("none of the planners reads the model {}", model.name))
                .help("`pegplan planners` lists planners and solvers"));
        }
    }
    match planners.iter().find(|planner| specs.iter().all(|spec| spec.planner != planner.reference())) {
        Some(idle) => Err(Error::usage(format!("{} reads none of the models", idle.label()))),
        None => Ok(specs),
    }
}
