// One workbench: its state, its history, and what the pointer and the keys do.
function startWorkbench(root) {
  const setup = JSON.parse(root.dataset.setup);
  const { $, stage, show, say } = makeView(root, setup.examples);
  const memory = stabilitybook.memory(root, setup.key);
  const parameter = `${setup.key}.column`;
  const state = { column: files.read(setup.column), past: [], future: [], selected: { panel: 0 }, group: "modes" };
  state.size = { width: stage.clientWidth || 760 };
  let picture, solved, problem;

  function verdict() {
    const { column, result } = state;
    const idle = column.nodes.findIndex((node, i) => {
      const [sway, turn] = columns.holds(column, i);
      return (sway && node.spring) || (turn && node.rotational);
    });
    const note = idle < 0 ? "" : ` The spring at node ${idle} does nothing, since the node is held already.`;
    const factor = drawing.shown(result.modes[0].factor);
    const words = result.stable
      ? `Straight and elastic, it buckles at ${factor} times these loads.`
      : `It cannot carry these loads: it buckles at ${factor} times their size.`;
    const steep = result.stable && !result.response ? " They bend it too far for a theory of small slopes." : "";
    return words + steep + note;
  }

  function render() {
    if (solved !== state.column) {
      [solved, problem, state.result] = [state.column, null, null];
      $(".wb-copy").hidden = true;
      try {
        state.result = solver.analyse(state.column);
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        problem = error.message;
      }
    }
    const { node, panel } = state.selected;
    if (node > state.column.panels.length || panel >= state.column.panels.length) state.selected = { panel: 0 };
    picture = show(state);
    say(problem ?? verdict(), Boolean(problem));
  }

  // Runs `action`, and tells the reader of a Problem. Returns whether there was none.
  function attempt(action, preface = "") {
    try {
      action();
      return true;
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      say(preface + error.message, true);
      return false;
    }
  }

  // The last few steps are kept too, so that opening a link or an example cannot cost the reader's own column.
  function keep() {
    memory.change(() => [...state.past.slice(-5), state.column].map(files.write));
    const address = new URL(location.href);
    if (!address.searchParams.has(parameter)) return;
    address.searchParams.delete(parameter); // or a reload would bring the link's column back
    history.replaceState(history.state, "", address);
  }

  const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

  function commit(column, before = state.column) {
    state.column = column;
    if (!same(column, before)) {
      Object.assign(state, { past: [...state.past.slice(-199), before], future: [] });
      keep();
    }
    render();
  }

  const edit = (change) =>
    attempt(() => {
      const copy = structuredClone(state.column);
      state.selected = change(copy) ?? state.selected;
      commit(copy);
    });

  function select(place) {
    state.selected = place;
    render();
  }

  function travel(from, to) {
    if (!state[from].length) return;
    state[to].push(state.column);
    state.column = state[from].pop();
    keep();
    render();
  }

  async function copy(text, what) {
    Object.assign($(".wb-copy"), { value: text, hidden: false, rows: Math.min(text.split("\n").length + 1, 14) });
    try {
      await navigator.clipboard.writeText(text);
      say(`${what} is copied.`);
    } catch {
      $(".wb-copy").select();
      say(`${what} is in the box below, ready to copy.`);
    }
  }

  const actions = {
    undo: () => travel("past", "future"),
    redo: () => travel("future", "past"),
    add: () => edit(edits.addPanel),
    remove: () => edit((column) => edits.remove(column, state.selected)),
    split: () => edit((column) => edits.split(column, state.selected.panel ?? Math.min(state.selected.node, column.panels.length - 1))),
    open: () => $("[type=file]").click(),
    save() {
      const name = state.column.name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "column";
      stabilitybook.download(`${name}.json`, "application/json", `${JSON.stringify(files.write(state.column), null, 2)}\n`);
    },
    link() {
      // The rest of the query stays behind: in Jupyter it may hold a token.
      const address = new URL(location.href);
      address.search = new URLSearchParams({ [parameter]: files.toLink(state.column) });
      address.hash = root.id;
      copy(address.href, "The link");
    },
    python: () => copy(files.python(state.column, Boolean(state.result?.response)), "The program"),
  };

  // The node or panel under a pointer, with the depth within a panel. Null, if it is off the drawing.
  function placeAt({ clientX, clientY }) {
    const box = stage.getBoundingClientRect();
    if (clientX < box.left || clientX > box.right || clientY < box.top || clientY > box.bottom) return null;
    const depths = columns.depths(state.column);
    const depth = Math.min(Math.max((clientY - box.top - picture.y(0)) * picture.perPixel, 0), depths.at(-1));
    const panel = Math.max(depths.findIndex((s) => s >= depth), 1) - 1;
    const [upper, length] = [depth - depths[panel], state.column.panels[panel].length];
    const near = Math.min(14 * picture.perPixel, length / 3);
    if (upper <= near || length - upper <= near) return { node: panel + (upper > near) };
    const snapped = edits.snap(state.column, upper);
    return { panel, upper: snapped > 0 && snapped < length ? snapped : upper };
  }

  // A part that lands within a panel gets a new node there.
  const drop = (part, { node, panel, upper }, on) =>
    edit((column) => edits.put(column, node ?? edits.split(column, panel, upper).node, part, on));

  function follow(event, target, move, finish) {
    const listening = new AbortController();
    const on = (type, action) =>
      target.addEventListener(type, (e) => e.pointerId === event.pointerId && action(e), { signal: listening.signal });
    let moved = false;
    target.setPointerCapture(event.pointerId);
    on("pointermove", (e) => {
      moved ||= Math.hypot(e.clientX - event.clientX, e.clientY - event.clientY) > 3;
      if (moved) move(e);
    });
    for (const type of ["pointerup", "pointercancel"]) {
      on(type, (e) => {
        listening.abort();
        finish(moved, type === "pointerup" && e);
      });
    }
  }

  const handleOf = (grip) => picture.handles.find((handle) => handle.key === grip.dataset.grip);

  function dragged(handle, from, pixels) {
    const column = structuredClone(from);
    handle.drag(column, handle.sign * pixels);
    return column;
  }

  function dragHandle(event, grip) {
    const [handle, before] = [handleOf(grip), state.column];
    const along = (e) => (handle.axis === "x" ? e.clientX : e.clientY);
    state.scales = drawing.scalesOf(before);
    select(handle.place);
    const move = (e) => {
      state.column = dragged(handle, before, along(e) - along(event));
      render();
    };
    follow(event, grip, move, (_, released) => {
      state.scales = null;
      commit(released ? state.column : before, before);
    });
  }

  let carried = false; // the click that ends a drag is not a press of the button
  function dragPart(event, button) {
    const target = $(".wb-target");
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
    const [grip, part] = [event.target.closest("[data-grip]"), event.target.closest("[data-part]")];
    if (!grip && !part) return;
    if (document.activeElement.matches("input")) document.activeElement.blur(); // takes in what was being typed
    if (grip) dragHandle(event, grip);
    else dragPart(event, part);
  });

  root.addEventListener("click", (event) => {
    const { part, group, do: action } = event.target.closest("button")?.dataset ?? {};
    const { node } = state.selected;
    if (action) actions[action]();
    else if (part && !(carried && event.detail)) drop(part, state.selected, node === undefined || !edits.has(state.column, node, part));
    else if (group) {
      state.group = group;
      render();
    } else if (event.target.closest(".wb-stage > svg")) {
      const place = placeAt(event);
      if (place) select(place.node === undefined ? { panel: place.panel } : place);
    }
  });

  root.addEventListener("keydown", (event) => {
    event.stopPropagation(); // The site turns the page on an arrow key, and Jupyter has a use for every letter.
    const { target, key } = event;
    const step = { ArrowUp: -1, ArrowDown: 1, ArrowLeft: -1, ArrowRight: 1, PageUp: -4, PageDown: 4 }[key];
    if ((event.ctrlKey || event.metaKey) && /^[zy]$/i.test(key) && !target.matches("[type=text]")) {
      actions[event.shiftKey || /y/i.test(key) ? "redo" : "undo"]();
    } else if (target.dataset.grip && step) {
      const handle = handleOf(target);
      // Across its own direction, a handle behaves like any slider: up and right mean more.
      const across = /Left|Right/.test(key) !== (handle.axis === "x");
      const pixels = across ? handle.sign * (handle.axis === "x" ? -step : step) : step;
      state.selected = handle.place;
      commit(dragged(handle, state.column, 5 * pixels));
    } else return;
    event.preventDefault();
  });

  async function open(input) {
    const [file] = input.files;
    if (!file) return;
    const text = file.size > 5e6 ? "" : await file.text().catch(() => "");
    input.value = ""; // so that the same file can be chosen again
    attempt(() => {
      if (file.size > 5e6) throw new Problem("It is too large to be a column.");
      commit(files.parse(text));
    }, "That file could not be opened, and your column is unchanged. ");
  }

  root.addEventListener("change", ({ target }) => {
    const index = target.selectedIndex;
    if (target.type === "file") open(target);
    else if (target.dataset.end) edit((column) => void (column[target.dataset.end] = target.value));
    else if (target.matches(".wb-rename")) edit((column) => void (column.name = target.value));
    else if (target.matches(".wb-place")) select(index % 2 ? { panel: (index - 1) / 2 } : { node: index / 2 });
    else if (target.matches(".wb-examples") && index) commit(files.read(setup.examples[index - 1]));
    else if (target.dataset.key) {
      target.ariaInvalid = null;
      if (!edit((column) => fields.take(column, target))) target.ariaInvalid = true;
    }
  });
  $(".wb-examples").addEventListener("blur", ({ target }) => (target.selectedIndex = 0));

  const kept = memory.load();
  attempt(() => {
    if (!Array.isArray(kept) || !kept.length) return;
    state.past = kept.map(files.read);
    state.column = state.past.pop();
  });
  root.dataset.ready = "";
  root.dataset.lmSuppressShortcuts = "true";
  render();
  const link = new URLSearchParams(location.search).get(parameter);
  if (link !== null) {
    attempt(() => {
      const column = files.fromLink(link);
      if (!same(column, state.column)) state.past.push(state.column);
      state.column = column;
      render();
    }, "The link could not be opened. ");
  }
  new ResizeObserver(() => {
    if (!stage.clientWidth || stage.clientWidth === state.size.width) return;
    state.size = { width: stage.clientWidth };
    requestAnimationFrame(() => (picture = show(state)));
  }).observe(stage);
}

// In the built book, the shared scripts may come after this one.
function startAll() {
  stabilitybook.workbench = { files, solver };
  stabilitybook.component(".sb-workbench[data-setup]", startWorkbench);
}
if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", startAll);
else startAll();
