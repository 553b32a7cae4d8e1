// Buckling loads and second-order bending of a column, by finite elements. The tests hold it to `Column` in Python.
// Load factors solve (K − λG) u = 0. Eliminating K − λG counts the roots below λ, so bisection can skip none.
import { band } from "./band.js";
import { Problem } from "./columns.js";
import * as columns from "./columns.js";
import * as element from "./element.js";

const MODES = 3;
const MAX_ELEMENTS = 800;
const [FLOOR, NO_CEILING] = [1e-100, 1e100]; // of load factors
const LARGE_SLOPE = 0.5; // as in `Column.response`
const USE_PYTHON = "Copy it as Python, where the library can go further.";

// Each panel as functions of the distance x below its top.
function spansOf(column) {
  const [depths, forces] = [columns.depths(column), columns.forces(column)];
  const wave = (Math.PI * column.waves) / depths.at(-1);
  return column.panels.map((panel, index) => {
    const [top, bottom] = forces[index];
    return {
      index,
      start: depths[index],
      length: panel.length,
      EI: (x) => columns.stiffness(panel, x / panel.length),
      N: (x) => top + ((bottom - top) * x) / panel.length,
      S: panel.shear_stiffness,
      k: panel.foundation,
      q: panel.lateral_load,
      power: panel.power,
      compression: Math.max(top, bottom, 0),
      edges: [0, panel.length, ...(top * bottom < 0 ? [(panel.length * top) / (top - bottom)] : [])],
      bowWave: column.bow && wave,
      bowSlope: (x) => column.bow * wave * Math.cos(wave * (depths[index] + x)),
    };
  });
}

// Each stretch between hinges needs two restraints as a rigid bar. It may borrow one from the stretch below.
function isMechanism(column) {
  let [points, turning, bedded] = [0, false, false];
  for (const [i, node] of column.nodes.entries()) {
    const [sway, turn] = columns.holds(column, i);
    const held = sway || node.spring > 0;
    points += held;
    turning ||= turn || node.rotational > 0;
    const restraints = bedded ? 2 : points + turning;
    if (i === column.panels.length) return restraints < 2;
    if (node.hinge) {
      if (restraints < 1 + held) return true;
      [points, turning, bedded] = [restraints > 1 ? 1 : 0, false, false];
    }
    bedded ||= column.panels[i].foundation > 0;
  }
}

// Numbers the freedoms from the top down, and adds up the elements. A support is an infinite spring.
function assemble(column, mesh) {
  let size = 2;
  const nodes = [[0, 1]];
  const freedoms = [];
  for (const e of mesh) {
    const [w, above] = freedoms.at(-1)?.slice(-2) ?? nodes[0];
    const turn = e.a === 0 && column.nodes[e.span.index].hinge ? size++ : above;
    freedoms.push([w, turn, ...Array.from({ length: e.size - 2 }, () => size++)]);
    if (e.b === e.span.length) nodes.push([size - 2, size - 1]);
  }
  const width = Math.max(...mesh.map((e) => e.size)) + 1;
  const [K, G, F, springs] = [size * width, size * width, size, size].map((n) => new Float64Array(n));
  const last = new Int32Array(size);
  mesh.forEach((e, n) => {
    const at = freedoms[n];
    last.fill(at.at(-1), at[0]);
    for (let i = 0; i < e.size; i++) {
      F[at[i]] += e.F[i];
      for (let j = i; j < e.size; j++) {
        K[at[i] * width + at[j] - at[i]] += e.K[i * e.size + j];
        G[at[i] * width + at[j] - at[i]] += e.G[i * e.size + j];
      }
    }
  });
  nodes.forEach(([w, turn], i) => {
    const [node, holds] = [column.nodes[i], columns.holds(column, i)];
    springs[w] = holds[0] ? Infinity : node.spring;
    springs[turn] = holds[1] ? Infinity : node.rotational;
    F[w] += node.force;
    F[turn] += node.moment;
  });
  return { mesh, freedoms, nodes, width, last, K, G, F, springs, A: K.slice() };
}

// The number of load factors below `factor`. Leaves K − λG eliminated in `system.A`.
function countBelow(system, factor) {
  const { K, G, A, springs, width } = system;
  for (let i = 0; i < A.length; i++) A[i] = K[i] - factor * G[i];
  for (let i = 0; i < springs.length; i++) A[i * width] += springs[i];
  return band.eliminate(system, A);
}

// The n-th load factor from above, to a relative `tolerance`; or `high`, if that is lower.
function root(system, n, low, high, tolerance) {
  while (high > low * (1 + tolerance)) {
    const middle = Math.sqrt(low * high);
    if (countBelow(system, middle) >= n) high = middle;
    else low = middle;
  }
  return high;
}

// Halves elements until the mesh can follow the highest mode. A coarse mesh overestimates it, so this is safe.
function refine(column, spans, ceiling) {
  let mesh = spans.map((span) => element.make(span, 0, span.length));
  const halves = ({ span, a, b }) => [element.make(span, a, (a + b) / 2), element.make(span, (a + b) / 2, b)];
  // Near a ceiling set by shear the waves shorten fast, so the root is needed more closely.
  const tolerance = ceiling < NO_CEILING ? 1e-3 : 0.05;
  let highest = ceiling;
  for (let pass = 0; pass < 40 && mesh.length <= MAX_ELEMENTS; pass++) {
    const system = assemble(column, mesh);
    highest = root(system, MODES, FLOOR, highest, tolerance);
    mesh = mesh.flatMap((e) => (element.tooLong(e, highest) ? halves(e) : [e]));
    if (mesh.length === system.mesh.length) return [system, highest];
  }
  throw new Problem(`This column bends in waves too short for the workbench. ${USE_PYTHON}`);
}

// Inverse iteration. Taking out the earlier modes gives each of two equal roots a shape of its own.
function modeAt(system, factor, earlier) {
  countBelow(system, factor);
  let u = system.F.map((_, i) => Math.sin((i + 1) ** 2 + earlier.length * i));
  for (let pass = 0; pass < 3; pass++) {
    u = band.solve(system, system.A, band.times(system, system.G, u));
    for (const v of earlier) {
      const Gv = band.times(system, system.G, v);
      const share = band.dot(u, Gv) / band.dot(v, Gv);
      u = u.map((value, i) => value - share * v[i]);
    }
    const largest = u.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    u = u.map((value) => value / largest);
  }
  return u;
}

// Rayleigh's quotient, from the strains. It escapes the rounding in K, so it both sharpens and checks a root.
function rayleigh({ mesh, freedoms, springs }, u) {
  let [energy, work] = [springs.reduce((sum, k, i) => sum + (k < Infinity ? k * u[i] ** 2 : 0), 0), 0];
  mesh.forEach((e, n) => {
    for (const { shapes, weights } of e.points) {
      const [w, slope, curvature, shear] = element.combine(shapes, freedoms[n], u);
      energy += weights.k * w * w + weights.EI * curvature * curvature + weights.S * shear * shear;
      work += weights.N * slope * slope;
    }
  });
  return energy / work;
}

// For each panel, points {s, w, M} from its top to its bottom.
function trace({ mesh, freedoms }, u, spacing) {
  const panels = [];
  mesh.forEach((e, n) => {
    const steps = 2 * Math.max(4, Math.ceil(e.h / spacing / 2));
    for (let step = 0; step <= steps; step++) {
      const x = e.a + (e.h * step) / steps;
      const [w, , curvature] = element.combine(element.shapes(e, step / steps), freedoms[n], u);
      (panels[e.span.index] ??= []).push({ s: e.span.start + x, w, M: -e.span.EI(x) * curvature });
    }
  });
  return panels;
}

// The bent column at load factor 1, or null if it is too steep for second-order theory. A reaction is the force
// of a support or spring on the column.
function respond(column, system, spacing) {
  countBelow(system, 1);
  const u = band.solve(system, system.A, system.F);
  const steep = (e, n) => ({ shapes, bowSlope }) =>
    Math.abs(element.combine(shapes, system.freedoms[n], u)[1] + bowSlope) > LARGE_SLOPE;
  if (system.mesh.some((e, n) => e.points.some(steep(e, n)))) return null;
  const [Ku, Gu] = [system.K, system.G].map((matrix) => band.times(system, matrix, u));
  const curve = trace(system, u, spacing);
  const points = curve.flat();
  const reactions = system.nodes.map(([w]) => (system.springs[w] ? Ku[w] - Gu[w] - system.F[w] : null));
  // What should be zero comes out as rounding noise, or at a hinge as the error of the mesh. All the moments or all
  // the reactions may be such noise, so they are judged by the forces that bend the column.
  const most = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const clean = (value, noise) => (value && Math.abs(value) < noise ? 0 : value);
  const [L, sway, moment] = [points.at(-1).s, most(points.map(({ w }) => w)), most(points.map(({ M }) => M))];
  const thrust = (most(columns.forces(column).flat()) * (sway + Math.abs(column.bow))) / L;
  const force = most([thrust, moment / L, ...reactions, ...column.panels.map((p) => p.lateral_load * p.length)]);
  for (const point of points) point.M = clean(point.M, Math.max(1e-5 * moment, 1e-8 * force * L));
  return {
    curve,
    deflections: system.nodes.map(([w]) => clean(u[w], 1e-8 * sway)),
    moments: [...curve.map(([top]) => top.M), points.at(-1).M],
    reactions: reactions.map((value) => clean(value, 1e-8 * force)),
  };
}

// Returns {modes: [{factor, curve}], effectiveLengths, stable, response}, or throws a Problem. There is no
// response at or above the critical load, and no curve where a panel gives way in shear alone.
function analyse(column) {
  const spans = spansOf(column);
  const loose = column.nodes.findIndex((node) => node.hinge && (node.rotational || node.moment));
  if (loose >= 0) {
    throw new Problem(`Node ${loose} is a hinge, so a turning spring or a moment has nothing to act on. Take one off.`);
  }
  if (isMechanism(column)) {
    throw new Problem("This is a mechanism: it can move without bending. Hold an end, or add a support or spring.");
  }
  if (!spans.some((span) => span.compression)) {
    throw new Problem("Nothing is in compression, so the column cannot buckle. Add a downward load.");
  }
  // No panel carries more than its shear stiffness: the roots crowd together there.
  const crimping = Math.min(...spans.map((span) => span.S / span.compression));
  const ceiling = Math.min(crimping * (1 - 1e-5), NO_CEILING);
  const [system, highest] = refine(column, spans, ceiling);
  const spacing = columns.depths(column).at(-1) / 120;
  const [modes, vectors] = [[], []];
  for (let n = 1, low = FLOOR; n <= MODES; n++) {
    const factor = root(system, n, low, Math.min(1.01 * highest, ceiling), 1e-6);
    low = factor * (1 - 2e-6);
    if (factor === ceiling && crimping < Infinity) {
      modes.push({ factor: crimping, curve: null });
      continue;
    }
    const u = modeAt(system, factor, vectors);
    const sharper = rayleigh(system, u);
    if (!(Math.abs(sharper / factor - 1) < 3e-5)) {
      throw new Problem(`The lengths or stiffnesses differ too much for an accurate answer here. ${USE_PYTHON}`);
    }
    vectors.push(u);
    modes.push({ factor: sharper, curve: trace(system, u, 2 * spacing) });
  }
  const critical = modes[0].factor;
  const stable = critical > 1 + 1e-9;
  return {
    modes,
    effectiveLengths: spans.map(
      (span, i) => Math.PI * Math.sqrt(columns.meanStiffness(column.panels[i]) / (critical * span.compression)),
    ),
    stable,
    response: stable ? respond(column, system, spacing) : null,
  };
}

export { analyse };
