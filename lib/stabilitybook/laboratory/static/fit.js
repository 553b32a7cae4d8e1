// Fits dial = zero + a P/(P_cr − P) to a rising branch, and finds the part of the branch that obeys it.
//
// Southwell's line itself is a poor thing to fit: the dial's error is in both of its coordinates, small loads magnify
// it, and it needs the zero. Multiplied out, the law is  d − u p d − v p − z = 0,  with u = 1/P_cr. That is linear in
// u, v and z, and holds for the means of p, d and p d over any readings, whatever noise p and d have of their own.
(() => {
  const lab = ((globalThis.stabilitybook ??= {}).laboratory ??= {});
  const GROUPS = 48;
  const RATIOS = [0.01, 0.1, 0.3, 1, 3, 10, 30]; // of the load's noise to the dial's, each over its range
  const mean = (items, of) => items.reduce((sum, item) => sum + of(item), 0) / items.length;
  const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
  // What is left of a vector at right angles to an orthogonal basis.
  const apart = (vector, basis) =>
    basis.reduce((rest, axis) => {
      const share = dot(rest, axis) / dot(axis, axis);
      return rest.map((value, i) => value - share * axis[i]);
    }, vector);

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
  // It is fitted only where it is needed, explains all, and is at most the share `most` of the first mode's.
  function withProportional(fit, rounding, most) {
    if (fit.spare < 3 || departure(fit) <= 1) return fit;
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
    next = { ...next, c, basis, points: fit.points, spare: fit.spare - 1 };
    return departure(next) <= 1 ? next : fit;
  }

  // The standard error of P_cr as a share of it, widened as Student's t is when few readings are to spare.
  const errorOf = ({ u, noise, least, basis, spare }) =>
    ((noise < 1e-6 ? noise : Math.max(noise, least)) * (1 + 1.5 / spare)) / Math.hypot(...basis.at(-1)) / Math.abs(u);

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
        return { loss: (yielded ? 4 : 2) * (low.p - bottom.p) + top.p - high.p + 0.002 * (i - j), points: groups.slice(i, j + 1) };
      }),
    );
    let found;
    for (const { points } of parts.sort((a, b) => a.loss - b.loss)) {
      const next = fit(points);
      if (!(next.u < 1.1)) continue; // the column carried more than that
      next.departure = departure(next);
      if (!found || next.departure < found.departure) found = next;
      if (next.departure <= 1) break;
    }
    if (!found) return groups;

    if (groups.length > 6 && bottom.first + groups.length - 1 === top.last) {
      const others = groups.slice(1, -1).map((group) => fit(groups.filter((other) => other !== group)));
      const closest = others.reduce((a, b) => (b.scatter < a.scatter ? b : a));
      const better = closest.scatter < fit(groups).scatter / (1.5 + 8 / closest.spare) && (closest.spare > found.spare || closest.scatter < found.scatter);
      if (better && (departure(closest) <= 1 || closest.scatter < found.scatter / 2)) return closest.points;
    }

    // Both set in gradually, and the curve bends to hide their first part. So step back from where they show.
    const [{ z }, low, high] = [found, found.points[0], found.points.at(-1)];
    const stepBack = (keep, limit) => {
      const fewer = found.points.filter(keep);
      const next = fewer.length >= 5 && fit(fewer);
      if (next && errorOf(next) < limit) found = next;
    };
    if (yielded || high !== top) {
      const limits = [Infinity, high === top ? Infinity : 0.02, 0.008, 0.004]; // on the error that each step may bring
      limits.forEach((limit, n) => stepBack(({ d }) => d - z < (0.9 - 0.1 * n) * (high.d - z), limit));
    }
    if (low !== bottom) stepBack(({ p }) => p > low.p + 0.05, 0.02);
    return found.points;
  }

  // Returns the `range` of the branch that is sound, and `fit(first, last)` for any range of it.
  lab.fitter = ({ rise, side, peak, yielded }) => {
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
    const fitTo = (points) => withProportional(likeliest(points, rounding), rounding, yielded ? 0.1 : 0.5);
    const groups = grouped(all);
    const sound = soundPart(groups, fitTo, yielded);
    const range = [sound[0].first, sound.at(-1).last];
    const stray = groups.find((group) => group.first > range[0] && group.last < range[1] && !sound.includes(group))?.first;

    function fit(first, last) {
      const chosen = all.filter(({ k }) => first <= k && k <= last && k !== stray);
      const points = grouped(chosen);
      let found = fitTo(points);
      // A row for no load counts wherever the range starts, if it agrees. Three readings need one, to be tested at all.
      const unloaded = first > 0 && rise[0].P === 0 && all.length <= GROUPS;
      if (unloaded || (points.length === 3 && points[0].p > 0.02)) {
        const d = unloaded ? 0 : -origin / size;
        const more = fitTo([{ p: 0, d, pd: 0, pp: 0, weight: 1 }, ...points]);
        const agrees = points.length === 3 ? unloaded || more.noise <= more.least : more.scatter < found.scatter * (1 + 1.5 / found.spare);
        if (agrees) found = more;
        if (agrees && unloaded) chosen.push(all[0]);
      }
      const { u, v, z, c = 0, scatter } = found;
      return {
        critical: peak / u, bow: Math.abs(size) * (v / u + z), zero: origin + size * z, error: errorOf(found), scatter,
        proportional: (c * Math.abs(size)) / peak,
        reached: peak * points.at(-1).p, bends: v / u + z > 1e-4, spare: found.spare, used: new Set(chosen.map(({ k }) => rise[k].n)),
      };
    }
    return { range, fit };
  };
})();
