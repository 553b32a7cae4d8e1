// What every live part needs. It is loaded first, and in a notebook once for each output, so it may run many times.
(() => {
  const book = (globalThis.stabilitybook ??= {});
  const started = (book.started ??= new WeakSet());

  // Calls `start` once for each element that matches.
  book.component = (selector, start) => {
    const scan = () => {
      for (const element of document.querySelectorAll(selector)) {
        if (started.has(element)) continue;
        started.add(element);
        start(element);
      }
    };
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", scan);
    else scan();
  };

  book.download = (name, type, text) => {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 10000);
  };

  // Jupyter takes the arrow keys, Enter and single letters for itself, unless the focused element opts out.
  // Saving and running a cell stay Jupyter's.
  if (!book.keepsKeys) {
    book.keepsKeys = true;
    const keep = ({ target, key, ctrlKey, metaKey, shiftKey }) => {
      const jupyters = ((ctrlKey || metaKey) && ["s", "Enter"].includes(key)) || (shiftKey && key === "Enter");
      if (target.closest?.(".sb")) target.toggleAttribute("data-lm-suppress-shortcuts", !jupyters);
    };
    addEventListener("keydown", keep, true);
    // It also cancels Enter in any field inside a cell, so that what was typed would never be taken.
    const keepEnter = (event) => event.inputType === "insertLineBreak" && event.target.closest?.(".sb");
    addEventListener("beforeinput", (event) => keepEnter(event) && event.stopPropagation(), true);
  }
})();
