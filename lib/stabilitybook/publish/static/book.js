// Small repairs to the theme. Live figures and exercises have their own scripts.
(() => {
  "use strict";
  const root = document.documentElement;
  const article = document.querySelector("article.bd-article");

  const download = document.querySelector("a[data-notebook]");
  if (download && location.protocol === "file:") {
    download.href = `data:application/x-ipynb+json;base64,${download.dataset.notebook}`;
  }

  // Whatever scrolls sideways must be reachable by keyboard, and only while it does.
  function markScrollers() {
    for (const formula of article.querySelectorAll("span.math")) {
      formula.classList.toggle("too-wide", Math.max(formula.offsetWidth, formula.scrollWidth) > lineWidth(formula));
    }
    for (const box of article.querySelectorAll("div, pre, table, span.too-wide")) {
      const scrolls = box.scrollWidth > box.clientWidth && /auto|scroll/.test(getComputedStyle(box).overflowX);
      if (scrolls && !box.hasAttribute("tabindex")) {
        box.tabIndex = 0;
        box.dataset.scrolls = "";
      } else if (!scrolls && "scrolls" in box.dataset) {
        box.removeAttribute("tabindex");
        delete box.dataset.scrolls;
      }
    }
  }

  function lineWidth(formula) {
    const block = formula.closest("td, th, p, li, figcaption, div");
    return block.matches("td, th") || !block.clientWidth ? Infinity : block.clientWidth;
  }

  // Most of the work of opening a chapter is laying out formulas far below. So the sections in sight come first, and the
  // rest one at a time, while the page already answers the reader.
  function openFromTheTop() {
    const waiting = [...document.querySelectorAll(".bd-article > section > section ~ section")];
    const layOutNext = () => (waiting.shift().dataset.laidOut = "");
    const finish = () => delete root.dataset.opening;
    const idle = (next) => window.requestIdleCallback?.(next, { timeout: 250 }) ?? setTimeout(next, 50);

    while (waiting[0]?.getBoundingClientRect().top < innerHeight) layOutNext();
    // A link within the page needs its target.
    addEventListener("click", (event) => event.target.closest?.("a[href*='#']") && finish(), true);
    // On "load" the theme measures every output, which would lay out the whole page at once. So it hears of it later.
    async function postpone(event) {
      event.stopImmediatePropagation();
      while (waiting.length && "opening" in root.dataset) await new Promise(idle).then(layOutNext);
      finish();
      dispatchEvent(new Event("load"));
    }
    addEventListener("load", postpone, { once: true, capture: true });
  }

  // Fonts and wide formulas settle after a link has landed, and a figure has no height to spare.
  let landing = performance.getEntriesByType("navigation")[0]?.type === "navigate";
  for (const type of ["pointerdown", "wheel", "keydown"]) addEventListener(type, () => (landing = false), { passive: true });

  async function start() {
    await document.fonts.ready;
    if (article) {
      markScrollers();
      if (landing) article.querySelector("figure:target")?.scrollIntoView({ behavior: "instant" });
      // Fires when the window is resized, and when a solution is opened.
      let timer;
      new ResizeObserver(() => {
        clearTimeout(timer);
        timer = setTimeout(markScrollers, 100);
      }).observe(article);
    }
    root.dataset.typeset = ""; // The PDF and the tests wait for this.
  }

  // Paper is white, so the dark theme's pale text must not reach it.
  addEventListener("beforeprint", () => {
    if (root.dataset.theme !== "dark") return;
    root.dataset.theme = "light";
    addEventListener("afterprint", () => (root.dataset.theme = "dark"), { once: true });
  });

  if ("opening" in root.dataset) openFromTheTop();
  addEventListener("load", start);
})();
