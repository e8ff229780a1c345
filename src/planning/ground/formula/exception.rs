//! "Every object but `?x` ...", in space linear in the number of objects for all values of `?x` together.
//!
//! One derived fact for each object says that all before it meet the condition, and one says that
//! all after it do. The instance for an object is then the conjunction of its two.

use crate::planning::ground::literal::tidy;
use crate::planning::ground::rules::Rules;
use crate::planning::pddl::model::{Condition, Need, ObjectId, Quantified, Term, VariableId};
use crate::planning::pddl::scope::free_variables;
use crate::planning::task::FactId;

/// With fewer objects the plain conjunction is small, and shows heuristics more.
pub(super) const FEWEST_OBJECTS: usize = 64;

/// For `(forall (?h) (or (= ?h ?x) REST...))` where REST does not mention `?x`: that variable, and REST.
/// The parts are borrowed, since the expansions of a quantifier are cached by its address.
pub(super) fn split(quantified: &Quantified) -> Option<(VariableId, Vec<&Condition>)> {
    let (Need::All, Condition::Junction(Need::Any, parts)) = (quantified.need, &quantified.body) else {
        return None;
    };
    let own = Term::Variable(quantified.binder.variable);
    let (place, excepted) = parts.iter().enumerate().find_map(|(place, part)| match *part {
        Condition::Equality { terms: [left, right], positive: true } if (left == own) != (right == own) => {
            Some((place, if left == own { right } else { left }.variable()?))
        }
        _ => None,
    })?;
    let rest: Vec<_> = parts[..place].iter().chain(&parts[place + 1..]).collect();
    rest.iter().all(|part| !free_variables(part).contains(&excepted)).then_some((excepted, rest))
}

/// A conjunction, or None if it cannot hold.
type Case = Option<Vec<FactId>>;

pub(super) struct Chains {
    objects: Vec<ObjectId>,
    /// At place `n`, what the first `n` objects need, and what the last `n` do.
    first: Vec<Case>,
    last: Vec<Case>,
}

impl Chains {
    /// `cases` has the condition for each of the `objects`, which are sorted.
    pub fn new(objects: Vec<ObjectId>, cases: &[Case], rules: &mut Rules) -> Self {
        Self { objects, first: chain(cases.iter(), rules), last: chain(cases.iter().rev(), rules) }
    }

    pub fn all_but(&self, object: ObjectId) -> Case {
        let count = self.objects.len();
        let (before, after) =
            self.objects.binary_search(&object).map_or((count, 0), |place| (place, count - place - 1));
        Some([self.first[before].as_deref()?, self.last[after].as_deref()?].concat())
    }
}

fn chain<'a>(cases: impl Iterator<Item = &'a Case>, rules: &mut Rules) -> Vec<Case> {
    let mut links = vec![Some(Vec::new())];
    for case in cases {
        let joined = links[links.len() - 1].as_ref().zip(case.as_ref()).map(|(so_far, case)| {
            let mut body = [&so_far[..], case].concat();
            tidy(&mut body);
            if body.len() > 1 { vec![rules.any_of([body.into()])] } else { body }
        });
        links.push(joined);
    }
    links
}
