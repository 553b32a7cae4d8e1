// The file of a notebook holds more than its screen needs. JupyterLab has no hook for that, but writes what the
// model's `toJSON` gives. So `edit(output, cell, index)` may change each output on its way there, and the screen stays.
// It lasts as long as the notebook: `cell` is of a view that is still open.
import { cellsOf } from "./views.js";

export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function onSave(panel, edit) {
  const { model } = panel;
  const inner = model.toJSON.bind(model);
  model.toJSON = () => {
    const notebook = structuredClone(inner());
    const cells = cellsOf(model);
    for (const [c, { outputs = [] }] of notebook.cells.entries()) {
      for (const [n, output] of outputs.entries()) {
        try {
          if (output.data) edit(output, cells[c], n);
        } catch (error) {
          console.warn(error); // An output can hold anything, and none may stop the reader's work being saved.
        }
      }
    }
    return notebook;
  };
}
