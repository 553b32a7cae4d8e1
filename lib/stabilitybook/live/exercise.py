"""An exercise that tutors: a box for each part, hints that open one at a time, and a folded solution."""

import copy
import os
from collections.abc import Callable, Sequence
from inspect import getdoc
from string import ascii_lowercase
from typing import Any

from stabilitybook._checks import integer, number
from stabilitybook.live.edition import number_html
from stabilitybook.live.figure import Drawing
from stabilitybook.live.page import scripts, stylesheet
from stabilitybook.live.part import Part, verdict_html, words
from stabilitybook.live.sheet import Sheet
from stabilitybook.live.text import fill, render, slug

Sketch = Drawing | Callable[[Sheet], None]

_LONE = "Your answer"


def as_drawing(sketch: Sketch | None, title: str) -> Drawing | None:
    """A `draw` function's docstring is its text alternative."""
    if sketch is None or isinstance(sketch, Drawing):
        return sketch
    if not callable(sketch):
        raise ValueError(f"sketch must be a Drawing or a function draw(sheet), got {sketch!r}")
    described = getdoc(getattr(sketch, "func", sketch))  # past a functools.partial
    return Drawing("sketch", sketch, caption="", alt=" ".join((described or f"Sketch for “{title}”.").split()))


def sketch_html(drawing: Drawing | None) -> str:
    if drawing is None:
        return ""
    return f'<div class="sb-sketch tex2jax_ignore mathjax_ignore">{drawing.picture_html()}</div>'


def output(html: str, *, numeric: bool) -> str:
    """`html` with what it needs to work in a notebook that has no kernel."""
    return stylesheet("exercise.css") + html + scripts(*(("number.js", "answer.js") if numeric else ()), "tutor.js")


class Exercise:
    """An exercise. It shows itself as the last line of a notebook cell.

    All its texts are Markdown with `$maths$`, in which `[[name:format]]` stands for the keyword argument of that
    name, and `[[answer:format]]` for the answer (of the last part, if there are several).

    Parameters
    ----------
    title : str
        Unique within its page. It gives the exercise its address, and the key under which answers are kept.
    question, solution : str
        The solution is folded, and is left out if the environment has STABILITYBOOK_SOLUTIONS=0.
    answer : float, optional
        Short for a single `Part`. With neither this nor `parts`, the question is answered in words.
    unit : str
        That of `answer`, as in a `Part`.
    tolerance : float
        Relative to `answer`, from 0 to 0.25, as in a `Part`.
    parts : list of Part
        One for each quantity that is asked for.
    hints : list of str
        From the gentlest to the plainest.
    sketch : Drawing or callable, optional
        A `Drawing`, or a function `draw(sheet)` whose docstring describes the picture.
    **values : float or str
        Numbers or words for the texts.

    Attributes
    ----------
    question, solution : str
        As given, with the values filled in.
    hints, parts : tuple
        Likewise. A lone `answer` has become a `Part`.
    answer, tolerance : float
        Those of the last part. `answer` is None if there is no part.
    unit : str
        That of the last part.
    id : str
        The id of its element.
    number : int or None
        What `numbered` gave it.
    """

    def __init__(
        self,
        title: str,
        question: str,
        solution: str,
        *,
        answer: float | None = None,
        unit: str = "",
        tolerance: float = 0.01,
        parts: Sequence[Part] = (),
        hints: Sequence[str] = (),
        sketch: Sketch | None = None,
        **values: Any,
    ) -> None:
        texts = words("question", question) + words("solution", solution)
        for name in ("parts", "hints", "sketch"):
            if f"[[{name}]]" in texts or f"[[{name}:" in texts:
                raise ValueError(f"{name} is an argument of Exercise, and no value for its texts: rename [[{name}]]")
        self.title, self.unit = words("title", title), unit
        self.id = f"exercise-{slug(title)}"
        self.number: int | None = None
        self.tolerance = number("tolerance", tolerance, least=0, most=0.25)
        self.answer: float | None = None
        asked = _listed("parts", parts, Part)
        if answer is not None:
            if asked:
                raise ValueError("answer cannot go with parts: make it the last Part")
            asked = [Part(_LONE, answer, unit, tolerance=tolerance)]
        elif asked and (unit or self.tolerance != 0.01):
            raise ValueError("unit and tolerance cannot go with parts: give them to each Part")
        if asked:
            self.answer, self.unit, self.tolerance = asked[-1].answer, asked[-1].unit, asked[-1].tolerance
            values["answer"] = self.answer if answer is None else answer
        self.question, self.solution = fill(question, values), fill(solution, values)
        self.parts = tuple(part._filled(values) for part in asked)
        self.hints = tuple(fill(hint, values) for hint in _listed("hints", hints, str))
        self.sketch = as_drawing(sketch, title)

    def numbered(self, number: int) -> "Exercise":
        """A copy with a number in its heading. A page of the book numbers its exercises by itself.

        Parameters
        ----------
        number : int
            Its place in the chapter or on the sheet, from 1.

        Returns
        -------
        Exercise
            Headed "Exercise 3. Title".
        """
        twin = copy.copy(self)
        twin.number = integer("number", number, 1, 999)
        return twin

    @property
    def letters(self) -> tuple[str, ...]:
        """The letter of each part. A lone part has none."""
        return ("",) if len(self.parts) == 1 else tuple(ascii_lowercase[: len(self.parts)])

    def question_html(self) -> str:
        """The exercise as it stands on a homework sheet.

        Returns
        -------
        str
            HTML of the heading, question, sketch and what each part asks for, with no hint, answer or solution.
        """
        asks = (part._asks(letter) for letter, part in zip(self.letters, self.parts, strict=True))
        return self._statement(self._heading()) + "".join(f'<p class="sb-part">{html}</p>' for html in asks)

    def solution_html(self) -> str:
        """The worked solution alone.

        Returns
        -------
        str
            HTML, with the maths left as TeX.
        """
        return render(self.solution)

    def _heading(self) -> str:
        return "Exercise:" if self.number is None else f"Exercise {self.number}."

    def _statement(self, number: str) -> str:
        heading = f'<p class="sb-exercise-title"><b>{number} {render(self.title, inline=True)}</b></p>'
        return heading + render(self.question) + sketch_html(self.sketch)

    def _repr_html_(self) -> str:
        boxes = "".join(
            part._field(
                "sb-answer sb-lone" if part.label == _LONE else "sb-answer",
                letter,
                '<button type="button">Check</button>',
                verdict_html(reply for _, reply in part.mistakes),
            )
            for letter, part in zip(self.letters, self.parts, strict=True)
        )
        # Each hint holds the next, so they open one at a time even with no script.
        hints = ""
        for n, hint in reversed(list(enumerate(self.hints, 1))):
            name = f"Hint {n} of {len(self.hints)}" if len(self.hints) > 1 else "Hint"
            hints = f'<details class="sb-hint"><summary>{name}</summary>{render(hint)}{hints}</details>'
        solution = ""
        if self.solution and os.environ.get("STABILITYBOOK_SOLUTIONS") != "0":
            solution = f'<details class="sb-solution"><summary>Solution</summary>{self.solution_html()}</details>'
        statement = self._statement(number_html(self.id, self.number, self._heading()))
        html = f'<div class="sb sb-exercise" id="{self.id}">{statement}{boxes}{hints}{solution}</div>'
        return output(html, numeric=bool(self.parts))

    def __repr__(self) -> str:
        return f"{self._heading()} {self.title}\n{self.question}"


def _listed(name: str, value: Any, kind: type) -> list[Any]:
    items = [value] if isinstance(value, kind) else value
    if not isinstance(items, list | tuple) or not all(isinstance(item, kind) for item in items) or len(items) > 26:
        raise ValueError(f"{name} must be a list of up to 26 of {kind.__name__}, got {value!r}")
    return list(items)
