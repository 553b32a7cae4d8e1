// Dragging handles and parts. A finger that moves up or down at once is scrolling, wherever it landed: to drag that
// way, it first taps the handle, or rests on the handle or the part.
import * as columns from "./columns.js";
import * as drawing from "./drawing.js";
import * as edits from "./edits.js";

export function watchPointer(root, { $, stage }, { state, select, preview, commit, drop }) {
  const HOLD = 450; // ms
  let inHand = false; // while a pointer drags, the page stands still
  let carried = false; // the click that ends a drag is not a press of the button

  const zoom = () => stage.currentCSSZoom ?? 1; // of a slide

  // The node or panel under a pointer, with the depth within a panel. Null, if it is off the drawing.
  function placeAt({ clientX, clientY }) {
    const [box, { column, picture }] = [stage.getBoundingClientRect(), state];
    if (clientX < box.left || clientX > box.right || clientY < box.top || clientY > box.bottom) return null;
    const depths = columns.depths(column);
    const depth = Math.min(Math.max(((clientY - box.top) / zoom() - picture.y(0)) * picture.perPixel, 0), depths.at(-1));
    const panel = Math.max(depths.findIndex((s) => s >= depth), 1) - 1;
    const [upper, length] = [depth - depths[panel], column.panels[panel].length];
    const near = Math.min(14 * picture.perPixel, length / 3);
    if (upper <= near || length - upper <= near) return { node: panel + (upper > near) };
    const snapped = edits.snap(column, upper);
    return { panel, upper: snapped > 0 && snapped < length ? snapped : upper };
  }

  // Calls `finish` with whether it was dragged, and with the event of its release, unless it was cancelled.
  function follow(event, target, move, finish) {
    const listening = new AbortController();
    const on = (type, action) =>
      target.addEventListener(type, (e) => e.pointerId === event.pointerId && action(e), { signal: listening.signal });
    const hold = setTimeout(() => target.classList.toggle("wb-held", (inHand = true)), HOLD);
    let moved = false;
    inHand = event.pointerType === "mouse" || target.matches(".wb-held");
    target.setPointerCapture(event.pointerId);
    on("pointermove", (e) => {
      const [across, down] = [Math.abs(e.clientX - event.clientX), Math.abs(e.clientY - event.clientY)];
      if (Math.hypot(across, down) > 4) clearTimeout(hold);
      inHand ||= across > 8 && across > 2 * down;
      moved ||= inHand && Math.hypot(across, down) > 3;
      if (moved) move(e);
    });
    for (const type of ["pointerup", "pointercancel"]) {
      on(type, (e) => {
        listening.abort();
        clearTimeout(hold);
        inHand = false;
        target.classList.remove("wb-held");
        finish(moved, type === "pointerup" && e);
      });
    }
  }

  const handleOf = (grip) => state.picture.handles.find((handle) => handle.key === grip.dataset.grip);

  function dragged(handle, from, pixels) {
    const column = structuredClone(from);
    handle.drag(column, handle.sign * pixels);
    state.selected = handle.place;
    return column;
  }

  function dragHandle(event, grip) {
    const [handle, before] = [handleOf(grip), state.column];
    const along = (e) => (handle.axis === "x" ? e.clientX : e.clientY);
    const move = (e) => preview(dragged(handle, before, (along(e) - along(event)) / zoom()), drawing.scalesOf(before));
    follow(event, grip, move, (moved, released) => {
      if (moved) commit(before, released ? state.column : before);
      else if (released) {
        grip.classList.toggle("wb-held", event.pointerType !== "mouse");
        select(handle.place);
      }
    });
  }

  function dragPart(event, button) {
    const [target, { picture }] = [$(".wb-target"), state];
    target.replaceChildren(button.firstChild.cloneNode(true));
    const move = (e) => {
      const place = placeAt(e);
      target.hidden = !place;
      if (!place) return;
      const depth = columns.depths(state.column)[place.node ?? place.panel] + (place.upper ?? 0);
      target.style.transform = `translate(${picture.cx}px, ${picture.y(depth)}px)`;
    };
    follow(event, button, move, (moved, released) => {
      const place = moved && released && placeAt(released);
      target.hidden = true;
      carried = moved && !(released && button.contains(document.elementFromPoint(released.clientX, released.clientY)));
      if (place) drop(button.dataset.part, place, true);
    });
  }

  root.addEventListener("pointerdown", (event) => {
    carried = false;
    if (event.button || !event.isPrimary) return;
    const target = event.target.closest("[data-grip], [data-part]");
    if ($(".wb-held") !== target) $(".wb-held")?.classList.remove("wb-held");
    if (!target) return;
    if (document.activeElement.matches("input")) document.activeElement.blur(); // takes in what was being typed
    if (target.isConnected) (target.dataset.grip ? dragHandle : dragPart)(event, target);
  });
  for (const type of ["touchmove", "contextmenu"]) {
    root.addEventListener(type, (event) => inHand && event.cancelable && event.preventDefault(), { passive: false });
  }

  root.addEventListener("click", (event) => {
    const [part, { node }] = [event.target.closest("[data-part]")?.dataset.part, state.selected];
    const place = event.target.closest(".wb-stage > svg") && placeAt(event);
    if (place) select(place.node === undefined ? { panel: place.panel } : place);
    else if (part && !(carried && event.detail)) drop(part, state.selected, node === undefined || !edits.has(state.column, node, part));
  });

  root.addEventListener("keydown", (event) => {
    const step = { ArrowUp: -1, ArrowDown: 1, ArrowLeft: -1, ArrowRight: 1, PageUp: -4, PageDown: 4 }[event.key];
    if (!step || !event.target.dataset.grip) return;
    event.preventDefault();
    const handle = handleOf(event.target);
    // Across its own direction, a handle behaves like any slider: up and right mean more.
    const across = /Left|Right/.test(event.key) !== (handle.axis === "x");
    const pixels = across ? handle.sign * (handle.axis === "x" ? -step : step) : step;
    commit(state.column, dragged(handle, state.column, 5 * pixels));
  });
}
