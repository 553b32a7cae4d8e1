"""What a reader does at the workbench, and sees there."""

import json
from pathlib import Path

import pytest

from stabilitybook.columns import Column, Panel

READOUT = '[data-readout="load_factor"]'
PANELS = [Panel(4, 4200, 200), Panel(4, 8400, 400)]  # of the opening column


def assert_shows(page, factor):
    factor = factor.load_factors()[0] if isinstance(factor, Column) else factor
    assert float(page.locator(READOUT).inner_text()) == pytest.approx(factor, rel=1e-4)


def status(page):
    return page.get_by_role("status")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).press("Enter")


def box(page, label):
    """That of the tables, where there are two."""
    return page.get_by_label(label, exact=True).last


def enter(page, label, text):
    box(page, label).fill(text)
    box(page, label).press("Enter")


def upload(page, data):
    text = data if isinstance(data, str) else json.dumps(data)
    page.set_input_files("[type=file]", {"name": "a.json", "mimeType": "application/json", "buffer": text.encode()})
    page.wait_for_function("() => !document.querySelector('[type=file]').value")


def saved(page):
    with page.expect_download() as download:
        press(page, "Save")
    return json.loads(Path(download.value.path()).read_text(encoding="utf-8"))


def strut(name, EI):
    """A file as the first release wrote it."""
    panels = [{"length": 1, "EI": EI, "load": 1}]
    return {"version": 1, "name": name, "panels": panels, "top": "pinned", "bottom": "pinned"}
