// The ordinary controls in an output, such as the sliders of `interact`.

// JupyterLab gives no public way from an output to its widget's model, short of asking the kernel.
const modelOf = (cell, n) => cell.outputArea.widgets[n]?.widgets?.at(-1)?.widgets?.[0]?._view?.model;
const leaves = (model) => model.get("children")?.flatMap(leaves) ?? [model];
const trait = (model) => (model.get("_options_labels") ? "index" : "value");
const kind = (model) => model.get("_model_name");
const isControl = (model) =>
  model.get(trait(model)) !== undefined && !/^(Password|HTML|HTMLMath|Label|Image|Audio|Video)Model$/.test(kind(model));

// Undefined if the output shows no widget.
export const controlsOf = (cell, n) => modelOf(cell, n) && leaves(modelOf(cell, n)).filter(isControl);

function itemInWords(item, model) {
  if (trait(model) === "index") return model.get("_options_labels")[item];
  if (typeof item === "number") return String(Number.isInteger(item) ? item : Number(item.toPrecision(10)));
  if (typeof item === "boolean") return item ? "True" : "False";
  if (!(item instanceof Date)) return item?.name ?? String(item); // a file has a name
  // A date is held as midnight at Greenwich, and a date with a time is shown by the reader's clock.
  return kind(model) === "DatePickerModel" ? item.toISOString().slice(0, 10) : item.toLocaleString("sv");
}

export function inWords(model) {
  const items = [model.get(trait(model)) ?? []].flat().map((item) => itemInWords(item, model));
  const value = items.join(/RangeSlider/.test(kind(model)) ? " to " : " and ");
  return `${model.get("description")?.replace(/[:\s]+$/, "") || "value"} = ${value || "nothing"}`;
}

// As JSON, from which `setControls` puts them back.
export const settings = (controls) =>
  controls.map((model) => {
    const value = model.get(trait(model));
    return [value].flat().some((item) => typeof item === "object") ? [] : [model.get("description") ?? "", value];
  });

export function setControls(controls, saved) {
  controls.forEach((model, n) => {
    if (!saved[n]?.length || saved[n][0] !== (model.get("description") ?? "")) return;
    model.set(trait(model), saved[n][1]);
    model.save_changes();
  });
}
