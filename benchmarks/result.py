"""One row of the benchmark table."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Result:
    """A ratio from one run, and whether it meets its target, if it has one. A row that could not be run has NaN."""

    work: str
    against: str
    ratio: float
    target: str = ""
    met: bool = True
    detail: str = ""
