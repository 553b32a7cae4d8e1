"""Searching a built site as a reader does."""

from playwright.sync_api import Locator, Page, expect

SCREENS = {"desktop": {"width": 1280, "height": 800}, "phone": {"width": 390, "height": 660}}
# Neither off the screen, nor folded away, nor under the header.
SEEN = """(element) => {
  const box = element.getClientRects()[0];
  return Boolean(box) && element.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
}"""


def search(page: Page, query: str) -> Locator:
    """Search from a page of the book, or from the page of results, and give the results."""
    page.locator("#search-status").evaluate_all("all => all.forEach((status) => status.replaceChildren())")
    if "search.html" in page.url:
        page.locator(".bd-search-container input").fill(query)
    else:
        page.locator(".bd-header-article .search-button").click()
        page.keyboard.insert_text(query)
    page.keyboard.press("Enter")
    expect(page.locator("#search-status")).not_to_be_empty(timeout=60_000)
    return page.locator("#search-results li")


def follow(result: Locator) -> Locator:
    """Open a result, and give the words that its page marks."""
    result.locator("a").click()
    result.page.wait_for_selector("html[data-typeset] article", state="attached")
    return result.page.locator("article mark.highlighted")


def wait_until_seen(element: Locator) -> None:
    element.page.wait_for_function(SEEN, arg=element.element_handle(), timeout=10_000)
