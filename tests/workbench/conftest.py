"""A page that holds nothing but the workbench's output, as a notebook shows it."""

import pytest

from stabilitybook.workbench import Workbench


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    file = tmp_path_factory.mktemp("workbench") / "page.html"
    head = '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">'
    file.write_text(f"{head}<title>Page</title>{Workbench()._repr_mimebundle_()['text/html']}", encoding="utf-8")
    return file.as_uri()


@pytest.fixture
def open_bench(browser, address):
    """Opens the page offline. Afterwards, fails the test if a script failed."""
    contexts, faults = [], []

    def opener(**options):
        contexts.append(browser.new_context(**{"offline": True, "viewport": {"width": 900, "height": 1200}, **options}))
        contexts[-1].on("weberror", lambda fault: faults.append(fault.error))
        page = contexts[-1].new_page()
        page.goto(address)
        return page

    yield opener
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def bench(open_bench):
    return open_bench()
