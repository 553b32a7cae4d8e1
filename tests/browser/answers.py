"""Tries every answer box, hint and prediction of a page, in the HTML book or in JupyterLab."""

from playwright.sync_api import expect

from stabilitybook.live import Exercise, Prediction
from stabilitybook.live.markup import to_plain


def try_every_answer(page, shown):
    """`page` is a locator. `shown` holds its exercises and predictions; anything else in it is passed over."""
    exercises = [item for item in shown if isinstance(item, Exercise)]
    predictions = [item for item in shown if isinstance(item, Prediction)]
    expect(page.locator(".sb-exercise[data-ready]")).to_have_count(len(exercises), timeout=60_000)
    expect(page.locator(".sb-predict[data-ready]")).to_have_count(len(predictions), timeout=60_000)
    for exercise in exercises:
        _try_exercise(_by_id(page, exercise.id), exercise)
    for prediction in predictions:
        _try_prediction(_by_id(page, prediction.id), prediction)


def _by_id(within, name):
    """XPath finds an id at once, while for a CSS selector Playwright walks the whole page at every step."""
    expect(within.locator(f'[id="{name}"]')).to_have_count(1)
    return within.page.locator(f'xpath=id("{name}")')


def _enter(box, text, verdict):
    box.locator("input").fill(text)
    box.locator("input").press("Enter")
    expect(box).to_have_attribute("data-verdict", verdict)


def _try_exercise(element, exercise):
    for part, box in zip(exercise.parts, element.locator(".sb-answer").all(), strict=True):
        _enter(box, repr(7.3 * part.answer + 5 * part.margin + 1e-9), "wrong")
        for mistake in part.mistakes:
            _enter(box, repr(mistake.value), "wrong")
            expect(box.locator(".sb-verdict > div")).to_be_visible()
        rounded = f"{part.answer:.{part.figures}g}" if part.margin else repr(part.answer)
        _enter(box, f"{rounded} {to_plain(part.unit)}", "right")
    for summary in element.locator(".sb-hint > summary").all():
        summary.click()
    expect(element.locator(".sb-hint[open]")).to_have_count(len(exercise.hints))


def _try_prediction(element, prediction):
    why = element.locator(".sb-why")
    for n, choice in enumerate(prediction.choices or [None]):
        expect(why).to_be_hidden()
        if prediction.part:
            element.locator("input").fill(repr(prediction.part.answer))
        else:
            element.locator("input").nth(n).check()
        element.get_by_role("button", name="Commit").click()
        expect(element).to_have_attribute("data-verdict", "right" if choice == prediction.right else "wrong")
        expect(why.locator("p").first).to_be_visible()
        element.get_by_role("button", name="Predict again").click()
    element.get_by_role("button", name="Skip").click()
    expect(why).to_be_visible()
