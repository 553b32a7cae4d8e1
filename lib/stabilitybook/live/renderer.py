"""Scene and state in, frame out. The stored grid and the kernel's widget both take their frames from here."""

import base64
import gzip
import itertools
import json
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from stabilitybook.live.controls import Control, Readout, Table
from stabilitybook.live.markup import to_html
from stabilitybook.live.scene import Scene
from stabilitybook.live.sheet import Sheet

Frame = dict[str, Any]
"""What `update` returns: a value for each `gid`, read-out and table, by name. What it leaves out is hidden."""

Encoded = dict[str, Any]  # a frame as the page's script takes it
State = Mapping[str, Any]
MESSAGE = ":message"


class NoAnswer(Exception):
    """Raised by `update` for a state that has no answer.

    Parameters
    ----------
    reason : str
        The figure shows this to the reader.
    frame : Frame, optional
        Whatever can still be drawn.
    """

    def __init__(self, reason: str, frame: Frame | None = None) -> None:
        super().__init__(reason)
        self.frame = frame or {}


@dataclass(frozen=True)
class Renderer:
    """What an author wrote, as described by `LiveFigure`."""

    name: str
    draw: Callable[[Sheet], None]
    update: Callable[..., Frame]
    controls: tuple[Control, ...]
    readouts: tuple[Readout, ...]
    tables: tuple[Table, ...]
    handles: Mapping[str, str]

    @cached_property
    def scene(self) -> Scene:
        return Scene(self.draw, self.handles)

    @cached_property
    def _encoders(self) -> dict[str, Callable[[Any], Any]]:
        pairs: list[tuple[str, Callable[[Any], Any]]] = [(item.name, item.encode) for item in self.scene.moving]
        pairs += [(r.name, r._html) for r in self.readouts] + [(t.name, t._html) for t in self.tables]
        encoders = {**dict(pairs), MESSAGE: lambda reason: to_html(reason or "")}
        if len(encoders) <= len(pairs):
            raise ValueError(f"figure {self.name!r}: gids, read-outs and tables must all have different names")
        return encoders

    def states(self) -> Iterator[dict[str, Any]]:
        for values in itertools.product(*(c.values for c in self.controls)):
            yield {c.name: value for c, value in zip(self.controls, values, strict=True)}

    def values(self, state: State) -> Frame:
        """What `update` gives for a state, in the author's own units."""
        try:
            return self.update(**state)
        except NoAnswer as no_answer:
            return {**no_answer.frame, MESSAGE: str(no_answer)}

    def encode(self, values: Frame) -> Encoded:
        """Values as the page's script takes them."""
        if unknown := values.keys() - self._encoders.keys():
            raise ValueError(f"update returned {sorted(unknown)}, but no gid, read-out or table has that name")
        frame = {name: encode(values.get(name)) for name, encode in self._encoders.items()}
        return frame | {grip.name: grip.encode(values.get(grip.sprite.name)) for grip in self.scene.grips}

    def frame(self, state: State) -> Encoded:
        try:
            return self.encode(self.values(state))
        except Exception as error:
            error.add_note(f"in figure {self.name!r} at {dict(state)}")
            raise

    def grid(self) -> str:
        """Every frame, as base64 of gzipped JSON: for each name, its distinct values and each state's index."""
        pools: dict[str, dict[Any, int]] = {}
        indices: dict[str, list[int]] = {}
        for state in self.states():
            for name, value in self.frame(state).items():
                pool = pools.setdefault(name, {})
                key = tuple(value) if isinstance(value, list) else value
                indices.setdefault(name, []).append(pool.setdefault(key, len(pool)))
        grid = {name: {"values": list(pool), "index": indices[name]} for name, pool in pools.items()}
        text = json.dumps(grid, separators=(",", ":"), ensure_ascii=False)
        return base64.b64encode(gzip.compress(text.encode(), compresslevel=5, mtime=0)).decode()
