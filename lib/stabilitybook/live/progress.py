"""The table of a reader's progress. `static/progress.js` fills it in."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from stabilitybook.live.page import building, scripts, stylesheet
from stabilitybook.live.text import render


@dataclass(frozen=True)
class Chapter:
    """A page such as `book/kim/two-panels`, the link to its notebook, and the ids of its exercises and predictions."""

    page: str
    title: str
    link: str
    ids: tuple[str, ...]


@dataclass(frozen=True, repr=False)
class Progress:
    """`saved` holds each page's records from its notebook. With None, they are in the browser's storage.

    In JupyterLab they are read afresh from the notebooks around the folder `book`.
    """

    chapters: Sequence[Chapter]
    saved: Mapping[str, Any] | None = None
    unread: Sequence[str] = ()
    book: str = ".."

    def _repr_html_(self) -> str:
        rows = ""
        for chapter in self.chapters:
            link = chapter.link.removesuffix(".ipynb") + ".html" if building() else chapter.link
            totals = (sum(name.startswith(kind) for name in chapter.ids) for kind in ("exercise-", "prediction-"))
            rows += (
                f'<tr data-page="{escape(chapter.page)}" data-ids="{escape(" ".join(chapter.ids))}" '
                f'data-link="{escape(link)}" data-title="{escape(chapter.title)}">'
                f'<th scope="row"><a href="{escape(link)}">{render(chapter.title, inline=True)}</a></th>'
                + "".join(f"<td>? of {total}</td>" for total in totals)
                + "</tr>"
            )
        actions = {"save": "Save to a file"}
        if self.saved is None:
            actions |= {"load": "Load a file", "clear": "Clear", "undo": "Undo"}
        buttons = "".join(f'<button type="button" data-action="{a}">{text}</button>' for a, text in actions.items())
        saved = f' data-saved="{escape(json.dumps(self.saved))}" data-book="{escape(self.book)}"'
        saved *= self.saved is not None
        unread = f"<p>These notebooks could not be read: {escape(', '.join(self.unread))}.</p>" if self.unread else ""
        return (
            f'{stylesheet("exercise.css")}<div class="sb sb-progress"{saved}><div class="sb-actions" hidden="hidden">'
            f'{buttons}<input type="file" accept=".json" aria-label="File of progress" hidden></div>'
            f'<div class="sb-verdict" role="status"></div>{unread}<table class="sb-table"><thead><tr>'
            '<th scope="col">Chapter</th><th scope="col">Exercises done</th><th scope="col">Predictions made</th>'
            f"</tr></thead><tbody>{rows}</tbody></table></div>{scripts('records.js', 'progress.js')}"
        )

    def __repr__(self) -> str:
        return f"Your progress in {len(self.chapters)} chapters"
