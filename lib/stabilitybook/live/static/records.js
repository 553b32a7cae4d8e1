// Joins two records of one exercise or prediction, and takes a change back. docs/exercises.md gives the records.
(() => {
  const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
  const partsOf = (record) => (Array.isArray(record?.parts) ? record.parts : []);
  const worth = (part) => (part?.typed ? 1 + (part.verdict === "right") : 0);
  const BLANK = { typed: "", verdict: "" };

  // The best of both, part by part. Where neither is better, `mine` stands.
  function merge(key, mine, other) {
    if (!mine || !other) return mine ?? other;
    if (key.startsWith("prediction-")) return other.done && !mine.done ? other : mine;
    const [ours, theirs] = [mine, other].map(partsOf);
    const parts = Array.from({ length: Math.max(ours.length, theirs.length) }, (_, i) =>
      worth(theirs[i]) > worth(ours[i]) ? theirs[i] : (ours[i] ?? BLANK),
    );
    const solution = mine.solution === true || other.solution === true;
    const done = parts.length ? parts.every((part) => worth(part) === 2) : solution;
    const hints = Math.max(Number(mine.hints) || 0, Number(other.hints) || 0);
    return { parts, hints, solution, done: done || mine.done === true || other.done === true };
  }

  // A record went from `before` to `after`, and is `now`. Returns `before`, with whatever has been done since.
  function undo(key, before, after, now) {
    if (same(now, after)) return before;
    if (!now || !after || key.startsWith("prediction-")) return merge(key, now, before);
    const since = {
      parts: partsOf(now).map((part, i) => (same(part, partsOf(after)[i]) ? BLANK : part)),
      hints: now.hints === after.hints ? 0 : now.hints,
      solution: now.solution && !after.solution,
    };
    return merge(key, since, before ?? {});
  }

  (globalThis.stabilitybook ??= {}).records = { merge, undo, same };
})();
