"""What a reader sees of each figure on a small screen, and what a finger does to it."""

PHONE = {"width": 390, "height": 660}  # what a browser leaves of a screen of 390 × 844
SMALL_PHONE = {"width": 360, "height": 600}
ON_ITS_SIDE = {"width": 750, "height": 340}
LAPTOP = {"width": 1280, "height": 600}
TOUCH = {"has_touch": True, "is_mobile": True}

# Each part that is off the screen, covered, or too small to read or to hit.
UNSEEN = """(figure) => {
  const faults = [];
  const parts = ".sb-panels > svg, .sb-3d, .sb-control :is(input, select, button), .sb-message, dt, dd";
  for (const part of figure.querySelectorAll(parts)) {
    const { left, top, right, bottom, width, height } = part.getBoundingClientRect();
    const name = part.dataset.name ?? part.localName;
    if (part.matches(".sb-message:empty, dd:empty")) continue;
    const seen = (x, y) => figure.contains(document.elementFromPoint(x, y));
    if (!seen(left + 1, top + 1) || !seen(right - 1, bottom - 1)) faults.push(`${name} is out of sight`);
    if (part.viewBox && width / part.viewBox.baseVal.width < (0.695 * 4) / 3) faults.push("a panel is below 70%");
    if (part.matches(".sb-3d") && height < 180) faults.push("the view is too small");
    if (part.matches("input, select, button") && Math.min(width, height) < 24) faults.push(`${name} is hard to hit`);
    if (part.matches("[type=range]") && width < 100) faults.push("a slider is too short");
    if (part.matches("dt, dd") && parseFloat(getComputedStyle(part).fontSize) < 11) faults.push(`${name} is too small`);
    if (part.matches("dt, dd") && part.scrollWidth > part.clientWidth + 1) faults.push(`${name} is cut off`);
  }
  return [...new Set(faults)];
}"""
_FOLLOW_EVERY_LINK = f"""async (toEnds) => {{
  const frames = async () => {{ for (let n = 0; n < 2; n++) await new Promise(requestAnimationFrame); }};
  const found = {{}};
  await frames();
  for (const figure of document.querySelectorAll(".live-figure")) {{
    const fields = [...figure.querySelectorAll(".sb-control :is([type=range], select)")];
    const opening = fields.map((field) => field.value);
    const ends = fields.map((field) => field.max ?? field.length - 1);
    history.replaceState(null, "", "#");
    location.hash = figure.id;
    const states = toEnds ? {{ opening, first: ends.map(() => 0), last: ends, again: opening }} : {{ opening }};
    for (const [state, values] of Object.entries(states)) {{
      if (state !== "opening") {{
        fields.forEach((field, n) => Object.assign(field, {{ value: values[n] }}).dispatchEvent(new Event("change")));
        await frames();
      }}
      const faults = ({UNSEEN})(figure);
      if (faults.length) found[figure.id] ??= `${{state}}: ${{faults.join(", ")}}`;
    }}
  }}
  return found;
}}"""


def unseen(page, screen, ends=False):
    """By figure, what a link to it does not show on a screen. With `ends`, also with its controls at either end."""
    page.set_viewport_size(screen)
    page.wait_for_function("({ width, height }) => innerWidth === width && innerHeight === height", arg=screen)
    return page.evaluate(_FOLLOW_EVERY_LINK, ends)


def swipe(page, *fingers, steps=12):
    """Real touches. Each finger goes from (x, y) by (dx, dy), and rests before it lifts, so that nothing coasts."""
    session = page.context.new_cdp_session(page)
    for step in range(steps + 1):
        share = (step / steps) ** 2  # a finger starts slowly, and the browser cannot yet tell what it wants
        points = [{"id": n, "x": x + dx * share, "y": y + dy * share} for n, (x, y, dx, dy) in enumerate(fingers)]
        session.send("Input.dispatchTouchEvent", {"type": "touchMove" if step else "touchStart", "touchPoints": points})
    page.wait_for_timeout(120)
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    session.detach()


def spot(element, across=0.5):
    """A point of the screen, halfway down an element."""
    box = element.bounding_box()
    return box["x"] + across * box["width"], box["y"] + box["height"] / 2
