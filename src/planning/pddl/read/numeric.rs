//! Numeric expressions, comparisons and effects, and the values of functions.

use super::durative::DURATION;
use super::reader::{Reader, WarningKind};
use super::syntax::{infix, operands, quoted, unknown};
use super::variables::Scope;
use crate::base::error::{Error, Result};
use crate::base::suggest::nearest;
use crate::planning::arithmetic::{Assignment, Comparator, Comparison, Expression, Operation, Value};
use crate::planning::pddl::model::{Condition, Fluent, Function, FunctionId, values};
use crate::planning::pddl::sexpr::Expr;

/// A numeral may have this many characters, which is more than any float needs.
const LONGEST_NUMERAL: usize = 1000;

pub(super) fn number(expr: Expr) -> Result<Option<Value>> {
    let text = expr.text();
    let is_numeral = text.trim_start_matches(['-', '+', '.']).starts_with(|c: char| c.is_ascii_digit());
    match text.parse::<f64>().ok().filter(|_| is_numeral) {
        None => Ok(None),
        Some(_) if text.len() > LONGEST_NUMERAL => Err(expr.error("this number has too many digits")),
        Some(size) if size.is_infinite() => Err(expr.error("this number is too large")),
        Some(_) => Value::parse(text).map(Some).ok_or_else(|| expr.error("this number is too close to 0")),
    }
}

impl Reader<'_> {
    /// Whether `(WORD ...)` is about numbers, since a domain may also have a predicate called `assign`.
    fn is_numeric(&self, expr: Expr, word: &str) -> bool {
        self.predicates.find(word).is_none() || expr.tail().any(Expr::is_list)
    }

    /// None if `expr` is some other kind of condition.
    pub(super) fn comparison(
        &mut self,
        expr: Expr,
        positive: bool,
        scope: &Scope,
    ) -> Result<Option<Condition>> {
        let is_quantity = |side: Expr| {
            let is_named =
                || self.functions.find(side.text()).is_some() || matches!(number(side), Ok(Some(_)));
            side.word().is_none_or(|word| self.task.objects.find(word).is_none() && is_named())
        };
        let (comparator, swapped) = match (expr.head().unwrap_or_default(), positive) {
            ("=", _) if !expr.tail().any(is_quantity) => return Ok(None),
            ("=", true) => (Comparator::Equal, false),
            ("=", false) => (Comparator::Unequal, false),
            (word @ ("<" | ">" | "<=" | ">="), _) if !self.is_numeric(expr, word) => return Ok(None),
            (">", true) | ("<=", false) => (Comparator::Greater, false),
            (">=", true) | ("<", false) => (Comparator::AtLeast, false),
            ("<", true) | (">=", false) => (Comparator::Greater, true),
            ("<=", true) | (">", false) => (Comparator::AtLeast, true),
            _ => return Ok(None),
        };
        let [left, right] = operands(expr, &format!("({} NUMBER NUMBER)", expr.head().unwrap_or_default()))?;
        let mut sides = [self.operand(left, scope)?, self.operand(right, scope)?];
        if swapped {
            sides.reverse();
        }
        Ok(Some(Comparison { comparator, sides }.into()))
    }

    /// None if `expr` is some other kind of effect.
    pub(super) fn assignment(&mut self, expr: Expr, scope: &Scope) -> Result<Option<Assignment<Fluent>>> {
        let word = expr.head().unwrap_or_default();
        let operation = match word {
            "assign" => None,
            "increase" => Some(Operation::Add),
            "decrease" => Some(Operation::Subtract),
            "scale-up" => Some(Operation::Multiply),
            "scale-down" => Some(Operation::Divide),
            "=" => return self.equation_as_effect(expr).map_or(Ok(None), Err),
            _ => return Ok(None),
        };
        if !self.is_numeric(expr, word) {
            return Ok(None);
        }
        let [target, amount] = operands(expr, &format!("({word} (FUNCTION ARGUMENTS) AMOUNT)"))?;
        let (target, amount) = (self.fluent(target, scope)?, self.operand(amount, scope)?);
        let function = &mut self.task.functions[target.function.index()];
        function.changes = true;
        function.is_assigned |= operation.is_none();
        function.only_accumulates &= operation.is_some_and(Operation::is_additive);
        Ok(Some(Assignment { target, operation, amount }))
    }

    /// The error for `(= FLUENT AMOUNT)` as an effect. None if the list has another form.
    fn equation_as_effect(&self, expr: Expr) -> Option<Error> {
        let [target, amount] = operands(expr, "(= FLUENT AMOUNT)").ok()?;
        self.functions.find(target.head().unwrap_or(target.text())).filter(|_| self.is_numeric(expr, "="))?;
        let advice = format!("write `(assign {} {})`", quoted(target), quoted(amount));
        Some(expr.error("`=` compares, and cannot set a value in an effect").help(advice))
    }

    /// An expression on whose value the course of a plan depends.
    fn operand(&mut self, expr: Expr, scope: &Scope) -> Result<Expression<Fluent>> {
        let expression = self.expression(expr, scope)?;
        for fluent in expression.fluents() {
            self.task.functions[fluent.function.index()].only_accumulates = false;
        }
        Ok(expression)
    }

    pub(super) fn expression(&mut self, expr: Expr, scope: &Scope) -> Result<Expression<Fluent>> {
        // A domain may have a function of its own that is called `abs`.
        let word = expr.head().filter(|word| self.functions.find(word).is_none()).unwrap_or_default();
        if let Ok(function) = word.parse() {
            let [operand] = operands(expr, &format!("({word} NUMBER)"))?;
            return Ok(Expression::Unary(function, Box::new(self.expression(operand, scope)?)));
        }
        let Ok(operation) = word.parse() else { return self.quantity(expr, scope) };
        let mut operands = Vec::new();
        for operand in expr.tail() {
            operands.push(self.expression(operand, scope)?);
        }
        match (operation, operands.len()) {
            (Operation::Add | Operation::Subtract, 1) => {
                operands.insert(0, Expression::Constant(Value::ZERO))
            }
            (_, 0 | 1) | (Operation::Power, 3..) => {
                return Err(expr.error("this operation needs two operands"));
            }
            _ => {}
        }
        Ok(Expression::Operation(operation, operands.into()))
    }

    #[inline(never)]
    fn quantity(&mut self, expr: Expr, scope: &Scope) -> Result<Expression<Fluent>> {
        Ok(match number(expr)? {
            Some(value) => Expression::Constant(value),
            None => Expression::Fluent(self.fluent(expr, scope)?),
        })
    }

    /// `(name ARGUMENTS)`, or the bare name.
    pub(super) fn fluent(&mut self, expr: Expr, scope: &Scope) -> Result<Fluent> {
        let head = expr.first().unwrap_or(expr);
        let name = head.text();
        let function = self.functions.find(name).filter(|_| name != DURATION || scope.has_duration);
        let function = function.map(FunctionId).ok_or_else(|| match name {
            "is-violated" => expr.unsupported("preferences"),
            "#t" => expr.unsupported("continuous effects"),
            DURATION => expr.error("only a `:durative-action` has a duration"),
            _ if name.starts_with('?') => head
                .error("a variable stands for an object, not for a number")
                .help(format!("give objects a number with a function, as in `(size {name})`")),
            _ if self.predicates.find(name).is_some() => head
                .error(format_args!("`{name}` is a predicate, not a function"))
                .help("declare what has a numeric value under `:functions`"),
            _ => infix(expr, &["+", "-", "*", "/"])
                .unwrap_or_else(|| unknown("undeclared function", head, name, self.functions.names())),
        })?;
        let Function { arguments, span, .. } = &self.task.functions[function.index()];
        if name == "total-time" && span.is_none() && !scope.in_metric {
            return Err(expr.error("only the metric can use `total-time`"));
        }
        let arity = arguments.arity();
        Ok(Fluent { function, terms: self.terms(expr, arity, scope)? })
    }

    /// Whether a name is like none of the domain's. Public problems have values left over from other versions.
    fn is_stray(&self, name: &str) -> bool {
        self.functions.find(name).is_none()
            && self.predicates.find(name).is_none()
            && nearest(name, self.functions.names()).is_none()
    }

    /// `(= (distance a b) 7)` in `:init`.
    pub(super) fn initial_value(&mut self, expr: Expr) -> Result<()> {
        let [target, given] = operands(expr, "(= (FUNCTION OBJECTS) NUMBER)")?;
        let is_clock = |name: &str| self.task.functions.iter().all(|it| it.name != name || it.span.is_none());
        if target.head() == Some("total-time") && is_clock("total-time") && given.text().parse() == Ok(0.0) {
            return Ok(());
        } else if let Some(name) = target.head().filter(|name| self.is_stray(name)) {
            let remark = format!("the domain has no function `{name}`, so this value is ignored");
            self.warn(WarningKind::StrayValue, |_| target.remark(remark));
            return Ok(());
        }
        let Fluent { function, terms } = self.fluent(target, &Scope::default())?;
        let value = self.expression(given, &Scope::default()).ok();
        let value = value.map(|value| value.value(&|_| Value::Undefined)).filter(Value::is_exact);
        let value = value.ok_or_else(|| given.error("expected a number"))?;
        let is_fixed = !self.task.functions[function.index()].changes;
        if is_fixed && self.durations.contains(&function) && value.is_negative() {
            return Err(given.error("this is the duration of an action, and a duration cannot be negative"));
        }
        let value = self.counted_from(function, value, given);
        let function = &mut self.task.functions[function.index()];
        match function.values.get(function.arguments.insert(values(&terms, &[])) as usize) {
            None => function.values.push(value),
            Some(earlier) if *earlier == value => {}
            Some(earlier) => {
                return Err(expr.error(format_args!("this was given the value {earlier} before")));
            }
        }
        Ok(())
    }
}
