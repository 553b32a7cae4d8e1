"""The memory of the kernels while the whole book is read in one sitting, on a hub."""

import contextlib
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path

import psutil

from benchmarks.result import Result
from stabilitybook.publish.browser import open_browser
from tests.jupyter_lab import OPEN, running_lab, wait_until_run, wait_until_started
from tests.pages import PAGES, copy_book


@contextlib.contextmanager
def _sampled() -> Iterator[list[tuple[float, int]]]:
    """The resident gigabytes and the number of our kernels, four times a second."""
    samples, over = [], threading.Event()

    def sample() -> None:
        while not over.wait(0.25):
            with contextlib.suppress(psutil.NoSuchProcess):
                kernels = [p for p in psutil.Process().children(recursive=True) if "ipykernel_launcher" in p.cmdline()]
                samples.append((sum(kernel.memory_info().rss for kernel in kernels) / 1e9, len(kernels)))

    threading.Thread(target=sample).start()
    try:
        yield samples
    finally:
        over.set()


def run() -> list[Result]:
    with open_browser() as browser, tempfile.TemporaryDirectory() as scratch:
        folder = copy_book(Path(scratch, "notebooks"))
        with running_lab(browser, folder, Path(scratch), as_hub=True) as lab, _sampled() as samples:
            for page in PAGES:
                lab.evaluate(OPEN, f"book/{page}.ipynb")
                wait_until_run(lab)
                print("  {}: {:.2f} GB in {} kernels".format(page, *samples[-1]), flush=True)
            reading = len(samples)
            lab.reload()
            wait_until_started(lab)
            for page in PAGES[1:4]:
                lab.evaluate(OPEN, f"book/{page}.ipynb")
                wait_until_run(lab)
    peaks = {
        f"Kernels at their peak, reading {len(PAGES)} pages with every tab left open": max(samples[:reading]),
        "The same, after a reload of the browser": max(samples[reading:]),
    }
    return [
        Result(work, "1 GB", size, "under 1", size < 1, f"{count} kernels") for work, (size, count) in peaks.items()
    ]
