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
# Brings a handle into sight, and gives the points of the screen at which some points of its panel then lie.
_ON_SCREEN = """async (handle, points) => {
  handle.scrollIntoView({ block: "center", behavior: "instant" });
  for (let n = 0; n < 2; n++) await new Promise(requestAnimationFrame);
  return points.map((at) => new DOMPoint(...at).matrixTransform(handle.parentNode.getScreenCTM()).toJSON());
}"""
FIELDS = ".sb-control [type=range], .sb-control select"


def by_id(within, name):
    """XPath finds an id at once, while for a CSS selector Playwright walks the whole page at every step."""
    return within.page.locator(f'xpath=id("{name}")')


def figure_elements(within, figures):
    """Each of `figures` with its element, once the locator `within` shows them all and no other."""
    ready = within.locator(".live-figure[data-ready]")
    expect(ready).to_have_count(len(figures))
    return zip(figures, [by_id(within, name) for name in ready.evaluate_all("all => all.map(e => e.id)")], strict=True)


def assert_shows(element, figure, state, timeout=30_000):
    """Curves, labels, handles, read-outs, tables and the message. Returns the frame."""
    frame = figure._renderer.frame(state)
    wrong = element.evaluate(WRONG, [frame, timeout])
    assert not wrong, f"{figure.name} at {state} shows other {wrong}"
    return frame


def reset(element, figure):
    element.locator('[data-action="reset"]').press("Enter")
    assert_shows(element, figure, figure.defaults)


def move_one_control(element, figure):
    """Takes the first control to the end that is farther from where it opens."""
    control = figure.controls[0]
    opening = assert_shows(element, figure, figure.defaults)
    low = control.values.index(control._nearest_stop(figure.defaults[control.name])) < len(control.values) / 2
    element.locator(FIELDS).first.press("End" if low else "Home")
    moved = assert_shows(element, figure, {**figure.defaults, control.name: control.values[-1 if low else 0]})
    assert moved != opening, f"{figure.name}: {control.name} changes nothing"


def move_every_control(element, figure):
    """Takes each control to both its ends and one step in, then resets it."""
    root, keyboard = element.element_handle(), element.page.keyboard
    opening = assert_shows(root, figure, figure.defaults)
    for control, field in zip(figure.controls, root.query_selector_all(FIELDS), strict=True):
        field.focus()
        frames = []
        for key, index in (("End", -1), ("Home", 0), ("ArrowDown" if hasattr(control, "labels") else "ArrowRight", 1)):
            keyboard.press(key)
            frames.append(assert_shows(root, figure, {**figure.defaults, control.name: control.values[index]}))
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
        here, end = handle.evaluate(_ON_SCREEN, [start, places[target]])
        mouse = element.page.mouse
        mouse.move(here["x"], here["y"])
        mouse.down()
        mouse.move(end["x"], end["y"], steps=2)
        mouse.up()
        expect(handle).to_have_attribute("transform", "translate({:g},{:g})".format(*places[target]), timeout=30_000)
        reached = stops[int(handle.get_attribute("aria-valuenow"))]  # several stops may share that place
        assert_shows(element, figure, {**figure.defaults, grip.slider: reached})
        reset(element, figure)
