//! Clauses on their way into the embedded CaDiCaL, which stops when the budget does.

use crate::base::budget::Budget;
use crate::base::error::Stop;

/// As in DIMACS: a variable's number, negative for its negation.
pub(super) type Literal = i32;

pub(super) const TRUE: Literal = 1;
pub(super) const FALSE: Literal = -TRUE;

struct Terminator<'a>(&'a Budget);

impl cadical::Callbacks for Terminator<'_> {
    fn terminate(&mut self) -> bool {
        self.0.check().is_err()
    }
}

pub(crate) struct Formula<'a> {
    solver: cadical::Solver<Terminator<'a>>,
    variables: Literal,
    pub clauses: usize,
    budget: &'a Budget,
}

impl<'a> Formula<'a> {
    pub fn new(budget: &'a Budget) -> Self {
        let mut solver = cadical::Solver::with_config("sat").expect("CaDiCaL has this configuration");
        solver.set_callbacks(Some(Terminator(budget)));
        solver.add_clause([TRUE]);
        Self { solver, variables: TRUE, clauses: 0, budget }
    }

    pub fn variable(&mut self) -> Literal {
        self.variables += 1;
        self.variables
    }

    pub fn add(&mut self, clause: impl IntoIterator<Item = Literal, IntoIter: Clone>) {
        let clause = clause.into_iter();
        if !clause.clone().any(|literal| literal == TRUE) {
            self.solver.add_clause(clause.filter(|&literal| literal != FALSE));
            self.clauses += 1;
        }
    }

    /// `None` if so many conflicts do not settle it. Another call goes on from there.
    pub fn solve(&mut self, conflicts: i32) -> Result<Option<bool>, Stop> {
        self.solver.set_limit("conflicts", conflicts).expect("CaDiCaL has this limit");
        match self.solver.solve() {
            None => self.budget.check().map(|()| None),
            answer => Ok(answer),
        }
    }

    /// Whether a literal holds in the model just found.
    pub fn is_true(&self, literal: Literal) -> bool {
        self.solver.value(literal.abs()) == Some(literal > 0)
    }
}
