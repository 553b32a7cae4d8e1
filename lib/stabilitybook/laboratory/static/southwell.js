// The line through δ/P against δ, its two plots, and the page's controls.
const VERSION = 1; // of what is remembered
const show = (x, figures = 3) => String(Number(x.toPrecision(figures))).replace("-", "−");
const sum = (values) => values.reduce((a, b) => a + b, 0);

// Least squares for δ/P = (δ + a) / P_cr. `error` is the standard error of P_cr, as a share of it.
function fitLine(readings) {
  const [x, y] = [readings.map(([, d]) => d), readings.map(([P, d]) => d / P)];
  const [xm, ym] = [x, y].map((values) => sum(values) / values.length);
  const spread = sum(x.map((v) => (v - xm) ** 2));
  const slope = sum(x.map((v, i) => (v - xm) * (y[i] - ym))) / spread;
  const misfit = sum(x.map((v, i) => (y[i] - ym - slope * (v - xm)) ** 2));
  return { critical: 1 / slope, bow: ym / slope - xm, error: Math.sqrt(misfit / (x.length - 2) / spread) / slope };
}

function doubts({ critical, bow, error }, largest, falling) {
  if (!(critical > 0 && critical < 100 * largest)) {
    const advice = falling ? "Check that the columns are not swapped, and that positions have their row for zero load." : "Load the column further.";
    return `These readings do not bend towards a critical load. ${advice}`;
  }
  if (critical <= largest || bow <= 0) return "Do not trust this: the line contradicts the readings. Check the zero and the range.";
  if (error > 0.05) return "The dots scatter too much to trust the line. Leave out the first readings.";
  return largest < 0.6 * critical ? "The test stopped below 60% of this load, so it is a long extrapolation." : "";
}

function svg(tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return element;
}

// Round ticks that take in zero and all the values.
function ticks(values) {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values) || 1];
  const decade = 10 ** Math.floor(Math.log10((high - low) / 5));
  const step = decade * [1, 2, 5, 10].find((n) => n * decade * 6 >= high - low);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.ceil(high / step) - first + 1 }, (_, n) => (first + n) * step);
}

function chart(plot, labels, points, used, curve, level) {
  const [xs, ys] = [ticks(points.map(([x]) => x)), ticks([...points.map(([, y]) => y), level ?? 0])];
  const X = (x) => 60 + (275 * (x - xs[0])) / (xs.at(-1) - xs[0]);
  const Y = (y) => 205 - (195 * (y - ys[0])) / (ys.at(-1) - ys[0]);
  const along = curve ? Array.from({ length: 101 }, (_, n) => xs.at(-1) * (n / 100) ** 2) : [];
  const line = along.map((x) => [X(x), Y(curve(x))]).filter(([, y]) => y >= 10 && y <= 205);
  plot.replaceChildren(
    ...xs.flatMap((x) => [svg("path", { class: "grid", d: `M${X(x)} 10V205` }), svg("text", { x: X(x), y: 222, "text-anchor": "middle" }, show(x))]),
    ...ys.flatMap((y) => [svg("path", { class: "grid", d: `M60 ${Y(y)}H335` }), svg("text", { x: 55, y: Y(y) + 4, "text-anchor": "end" }, show(y))]),
    svg("text", { x: 198, y: 243, "text-anchor": "middle" }, labels[0]),
    svg("text", { transform: "translate(13 108) rotate(-90)", "text-anchor": "middle" }, labels[1]),
    svg("path", { class: "limit", d: level ? `M60 ${Y(level)}H335` : "" }),
    svg("polyline", { class: "fit", points: line.join(" ") }),
    ...points.map(([x, y], n) => svg("circle", { class: used(n) ? "used" : "", cx: X(x), cy: Y(y), r: 4 })),
  );
}

const FORM = `
<label class="lab-paste">Paste your own load and deflection over these:<textarea spellcheck="false" wrap="off"></textarea></label>
<div class="sb-panels">${["Load against deflection", "Southwell's plot"].map((name) => `<svg class="lab-plot" style="--width:350" viewBox="0 0 350 250" role="img" aria-label="${name}"></svg>`).join("")}</div>
<div class="sb-controls">${["first", "last"].map((end) => `<div class="sb-control"><span>${end} reading used</span><input type="range" min="0" aria-label="${end} reading used"><span class="sb-value"></span></div>`).join("")}</div>
<div class="sb-message" role="status"></div>
<dl class="sb-readouts">
  <div><dt>critical load</dt><dd data-readout="critical_load"></dd></div>
  <div><dt>its standard error</dt><dd data-readout="error"></dd></div>
  <div><dt>bow <i>a</i></dt><dd data-readout="bow"></dd></div>
</dl>
<p class="sb-note"></p>`;

function start(root) {
  root.querySelector(".lab-app").innerHTML = FORM;
  const [box, message, note] = ["textarea", ".sb-message", ".sb-note"].map((selector) => root.querySelector(selector));
  const [plots, sliders, values, readouts] = [".lab-plot", "[type=range]", ".sb-value", "dd"].map((s) => [...root.querySelectorAll(s)]);
  const memory = stabilitybook.memory(root, "southwell");
  let table;

  function draw() {
    const { readings, units: [force, length], notes } = table;
    const [first, last] = sliders.map((slider) => +slider.value);
    const fit = fitLine(readings.slice(first, last + 1));
    const { critical, bow, error } = fit;
    const found = critical > 0 && critical < 100 * readings[last][0];
    const [used, unit] = [(n) => first <= n && n <= last, (text) => (text ? ` (${text})` : "")];
    const deflection = `deflection δ${unit(length)}`;
    chart(plots[0], [deflection, `load P${unit(force)}`], readings.map(([P, d]) => [d, P]), used,
      found && bow > 0 && ((d) => (critical * d) / (d + bow)), found && critical < 3 * readings[last][0] ? critical : undefined);
    chart(plots[1], [deflection, `δ/P${unit(force && length && `${length}/${force}`)}`], readings.map(([P, d]) => [d, d / P]), used,
      found && ((d) => (d + bow) / critical));
    [first, last].forEach((n, i) => sliders[i].setAttribute("aria-valuetext", (values[i].textContent = `${show(readings[n][0], 4)} ${force}`)));
    const weight = { g: 9.80665e-3, kg: 9.80665 }[force];
    const results = [`${show(critical, 4)} ${force}${weight ? `, or ${show(critical * weight, 4)} N` : ""}`, `${(100 * error).toFixed(1)}%`, `${show(bow)} ${length.replace(/^\d/, "× $&")}`];
    readouts.forEach((readout, n) => (readout.textContent = found ? results[n] : "none"));
    message.textContent = doubts(fit, readings[last][0], table.falling);
    note.textContent = [box.value === root.dataset.sample ? "These readings are simulated, not measured." : "", ...notes].join(" ");
  }

  function read(range) {
    try {
      table = readTable(box.value);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      table = undefined;
      message.textContent = error.message;
    }
    for (const slider of sliders) slider.disabled = !table;
    if (!table) return [...plots, ...values, ...readouts, note].forEach((element) => element.replaceChildren());
    // The small deflections at the start are mostly reading error.
    const { readings } = table;
    const from = Math.min(readings.findIndex(([P]) => P >= 0.4 * readings.at(-1)[0]), readings.length - 3);
    sliders.forEach((slider, i) => Object.assign(slider, { max: readings.length - 1, value: range?.[i] ?? (i ? readings.length : from) }));
    draw();
  }

  const save = () => memory.change(() => ({ version: VERSION, text: box.value, range: sliders.map((slider) => +slider.value) }));
  box.addEventListener("input", () => (read(), save()));
  box.addEventListener("focus", () => box.value === root.dataset.sample && box.select());
  box.addEventListener("blur", () => box.value || ((box.value = root.dataset.sample), read(), save()));
  sliders.forEach((slider, i) =>
    slider.addEventListener("input", () => {
      const other = +sliders[1 - i].value; // a line needs three readings to be tested
      slider.value = i ? Math.max(slider.value, other + 2) : Math.min(slider.value, other - 2);
      draw();
      save();
    }),
  );
  const kept = memory.load();
  const usable = kept?.version === VERSION && typeof kept.text === "string" && kept.text;
  box.value = usable ? kept.text : root.dataset.sample;
  read(usable ? kept.range : undefined);
  root.dataset.ready = "";
}

// In the built book, the shared scripts come after this one.
const startAll = () => stabilitybook.component(".sb-southwell", start);
if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", startAll);
else startAll();
