// A column as a file (see docs/workbench.md), as part of a link, and as Python.
import { Problem } from "./columns.js";
import * as columns from "./columns.js";

const VERSION = 1;
const WORDS = new Map([["clamped", "fixed"], ["hinged", "pinned"]]);
const LISTS = { supports: "support", hinges: "hinge" };
const MAPS = { lateral_springs: "spring", rotational_springs: "rotational", lateral_loads: "force", moments: "moment" };
const isRecord = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

function readPanel(given, i) {
  if (!isRecord(given)) throw new Problem(`Panel ${i + 1} must have a length and an EI.`);
  const tapered = Array.isArray(given.EI);
  if (tapered && ![2, 3].includes(given.EI.length)) {
    throw new Problem(`EI of panel ${i + 1} must be a number, or [top, bottom, power].`);
  }
  const [EI, EI_bottom, power] = tapered ? given.EI : [given.EI];
  const values = { ...given, EI, EI_bottom, power };
  const read = ([key, field]) => [key, columns.checked(field, values[key], `${key} of panel ${i + 1}`)];
  return Object.fromEntries(Object.entries(columns.PANEL).map(read));
}

function readEnd(given, name) {
  const word = typeof given === "string" ? given.trim().toLowerCase() : "";
  const end = WORDS.get(word) ?? word;
  if (!Object.hasOwn(columns.ENDS, end)) throw new Problem(`${name} must be pinned, fixed, guided or free.`);
  return end;
}

// The column that parsed JSON describes, or a Problem. Only known fields are taken over.
function read(data) {
  if (!isRecord(data)) throw new Problem("It does not describe a column.");
  const version = data.version ?? VERSION;
  if (parseFloat(version) > VERSION) {
    throw new Problem(`It is of a newer version than this workbench reads (${VERSION}). Use a newer copy of the book.`);
  }
  if (Number(version) !== VERSION) throw new Problem(`Its version must be ${VERSION}.`);
  if (!Array.isArray(data.panels) || !data.panels.length) throw new Problem("It has no list of panels.");
  const n = data.panels.length;
  columns.checkCount(n);
  const nodes = Array.from({ length: n + 1 }, () => columns.blank(columns.NODE));
  const node = (i, name, first, last) => {
    if (typeof i !== "object" && /^\d+$/.test(i) && i >= first && i <= last) return nodes[Number(i)];
    throw new Problem(`${name} may name only ${first ? "nodes between two panels" : `nodes 0 to ${last}`}.`);
  };
  for (const [name, key] of Object.entries(LISTS)) {
    if (!Array.isArray(data[name] ?? [])) throw new Problem(`${name} must be a list of nodes.`);
    for (const i of data[name] ?? []) node(i, name, 1, n - 1)[key] = true;
  }
  for (const [name, key] of Object.entries(MAPS)) {
    if (name === "moments" && Array.isArray(data[name])) continue; // a list of bending moments: results, not loads
    if (!isRecord(data[name] ?? {})) throw new Problem(`${name} must give values by node, such as {"1": 40}.`);
    for (const [i, value] of Object.entries(data[name] ?? {})) {
      node(i, name, 0, n)[key] = columns.checked(columns.NODE[key], value, `${name} at node ${Number(i)}`);
    }
  }
  const bow = data.bow ?? [0, 1];
  if (!Array.isArray(bow) || bow.length !== 2) throw new Problem("bow must be [amplitude, half-waves].");
  return {
    name: typeof data.name === "string" ? data.name.slice(0, 80) : "",
    panels: data.panels.map(readPanel),
    nodes,
    top: readEnd(data.top ?? "pinned", "top"),
    bottom: readEnd(data.bottom ?? "pinned", "bottom"),
    bow: columns.checked(columns.WHOLE.bow, bow[0], "The bow's amplitude"),
    waves: columns.checked(columns.WHOLE.waves, bow[1], "The bow's number of half-waves"),
  };
}

// The fields that `read` passes over, in words.
function unknown(data) {
  const others = (record, known, where = "") =>
    Object.keys(record).filter((key) => !known.includes(key)).map((key) => `“${key.slice(0, 40)}”${where}`);
  const ofPanel = Object.keys(columns.PANEL).filter((key) => !["EI_bottom", "power"].includes(key));
  const byNode = Object.keys(MAPS).filter((name) => !Array.isArray(data[name]));
  return [
    ...data.panels.flatMap((panel, i) => others(panel, ofPanel, ` in panel ${i + 1}`)),
    ...others(data, ["version", "name", "panels", "top", "bottom", "bow", ...Object.keys(LISTS), ...byNode]),
  ];
}

function parse(text) {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Problem(`It is not JSON, or it is damaged: ${error.message}.`);
  }
}

// The opposite of `read`. Whatever is blank is left out.
function write(column) {
  const panels = column.panels.map(({ EI_bottom, power, ...panel }) => ({
    ...Object.fromEntries(Object.entries(panel).filter(([key, value]) => key !== "id" && value !== columns.PANEL[key].blank)),
    EI: EI_bottom === null && power === 1 ? panel.EI : [panel.EI, EI_bottom, power],
  }));
  const data = { version: VERSION, name: column.name, panels, top: column.top, bottom: column.bottom };
  column.nodes.forEach((node, i) => {
    for (const [name, key] of Object.entries(LISTS)) if (node[key]) (data[name] ??= []).push(i);
    for (const [name, key] of Object.entries(MAPS)) if (node[key]) (data[name] ??= {})[i] = node[key];
  });
  return column.bow || column.waves !== 1 ? { ...data, bow: [column.bow, column.waves] } : data;
}

// Base64 in its form for addresses, which mail and chat programs leave whole.
function toLink(column) {
  const bytes = new TextEncoder().encode(JSON.stringify(write(column)));
  return btoa(String.fromCharCode(...bytes)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromLink(text) {
  let binary;
  try {
    binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  } catch {
    throw new Problem("It is damaged.");
  }
  return parse(new TextDecoder().decode(Uint8Array.from(binary, (letter) => letter.charCodeAt(0))));
}

// A program that builds the same column. It holds only numbers and our own words: the name stays out.
function python(column, responds) {
  const data = write(column);
  const literal = (value) =>
    Array.isArray(value)
      ? `[${value.join(", ")}]`
      : `{${Object.entries(value).map(([i, size]) => `${i}: ${size}`).join(", ")}}`;
  const given = (names) => names.filter((name) => data[name]).map((name) => `    ${name}=${literal(data[name])},`);
  const taper = ([top, bottom, power], length) => {
    if (bottom === null) return top;
    const root = (EI) => (power === 1 ? EI : `${EI} ** (1 / ${power})`);
    const line = `${root(top)} * (1 - x / ${length}) + ${root(bottom)} * x / ${length}`;
    return `lambda x: ${power === 1 ? line : `(${line}) ** ${power}`}`;
  };
  const panel = ({ length, EI, ...rest }) => {
    const values = { EI: Array.isArray(EI) ? taper(EI, length) : EI, ...rest };
    return `        Panel(${length}, ${Object.entries(values).map((pair) => pair.join("=")).join(", ")}),`;
  };
  const waves = column.waves === 1 ? "" : `${column.waves} * `;
  const bow = `    bow=lambda s: ${column.bow} * np.sin(${waves}np.pi * s / column.length),`;
  const bending = [...given(["lateral_loads", "moments"]), ...(column.bow ? [bow] : [])];
  const response = [
    ...(bending.length ? ["bent = column.response(", ...bending, ")"] : ["bent = column.response()"]),
    'print("deflections", bent.deflection(column.nodes))',
    'print("moments", bent.moment(column.nodes))',
    'print("reactions and brace forces, by node", bent.reactions)',
  ];
  const bends = bending.length || column.panels.some((p) => p.lateral_load);
  return [
    ...(column.bow ? ["import numpy as np", ""] : []),
    "from stabilitybook.columns import Column, Panel",
    "",
    "column = Column(",
    "    [",
    ...data.panels.map(panel),
    "    ],",
    `    top="${column.top}",`,
    `    bottom="${column.bottom}",`,
    ...given(["supports", "hinges", "lateral_springs", "rotational_springs"]),
    ")",
    'print("load factors", column.load_factors(3))',
    'print("effective lengths", column.effective_lengths())',
    ...(bends && responds ? ["", ...response] : []),
    ...(bends && !responds ? ["", "# Under smaller loads:", ...response.map((line) => `# ${line}`)] : []),
    "",
  ].join("\n");
}

export { read, unknown, parse, write, toLink, fromLink, python };
