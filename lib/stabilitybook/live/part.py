"""One quantity that an exercise or a prediction asks for, and the rules by which it is judged."""

import json
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from html import escape
from typing import Any, NamedTuple

from stabilitybook._checks import integer, number, option
from stabilitybook.live.markup import to_html, to_plain
from stabilitybook.live.page import building, unique_id
from stabilitybook.live.text import fill, render

Mistakes = Mapping[Any, str] | Iterable[tuple[Any, str]]


class Mistake(NamedTuple):
    """The value that a classic mistake leads to, and what to tell the reader who types it."""

    value: float
    reply: str


def words(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise ValueError(f"{name} must be text, got {value!r}")
    return value


def _half_unit(value: float, figures: int) -> float:
    """The most by which rounding to so many figures moves `value`."""
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(value))) + 1 - figures) if value else 0.0


@dataclass(frozen=True, init=False)
class Part:
    """A quantity with a box of its own.

    Parameters
    ----------
    label : str
        What is asked for, in Markdown with `$maths$`.
    answer : float
        The right value, in `unit`.
    unit : str
        Such as "kN·m" or "cm^{4}". The reader may type any unit of the same dimension. One that is no physical
        unit, such as "EI/L^{2}", is taken as text.
    tolerance : float, optional
        Relative to the answer, or absolute if that is zero. Unless told it is 1%, and ten times less for each
        figure beyond three. Zero, with a whole answer, asks for an exact count.
    mistakes : dict of float to str
        Wrong values, each with its reply, as a dict or as pairs. One that cannot be told from the answer, or from
        an earlier mistake, is dropped.
    any_sign : bool
        Whether the sign does not matter.
    share : bool
        Whether it is a share of a whole: a fraction, or a percentage if `unit` is "%". The box then says so.
    figures : int
        So many correct figures always pass. The box says so if it is more than three.
    """

    label: str
    answer: float
    unit: str
    tolerance: float
    mistakes: tuple[Mistake, ...]
    any_sign: bool
    share: bool
    figures: int

    def __init__(
        self,
        label: str,
        answer: float,
        unit: str = "",
        *,
        tolerance: float | None = None,
        mistakes: Mistakes = (),
        any_sign: bool = False,
        share: bool = False,
        figures: int = 3,
    ) -> None:
        figures = integer("figures", figures, 3, 10)
        if share and unit not in ("", "%"):
            raise ValueError(f"unit must be '' or '%' for a share, got {unit!r}")
        vars(self).update(
            label=words("label", label),
            answer=number("answer", answer),
            unit=words("unit", unit),
            tolerance=number(
                "tolerance", 10.0 ** (1 - figures) if tolerance is None else tolerance, least=0, most=0.25
            ),
            any_sign=option("any_sign", any_sign, (False, True)),
            share=option("share", share, (False, True)),
            figures=figures,
        )
        vars(self)["mistakes"] = self._distinct(mistakes)

    @property
    def margin(self) -> float:
        """How far from the answer, in its unit, a right value may lie: by the tolerance or by rounding."""
        return self._margin(self.answer) if self.answer else self.tolerance

    def _margin(self, value: float) -> float:
        if self.tolerance == 0 and self.answer.is_integer():
            return 0.0
        return max(self.tolerance * abs(value), _half_unit(value, self.figures))

    def _distinct(self, mistakes: Mistakes) -> tuple[Mistake, ...]:
        try:
            pairs = [Mistake(*pair) for pair in (mistakes.items() if isinstance(mistakes, Mapping) else mistakes)]
        except TypeError:
            raise ValueError(f"mistakes must be {{value: reply}} or such pairs, got {mistakes!r}") from None
        size = abs if self.any_sign else float
        kept: list[Mistake] = []
        for given, reply in pairs:
            value = number("a value in mistakes", given, infinite=True)
            if math.isinf(value):
                continue
            # A reader types it rounded, and it must not pass for the answer even then.
            blur = min(_half_unit(value, self.figures), self._margin(value))
            others = [(self.answer, self.margin), *((mistake.value, blur) for mistake in kept)]
            if all(abs(size(value) - size(other)) > margin + blur for other, margin in others):
                kept.append(Mistake(value, words("a reply in mistakes", reply)))
        return tuple(kept)

    def _filled(self, values: Mapping[str, Any]) -> "Part":
        mistakes = [(value, fill(reply, values)) for value, reply in self.mistakes]
        return Part(**{**vars(self), "label": fill(self.label, values), "mistakes": mistakes})

    def _asks(self, letter: str = "") -> str:
        """The label with the unit and any rule, as HTML that holds no answer."""
        rules = {
            f"to {self.figures} figures": self.figures > 3,
            "either sign": self.any_sign,
            "a fraction, or with %": self.share and not self.unit,
        }
        notes = "; ".join(rule for rule, holds in rules.items() if holds)
        return (
            (f"({letter}) " if letter else "")
            + render(self.label, inline=True)
            + (f'<span class="sb-in-unit">, in {to_html(self.unit)}</span>' if self.unit else "")
            + (f" <small>({notes})</small>" if notes else "")
        )

    def _rules(self) -> dict[str, Any]:
        """What `static/answer.js` needs, besides the answer and the unit."""
        return {
            "margin": self.margin,
            "mistakes": [[value, self._margin(value)] for value, _ in self.mistakes],
            "anySign": self.any_sign,
            "share": self.share,
            "figures": self.figures,
        }

    def _field(self, kind: str, letter: str = "", button: str = "", after: str = "") -> str:
        """The labelled box. Its entry stays hidden until a script can judge it; JupyterLab drops a bare `hidden`."""
        uid = unique_id("answer")
        rules = json.dumps(self._rules(), separators=(",", ":"))
        return (
            f'<div class="{kind}" data-answer="{self.answer!r}" data-tolerance="{self.tolerance!r}" '
            f"data-unit=\"{escape(to_plain(self.unit))}\" data-rules='{rules}'>"
            f'<label for="{uid}">{self._asks(letter)}</label> <span class="sb-entry" hidden="hidden">'
            f'<input id="{uid}"{spoken(self.label)} type="text" size="12" maxlength="200" autocomplete="off" '
            f'autocapitalize="off" spellcheck="false" aria-describedby="{uid}-unit" data-lm-suppress-shortcuts="true">'
            f'<span class="sb-unit" id="{uid}-unit">{to_html(self.unit)}</span>{button}</span>{after}</div>'
        )


def spoken(label: str) -> str:
    """A name for an input whose label has a formula, which browsers may leave out of the name."""
    return f' aria-label="{escape(to_plain(label))}"' if "$" in label else ""


def verdict_html(replies: Iterable[str]) -> str:
    """The place for a verdict, and the hidden replies that the script moves into it."""
    store = "".join(f"<div>{render(reply)}</div>" for reply in replies)
    if store:
        # Whatever shows an untrusted notebook may drop the attribute that hides them, so there they are no text at all.
        inside = f">{store}" if building() else f' data-html="{escape(store)}">'
        store = f'<div class="sb-replies" hidden{inside}</div>'
    return f'<div class="sb-verdict" role="status"></div>{store}'
