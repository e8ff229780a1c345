//! What each step of a sequential plan reads and changes, and when.

use rustc_hash::FxHashMap;

use super::statics::{Ground, Statics, ground_fluent};
use crate::planning::arithmetic::{Assignment, Expression, Value};
use crate::planning::compile::time::{Origin, Part, Sequential};
use crate::planning::pddl::interference::{Access, Symbol, accesses};
use crate::planning::pddl::model::{Action, Binding, Condition, Effect, Fluent, ObjectId, values};
use crate::planning::pddl::temporal::DeferredEffect;

/// The number of an atom or a fluent that can change.
pub(super) type Variable = u32;

/// Whatever changes what the `always` constraints read also assigns this, so those changes keep their order.
const CONSTRAINED: Variable = 0;
pub(super) const DURATION: Variable = 1;
pub(super) const TOTAL_TIME: Variable = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Moment {
    Start,
    OverAll,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Use {
    pub moment: Moment,
    pub access: Access,
    pub variable: Variable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A plain or a compressed action.
    Whole,
    /// The start and the end of one envelope have the same number.
    Start(u32),
    End(u32),
    Literals(usize),
}

pub(crate) struct Footprint {
    pub kind: Kind,
    /// The uses, in the order in which they happen. A start also has the uses of its end.
    pub(super) uses: Vec<Use>,
    pub(super) duration: Expression<Variable>,
    /// The numeric effects that surely happen, at the start and at the end.
    pub(super) changes: [Vec<Assignment<Variable>>; 2],
}

impl Footprint {
    /// Whether it still reads something after its start.
    pub fn reads_late(&self) -> bool {
        self.uses.iter().any(|it| it.access == Access::Read && it.moment != Moment::Start)
    }
}

/// Some steps of a sequential task, numbered in the order in which they were added.
pub(crate) struct Footprints<'a> {
    pub sequential: &'a Sequential<'a>,
    pub all: Vec<Footprint>,
    /// For each step, the number of its compiled action and its arguments.
    pub instances: Vec<(usize, Vec<ObjectId>)>,
    /// The uses of each time's literals, whether or not they are among the steps.
    pub(super) literals: Vec<Vec<Use>>,
    /// The initial value of each variable, which is NaN for an atom.
    pub(super) initial: Vec<f64>,
    /// What is to be minimised.
    pub(super) metric: Expression<Variable>,
    statics: Statics<'a>,
    variables: FxHashMap<Ground, Variable>,
    envelopes: FxHashMap<(usize, Vec<ObjectId>), u32>,
}

impl<'a> Footprints<'a> {
    pub fn new(sequential: &'a Sequential<'a>) -> Self {
        let Sequential { original, temporal, .. } = sequential;
        let clocks = [(temporal.duration, DURATION), (temporal.total_time, TOTAL_TIME)];
        let mut footprints = Self {
            sequential,
            all: Vec::new(),
            instances: Vec::new(),
            literals: Vec::new(),
            initial: vec![0.0; 3],
            metric: Expression::Fluent(TOTAL_TIME),
            statics: Statics::new(original),
            variables: clocks
                .into_iter()
                .map(|(function, it)| ((Symbol::Function(function), Vec::new()), it))
                .collect(),
            envelopes: FxHashMap::default(),
        };
        if let Some(metric) = &original.metric {
            let sign = Value::whole(if metric.maximizes { -1 } else { 1 });
            footprints.metric = footprints.ground(&metric.expression, &[]).times(sign);
        }
        footprints.literals = (0..temporal.literals.len())
            .map(|it| footprints.of(&Origin::Literals(it), 0, &[]).uses)
            .collect();
        footprints
    }

    pub fn add(&mut self, action: usize, arguments: &[ObjectId]) {
        let footprint = self.of(&self.sequential.origins[action], action, arguments);
        self.all.push(footprint);
        self.instances.push((action, arguments.to_vec()));
    }

    /// Whether a step reads, after its start, something that these timed literals change.
    pub fn is_needed_late(&self, print: &Footprint, literals: usize) -> bool {
        let is_changed = |read: &Use| self.literals[literals].iter().any(|it| it.variable == read.variable);
        print.uses.iter().any(|it| it.moment != Moment::Start && is_changed(it))
    }

    fn of(&mut self, origin: &Origin, number: usize, arguments: &[ObjectId]) -> Footprint {
        let Sequential { original, temporal, .. } = self.sequential;
        let duration = Expression::Constant(Value::ZERO);
        let mut print =
            Footprint { kind: Kind::Whole, uses: Vec::new(), duration, changes: Default::default() };
        let mut binding = arguments.to_vec();
        match origin {
            Origin::Literals(place) => {
                print.kind = Kind::Literals(*place);
                self.write(&mut print, Moment::End, &temporal.literals[*place].effect, &binding);
            }
            Origin::Plain(place) => {
                let action = &original.actions[*place];
                binding.resize(action.variables.len(), ObjectId::default());
                self.happening(&mut print, Moment::Start, action, &mut binding);
            }
            Origin::Durative { action, part, duration } => {
                let action = &temporal.actions[*action];
                binding.resize(action.start.variables.len(), ObjectId::default());
                print.duration = self.ground(duration, &binding);
                print.kind = match *part {
                    Part::Whole => Kind::Whole,
                    Part::Start => Kind::Start(self.envelope(number, arguments)),
                    Part::End(start) => Kind::End(self.envelope(start, arguments)),
                };
                self.read(&mut print, Moment::Start, &action.duration, &mut binding);
                self.read(&mut print, Moment::OverAll, &action.invariant, &mut binding);
                self.happening(&mut print, Moment::Start, &action.start, &mut binding);
                self.happening(&mut print, Moment::End, &action.end, &mut binding);
                for deferred in &action.deferred {
                    self.write(&mut print, Moment::Start, &deferred.trigger, &binding);
                }
                let deferred = action.deferred.iter().flat_map(DeferredEffect::flattened);
                deferred.for_each(|effect| self.write(&mut print, Moment::End, &effect, &binding));
            }
        }
        print.uses.sort_unstable();
        print.uses.dedup();
        print
    }

    fn envelope(&mut self, start: usize, arguments: &[ObjectId]) -> u32 {
        let next = self.envelopes.len() as u32;
        *self.envelopes.entry((start, arguments.to_vec())).or_insert(next)
    }

    fn variable(&mut self, ground: Ground) -> Variable {
        *self.variables.entry(ground).or_insert_with_key(|(symbol, arguments)| {
            self.initial.push(match symbol {
                Symbol::Predicate(_) => f64::NAN,
                Symbol::Function(function) => self.sequential.original.functions[function.index()]
                    .initial_value(arguments.iter().copied())
                    .to_f64(),
            });
            self.initial.len() as Variable - 1
        })
    }

    fn ground(&mut self, expression: &Expression<Fluent>, binding: &Binding) -> Expression<Variable> {
        let task = self.sequential.original;

        for fluent in expression.fluents().filter(|fluent| task.functions[fluent.function.index()].changes) {
            self.variable(ground_fluent(fluent, binding));
        }
        expression.substitute(&|fluent| match self.variables.get(&ground_fluent(fluent, binding)) {
            Some(&variable) => Expression::Fluent(variable),
            None => Expression::Constant(task.initial_value(fluent, binding)),
        })
    }

    /// Adds the uses of a plain action, or of the start or the end of a durative one.
    fn happening(&mut self, print: &mut Footprint, moment: Moment, action: &Action, binding: &mut Binding) {
        self.read(print, moment, &action.precondition, binding);
        action.effects.iter().for_each(|effect| self.write(print, moment, effect, binding));
    }

    fn read(&mut self, print: &mut Footprint, moment: Moment, condition: &Condition, binding: &mut Binding) {
        for ground in self.statics.reads(condition, binding) {
            print.uses.push(Use { moment, access: Access::Read, variable: self.variable(ground) });
        }
    }

    fn write(&mut self, print: &mut Footprint, moment: Moment, effect: &Effect, binding: &Binding) {
        let Sequential { original, constrained, .. } = self.sequential;
        for (mut binding, is_sure) in self.statics.cases(effect, binding) {
            self.read(print, moment, &effect.condition, &mut binding);
            for (access, symbol, terms) in accesses(effect) {
                if matches!(symbol, Symbol::Function(function) if !original.functions[function.index()].changes)
                {
                    continue;
                } else if access != Access::Read && constrained.contains(&symbol) {
                    print.uses.push(Use { moment, access: Access::Assign, variable: CONSTRAINED });
                }
                let variable = self.variable((symbol, values(terms, &binding).collect()));
                print.uses.push(Use { moment, access, variable });
            }
            for Assignment { target, operation, amount } in effect.assignments.iter().filter(|_| is_sure) {
                let target = self.variable(ground_fluent(target, &binding));
                let change =
                    Assignment { target, operation: *operation, amount: self.ground(amount, &binding) };
                print.changes[usize::from(moment == Moment::End)].push(change);
            }
        }
    }
}
