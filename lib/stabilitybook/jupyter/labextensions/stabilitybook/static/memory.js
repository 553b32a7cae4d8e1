// The reader's answers and figure states, in the notebook's metadata. What is not yet saved is also held in the
// browser, so that a reload does not lose it.
const VERSION = 1;

const stored = (panel) => panel.model.getMetadata("stabilitybook") ?? { version: VERSION, memory: {} };
const store = (panel, memory) => panel.model.setMetadata("stabilitybook", { ...stored(panel), memory });

export function memoryOf(panel, key) {
  if (stored(panel).version !== VERSION) return undefined; // a later release's, which we must not spoil
  return {
    load: () => stored(panel).memory?.[key],
    save(value) {
      const { [key]: old, ...others } = stored(panel).memory ?? {};
      if (JSON.stringify(old) === JSON.stringify(value)) return true;
      store(panel, value === undefined ? others : { ...others, [key]: JSON.parse(JSON.stringify(value)) });
      return true;
    },
    watch: (listener) => panel.model.metadataChanged.connect(listener, panel),
  };
}

export function keepMemory(panel) {
  const { serverRoot } = JSON.parse(document.getElementById("jupyter-config-data").textContent);
  const name = () => `stabilitybook-unsaved:${serverRoot}:${panel.context.path}`;
  const inBrowser = (action) => {
    try {
      action(localStorage);
    } catch {
      // Storage is blocked. Saving the notebook still keeps everything.
    }
  };
  // The server sorts the keys, so their order must not count.
  const sorted = (_, item) => (item?.constructor === Object ? Object.fromEntries(Object.entries(item).sort()) : item);
  const fingerprint = () => JSON.stringify(stored(panel), sorted);
  let saved = fingerprint();
  let saving;
  const hold = () =>
    inBrowser((storage) =>
      fingerprint() === saved
        ? storage.removeItem(name())
        : storage.setItem(name(), JSON.stringify({ saved, memory: stored(panel).memory })),
    );

  inBrowser((storage) => {
    const held = JSON.parse(storage.getItem(name()));
    if (held?.saved === saved) store(panel, held.memory);
  });
  panel.model.metadataChanged.connect((_, { key }) => key === "stabilitybook" && hold());
  panel.context.saveState.connect((_, state) => {
    if (state === "started") saving = fingerprint();
    if (state === "completed") (saved = saving), hold();
  });
}
