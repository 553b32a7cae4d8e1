// Whoever is handed a notebook may open it untrusted, or as an export. So its saved outputs say what was answered, in
// words that need no script, and carry the records for the scripts that do run.
import { make, onSave } from "./saving.js";
import { codeCells, outputs } from "./views.js";

const VERDICTS = { right: "Right.", wrong: "Wrong.", unclear: "It could not be read." };
const GIVEN = "\n\nAs answered:\n";
const typed = (text) => make("code", {}, String(text)); // in which a $ starts no formula
const given = (...words) => make("p", { className: "sb-given" }, ...words);
const verdict = (record) => make("b", {}, VERDICTS[record.verdict] ?? "Not checked.");

function exercise(root, record) {
  const boxes = root.querySelectorAll(".sb-answer");
  boxes.forEach((box, n) => {
    const part = record.parts?.[n];
    box.append(part?.typed ? given("Typed: ", typed(part.typed), " ", verdict(part)) : given("No answer."));
  });
  const opened = [record.hints > 0 && `${record.hints} ${record.hints > 1 ? "hints" : "hint"}`, record.solution && "the solution"];
  if (opened.some(Boolean)) root.append(given(`Opened: ${opened.filter(Boolean).join(" and ")}.`));
}

function prediction(root, record) {
  const choice = [...root.querySelectorAll("[type=radio]")].find(({ value }) => value === record.given)?.nextSibling;
  const words = record.verdict === "skipped" ? ["Skipped."] : ["Predicted: ", choice?.cloneNode(true) ?? typed(record.given), " ", verdict(record)];
  root.querySelector(".sb-verdict")?.before(given(...words));
}

// An output's data, with the answers in `memory`. `node` shows it now, if anything does.
function withAnswers(data, memory, node) {
  const html = [data["text/html"] ?? ""].flat().join("");
  if (!/class="sb sb-(exercise|predict|workbench|southwell)/.test(html)) return data;
  const page = make("template", { innerHTML: html }); // a template loads and runs nothing
  // JupyterLab drops a bare `hidden` from what it does not trust.
  for (const element of page.content.querySelectorAll("[hidden]")) element.setAttribute("hidden", "hidden");
  for (const root of page.content.querySelectorAll(".sb[id]:not(.live-figure)")) {
    const name = root.matches("figure") ? root.id.replace(/-[0-9a-f]{8}$/, "") : root.id;
    const records = Object.entries(memory).filter(([key, record]) => record && `${key}.`.startsWith(`${name}.`));
    const words = node?.querySelector(`[id="${root.id}"]`)?.inWords?.();
    if (root.matches("figure") && records.length && !words) continue; // it is not running, so what was saved stands
    for (const earlier of root.querySelectorAll(".sb-given")) earlier.remove();
    delete root.dataset.kept;
    if (!records.length) continue;
    root.dataset.kept = JSON.stringify(Object.fromEntries(records));
    // A workbench or a laboratory has a picture of an example there, which would pass for the reader's own.
    if (words) root.querySelector("div").replaceChildren(make("pre", { className: "sb-given" }, words));
    else if (memory[name]) (root.matches(".sb-predict") ? prediction : exercise)(root, memory[name]);
  }
  const lines = [...page.content.querySelectorAll(".sb-given")].map(({ textContent }) => textContent);
  const plain = [data["text/plain"] ?? ""].flat().join("").split(GIVEN)[0];
  return { ...data, "text/html": page.innerHTML, "text/plain": lines.length ? plain + GIVEN + lines.join("\n") : plain };
}

export function keepAnswers(panel, memory) {
  onSave(panel, (output, cell) => (output.data = withAnswers(output.data, memory(), cell?.node)));

  // Without trust no box can show them, and the file may have been saved without the words.
  const { model } = panel;
  const dirty = model.dirty;
  for (const output of codeCells(model).filter((cell) => !cell.model.trusted).flatMap(outputs)) {
    const data = withAnswers(output.data, memory());
    if (data["text/html"] !== output.data["text/html"]) output.setData({ data });
  }
  model.dirty = dirty;
}
