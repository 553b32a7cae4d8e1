// What is remembered: {version: 2, text, range, marks, earlier: [{text, range, marks, at}]}, newest first.
// `range` holds places in the rising branch, if the reader has moved a slider. `marks` are the declared decimal marks.
import { analyse, resultOf } from "./result.js";

const VERSION = 2;
const [MOST_TESTS, MOST_TEXT] = [30, 2e6]; // the browser's store also has to hold the reader's answers

// Version 1 counted its range among all the readings under load, sorted by load.
function fromVersion1({ text, range }) {
  const test = analyse(text);
  if (test.problem || !Array.isArray(range)) return { text };
  const loads = test.readings.map(({ P }) => P).filter((P) => P > 0).sort((a, b) => a - b);
  const toTheTop = range[1] >= loads.length - 1; // as it was unless moved, even past yielding
  const last = toTheTop ? test.range[1] : test.rise.findLastIndex(({ P }) => P <= loads[range[1]]);
  const first = Math.min(last - 2, test.rise.findIndex(({ P }) => P >= loads[range[0]]));
  return first >= 0 && (!toTheTop || resultOf(test, [first, last]).fit) ? { text, range: [first, last] } : { text };
}

export const recordOf = (root, sample) => {
  const memory = stabilitybook.memory(root, "southwell");
  const later = (stored) => stored?.version > VERSION;
  function opened(stored) {
    if (later(stored) || typeof stored?.text !== "string") return { text: sample, earlier: [] };
    const record = stored.version === 1 ? fromVersion1(stored) : stored;
    return { ...record, earlier: [record.earlier].flat().filter((test) => typeof test?.text === "string") };
  }
  let unkept; // stands in for a record of a later version, which is not ours to change
  const load = () => unkept ?? opened(memory.load());

  return {
    load,
    watch: (show) => memory.watch(() => show(load())),
    // `edit(record)` returns what changes, and under `replaced` the test that must stay within reach.
    // The result says what went wrong, if anything.
    change(edit) {
      function changed(record) {
        const { replaced, ...next } = { ...record, ...edit(record), version: VERSION };
        const { text, range, marks } = replaced ?? {};
        if (text?.trim() && text !== sample && text !== next.text) {
          let room = MOST_TEXT - next.text.length;
          next.earlier = [{ text, range, marks, at: Date.now() }, ...next.earlier.filter((test) => test.text !== text)]
            .filter((test, n) => n < MOST_TESTS && (room -= test.text.length) >= 0);
        }
        return next;
      }
      if (later(memory.load())) {
        unkept = changed(load());
        return "A newer edition of the book keeps its readings here, so these are not kept. Save them before you leave.";
      }
      return memory.change((stored) => changed(opened(stored))) ? "" : "This browser cannot keep the readings. Save them before you leave.";
    },
  };
};
