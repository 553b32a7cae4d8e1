// Fits d = z + a p/(P_cr − p) to points whose load p and deflection d both run from about 0 to 1.
//
// Southwell's line itself is a poor thing to fit: the dial's error is in both of its coordinates, small loads magnify
// it, and it needs the zero. Multiplied out, the law is  d − u p d − v p − z = 0,  with u = 1/P_cr. That is linear in
// u, v and z, and holds for the means of p, d and p d over any readings, whatever noise p and d have of their own.

const RATIOS = [0.01, 0.1, 0.3, 1, 3, 10, 30]; // of the load's noise to the dial's, each over its range
const mean = (items, of) => items.reduce((sum, item) => sum + of(item), 0) / items.length;
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
// What is left of a vector at right angles to an orthogonal basis.
const apart = (vector, basis) =>
  basis.reduce((rest, axis) => {
    const share = dot(rest, axis) / dot(axis, axis);
    return rest.map((value, i) => value - share * axis[i]);
  }, vector);

// Least squares in both p and d. Each pass weighs the points, and solves, at their nearest places on the last curve:
// to solve at the noisy places themselves would flatten the curve.
function curve(points, ratio) {
  let [u, v, z, basis, misfits, scales, across] = [0, 1, 0];
  for (let pass = 0; pass < 8; pass++) {
    const near = points.map(({ p, d, pd, weight }) => {
      const [misfit, byD, byP] = [d - u * pd - v * p - z, 1 - u * p, -u * d - v];
      const variance = byD ** 2 + (ratio * byP) ** 2;
      const step = pass ? misfit / variance : 0;
      return { misfit, p: p - step * ratio ** 2 * byP, d: d - step * byD, scale: Math.sqrt(weight / variance), slope: Math.hypot(byD, byP) };
    });
    scales = near.map(({ scale }) => scale);
    const column = (rows, of) => rows.map((row, i) => scales[i] * of(row));
    basis = [];
    for (const of of [() => 1, ({ p }) => p, ({ p, d }) => p * d]) basis.push(apart(column(near, of), basis));
    const [ones, ps, pds, ds] = [scales, ...["p", "pd", "d"].map((name) => column(points, (point) => point[name]))];
    const [[a, b, e], [c, g, f]] = [basis[2], basis[1]].map((row) => [pds, ps, ds].map((values) => dot(row, values)));
    [u, v] = [(e * g - b * f) / (a * g - b * c), (a * f - e * c) / (a * g - b * c)];
    z = (dot(ones, ds) - u * dot(ones, pds) - v * dot(ones, ps)) / dot(ones, ones);
    misfits = column(points, ({ p, d, pd }) => d - u * pd - v * p - z);
    across = Math.exp(-mean(near, ({ scale, slope }) => Math.log(scale * slope)));
  }
  const spare = points.length - 3;
  return { u, v, z, points, spare, basis, scales, misfits, across, noise: Math.sqrt(dot(misfits, misfits) / spare) };
}

// The curve for the likeliest ratio of the two noises. No fit counts as closer than the dial's `rounding` allows.
function likeliest(points, rounding) {
  const fits = RATIOS.map((ratio, n) => {
    const fit = curve(points, ratio);
    const least = rounding / Math.hypot(1, ratio);
    const scatter = Math.max(fit.noise, least) * fit.across;
    return { ...fit, least, scatter, cost: fit.spare * Math.log(scatter) + (n ? 1 : 0) }; // weights are usually exact
  });
  return fits.reduce((a, b) => (b.cost < a.cost || Number.isNaN(a.cost) ? b : a));
}

// How plainly the points turn away from their curve somewhere: Student's t for the best kink, over what chance
// gives about once in a hundred tests. Up to 1 they follow it.
function departure({ basis, scales, misfits, spare, least, across }) {
  const free = spare - 1;
  const squares = dot(misfits, misfits);
  let most = 0;
  for (const way of [1, -1]) {
    for (let knee = 1; knee < scales.length - 1; knee++) {
      const kink = apart(scales.map((scale, i) => scale * Math.max(0, way * (i - knee))), basis);
      const explained = dot(kink, misfits) ** 2 / dot(kink, kink);
      most = Math.max(most, explained / Math.max((squares - explained) / free, least ** 2, (3e-5 / across) ** 2));
    }
  }
  return Math.sqrt(most) / (3.3 + 6 / free + 30 / free ** 2);
}

// An eccentric load, a second mode or a rig that gives adds a deflection c p, which must not be taken for yielding.
// It may be at most the share `most` of the first mode's.
function withProportional(fit, rounding, most) {
  if (fit.spare < 3) return fit;
  const term = ({ points, scales, u }) => points.map(({ p, pp }, i) => scales[i] * (p - u * pp));
  let [next, c] = [fit, 0];
  for (let pass = 0; pass < 4; pass++) {
    const rest = apart(term(next), next.basis);
    const step = dot(rest, next.misfits) / dot(rest, rest);
    c += step;
    if (!(Math.abs(c) < most * (next.v + next.u * next.z))) return fit;
    next = likeliest(fit.points.map((point) => ({ ...point, d: point.d - c * point.p, pd: point.pd - c * point.pp })), rounding);
  }
  const basis = next.basis.slice(0, 2);
  for (const vector of [term(next), next.basis[2]]) basis.push(apart(vector, basis));
  return { ...next, c, basis, points: fit.points, spare: fit.spare - 1 };
}

// A dial that was knocked, zeroed again or miscounted by a turn shifts all later readings, and the curve bends to
// hide it. Returns the first point after such a jump, if taking one out makes the fit closer than chance would.
function jump(fit, rounding) {
  let best = { scatter: fit.scatter / (1.7 + 10 / (fit.spare - 1)) };
  for (let knee = 1; knee < fit.points.length && fit.spare > 2; knee++) {
    const { first, last } = fit.points[knee - 1];
    const points = fit.points.filter((_, i) => i !== knee - 1 || first === last); // a mean may straddle the jump
    const after = (point) => +(point.first > last);
    let [next, size] = [undefined, 0];
    for (let pass = 0; pass < 5; pass++) {
      const shifted = points.map((point) => ({ ...point, d: point.d - size * after(point), pd: point.pd - size * after(point) * point.p }));
      next = pass < 4 ? curve(shifted, RATIOS[0]) : likeliest(shifted, rounding);
      const rest = apart(points.map((point, i) => next.scales[i] * after(point) * (1 - next.u * point.p)), next.basis);
      size += dot(rest, next.misfits) / dot(rest, rest);
    }
    if (next.scatter < best.scatter && next.u < 1.1 && departure(next) <= 1) best = { scatter: next.scatter, point: fit.points[knee] };
  }
  return best.point;
}

// The standard error of P_cr as a share of it, widened as Student's t is when few readings are to spare.
const errorOf = ({ u, noise, least, basis, spare }) =>
  ((noise < 1e-6 ? noise : Math.max(noise, least)) * (1 + 1.5 / spare)) / Math.hypot(...basis.at(-1)) / Math.abs(u);

export { mean, likeliest, departure, withProportional, jump, errorOf };
