// Merging changes to one column. Each panel and node has an `id`, by which it is known after others have come or gone.
import { Problem } from "./columns.js";
import * as files from "./files.js";

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const newId = () => Math.random().toString(36).slice(2, 10);
const LISTS = ["panels", "nodes"];

// A column as it is stored: its file, and the ids of its rows. A row that an edit made, or copied, gets a new one.
function pack(column) {
  const ids = (rows) => rows.map(({ id }, i) => (id && rows.findIndex((row) => row.id === id) === i ? id : newId()));
  return { file: files.write(column), ids: LISTS.map((list) => ids(column[list])) };
}

function unpack({ file, ids }) {
  const column = files.read(file);
  LISTS.forEach((list, n) => column[list].forEach((row, i) => (row.id = ids?.[n]?.[i] ?? String(i))));
  return column;
}

// `now`, with the change from `before` to `after` made to it. A Problem, if that would overwrite another change.
function merge(before, after, now) {
  if (same(before, after) || same(after, now)) return now;
  if (same(before, now)) return after;
  const all = [before, after, now];
  if (all.every(Array.isArray)) {
    const order = merge(...all.map((rows) => rows.map(({ id }) => id).join())).split(",");
    const row = (id) => merge(...all.map((rows) => rows.find((row) => row.id === id)));
    for (const { id } of before) row(id); // one that goes must not have been changed
    return order.map(row);
  }
  if (all.every((value) => value instanceof Object)) {
    return Object.fromEntries(Object.keys(now).map((key) => [key, merge(...all.map((value) => value[key]))]));
  }
  throw new Problem("Another tab has since changed the same part of the column, so that step is left out.");
}

export { same, newId, pack, unpack, merge };
