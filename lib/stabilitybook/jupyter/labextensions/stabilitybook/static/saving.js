// The file of a notebook holds more than its screen needs. JupyterLab has no hook for that, but writes what the
// model's `toJSON` gives. So `edit(output, cell, index)` may change each output on its way there, and the screen stays.
export function onSave(panel, edit) {
  const { model } = panel;
  const inner = model.toJSON.bind(model);
  model.toJSON = () => {
    const notebook = structuredClone(inner());
    notebook.cells.forEach(({ outputs = [] }, c) => {
      const cell = panel.isDisposed ? undefined : panel.content.widgets[c];
      outputs.forEach((output, n) => output.data && edit(output, cell, n));
    });
    return notebook;
  };
}
