// The file of a notebook holds more than its screen needs. JupyterLab has no hook for that, but writes what the
// model's `toJSON` gives. So `edit(output, cell, index)` may change each output on its way there, and the screen stays.
// It lasts as long as the notebook: `cell` is of a view that is still open.
import { cellsOf } from "./views.js";

export function onSave(panel, edit) {
  const { model } = panel;
  const inner = model.toJSON.bind(model);
  model.toJSON = () => {
    const notebook = structuredClone(inner());
    const cells = cellsOf(model);
    notebook.cells.forEach(({ outputs = [] }, c) => outputs.forEach((one, n) => one.data && edit(one, cells[c], n)));
    return notebook;
  };
}
