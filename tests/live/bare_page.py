"""A page that holds nothing but some output of `stabilitybook.live` and its scripts."""

from stabilitybook.live.page import STATIC


def bare_page(context, html):
    page = context.new_page()
    scripts = "".join(f"<script>{file.read_text(encoding='utf-8')}</script>" for file in sorted(STATIC.glob("*.js")))
    head = '<!DOCTYPE html><meta name="viewport" content="width=device-width">'
    page.set_content(f"{head}<style>{(STATIC / 'live.css').read_text(encoding='utf-8')}</style>{html}{scripts}")
    return page


def figure_page(context, figure):
    page = bare_page(context, figure._markup().for_book(figure.defaults))
    page.wait_for_selector("[data-ready]")
    return page
