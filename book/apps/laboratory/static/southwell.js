// The laboratory's box, sliders and buttons.
import { draw } from "./charts.js";
import { hasReading, isTable, tooMuch } from "./readings.js";
import { recordOf } from "./record.js";
import { analyse, csv, listing, resultOf } from "./result.js";

const FORM = `
<div class="lab-input">
<label>Paste your own load and deflection over these:<textarea spellcheck="false" wrap="off"></textarea></label>
${["load", "deflection"].map((name) => `<label class="lab-mark" hidden>In the ${name}, <span></span> means <select></select></label>`).join("")}
<div class="lab-status" role="status"><span></span> <button data-do="insert" hidden>Add to the old readings instead</button></div>
<div class="lab-earlier" hidden><select aria-label="Earlier readings"></select><button data-do="restore">Bring back</button></div>
</div>
<div class="lab-result">
<div class="sb-panels" role="group" aria-label="Southwell's plot of a column test">${["Load against deflection", "Southwell's plot"].map((name) => `<svg class="lab-plot" style="--width:350" viewBox="0 0 350 218" role="img" aria-label="${name}"></svg>`).join("")}</div>
<div class="sb-controls">${["first", "last"].map((end) => `<div class="sb-control"><span>${end} reading used</span><input type="range" min="0" aria-label="${end} reading used"><span class="sb-value"></span></div>`).join("")}</div>
<dl class="sb-readouts">
  <div><dt>critical load</dt><dd data-readout="critical_load"></dd></div>
  <div><dt>its standard error</dt><dd data-readout="error"></dd></div>
  <div><dt>bow <i>e</i><sub>0</sub></dt><dd data-readout="bow"></dd></div>
</dl>
<div class="sb-message" role="status"></div>
<p class="sb-note"></p>
</div>
<div class="sb-tools"><button data-do="automatic">Automatic range</button><button data-do="png">Save plot (PNG)</button><button data-do="svg">Save plot (SVG)</button><button data-do="csv">Save readings and result (CSV)</button></div>
<div class="lab-printed"><p></p><pre></pre></div>`;

// How many lines an edit took from the text, in whole or in part.
function linesLost(before, after) {
  const kept = new Set(after.split("\n"));
  return before.split("\n").filter((line) => line.trim() && !kept.has(line)).length;
}

function start(root) {
  root.querySelector(".lab-app").innerHTML = FORM;
  const one = (selector) => root.querySelector(selector);
  const all = (selector) => [...root.querySelectorAll(selector)];
  const [box, status, insert, earlier] = ["textarea", ".lab-status span", "[data-do=insert]", ".lab-earlier select"].map(one);
  const [plots, sliders, questions] = [".lab-plot", "[type=range]", ".lab-mark"].map(all);
  const fill = (selector, texts) => all(selector).forEach((element, n) => (element.textContent = texts?.[n] ?? ""));
  const { sample } = root.dataset;
  const record = recordOf(root, sample);
  let shown, test, result, listed, fullest, pasted, inserted;

  const remarks = () => [shown.text === sample && "These readings are simulated, not measured.", ...(result?.notes ?? [])].filter(Boolean);
  const summary = () => [result.headline, result.message, ...remarks()].filter(Boolean);

  function show(next) {
    if (!next.text && document.activeElement !== box) next = { text: sample, earlier: next.earlier };
    if (next.text !== shown?.text || `${next.marks}` !== `${shown.marks}`) test = analyse(next.text, next.marks);
    if (box.value !== next.text) box.value = next.text;
    shown = next;
    const [first, last] = Array.isArray(next.range) ? next.range : [];
    result = test.problem ? undefined : resultOf(test, test.rise[first] && test.rise[last] && first < last ? next.range : undefined);
    root.toggleAttribute("data-unread", !result);
    one("[data-do=automatic]").disabled = !next.range;
    fill(".sb-value", result?.ends);
    fill("dd", result?.values);
    fill(".sb-message", [test.problem ?? result.message]);
    fill(".sb-note", [remarks().join(" ")]);
    const { title, lines } = result ? listing(result, 1000) : { lines: [next.text] };
    fill(".lab-printed > *", [title, lines.join("\n")]);
    questions.forEach((label, n) => {
      const { example, mark } = test.asks[n] ?? {};
      label.hidden = !example;
      if (!example) return;
      const meaning = (point) => (example.includes(point) ? `${example.replace(",", ".")} (decimals)` : `${example.replace(/[.,]/g, "")} (thousands)`);
      label.firstElementChild.textContent = `“${example}”`;
      label.lastElementChild.replaceChildren(...(mark ? [] : [new Option("choose…", "")]), ...[",", "."].map((point) => new Option(meaning(point), point, false, point === mark)));
    });
    // Left alone unless it has changed, since the reader may be choosing from it.
    if (listed !== (listed = `${next.earlier.map(({ at, text }) => [at, text.length])}`)) {
      const when = (at) => new Date(at).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
      const ending = (text) => text.trim().split("\n").at(-1).replace(/\s+/g, " ").slice(0, 24);
      earlier.replaceChildren(...next.earlier.map(({ text, at }) => new Option(`Earlier: ${text.trim().split("\n").length} lines ending “${ending(text)}”, replaced ${when(at)}`)));
      earlier.parentElement.hidden = !next.earlier.length;
    }
    if (!result) return;
    draw(plots, result);
    sliders.forEach((slider, n) => {
      Object.assign(slider, { max: test.rise.length - 1, value: result.range[n] });
      slider.setAttribute("aria-valuetext", result.ends[n]);
    });
  }

  function say(text, canInsert = false) {
    [status.textContent, insert.hidden] = [text, !canInsert];
  }
  function change(edit) {
    say(record.change(edit));
    show(record.load());
  }
  // A range or a decimal mark belongs to the text in sight, and not to one that another tab has put in its place.
  const adjust = (values) => change((now) => ((now.text || sample) === shown.text ? { text: shown.text, ...values } : {}));

  // Mending a value is no loss. Anything more puts the old text by, as does rubbing it out letter by letter.
  function write(text, whole) {
    if (tooMuch(text)) {
      box.value = shown.text;
      return say(`${tooMuch(text)} The readings here are unchanged.`);
    }
    change((now) => {
      const lost = whole || now.text !== shown.text || linesLost(now.text, text) > 1;
      const known = (old) => now.earlier.some((test) => test.text.includes(old.text) && test.text !== old.text);
      const worn = fullest && text.length < fullest.text.length / 2 && !known(fullest);
      const replaced = lost ? now : worn ? fullest : undefined;
      if (replaced || !(text.length < fullest?.text.length)) fullest = { text };
      return { text, range: undefined, marks: lost ? undefined : now.marks, replaced };
    });
  }

  // A table replaces the one in the box, wherever the caret is. A line or two are added, as lines of their own.
  box.addEventListener("beforeinput", (event) => {
    const text = (event.data ?? "").replace(/\r\n?/g, "\n");
    if (tooMuch(text)) return (event.preventDefault(), write(text));
    const [before, after] = [box.value.slice(0, box.selectionStart), box.value.slice(box.selectionEnd)];
    if (isTable(text)) {
      const joined = [before.replace(/\n$/, ""), text.trim(), after.replace(/^\n/, "")].filter(Boolean).join("\n");
      pasted = { text, joined: (before || after) && shown.text !== sample && joined };
      box.select(); // the browser then pastes, so that its own Undo works
      // A phone's keyboard types what it pastes, which the browser would report line by line.
      if (event.inputType !== "insertText") return;
      event.preventDefault();
      box.dispatchEvent(new Event("input"));
    } else if (hasReading(text) && before && box.selectionStart === box.selectionEnd && hasReading(before.split("\n").at(-1) + after.split("\n")[0])) {
      event.preventDefault();
      const end = before.endsWith("\n") ? before.length - 1 : before.length + after.split("\n")[0].length;
      box.setRangeText(`\n${text.replace(/^\n+|\n+$/g, "")}`, end, end, "end");
      write(box.value);
    }
  });
  box.addEventListener("input", () => {
    const { text, joined } = pasted ?? {};
    pasted = undefined;
    write(text ?? box.value, Boolean(text));
    inserted = joined;
    if (joined && !status.textContent) say("These replace the readings that were here.", true);
  });
  box.addEventListener("focus", () => box.value === sample && box.select());
  box.addEventListener("blur", () => box.value || show(record.load()));

  sliders.forEach((slider, n) =>
    slider.addEventListener("input", () => {
      const other = result.range[1 - n]; // a line needs three readings to be tested
      adjust({ range: n ? [other, Math.max(slider.value, other + 2)] : [Math.min(slider.value, other - 2), other] });
    }),
  );
  questions.forEach((label, n) =>
    label.addEventListener("change", ({ target }) => adjust({ marks: Object.assign([...(shown.marks ?? [])], { [n]: target.value }) })),
  );

  const savePlot = (type) => stabilitybook.export.save("southwell", type, stabilitybook.export.svg(root, new Map(), summary()));
  const actions = {
    automatic: () => adjust({ range: undefined }),
    insert: () => write(inserted),
    restore() {
      const { text, range, marks } = (fullest = shown.earlier[earlier.selectedIndex]);
      change((now) => ({ text, range, marks, replaced: now, earlier: now.earlier.filter((test) => test.text !== text) }));
    },
    svg: () => savePlot("svg"),
    png: () => savePlot("png"),
    csv: () => stabilitybook.download("southwell.csv", "text/csv", csv(result, summary())),
  };
  root.addEventListener("click", ({ target }) => actions[target.dataset.do]?.());

  root.inWords = () => {
    if (!result) return `No critical load. ${test.problem}\n${shown.text}`;
    const { title, lines } = listing(result, 1000);
    return [...summary(), title, ...lines].join("\n");
  };
  const open = (next) => (show((fullest = next)), say(""));
  record.watch(open);
  open(record.load());
  root.dataset.ready = "";
}

// In the built book, the shared scripts come after this one.
function startAll() {
  stabilitybook.laboratory = { analyse, result: resultOf };
  stabilitybook.component(".sb-southwell", start);
}
if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", startAll);
else startAll();
