"""The names, numbers, expressions and effects of unified-planning, as PDDL."""

import re
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from unified_planning.model import Effect, FNode, OperatorKind

OPERATORS = {
    OperatorKind.AND: "and",
    OperatorKind.OR: "or",
    OperatorKind.NOT: "not",
    OperatorKind.IMPLIES: "imply",
    OperatorKind.EQUALS: "=",
    OperatorKind.LE: "<=",
    OperatorKind.LT: "<",
    OperatorKind.PLUS: "+",
    OperatorKind.MINUS: "-",
    OperatorKind.TIMES: "*",
    OperatorKind.DIV: "/",
}
KEYWORDS = re.compile(
    "and|or|not|imply|exists|forall|when|either|object|number|assign|increase|decrease|scale-(up|down)|"
    "total-(cost|time)|preference|at|over|always|duration"
)


class Unsupported(Exception):
    """The problem uses something that the PDDL cannot say."""


def form(*parts: str) -> str:
    return f"({' '.join(parts)})"


def number(value: int | Fraction) -> str:
    """Exactly the value. unified-planning reads the float 0.1 as its binary fraction, and so does this."""
    return str(value) if value.denominator == 1 else form("/", str(value.numerator), str(value.denominator))


class Writer:
    """Writes the formulas of one problem, and remembers the names that it gave."""

    def __init__(self) -> None:
        self._names: dict[tuple[object, ...], str] = {}
        self.items: dict[str, Any] = {}
        # In the order in which they were met. A problem does not list a type that only a variable has.
        self.types: dict[Any, None] = {}

    def name(self, item: Any) -> str:
        """A name that is legal and unique in PDDL, which ignores case."""
        key = (type(item), item.name, getattr(item, "type", None))
        if key not in self._names:
            # A double dash is kept for the names that the translation makes up.
            name = re.sub("^(?![a-z])", "x", re.sub("[^a-z0-9_-]|--", "_", item.name.lower()))
            while name in self.items or KEYWORDS.fullmatch(name):
                name += "_"
            self._names[key], self.items[name] = name, item
        return self._names[key]

    def typed(self, items: Iterable[Any], prefix: str = "?") -> str:
        return " ".join(f"{prefix}{self.name(item)} - {self._type_of(item)}" for item in items)

    def _type_of(self, item: Any) -> str:
        if not item.type.is_user_type():
            raise Unsupported(f"{item.name} has the type {item.type}, and only objects can be arguments")
        self.types.update(dict.fromkeys(item.type.ancestors))
        return self.name(item.type)

    def expression(self, node: FNode) -> str:
        arguments = [self.expression(argument) for argument in node.args]
        if node.node_type in OPERATORS:
            return form(OPERATORS[node.node_type], *arguments)
        if node.is_fluent_exp():
            return form(self.name(node.fluent()), *arguments)
        if node.is_object_exp():
            return self.name(node.object())
        if node.is_parameter_exp() or node.is_variable_exp():
            return "?" + self.name(node.parameter() if node.is_parameter_exp() else node.variable())
        if node.is_bool_constant():
            return "(and)" if node.is_true() else "(not (and))"
        if node.is_int_constant() or node.is_real_constant():
            return number(Fraction(str(node.constant_value())))
        if node.is_iff():
            return form("and", form("imply", *arguments), form("imply", *reversed(arguments)))
        if node.is_exists() or node.is_forall():
            return form("exists" if node.is_exists() else "forall", form(self.typed(node.variables())), *arguments)
        raise Unsupported(f"pegplan cannot read the expression {node}")

    def effect(self, effect: Effect) -> str:
        fluent, value = self.expression(effect.fluent), self.expression(effect.value)
        if not effect.fluent.type.is_bool_type():
            verb = "increase" if effect.is_increase() else "decrease" if effect.is_decrease() else "assign"
            text = form(verb, fluent, value)
        elif effect.value.is_bool_constant():
            text = fluent if effect.value.is_true() else form("not", fluent)
        else:
            text = form("and", form("when", value, fluent), form("when", form("not", value), form("not", fluent)))
        if effect.is_conditional():
            text = form("when", self.expression(effect.condition), text)
        return form("forall", form(self.typed(effect.forall)), text) if effect.is_forall() else text
