"""How soon every live figure answers a key press, in JupyterLab and in the HTML book, and what it weighs."""

import tempfile
from pathlib import Path
from statistics import median

import nbformat
from benchmarks.result import Result
from playwright.sync_api import Browser, Locator
from tests.jupyter_lab import run_notebook, running_lab
from tests.pages import PAGES, ROOT, built_figures, copy_book, live_figures

from stabilitybook.live import LiveFigure, Slider
from stabilitybook.publish.browser import load, open_browser
from stabilitybook.publish.build import build

# A press falls anywhere within a frame, so a time of one or two frames needs more samples than a long one.
MANY, FEW = 7, 3
BASELINE_CELL = f"""
import sys
sys.path.append({str(ROOT)!r})
from benchmarks.redraw import LiveFigure, interact
for figure in list(Out.values()):
    if isinstance(figure, LiveFigure) and figure.controls:
        interact(figure)
"""
# From the key's own time stamp until the frame that shows the change has been painted.
WATCH = """(box, target) => {
  let start;
  const watched = box.querySelector(target) ?? box;
  const before = watched.querySelector("pre")?.textContent;
  box.addEventListener("keydown", (event) => (start = event.timeStamp), { once: true, capture: true });
  window.latency = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (before && [before, undefined].includes(watched.querySelector("pre")?.textContent)) return;
      observer.disconnect();
      requestAnimationFrame(() => {
        const channel = new MessageChannel();
        channel.port1.onmessage = () => resolve(performance.now() - start);
        channel.port2.postMessage(0);
      });
    });
    observer.observe(watched, { subtree: true, childList: true, attributes: !before });
    setTimeout(() => resolve(null), 3000);
  });
}"""
FRAME = """async () => {
  const times = [];
  while (times.length < 31) times.push(await new Promise(requestAnimationFrame));
  return times.slice(1).map((time, i) => time - times[i]).sort((a, b) => a - b)[15];
}"""


def _latency(figure: LiveFigure, box: Locator, fields: str, target: str, presses: int, jump: bool = False) -> float:
    """The median in milliseconds, stepping the figure's longest slider or, with `jump`, sending it end to end."""
    n, control = max(enumerate(figure.controls), key=lambda c: (isinstance(c[1], Slider), len(c[1].values)))
    field, index, step = box.locator(fields).nth(n), control.values.index(control.default), 1
    keys = ("ArrowUp", "ArrowDown") if field.evaluate("e => e.localName == 'select'") else ("ArrowLeft", "ArrowRight")
    box.scroll_into_view_if_needed()
    field.focus()
    times = []
    for press in range(presses):
        step = step if 0 <= index + step < len(control.values) else -step
        index += step
        box.page.wait_for_timeout(150)
        box.evaluate(WATCH, target)
        box.page.keyboard.press(("Home", "End")[press % 2] if jump else keys[step > 0])
        times.append(box.page.evaluate("window.latency"))
    return median(time for time in times if time is not None)  # a press that changes nothing has no time


def in_jupyterlab(browser: Browser, pages: list[str]) -> list[Result]:
    times = {}
    with tempfile.TemporaryDirectory() as scratch:
        folder = copy_book(Path(scratch, "notebooks"))
        with running_lab(browser, folder, Path(scratch)) as lab:
            for page in pages:
                notebook = nbformat.read(folder / f"book/{page}.ipynb", 4)
                notebook.cells.append(nbformat.v4.new_code_cell(BASELINE_CELL))
                nbformat.write(notebook, folder / f"book/{page}-timed.ipynb")
                with run_notebook(lab, f"book/{page}-timed.ipynb") as panel:
                    panel.locator(".baseline").nth(len(live_figures(page)) - 1).locator("pre").wait_for()
                    for n, figure in enumerate(live_figures(page)):
                        live = figure, panel.locator(".sb-lab").nth(n), ".noUi-handle, select", ".live-figure"
                        ours, jump = _latency(*live, MANY), _latency(*live, FEW, jump=True)
                        usual = _latency(
                            figure, panel.locator(".baseline").nth(n), ".noUi-handle", ".widget-output", FEW
                        )
                        times[figure.name] = ours, jump, usual
                        print(f"  {figure.name}: {ours:.0f} ms (jump: {jump:.0f}) against {usual:.0f} ms", flush=True)
    ratios = {name: usual / ours for name, (ours, _, usual) in times.items()}
    middle, worst = median(ratios.values()), min(ratios, key=ratios.__getitem__)
    typical = "{:.0f} ms ({:.0f} ms for a jump) against {:.0f} ms".format(
        *map(median, zip(*times.values(), strict=True))
    )
    work, against = "Key press to paint in JupyterLab", "the same figure redrawn with interact"
    return [
        Result(
            f"{work}, median figure", against, middle, "10× faster", middle >= 10, f"{len(times)} figures; {typical}"
        ),
        Result(f"{work}, slowest figure", against, ratios[worst], "5× faster", ratios[worst] >= 5, worst),
    ]


def in_html(browser: Browser, pages: list[str]) -> list[Result]:
    site, frames, sizes = build(ROOT), {}, {}
    with browser.new_context(viewport={"width": 1400, "height": 1100}, reduced_motion="reduce") as context:
        tab = context.new_page()
        for page in pages:
            sizes[page] = sum(map(len, built_figures(site, page))) / 1e6
            load(tab, (site / f"book/{page}.html").as_uri())
            frame = tab.evaluate(FRAME)
            for figure in live_figures(page):
                box = tab.locator(f'.live-figure[data-ready][data-figure="{figure.name}"]')
                frames[figure.name] = _latency(figure, box, "input, select", ".live-figure", MANY) / frame
    slowest, largest = max(frames, key=frames.__getitem__), max(sizes, key=sizes.__getitem__)
    time, size = frames[slowest], sizes[largest]
    return [
        Result("Input to paint in HTML, slowest figure", "one frame", time, "at most 2", time <= 2, slowest),
        Result("Figure data in the largest page", "1 MB", size, "at most 1.5", size <= 1.5, largest),
    ]


def run() -> list[Result]:
    pages = [page for page in PAGES if live_figures(page)]
    with open_browser() as browser:
        return in_jupyterlab(browser, pages) + in_html(browser, pages)
