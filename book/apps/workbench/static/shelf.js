// The reader's columns, which all tabs share, and what is this tab's alone: the column in view and the steps to undo.
//
// The record is {version, id, last, columns: [{id, file, ids, deleted, untouched, past, steps}]}. An example, whose id is its
// place in the list, joins it only once it is changed. So does the opening column, but with the same id in every tab.
// A step {at, to, before, after, deleted} applies while `at` is in view, and leaves `to` in view.
import * as merging from "./merge.js";

export function makeShelf(root, { key, examples }) {
  const [VERSION, OPENING] = [2, "opening"];
  const [STEPS, STORED_STEPS, LASTING_STEPS, DELETED] = [200, 80, 10, 20]; // how many are kept
  const { same, newId, pack, unpack, merge } = merging;
  const memory = stabilitybook.memory(root, key);
  const spare = { version: VERSION, columns: [] }; // stands in for a later release's record, which we must not spoil
  const isExample = Number.isInteger;

  function readable(entry) {
    try {
      return unpack(entry);
    } catch {
      return false; // it stays stored, but is not listed
    }
  }

  // Version 1 was a list of files: the steps to undo, and then the column. A step before an example, or of another
  // name than the next, was most likely a column that was replaced, so it is listed too.
  function migrated(list) {
    const steps = list.map((file) => ({ file })).filter(readable);
    const past = steps.slice(1).map((before, i) => ({ at: OPENING, to: OPENING, before, after: steps[i] }));
    const isOwn = (step) => !examples.some((file) => same(unpack({ file }), unpack(step)));
    const replaced = past.filter(({ before, after }) => (before.file.name !== after.file.name || !isOwn(before)) && isOwn(after));
    const others = replaced.map(({ after }, i) => ({ id: `earlier ${i}`, ...after }));
    return { version: VERSION, last: OPENING, columns: [...others, { id: OPENING, ...steps.at(-1), past }] };
  }

  function upgraded(stored) {
    if (Array.isArray(stored)) return migrated(stored);
    if (stored?.version > VERSION) return spare;
    return Array.isArray(stored?.columns) ? stored : { version: VERSION, columns: [] };
  }

  let [record, kept] = [upgraded(memory.load()), true];
  const entryOf = (id) => record.columns.find((entry) => entry?.id === id && readable(entry));
  const listed = () => record.columns.filter(readable);
  const living = () => listed().filter((entry) => !entry.deleted);
  const exists = (id) => entryOf(id) || examples[id] || id === OPENING;
  const usual = () => (exists(record.last) && !entryOf(record.last)?.deleted ? record.last : (living().at(-1)?.id ?? 0));

  function change(edit) {
    record = upgraded(memory.load());
    if (record === spare) return edit();
    kept = memory.change((stored) => {
      record = { id: newId(), ...upgraded(stored) };
      edit();
      return record;
    });
  }

  // Session storage is the tab's own, and outlasts a reload. The record's id tells a tab's notebooks apart.
  const slot = (id = location.pathname) => `stabilitybook:${id}:${id === record.id ? key : root.id}`;
  function inSession(action) {
    try {
      return action(sessionStorage);
    } catch {
      return undefined; // a reload then shows the column that was last worked on
    }
  }
  const tab = {
    showing: record.last === undefined && !listed().length ? OPENING : usual(),
    past: listed().flatMap(({ steps }) => (Array.isArray(steps) ? steps : [])),
    future: [],
    typed: {},
    ...inSession((storage) => JSON.parse(storage.getItem(slot(record.id)) ?? storage.getItem(slot()))),
  };
  function remember() {
    const [past, future] = [tab.past, tab.future].map((steps) => steps.slice(-STORED_STEPS));
    inSession((storage) => storage.setItem(slot(record.id), JSON.stringify({ ...tab, past, future })));
  }

  // Carries out a step within a change, and returns the step that takes it back.
  function perform({ at, to, before, after, deleted }) {
    if (after) {
      const entry = entryOf(at) ?? { id: at, ...before };
      Object.assign(entry, pack(merge(...[before, after, entry].map(unpack))), { deleted: undefined, untouched: undefined });
      if (!record.columns.includes(entry)) record.columns.push(entry);
    }
    const binned = deleted !== undefined && entryOf(deleted ? at : to);
    if (binned) {
      binned.deleted = deleted ? Date.now() : undefined;
      const oldest = listed().filter((entry) => entry.deleted).sort((a, b) => b.deleted - a.deleted).slice(DELETED);
      record.columns = record.columns.filter((entry) => !oldest.includes(entry));
    }
    tab.showing = to;
    // Neither a look at an example nor a link decides what a new tab opens on, unless there is nothing else.
    if (!living().length || (entryOf(to) && !entryOf(to).untouched)) record.last = to;
    return { at: to, to: at, before: after, after: before, deleted: binned ? !deleted : undefined };
  }

  // After a step that edits a column, its last steps go into the record, so that they outlast the tab.
  function keepSteps(step) {
    const entry = step.after && entryOf(tab.showing);
    if (entry) entry.steps = tab.past.filter(({ at, after }) => after && at === tab.showing).slice(-LASTING_STEPS);
  }

  // `make` gives the step, and may add to the record first.
  function act(make) {
    change(() => {
      const back = perform({ at: tab.showing, to: tab.showing, ...make() });
      tab.past = [...tab.past.slice(1 - STEPS), back];
      tab.future = tab.future.filter(({ at }) => at !== back.at);
      keepSteps(back);
    });
    remember();
  }

  function edit(...both) {
    const [before, after] = both.map(pack);
    if (same(unpack(before), unpack(after))) return;
    if (isExample(tab.showing)) {
      const [example, id] = [tab.showing, newId()];
      Object.assign(next("past") ?? {}, { at: id });
      [tab.typed[id], tab.typed[example], tab.showing] = [tab.typed[example], undefined, id];
    }
    act(() => ({ before, after }));
  }

  // What came from a link or a file is listed once, however often it is opened, until it is changed.
  function add(column, untouched) {
    const { file } = pack(column);
    act(() => {
      const twin = untouched && living().find((entry) => entry.untouched && same(unpack(entry), unpack({ file })));
      const to = twin ? twin.id : newId();
      if (!twin) record.columns.push({ id: to, file, untouched });
      if (untouched !== "link") record.last = to;
      return { to };
    });
  }

  // Steps that version 1 left in the record belong to no tab, so any may undo them.
  const next = (way) => tab[way].findLast(({ at }) => at === tab.showing) ?? entryOf(tab.showing)?.[way]?.at(-1);

  // A step that clashes with another tab's is dropped, so that it does not bar the way to earlier ones.
  function travel(from, to) {
    const step = next(from);
    if (!step) return;
    if (tab[from].includes(step)) tab[from].splice(tab[from].indexOf(step), 1);
    else change(() => entryOf(tab.showing).past.pop());
    change(() => {
      tab[to].push(perform(step));
      keepSteps(step);
    });
    remember();
  }

  function view() {
    if (!exists(tab.showing)) tab.showing = usual();
    const [id, entry] = [tab.showing, entryOf(tab.showing)];
    return {
      id,
      column: unpack(entry ?? { file: examples[isExample(id) ? id : 0] }),
      list: listed().map(({ id, file, deleted }) => ({ id, name: file.name, deleted })),
      own: Boolean(entry),
      deleted: Boolean(entry?.deleted),
      typed: (tab.typed[id] ??= {}),
      can: { undo: next("past"), redo: next("future") },
      unkept: record === spare ? "A newer copy of the book keeps its columns here" : !kept && "This browser's storage is blocked or full",
    };
  }

  remember();
  return {
    view,
    edit,
    add,
    remember,
    undo: () => travel("past", "future"),
    redo: () => travel("future", "past"),
    example: (to) => to !== tab.showing && act(() => ({ to })),
    remove: () => act(() => ({ deleted: true, to: living().findLast(({ id }) => id !== tab.showing)?.id ?? 0 })),
    restore: () => act(() => ({ deleted: false })),
    choose(id) {
      change(() => (record.last = tab.showing = id));
      remember();
    },
    watch: (show) =>
      memory.watch((stored) => {
        record = upgraded(stored);
        show();
      }),
  };
}
