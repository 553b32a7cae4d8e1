// Columns of load and deflection, as a spreadsheet copies them, a machine logs them or people type them.

class Unreadable extends Error {}
const refuse = (message) => {
  throw new Unreadable(message);
};

const MOST_ROWS = 20000;
const TOO_MUCH = "That is too much: the limit is 20,000 rows and a million characters. Copy only the load and the deflection, or every tenth row.";
const NUMBER = /^([-+−]?[.,]?\d(?:[\d.,'’]|[ \u00a0\u202f](?=\d{3}))*(?:e[-+]?\d+)?) *(\D*)$/i;
const DATA = /^[^\w#]*\d/;
const LOAD = /load(?!ing)|force|weight|mass|kraft|last|gewicht|charge|荷重|^[pf]\b|\b(k?N|k?gf?|lbf?)\b/i;
const DEFLECTION = /defl|displ|sway|reading|position|auslenk|durchbieg|flèche|たわみ|変位|δ|delta|^[dwy]\b|\b([cμµ]?m|mm|in)\b/i;
const SIDEWAYS = /defl|lateral|sway|dial|auslenk|durchbieg|flèche|たわみ/i;
const ASIDE = /time|zeit|axial|stroke|crosshead|shorten|strain|stress|\/ ?P\b/i;
const UNLOADING = /unload|down|decreas|entlast|décharg|除荷/i;

// The cells of each line, by the first separator that the text uses.
function cellsOf(lines) {
  const data = lines.filter((line) => DATA.test(line));
  const tidy = (cells) => cells.map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
  const mark = ["\t", ";", "|"].find((mark) => data.some((line) => line.includes(mark)));
  if (mark) return lines.map((line) => tidy(line.split(mark)));
  if (data.length && data.every((line) => line.includes(",") && !/\d[^,\d]* [-−]?\d(?!\d?:)/.test(line))) {
    return lines.map((line) => tidy(line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/)));
  }
  const spaced = (line) => line.trim().split(DATA.test(line) ? /,? +(?=[-+−]?[.,]?\d)/ : /(?<=[)\]]),? +| {2,}|, */);
  return lines.map((line) => tidy(spaced(line).length > 1 ? spaced(line) : line.trim().split(" ")));
}

// One cell such as 1,500 can mean two things, but its neighbours usually tell which.
function decimalMark(numbers) {
  const shows = (mark) => numbers.some((text) => new RegExp(`\\${mark}(\\d{1,2}|\\d{4,})(e|$)|(^\\W?0?|\\d{4})\\${mark}\\d`, "i").test(text));
  return shows(",") && !shows(".") ? "," : shows(".") && !shows(",") ? "." : undefined;
}

const SPELLINGS = {
  N: /^(n|newtons?)$/i, kN: /^(kn|kilonewtons?)$/i, g: /^(g|gram(me)?s?)$/i, kg: /^(kg|kilogram(me)?s?)$/i,
  mm: /^(mm|millimet(re|er)s?)$/i, cm: /^(cm|centimet(re|er)s?)$/i, in: /^(inch(es)?|")$/i,
};
const symbolFor = (unit) => Object.keys(SPELLINGS).find((symbol) => SPELLINGS[symbol].test(unit));

// What stands in a heading's last brackets, or its last word if that is a unit.
function unitIn(heading) {
  const bracketed = [...heading.matchAll(/[([]([^)\]]+)[)\]]/g)].at(-1)?.[1].trim();
  if (bracketed) return symbolFor(bracketed) ?? bracketed;
  const word = heading.split(/[/ _]/).at(-1);
  return symbolFor(word) ?? word.match(/^(k?gf|lbf?|μ?m|in)$/)?.[0];
}

// A table may lie on its side, as two long rows.
function upright(text) {
  const [a, b, more] = text.trim().split(/\s*\n/).map((line) => line.trim().split(/[\t;]|,? +(?=[-−]?\d)/));
  return b?.length === a.length && a.length > 4 && !more ? a.map((cell, i) => `${cell}\t${b[i]}`).join("\n") : text;
}

function rowsOf(text) {
  // Full-width digits become plain ones, and a heading of two lines, which a spreadsheet quotes, becomes one.
  const plain = upright(text).replace(/[\uff01-\uff5e\u3000µ]/g, (c) => c.normalize("NFKC")).replace(/\r\n?/g, "\n");
  const joined = plain.replace(/(?<=^|[\t;,])"[^"\d\t;,][^"\t]*"/gm, (cell) => cell.replaceAll("\n", " "));
  const lost = plain.split("\n").length - joined.split("\n").length;
  return cellsOf(joined.split("\n")).map((cells, n) => ({ line: n + 1 + lost, cells })).filter(({ cells }) => /[\p{L}\d]/u.test(cells.join("")));
}
const isReading = ({ cells }) => cells.filter((cell) => NUMBER.test(cell)).length >= 2;

// The columns of the load, the deflection and, if there is one, the deflection in unloading.
function chosenColumns(columns, data, words, notes) {
  const says = (pattern, i) => words(i).some((word) => pattern.test(word));
  const isLoad = (i) => says(LOAD, i) - says(DEFLECTION, i);
  if (columns.length === 2) {
    if (isLoad(columns[0]) === isLoad(columns[1])) notes.push("The first column is taken as the load.");
    return isLoad(columns[0]) < isLoad(columns[1]) ? columns.toReversed() : columns;
  }
  const left = columns.filter((i) => !says(ASIDE, i));
  const loads = left.filter((i) => isLoad(i) > 0);
  const load = loads[0] ?? left[0];
  const back = left.find((i) => i !== load && says(UNLOADING, i));
  const others = left.filter((i) => i !== load && i !== back);
  const dials = [others.filter((i) => says(SIDEWAYS, i)), others.filter((i) => isLoad(i) < 0), others].find((found) => found.length === 1);
  if (dials && (loads.length === 1 || back !== undefined)) {
    if (back === undefined) notes.push(`The columns used are “${words(load)[0]}” and “${words(dials[0])[0] || dials[0] + 1}”.`);
    return [load, dials[0], back].filter((i) => i !== undefined);
  }
  // With no heading to say so, only a column that retraces its neighbour is the unloading.
  const pairs = data.map(({ cells }) => others.map((i) => parseFloat(cells[i]?.replace(",", ".").replace("−", "-")))).filter((pair) => pair.every(Number.isFinite));
  const travel = Math.abs(pairs.at(-1)?.[0] - pairs[0]?.[0]);
  if (left.length !== 3 || !(travel > 0) || pairs.some(([up, down]) => Math.abs(up - down) > 0.3 * travel)) {
    refuse(`Line ${data[0].line} has ${columns.length} columns, and it is not clear which two to use. Copy only one load and one deflection, or head just those “load” and “deflection”.`);
  }
  notes.push("The columns are taken as the load, and the deflection in loading and in unloading.");
  return [load, ...others];
}

function read(text, declared, asks) {
  const rows = rowsOf(text);
  const start = rows.findIndex(isReading);
  if (start < 0) refuse("Paste two columns of numbers: the load and the deflection.");
  const data = rows.slice(start).filter(({ cells }) => /\d/.test(cells.join(""))); // not a word such as “Unloading”
  const numberAt = (cells, i) => cells[i]?.match(NUMBER);
  const widest = data.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (data.length > MOST_ROWS || widest > 100) refuse(TOO_MUCH);
  const filled = [...Array(widest).keys()].filter((i) => numberAt(data[0].cells, i) || data.filter(({ cells }) => numberAt(cells, i)).length > 1);
  const heads = rows.slice(0, start).filter(({ cells }) => filled.filter((i) => cells[i]).length > 1);
  const words = (i) => [...heads.map(({ cells }) => (cells[i] ?? "").replaceAll("_", " ")), numberAt(data[0].cells, i)?.[2] ?? ""];
  const notes = [];
  const [load, ...dials] = chosenColumns(filled, data, words, notes);
  for (const { line, cells } of data) {
    const given = dials.filter((i) => cells[i] && !/^[-–—]$/.test(cells[i]));
    if (!given.length || ![load, ...given].every((i) => numberAt(cells, i)) || cells.some((cell, i) => !filled.includes(i) && NUMBER.test(cell))) {
      refuse(`Line ${line} is not a load and a deflection: “${cells.join("  ").trim().slice(0, 40)}”. Mend it or delete it.`);
    }
  }

  const found = [[load], dials].map((columns) => data.flatMap(({ cells }) => columns.map((i) => numberAt(cells, i))).filter(Boolean));
  const numbers = found.map((matches) => matches.map((match) => match[1]));
  const shown = numbers.map(decimalMark);
  const marks = numbers.map((column, n) => {
    const mark = shown[n] ?? declared[n] ?? shown[1 - n] ?? declared[1 - n];
    const grouped = mark && column.find((digits) => digits.includes(mark === "," ? "." : ","));
    if (grouped) notes.push(`In “${grouped}” the ${mark === "," ? "point" : "comma"} is taken to mark thousands.`);
    const example = grouped || column.find((digits) => digits.includes(","));
    if (example && !shown[n] && (grouped || !shown[1 - n] || declared[n])) asks[n] = { example, mark };
    return mark;
  });
  const units = [load, dials[0]].map(
    (i, n) => heads.map(({ cells }) => unitIn(cells[i] ?? "")).find(Boolean) ?? found[n].find((match) => match[2])?.[2] ?? "",
  );
  function valueAt({ line, cells }, i) {
    const [[, digits, unit], n] = [numberAt(cells, i), +(i !== load)];
    const plain = marks[n] === "," ? digits.replaceAll(".", "").replace(",", ".") : marks[n] ? digits.replaceAll(",", "") : digits;
    if (!unit && Number.isFinite(+plain)) return +plain; // a long log has no time for the full reader
    if (/^\W?\d{1,3},\d{3}$/.test(plain)) {
      refuse(`Line ${line}, “${cells[i]}”: Do you mean ${plain.replace(",", ".").replace(/\.?0+$/, "")} or ${plain.replace(",", "")}? Choose below the box.`);
    }
    const { value, problem } = stabilitybook.readNumber(`${plain} ${unit}`, units[n]);
    return problem ? refuse(`Line ${line}, “${cells[i]}”: ${problem}`) : value;
  }
  // The unloading stands beside the loading, and was read from the bottom up.
  const readings = dials.flatMap((i, back) =>
    (back ? data.toReversed() : data).filter(({ cells }) => numberAt(cells, i)).map((row) => ({ line: row.line, P: valueAt(row, load), dial: valueAt(row, i) })),
  );

  // Machines count compression as negative, and their zero drifts a little to either side.
  const sign = Math.sign(readings.reduce((sum, { P }) => sum + P, 0)) || 1;
  for (const reading of readings) reading.P = sign * reading.P + 0;
  const peak = readings.reduce((most, { P }) => Math.max(most, P), 0);
  const pulled = readings.find(({ P }) => P < -0.25 * peak);
  if (pulled) refuse(`Line ${pulled.line} has a large load of the other sign than the rest. Mend it or delete it.`);
  if (readings.filter(({ P }) => P > 0).length < 3) refuse("It takes at least 3 readings under load.");
  return { readings, units, notes };
}

export const tooMuch = (text) => (text.length > 1e6 || text.split("\n").length > MOST_ROWS + 100 ? TOO_MUCH : "");
export const hasReading = (text) => rowsOf(text).some(isReading);
// Even one that cannot be read yet, which must not be mixed into another.
export const isTable = (text) => upright(text).normalize("NFKC").split("\n").filter((line) => /\d\D+\d/.test(line)).length > 2;

// Returns the `readings` in their order, with `units` and `notes`, or else a `problem`. `declared` holds the decimal
// marks that the reader chose for the load and the deflection, and `asks` an example wherever there is such a choice.
export const readTable = (text, declared = []) => {
  const asks = [];
  try {
    return { ...read(text, declared, asks), asks };
  } catch (error) {
    if (error instanceof Unreadable) return { problem: error.message, asks };
    throw error;
  }
};
