//! The outside of a file: `(define (domain NAME) SECTION...)`, or the same for a problem.

use super::reader::{Reader, WarningKind};
use super::syntax::unknown;
use crate::base::error::{Error, Result};
use crate::planning::pddl::sexpr::{Expr, Items, Tree};

const DOMAIN_SECTIONS: &[&str] = &[
    ":requirements",
    ":types",
    ":constants",
    ":predicates",
    ":functions",
    ":timeless",
    ":derived",
    ":action",
    ":durative-action",
    ":constraints",
    ":constraint",
];
const PROBLEM_SECTIONS: &[&str] =
    &[":domain", ":requirements", ":objects", ":init", ":goal", ":constraints", ":metric", ":length"];
const REQUIREMENTS: &str = ":strips :typing :negative-preconditions :disjunctive-preconditions :equality \
    :existential-preconditions :universal-preconditions :quantified-preconditions :conditional-effects :adl \
    :action-costs :fluents :numeric-fluents :object-fluents :durative-actions :duration-inequalities \
    :continuous-effects :derived-predicates :time :timed-initial-fluents :timed-initial-literals :preferences :constraints \
    :domain-axioms :safety-constraints :expression-evaluation :ucpop";

pub(super) struct Definition<'t> {
    file: &'t str,
    is_domain: bool,
    /// `(domain NAME)` or `(problem NAME)`.
    pub title: Expr<'t>,
    sections: Items<'t>,
}

impl<'t> Definition<'t> {
    /// If no problem is given, an empty one stands in for it.
    pub fn pair(domain: &'t Tree, problem: Option<&'t Tree>) -> Result<(Self, Self)> {
        let domain = Self::find(domain, "domain")?;
        let problem = match problem {
            Some(problem) => Self::find(problem, "problem")?,
            None => Self { is_domain: false, sections: domain.title.tail().emptied(), ..domain },
        };
        let (first, second) = (domain.file, problem.file);
        let mistake = match (domain.is_domain, problem.is_domain) {
            (true, false) => return Ok((domain, problem)),
            (false, true) => {
                format!("domain and problem are swapped: {first} is a problem, and {second} a domain")
            }
            (true, true) => format!("{second} is a domain, where a problem was expected"),
            (false, false) => format!("{first} is a problem, where a domain was expected"),
        };
        Err(Error::input(mistake).help("give the domain first, then the problem"))
    }

    fn find(tree: &'t Tree, expected: &str) -> Result<Self> {
        let file = tree.source.name.as_str();
        // Files from 1998 start with a line for Lisp.
        let mut items = tree.items().skip_while(|item| item.head() == Some("in-package"));
        let define = items
            .next()
            .ok_or_else(|| Error::input(format!("{file} is empty, where a {expected} was expected")))?;
        let mut sections = define.tail();
        let title = sections
            .next()
            .filter(|title| {
                define.head() == Some("define") && matches!(title.head(), Some("domain" | "problem"))
            })
            .ok_or_else(|| define.error(format_args!("expected `(define ({expected} NAME) ...)`")))?;
        if let Some(extra) = items.next() {
            return Err(extra.error("text after the closing parenthesis of the definition").help(format!(
                "the definition ends on line {}; remove this text, or look there for one `)` too many",
                define.last_line()
            )));
        }
        if let Some(extra) = title.tail().nth(1) {
            return Err(extra.error(format_args!("expected `)` after the name of the {expected}")));
        }
        Ok(Self { file, is_domain: title.head() == Some("domain"), title, sections })
    }

    pub fn sections(&self, keyword: &'static str) -> impl Iterator<Item = Expr<'t>> + use<'t> {
        self.sections.clone().filter(move |section| section.head() == Some(keyword))
    }

    /// The items of every section of one kind.
    pub fn items(&self, keyword: &'static str) -> impl Iterator<Item = Expr<'t>> + use<'t> {
        self.sections(keyword).flat_map(Expr::tail)
    }

    /// A section of which there can be only one.
    pub fn single(&self, keyword: &'static str) -> Result<Option<Expr<'t>>> {
        let mut sections = self.sections(keyword);
        match (sections.next(), sections.next()) {
            (_, Some(second)) => Err(second.error(format_args!("a second `{keyword}`")).help("keep one")),
            (first, None) => Ok(first),
        }
    }
}

fn check_section(section: Expr, allowed: &[&str], example: &str) -> Result<()> {
    let Some(keyword) = section.first() else {
        return Err(section.error(format_args!("expected a section, such as `({example} ...)`")));
    };
    let feature = match keyword.text() {
        known if allowed.contains(&known) => return Ok(()),
        ":axiom" => {
            let advice = "write `(:derived (PREDICATE VARIABLES) CONDITION)`";
            return Err(keyword.unsupported("axioms in the form of PDDL 1.2").help(advice));
        }
        ":extends" | ":domain-variables" | ":situation" | ":expansion" => "these parts of PDDL 1.2",
        ":process" | ":event" => "processes and events",
        ":task" | ":method" | ":htn" => "hierarchical tasks",
        ":safety" => "safety constraints",
        other => return Err(unknown("unknown section", keyword, other, allowed.iter().copied())),
    };
    Err(keyword.unsupported(feature))
}

impl Reader<'_> {
    /// Neither the names nor the requirements change what a task means, so they earn warnings only.
    pub(super) fn headers(&mut self, domain: &Definition, problem: &Definition) -> Result<()> {
        self.each(domain.sections.clone(), |_, section| {
            check_section(section, DOMAIN_SECTIONS, ":predicates")
        })?;
        self.each(problem.sections.clone(), |_, section| check_section(section, PROBLEM_SECTIONS, ":init"))?;
        if let (Some(given), Some(wanted)) = (domain.title.tail().next(), problem.items(":domain").next())
            && given.text() != wanted.text()
        {
            let cause = format!("the problem is for another domain than `{}`", given.text());
            self.warn(WarningKind::OtherDomain, |_| wanted.remark(cause));
        }
        for requirement in domain.items(":requirements").chain(problem.items(":requirements")) {
            if !REQUIREMENTS.split(' ').any(|known| known == requirement.text()) {
                self.warn(WarningKind::UnknownRequirement, |_| requirement.remark("unknown requirement"));
            }
        }
        Ok(())
    }
}
