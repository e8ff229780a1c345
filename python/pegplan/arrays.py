"""Tables of numbers that `numpy.asarray` reads without a copy, and that need no numpy."""

import ctypes
from array import array
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ._native import State


def matrix(cells: bytearray, rows: int, columns: int) -> "ctypes.Array[Any]":
    # Unlike a memoryview, a ctypes array can be empty, and gives its rows.
    return (ctypes.c_uint8 * columns * rows).from_buffer(cells)


class StateSpace:
    """Every reachable state of a task. States, actions and atoms are numbered by their places in these lists."""

    states: "list[State]"
    """In breadth-first order, so the initial state comes first."""
    actions: list[str]
    atoms: list[tuple[str, ...]]
    transitions: "ctypes.Array[Any]"
    """A row of 32-bit integers for each: the state, the action, and the state that it leads to."""
    distances: "array[float]"
    """By state, the cost of a best plan from there. It is infinite at a dead end."""
    matrix: "ctypes.Array[Any]"
    """A row of bytes for each state, with a 1 for each atom that is true."""

    def __init__(
        self,
        states: "list[State]",
        actions: list[str],
        atoms: list[tuple[str, ...]],
        transitions: bytearray,
        distances: bytearray,
        matrix: "ctypes.Array[Any]",
    ) -> None:
        row = ctypes.c_int32 * 3
        self.states, self.actions, self.atoms, self.matrix = states, actions, atoms, matrix
        self.transitions = (row * (len(transitions) // ctypes.sizeof(row))).from_buffer(transitions)
        self.distances = array("d", distances)

    def __repr__(self) -> str:
        return f"<StateSpace: {len(self.states)} states, {len(self.transitions)} transitions>"
