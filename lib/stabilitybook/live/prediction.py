"""A prediction: the reader commits to a choice or a number, and only then sees why."""

from collections.abc import Mapping
from html import escape
from string import ascii_lowercase
from typing import Any

from stabilitybook.live.exercise import Sketch, as_drawing, output, sketch_html
from stabilitybook.live.markup import show_number, to_html, with_unit
from stabilitybook.live.page import unique_id
from stabilitybook.live.part import Mistakes, Part, spoken, verdict_html, words
from stabilitybook.live.text import fill, render, slug

_ACTIONS = (
    '<div class="sb-actions" hidden="hidden"><button type="button" data-action="commit">Commit</button>'
    '<button type="button" data-action="skip">Skip</button>'
    '<button type="button" data-action="again" hidden>Predict again</button></div>'
)


class Prediction:
    """A question to commit to before a figure answers it. It shows itself as the last line of a notebook cell.

    Its texts are Markdown with `$maths$` and `[[name:format]]`, as in an `Exercise`.

    Parameters
    ----------
    title : str
        Unique within its page. It is shown, so it must not give the answer away.
    question : str
        What to predict.
    why : str
        Shown once the reader has committed or skipped, after the right answer.
    choices : dict of str to str, optional
        From two to eight, each with the reply to a reader who picks it. The right one's reply may be empty.
    right : str, optional
        The right one of `choices`, word for word.
    answer : float, optional
        The right value, to ask for a number instead of a choice.
    unit : str
        That of `answer`, as in a `Part`.
    tolerance : float
        Relative to `answer`, from 0 to 0.25.
    mistakes : dict of float to str
        Wrong values, each with its reply, as in a `Part`.
    sketch : Drawing or callable, optional
        As in an `Exercise`.
    **values : float or str
        Numbers or words for the texts.

    Attributes
    ----------
    question, why, right : str
        As given, with the values filled in. For a number, `right` is None.
    choices : dict of str to str
        Likewise. For a number it is empty.
    part : Part or None
        What judges a number.
    id : str
        The id of its element.
    """

    def __init__(
        self,
        title: str,
        question: str,
        why: str,
        *,
        choices: Mapping[str, str] | None = None,
        right: str | None = None,
        answer: float | None = None,
        unit: str = "",
        tolerance: float = 0.1,
        mistakes: Mistakes = (),
        sketch: Sketch | None = None,
        **values: Any,
    ) -> None:
        if (choices is None) == (answer is None):
            raise ValueError("give either choices or answer")
        self.title, self.id = words("title", title), f"prediction-{slug(title)}"
        self.part: Part | None = None
        self.choices: dict[str, str] = {}
        self.right: str | None = None
        if answer is not None:
            values["answer"] = answer
            self.part = Part("Your estimate", answer, unit, tolerance=tolerance, mistakes=mistakes)._filled(values)
        else:
            if not isinstance(choices, Mapping) or not 2 <= len(choices) <= 8:
                raise ValueError(f"choices must be a dict of 2 to 8 choices and their replies, got {choices!r}")
            if right is None or right not in choices:
                raise ValueError(f"right must be one of {list(choices)}, got {right!r}")
            for choice, reply in choices.items():
                if not words("a reply in choices", reply).strip() and choice != right:
                    raise ValueError(f"choices must give a reply to the wrong choice {choice!r}")
                self.choices[fill(words("each of choices", choice), values)] = fill(reply, values)
            if len(self.choices) < len(choices):
                raise ValueError(f"choices must differ once their values are filled in, got {list(self.choices)}")
            self.right = fill(right, values)
        self.question, self.why = fill(words("question", question), values), fill(words("why", why), values)
        self.sketch = as_drawing(sketch, title)

    def _repr_html_(self) -> str:
        title = render(self.title, inline=True)
        if self.part:
            field, right = self.part._field("sb-guess"), ""
            replies = [reply for _, reply in self.part.mistakes]
            answer = to_html(with_unit(show_number(float(f"{self.part.answer:.3g}"), "g"), self.part.unit))
        else:
            group, index = unique_id("choice"), list(self.choices).index(str(self.right))
            items = "".join(
                f'<li role="none"><label><input type="radio" name="{group}" value="{escape(choice)}"{spoken(choice)} '
                f'autocomplete="off" hidden="hidden"><span>{render(choice, inline=True)}</span></label></li>'
                for choice in self.choices
            )
            field = f'<ol class="sb-choices" type="a" role="radiogroup" aria-label="Your prediction">{items}</ol>'
            right, replies = f' data-right="{index}"', list(self.choices.values())
            answer = render(str(self.right), inline=True)
        html = (
            f'<div class="sb sb-predict" id="{self.id}"{right}><p class="sb-exercise-title"><b>Predict: {title}</b></p>'
            f"{render(self.question)}{sketch_html(self.sketch)}{field}{verdict_html(replies)}"
            f'<details class="sb-why"><summary>The answer, and why</summary><p><b>{answer}</b></p>{render(self.why)}'
            f"</details>{_ACTIONS}</div>"
        )
        return output(html, numeric=self.part is not None)

    def __repr__(self) -> str:
        choices = (f"({letter}) {choice}" for letter, choice in zip(ascii_lowercase, self.choices, strict=False))
        return "\n".join([f"Predict: {self.title}", self.question, *choices])
