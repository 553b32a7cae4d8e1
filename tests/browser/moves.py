"""Moves every control and handle of a figure, and compares all that the page then shows with the library."""

import math

from playwright.sync_api import expect

# The names whose elements do not show the frame, once they all do or the time is up.
WRONG = """async (figure, [frame, timeout]) => {
  const elements = new Map([...figure.querySelectorAll("[data-name]")].map((e) => [e.dataset.name, e]));
  const holds = (e, html) => Object.assign(e.cloneNode(), { innerHTML: html }).innerHTML === e.innerHTML;
  const at = (element, name) => element.getAttribute(name);
  const shows = ([name, value]) => {
    const e = elements.get(name);
    if (e.dataset.painter) return true; // views.py checks those
    if (e.localName === "path") return at(e, "d") === value;
    if (e.localName === "text") return +at(e, "x") === value[0] && +at(e, "y") === value[1] && holds(e, value[2]);
    if (e.localName === "g" && !value.length) return at(e, "display") === "none";
    if (e.localName === "g") return at(e, "transform") === `translate(${value})`;
    return holds(e, value);
  };
  for (const end = performance.now() + timeout; ; await new Promise((resolve) => setTimeout(resolve, 10))) {
    const wrong = Object.entries(frame).filter((entry) => !shows(entry));
    if (!wrong.length || performance.now() > end) return wrong.map(([name]) => name);
  }
}"""
FIELDS = ".sb-control [type=range], .sb-control select"


def figure_elements(within, figures):
    """Each of `figures` with its element, once the locator `within` shows them all and no other.

    They are found by XPath, because Playwright walks the whole page each time that it uses a CSS selector.
    """
    expect(within.locator(".live-figure[data-ready]")).to_have_count(len(figures))
    return zip(figures, within.page.locator("xpath=//figure[contains(@class, 'live-figure')]").all(), strict=True)


def assert_shows(element, figure, state, timeout=30_000):
    """Curves, labels, handles, read-outs, tables and the message. Returns the frame."""
    frame = figure._renderer.frame(state)
    wrong = element.evaluate(WRONG, [frame, timeout])
    assert not wrong, f"{figure.name} at {state} shows other {wrong}"
    return frame


def reset(element, figure):
    element.locator('[data-action="reset"]').press("Enter")
    assert_shows(element, figure, figure.defaults)


def move_every_control(element, figure):
    """Takes each control to both its ends and one step in, then resets it."""
    fields = element.locator(FIELDS)
    expect(fields).to_have_count(len(figure.controls))
    opening = assert_shows(element, figure, figure.defaults)
    for n, control in enumerate(figure.controls):
        frames = []
        for key, index in (("End", -1), ("Home", 0), ("ArrowDown" if hasattr(control, "labels") else "ArrowRight", 1)):
            fields.nth(n).press(key)
            frames.append(assert_shows(element, figure, {**figure.defaults, control.name: control.values[index]}))
        read_outs = {readout.name for readout in figure.readouts}
        changed = {name for frame in frames for name in frame if frame[name] != opening[name]}
        assert changed - read_outs, f"{figure.name}: {control.name} does not change the picture"
        reset(element, figure)


def drag_every_handle(element, figure):
    """Drags each handle to the farthest place that it can reach."""
    expect(element.locator(".sb-handle")).to_have_count(len(figure.handles))
    for grip in figure._renderer.scene.grips:
        stops = next(c.values for c in figure.controls if c.name == grip.slider)
        start = figure._renderer.frame(figure.defaults)[grip.name]
        places = {v: figure._renderer.frame({**figure.defaults, grip.slider: v})[grip.name] for v in stops}
        target = max((v for v in stops if places[v]), key=lambda v: math.dist(places[v], start))
        handle = element.locator(f'[data-name="{grip.name}"]')
        handle.evaluate("e => e.scrollIntoView({ block: 'center', behavior: 'instant' })")
        handle.hover()
        end = handle.evaluate(
            "(e, at) => new DOMPoint(...at).matrixTransform(e.parentNode.getScreenCTM()).toJSON()",
            places[target],
        )
        mouse = element.page.mouse
        mouse.down()
        mouse.move(end["x"], end["y"], steps=3)
        mouse.up()
        expect(handle).to_have_attribute("transform", "translate({:g},{:g})".format(*places[target]), timeout=30_000)
        reached = stops[int(handle.get_attribute("aria-valuenow"))]  # several stops may share that place
        assert_shows(element, figure, {**figure.defaults, grip.slider: reached})
        reset(element, figure)
