"""`stabilitybook homework` and `mark`: the same problems for a whole class, with each student's own numbers."""

__all__: list[str] = []
