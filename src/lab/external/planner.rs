//! One configuration of a planner, found and ready to run.

use std::path::{Path, PathBuf};

use super::definition::Config;
use super::template::Template;
use super::{Choice, Definition, Format, Program, Statistics, catalogue, join_flags};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};

/// The endings of files that an interpreter runs.
pub(crate) const SCRIPT_ENDINGS: [&str; 6] = ["py", "sh", "pl", "rb", "js", "jar"];

#[derive(Clone, Debug)]
pub(crate) struct Planner {
    pub(super) definition: Definition,
    pub(super) config: Config,
    /// The configuration's key in the file.
    pub(super) config_key: String,
    /// What the user typed after the colon.
    typed_config: Option<String>,
    /// The user's own arguments, which go last unless the command has `{flags}`.
    pub(super) flags: Vec<String>,
    label: Option<String>,
    pub(super) program: Program,
    pub seed: Option<u64>,
}

impl Planner {
    /// Reads a [`Choice`].
    pub fn find(text: &str) -> Result<Self> {
        Self::choose(text, false)
    }

    /// As [`Self::find`], for a configuration whose plans are the cheapest.
    pub fn find_optimal(text: &str) -> Result<Self> {
        let mut planner = Self::choose(text, true)?;
        if planner.is_optimal() {
            return Ok(planner);
        }
        if planner.is_own() {
            // It knows which of its searches are optimal, and refuses the others.
            planner.flags.retain(|flag| flag != "--optimal");
            planner.flags.extend((!planner.config.optimal).then(|| "--optimal".to_owned()));
            return Ok(planner);
        }
        if planner.definition.optimal || planner.config.optimal {
            return Err(Error::usage(format!(
                "the flags in `{}` could change its search, so it promises no optimal plans",
                planner.label()
            ))
            .help(
                "make them a configuration with `optimal = true`, in a planner file that extends this one",
            ));
        }
        let configs = planner.definition.named_configs().filter(|(_, config)| config.optimal);
        let names: Vec<_> = configs.map(|(name, _)| name).collect();
        let others = match names[..] {
            [] => "try --planner symk".to_owned(),
            _ => format!("use a configuration that does: {}", names.join(", ")),
        };
        Err(Error::usage(format!("{} does not promise optimal plans", planner.label())).help(format!(
            "{others}. If you know that it is optimal, leave out --optimal, or say `optimal = true` in a planner file"
        )))
    }

    fn choose(text: &str, optimal: bool) -> Result<Self> {
        let Choice { label, name, config: typed, flags } = Choice::parse(text)?;
        let definition = catalogue::load(name)?;
        let for_optimal = definition.default_optimal.as_ref().filter(|_| optimal);
        let typed = typed.or(for_optimal.map(|name| name.get_ref().as_str()));
        let wanted = typed.or(definition.default.as_ref().map(|name| name.get_ref().as_str()));
        let (config_key, config) = wanted.map(|it| definition.config(it)).transpose()?.unwrap_or_default();
        let (typed_config, label) = (typed.map(str::to_owned), label.map(str::to_owned));
        let program = definition.locate()?;
        Ok(Self { definition, config, config_key, typed_config, flags, label, program, seed: None })
    }

    /// pegplan itself, with any command that takes limits and answers in JSON.
    pub fn own_command(words: Vec<String>) -> Result<Self> {
        let mut planner = Self::find(catalogue::OWN)?;
        let (subcommand, rest) = words.split_at(1);
        let fixed = [
            catalogue::OWN,
            &subcommand[0],
            "--json",
            "--time-limit={wall-seconds}",
            "--cpu-limit={cpu-seconds}",
            "--seed={seed}",
            "--memory-limit={megabytes}",
        ];
        *planner.definition.command.get_mut() = fixed
            .into_iter()
            .map(|word| word.to_owned().try_into().map_err(Error::internal))
            .collect::<Result<_>>()?;
        planner.definition.answer.stdout = true;
        planner.definition.answer.complete = r#""status": *"solved""#.to_owned().try_into().ok();
        planner.flags = rest.to_vec();
        Ok(planner)
    }

    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// The first repeat gets the planner's default seed, so that it is the run that the planner's users get.
    /// Each other repeat's seed is its number, or 1 if that number is the default seed.
    pub fn seed_of_repeat(&self, repeat: u16) -> u64 {
        let first = self.definition.default_seed.unwrap_or(1);
        match u64::from(repeat) {
            1 => first,
            seed if seed == first => 1,
            seed => seed,
        }
    }

    /// The name for results and tables.
    pub fn label(&self) -> String {
        self.label.clone().unwrap_or_else(|| self.unlabelled())
    }

    /// Its name, configuration and flags.
    pub fn unlabelled(&self) -> String {
        self.definition.name().to_owned() + &self.choices()
    }

    /// The text from which [`Self::find`] gives this planner again, in any working folder.
    pub fn reference(&self) -> String {
        let label = self.label.as_ref().map(|label| format!("{label}=")).unwrap_or_default();
        label + &self.definition.reference() + &self.choices()
    }

    fn choices(&self) -> String {
        let config = self.typed_config.as_ref().map(|config| format!(":{config}"));
        config.unwrap_or_default() + &join_flags(&self.flags)
    }

    pub fn reads(&self) -> Format {
        self.definition.reads
    }

    /// Refuses a solver where a planner is needed.
    pub fn expect_pddl(self) -> Result<Self> {
        match self.reads() {
            Format::Pddl => Ok(self),
            Format::Plan => {
                Err(Error::usage(format!("{} is a validator", self.label())).help("give it to --validator"))
            }
            _ => Err(Error::usage(format!("{} does not read PDDL", self.label()))
                .help("give it a puzzle, and a --model that it reads")),
        }
    }

    pub fn is_own(&self) -> bool {
        self.definition.is_own()
    }

    pub fn is_built_in(&self) -> bool {
        self.definition.file.is_none()
    }

    /// A user's flag can replace the search, so no promise of the file's holds after one.
    pub(super) fn is_optimal(&self) -> bool {
        (self.definition.optimal || self.config.optimal) && self.flags.is_empty()
    }

    /// Whether its job is to prove its plans the cheapest.
    pub fn seeks_optimum(&self) -> bool {
        let is_told_to = || self.arguments(&|_| None).iter().any(|word| word == "--optimal");
        self.is_optimal() || self.is_own() && is_told_to()
    }

    /// Whether the search time that it prints is CPU time alone.
    pub fn times_search_by_cpu(&self) -> bool {
        let has = |wanted: &str| self.definition.patterns().any(|(name, _)| name.replace('_', "-") == wanted);
        has("search-cpu-seconds") && !has("search-seconds")
    }

    /// This planner in the configuration that its file names for conditional effects, if it names one.
    pub(super) fn for_conditional_effects(&self) -> Option<Self> {
        let key = self.config.for_conditional_effects.as_ref()?.get_ref();
        Some(Self { config: self.definition.configs[key].clone(), ..self.clone() })
    }

    pub fn version(&self, budget: &Budget) -> Result<Option<String>> {
        self.definition.version_of(&self.program, budget)
    }

    /// What decides its results, apart from its program. A label hides the configuration, so that counts then.
    pub fn identity(&self) -> String {
        let mut identity = self.definition.text.clone();
        if self.definition.has_built_in_part {
            identity.extend(self.templates().map(|(word, _)| format!("\n{}", word.text())));
        }
        identity + &self.label.as_ref().map(|_| self.choices()).unwrap_or_default()
    }

    /// The statistics that its file adds to the standard ones.
    pub fn statistic_names(&self) -> impl Iterator<Item = &str> {
        self.definition.patterns().map(|(name, _)| name).filter(|name| !Statistics::is_standard(name))
    }

    /// The program, and any script that it is given.
    pub fn files(&self) -> Vec<PathBuf> {
        let arguments = self.arguments(&|_| Some(String::new())).into_iter().enumerate();
        let scripts = arguments.filter(|(place, word)| may_be_script(*place, word));
        let scripts =
            scripts.map(|(_, word)| PathBuf::from(word)).filter(|path| path.is_absolute() && path.is_file());
        std::iter::once(self.program.path.clone()).chain(scripts).collect()
    }

    /// The programs that its file says it starts.
    pub fn started_programs(&self) -> impl Iterator<Item = PathBuf> {
        self.definition.starts.iter().map(|path| self.program.path.with_file_name(path))
    }

    /// The folder of its file, or else of its program.
    pub fn home(&self) -> &Path {
        self.definition.folder.as_deref().or(self.program.path.parent()).unwrap_or(&self.program.path)
    }

    /// Everything after the program. An argument that names something unset is left out.
    pub fn arguments(&self, value: &dyn Fn(&str) -> Option<String>) -> Vec<String> {
        let (mut words, mut flags) = (Vec::new(), &self.flags[..]);
        for (place, (template, folder)) in self.templates().enumerate() {
            let text = template.text();
            if text == "{flags}" {
                words.extend_from_slice(std::mem::take(&mut flags));
                continue;
            }
            // The planner runs elsewhere, so `./data` and the script in `python3 mine.py` need their folder.
            let relative = text.starts_with("./") || text.starts_with("../") || may_be_script(place, text);
            let beside = folder.filter(|_| relative).map(|folder| folder.join(text));
            if let Some(path) = beside.filter(|it| it.is_file() || (it.is_dir() && text.contains('/'))) {
                words.push(path.display().to_string());
                continue;
            }
            words.extend(template.fill(&|name| match name {
                "config" => Some(self.typed_config.clone().unwrap_or_else(|| self.config_key.clone())),
                "seed" => self.seed.filter(|_| !self.overrides(text)).map(|seed| seed.to_string()),
                "here" => folder.map(|folder| folder.display().to_string()),
                _ => value(name),
            }));
        }
        [&words, flags].concat()
    }

    /// Whether the user's flags set the option in a word such as `--seed={seed}`.
    fn overrides(&self, word: &str) -> bool {
        word.split_once('=')
            .is_some_and(|(option, _)| self.flags.iter().any(|flag| flag.split('=').next() == Some(option)))
    }

    /// The words after the program, each with the folder of the file that gives it.
    pub(super) fn templates(&self) -> impl Iterator<Item = (&Template, Option<&Path>)> {
        let Config { options, arguments, folder, .. } = &self.config;
        let command = &self.definition.command.get_ref()[1..];
        let unplaced =
            command.iter().all(|word| word.text() != "{arguments}").then_some((&arguments[..], folder));
        let lists = command.iter().map(move |word| match word.text() {
            "{options}" => (&options[..], folder),
            "{arguments}" => (&arguments[..], folder),
            _ => (std::slice::from_ref(word), &self.definition.folder),
        });
        lists.chain(unplaced).flat_map(|(words, folder)| words.iter().map(|word| (word, folder.as_deref())))
    }
}

/// An interpreter's script is its first argument, or is known by its ending.
fn may_be_script(place: usize, word: &str) -> bool {
    let ending = word.rsplit_once('.').map(|(_, ending)| ending);
    ending.is_some_and(|it| SCRIPT_ENDINGS.contains(&it)) || (place == 0 && ending != Some("pddl"))
}
