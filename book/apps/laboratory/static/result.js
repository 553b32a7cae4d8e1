// From the reader's text to a result, or the reason why there is none, and both in words.
import { risingBranch } from "./branch.js";
import { fitter } from "./fit.js";
import { readTable } from "./readings.js";

export const show = (x, figures = 3) => String(Number(x.toPrecision(figures))).replace("-", "−");
export const inBrackets = (unit) => (unit ? ` (${unit})` : "");

// All that does not depend on the range: the table, its rising branch, and the means to fit it.
export const analyse = (text, marks) => {
  const table = readTable(text, marks);
  if (table.problem) return table;
  const branch = risingBranch(table.readings);
  if (branch.rise.length < 3) {
    const { line } = branch.rise.at(-1) ?? table.readings[0];
    return { ...table, problem: `The load stops rising at line ${line}, which leaves too few readings. Give them in the order in which they were taken.` };
  }
  const { range, fit } = fitter(branch);
  return { ...table, ...branch, range, fit, automatic: fit(...range) };
};

function refusal({ critical, bends, error, scatter, reached, spare, jumpsAt }) {
  if (jumpsAt) return `The dial jumps near line ${jumpsAt}, as if it was knocked, zeroed again or miscounted. Correct the readings from there on, or use those on one side of it.`;
  if (spare < 1) return "Three readings cannot both find the zero and test the line. Take in more: a reading for no load counts as one.";
  if (!(critical > 0 && critical < 100 * reached && bends)) {
    return "These readings do not bend towards a critical load. Check that the columns are not swapped, or load the column further.";
  }
  if (!(error < 0.04 && scatter < 0.08)) return "These readings cannot give the critical load: they scatter too much for how little they curve. Load the column further, or read the deflection more finely.";
  return critical < (0.98 - 2 * error) * reached ? "These readings do not follow Southwell's line: the column carried more than the load that it points to." : "";
}

function caution({ critical, error, reached, scatter }, test) {
  if (scatter > 2 * test.automatic.scatter + 1e-4) return "Some readings in this range leave the line, as slack and yielding do, so the load is off. Press Automatic range.";
  if (critical < 0.97 * test.peak) return "The column later carried more than this. Did something hold it?";
  if (error > 0.02) return "The readings fix this load only roughly: it may be off by twice its standard error.";
  return reached < 0.6 * critical ? "The readings used stop below 60% of this load, so it is a long extrapolation." : "";
}

// `rows` are the readings, each with its deflection `d` from the zero and the `part` that it plays.
export const resultOf = (test, chosen) => {
  const [first, last] = chosen ?? test.range;
  const { readings, rise, side, loadings, units: [force, length] } = test;
  const fit = chosen ? test.fit(first, last) : test.automatic;
  const refused = refusal(fit);
  const zero = refused ? (rise[0].P > 0.02 * test.peak ? 0 : rise[0].dial) : fit.zero;
  const rising = new Set(rise.map(({ n }) => n));
  const apart = (n) => (n < rise[0].n ? "before" : n > rise.at(-1).n ? "after" : "dip");
  const rows = readings.map((reading, n) => ({
    ...reading, d: side * (reading.dial - zero), part: fit.used.has(n) ? "fitted" : rising.has(n) ? "left out" : apart(n),
  }));
  const count = (part) => rows.filter((row) => row.part === part).length;
  const aside = [
    ["before", "before this loading"], ["left out", "on the way up"], ["dip", "in dips or spikes"], ["after", "after the peak"],
  ].filter(([part]) => count(part)).map(([part, where]) => `${count(part)} ${where}`);
  const [from, to] = [first, last].map((k) => `${show(rise[k].P, 4)} ${force}`.trim());
  const weight = { g: 9.80665e-3, kg: 9.80665 }[force];
  const scale = length.replace(/^\d/, "× $&");
  const values = refused ? ["none", "none", "none"] : [
    `${show(fit.critical, 4)} ${force}${weight > 0 ? `, or ${show(fit.critical * weight, 4)} N` : ""}`, `${(100 * fit.error).toFixed(1)}%`, `${show(fit.bow)} ${scale}`,
  ].map((text) => text.trim());
  const notes = [
    `${count("fitted")} of ${rows.length} readings are fitted, from ${from} to ${to}.${aside.length ? ` Left out: ${aside.join(", ")}.` : ""}`,
    loadings > 1 && `Of ${loadings} loadings, the first to reach the highest load is used.`,
    !refused && `The fitted zero is ${`${show(+zero.toFixed(Math.max(0, Math.min(20, 2 - Math.floor(Math.log10(fit.bow))))), 6)} ${scale}`.trim()}${side < 0 ? ", and the readings fall as the column bends" : ""}.`,
    !refused && fit.proportional && "Part of the deflection grows in proportion to the load, as from a second mode or an eccentric load. That part is fitted too.",
    ...test.notes,
  ].filter(Boolean);
  if (refused && loadings > 1 && rise[0].n) notes.push(`The load has fallen at line ${rise[0].line}, which is taken to start a new loading.`);
  const headline = refused ? "No critical load." : `Critical load ${values[0]}, standard error ${values[1]}, bow ${values[2]}.`;
  return { rows, units: test.units, fit: !refused && fit, range: [first, last], ends: [from, to], values, headline, message: refused || caution(fit, test), notes };
};

// Every cell opens with a word or a number of ours, so that a spreadsheet takes none for a formula.
export const csv = ({ rows, units: [force, length] }, lines) => {
  const quoted = (cells) => cells.map((text) => `"${text.replaceAll('"', '""')}"`).join(",");
  const short = (x) => Number(x.toPrecision(6));
  const head = [`load P${inBrackets(force)}`, `reading${inBrackets(length)}`, `deflection δ${inBrackets(length)}`, "δ/P", "part"];
  const body = rows.map(({ P, dial, d, part }) => [P, dial, short(d), P > 0 ? short(d / P) : "", part].join(","));
  return `\ufeff${[...lines.map((line) => quoted([`# ${line}`])), quoted(head), ...body].join("\r\n")}\r\n`;
};

// The readings as lines of text, thinned evenly to at most `most`.
export const listing = ({ rows, units: [force, length] }, most) => {
  const every = Math.ceil(rows.length / most);
  return {
    title: `Load${inBrackets(force)} and reading${inBrackets(length)}${every > 1 ? `, one row in ${every}` : ""}. A star marks those fitted.`,
    lines: rows.filter((_, n) => n % every === 0).map(({ P, dial, part }) => `${P}\t${dial}${part === "fitted" ? " *" : ""}`),
  };
};
