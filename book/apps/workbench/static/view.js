// The workbench's markup, and how a state is shown in it.
import * as columns from "./columns.js";
import * as drawing from "./drawing.js";
import * as edits from "./edits.js";
import * as fields from "./fields.js";

export function makeView(root, examples) {
  const NARROW = 680;
  const PARTS = { support: "Support", spring: "Spring", rotational: "Turning spring", hinge: "Hinge", load: "Load", force: "Side load", moment: "Moment" };
  const TOOLS = { split: "Split", add: "Add panel", remove: "Remove" };
  const SHELF = { new: "New", rename: "Rename", delete: "Delete", restore: "Restore" };
  const ACTIONS = { open: "Open", save: "Save", link: "Copy link", python: "Copy as Python", png: "PNG", svg: "SVG" };
  const each = (names, make) => Object.entries(names).map(([key, words]) => make(key, words)).join("");
  const button = (kind, key, words) => `<button type="button" data-${kind}="${key}">${words}</button>`;
  const tool = (kind) => (key, words) =>
    button(kind, key, `<svg viewBox="-20 -17 40 34" aria-hidden="true">${drawing.ICONS[key]}</svg>${words}`);
  const end = (key, words) =>
    `<label>${words}<select data-end="${key}">${each(columns.ENDS, (name) => `<option>${name}</option>`)}</select></label>`;

  root.querySelector(".wb-app").innerHTML = `
    <div class="wb-bar wb-shelf"><select class="wb-columns" aria-label="Your columns"></select>
      <select class="wb-examples" aria-label="Examples"><option>Examples</option></select>
      ${each(SHELF, (key, words) => button("do", key, words))}</div>
    <div class="wb-top">
      <div class="wb-head">
        <div class="wb-answer">Load factor λ <b data-readout="load_factor"></b> <span class="wb-name"></span></div>
        <div class="wb-bar wb-views" role="group" aria-label="Results to show">
          ${each({ modes: "Modes", forces: "Forces", bending: "Bending" }, (key, words) => button("group", key, words))}</div>
        <div class="wb-bar">${button("do", "undo", "Undo")}${button("do", "redo", "Redo")}</div>
      </div>
      <div class="wb-stage" tabindex="-1"><svg role="img"></svg><div class="wb-handles"></div><div class="wb-target" hidden></div></div>
      <div class="wb-message"><div class="wb-status" role="status"></div>${button("do", "revert", "Put back")}</div>
    </div>
    <div class="wb-palette" role="group" aria-label="Parts and tools">${each(PARTS, tool("part"))}${each(TOOLS, tool("do"))}</div>
    <div class="wb-fields"><label>Chosen<select class="wb-place"></select></label><div class="wb-own"></div></div>
    <div class="wb-fields wb-whole">${end("top", "Top")}${end("bottom", "Foot")}${each(columns.WHOLE, (key) => fields.labelled("whole", 0, key))}</div>
    <div class="wb-bar">${each(ACTIONS, (key, words) => button("do", key, words))}
      <input type="file" accept=".json,application/json" hidden></div>
    <textarea class="wb-copy" aria-label="Text to copy" readonly hidden></textarea>
    <details open><summary>All values</summary><div class="wb-tables"></div></details>`;
  const $ = (selector) => root.querySelector(selector);
  const [stage, svg, grips] = [$(".wb-stage"), $(".wb-stage svg"), new Map()];
  for (const example of examples) $(".wb-examples").add(new Option(example.name));
  let [count, chosen, listed] = [0, "", ""];
  $("[data-do=revert]").title = "Give up what was refused, as Escape does in its box";

  // The style sheet fits the drawing to the height of the window.
  function measure() {
    const width = stage.clientWidth || 760;
    root.classList.toggle("wb-narrow", width < NARROW);
    return { width, height: stage.clientHeight || 430 };
  }

  function showList({ id, column, list, own, deleted }) {
    const select = $(".wb-columns");
    $(".wb-name").textContent = column.name;
    if (listed !== (listed = JSON.stringify([list, own || column.name]))) {
      const groups = ["Your columns", "Deleted"].map((label) => Object.assign(document.createElement("optgroup"), { label }));
      list.forEach(({ id, name, deleted }, i) => {
        const before = list.slice(0, i).filter((other) => other.name === name && !other.deleted === !deleted).length;
        groups[+Boolean(deleted)].append(new Option((name || "Unnamed") + (before ? ` (${before + 1})` : ""), id));
      });
      const example = own ? [] : [new Option(`Example: ${column.name}`, "")];
      select.replaceChildren(...example, ...groups.filter((group) => group.children.length));
    }
    select.value = own ? id : "";
    if (own) $(".wb-examples").selectedIndex = 0;
    [$("[data-do=delete]").hidden, $("[data-do=restore]").hidden] = [deleted, !deleted];
    $("[data-do=delete]").ariaDisabled = !own;
  }

  function showMessage({ note, warning, verdict, result, refusals, deleted, unkept }) {
    const lost = unkept && `${unkept}, so your changes will go when this page closes. Press Save to keep the column as a file.`;
    const words = [lost, warning, deleted && "This column is deleted. Restore it, or change it, to keep it.", note, verdict];
    const text = words.filter(Boolean).join(" ");
    if ($(".wb-status").textContent !== text) $(".wb-status").textContent = text;
    $(".wb-status").classList.toggle("wb-problem", Boolean(lost || warning || !result));
    $("[data-do=revert]").hidden = !refusals.length;
  }

  // Handles outlive a redraw, so that they keep the pointer and the focus.
  function placeHandles(handles) {
    for (const [key, grip] of grips) {
      if (handles.some((handle) => handle.key === key)) continue;
      grip.remove();
      grips.delete(key);
    }
    handles.forEach((handle, i) => {
      let grip = grips.get(handle.key);
      if (!grip) {
        grip = Object.assign(document.createElement("div"), { className: "sb-handle", tabIndex: 0, role: "slider" });
        Object.assign(grip.dataset, { grip: handle.key, axis: handle.axis });
        grip.ariaLabel = handle.label;
        grip.title = `${handle.label}: drag, or use the arrow keys`;
        grip.ariaOrientation = handle.axis === "x" ? "horizontal" : "vertical";
        $(".wb-handles").insertBefore(grip, $(".wb-handles").children[i] ?? null);
        grips.set(handle.key, grip);
      }
      grip.ariaValueNow = handle.value;
      grip.ariaValueText = drawing.shown(handle.value);
      grip.style.transform = `translate(${handle.x}px, ${handle.y}px)`;
    });
  }

  // Returns the picture, which knows where everything is.
  function show(state) {
    const { column, result, selected, group, scales, size, can } = state;
    const focused = root.contains(document.activeElement) && document.activeElement;
    const home = focused && (focused.closest(".wb-tables, .wb-own") ?? root);
    const picture = drawing.draw(column, result, { ...size, group: size.width < NARROW && group, scales, selected });
    svg.setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
    svg.innerHTML = picture.markup;
    const factors = result ? result.modes.map((mode) => drawing.shown(mode.factor)).join(", ") : "none";
    svg.ariaLabel = `A column, ${column.top} at the top and ${column.bottom} at the foot, with its results. Load factors: ${factors}.`;
    placeHandles(picture.handles);
    $("[data-readout]").textContent = result ? result.modes[0].factor.toPrecision(5).replace("e+", "e") : "–";
    for (const select of root.querySelectorAll("[data-end]")) select.value = column[select.dataset.end];
    const place = selected.node === undefined ? 2 * selected.panel + 1 : 2 * selected.node;
    if (count !== column.panels.length) {
      [count, chosen] = [column.panels.length, ""];
      $(".wb-tables").innerHTML = fields.tables(column);
      const words = (_, i) => `<option>${i % 2 ? `panel ${(i + 1) / 2}` : `node ${i / 2}`}</option>`;
      $(".wb-place").innerHTML = Array.from({ length: 2 * count + 1 }, words).join("");
    }
    if (chosen !== place) $(".wb-own").innerHTML = fields.chosen(column, selected);
    $(".wb-place").selectedIndex = chosen = place;
    // Laying the tables out costs more than solving, so they wait for the end of a drag.
    fields.fill(scales ? $(".wb-own") : root, state);
    for (const part of root.querySelectorAll("[data-part]")) {
      part.ariaPressed = selected.node !== undefined && edits.has(column, selected.node, part.dataset.part);
    }
    for (const view of root.querySelectorAll("[data-group]")) view.ariaPressed = view.dataset.group === group;
    for (const way of ["undo", "redo"]) $(`[data-do=${way}]`).ariaDisabled = !can[way];
    if (!scales) {
      const share = drawing.shown(columns.depths(column).at(-1) / Math.abs(column.bow), 3);
      $(".wb-of-bow span").textContent = column.bow ? `Bow e₀ = L/${share}` : "Bow e₀";
      showList(state);
    }
    showMessage(state);
    // If what had the focus has gone, the keys must still reach the workbench.
    if (focused && (!focused.isConnected || focused.hidden)) {
      const twin = focused.dataset.slot && fields.boxOf(home, focused.dataset.slot);
      (twin || stage).focus({ preventScroll: true });
    }
    return picture;
  }

  return { $, stage, show, measure };
}
