//! `:derived`: the rules, and the strata in which they are evaluated.

use super::definition::Definition;
use super::reader::Reader;
use super::syntax::{check_arity, operands, unknown};
use super::variables::Scope;
use crate::base::error::Result;
use crate::planning::pddl::dependencies::Dependencies;
use crate::planning::pddl::model::{Atom, Axiom, PredicateId, Term};
use crate::planning::pddl::sexpr::Expr;

const FORM: &str = "(:derived (PREDICATE VARIABLES) CONDITION)";

impl Reader<'_> {
    pub(super) fn axioms(&mut self, domain: &Definition) -> Result<()> {
        // Every head is marked first, since a derived atom is read differently in a body.
        let mut rules = Vec::new();
        for section in domain.sections(":derived") {
            let rule = operands(section, FORM).and_then(|[head, body]| Ok((self.derived(head)?, head, body)));
            rules.extend(self.recover(rule)?);
        }
        let mut places = Vec::new();
        for (predicate, head, body) in rules {
            let axiom = self.axiom(predicate, head, body);
            if let Some(axiom) = self.recover(axiom)? {
                self.task.axioms.push(axiom);
                places.push(head);
            }
        }
        self.stratify(&places)
    }

    fn derived(&mut self, head: Expr) -> Result<PredicateId> {
        let name = head.first().ok_or_else(|| head.error(format_args!("expected `{FORM}`")))?;
        let id = self.predicates.find(name.text()).map(PredicateId);
        let id =
            id.ok_or_else(|| unknown("undeclared predicate", name, name.text(), self.predicates.names()))?;
        let predicate = &mut self.task.predicates[id.index()];
        (predicate.changes, predicate.stratum) = (true, Some(0));
        Ok(id)
    }

    fn axiom<'t>(&mut self, predicate: PredicateId, head: Expr<'t>, body: Expr<'t>) -> Result<Axiom> {
        let mut scope = Scope::of_domain();
        let variables = self.declare_all(head.tail(), &mut scope)?;
        let terms: Box<[_]> = variables.into_iter().map(|(id, _)| Term::Variable(id)).collect();
        check_arity(head, self.task.predicates[predicate.index()].parameters.len(), terms.len())?;
        scope.parameters = terms.len();
        let body = self.condition(body, true, &mut scope)?;
        Ok(Axiom { head: Atom { predicate, terms }, variables: scope.variables, body })
    }

    /// A predicate must be settled before its negation is used. `heads` has the place of each axiom.
    fn stratify(&mut self, heads: &[Expr]) -> Result<()> {
        let mut uses = Vec::new();
        for (axiom, &place) in self.task.axioms.iter().zip(heads) {
            for (atom, positive) in axiom.body.literals() {
                uses.push((axiom.head.predicate.0, atom.predicate.0, positive, place));
            }
        }
        let edges = uses.iter().map(|&(head, used, ..)| (head, used));
        let dependencies = Dependencies::new(self.task.predicates.len(), edges);
        let strata = dependencies.components();
        for (predicate, &stratum) in self.task.predicates.iter_mut().zip(&strata) {
            predicate.stratum = predicate.stratum.and(Some(stratum));
        }
        for (head, used, positive, place) in uses {
            if !positive && strata[head as usize] == strata[used as usize] {
                let names: Vec<_> =
                    dependencies.cycle(head, used).map(|id| self.predicates.name(id)).collect();
                let cause = format!("`{}` depends on its own negation: {}", names[0], names.join(" - "));
                let advice = "a cycle of derived predicates must not pass through `not`";
                return self.report(place.error(cause).help(advice));
            }
        }
        Ok(())
    }
}
