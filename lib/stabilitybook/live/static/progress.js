// The page of progress: counts the reader's records, and saves, loads and clears them.
globalThis.stabilitybook.component(".sb-progress", (root) => {
  const book = globalThis.stabilitybook;
  const [FORMAT, VERSION, STEPS] = ["stabilitybook-progress", 1, 20];
  const NAME = /^stabilitybook:([^:]+):((?:exercise|prediction)-[^:]*)$/; // as stabilitybook.memory writes it
  const BLOCKED = "This browser blocks storage, or has no room left, so progress cannot be kept.";
  const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
  const button = (action) => root.querySelector(`[data-action=${action}]`);
  const say = (text) => (root.querySelector(".sb-verdict").textContent = text);
  const rows = [...root.querySelectorAll("tr[data-page]")];
  const flatten = (pages) => Object.entries(pages).flatMap(([page, all]) => Object.entries(all).map((entry) => [page, ...entry]));

  // Every record, as [page, key, record].
  function fromBrowser() {
    try {
      const places = Object.keys(localStorage).map((name) => name.match(NAME)).filter(Boolean);
      return places.map(([, page, key]) => [page, key, book.memory(root, key, page).load()]).filter(([, , record]) => isObject(record));
    } catch {
      say(BLOCKED);
      return [];
    }
  }

  // A notebook may have been renamed or copied, so it counts for the chapter whose exercises it holds.
  async function fromNotebooks() {
    const notebooks = await book.notebooks?.(root, root.dataset.book);
    if (!notebooks) return flatten(JSON.parse(root.dataset.saved));
    const chapters = notebooks.map(chapterOf);
    return rows.flatMap((row) => {
      const own = notebooks.filter((_, n) => chapters[n] === row);
      const moved = own.some(({ isAt }) => isAt(row.dataset.link)) ? undefined : own[0];
      row.querySelector("a").onclick = moved && ((event) => (event.stopPropagation(), moved.open(), false));
      const best = (key) => own.reduce((record, { memory }) => book.records.merge(key, record, memory[key]), undefined);
      return row.dataset.ids.split(" ").map((key) => [row.dataset.page, key, best(key)]).filter(([, , record]) => isObject(record));
    });
  }
  function chapterOf({ isAt, title, memory }) {
    const score = ({ dataset }) =>
      (isAt(dataset.link) ? 100 : 0) + (title === dataset.title ? 0.5 : 0) + dataset.ids.split(" ").filter((id) => id in memory).length;
    return rows.filter(score).sort((a, b) => score(b) - score(a))[0];
  }
  const read = root.dataset.saved ? fromNotebooks : fromBrowser;

  function count(records) {
    const done = new Set(records.filter(([, , record]) => record.done === true).map(([page, key]) => `${page}:${key}`));
    for (const row of rows) {
      ["exercise-", "prediction-"].forEach((kind, i) => {
        const ids = row.dataset.ids.split(" ").filter((id) => id.startsWith(kind));
        const n = ids.filter((id) => done.has(`${row.dataset.page}:${id}`)).length;
        row.cells[i + 1].textContent = ids.length ? `${n} of ${ids.length}` : "none";
        row.cells[i + 1].style.setProperty("--done", `${(100 * n) / (ids.length || 1)}%`);
      });
    }
    root.dataset.ready = "";
  }

  // Each load and each clearing is a step: the records that it changed, as [page, key, before, after].
  const history = book.memory(root, "progress.steps");
  const steps = () => (history.load()?.version === VERSION ? history.load().steps : []);
  const keepSteps = (list) => history.change(() => ({ version: VERSION, steps: list.slice(-STEPS) }));

  async function show() {
    const last = steps().at(-1);
    if (button("undo")) Object.assign(button("undo"), { hidden: !last, title: `Takes back the last ${last?.what}` });
    count(await read());
  }

  // The way back is stored first, so that nothing changes without one.
  function take(what, changes, message) {
    const earlier = steps();
    const changed = changes.filter(([, , before, after]) => !book.records.same(before, after));
    if (changed.length && !keepSteps([...earlier, { what, changed }])) {
      keepSteps(earlier);
      return say(`${BLOCKED} Nothing was changed.`);
    }
    const kept = changed.map(([page, key, , after]) => book.memory(root, key, page).change(() => after));
    say(kept.every(Boolean) ? message : BLOCKED);
    return show();
  }

  function undo() {
    const earlier = steps();
    const kept = (earlier.pop()?.changed ?? []).map(([page, key, before, after]) =>
      book.memory(root, key, page).change((now) => book.records.undo(key, before ?? undefined, after ?? undefined, now)),
    );
    say(kept.every(Boolean) && keepSteps(earlier) ? "Undone. What you have done since is kept." : BLOCKED);
    show();
  }

  async function load(file) {
    const data = file.size < 5e6 ? await file.text().then(JSON.parse).catch(() => null) : null;
    const refuse = (why) => say(`${why} Nothing was changed.`);
    if (data?.format !== FORMAT) return refuse("That is not a file of progress from this book.");
    if (data.version !== VERSION) return refuse("That file is from another version of the book.");
    const entries = isObject(data.pages) && Object.values(data.pages).every(isObject) && flatten(data.pages);
    const sound = ([page, key, record]) => NAME.test(`stabilitybook:${page}:${key}`) && isObject(record);
    if (!entries || !entries.every(sound)) return refuse("That file is damaged.");
    const changes = entries.map(([page, key, record]) => {
      const here = book.memory(root, key, page).load();
      return [page, key, here, book.records.merge(key, isObject(here) ? here : undefined, record)];
    });
    return take("loading", changes, "The file is loaded, and added to what was here.");
  }

  button("save").addEventListener("click", async () => {
    const pages = Object.create(null);
    for (const [page, key, record] of await read()) (pages[page] ??= {})[key] = record;
    const text = JSON.stringify({ format: FORMAT, version: VERSION, pages }, null, 1);
    book.download("stabilitybook-progress.json", "application/json", text);
  });
  if (root.dataset.saved) root.refresh = show; // for our JupyterLab extension to call
  else {
    const picker = root.querySelector("input");
    button("load").addEventListener("click", () => picker.click());
    picker.addEventListener("change", () => picker.files[0] && load(picker.files[0]).then(() => (picker.value = "")));
    button("clear").addEventListener("click", () => {
      if (confirm("Clear your answers and predictions in every chapter?")) take("clearing", fromBrowser(), "Your progress is cleared.");
    });
    button("undo").addEventListener("click", undo);
    for (const type of ["storage", "pageshow"]) addEventListener(type, show);
  }
  root.querySelector(".sb-actions").hidden = false;
  show();
});
