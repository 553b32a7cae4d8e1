// The reader's answers and figure states, in the notebook's metadata. What is not yet saved is also held in the
// browser, so that a reload does not lose it and the browser's other tabs see it.
import { keepAnswers } from "./answers.js";

const VERSION = 1;
const EMPTY = { version: VERSION, memory: {} };
export const changes = new EventTarget();

const stored = (model) => model.getMetadata("stabilitybook") ?? EMPTY;
const writing = new WeakSet(); // to tell our own changes from those of "Reload from Disk"
function store(model, memory) {
  writing.add(model);
  model.setMetadata("stabilitybook", { ...stored(model), memory });
  writing.delete(model);
}

export function memoryOf(panel, key) {
  const { model } = panel;
  if (stored(model).version !== VERSION) return undefined; // a later release's, which we must not spoil
  return {
    load: () => stored(model).memory?.[key],
    save(value) {
      const { [key]: old, ...others } = stored(model).memory ?? {};
      if (fingerprint(old) === fingerprint(value)) return true;
      store(model, value === undefined ? others : { ...others, [key]: JSON.parse(JSON.stringify(value)) });
      return true;
    },
    watch: (listener) => model.metadataChanged.connect(listener, panel),
  };
}

// The server sorts the keys, so their order must not count.
const sorted = (_, item) => (item?.constructor === Object ? Object.fromEntries(Object.entries(item).sort()) : item);
const fingerprint = (value) => JSON.stringify(value, sorted);

const { serverRoot } = JSON.parse(document.getElementById("jupyter-config-data").textContent);
const nameOf = (path) => `stabilitybook-unsaved:${serverRoot}:${path}`;
function inBrowser(action) {
  try {
    return action(localStorage);
  } catch {
    return undefined; // Storage is blocked. Saving the notebook still keeps everything.
  }
}

// The records of the file at `path`, whose metadata has `kept`, with what is held for it. A file that has none yet
// could be any fresh copy, and is told from others by its time.
export function recordsOf(path, kept = EMPTY, modified) {
  if (kept?.version !== VERSION) return {};
  const held = inBrowser((storage) => JSON.parse(storage.getItem(nameOf(path))));
  const fresh = !Object.keys(kept.memory ?? {}).length;
  const ours = held?.saved === fingerprint(kept) && !(fresh && (held.modified ?? modified) !== modified);
  return (ours ? held.memory : kept.memory) ?? {};
}

// What is held goes with its file, or with its file's folder, whether or not it is open.
export function followFiles({ serviceManager }) {
  serviceManager.contents.fileChanged.connect((_, { type, oldValue, newValue }) =>
    inBrowser((storage) => {
      if (type === "save") return;
      const from = nameOf((oldValue ?? newValue).path);
      for (const name of Object.keys(storage).filter((name) => `${name}/`.startsWith(`${from}/`))) {
        if (type === "rename") storage.setItem(nameOf(newValue.path) + name.slice(from.length), storage.getItem(name));
        storage.removeItem(name);
      }
    }),
  );
}

export function keepMemory(panel) {
  const { model, context } = panel;
  if (stored(model).version !== VERSION) return;
  const now = () => fingerprint(stored(model));
  const adopt = (memory) => fingerprint(memory) === fingerprint(stored(model).memory ?? {}) || store(model, memory);
  let name = nameOf(context.path);
  let [saved, modified, saving, before, hearing] = [now(), context.contentsModel.last_modified];

  // It is written even when all is saved, since that is how other tabs learn of it.
  function hold() {
    inBrowser((storage) => {
      storage.setItem(name, JSON.stringify({ saved, modified, memory: stored(model).memory }));
      if (now() === saved) storage.removeItem(name);
    });
    changes.dispatchEvent(new Event("change"));
  }

  function hear({ key, newValue }) {
    if (key !== name) return;
    const held = JSON.parse(newValue);
    if (!held) return void (now() === saved || inBrowser((storage) => storage.getItem(name)) || hold()); // discarded there, not here
    ({ saved, modified } = held);
    hearing = true;
    adopt(held.memory);
    hearing = false;
  }

  adopt(recordsOf(context.path, stored(model), modified));
  model.metadataChanged.connect((_, { key }) => {
    if (key !== "stabilitybook" || hearing) return;
    if (!writing.has(model)) [saved, saving] = [now(), undefined];
    hold();
  });
  context.saveState.connect((_, state) => {
    const file = fingerprint(context.contentsModel);
    if (state === "started") [saving, before] = [now(), file];
    if (state !== "completed" || file === before) return; // "Save As" has written another file
    [saved, modified] = [saving ?? saved, context.contentsModel.last_modified];
    hold();
  });
  // A renaming reports no hash, and that of a folder reports the folder's time.
  context.fileChanged.connect((_, file) => file.hash && (modified = file.last_modified));
  context.pathChanged.connect(() => {
    inBrowser((storage) => storage.removeItem(name));
    name = nameOf(context.path);
    hold();
  });
  addEventListener("storage", hear);
  // A reload disposes of nothing. So the notebook has been closed: saved, or else discarded.
  context.disposed.connect(() => {
    removeEventListener("storage", hear);
    inBrowser((storage) => storage.removeItem(name));
    changes.dispatchEvent(new Event("change"));
  });
  keepAnswers(panel, () => stored(model).memory ?? {});
}
