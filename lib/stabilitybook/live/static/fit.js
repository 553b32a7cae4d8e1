// Sizes each figure of a page so that its panels, controls and read-outs share the screen that is there.
// It sets `data-fit` and `--scale`, to which live.css and view.css give their meaning, and measures what comes of them.
(() => {
  const SMALLEST = 0.7; // of a panel: 12 px text is then 8.4 px
  const LARGEST = 1.3;
  const SPARE = 24; // pixels left over if they can be had, so that the reader need not scroll to one exact place
  const page = document.documentElement;

  function watch(root) {
    const panels = root.querySelector(".sb-panels");
    const parts = [...root.querySelectorAll(".sb-panels, .sb-controls, .sb-message, .sb-status, .sb-readouts")];
    const widest = Math.max(0, ...[...panels.children].map((panel) => +panel.style.getPropertyValue("--width")));
    let room, spare, conditions;

    function fits() {
      const bottom = Math.max(...parts.map((part) => part.getBoundingClientRect().bottom));
      const squeezed = root.dataset.fit === "beside" && widest * root.style.getPropertyValue("--scale") > panels.clientWidth;
      return !squeezed && bottom - root.getBoundingClientRect().top <= room - spare;
    }

    function arrange(layout, scale) {
      root.dataset.fit = layout;
      root.style.setProperty("--scale", scale);
      return fits();
    }

    // The largest legible scale at which a layout fits, or 0.
    function largest(layout) {
      arrange(layout, SMALLEST);
      const most = Math.min(LARGEST, (panels.clientWidth - 1) / widest);
      return stabilitybook.largest((scale) => arrange(layout, scale), SMALLEST, most);
    }

    function fit() {
      // Asking for a size would lay out a section that the page has left for later.
      if (matchMedia("print").matches || root.checkVisibility?.() === false) return;
      if (root.closest(".sb-stage")) return (conditions = undefined); // present.js sizes a slide
      // Unlike innerHeight, this stays the same when a phone's browser slides its own bars away.
      room = page.clientHeight - (parseFloat(getComputedStyle(page).scrollPaddingTop) || 0) - 2;
      // A read-out that takes a second line may shrink the picture, but it does not grow back under the reader's finger.
      const now = [room, root.clientWidth, root.querySelector(".sb-status").textContent].join();
      spare = 0;
      if (now === conditions && (fits() || root.dataset.fit === "strip")) return;
      conditions = now;
      delete root.dataset.fit;
      if (matchMedia("(min-width: 601px)").matches && fits()) return;
      for (spare of [SPARE, 0]) {
        const below = largest("below");
        const beside = below < 0.85 ? largest("beside") : 0;
        if (beside > 1.05 * below) return arrange("beside", beside);
        if (below) return arrange("below", below);
      }
      arrange("strip", Math.min(Math.max(largest("strip"), SMALLEST), 0.85)); // the next panel shows at the edge
    }

    fit();
    // An observer must not resize what it watches within the same frame.
    const observer = new ResizeObserver(() => requestAnimationFrame(fit));
    for (const part of parts) observer.observe(part);
    addEventListener("resize", fit);
  }

  // The largest size from `low` to `high` that `fits`, or 0.
  stabilitybook.largest = (fits, low, high) => {
    if (high < low || !fits(low)) return 0;
    if (fits(high)) return high;
    while (high - low > 0.015) {
      const middle = (low + high) / 2;
      if (fits(middle)) low = middle;
      else high = middle;
    }
    return low;
  };
  stabilitybook.fit = watch;
})();
