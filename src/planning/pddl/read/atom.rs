//! Atoms and their terms.

use super::reader::{Reader, WarningKind};
use super::syntax::{COMPARATORS, check_arity, infix, operands, unknown};
use super::variables::Scope;
use crate::base::error::{Error, Result};
use crate::planning::pddl::model::{Atom, ObjectId, PredicateId, Term, TypeId};
use crate::planning::pddl::sexpr::Expr;

const RESERVED: &str =
    "and or not imply forall exists when = < > <= >= assign increase decrease scale-up scale-down";

impl Reader<'_> {
    /// `ATOM` or `(not ATOM)` in an effect, with its sign. The predicate is marked as one that changes.
    pub(super) fn changed_literal(&mut self, expr: Expr, scope: &Scope) -> Result<(Atom, bool)> {
        let (atom, positive) = self.basic_literal(expr, scope)?;
        self.task.predicates[atom.predicate.index()].changes = true;
        Ok((atom, positive))
    }

    /// `ATOM` or `(not ATOM)`, with its sign, where the predicate must not be a derived one.
    pub(super) fn basic_literal(&mut self, expr: Expr, scope: &Scope) -> Result<(Atom, bool)> {
        let positive = expr.head() != Some("not");
        let [expr] = if positive { [expr] } else { operands(expr, "(not ATOM)")? };
        let atom = self.atom(expr, scope)?;
        let predicate = &self.task.predicates[atom.predicate.index()];
        if predicate.stratum.is_some() {
            let cause = format!(
                "`{}` is a derived predicate, so only its rules can make it true or false",
                predicate.name
            );
            return Err(expr
                .error(cause)
                .help("use a predicate of its own here, and add a rule that derives from that"));
        }
        Ok((atom, positive))
    }

    pub(super) fn atom(&mut self, expr: Expr, scope: &Scope) -> Result<Atom> {
        let head = expr.first().ok_or_else(|| expr.error("expected an atom, such as `(on a b)`"))?;
        let found = self.predicates.find(head.text()).map(PredicateId);
        let predicate = found.ok_or_else(|| self.not_a_predicate(expr, head))?;
        let arity = self.task.predicates[predicate.index()].parameters.len();
        let atom = Atom { predicate, terms: self.terms(expr, arity, scope)? };
        self.check_types(&atom, expr, scope);
        Ok(atom)
    }

    /// Swapped arguments are a common slip, but published tasks break their own types too.
    fn check_types(&mut self, atom: &Atom, expr: Expr, scope: &Scope) {
        let members = |kind: TypeId| &self.task.types[kind.index()].members;
        let misfits = |term: Term, wanted: TypeId| match term {
            Term::Object(object) => !members(wanted).contains(object.index()),
            Term::Variable(variable) => {
                let (given, wanted) = (members(scope.variables[variable.index()].kind), members(wanted));
                given.is_disjoint(wanted) && !given.is_clear() && !wanted.is_clear()
            }
        };
        let wanted = &self.task.predicates[atom.predicate.index()].parameters;
        let mut arguments = expr.tail().zip(atom.terms.iter().zip(wanted));
        if let Some((place, (_, &kind))) = arguments.find(|&(_, (&term, &kind))| misfits(term, kind)) {
            self.warn(WarningKind::WrongType, |task| {
                let (name, kind) = (place.text(), &task.types[kind.index()].name);
                place
                    .remark(format_args!("`{name}` is not of the type `{kind}` that this predicate declares"))
            });
        }
    }

    #[cold]
    fn not_a_predicate(&self, expr: Expr, head: Expr) -> Error {
        if let Some(feature) = unsupported_feature(expr) {
            return expr.unsupported(feature);
        } else if let Some(error) = infix(expr, &COMPARATORS) {
            return error;
        }
        match head.word() {
            Some(word) if self.functions.find(word).is_some() => head
                .error(format_args!("`{word}` is a function, not a predicate"))
                .help("compare it in a condition, `assign` it in an effect, and give its value with `=` in `:init`"),
            Some(word) if RESERVED.split(' ').any(|reserved| reserved == word) => head
                .error(format_args!("`{word}` cannot stand here"))
                .help("expected an atom, such as `(on a b)`"),
            Some(word) if self.types.find(word).is_some() => head
                .error(format_args!("`{word}` is a type, not a predicate"))
                .help(format!("declare a variable of that type, as in `?x - {word}`")),
            word => unknown("undeclared predicate", head, word.unwrap_or("("), self.predicates.names()),
        }
    }

    /// The arguments of a predicate or a function.
    pub(super) fn terms(&mut self, expr: Expr, arity: usize, scope: &Scope) -> Result<Box<[Term]>> {
        self.budget.check()?;
        if let Some(list) = expr.tail().find(|term| term.is_list()) {
            return Err(match unsupported_feature(expr) {
                Some(feature) => expr.unsupported(feature),
                None => list.error("expected an object or a variable").help("is a `)` missing before this?"),
            });
        }
        check_arity(expr, arity, expr.tail().count())?;
        let mut resolved = Vec::with_capacity(arity);
        let mut fault = None;
        for term in expr.tail() {
            match self.term(term, scope) {
                Ok(term) => resolved.push(term),
                // The last error is returned, and those before it are noted.
                Err(error) => fault.replace(error).map_or(Ok(()), |earlier| self.report(earlier))?,
            }
        }
        fault.map_or(Ok(resolved.into()), Err)
    }

    pub(super) fn term(&mut self, expr: Expr, scope: &Scope) -> Result<Term> {
        let word = expr.text();
        if word.starts_with('?') {
            return scope.resolve(expr).map(Term::Variable);
        }
        if !self.has_problem && self.task.objects.find(word).is_none() {
            let object = self.task.objects.intern(word);
            self.task.types.iter_mut().for_each(|kind| kind.members.grow_and_insert(object as usize));
            let cause = "this object is not among the `:constants`, so each problem must declare it";
            self.warn(WarningKind::ObjectInDomain, |_| expr.remark(cause));
        }
        let Some(object) = self.task.objects.find(word).map(ObjectId) else {
            let known = self.task.objects.names().chain(scope.names());
            return Err(unknown("undeclared object", expr, word, known));
        };
        if scope.in_domain && self.has_problem && object.index() >= self.constants {
            let cause = "only the problem declares this object; other planners want it under `:constants`";
            self.warn(WarningKind::ObjectInDomain, |_| expr.remark(cause));
        }
        Ok(Term::Object(object))
    }
}

/// The part of PDDL beyond ours that a formula belongs to, if it is not an atom.
fn unsupported_feature(expr: Expr) -> Option<&'static str> {
    Some(match expr.head()? {
        "preference" => "preferences",
        "always" | "sometime" | "within" | "at-most-once" | "sometime-after" | "sometime-before" => {
            "trajectory constraints"
        }
        "intends" => "characters' intentions",
        "oneof" | "unknown" | "probabilistic" => "uncertain facts and effects",
        _ => return None,
    })
}
