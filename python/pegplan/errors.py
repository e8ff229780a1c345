"""What pegplan raises and warns of."""


class Error(Exception):
    """Bad input, or a job that could not be done. It prints with its place, the line and the help."""

    kind: str
    """`usage`, `input`, `unsupported`, `output`, `planner-error`, `time-limit`, `memory-limit` or `internal`."""
    message: str
    """The cause alone."""
    help: list[str]
    """The ways out."""
    file: str | None = None
    """The path, or a name such as `domain` for text that came from no file."""
    line: int | None = None
    column: int | None = None


class OutOfMemory(Error, MemoryError):
    """A job that reached its memory limit, and has no status to say so."""


class InvalidPlan(Error):
    """A plan that can be read, and does not solve its task."""

    step: int | None = None
    """The number, from 1, of the step that fails. It is None if all apply and the end state is wrong."""


class InputWarning(UserWarning):
    """Something that is legal, and probably not what was meant."""
