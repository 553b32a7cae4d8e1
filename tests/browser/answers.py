"""Tries every answer box, hint and prediction of a page, in the HTML book or in JupyterLab.

Each exercise takes one answer from the real keyboard. The other tries are made by a script in the page, since the
browser draws the whole page again after every real key and click.
"""

from playwright.sync_api import expect

from browser.moves import by_id
from stabilitybook.live import Exercise, Prediction
from stabilitybook.live.markup import to_plain

_READER = """
  const seen = (element) => Boolean(element?.checkVisibility({ visibilityProperty: true, opacityProperty: true }));
  const use = (element) => {
    if (!seen(element) || element.disabled) throw new Error(`A reader cannot use ${element?.outerHTML}`);
    return element;
  };
  const type = (input, text) => Object.assign(use(input), { value: text }).dispatchEvent(new Event("input"));
"""
# For each box and each of its texts: the verdict, and whether the author's own reply shows.
_CHECK = f"""(exercise, texts) => {{ {_READER}
  return [...exercise.querySelectorAll(".sb-answer")].map((box, n) => texts[n].map((text) => {{
    type(box.querySelector("input"), text);
    use(box.querySelector("button")).click();
    return [box.dataset.verdict, seen(box.querySelector(".sb-verdict > div"))];
  }}));
}}"""
_OPEN_HINTS = f"""(exercise) => {{ {_READER}
  for (const summary of exercise.querySelectorAll(".sb-hint > summary")) use(summary).click();
  return [...exercise.querySelectorAll(".sb-hint[open] > summary + *")].filter(seen).length;
}}"""
# For each choice, or else for the guess: whether the reason shows before it, the verdict, and whether it shows after.
_PREDICT = f"""(prediction, guess) => {{ {_READER}
  const press = (name) => use([...prediction.querySelectorAll("button")].find((b) => b.textContent === name)).click();
  return [...prediction.querySelectorAll("input")].map((input) => {{
    const before = seen(prediction.querySelector(".sb-why"));
    if (guess === null) use(input).click();
    else type(input, guess);
    press("Commit");
    const found = [before, prediction.dataset.verdict, seen(prediction.querySelector(".sb-why p"))];
    press("Predict again");
    return found;
  }});
}}"""


def wait_for_answers(page, shown):
    """`page` is a locator. Returns the exercises and the predictions among `shown`, once it has them all ready."""
    exercises = [item for item in shown if isinstance(item, Exercise)]
    predictions = [item for item in shown if isinstance(item, Prediction)]
    expect(page.locator(".sb-exercise[data-ready]")).to_have_count(len(exercises), timeout=60_000)
    expect(page.locator(".sb-predict[data-ready]")).to_have_count(len(predictions), timeout=60_000)
    return exercises, predictions


def try_every_answer(page, shown):
    exercises, predictions = wait_for_answers(page, shown)
    for exercise in exercises:
        _try_exercise(by_id(page, exercise.id), exercise)
    for prediction in predictions:
        _try_prediction(by_id(page, prediction.id), prediction)


def _tries(part):
    """What to type: a value far from the answer, each classic mistake, and the answer as a reader would round it."""
    rounded = f"{part.answer:.{part.figures}g}" if part.margin else repr(part.answer)
    wrong = [7.3 * part.answer + 5 * part.margin + 1e-9, *(mistake.value for mistake in part.mistakes)]
    return [*map(repr, wrong), f"{rounded} {to_plain(part.unit)}"]


def _try_exercise(element, exercise):
    texts = [_tries(part) for part in exercise.parts]
    if texts:
        element.locator(".sb-answer input").first.fill(texts[0][-1])
        element.page.keyboard.press("Enter")
        expect(element.locator(".sb-answer").first).to_have_attribute("data-verdict", "right")
    for tried, (far, *slips, right) in zip(texts, element.evaluate(_CHECK, texts), strict=True):
        assert (far[0], slips, right[0]) == ("wrong", [["wrong", True]] * len(slips), "right"), (exercise.title, tried)
    assert element.evaluate(_OPEN_HINTS) == len(exercise.hints), exercise.title


def _try_prediction(element, prediction):
    element.scroll_into_view_if_needed()
    found = element.evaluate(_PREDICT, repr(prediction.part.answer) if prediction.part else None)
    verdicts = ["right" if choice == prediction.right else "wrong" for choice in prediction.choices or [None]]
    assert found == [[False, verdict, True] for verdict in verdicts], prediction.title
    element.get_by_role("button", name="Skip").click()
    expect(element.locator(".sb-why")).to_be_visible()
