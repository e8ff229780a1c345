"""Rewrites a task with meaningless names, and with its objects and facts shuffled."""

import random
import re
from pathlib import Path

Expression = str | list["Expression"]
KEYWORDS = {"define", "domain", "problem", "and", "not"}


def disguise(domain: Path, problems: list[Path], seed: int = 0) -> None:
    """For untyped STRIPS. The files are changed in place."""
    chance = random.Random(seed)
    names: dict[str, str] = {}

    def write(expression: Expression) -> str:
        if isinstance(expression, str):
            if expression in KEYWORDS or expression[0] in ":?":
                return expression
            return names.setdefault(expression, f"n{chance.getrandbits(40):x}")
        parts = [write(part) for part in expression]
        if parts and parts[0] in (":objects", ":init", "and"):
            parts[1:] = chance.sample(parts[1:], len(parts) - 1)
        return f"({' '.join(parts)})\n"

    for path in [domain, *problems]:
        path.write_text(write(parse(path.read_text())))


def parse(text: str) -> Expression:
    stack: list[list[Expression]] = [[]]
    for token in re.findall(r"[()]|[^\s()]+", re.sub(r";.*", "", text)):
        if token == "(":
            stack.append([])
        else:
            finished = stack.pop() if token == ")" else token
            stack[-1].append(finished)
    return stack[0][0]
