"""What every page of the site loads, and the page at the site's root.

Formulas are typeset once, while the book is built, so that a reader's browser needs only MathJax's fonts.
"""

import json
import os
import re
import shutil
from html import escape
from pathlib import Path
from urllib.parse import quote

from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.util import logging

from stabilitybook.live.files import page_frame
from stabilitybook.publish import mathjax

logger = logging.getLogger(__name__)

HERE = Path(__file__).resolve().parent
FAVICON = HERE / "static" / "favicon.svg"
STATIC_FOLDERS = (HERE / "static", HERE.parent / "live" / "static")

# The formulas are already typeset, the theme's icons also come as a font, a tenth the size of their script, and
# Sphinx's search is not used.
SPHINX_SEARCH = ("searchtools.js", "language_data.js", "sphinx_highlight.js")
NEEDLESS_SCRIPT = re.compile(
    r'<script[^<>]* src="[^"]*(?:/tex-mml-chtml|/scripts/fontawesome)\.js[^<>]*></script>'
    rf'|<script src="(?:\.\./)*(?:searchindex\.js|_static/(?:{"|".join(SPHINX_SEARCH)}))[^<>]*></script>'
    r"|<script>window\.MathJax = .*?</script>"
)
NOT_URGENT = re.compile(r'<script (?=src="[^"]*_static/(?:clipboard\.min|copybutton)\.js)')
NEEDLESS_FILES = ("scripts/fontawesome.js*", "scripts/*.map", "styles/*.map", "vendor/fontawesome/webfonts/*.ttf")

# The pages are marked light, because the theme has no colours for "auto" until its scripts have run.
FOLLOW_SYSTEM_COLOURS = """
if ((localStorage.getItem("mode") ?? "auto") === "auto") {
  const dark = matchMedia("(prefers-color-scheme: dark)").matches;
  Object.assign(document.documentElement.dataset, { mode: "auto", theme: dark ? "dark" : "light" });
}"""

# A page that opens at its top leaves the sections below for later: see book.js. One that opens at a link's target or
# where the reader left it, or that the reader scrolls, needs them at once.
OPEN_TOP_FIRST = """
if (!location.hash && performance.getEntriesByType("navigation")[0]?.type === "navigate") {
  document.documentElement.dataset.opening = "";
  addEventListener("scroll", () => delete document.documentElement.dataset.opening, { once: true });
}"""

ROOT_PAGE = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="refresh" content="0; url={url}">
<link rel="icon" href="_static/favicon.svg">
<title>{title}</title>
</head>
<body><main><h1><a href="{url}">{title}</a></h1></main></body>
</html>
"""


def add_assets(app: Sphinx, config: Config) -> None:
    """Our styles and scripts go into one file of each kind, because every request delays a page."""
    joined = Path(app.doctreedir, "stabilitybook-static")
    joined.mkdir(parents=True, exist_ok=True)
    for kind in ("css", "js"):
        parts = (path.read_bytes() for folder in STATIC_FOLDERS for path in sorted(folder.glob(f"*.{kind}")))
        (joined / f"stabilitybook.{kind}").write_bytes(b"\n".join(parts))
    frame = f"stabilitybook.pageFrame = {json.dumps(page_frame())};"  # loaded only to save a figure as a page
    (joined / "page-frame.js").write_text(frame, encoding="utf-8")
    config.html_static_path = [*config.html_static_path, str(joined), str(FAVICON)]
    config.templates_path = [*config.templates_path, str(HERE / "templates")]
    config.html_favicon = config.html_favicon or str(FAVICON)
    config.html_copy_source = False  # The sources hold solutions, and other cells that are not for readers.
    footer = config.html_theme_options.get("footer_content_items", ["extra-footer.html"])
    config.html_theme_options["footer_content_items"] = ["credit.html", *footer]
    app.add_js_file(None, body=FOLLOW_SYSTEM_COLOURS + OPEN_TOP_FIRST, priority=100)
    app.add_css_file("stabilitybook.css", priority=700)
    app.add_js_file("stabilitybook.js", loading_method="defer")


def finish_pages(app: Sphinx) -> None:
    """Typesets the written pages, since a heading's formula also stands in others' menus, and drops what is unused."""
    static, macros = Path(app.outdir, "_static"), (app.config.mathjax3_config or {}).get("tex", {}).get("macros")
    shutil.copytree(mathjax.MATHJAX / "output/chtml/fonts/woff-v2", static / "maths", dirs_exist_ok=True)
    with mathjax.start() as engine:
        for name in app.env.found_docs | {"search"}:
            page = Path(app.outdir, f"{name}.html")
            fonts = Path(os.path.relpath(static / "maths", page.parent)).as_posix()
            html, errors = mathjax.typeset(engine, page.read_text(encoding="utf-8"), fonts, macros)
            page.write_text(NOT_URGENT.sub("<script defer ", NEEDLESS_SCRIPT.sub("", html)), encoding="utf-8")
            for problem in errors:
                logger.warning("a formula cannot be read. %s", problem, location=name)
    for pattern in (*NEEDLESS_FILES, *SPHINX_SEARCH):
        for path in static.glob(pattern):
            path.unlink()


def write_root_page(app: Sphinx) -> None:
    if app.config.root_doc != "index":
        page = ROOT_PAGE.format(url=quote(f"{app.config.root_doc}.html"), title=escape(app.config.html_title))
        Path(app.outdir, "index.html").write_text(page, encoding="utf-8")
    # Without this file GitHub Pages hides the folders whose names start with an underscore.
    Path(app.outdir, ".nojekyll").touch()
