"""Figures and answer boxes in JupyterLab: ipywidgets for the controls, anywidget for the picture."""

import re
from collections.abc import Sequence
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

import anywidget
import ipywidgets as widgets
import traitlets

from .controls import Choice, Control, Slider
from .figure import MESSAGE, LiveFigure
from .html import view_html
from .markup import to_html, to_plain
from .page import asset, css

_Sent = list[tuple[dict[str, Any], dict[str, Any]]]  # states, each with what the front end got for it

# JupyterLab takes the arrow keys and Enter for itself unless the focused element opts out.
_KEEP_KEYS = """
if (!stabilitybook.keepsKeys) {
  stabilitybook.keepsKeys = true;
  document.addEventListener("focusin", ({ target }) => {
    if (target.matches(".sb-lab :is(select, button), .sb :is(button, summary, .sb-scroll)")) {
      target.dataset.lmSuppressShortcuts = "true";
    }
  });
}
"""
# Not in static/, where every script is loaded by the HTML book.
_FIGURE = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
_ANSWER = """
export default { render({ model, el }) {
  el.innerHTML = model.get("html");
  stabilitybook.answerBox(el.querySelector(".sb-answer"));
} };
"""


class _Picture(anywidget.AnyWidget):
    _esm = asset("figure.js") + _KEEP_KEYS + _FIGURE
    _css = css()
    html = traitlets.Unicode().tag(sync=True)
    inputs = traitlets.List(traitlets.Unicode()).tag(sync=True)
    update = traitlets.Dict().tag(sync=True)
    ahead = traitlets.List(traitlets.Dict()).tag(sync=True)


class AnswerBox(anywidget.AnyWidget):
    _esm = asset("answer.js") + _KEEP_KEYS + _ANSWER
    _css = css()
    html = traitlets.Unicode().tag(sync=True)


class FigureWidget:
    """The kernel computes each state on demand.

    A fast drag leaves no backlog, because ipywidgets keeps one change in flight and merges those behind it.
    While a reader steps a control, the frames one step to either side are sent ahead, so that the next key press
    need not wait for the kernel.
    """

    def __init__(self, figure: LiveFigure) -> None:
        self.figure = figure
        self.state = figure.defaults
        self.inputs: dict[str, Any] = {}
        self.boxes: dict[str, Any] = {}
        self._setting = False
        self._sent: _Sent = []
        self.hint = widgets.HTML()
        self.reset = widgets.Button(description="Reset", layout={"width": "6em"})
        self.reset.on_click(lambda _: self._set(figure.defaults))
        rows = [self._row(control) for control in figure.controls]
        self.picture = _Picture(html=view_html(figure), inputs=[field.model_id for field in self.inputs.values()])
        self.box = widgets.VBox([*rows, widgets.HBox([self.reset, self.hint]), self.picture])
        self.box.add_class("sb-lab")
        self._set(self.state, ahead=figure.controls)

    def _row(self, control: Control) -> Any:
        label: dict[str, Any] = {"description": _description(control.label), "description_allow_html": True}
        label |= {"style": {"description_width": "13em"}, "layout": {"width": "36em"}}
        if isinstance(control, Choice):
            field = widgets.Dropdown(options=[(to_plain(text), n) for n, text in enumerate(control.labels)], **label)
            row = [field]
        else:
            field = widgets.IntSlider(max=len(control.values) - 1, readout=False, **label)
            box = widgets.Text(continuous_update=False, disabled=not control.exact, layout={"width": "8em"})
            box.tooltip = f"Exact value of {to_plain(control.label)}"
            box.observe(partial(self._typed, control), "value")
            self.boxes[control.name] = box
            row = [field, box]
        field.observe(partial(self._moved, control), "value")
        self.inputs[control.name] = field
        return widgets.HBox(row)

    def _moved(self, control: Control, change: Any) -> None:
        if not self._setting:
            stepping = abs(change.new - change.old) == 1
            self._set({control.name: control.values[change.new]}, ahead=[control] if stepping else [])

    def _typed(self, control: Slider, change: Any) -> None:
        if self._setting:
            return
        try:
            value = control._read(change.new)
        except ValueError as error:
            self._set({control.name: self.state[control.name]})
            self.hint.value = to_html(str(error))
        else:
            self._set({control.name: value})

    def _set(self, values: dict[str, Any], ahead: Sequence[Control] = ()) -> None:
        self.state = state = {**self.state, **values}
        controls = self.figure.controls
        # After a step, only the frame beyond it is new.
        earlier, self._sent = self._sent, []
        self.picture.update = self._entry(state, earlier)
        self.hint.value = ""
        self._setting = True
        try:
            for control in (c for c in controls if c.name in values):
                self.inputs[control.name].value = _index(control, state)
                if isinstance(control, Slider):
                    self.boxes[control.name].value = to_plain(control._show(state[control.name]))
        finally:
            self._setting = False
        near = [
            {**state, c.name: c.values[index]}
            for c in ahead
            for index in (_index(c, state) - 1, _index(c, state) + 1)
            if 0 <= index < len(c.values)
        ]
        self.picture.ahead = [self._entry(other, earlier) for other in near]

    def _entry(self, state: dict[str, Any], earlier: _Sent) -> dict[str, Any]:
        """A state as the front end takes it: its frame, its values, and where the controls stand for it."""
        controls = self.figure.controls
        entry = next((entry for other, entry in earlier if other == state), None) or {
            "frame": self._frame(state),
            "state": {c.name: c._key(state[c.name]) for c in controls},
            "position": ",".join(str(_index(c, state)) for c in controls),
        }
        self._sent.append((state, entry))
        return entry

    def _frame(self, state: dict[str, Any]) -> dict[str, Any]:
        try:
            return self.figure._encode(self.figure._frame(state))
        except Exception as error:  # a traceback would go to a log that the reader never sees
            return {**self.figure._encode({}), MESSAGE: escape(f"{type(error).__name__}: {error}")}


def _description(label: str) -> str:
    """ipywidgets strips <sub> and <sup> from a label, but keeps a span and its class."""
    html = re.sub(r"<(su[bp])>", r'<span class="sb-\1">', to_html(label))
    return re.sub(r"</su[bp]>", "</span>", html)


def _index(control: Control, state: dict[str, Any]) -> int:
    """Where a control stands. For a typed value, a slider stands at the stop below it."""
    value = state[control.name]
    return control.values.index(value) if isinstance(control, Choice) else sum(v <= value for v in control.values) - 1
