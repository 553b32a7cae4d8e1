// Runs the book's own cells when a chapter opens, and again for figures that a new kernel does not know or that have
// been cleared. A cell that the reader has written or edited never runs unasked.
import { ask, unasked } from "./kernels.js";
import { controlsAsLeft, lookSoon, reconnect, sayKernelHasGone, setViewsAside } from "./stills.js";
import { cellsOf, codeCells, isShown, source, usesBook, viewsOf } from "./views.js";

const isEmpty = (cell) => cell.model.executionCount === null && cell.model.outputs.length === 0;
const isHidden = (cell) => cell.model.getMetadata("tags")?.includes("remove-input");

const ours = new WeakSet(); // the runs that we asked for

// Returns what lists the cells that the reader has run from now on, in any view.
function watchRuns(model) {
  const cells = () => viewsOf(model).flatMap(({ content }) => content.widgets.filter((c) => c.outputArea?.future));
  const earlier = new Set(cells().map((cell) => cell.outputArea.future));
  const isNew = ({ outputArea: { future } }) => !earlier.has(future) && !ours.has(future);
  return () => cells().flatMap((cell) => (isNew(cell) ? cell.model : []));
}

async function execute(cell, sessionContext) {
  const restore = controlsAsLeft(cell);
  const { style } = cell.node;
  style.minHeight = `${cell.node.offsetHeight}px`; // so that the page does not jump while it is empty
  const done = cell.constructor.execute(cell, sessionContext);
  if (cell.outputArea.future) ours.add(cell.outputArea.future);
  await done.then(restore, () => undefined); // it is cancelled if the reader runs the cell meanwhile
  setTimeout(() => (style.minHeight = ""), 1000);
}

// With `whole`, the chapter is to be as when it opens. Without, cells that show their code stay cleared.
async function fill({ model, sessionContext }, kernel, whole) {
  const ran = watchRuns(model);
  const dead = await reconnect(model, kernel);
  const cells = codeCells(model);
  const sources = cells.map(source);
  const { letters = "", unused, own } = (await ask(kernel, "describe", sources)) ?? {};
  const ranMeanwhile = ran();
  const free = (cell, n) => !cell.isDisposed && !ranMeanwhile.includes(cell.model) && source(cell) === sources[n];
  // A new kernel lacks the variables of the worked examples, too.
  const lost = (cell) => dead.has(cell.model) || (whole && unused && !isHidden(cell));
  // An untrusted notebook is somebody else's, and is shown as they left it.
  const lacking = (cell) => (isEmpty(cell) ? whole || isHidden(cell) : lost(cell) && cell.model.trusted);
  // In a kernel that the reader has worked in, a worked example may depend on their variables, or change them.
  const harmless = (cell, n) => !(own || ranMeanwhile.length) || (isHidden(cell) && letters[n] === "a");
  const wanted = cells.map((c, n) => "ab".includes(letters[n]) && free(c, n) && lacking(c) && harmless(c, n));
  const needed = wanted.findLastIndex((yes, n) => yes && letters[n] === "b");
  const chosen = cells.filter((cell, n) => wanted[n] || (n < needed && free(cell, n)));
  const run = () => chosen.map((cell) => execute(cell, sessionContext));
  const done = chosen.length && unasked(kernel, Boolean(own || ranMeanwhile.length), run);
  sayKernelHasGone(model, (cell) => dead.has(cell.model) && !ranMeanwhile.includes(cell.model));
  await done;
  lookSoon(model);
}

// Reading a chapter must not change its file. So, until the returned function is called, the notebook counts as saved
// unless the reader does something. An autosave or a closing tab may come at any moment.
function keepClean(model) {
  const about = (cell) => [source(cell), cell.model.type, cell.model.getMetadata("tags")];
  const written = () => JSON.stringify([cellsOf(model).map(about), model.getMetadata("stabilitybook")]);
  const [before, ran] = [model.dirty ? undefined : written(), watchRuns(model)];
  const end = () => model.stateChanged.disconnect(soon);
  function clean() {
    if (model.isDisposed || !model.dirty) return;
    if (ran().length || written() !== before) end();
    else model.dirty = false;
  }
  const soon = () => queueMicrotask(clean);
  model.stateChanged.connect(soon);
  return end;
}

// Returns `check`, for when the reader is back, `reopen`, and `viewClosed`. `filled` is called after each filling.
export function keepFull(context, filled) {
  const { model, sessionContext } = context;
  let due = false;
  let opening; // set until the whole chapter has been filled; it ends `keepClean`
  let filling = false;
  let timer;

  async function check() {
    const kernel = sessionContext.session?.kernel;
    if (!due || filling || kernel?.status !== "idle" || !isShown(model)) return;
    [due, filling] = [false, true];
    const isBook = usesBook(model);
    // A request is cancelled if the kernel or the notebook goes.
    const failed = (error) => /^Canceled|dead/i.test(error.message) || console.warn(error);
    await kernel.info; // which JupyterLab writes into the notebook
    if (isBook) await fill(context, kernel, Boolean(opening)).catch(failed);
    filling = false;
    if (due) return check();
    opening?.();
    opening = undefined;
    if (isBook) filled();
  }

  function refill() {
    due = true;
    check();
  }

  function reopen() {
    opening?.();
    opening = usesBook(model) || !codeCells(model).length ? keepClean(model) : () => undefined;
    refill();
  }

  function lost(again) {
    due = again;
    if (!opening) sayKernelHasGone(model);
  }

  sessionContext.statusChanged.connect((_, status) => {
    // What has killed one kernel, as by filling the memory, would kill the next.
    if (/restarting|dead/.test(status)) lost(!(filling && status === "autorestarting"));
    else check();
  });
  sessionContext.kernelChanged.connect(() => lost(true));

  // "Clear Outputs" would leave nothing at all of a cell whose code is hidden.
  let empty = [];
  model.contentChanged.connect(() => {
    clearTimeout(timer);
    const earlier = (empty = empty.filter((cell) => !cell.isDisposed && isEmpty(cell)));
    timer = setTimeout(() => {
      empty = codeCells(model).filter((cell) => isHidden(cell) && isEmpty(cell));
      if (empty.some((cell) => !earlier.includes(cell))) refill();
    }, 300);
  });

  // "Reload from Disk" and "Revert to Checkpoint" have no signal.
  const load = model.fromJSON.bind(model);
  model.fromJSON = (notebook) => {
    load(notebook);
    if (!usesBook(model)) return;
    setViewsAside(model);
    model.dirty = false;
    reopen();
  };

  reopen();
  // A view takes with it the runs that it was showing.
  return { check, reopen, viewClosed: () => filling && refill() };
}
