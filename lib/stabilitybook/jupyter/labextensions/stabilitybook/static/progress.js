// Gives the page of progress the records of the reader's notebooks as they are now, saved or not.
import { changes, recordsOf } from "./memory.js";

export function feedProgress(app, panelOf) {
  const { contents } = app.serviceManager;
  const read = new Map(); // by path and time: only a notebook that has changed is fetched again
  const list = async (path) => (await contents.get(path).catch(() => ({}))).content?.filter(({ name }) => name[0] !== "_") ?? [];

  async function summary(path) {
    const { cells, metadata } = (await contents.get(path)).content;
    const prose = cells.filter((cell) => cell.cell_type === "markdown").map(({ source }) => source);
    return { title: prose.join("\n").match(/^# (.*)/m)?.[1], kept: metadata.stabilitybook };
  }

  // `book` is that folder as the notebook of `element` sees it. exercises/_progress.py looks in the same places.
  async function notebooks(element, book) {
    const here = panelOf(element)?.context.path;
    if (here === undefined) return undefined;
    const resolve = (link) => contents.resolvePath(here, `../${link}`).replace(/^\.$|\/$/g, "");
    const inside = async (entries) => (await Promise.all(entries.filter(({ type }) => type === "directory").map(({ path }) => list(path)))).flat();
    const [top, parts] = await Promise.all([resolve(`${book}/..`), resolve(book)].map((path) => (path.startsWith("..") ? [] : list(path))));
    const found = [...top, ...parts, ...(await inside([...top, ...parts]))].filter(({ type }) => type === "notebook");
    const entries = [...new Map(found.map(({ path, last_modified }) => [path, last_modified]))].map(async ([path, modified]) => {
      const id = `${modified} ${path}`;
      if (!read.has(id)) read.set(id, summary(path).catch(() => void read.delete(id)));
      const { title, kept } = (await read.get(id)) ?? {};
      const open = () => app.commands.execute("docmanager:open", { path });
      return { title, memory: recordsOf(path, kept, modified), open, isAt: (link) => resolve(link) === path };
    });
    return Promise.all(entries);
  }

  let timer;
  function refresh() {
    clearTimeout(timer);
    const shown = () => [...document.querySelectorAll(".sb-progress")].filter(({ offsetParent }) => offsetParent);
    timer = setTimeout(() => shown().forEach((table) => table.refresh?.()), 100);
  }
  changes.addEventListener("change", refresh);
  for (const type of ["storage", "focus"]) addEventListener(type, refresh);
  for (const signal of [contents.fileChanged, app.shell.currentChanged]) signal?.connect(refresh);
  return notebooks;
}
