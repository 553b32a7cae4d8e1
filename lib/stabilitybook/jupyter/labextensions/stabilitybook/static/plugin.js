// Looks after every open notebook that uses the book, and leaves all others alone.
import { keepKernel, tidy } from "./kernels.js";
import { followLinks } from "./links.js";
import { followFiles, keepMemory, memoryOf } from "./memory.js";
import { showPlace } from "./place.js";
import { feedProgress } from "./progress.js";
import { keepFull } from "./run.js";
import { keepStills, keepWidgetsOnClosing } from "./stills.js";
import { addView, onReturn, usesBook } from "./views.js";

const notebooks = new WeakMap(); // by context: what its views share

function lookAfter(panel, app) {
  const { context } = panel;
  addView(panel);
  if (!notebooks.has(context)) {
    // JupyterLab has just added what a notebook's metadata lacked, which is no change of the reader's.
    if (usesBook(context.model)) context.model.dirty = false;
    keepMemory(panel);
    keepStills(panel);
    const full = keepFull(context, () => tidy(app));
    notebooks.set(context, { ...full, attend: keepKernel(context, app, full.reopen) });
  }
  const { attend, check, viewClosed } = notebooks.get(context);
  onReturn(panel, () => (attend(), check()));
  panel.disposed.connect(viewClosed);
  keepWidgetsOnClosing(panel);
  followLinks(panel, app);
  showPlace(panel, app);
}

export default {
  id: "stabilitybook:notebooks",
  description: "Fills the book's chapters when they open, and keeps them whole when the kernel has gone.",
  autoStart: true,
  activate(app) {
    if (app.version.startsWith("3.")) return; // JupyterLab 3 has other models, and shows the book without us
    const panels = new Set();
    // "Create New View for Cell Output" shows an output outside its notebook, in a widget that knows the path.
    function panelOf(element) {
      const around = [...app.shell.widgets("main")].find(({ node }) => node.contains(element))?.content?.path;
      return [...panels].find(({ node, context }) => node.contains(element) || context.path === around);
    }
    Object.assign((globalThis.stabilitybook ??= {}), {
      notebookMemory(element, key) {
        const panel = panelOf(element);
        return panel && memoryOf(panel, key);
      },
      notebooks: feedProgress(app, panelOf),
    });
    followFiles(app);
    app.docRegistry.addWidgetExtension("Notebook", {
      createNew(panel, context) {
        panels.add(panel);
        context.ready.then(() => panel.isDisposed || lookAfter(panel, app));
        return { isDisposed: false, dispose: () => panels.delete(panel) };
      },
    });
  },
};
