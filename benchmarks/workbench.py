"""How soon the workbench follows the pointer, for a column of 20 panels."""

import json
import tempfile
from pathlib import Path
from statistics import median

from benchmarks.result import Result
from stabilitybook.publish.browser import open_browser
from stabilitybook.workbench import Workbench

FRAME = 1000 / 60  # ms
PLAIN = {"length": 1, "EI": 4000, "load": 10}
FULL = {**PLAIN, "EI": [3000, 5000, 2], "distributed_load": 1, "foundation": 20, "shear_stiffness": 1e5}
# From the arrival of a move, through solving and drawing, until its frame has been painted.
WATCH = """() => addEventListener("pointermove", () => {
  const start = performance.now();
  window.latency = new Promise((resolve) => requestAnimationFrame(() => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => resolve(performance.now() - start);
    channel.port2.postMessage(0);
  }));
}, true)"""


def run() -> list[Result]:
    results = []
    with tempfile.TemporaryDirectory() as folder, open_browser() as browser:
        html, file = Path(folder, "page.html"), Path(folder, "column.json")
        html.write_text(f'<!doctype html><meta charset="utf-8">{Workbench()._repr_mimebundle_()["text/html"]}', "utf-8")
        for name, panel in (("uniform panels", PLAIN), ("tapered, bedded panels that shear", FULL)):
            page = browser.new_page(viewport={"width": 900, "height": 1200})
            page.goto(html.as_uri())
            file.write_text(json.dumps({"panels": [panel] * 20, "supports": [5, 10, 15], "bow": [0.02, 1]}))
            page.set_input_files("input[type=file]", file)
            handle = page.get_by_role("slider", name="Depth of node 10")
            handle.hover()
            box, times = handle.bounding_box(), []
            assert box
            page.evaluate(WATCH)
            page.mouse.down()
            for step in range(40):
                page.mouse.move(box["x"] + 14, box["y"] + 19 + 2 * (step % 5))
                times.append(page.evaluate("window.latency"))
            frames, detail = median(times) / FRAME, f"median {median(times):.1f} ms, slowest {max(times):.1f} ms"
            results.append(
                Result(f"Workbench, a drag with 20 {name}", "a frame at 60 Hz", frames, "≤ 2", frames <= 2, detail)
            )
            page.close()
    return results
