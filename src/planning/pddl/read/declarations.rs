//! `:predicates` and `:functions`.

use super::definition::Definition;
use super::reader::Reader;
use super::syntax::name;
use crate::base::error::{Error, Result};
use crate::planning::pddl::model::{Function, FunctionId, Predicate, Span, TypeId};
use crate::planning::pddl::sexpr::Expr;
use crate::planning::pddl::tuples::Tuples;

impl Reader<'_> {
    pub(super) fn predicates(&mut self, domain: &Definition) -> Result<()> {
        self.each(domain.items(":predicates").filter(|&item| !is_empty(item)), |reader, item| {
            let (name, parameters) = reader.signature(item, "a predicate")?;
            match reader.task.predicates.get(reader.predicates.intern(name) as usize) {
                Some(first) if first.parameters.len() != parameters.len() => return Err(redeclared(item)),
                Some(_) => {}
                None => reader.task.predicates.push(Predicate {
                    name: name.into(),
                    init: Tuples::new(parameters.len()),
                    parameters,
                    changes: false,
                    stratum: None,
                    span: item.span(),
                }),
            }
            Ok(())
        })
    }

    pub(super) fn functions(&mut self, domain: &Definition) -> Result<()> {
        // Many domains use it without declaring it.
        self.function("total-cost", &[], None);
        let mut items = domain.items(":functions").filter(|&item| !is_empty(item));
        while let Some(item) = items.next() {
            let result = match item.word() {
                Some("-") => match items.next() {
                    Some(kind) if matches!(kind.text(), "number" | "int" | "integer" | "float") => Ok(()),
                    Some(kind) => Err(kind.unsupported("object fluents")),
                    None => Err(item.error("expected `number` after `-`")),
                },
                Some("-number") => Ok(()),
                _ => self.declare_function(item),
            };
            self.recover(result)?;
        }
        Ok(())
    }

    fn declare_function(&mut self, item: Expr) -> Result<()> {
        let (name, parameters) = self.signature(item, "a function")?;
        let function = self.function(name, &parameters, Some(item.span()));
        let agrees = self.task.functions[function.index()].arguments.arity() == parameters.len();
        if agrees { Ok(()) } else { Err(redeclared(item)) }
    }

    /// The function of this name, which is added if it is new.
    pub(super) fn function(&mut self, name: &str, parameters: &[TypeId], span: Option<Span>) -> FunctionId {
        let function = FunctionId(self.functions.intern(name));
        if function.index() == self.task.functions.len() {
            self.task.functions.push(Function {
                name: name.to_owned(),
                parameters: parameters.to_vec(),
                arguments: Tuples::new(parameters.len()),
                values: Vec::new(),
                changes: false,
                is_assigned: false,
                only_accumulates: true,
                span,
            });
        }
        function
    }

    fn signature<'t>(&mut self, item: Expr<'t>, what: &str) -> Result<(&'t str, Vec<TypeId>)> {
        self.budget.check()?;
        let head = item
            .first()
            .ok_or_else(|| item.error(format_args!("expected {what}, such as `(name ?x - type)`")))?;
        let name = name(head, what)?;
        let parameters = self.variables(item.tail())?;
        Ok((name, parameters.into_iter().map(|(_, parameter)| parameter.kind).collect()))
    }
}

fn is_empty(item: Expr) -> bool {
    item.is_list() && item.first().is_none()
}

fn redeclared(item: Expr) -> Error {
    item.error("this name was declared before with another number of arguments").help("rename one of the two")
}
