// JupyterLab: the anywidget front end of a figure. It follows the controls' own models, so that a frame which the
// kernel has sent ahead can be shown at once. The kernel's side is widget.py.
export default () => {
  let inputs;
  const position = () => inputs.map((input) => input.get("index") ?? input.get("value")).join();
  const known = (model) => [model.get("update"), ...model.get("ahead")].find((one) => one.position === position());

  // Telling the kernel wakes it and the server, which then compete with the browser for the processor.
  // So a step whose frame is at hand is painted first.
  function paintFirst(model) {
    let now = position();
    let before = now;
    for (const input of inputs) {
      input.on("change:value change:index", () => ([before, now] = [now, position()]));
      const save = input.save_changes.bind(input);
      input.save_changes = (callbacks) => {
        // While an earlier change is unanswered, its echo would overwrite a value that is held back.
        const answered = before === model.get("update").position;
        if (answered && known(model)) requestAnimationFrame(() => setTimeout(save, 0, callbacks));
        else save(callbacks);
      };
    }
  }

  return {
    async initialize({ model }) {
      inputs = await Promise.all(model.get("inputs").map((id) => model.widget_manager.get_model(id)));
      paintFirst(model);
    },
    render({ model, el }) {
      let shown = model.get("update");
      el.innerHTML = model.get("html");
      const view = stabilitybook.view(el.firstElementChild, () => shown.state);
      const show = (one) => view.show((shown = one).frame);
      const moved = () => show(known(model) ?? shown);
      const answered = () => show(known(model) ?? model.get("update"));
      for (const input of inputs) input.on("change:value change:index", moved);
      model.on("change:ahead", moved);
      model.on("change:update", answered);
      answered();
      view.ready();
      return () => inputs.forEach((input) => input.off(null, moved));
    },
  };
};
