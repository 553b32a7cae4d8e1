"""The table of a reader's progress. `static/progress.js` fills it in."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from stabilitybook.live.page import scripts, stylesheet
from stabilitybook.live.text import render

TASK = re.compile(r'<div class="sb sb-(?:exercise|predict)" id="([^"]*)"')  # in an output
LATER = "<!-- The build puts the chapters here. -->"
# What these pages for lecturers show is an example of the writing, and no task for a reader.
_EXAMPLES = ("book/courses/homework", "book/courses/own-figure")


@dataclass(frozen=True)
class Chapter:
    """A page such as `book/kim/two-panels`, the link to its notebook, and the ids of its exercises and predictions."""

    page: str
    title: str
    link: str
    ids: Sequence[str]

    @property
    def has_tasks(self) -> bool:
        return bool(self.ids) and self.page not in _EXAMPLES


def rows(chapters: Iterable[Chapter]) -> str:
    html = ""
    for chapter in (chapter for chapter in chapters if chapter.has_tasks):
        ids, link = dict.fromkeys(chapter.ids), escape(chapter.link)
        totals = (sum(name.startswith(kind) for name in ids) for kind in ("exercise-", "prediction-"))
        html += (
            f'<tr data-page="{escape(chapter.page)}" data-ids="{escape(" ".join(ids))}" '
            f'data-link="{link}" data-title="{escape(chapter.title)}">'
            f'<th scope="row"><a href="{link}">{render(chapter.title, inline=True)}</a></th>'
            + "".join(f"<td>? of {total}</td>" for total in totals)
            + "</tr>"
        )
    return html


@dataclass(frozen=True, repr=False)
class Progress:
    """`saved` holds each page's records from its notebook. With None, they are in the browser's storage.

    Without `chapters`, the build lists them. In JupyterLab the records are read afresh from the notebooks
    around the folder `book`.
    """

    chapters: Sequence[Chapter] | None = None
    saved: Mapping[str, Any] | None = None
    unread: Sequence[str] = ()
    book: str = ".."

    def _repr_html_(self) -> str:
        body = LATER if self.chapters is None else rows(self.chapters)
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
            f"</tr></thead><tbody>{body}</tbody></table></div>{scripts('records.js', 'progress.js')}"
        )

    def __repr__(self) -> str:
        return "Your progress, by chapter"
