"""A figure that is written once and works in Jupyter, in static HTML and on paper."""

import copy
import math
import os
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from stabilitybook._checks import integer, option
from stabilitybook.live import audit, files, html
from stabilitybook.live.controls import Choice, Control, Readout, Slider, Table
from stabilitybook.live.edition import number_html
from stabilitybook.live.page import building, check_name
from stabilitybook.live.renderer import Frame, NoAnswer, Renderer
from stabilitybook.live.sheet import Sheet

if TYPE_CHECKING:
    from stabilitybook.live.widget import FigureWidget

__all__ = ["Drawing", "Frame", "LiveFigure", "NoAnswer"]

MAX_CONTROLS = 3
MAX_STATES = 20_000


class LiveFigure:
    """A figure with up to three controls. It shows itself as the last line of a notebook cell.

    Parameters
    ----------
    name : str
        The figure's address within its page: lower-case letters, digits and hyphens.
    draw : callable
        `draw(sheet)` draws everything once, and gives a `gid` to each artist that moves.
    update : callable
        Takes the controls' values by name and returns a `Frame`: `(x, y)` or a list of such pieces for a line, dots or
        a fill, `(x, y, text)` for a text, a number or text for a read-out, and rows for a table.
    controls : sequence of Slider or Choice
        At most three, with at most 20,000 states together.
    readouts : sequence of Readout
        The numbers shown under the figure.
    tables : sequence of Table
        The tables that redraw with it.
    caption : str
        The text under the figure.
    alt : str
        Describes the figure for those who cannot see it.
    may_leave : collection of str
        The curves that run off their chart on purpose, such as one with a pole.
    handles : dict, optional
        `{gid: slider}`: the reader can drag the middle of that artist, and the slider follows.
    """

    def __init__(
        self,
        name: str,
        draw: Callable[[Sheet], None],
        update: Callable[..., Frame],
        *,
        controls: Sequence[Control],
        readouts: Sequence[Readout] = (),
        tables: Sequence[Table] = (),
        caption: str,
        alt: str,
        may_leave: Collection[str] = (),
        handles: Mapping[str, str] | None = None,
    ) -> None:
        check_name(name)
        if len(controls) > MAX_CONTROLS or not all(isinstance(c, Slider | Choice) for c in controls):
            raise ValueError(f"controls must be at most {MAX_CONTROLS} of Slider or Choice")
        if len({c.name for c in controls}) < len(controls):
            raise ValueError("controls must have different names")
        if (count := math.prod(len(c.values) for c in controls)) > MAX_STATES:
            raise ValueError(f"controls give {count} states, and at most {MAX_STATES} are allowed")
        sliders = [c.name for c in controls if isinstance(c, Slider)]
        self.handles = {gid: option(f"handles[{gid!r}]", slider, sliders) for gid, slider in (handles or {}).items()}
        self.name, self.draw, self.update = name, draw, update
        self.controls, self.readouts, self.tables = tuple(controls), tuple(readouts), tuple(tables)
        self.caption, self.alt, self.may_leave = caption, alt, frozenset(may_leave)
        self._renderer = Renderer(name, draw, update, self.controls, self.readouts, self.tables, self.handles)
        self._opening = {c.name: c.default for c in controls}
        self._number: int | None = None
        self._widget: FigureWidget | None = None

    @property
    def defaults(self) -> dict[str, Any]:
        """The value of each control when the figure opens."""
        return dict(self._opening)

    @property
    def widget(self) -> "FigureWidget":
        """The figure as one ipywidgets widget, with a trait for each control: observe it, set it or link it."""
        widget = self._open_widget()
        widget.kept = True
        return widget

    def at(self, **state: Any) -> Self:
        """The same figure, opening at another state: `mu_curve().at(q=3, c=1)`.

        Parameters
        ----------
        **state : object
            A value for any of the controls, by name. The HTML book shows a slider's nearest stop.

        Returns
        -------
        LiveFigure
            A copy; this figure is unchanged.
        """
        controls = {c.name: c for c in self.controls}
        if unknown := state.keys() - controls.keys():
            raise ValueError(f"figure {self.name!r} has no control {min(unknown)!r}; it has {list(controls)}")
        return self._with(_opening=self._opening | {name: controls[name]._accept(v) for name, v in state.items()})

    def numbered(self, number: int) -> Self:
        """The same figure, with "Figure 3." before its caption. A page of the book numbers its figures by itself.

        Parameters
        ----------
        number : int
            Its place within the page, from 1 to 999.

        Returns
        -------
        LiveFigure
            A copy; this figure is unchanged.
        """
        return self._with(_number=integer("number", number, 1, 999))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the figure to a file, with its credit: as the reader has left its controls, or else as it opens.

        Parameters
        ----------
        path : str or Path
            Ends in .png or .svg for a picture, or in .html for a page that stays live and needs no other file. A file
            of that name is replaced.
        """
        if not isinstance(path, str | os.PathLike) or not (write := files.WRITERS.get(Path(path).suffix.lower())):
            raise ValueError(f"path must be the name of a file that ends in .html, .png or .svg, got {path!r}")
        if Path(path).is_dir() or not Path(path).parent.is_dir():
            raise ValueError(f"path must be a file in a folder that exists, got {path!r}")
        Path(path).write_bytes(write(self._markup(), self._widget.present() if self._widget else self._opening))

    def states(self) -> Iterator[dict[str, Any]]:
        """Go through the states that the HTML book holds.

        Returns
        -------
        iterator of dict
            Every combination of the controls' values, by name, the last control changing fastest.
        """
        return self._renderer.states()

    def problems(self) -> list[str]:
        """Try every state, and look for errors, warnings, curves off their axes, colliding labels and dead controls.

        Returns
        -------
        list of str
            What is wrong, in words. It is empty for a sound figure.
        """
        return audit.problems(self._renderer, self._opening, self.may_leave)

    def _with(self, **changes: Any) -> Self:
        other = copy.copy(self)
        vars(other).update(changes, _widget=None)
        return other

    def _markup(self) -> html.Markup:
        number = number_html(f"figure-{self.name}", self._number)
        return html.Markup(self._renderer, self.caption, self.alt, f"<b>{number}</b> ")

    def picture_html(self) -> str:
        """The picture alone, as the sketch of an exercise has it.

        Returns
        -------
        str
            HTML of the opening state, with no caption and no controls.
        """
        return html.Markup(self._renderer, self.caption, self.alt).sketch(self._opening)

    def _open_widget(self) -> "FigureWidget":
        # The HTML book needs no widgets, and importing them takes a while.
        from stabilitybook.live.widget import FigureWidget

        if self._widget is None or self._widget.comm is None:
            self._widget = FigureWidget(self._markup(), self._opening)
        return self._widget

    def _repr_mimebundle_(self, **_: Any) -> Any:
        if building():
            return {"text/plain": self.alt, "text/html": self._markup().for_book(self._opening)}
        if not self.controls:
            return self._markup().bundle({})
        return self._open_widget()._repr_mimebundle_()


class Drawing(LiveFigure):
    """A figure with nothing to move, in the same style.

    Parameters
    ----------
    name : str
        The figure's address within its page: lower-case letters, digits and hyphens.
    draw : callable
        `draw(sheet)` draws everything on a `Sheet`.
    caption, alt : str
        The text under the figure, and a description for those who cannot see it.
    """

    def __init__(self, name: str, draw: Callable[[Sheet], None], *, caption: str, alt: str) -> None:
        super().__init__(name, draw, dict, controls=(), caption=caption, alt=alt)
