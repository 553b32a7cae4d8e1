// What a reader did: in the notebook, where our JupyterLab extension runs, and else in the browser.
// Other tabs and views hold the same records, so nobody writes back a copy: a change starts from what is stored now.
(() => {
  const book = (globalThis.stabilitybook ??= {});
  const unstored = (book.unstored ??= new Map()); // what a blocked or full storage refused lasts as long as the page
  const changes = (book.changes ??= new EventTarget());
  const parsed = (text) => {
    try {
      return JSON.parse(text) ?? undefined;
    } catch {
      return undefined; // a damaged record counts as none
    }
  };

  // A store outlives the outputs of a cell that is run again, and must not keep them alive.
  const weakly = (listener) => () => listener.deref()?.();

  // `initial` stands until something is stored under `name`. Slides set `book.scratch`, which then stands in for all.
  function inBrowser(name, initial) {
    return {
      load() {
        if (book.scratch) return parsed(book.scratch.get(name));
        try {
          const text = unstored.has(name) ? unstored.get(name) : localStorage.getItem(name);
          return text === null ? initial : parsed(text);
        } catch {
          return initial;
        }
      },
      save(value) {
        const text = JSON.stringify(value ?? null);
        if (book.scratch) return Boolean(book.scratch.set(name, text));
        unstored.delete(name);
        try {
          if (value === undefined && initial === undefined) localStorage.removeItem(name);
          else localStorage.setItem(name, text);
        } catch {
          unstored.set(name, text);
        }
        changes.dispatchEvent(new Event(name));
        return !unstored.has(name);
      },
      watch(listener) {
        changes.addEventListener(name, listener);
        // A page that comes back with Back has missed the events of its absence.
        for (const type of ["storage", "pageshow"]) addEventListener(type, listener);
      },
    };
  }

  // A notebook's saved output carries its records, which show where the notebook itself is out of reach, as in an
  // export. Changes made there belong to that one copy, and must not show over another student's of the same name.
  function place(element, key, page) {
    const kept = element.dataset.kept ?? "";
    const copy = kept && `@${[...kept].reduce((hash, c) => (hash * 33 + c.codePointAt(0)) % 2 ** 47, 0)}`;
    // Sphinx declares its options with const, so they are no property of globalThis.
    page ??= typeof DOCUMENTATION_OPTIONS === "undefined" ? location.pathname : DOCUMENTATION_OPTIONS.pagename;
    return inBrowser(`stabilitybook${copy}:${page}:${key}`, parsed(kept)?.[key]);
  }

  // One JSON record, whose `key` is unique within its page. `page` names another page of the site.
  //   load()          what is stored now, or undefined
  //   change(edit)    stores edit(load()), or forgets it for undefined; false if it will not outlast this page
  //   watch(show)     calls show(record) whenever another tab or view has changed it
  book.memory = (element, key, page) => {
    const store = (page === undefined && book.notebookMemory?.(element, key)) || place(element, key, page);
    const load = () => structuredClone(store.load());
    let seen = JSON.stringify(load());
    return {
      load,
      change(edit) {
        const record = edit(load());
        seen = JSON.stringify(record);
        return store.save(record);
      },
      watch(show) {
        const listener = () => seen !== (seen = JSON.stringify(load())) && show(load());
        (element.watchers ??= []).push(listener);
        store.watch(weakly(new WeakRef(listener)));
      },
    };
  };
})();
