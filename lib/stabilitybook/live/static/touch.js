// A finger that scrolls the page from a slider leaves the slider alone. A browser moves the thumb as soon as it is
// touched, so that is held back until the finger has gone sideways, or has lifted where it came down.
(() => {
  if (stabilitybook.guardsSliders) return; // a notebook runs this once for each output
  stabilitybook.guardsSliders = true;
  const SIDEWAYS = 8; // pixels
  const on = (type, listener) => addEventListener(type, listener, { capture: true, passive: true });
  let touch;

  function put(slider, value) {
    if (slider.value === value) return;
    slider.value = value;
    for (const type of ["input", "change"]) slider.dispatchEvent(new Event(type, { bubbles: true }));
  }

  on("pointerdown", ({ target: slider, pointerType, pointerId, clientX, clientY }) => {
    if (pointerType === "mouse" || !slider.matches?.(".sb input[type=range]")) return;
    touch = { slider, pointerId, clientX, clientY, before: slider.value, wanted: slider.value, held: true };
  });
  on("pointermove", ({ pointerId, clientX, clientY }) => {
    if (pointerId !== touch?.pointerId) return;
    if (Math.abs(clientX - touch.clientX) > Math.max(SIDEWAYS, Math.abs(clientY - touch.clientY))) touch.held = false;
  });
  for (const type of ["input", "change"]) {
    on(type, (event) => {
      if (!touch?.held || event.target !== touch.slider || !event.isTrusted) return;
      event.stopImmediatePropagation();
      if (type === "input") touch.wanted = touch.slider.value;
      touch.slider.value = touch.before;
    });
  }
  on("pointerup", ({ pointerId, clientY }) => {
    if (pointerId !== touch?.pointerId || !touch.held) return;
    if (Math.abs(clientY - touch.clientY) > 2 * SIDEWAYS) return;
    touch.held = false;
    put(touch.slider, touch.wanted);
  });
  // The browser has taken the touch for a scroll.
  on("pointercancel", ({ pointerId }) => {
    if (pointerId !== touch?.pointerId) return;
    touch.held = true;
    put(touch.slider, touch.before);
  });
  // The slider's own last word comes after the finger has lifted.
  for (const type of ["touchend", "touchcancel"]) {
    on(type, ({ touches }) => {
      const ended = touch;
      if (!touches.length) setTimeout(() => touch === ended && (touch = undefined));
    });
  }
  for (const type of ["keydown", "mousedown"]) on(type, () => (touch = undefined));
})();
