// Finds the part of a rising branch that obeys Southwell's law, and fits that part or any other.
import { mean, likeliest, departure, withProportional, jump, errorOf } from "./curve.js";

const GROUPS = 48;

// A long log becomes a few means, evenly spread along the curve, so that a long hold does not outvote the rest.
function grouped(points) {
  let groups = points.map((point) => [point]);
  if (points.length > GROUPS) {
    const [from, to] = [points[0].along, points.at(-1).along];
    groups = Array.from({ length: GROUPS }, () => []);
    for (const point of points) groups[Math.floor(((GROUPS - 1e-9) * (point.along - from)) / (to - from)) || 0].push(point);
    groups = groups.filter((group) => group.length);
  }
  const most = (2 * points.length) / groups.length;
  return groups.map((group) => ({
    p: mean(group, ({ p }) => p), d: mean(group, ({ d }) => d), pd: mean(group, ({ p, d }) => p * d), pp: mean(group, ({ p }) => p * p),
    weight: Math.min(group.length, most), first: group[0].k, last: group.at(-1).k,
  }));
}

// The step in which the dial was read.
function resolution(values) {
  const whole = (x) => Math.abs(x - Math.round(x)) < 1e-6;
  return [1, 0.5, 0.1, 0.05, 0.01, 0.005, 1e-3, 1e-4, 1e-5].find((step) => values.every((value) => whole((value - values[0]) / step))) ?? 0;
}

// Slack spoils the start, yielding the end, and a slip of the pen any one reading. Leave out as little as will do.
function soundPart(groups, fit, yielded) {
  const [bottom, top] = [groups[0], groups.at(-1)];
  const parts = groups.flatMap((low, i) =>
    groups.flatMap((high, j) => {
      if ((i && low.p > 0.5) || high.p < Math.max(0.45, low.p + 0.3) || j - i < 4) return [];
      // What is left of a yielding column's curve can pass for a lower critical load, so the start is the dearer.
      const loss = (yielded ? 4 : 2) * (low.p - bottom.p) + top.p - high.p + 0.002 * (i - j);
      // The term in proportion to the load costs precision, and can mimic a little slack or yielding.
      return [{ i, j, loss }, { i, j, loss: loss + (yielded || high !== top ? 0.2 : 0.04), proportional: true }];
    }),
  );
  let found;
  for (const { i, j, proportional } of parts.sort((a, b) => a.loss - b.loss)) {
    const next = fit(groups.slice(i, j + 1), proportional);
    if (!(next.u < 1.1)) continue; // the column carried more than that
    next.departure = departure(next);
    if (!found || next.departure < found.departure) found = next;
    if (next.departure <= 1) break;
  }
  if (!found) return { points: groups };

  // Among single readings, one may be misread.
  if (groups.length > 6 && bottom.first + groups.length - 1 === top.last) {
    const others = groups.slice(1, -1).map((group) => fit(groups.filter((other) => other !== group)));
    const closest = others.reduce((a, b) => (b.scatter < a.scatter ? b : a));
    const better = closest.scatter < fit(groups).scatter / (1.5 + 8 / closest.spare) && (closest.spare > found.spare || closest.scatter < found.scatter);
    if (better && (departure(closest) <= 1 || closest.scatter < found.scatter / 2)) return closest;
  }

  // Both set in gradually, and the curve bends to hide their first part. So step back from where they show.
  const [{ z }, low, high] = [found, found.points[0], found.points.at(-1)];
  const stepBack = (keep, limit) => {
    const fewer = found.points.filter(keep);
    const next = fewer.length >= 5 && fit(fewer, found.c);
    if (next && errorOf(next) < limit) found = next;
  };
  if (yielded || high !== top) {
    const limits = [Infinity, high === top ? Infinity : 0.02, 0.008, 0.004]; // on the error that each step may bring
    limits.forEach((limit, n) => stepBack(({ d }) => d - z < (0.9 - 0.1 * n) * (high.d - z), limit));
  }
  if (low !== bottom) stepBack(({ p }) => p > low.p + 0.05, 0.02);
  return found;
}

// Returns the `range` of the branch that is sound, and `fit(first, last)` for any range of it.
export const fitter = ({ rise, side, peak, yielded }) => {
  const origin = rise[0].calm[1];
  const size = side * (rise.reduce((most, { calm }) => Math.max(most, Math.abs(calm[1] - origin)), 0) || 1);
  // A reading's group must not depend on its own noise, so its place along the curve is a mean over its neighbours.
  const sums = [0];
  for (const { calm } of rise) sums.push(sums.at(-1) + calm[0] / peak + (calm[1] - origin) / size);
  let along = -Infinity;
  const all = rise.map(({ P, dial }, k) => {
    const [from, to] = [Math.max(0, k - (rise.length >> 6)), Math.min(rise.length, k + 1 + (rise.length >> 6))];
    along = Math.max(along, (sums[to] - sums[from]) / (to - from));
    return { k, along, p: P / peak, d: (dial - origin) / size };
  });
  const rounding = resolution(rise.map(({ dial }) => dial)) / Math.abs(size) / Math.sqrt(12);
  function fitTo(points, proportional) {
    const plain = likeliest(points, rounding);
    return proportional ? withProportional(plain, rounding, yielded ? 0.1 : 0.5) : plain;
  }
  const groups = grouped(all);
  const { points: sound, c: proportional } = soundPart(groups, fitTo, yielded);
  const range = [sound[0].first, sound.at(-1).last];
  const stray = groups.find((group) => group.first > range[0] && group.last < range[1] && !sound.includes(group))?.first;

  function fit(first, last) {
    const chosen = all.filter(({ k }) => first <= k && k <= last && k !== stray);
    const points = grouped(chosen);
    let found = fitTo(points, proportional);
    const jumpsAt = rise[jump(found, rounding)?.first]?.line;
    // A row for no load counts wherever the range starts, if it agrees. Three readings need one, to be tested at all.
    const unloaded = first > 0 && rise[0].P === 0 && all.length <= GROUPS;
    if (unloaded || (points.length === 3 && points[0].p > 0.02)) {
      const d = unloaded ? 0 : -origin / size;
      const more = fitTo([{ p: 0, d, pd: 0, pp: 0, weight: 1 }, ...points], proportional);
      const agrees = points.length === 3 ? unloaded || more.noise <= more.least : more.scatter < found.scatter * (1 + 1.5 / found.spare);
      if (agrees) found = more;
      if (agrees && unloaded) chosen.push(all[0]);
    }
    const { u, v, z, c = 0, scatter } = found;
    return {
      critical: peak / u, bow: Math.abs(size) * (v / u + z), zero: origin + size * z, error: errorOf(found), scatter, jumpsAt,
      proportional: (c * Math.abs(size)) / peak,
      reached: peak * points.at(-1).p, bends: v / u + z > 1e-4, spare: found.spare, used: new Set(chosen.map(({ k }) => rise[k].n)),
    };
  }
  return { range, fit };
};
