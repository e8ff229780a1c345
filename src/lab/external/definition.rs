//! A planner file. `docs/planners.md` describes each key.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use toml::Spanned;

use super::Status;
use super::template::{Extractor, Pattern, Template};
use crate::base::error::{Error, Result};
use crate::base::source::Source;
use crate::base::{limits, suggest};

pub(super) const FORMAT: u32 = 1;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Definition {
    #[serde(default, rename = "format")]
    _format: u32,
    name: Spanned<String>,
    #[serde(default)]
    pub description: String,
    #[serde(default)]
    pub reads: Format,
    pub(super) command: Spanned<Vec<Template>>,
    /// Other programs that it starts, from the folder of the first.
    #[serde(default)]
    pub(super) starts: Vec<PathBuf>,
    #[serde(default)]
    pub(super) environment: BTreeMap<String, String>,
    /// Whether every plan of a run that ends by itself is the cheapest.
    #[serde(default)]
    pub(super) optimal: bool,
    pub(super) default: Option<Spanned<String>>,
    pub(super) default_optimal: Option<Spanned<String>>,
    /// The seed that the program takes when it is given none.
    pub(super) default_seed: Option<u64>,
    #[serde(default)]
    pub(super) configs: BTreeMap<String, Config>,
    #[serde(default)]
    pub(super) answer: Answer,
    #[serde(default)]
    pub(super) outcomes: Vec<Spanned<Rule>>,
    #[serde(default)]
    pub(super) statistics: BTreeMap<Spanned<String>, Extractor>,
    #[serde(default)]
    pub(super) disk_limit: Size,
    pub(super) version: Option<Version>,
    #[serde(default)]
    pub(super) install: Install,
    /// The absolute path of the file. A built-in planner has none.
    #[serde(skip)]
    pub(super) file: Option<PathBuf>,
    /// What the paths in `command` are relative to.
    #[serde(skip)]
    pub(super) folder: Option<PathBuf>,
    /// The text of its file and of the files that it extends, leaving out what is built in.
    #[serde(skip)]
    pub(super) text: String,
    #[serde(skip)]
    pub(super) has_built_in_part: bool,
    /// The planner whose program it inherits.
    #[serde(skip)]
    pub(super) family: Option<String>,
}

/// What a program reads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Format {
    #[default]
    Pddl,
    Cnf,
    Lp,
    Minizinc,
    /// A task and a plan: the program is a validator.
    Plan,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(super) struct Config {
    pub options: Vec<Template>,
    pub arguments: Vec<Template>,
    pub optimal: bool,
    /// Makes this the configuration for any text that matches, which becomes `{config}`.
    pub matches: Option<Pattern>,
    /// The configuration that runs in its place on a domain with conditional effects.
    pub for_conditional_effects: Option<Spanned<String>>,
    /// What the paths among its words are relative to.
    #[serde(skip)]
    pub folder: Option<PathBuf>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Answer {
    pub file: Option<Template>,
    pub stdout: bool,
    /// An answer without this was cut off.
    pub complete: Option<Pattern>,
    /// Picks the steps out of a plan that is not in the IPC format.
    pub step: Option<Extractor>,
    /// Output that matches this says that the plan is optimal. If it is given, nothing else says so.
    pub optimal: Option<Pattern>,
}

/// What an ending means. Every condition that is given must hold.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Rule {
    pub status: Status,
    #[serde(default)]
    pub exit: Vec<i32>,
    pub output: Option<Pattern>,
    #[serde(default)]
    pub configs: Vec<Spanned<String>>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Version {
    pub arguments: Vec<String>,
    pub pattern: Option<Extractor>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Install {
    pub pip: Option<String>,
    /// Where the pip package puts the program, from `site-packages`.
    pub program: Option<PathBuf>,
    /// For a package with no program: the command is that of a Python which has this module.
    pub module: Option<String>,
    pub cargo: Option<String>,
    pub apt: Option<String>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "String")]
pub(super) struct Size(pub u64);

impl Default for Size {
    fn default() -> Self {
        Self(1 << 30)
    }
}

impl TryFrom<String> for Size {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        limits::parse_memory(&text).map(Self)
    }
}

impl Definition {
    /// An executable that takes `DOMAIN PROBLEM PLAN`, as the IPC's images do.
    pub(super) fn of_program(path: &Path) -> Result<Self> {
        // A link is not followed, since a program may act by the name that it is called.
        let file = std::path::absolute(path)
            .map_err(|error| Error::input(format!("{}: {error}", path.display())))?;
        let name = file.file_name().unwrap_or_default().display().to_string();
        let mut definition: Self = toml::from_str(
            r#"name = ""
            command = ["", "{domain}", "{problem}", "{plan}"]
            disk-limit = "8G""#,
        )
        .expect("the text is fixed");
        definition.command.get_mut()[0] = Template::program(format!("./{name}"));
        *definition.name.get_mut() = name;
        Ok(Self { folder: file.parent().map(Path::to_owned), file: Some(file), ..definition })
    }

    /// The first word of its command.
    pub(super) fn program(&self) -> &str {
        self.command.get_ref()[0].text()
    }

    /// The name under which its program is installed and looked for.
    pub(super) fn family(&self) -> &str {
        self.family.as_deref().unwrap_or(self.name())
    }

    pub(super) fn patterns(&self) -> impl Iterator<Item = (&str, &Extractor)> {
        self.statistics.iter().map(|(name, pattern)| (name.get_ref().as_str(), pattern))
    }

    pub fn name(&self) -> &str {
        self.name.get_ref()
    }

    /// What names it from any working folder.
    pub(super) fn reference(&self) -> String {
        self.file.as_ref().map_or_else(|| self.name().to_owned(), |file| file.display().to_string())
    }

    /// The configurations as a user would name them. `<name>` stands for text of the user's own.
    pub fn config_names(&self) -> Vec<String> {
        let (open, named): (Vec<_>, Vec<_>) =
            self.configs.iter().partition(|(_, config)| config.matches.is_some());
        let open = open.into_iter().map(|(name, _)| format!("<{name}>"));
        named.into_iter().map(|(name, _)| name.clone()).chain(open).collect()
    }

    /// The configurations that are chosen by their name, and not by a pattern.
    pub(super) fn named_configs(&self) -> impl Iterator<Item = (&str, &Config)> {
        let named = self.configs.iter().filter(|(_, config)| config.matches.is_none());
        named.map(|(name, config)| (name.as_str(), config))
    }

    /// The key and the configuration that `typed` chooses, by its name or else by a pattern.
    pub(super) fn config(&self, typed: &str) -> Result<(String, Config)> {
        let named = self.configs.get_key_value(typed).filter(|(_, config)| config.matches.is_none());
        let matches = |config: &Config| config.matches.as_ref().is_some_and(|it| it.0.is_match(typed));
        let found = named.or_else(|| self.configs.iter().find(|(_, config)| matches(config)));
        let (key, config) = found.ok_or_else(|| Error::input(self.no_such_config(typed)))?;
        Ok((key.clone(), config.clone()))
    }

    fn no_such_config(&self, typed: &str) -> String {
        let (name, names) = (self.name(), || self.named_configs().map(|(name, _)| name));
        match suggest::nearest(typed, names()) {
            Some(meant) => format!("{name} has no configuration `{typed}`; did you mean `{meant}`?"),
            None if self.configs.is_empty() => format!("{name} has no configurations, so no `{typed}`"),
            None => {
                let patterns = self.configs.values().filter_map(|config| config.matches.as_ref());
                let open = patterns.map(|pattern| format!("any text that matches `{}`", pattern.0.as_str()));
                let choices: Vec<_> = names().map(str::to_owned).chain(open).collect();
                format!("{name} has no configuration `{typed}`; it has {}", choices.join(", "))
            }
        }
    }

    /// Checks the rules that deserialising cannot.
    pub(super) fn check(&self, source: &Source) -> Result<()> {
        let is_odd = |name: &str| name.trim().is_empty() || name.contains(char::is_control);
        if is_odd(self.name()) {
            return Err(source.error(self.name.span(), "the name must be one line of text"));
        }
        if let Some(name) = self.statistics.keys().find(|name| is_odd(name.get_ref())) {
            return Err(source.error(name.span(), "a statistic's name must be one line of text"));
        }
        let command = self.command.get_ref();
        if command.first().is_none_or(|program| program.text().is_empty()) {
            return Err(source.error(self.command.span(), "the command must begin with a program"));
        }
        let has_options = self.configs.values().any(|config| !config.options.is_empty());
        if has_options && !command.iter().any(|word| word.text() == "{options}") {
            return Err(
                source.error(self.command.span(), "the command needs {options}, which a configuration sets")
            );
        }
        let is_unconditional = |rule: &Rule| rule.exit.is_empty() && rule.output.is_none();
        if let Some(rule) = self.outcomes.iter().find(|rule| is_unconditional(rule.get_ref())) {
            return Err(source.error(rule.span(), "an outcome needs `exit` or `output`"));
        }
        let in_rules = self.outcomes.iter().flat_map(|rule| &rule.get_ref().configs);
        let stand_ins = self.configs.values().flat_map(|config| &config.for_conditional_effects);
        let mut mentioned = self.default.iter().chain(&self.default_optimal).chain(in_rules).chain(stand_ins);
        match mentioned.find(|name| !self.configs.contains_key(name.get_ref())) {
            Some(name) => Err(source.error(name.span(), self.no_such_config(name.get_ref()))),
            None => Ok(()),
        }
    }
}
