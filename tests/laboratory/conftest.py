import pytest

from stabilitybook.laboratory import SouthwellPlot


@pytest.fixture(scope="session")
def lab_address(tmp_path_factory):
    path = tmp_path_factory.mktemp("laboratory") / "page.html"
    path.write_text("<meta charset=utf-8>" + SouthwellPlot()._repr_mimebundle_()["text/html"], "utf-8")
    return path.as_uri()


@pytest.fixture
def page(browser, lab_address):
    errors = []
    with browser.new_context(permissions=["clipboard-read", "clipboard-write"]) as context:
        context.on("weberror", lambda error: errors.append(error.error))
        page = context.new_page()
        page.goto(lab_address)
        yield page
    assert not errors
