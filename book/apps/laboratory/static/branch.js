// Which readings of a test, in the order in which they were taken, make its rising branch.

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const largest = (values) => values.reduce((a, b) => Math.max(a, b));

// In a long log, neighbours differ by little but noise, and their median is free of it and of spikes.
function calm(values) {
  const reach = Math.min(5, Math.floor(values.length / 60));
  const level = values.map((_, n) => {
    const k = Math.min(reach, n, values.length - 1 - n);
    return median(values.slice(n - k, n + k + 1));
  });
  const noise = values.length < 30 ? 0 : 0.6 * median(values.slice(2).map((v, n) => Math.abs(v - 2 * values[n + 1] + values[n])));
  const steps = level.slice(1).map((v, n) => Math.abs(v - level[n]));
  const span = largest(level) + largest(level.map((v) => -v));
  const spike = (n) => Math.abs(values[n] - level[n]) > 6 * noise + 0.02 * span + 3 * Math.min(steps[n - 1], steps[n]);
  return { level, noise, spike };
}

function inOrder(readings) {
  const [load, dial] = ["P", "dial"].map((name) => calm(readings.map((reading) => reading[name])));
  const P = load.level;
  const peak = largest(P);
  const slack = 3 * load.noise + 0.004 * Math.abs(peak); // a smaller drop is no unloading

  // A new loading starts where the load has been taken off. A lesser drop is a dip within one.
  const loadings = [{ start: 0, top: 0 }];
  P.forEach((value, n) => {
    const now = loadings.at(-1);
    if (value < 0.3 * P[now.top] && value < P[now.top] - slack - 0.05 * peak) loadings.push({ start: n, top: n });
    else if (value < P[now.start] && P[now.top] < Math.min(P[now.start] + slack + 0.05 * peak, peak - slack)) now.start = now.top = n;
    else if (value >= P[now.top]) now.top = n;
  });
  // Of equal ones take the first, since the column may have yielded in it.
  const { start, top } = loadings.find(({ top }) => P[top] >= peak - slack);

  // A dip is left out whole: from the highest load before it, until that load is passed.
  const rise = [];
  for (let n = start, highest = start, dipped = false; n <= top; n++) {
    if (P[n] < P[highest] - slack) dipped = true;
    else if (P[n] > P[highest] + (dipped ? slack / 2 : 0) || n === top) [highest, dipped] = [n, false];
    while (dipped && rise.at(-1)?.n > highest && rise.at(-1).calm[0] < P[highest]) rise.pop();
    if (!dipped && !load.spike(n) && !dial.spike(n)) rise.push({ ...readings[n], n, calm: [P[n], dial.level[n]] });
  }
  // Bending on under a load that does not rise is the mark of yielding, which will have begun before the peak.
  const crest = rise.find(({ calm }) => calm[0] >= P[top] - slack) ?? rise.at(-1);
  const moved = crest.calm[1] - (rise.findLast(({ calm }) => calm[0] <= 0.6 * peak) ?? rise[0]).calm[1];
  const side = Math.sign(moved) || 1;
  const beyond = (n, share) => side * (dial.level[n] - crest.calm[1] - share * moved) > 4 * dial.noise;
  const yielded = P.some((value, n) => n > crest.n && beyond(n, value < P[top] - slack ? 0.1 : 0.5));
  // In a short table, a second reading at the top load opens the unloading.
  if (beyond(top, 0.5) || readings.length < 60) rise.length = rise.indexOf(crest) + 1;
  return { readings, rise, side, peak, yielded, loadings: loadings.filter(({ start, top }) => P[top] - P[start] > 0.15 * peak).length };
}

// `rise` holds the branch's readings, each with its place `n`. `side` is -1 for a dial that runs backwards.
export const risingBranch = (readings) => {
  const found = inOrder(readings);
  if (found.rise.length >= Math.min(5, readings.length)) return found;
  // A table may be written from the top load down, or in no order. Sorting is safe only if it is all one curve.
  const sorted = readings.toSorted((a, b) => a.P - b.P);
  const ways = new Set(sorted.slice(1).map(({ dial }, n) => Math.sign(dial - sorted[n].dial)));
  if (readings[0].P >= found.peak) return inOrder(readings.toReversed());
  return ways.has(1) && ways.has(-1) ? found : inOrder(sorted);
};
