// Load against deflection, and Southwell's plot. Colours are written into the marks, so that a saved file has them.
import { inBrackets, show } from "./result.js";

const [INK, GREY, FAINT, BLUE, ORANGE] = Object.entries({ ink: "#1f2933", grey: "#66707c", faint: "#e1e5ea", blue: "#0072b2", orange: "#c85200" })
  .map(([name, light]) => `var(--sb-${name}, ${light})`);

function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

// Round ticks that take in zero and the values, but for a little noise below zero.
function ticks(values) {
  const high = values.reduce((a, b) => Math.max(a, b), 0) || 1;
  const low = values.reduce((a, b) => (b < -0.04 * high ? Math.min(a, b) : a), 0);
  const decade = 10 ** Math.floor(Math.log10((high - low) / 5));
  const step = decade * [1, 2, 5, 10].find((n) => n * decade * 6 >= high - low);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.ceil(high / step) - first + 1 }, (_, n) => (first + n) * step);
}

// The axes hold the points of `framed`. Other points are drawn if they fall within.
function chart(plot, labels, points, framed, curve, level) {
  const [xs, ys] = [ticks(framed.map(({ x }) => x)), ticks([...framed.map(({ y }) => y), level || 0])];
  const X = (x) => +(60 + (275 * (x - xs[0])) / (xs.at(-1) - xs[0])).toFixed(1);
  const Y = (y) => +(175 - (165 * (y - ys[0])) / (ys.at(-1) - ys[0])).toFixed(1);
  // Long numbers would run into the axis's name, so that takes their power of ten.
  const power = ys.some((y) => show(y).length > 5) ? 3 * Math.floor(Math.log10(ys.at(-1)) / 3) : 0;
  const times = power ? `, × 10${[...`${power}`].map((c) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[c] ?? "⁻").join("")}` : "";
  const inside = ([x, y]) => x > 48 && x < 340 && y > 5 && y < 183;
  const along = curve ? Array.from({ length: 101 }, (_, n) => xs.at(-1) * (n / 100) ** 2) : [];
  const r = points.length > 60 ? 1.6 : 4;
  function marks(name, style, parts, size) {
    const places = points.filter(({ part }) => parts.includes(part)).map(({ x, y }) => [X(x), Y(y)]).filter(inside);
    const distinct = new Map(places.map((place) => [`${place.map((v) => Math.round(r < 4 ? v / 2 : v * 10))}`, place]));
    return svg("g", { style }, ...[...distinct.values()].map(([cx, cy]) => svg("circle", { class: name, cx, cy, r: size })));
  }
  plot.replaceChildren(
    svg("path", { style: `stroke:${FAINT}`, d: [...xs.map((x) => `M${X(x)} 10V175`), ...ys.map((y) => `M60 ${Y(y)}H335`)].join("") }),
    svg(
      "g", { style: `fill:${INK};font:13px sans-serif`, "text-anchor": "middle" },
      ...xs.map((x) => svg("text", { x: X(x), y: 193 }, show(x))),
      ...ys.map((y) => svg("text", { x: 54, y: Y(y) + 4, "text-anchor": "end" }, show(y / 10 ** power))),
      svg("text", { x: 198, y: 212 }, labels[0]),
      svg("text", { transform: "translate(13 93) rotate(-90)" }, labels[1] + times),
    ),
    svg("path", { style: `stroke:${GREY};stroke-dasharray:5 4`, d: level ? `M60 ${Y(level)}H335` : "" }),
    marks("apart", `fill:${GREY}`, ["before", "dip", "after"], 0.65 * r),
    marks("unused", `fill:none;stroke:${ORANGE};stroke-width:${r / 3}`, ["left out"], r),
    marks("used", `fill:${ORANGE}`, ["fitted"], r),
    svg("polyline", { style: `fill:none;stroke:${BLUE};stroke-width:1.6`, points: along.map((x) => curve(x)).map(([x, y]) => [X(x), Y(y)]).filter(inside).join(" ") }),
  );
}

export const draw = (plots, { rows, fit, units: [force, length] }) => {
  const { critical, bow, reached, proportional } = fit;
  const deflection = `deflection δ${inBrackets(length)}`;
  const loads = rows.map(({ P, d, part }) => ({ x: d, y: P, part }));
  const curve = (d) => [d + (proportional * critical * d) / (d + bow), (critical * d) / (d + bow)];
  chart(plots[0], [deflection, `load P${inBrackets(force)}`], loads, loads, fit && curve, critical < 3 * reached && critical);
  // δ/P has no bound at small loads, and runs far away after the peak: neither may set the scale.
  const rising = rows.filter(({ part }) => part === "fitted" || part === "left out");
  const top = rising.reduce((most, { P }) => Math.max(most, P), 0);
  const ratios = (some) => some.map(({ P, d, part }) => ({ x: d, y: d / P, part }));
  const label = `δ/P${inBrackets(force && length && `${length}/${force}`)}`;
  chart(plots[1], [deflection, label], ratios(rows.filter(({ P }) => P > (rows.length > 60 ? 0.1 * top : 0))),
    ratios(rising.filter(({ P }) => P > 0.25 * top)), fit && ((d) => [d, (d + bow) / critical]));
};
