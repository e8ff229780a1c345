//! The variables that are in scope, and their declarations.

use rustc_hash::FxHashMap;

use super::reader::Reader;
use super::syntax::{operands, unknown};
use crate::base::error::Result;
use crate::planning::pddl::model::{TypeId, Variable, VariableId};
use crate::planning::pddl::sexpr::{Expr, Items, MAX_NESTING};

/// The variables of one action or rule, or of the goal.
#[derive(Default)]
pub(super) struct Scope<'t> {
    pub variables: Vec<Variable>,
    /// How many of them are the parameters of an action.
    pub parameters: usize,
    pub in_domain: bool,
    pub in_metric: bool,
    /// Whether this is a durative action, which may use `?duration`.
    pub has_duration: bool,
    visible: FxHashMap<&'t str, VariableId>,
    /// Each declaration in force, and the one of the same name that it hides.
    declared: Vec<(&'t str, Option<VariableId>)>,
}

impl Scope<'_> {
    pub fn of_domain() -> Self {
        Self { in_domain: true, ..Self::default() }
    }

    pub fn of_metric() -> Self {
        Self { in_metric: true, ..Self::default() }
    }

    /// The variable that a word such as `?x` stands for.
    pub fn resolve(&self, word: Expr) -> Result<VariableId> {
        let found = self.visible.get(word.text()).copied();
        found.ok_or_else(|| unknown("undeclared variable", word, word.text(), self.names()))
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.declared.iter().map(|&(name, _)| name)
    }

    /// Ends the last `count` declarations.
    pub fn leave(&mut self, count: usize) {
        for (name, hidden) in self.declared.drain(self.declared.len() - count..) {
            match hidden {
                Some(hidden) => self.visible.insert(name, hidden),
                None => self.visible.remove(name),
            };
        }
    }
}

impl Reader<'_> {
    pub(super) fn declare<'t>(
        &mut self,
        list: Expr<'t>,
        scope: &mut Scope<'t>,
    ) -> Result<Vec<(VariableId, TypeId)>> {
        let items = list.list().ok_or_else(|| list.error("expected variables in parentheses"))?;
        self.declare_all(items, scope)
    }

    pub(super) fn declare_all<'t>(
        &mut self,
        items: Items<'t>,
        scope: &mut Scope<'t>,
    ) -> Result<Vec<(VariableId, TypeId)>> {
        let first = scope.variables.len();
        let mut declared = Vec::new();
        for (place, variable) in self.variables(items)? {
            let id = VariableId(scope.variables.len() as u32);
            let hidden = scope.visible.insert(place.text(), id);
            if hidden.is_some_and(|hidden| hidden.index() >= first) {
                self.report(place.error("this variable is declared twice").help("rename one of the two"))?;
            }
            declared.push((id, variable.kind));
            scope.declared.push((place.text(), hidden));
            scope.variables.push(variable);
        }
        Ok(declared)
    }

    /// Opens the scope of `(forall (VARIABLES) BODY)`, and returns its variables and body.
    #[inline(never)]
    pub(super) fn enter<'t>(
        &mut self,
        expr: Expr<'t>,
        scope: &mut Scope<'t>,
    ) -> Result<(Vec<(VariableId, TypeId)>, Expr<'t>)> {
        let [list, body] =
            operands(expr, &format!("({} (VARIABLES) BODY)", expr.head().unwrap_or_default()))?;
        let variables = self.declare(list, scope)?;
        // Each variable becomes a quantifier of its own.
        if scope.declared.len() - scope.parameters > MAX_NESTING {
            return Err(list.error("more quantified variables are nested here than the limit of 1,000"));
        }
        Ok((variables, body))
    }
}
