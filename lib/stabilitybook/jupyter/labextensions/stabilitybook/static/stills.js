// A widget's view means nothing without its kernel, and JupyterLab then shows an error in place of the rest of the
// output. So the file holds a picture of each widget, with the view set aside in the output's metadata.
import { controlsOf, inWords, setControls, settings } from "./controls.js";
import { make, onSave } from "./saving.js";
import { codeCells, outputs, usesBook, viewsOf } from "./views.js";

const VIEW = "application/vnd.jupyter.widget-view+json";
const NOTE = "This is a picture. Run its cell to move it.";
const NO_PICTURE = "Run this cell to bring its controls back.";
const GONE = "The kernel has stopped or restarted. Run this cell to move it again.";
const DRAWN = "img[src^='data:image/png'], .widget-output :is(pre, table), .live-figure";

const viewOf = (output) => output.data[VIEW] ?? output.metadata.stabilitybook?.view;
const nodeOf = (cell, n) => cell.outputArea.widgets[n]?.node.querySelector(".jp-OutputArea-output");

// A notebook that saves its widgets' state needs no help.
function needsStill(model, output) {
  const kept = model.getMetadata("widgets")?.["application/vnd.jupyter.widget-state+json"]?.state ?? {};
  return viewOf(output) && !(viewOf(output).model_id in kept) && usesBook(model);
}

// Each as [cell, index, output].
const widgetOutputs = (model, cells = codeCells(model)) =>
  cells.flatMap((cell) => outputs(cell).flatMap((output, n) => (needsStill(model, output) ? [[cell, n, output]] : [])));

// By figure: what it showed when we last looked. Making a picture takes a moment, and saving cannot wait for it.
const snapshots = new WeakMap();
const timers = new WeakMap();

const liveFigures = (model) =>
  codeCells(model).flatMap(({ outputArea }) => [...outputArea.node.querySelectorAll(".live-figure[data-ready]")]);

async function look(model) {
  for (const figure of liveFigures(model)) snapshots.set(figure, await figure.snapshot().catch(() => undefined));
}

// A save on closing has no second chance. A notebook without a memory has no figure that was moved.
export function lookSoon(model) {
  clearTimeout(timers.get(model));
  if (!model.isDisposed && model.getMetadata("stabilitybook")) timers.set(model, setTimeout(look, 800, model));
}

function copy(element) {
  if (element.matches("pre, table")) return element.parentNode.closest(DRAWN) ? [] : element.cloneNode(true);
  const src = element.src ?? snapshots.get(element)?.png;
  return src ? make("img", { src, alt: "What this cell last drew" }) : [];
}

// The output's data without the view, showing what `node` shows.
function still(given, node, controls = []) {
  const data = Object.fromEntries(Object.entries(given).filter(([type]) => type !== VIEW));
  const page = make("template", { innerHTML: data["text/html"] ?? "" }); // a template loads and runs nothing
  const { content } = page;
  const image = content.querySelector("figure > img.sb-still");
  const snapshot = snapshots.get(node?.querySelector(".live-figure"));
  if (image && snapshot) {
    image.src = snapshot.png;
    data["image/png"] = snapshot.png.split(",")[1];
    content.querySelectorAll(".sb-value").forEach((value, n) => (value.innerHTML = snapshot.values[n]));
    for (const part of content.querySelectorAll("[data-name]")) part.innerHTML = snapshot.named[part.dataset.name];
  } else if (!image && node) {
    const drawn = [...node.querySelectorAll(DRAWN)].flatMap(copy);
    const picture = drawn.find(({ src }) => src);
    // An earlier picture is not of these values.
    if (drawn.length || controls.length) content.replaceChildren(...drawn), delete data["image/png"];
    if (picture) data["image/png"] = picture.src.split(",")[1];
    const inFigure = (row) => `${row.firstChild.textContent} = ${row.querySelector(".sb-value").textContent}`;
    const values = [...controls.map(inWords), ...[...node.querySelectorAll(".sb-control")].map(inFigure)];
    if (values.length) {
      data["text/plain"] = `Controls as left: ${values.join(", ")}.`;
      content.append(make("p", {}, make("code", {}, data["text/plain"]))); // in which a $ starts no formula
    }
  }
  if (!content.querySelector(".sb-note")) {
    content.append(make("p", { className: "sb-note", textContent: content.querySelector("img") ? NOTE : NO_PICTURE }));
  }
  return { ...data, "text/html": page.innerHTML };
}

function setAside(output, node, controls) {
  const ours = { ...output.metadata.stabilitybook, view: viewOf(output) };
  if (controls?.length) ours.controls = settings(controls);
  return { data: still(output.data, node, controls), metadata: { ...output.metadata, stabilitybook: ours } };
}

// For a file that was saved without us.
export function setViewsAside(model) {
  const dirty = model.dirty;
  for (const [, , output] of widgetOutputs(model)) if (output.data[VIEW]) output.setData(setAside(output));
  model.dirty = dirty;
}

// Shows the widgets that `kernel` still has, and returns the models of the cells with others.
export async function reconnect(model, kernel) {
  const asked = new Set(widgetOutputs(model).map(([, , output]) => output));
  const { comms } = (await kernel.requestCommInfo({ target_name: "jupyter.widget" })).content;
  const dead = new Set();
  for (const [cell, , output] of widgetOutputs(model).filter(([, , output]) => asked.has(output))) {
    if (!(viewOf(output).model_id in comms)) dead.add(cell.model);
    else if (!output.data[VIEW]) output.setData({ data: { ...output.data, [VIEW]: { ...viewOf(output) } } });
  }
  return dead;
}

// Returns what puts the cell's ordinary controls back where they are now, once it has run again.
export function controlsAsLeft(cell) {
  const widgets = () => outputs(cell).flatMap((output, n) => (viewOf(output) ? [[output, controlsOf(cell, n)]] : []));
  const left = widgets().map(([output, shown]) => (shown ? settings(shown) : output.metadata.stabilitybook?.controls));
  return async () => {
    if (!left.some((saved) => saved?.length)) return;
    // A view is made some time after its output has come.
    for (let tries = 200; tries && !cell.isDisposed && widgets().some(([, shown]) => !shown); tries--) {
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
    if (!cell.isDisposed) widgets().forEach(([, shown], n) => setControls(shown ?? [], left[n] ?? []));
  };
}

export function sayKernelHasGone(model, chosen = () => true) {
  const cells = viewsOf(model).flatMap(({ content }) => content.widgets.filter((cell) => cell.model.type === "code"));
  for (const [cell, n, output] of widgetOutputs(model, cells.filter(chosen))) {
    const node = nodeOf(cell, n);
    if (!output.data[VIEW] || !node || node.querySelector(".sb-gone")) continue;
    node.append(make("p", { className: "sb-gone", textContent: GONE, style: "margin: 0.3em; font-style: italic" }));
  }
}

// When a view of a widget closes, ipywidgets blanks the widget's id in the output, which the other views share.
export function keepWidgetsOnClosing(panel) {
  const { model } = panel;
  const dispose = panel.dispose.bind(panel);
  panel.dispose = () => {
    const ids = widgetOutputs(model).map(([, , output]) => [viewOf(output), viewOf(output).model_id]);
    dispose();
    for (const [view, id] of ids) view.model_id = id;
  };
}

export function keepStills(panel) {
  const { model, context } = panel;
  setViewsAside(model);
  onSave(panel, (saved, cell, n) => {
    const output = cell?.model.outputs.get(n);
    if (!output?.data[VIEW] || !needsStill(model, output)) return;
    Object.assign(saved, setAside(output, nodeOf(cell, n), controlsOf(cell, n)));
  });

  model.metadataChanged.connect((_, { key }) => key === "stabilitybook" && lookSoon(model));
  let inFile = new Map(); // The snapshots that the last save took. The timer may renew them while it runs.
  context.saveState.connect(async (_, state) => {
    if (state === "started") inFile = new Map(liveFigures(model).map((figure) => [figure, snapshots.get(figure)]));
    if (state !== "completed") return;
    await look(model);
    if (liveFigures(model).some((figure) => snapshots.get(figure) !== inFile.get(figure))) await context.save();
  });
}
