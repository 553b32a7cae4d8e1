"""A figure in a notebook: one widget, which computes the frames that `widget.js` asks for."""

import time
from functools import lru_cache
from pathlib import Path
from typing import Any

import anywidget
import traitlets
from IPython.core.getipython import get_ipython

from stabilitybook.live import files
from stabilitybook.live.controls import Control
from stabilitybook.live.html import Markup
from stabilitybook.live.page import asset
from stabilitybook.live.renderer import MESSAGE, State

_SCRIPTS = ("_base.js", "touch.js", "number.js", "curves.js", "export.js", "figure.js")
# Not in static/, where every script is loaded by the HTML book.
_MODULE = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
# Seconds that one request for frames ahead may take, since the reader's next move waits behind it.
_BUDGET = 0.025

Keys = tuple[str, ...]  # a state as the page names it: one key for each control


class FigureWidget(anywidget.AnyWidget):
    """Has a trait for each control, of the same name. One that a widget needs itself, such as `layout`, gains a `_`."""

    figure_html = traitlets.Unicode().tag(sync=True)
    figure_shown = traitlets.Dict().tag(sync=True)
    kept = False  # whether a reader's code holds it, so that it is not ours to close

    def __init__(self, markup: Markup, opening: State) -> None:
        self._markup, self._controls = markup, markup.renderer.controls
        self._frame = lru_cache(maxsize=256)(self._compute)
        self._asked: dict[str, Any] = {}
        painters = {f"{picture.painter}.js" for picture in markup.renderer.scene.pictures}
        self._esm = "".join(map(asset, (*_SCRIPTS, *painters))) + _MODULE
        keys = tuple(c._key(opening[c.name]) for c in self._controls)
        super().__init__(figure_html=markup.for_widget(opening), figure_shown=self._entry(keys))
        self._names = [c.name + "_" * hasattr(self, c.name) for c in self._controls]
        pairs = zip(self._names, self._controls, strict=True)
        self.add_traits(**{name: _Value(control, opening[control.name]) for name, control in pairs})
        self.observe(self._publish, self._names)
        self.on_msg(self._answer)

    def _keys(self) -> Keys:
        return tuple(c._key(getattr(self, name)) for name, c in zip(self._names, self._controls, strict=True))

    def _state(self, keys: Keys) -> dict[str, Any]:
        return {c.name: c._from_key(key) for c, key in zip(self._controls, keys, strict=True)}

    def present(self) -> State:
        return self._state(self._keys())

    def _compute(self, keys: Keys) -> dict[str, Any]:
        renderer = self._markup.renderer
        try:
            return renderer.frame(self._state(keys))
        except Exception as error:  # a traceback would go to a log that the reader never sees
            return renderer.encode({MESSAGE: f"{type(error).__name__}: {error}"})

    def _entry(self, keys: Keys) -> dict[str, Any]:
        return {"state": list(keys), "frame": self._frame(keys)}

    def _publish(self, _: Any) -> None:
        # The view that asked for this state may have moved on already, and must not be sent back to it.
        keys = self._keys()
        by = self._asked["by"] if self._asked.get("move") == list(keys) else None
        self.figure_shown = self._entry(keys) | {"by": by}

    def _page(self, keys: Keys) -> dict[str, str]:
        try:
            return {"page": files.html(self._markup, self._state(keys)).decode()}
        except Exception as error:
            return {"problem": f"{type(error).__name__}: {error}"}

    def _answer(self, _: Any, request: dict[str, Any], buffers: Any) -> None:
        if "page" in request:
            self.send({"for": request["by"], **self._page(request["page"])})
            return
        frames, self._asked = [], request
        try:
            if "move" in request:
                with self.hold_trait_notifications():
                    for name, value in zip(self._names, self._state(request["move"]).values(), strict=True):
                        setattr(self, name, value)
            end = time.perf_counter() + _BUDGET
            for keys in request["want"]:
                frames.append(self._entry(tuple(keys)))
                if time.perf_counter() > end:
                    break
        finally:
            self._asked = {}
            self.send({"to": request["by"], "frames": frames})

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        _replace_earlier_run(self)
        view, metadata = super()._repr_mimebundle_() or ({}, {})
        return view | self._markup.bundle(self.present()), metadata


class _Value(traitlets.Any):
    def __init__(self, control: Control, opening: Any) -> None:
        super().__init__(opening, help=control.label)
        self._control = control

    def validate(self, _: Any, value: Any) -> Any:
        try:
            return self._control._accept(value)
        except ValueError as error:
            raise traitlets.TraitError(str(error)) from None


# By cell: the run of it that last showed figures, and their widgets.
_shown: dict[Any, tuple[Any, list[FigureWidget]]] = {}


def _replace_earlier_run(widget: FigureWidget) -> None:
    """A widget lives until it is closed. So close those that the running cell showed last time, and no other does."""
    request: dict[str, Any] = getattr(get_ipython(), "get_parent", dict)()
    content, run = request.get("content", {}), request.get("header", {}).get("msg_id", object())
    cell = request.get("metadata", {}).get("cellId") or content.get("code") or content.get("comm_id")
    last_run, earlier = _shown.get(cell, (None, []))
    _shown[cell] = run, [*(earlier if run == last_run else ()), widget]
    for old in earlier:
        if not old.kept and not any(old in widgets for _, widgets in _shown.values()):
            old.layout.close()
            old.close()
