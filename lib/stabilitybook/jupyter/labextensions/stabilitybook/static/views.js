// A notebook may be shown in several panels, which share its model and kernel. Any of them may be closed first.
const panels = new WeakMap();

export const viewsOf = (model) => (panels.get(model) ?? []).filter((panel) => !panel.content.isDisposed);
export const addView = (panel) => panels.set(panel.model, [...viewsOf(panel.model), panel]);
export const isShown = (model) => viewsOf(model).some((panel) => panel.isVisible);

// The cells as the oldest view has them. There are none once the notebook is closed.
export const cellsOf = (model) => viewsOf(model)[0]?.content.widgets ?? [];
export const codeCells = (model) => cellsOf(model).filter((cell) => cell.model.type === "code");
export const outputs = (cell) => Array.from({ length: cell.model.outputs.length }, (_, n) => cell.model.outputs.get(n));
export const source = (cell) => cell.model.sharedModel.getSource();

export const mentionsBook = (sources) => sources.some((text) => text.includes("stabilitybook"));
export const usesBook = (model) => mentionsBook(codeCells(model).map(source));

// Calls `listener` whenever the reader may have come back to the panel. It is called far more often than that.
export function onReturn(panel, listener) {
  const heard = () => panel.isVisible && !document.hidden && listener();
  const observer = new IntersectionObserver(heard);
  const closed = new AbortController();
  const options = { capture: true, passive: true, signal: closed.signal };
  observer.observe(panel.node);
  document.addEventListener("visibilitychange", heard, options);
  for (const type of ["focusin", "keydown", "pointerdown", "pointermove", "wheel"]) {
    panel.node.addEventListener(type, heard, options);
  }
  panel.disposed.connect(() => (observer.disconnect(), closed.abort()));
}
