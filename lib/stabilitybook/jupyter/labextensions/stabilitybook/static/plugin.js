// Looks after every open notebook that uses the book, and leaves all others alone.
import { followLinks } from "./links.js";
import { keepMemory, memoryOf } from "./memory.js";
import { keepFull } from "./run.js";
import { keepStills } from "./stills.js";

export default {
  id: "stabilitybook:notebooks",
  description: "Fills the book's chapters when they open, and keeps them whole when the kernel has gone.",
  autoStart: true,
  activate(app) {
    const panels = new Set();
    (globalThis.stabilitybook ??= {}).notebookMemory = (element, key) => {
      const panel = [...panels].find(({ node }) => node.contains(element));
      return panel && memoryOf(panel, key);
    };
    app.docRegistry.addWidgetExtension("Notebook", {
      createNew(panel, context) {
        panels.add(panel);
        context.ready.then(() => {
          if (panel.isDisposed) return;
          keepMemory(panel, app);
          keepStills(panel);
          keepFull(panel);
          followLinks(panel, app);
        });
        return { isDisposed: false, dispose: () => panels.delete(panel) };
      },
    });
  },
};
