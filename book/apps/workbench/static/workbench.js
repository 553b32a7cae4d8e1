// One workbench: what it shows, and what its buttons, boxes and keys do.
import { Problem } from "./columns.js";
import * as edits from "./edits.js";
import * as fields from "./fields.js";
import * as files from "./files.js";
import * as merging from "./merge.js";
import { watchPointer } from "./pointer.js";
import { makeShelf } from "./shelf.js";
import * as solver from "./solver.js";
import { makeView } from "./view.js";
import * as words from "./words.js";

function startWorkbench(root) {
  const setup = JSON.parse(root.dataset.setup);
  const [view, shelf] = [makeView(root, setup.examples), makeShelf(root, setup)];
  const { $ } = view;
  const parameter = `${setup.key}.column`;
  const state = { selected: { panel: 0 }, group: "modes", size: view.measure() };
  let solved = {};
  let rendering = false; // a box that is replaced while it has the focus reports that it was left

  function render() {
    const { column, selected } = state;
    state.refusals = fields.refusals(column, state.typed);
    const question = JSON.stringify([column, state.refusals]);
    if (solved.question !== question) {
      solved = { question };
      $(".wb-copy").hidden = true;
      $(".wb-copy").value = "";
      try {
        if (!state.refusals.length) solved.result = solver.analyse(column);
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        solved.problem = error.message;
      }
    }
    state.result = solved.result;
    state.verdict = solved.result
      ? words.verdict(column, solved.result)
      : (solved.problem ?? state.refusals.map(({ message }) => message).join(" "));
    if (selected.node > column.panels.length || selected.panel >= column.panels.length) state.selected = { panel: 0 };
    rendering = true;
    state.picture = view.show(state);
    rendering = false;
  }

  // The choice stays with its node or panel, when others come or go before it.
  function refresh(chosen = state.selected) {
    const [old, id] = [state.column, state.id];
    Object.assign(state, shelf.view(), { scales: null });
    if (old && id === state.id && chosen === state.selected) {
      const [[kind, i]] = Object.entries(chosen);
      const now = state.column[`${kind}s`].findIndex((row) => row.id === old[`${kind}s`][i]?.id);
      if (now >= 0) state.selected = { [kind]: now };
    }
    render();
  }

  // Runs `action`, and shows what came of it. It may leave a `note`, or a `warning`, which a Problem also becomes.
  function attempt(action, preface = "") {
    const chosen = state.selected;
    state.note = state.warning = "";
    try {
      action();
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      state.warning = preface + error.message;
    }
    refresh(chosen);
  }

  function change(edit) {
    const copy = structuredClone(state.column);
    const place = edit(copy);
    shelf.edit(state.column, copy);
    state.selected = place ?? state.selected;
  }
  const edit = (action) => attempt(() => change(action));

  function select(place) {
    state.selected = place;
    render();
  }

  function receive(data, source) {
    shelf.add(files.read(data), source);
    const unknown = files.unknown(data);
    const names = unknown.slice(0, 6).join(", ") + (unknown.length > 6 ? ` and ${unknown.length - 6} more` : "");
    if (unknown.length) state.warning = `Left out of the ${source}, as not known here: ${names}. Check the spelling.`;
    else state.note = `The ${source} is added to your columns.`;
  }

  // Nothing leaves the workbench while a box says one thing and the column another.
  function whole() {
    if (!state.refusals.length) return state.column;
    $("details").open = true;
    fields.boxOf(root, state.refusals[0].slot).focus();
    throw new Problem("Nothing is saved or copied while a value is refused.");
  }

  async function copy(text, what) {
    Object.assign($(".wb-copy"), { value: text, hidden: false, rows: Math.min(text.split("\n").length + 1, 14) });
    try {
      await navigator.clipboard.writeText(text);
      state.note = `${what} is copied.`;
    } catch {
      $(".wb-copy").select();
      state.note = `${what} is in the box below, ready to copy.`;
    }
    render();
  }

  function giveUp(slots) {
    for (const slot of slots) delete state.typed[slot];
    shelf.remember();
  }

  const actions = {
    undo: shelf.undo,
    redo: shelf.redo,
    restore: shelf.restore,
    revert: () => giveUp(Object.keys(state.typed)),
    add: () => change(edits.addPanel),
    split: () => change((column) => edits.split(column, state.selected.panel ?? Math.min(state.selected.node, column.panels.length - 1))),
    remove() {
      const chosen = state.selected;
      change((column) => edits.remove(column, chosen));
      state.note = words.removal(state.column, chosen);
    },
    new() {
      let number = 1;
      while (state.list.some(({ name }) => name === `Column ${number}`)) number++;
      shelf.add(files.read({ name: `Column ${number}`, panels: [{ length: 4, EI: 1000, load: 100 }] }));
    },
    rename() {
      $("[data-key=name]").focus();
      $("[data-key=name]").select();
    },
    delete() {
      if (!state.own) throw new Problem("This is an example. It joins your columns only when you change it.");
      shelf.remove();
      state.note = `“${state.column.name}” is deleted. Undo brings it back. It is also at the end of your list.`;
    },
    open: () => $("[type=file]").click(),
    save() {
      stabilitybook.download(`${fileName()}.json`, "application/json", `${JSON.stringify(files.write(state.column), null, 2)}\n`);
    },
    link() {
      // The rest of the query stays behind: in Jupyter it may hold a token.
      const address = new URL(location.href);
      address.search = new URLSearchParams({ [parameter]: files.toLink(whole()) });
      address.hash = root.id;
      copy(address.href, "The link");
    },
    python: () => copy(files.python(whole(), Boolean(state.result?.response)), "The program"),
    png: () => savePicture("png"),
    svg: () => savePicture("svg"),
  };

  const fileName = () => whole().name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "column";
  function savePicture(type) {
    const { save, styled, credit } = stabilitybook.export;
    const notes = [whole().name, `load factor λ: ${$('[data-readout="load_factor"]').textContent}`];
    save(fileName(), type, styled($(".wb-stage > svg"), notes, credit(root)));
  }

  // What is typed stays in `state.typed` until the column has taken it, or the reader gives it up.
  function take(input) {
    const slot = input.dataset.slot;
    if (rendering || !state.typed[slot] || state.typed[slot].refused === input.value) return;
    attempt(() => {
      try {
        change((column) => fields.take(column, input));
        delete state.typed[slot];
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        Object.assign(state.typed[slot], { problem: error.message, refused: input.value });
      }
      shelf.remember();
    });
  }

  async function open(input) {
    const [file] = input.files;
    if (!file) return;
    const text = file.size > 5e6 ? "" : await file.text().catch(() => "");
    input.value = ""; // so that the same file can be chosen again
    attempt(() => {
      if (file.size > 5e6) throw new Problem("It is too large to be a column.");
      receive(files.parse(text), "file");
    }, "That file could not be opened, and your column is unchanged. ");
  }

  root.addEventListener("click", ({ target }) => {
    const { group, do: action } = target.closest("button")?.dataset ?? {};
    if (action) attempt(actions[action]);
    else if (group) {
      state.group = group;
      render();
    }
  });

  root.addEventListener("keydown", (event) => {
    const { target, key } = event;
    const [command, { slot }] = [event.ctrlKey || event.metaKey, target.dataset];
    // The site turns the page on an arrow key, and Jupyter has a use for every letter. Saving stays Jupyter's.
    if (!(command && key === "s")) event.stopPropagation();
    if (event.isComposing) return;
    const travel = command && /^[zy]$/i.test(key) && (event.shiftKey || /y/i.test(key) ? "redo" : "undo");
    // The browser's own undo would change a box's text and not the column.
    if (state.typed[slot] && (key === "Escape" || travel === "undo")) attempt(() => giveUp([slot]));
    else if (travel) attempt(actions[travel]);
    else if (key === "Enter" || (command && key === "s")) take(target);
    if (travel) event.preventDefault();
  });

  root.addEventListener("input", ({ target }) => {
    if (target.type === "text") (state.typed[target.dataset.slot] ??= {}).text = target.value;
  });
  root.addEventListener("focusout", ({ target }) => take(target));
  // A reload, or closing the tab, does not take the focus from a box.
  root.addEventListener("focusin", ({ target }) => {
    const left = new AbortController();
    addEventListener("pagehide", () => take(target), { signal: left.signal });
    target.addEventListener("blur", () => left.abort(), { once: true });
  });
  root.addEventListener("change", ({ target }) => {
    const index = target.selectedIndex;
    if (target.type === "file") open(target);
    else if (target.type === "text") take(target);
    else if (target.type === "checkbox") edit((column) => fields.take(column, target));
    else if (target.dataset.end) edit((column) => void (column[target.dataset.end] = target.value));
    else if (target.matches(".wb-place")) select(index % 2 ? { panel: (index - 1) / 2 } : { node: index / 2 });
    else if (target.matches(".wb-columns")) attempt(() => shelf.choose(target.value));
    else if (target.matches(".wb-examples") && index) attempt(() => shelf.example(index - 1));
  });
  $(".wb-examples").addEventListener("blur", ({ target }) => (target.selectedIndex = 0));

  watchPointer(root, view, {
    state,
    select,
    commit: (before, after) => attempt(() => shelf.edit(before, after)),
    preview(column, scales) {
      Object.assign(state, { column, scales });
      render();
    },
    // A part that lands within a panel gets a new node there.
    drop: (part, { node, panel, upper }, on) =>
      edit((column) => edits.put(column, node ?? edits.split(column, panel, upper).node, part, on)),
  });
  shelf.watch(() => state.scales || refresh()); // a drag is merged when it ends

  root.inWords = () => `${words.column(state.column)}\nLoad factor: ${state.result ? $("[data-readout]").textContent : "none"}. ${state.verdict}`;
  root.dataset.ready = "";
  refresh();
  const address = new URL(location.href);
  if (address.searchParams.has(parameter)) {
    attempt(() => {
      receive(files.fromLink(address.searchParams.get(parameter)), "link");
      address.searchParams.delete(parameter); // or a reload would open it again
      if (!shelf.view().unkept) history.replaceState(history.state, "", address);
    }, "The link could not be opened. ");
  }
  new ResizeObserver(() =>
    requestAnimationFrame(() => {
      const size = view.measure();
      if (!view.stage.clientWidth || merging.same(size, state.size)) return;
      state.size = size;
      render();
    }),
  ).observe(view.stage);
}

// In the built book, the shared scripts may come after this one.
function startAll() {
  stabilitybook.workbench = { files, solver };
  stabilitybook.component(".sb-workbench[data-setup]", startWorkbench);
}
if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", startAll);
else startAll();
