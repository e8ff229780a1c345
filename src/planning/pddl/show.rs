//! Conditions back to text, for messages.

use super::PddlTask;
use super::model::{Binding, Condition, Fluent, Need, ObjectId, Term, Variable, VariableId, values};
use crate::planning::arithmetic::{Comparator, Comparison, Expression};

/// A message stops spelling a condition out after about this many bytes.
const ENOUGH: usize = 300;

impl PddlTask {
    /// The condition, with objects in place of its free variables.
    pub(crate) fn show(&self, condition: &Condition, variables: &[Variable], binding: &Binding) -> String {
        let mut writer =
            Writer { task: self, variables, binding, quantified: Vec::new(), text: String::new() };
        writer.condition(condition);
        writer.text
    }

    pub(crate) fn show_fluent(&self, fluent: &Fluent, binding: &Binding) -> String {
        let arguments: Vec<_> = values(&fluent.terms, binding).collect();
        match &self.functions[fluent.function.index()].name {
            variable if variable.starts_with('?') => variable.clone(),
            name => self.spell(name, &arguments),
        }
    }

    /// A predicate, function or action with its arguments: `(at truck depot)`.
    pub(crate) fn spell(&self, name: &str, arguments: &[ObjectId]) -> String {
        let arguments = arguments.iter().flat_map(|object| [" ", self.objects.name(object.0)]);
        format!("({name}{})", arguments.collect::<String>())
    }
}

struct Writer<'a> {
    task: &'a PddlTask,
    variables: &'a [Variable],
    binding: &'a Binding,
    quantified: Vec<VariableId>,
    text: String,
}

impl Writer<'_> {
    fn condition(&mut self, condition: &Condition) {
        match condition {
            Condition::Literal { atom, positive } => {
                self.literal(&self.task.predicates[atom.predicate.index()].name, &atom.terms, *positive);
            }
            Condition::Equality { terms, positive } => self.literal("=", terms, *positive),
            Condition::Comparison(comparison) => self.comparison(comparison),
            Condition::Junction(need, parts) => {
                self.text += if *need == Need::All { "(and" } else { "(or" };
                self.close(parts);
            }
            Condition::Quantified(inner) => {
                let Variable { name, kind, .. } = &self.variables[inner.binder.variable.index()];
                let word = if inner.need == Need::All { "forall" } else { "exists" };
                self.text += &format!("({word} ({name} - {})", self.task.types[kind.index()].name);
                self.quantified.push(inner.binder.variable);
                self.close(std::slice::from_ref(&inner.body));
                self.quantified.pop();
            }
        }
    }

    fn comparison(&mut self, Comparison { comparator, sides: [left, right] }: &Comparison<Fluent>) {
        // People write a number last.
        let swapped = left.as_constant().is_some();
        self.text += match (comparator, swapped) {
            (Comparator::Greater, false) => "(>",
            (Comparator::Greater, true) => "(<",
            (Comparator::AtLeast, false) => "(>=",
            (Comparator::AtLeast, true) => "(<=",
            (Comparator::Equal, _) => "(=",
            (Comparator::Unequal, _) => "(not (=",
        };
        self.operands(if swapped { [right, left] } else { [left, right] });
        if *comparator == Comparator::Unequal {
            self.text.push(')');
        }
    }

    fn operands<'e>(&mut self, operands: impl IntoIterator<Item = &'e Expression<Fluent>>) {
        for operand in operands {
            self.text.push(' ');
            match operand {
                _ if self.text.len() > ENOUGH => {
                    self.text += "...";
                    break;
                }
                Expression::Constant(value) => self.text += &value.to_pddl(),
                Expression::Fluent(fluent) if fluent.terms.is_empty() => {
                    self.text += &self.task.show_fluent(fluent, &[])
                }
                Expression::Fluent(Fluent { function, terms }) => {
                    self.literal(&self.task.functions[function.index()].name, terms, true);
                }
                Expression::Unary(function, operand) => {
                    self.text += &format!("({function}");
                    self.operands(std::slice::from_ref(&**operand));
                }
                Expression::Operation(operation, operands) => {
                    self.text += &format!("({operation}");
                    self.operands(operands);
                }
            }
        }
        self.text.push(')');
    }

    fn close(&mut self, parts: &[Condition]) {
        for part in parts {
            self.text.push(' ');
            if self.text.len() > ENOUGH {
                self.text += "...";
                break;
            }
            self.condition(part);
        }
        self.text.push(')');
    }

    fn literal(&mut self, predicate: &str, terms: &[Term], positive: bool) {
        self.text += if positive { "(" } else { "(not (" };
        self.text += predicate;
        for term in terms {
            self.text.push(' ');
            self.text += match term.variable().filter(|variable| self.quantified.contains(variable)) {
                Some(variable) => &self.variables[variable.index()].name,
                None => self.task.objects.name(term.value(self.binding).0),
            };
        }
        self.text += if positive { ")" } else { "))" };
    }
}
