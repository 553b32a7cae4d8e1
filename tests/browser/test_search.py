"""The search and the list of contents in the real book."""

import pytest
from playwright.sync_api import expect

from publish.searching import SCREENS, follow, search, wait_until_seen
from stabilitybook.publish.browser import load


@pytest.mark.parametrize("screen", SCREENS)
def test_search_leads_to_the_word_and_the_contents_show_its_chapter(browser, site, screen):
    with browser.new_context(viewport=SCREENS[screen]) as context:
        page = context.new_page()
        load(page, (site / "search.html").as_uri())
        for query, word, address in (
            ("Southwell", "Southwell", "courses/laboratory.html"),
            ("effective length", "Effective", "foundations/buckling.html"),
            ("Karman", "Kármán", "yokota/local-buckling.html"),
        ):
            first = search(page, query).first
            expect(first.locator("mark").first).to_have_text(word)
            expect(first.locator("p")).not_to_be_empty()
            mark = follow(first).first
            assert address in page.url
            expect(mark).to_have_text(word)
            wait_until_seen(mark)
            if screen == "phone":
                page.locator(".bd-header-article .primary-toggle").click()
            wait_until_seen(page.locator(".bd-docs-nav a.current"))
            page.go_back()
