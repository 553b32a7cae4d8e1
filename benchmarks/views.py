"""Measures each three-dimensional view: its grid, its weight in a page, and the time to paint a turn or a swing.

Run `python benchmarks/views.py`. The browser is headless, and uses no graphics card.
"""

import re
import statistics
import time

from stabilitybook.figures.views import fukasawa, ono, yokota
from stabilitybook.live.page import STATIC
from stabilitybook.publish.browser import open_browser

# Records how long each animation frame's script takes.
TIMER = """
window.taken = [];
const request = requestAnimationFrame;
window.nextFrame = () => new Promise(request);
window.requestAnimationFrame = (work) => request((now) => {
  const start = performance.now();
  work(now);
  taken.push(performance.now() - start);
});
"""
MOVE = """async (stage, swing) => {
  const press = (key) => stage.dispatchEvent(new KeyboardEvent("keydown", { key }));
  if (swing) press(" ");
  for (let n = 0; n < 24; n++) {
    if (!swing) press("ArrowRight");
    await nextFrame();
  }
  press("Home");
  return taken.splice(0).slice(-16);
}"""


def main() -> None:
    styles, scripts = (
        "".join(file.read_text(encoding="utf-8") for file in sorted(STATIC.glob(kind))) for kind in ("*.css", "*.js")
    )
    print("view                 states  build (s)  grid (KB)  still (KB)  turn (ms)  swing (ms)")
    with open_browser() as browser:
        for module in (yokota, ono, fukasawa):
            for name in module.__all__:
                start = time.process_time()
                figure = getattr(module, name)()
                html = figure._markup().for_book(figure.defaults)
                seconds = time.process_time() - start
                grid, still = (len(re.findall(p, html)[0]) / 1e3 for p in ('sb-grid">([^<]*)', 'base64,([^"]*)'))
                page = browser.new_page()
                page.set_content(f"<style>{styles}</style>{html}<script>{TIMER}{scripts}</script>")
                page.wait_for_selector(".sb-3d canvas")
                turn, swing = (statistics.median(page.locator(".sb-3d").evaluate(MOVE, s)) for s in (False, True))
                page.close()
                states = len(list(figure.states()))
                print(f"{name:20} {states:6} {seconds:10.2f} {grid:10.0f} {still:11.0f} {turn:10.1f} {swing:11.1f}")


if __name__ == "__main__":
    main()
