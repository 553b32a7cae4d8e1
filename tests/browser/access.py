"""What axe finds on a page of the book, at a cost that does not grow with its formulas, drawings and tables."""

from axe_playwright_python.base import AXE_SCRIPT

# Formulas and drawings are most of a page's elements, and hold nothing to use. Each keeps its size and its words.
_HOLLOW = """(drawings) => {
  const formulas = [...document.querySelectorAll("mjx-math")];
  const sizes = formulas.map((math) => {
    const { width, height } = math.getBoundingClientRect();
    return { width: `${math.scrollWidth > width + 1 ? math.scrollWidth : width}px`, height: `${height}px` };
  });
  formulas.forEach((math, n) => {
    Object.assign(math.style, sizes[n], { boxSizing: "border-box" });
    math.replaceChildren();
  });
  for (const spoken of document.querySelectorAll("mjx-assistive-mml")) spoken.replaceChildren(spoken.textContent);
  const lines = ".sb-panels > svg :is(defs, g:not(.sb-handle, :has(text, .sb-handle)))";
  if (drawings) for (const line of document.querySelectorAll(lines)) line.remove();
}"""
# Contrast follows from an element's look: its colour and font, and what lies around and behind it. This marks the first
# three elements of each look, counting those of earlier pages, and returns the new counts.
_SAMPLE = """(counts) => {
  const behind = new Map([[null, ""]]);
  const backdrop = (element) => {
    if (!behind.has(element)) {
      const { backgroundColor, backgroundImage, opacity } = getComputedStyle(element);
      const own = [backgroundColor, backgroundImage, opacity].join();
      behind.set(element, backdrop(element.parentElement) + (own === "rgba(0, 0, 0, 0),none,1" ? "" : own));
    }
    return behind.get(element);
  };
  // axe gives no verdict on a single letter, or on punctuation.
  const isWords = (node) => node.nodeType === Node.TEXT_NODE && /[\\p{L}\\p{N}].*\\S/su.test(node.data);
  const hasWords = (element) => [...element.childNodes].some(isWords);
  for (const element of document.body.querySelectorAll("*")) {
    element.removeAttribute("data-sample");
    if (!element.matches("a, input, select, textarea") && !hasWords(element)) continue;
    if (!element.checkVisibility({ visibilityProperty: true })) continue;
    const { color, fontSize, fontWeight, textDecorationLine } = getComputedStyle(element);
    const around = hasWords(element.parentElement) && getComputedStyle(element.parentElement).color;
    const own = [element.localName, element.disabled, color, Math.round(parseFloat(fontSize)), fontWeight];
    const look = [own, textDecorationLine, around, backdrop(element)].join();
    if (counts[look] === 3) continue;
    counts[look] = (counts[look] ?? 0) + 1;
    element.setAttribute("data-sample", "");
  }
  return counts;
}"""
_RUN = """async (onlyColours) => {
  const sampled = { "color-contrast": "[data-sample]", "link-in-text-block": "a[href][data-sample]" };
  const [colours, rules] = [Object.keys(sampled), Object.entries(sampled).map(([id, selector]) => ({ id, selector }))];
  axe.configure({ rules: [...rules, { id: "region", enabled: false }] }); // It is slow, and never serious.
  const { violations } = await axe.run({ resultTypes: ["violations"], ...(onlyColours && { runOnly: colours }) });
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  return serious.map(({ id, nodes }) => [id, nodes[0].html]);
}"""
_THEME_SHOWS = "theme => document.documentElement.dataset.theme === theme && !document.getAnimations().length"
_sound_looks = {}


def hollow(page, *, drawings):
    """Empties the formulas, and perhaps the drawings, so that a page is quick to draw and to search."""
    page.evaluate(_HOLLOW, drawings)


def serious_findings(page):
    """In the light theme, and those of colour in the dark one too."""
    page.evaluate(AXE_SCRIPT)
    findings = []
    for theme in ("light", "dark"):
        page.emulate_media(color_scheme=theme)
        page.wait_for_function(_THEME_SHOWS, arg=theme, polling=50)
        looks = page.evaluate(_SAMPLE, _sound_looks)
        if theme == "light" or looks != _sound_looks:
            findings += [(theme, *finding) for finding in page.evaluate(_RUN, theme == "dark")]
        if not findings:
            _sound_looks.update(looks)
    return findings
