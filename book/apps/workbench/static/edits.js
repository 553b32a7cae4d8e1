// Changes to a column. Each works on a copy that the caller has made, and returns the place to select:
// {node: i} or {panel: i}.
import { Problem } from "./columns.js";
import * as columns from "./columns.js";

const round = (value, digits = 3) => Number(value.toPrecision(digits));

// The nearest depth that is a round number, on a scale of some hundreds of steps.
function snap(column, depth) {
  const step = 10 ** Math.floor(Math.log10(columns.depths(column).at(-1) / 60));
  return round(Math.round(depth / step) * step, 12);
}

// Cuts panel i at `upper` below its top, without changing how the column behaves.
function split(column, i, upper = column.panels[i].length / 2) {
  columns.checkCount(column.panels.length + 1);
  const panel = column.panels[i];
  const cut = panel.EI_bottom && round(columns.stiffness(panel, upper / panel.length), 10);
  const lower = { ...panel, length: round(panel.length - upper, 12), EI: cut ?? panel.EI, load: 0 };
  column.panels.splice(i, 1, { ...panel, length: round(upper, 12), EI_bottom: cut }, lower);
  column.nodes.splice(i + 1, 0, columns.blank(columns.NODE));
  return { node: i + 1 };
}

function addPanel(column) {
  const [n, last] = [column.panels.length, column.panels.at(-1)];
  columns.checkCount(n + 1);
  column.panels.push({ ...last, EI: last.EI_bottom ?? last.EI, EI_bottom: null, load: 0 });
  column.nodes.splice(n, 0, columns.blank(columns.NODE));
  return { panel: n };
}

// Takes out a panel with the node above it (below it, at the top), or joins two panels by taking out their node.
function remove(column, { node, panel }) {
  const { panels, nodes } = column;
  if (node === 0 || node === panels.length) throw new Problem("An end cannot go. Choose a panel or an inner node.");
  if (panels.length === 1) throw new Problem("A column needs at least one panel.");
  if (node === undefined) {
    panels.splice(panel, 1);
    nodes.splice(panel || 1, 1);
  } else {
    const [upper, lower] = [panels[node - 1], panels.splice(node, 1)[0]];
    upper.length = round(upper.length + lower.length, 12);
    upper.EI_bottom &&= lower.EI_bottom ?? lower.EI;
    nodes.splice(node, 1);
  }
  return { panel: Math.max((node ?? panel) - 1, 0) };
}

// Moves inner node i between its neighbours.
function move(column, i, by) {
  const [upper, lower] = column.panels.slice(i - 1);
  const both = upper.length + lower.length;
  const snapped = snap(column, upper.length + by);
  upper.length = round(Math.min(Math.max(snapped, round(both / 40, 1)), both - round(both / 40, 1)), 12);
  lower.length = round(both - upper.length, 12);
}

// Sizes that make a visible difference to this column, for a part that has just been put on.
function typical(column) {
  const L = columns.depths(column).at(-1);
  const EI = column.panels.reduce((sum, panel) => sum + (columns.meanStiffness(panel) * panel.length) / L, 0);
  const P = Math.max(...columns.forces(column).flat()) > 0 ? Math.max(...columns.forces(column).flat()) : EI / L / L;
  const sizes = { spring: (50 * EI) / L ** 3, rotational: (5 * EI) / L, load: P / 3, force: P / 100, moment: (P * L) / 500 };
  return Object.fromEntries(Object.entries(sizes).map(([key, size]) => [key, round(size, 1)]));
}

function has(column, i, part) {
  const [sway, turn] = columns.holds(column, i);
  if (part === "support") return sway;
  if (part === "hinge" && (i === 0 || i === column.panels.length)) return !turn;
  return Boolean(part === "load" ? column.panels[i]?.load : column.nodes[i][part]);
}

// Puts a part on node i, or takes it off. At an end, a support or a hinge changes the kind of end.
function put(column, i, part, on) {
  const end = i === 0 ? "top" : i === column.panels.length && "bottom";
  const size = on ? typical(column)[part] : 0;
  if (on === has(column, i, part)) return { node: i };
  if (end && size && part !== "load" && columns.holds(column, i)[+["rotational", "moment"].includes(part)]) {
    throw new Problem("This end is rigidly held that way, so that would do nothing. Change the end first.");
  }
  if (part === "load") {
    if (end === "bottom") throw new Problem("The foot takes the reaction. Put the load higher up.");
    column.panels[i].load = size;
  } else if (part !== "support" && part !== "hinge") column.nodes[i][part] = size;
  else if (!end) column.nodes[i][part] = on;
  else {
    const [sway, turn] = columns.holds(column, i);
    const wanted = String(part === "support" ? [on, turn] : [sway, !on]);
    column[end] = Object.keys(columns.ENDS).find((name) => String(columns.ENDS[name]) === wanted);
  }
  return { node: i };
}

export { round, snap, split, addPanel, remove, move, has, put };
