// Reads a number as people type it: arithmetic, then a unit. Nothing typed is ever run as code.
//
//   entry   = [name "="] sum [unit]          product = signed {("*" | "/") signed | power}
//   sum     = product {("+" | "-") product}  signed  = ["+" | "-"] power
//   power   = atom ["^" signed]              atom    = number | "π" | "(" sum ")" | function atom
(() => {
  class Problem extends Error {}
  const fail = (message = "That does not read as a number. Try a form like 1.5, 1.5e3, 3/4 or pi/2.") => {
    throw new Problem(message);
  };

  const ONE_UNIT = "Write the unit only once, at the end, as in (100 + 50)/2 kN.";

  const tidy = (text) =>
    text
      .replace(/(\p{Nd}*) ?([¼-¾⅐-⅞])/gu, "(0$1+$2)") // NFKC alone would turn 1½ into 11/2, and 10³ into 103
      .replace(/[⁺⁻]?[⁰¹²³⁴-⁹]+/g, "^($&)")
      .replace(/[º˚]/g, "°")
      .normalize("NFKC")
      .replace(/[−‐‑‒–—ー]/g, "-")
      .replace(/[⁄∕÷]/g, "/")
      .replace(/\*\*/g, "^")
      .replace(/[×·⋅∙・∗]|\\times|\\cdot/g, "*")
      .replace(/[[{]/g, "(")
      .replace(/[\]}]/g, ")")
      .replace(/。/g, ".")
      .replace(/、/g, ",")
      .replace(/[\u200b-\u200f\u2060\ufeff]|\\(?=pi|sqrt|%)/g, "")
      .replace(/\s+/g, " ")
      .trim();

  // `take` consumes the pattern, which starts with ^, if the text goes on with it.
  const scanner = (rest) => ({
    rest,
    take(pattern) {
      const match = this.rest.match(pattern);
      if (match) this.rest = this.rest.slice(match[0].length);
      return match;
    },
  });

  // A unit is its size in SI and its powers of force, length, time and angle.
  const unit = (size, ...powers) => ({ size, powers: [0, 1, 2, 3].map((i) => powers[i] ?? 0) });
  const times = (a, b, n = 1) => unit(a.size * b.size ** n, ...a.powers.map((p, i) => p + n * b.powers[i]));
  const [ONE, G, LBF, DEGREE] = [unit(1), 9.80665, 4.4482216152605, Math.PI / 180];
  const PREFIXES = {
    "": 0, p: -12, n: -9, μ: -6, u: -6, m: -3, c: -2, d: -1, da: 1, h: 2, k: 3, M: 6, G: 9, T: 12,
  };
  const SPELT = { "": 0, micro: -6, milli: -3, centi: -2, kilo: 3, mega: 6, giga: 9 };
  const UNITS = new Map();
  for (const [symbol, words, base] of [
    ["m", "metre meter", unit(1, 0, 1)], ["N", "newton", unit(1, 1)], ["Pa", "pascal", unit(1, 1, -2)],
    ["J", "joule", unit(1, 1, 1)], ["W", "watt", unit(1, 1, 1, -1)], ["g", "gram", unit(1e-3, 1, -1, 2)],
    ["s", "second", unit(1, 0, 0, 1)], ["Hz", "hertz", unit(1, 0, 0, -1)], ["rad", "radian", unit(1, 0, 0, 0, 1)],
  ]) {
    const spelt = words.split(" ").flatMap((word) => [word, `${word}s`]);
    for (const [prefixes, names] of [[PREFIXES, [symbol]], [SPELT, spelt]]) {
      for (const [prefix, power] of Object.entries(prefixes)) {
        for (const name of names) UNITS.set(prefix + name, times(base, unit(Number(`1e${power}`))));
      }
    }
  }
  for (const [names, value] of [
    ["kgf kp", unit(G, 1)], ["tf tonf", unit(1e3 * G, 1)], ["t", unit(1e3, 1, -1, 2)], ["bar", unit(1e5, 1, -2)],
    ["in inch inches", unit(0.0254, 0, 1)], ["ft foot feet", unit(0.3048, 0, 1)], ["lbf lb lbs", unit(LBF, 1)],
    ["kip kips klb klbf", unit(1e3 * LBF, 1)], ["plf", unit(LBF / 0.3048, 1, -1)], ["klf", unit((1e3 * LBF) / 0.3048, 1, -1)],
    ["psf", unit(LBF / 0.3048 ** 2, 1, -2)], ["ksf", unit((1e3 * LBF) / 0.3048 ** 2, 1, -2)],
    ["psi", unit(LBF / 0.0254 ** 2, 1, -2)], ["ksi", unit((1e3 * LBF) / 0.0254 ** 2, 1, -2)],
    ["° o deg degree degrees", unit(DEGREE, 0, 0, 0, 1)], ["% percent", unit(0.01)], ["‰", unit(0.001)],
  ]) {
    for (const name of names.split(" ")) UNITS.set(name, value);
  }
  // In the wrong case, a symbol is taken for the usual one. MN is left out, because mn may as well be mN.
  const USUAL = new Map("N kN Pa kPa MPa GPa Hz J kJ".split(" ").map((name) => [name.toLowerCase(), name]));
  const KINDS = {
    "0,0,0,0": "a plain number", "1,0,0,0": "a force", "0,1,0,0": "a length", "0,2,0,0": "an area",
    "0,3,0,0": "a volume or a section modulus", "0,4,0,0": "a second moment of area", "0,6,0,0": "a warping constant",
    "1,1,0,0": "a moment", "1,2,0,0": "a bending stiffness or a bimoment", "1,-1,0,0": "a force per length",
    "1,-2,0,0": "a stress", "1,-3,0,0": "a force per volume", "0,-1,0,0": "a curvature", "0,0,0,1": "an angle",
    "1,1,0,-1": "a rotational stiffness", "0,-1,0,1": "an angle per length", "1,-1,2,0": "a mass", "0,0,1,0": "a time",
    "0,0,-1,0": "a frequency", "1,1,-1,0": "a power", "-1,1,0,0": "a length per force",
  };

  // The units in one word: kN, or a force and a length run together as in kNm.
  function symbols(word, anyCase) {
    const find = (name) => UNITS.get(anyCase ? (USUAL.get(name.toLowerCase()) ?? name.toLowerCase()) : name);
    if (anyCase && /^mn/i.test(word)) return [];
    const pairs = [...word].map((_, i) => [find(word.slice(0, i)), find(word.slice(i))]);
    const pair = pairs.find(([a, b]) => `${a?.powers} ${b?.powers}` === "1,0,0,0 0,1,0,0");
    return find(word) && !(anyCase && pair) ? [find(word)] : (pair ?? []);
  }

  // Undefined for what is no unit. Everything after a slash divides, as in kN/m·rad.
  function readUnit(text, anyCase = false) {
    // A k is a kip only alone or before feet and inches, so that KM stays a kilometre.
    const s = scanner(text.replace(/per cent/i, "%").replace(/\bper /gi, "/").replace(/\bk(?=\b|ft|in)/gi, "kip"));
    function group() {
      let [total, sign] = [ONE, s.take(/^ ?1? ?\//) ? -1 : 1];
      for (;;) {
        const inner = s.take(/^ ?\(/);
        const found = inner ? [group()] : symbols(s.take(/^ ?(\p{L}+|[°%‰])/u)?.[1] ?? "", anyCase);
        if (!found[0] || (inner && !s.take(/^ ?\)/))) return undefined;
        const power = s.take(/^(?: ?\^ ?\((-?\d)\)|(?: ?\^ ?)?(-?\d))/);
        total = times(total, found.pop(), sign * Number(power?.[1] ?? power?.[2] ?? 1));
        if (found.length) total = times(total, found[0], sign);
        if (/^ ?(\)|$)/.test(s.rest)) return total;
        if (s.take(/^ ?[*./-]?/)[0].endsWith("/")) sign = -1;
      }
    }
    const total = text ? group() : ONE;
    return s.rest ? undefined : total;
  }

  // What a number in the unit `typed` must be multiplied by, to be in the unit `wanted`.
  function factor(typed, wanted, shown) {
    const bare = (text) => text.replace(/[\s^*.()]|-(?=\D)/g, "").replace(/^1\//, "/");
    if (bare(typed) === bare(wanted) && wanted) return 1;
    const ask = wanted ? `Give the answer in ${shown}.` : "Give a plain number, with no unit.";
    const to = readUnit(wanted);
    // A unit such as EI/L² is only text.
    if (!to) return bare(typed).toLowerCase() === bare(wanted).toLowerCase() ? 1 : fail(ask);
    // A radian may be left out, as in kN·m for kN·m/rad, but it is no percentage and a degree is no plain number.
    const loose = !/[°%‰]|deg|percent|\bo\b/i.test(`${typed} ${wanted}`);
    const readings = [readUnit(typed), readUnit(typed, true)].filter(Boolean);
    const from = readings.find(({ powers }) => powers.every((p, i) => p === to.powers[i] || (i === 3 && loose)));
    if (from) return from.size / to.size;
    if (!readings.length && /^\p{L}.*[-+ ][\d.,]+ ?\p{L}|\+/u.test(typed)) fail(ONE_UNIT);
    if (!readings.length) return /^\(?[\p{L}°%‰]/u.test(typed) ? fail(`That unit is not known. ${ask}`) : fail();
    const [given, needed] = [KINDS[readings[0].powers], KINDS[to.powers]];
    const weight = readings[0].powers[2] === 2 ? " For a force, write kgf or tf." : "";
    const said = given ? `That is ${given}` : "That unit has the wrong dimension";
    return fail(`${said}${needed ? `, but ${needed} is asked for` : ""}. ${ask}${weight}`);
  }

  // The value of unsigned digits with separators. The likes of 1,500 can mean two things.
  function digits(text) {
    const values = new Set();
    for (const [point, group] of [["\\.", "[, '’_]"], [",", "[. '’_]"]]) {
      const whole = `[1-9]\\d{0,2}(?:${group}\\d{3})+|\\d*`;
      const match = text.match(new RegExp(`^(${whole})(?:${point}((?:\\d{3} )*\\d*))?$`));
      if (match && /\d/.test(text)) {
        values.add(Number(`0${match[1].replace(/\D/g, "")}.${(match[2] ?? "").replace(/\D/g, "")}0`));
      }
      if (values.size && !text.includes(",")) break; // the book writes decimal points, so 1.500 is 1.5
    }
    const [low, high] = [...values].sort((a, b) => a - b);
    if (high !== undefined) fail(`Do you mean ${low} or ${high}? Type it again without the comma.`);
    return low ?? fail();
  }

  const { sqrt, cbrt, exp, log, log10, sin, cos, tan, asin, acos, atan } = Math;
  const FUNCTIONS = {
    sqrt, "√": sqrt, cbrt, "∛": cbrt, exp, ln: log, log10, sin, cos, tan, cot: (x) => 1 / tan(x), asin, acos, atan,
    arcsin: asin, arccos: acos, arctan: atan, log: () => fail("Write ln or log10, to say which logarithm you mean."),
  };
  const FUNCTION = new RegExp(`^ ?(${Object.keys(FUNCTIONS).join("|")})`, "i");
  const NAMED = `π|pi(?![a-z])|e ?\\^|[√∛]|(?:${Object.keys(FUNCTIONS).join("|")})(?![a-z])`;
  // An operator counts only if an operand follows. Otherwise the unit starts there, as in 12/m or 400 (kN).
  const OPERAND = `(?=[-+ (]*(?:[\\d.,]|${NAMED}))`;
  const TIMES = new RegExp(`^ ?([*x/])${OPERAND}`, "i");
  const AFTER_UNIT = new RegExp(`^(.*?[\\p{L}°%‰].*?) ?((?:[*/]|\\bx)${OPERAND}.*)`, "iu");
  const BESIDE = new RegExp(`^ ?(?=\\((?!1 ?/ ?(?!${NAMED})\\p{L})${OPERAND}|${NAMED})`, "iu");

  function arithmetic(s, inDegrees) {
    const finite = (x) => (Number.isFinite(x) ? x : fail("That has no finite, real value."));
    const close = (x) => (s.take(/^ ?\)/) ? x : fail("A bracket is not closed, or holds more than numbers."));
    let depth = 0; // of functions
    function number() {
      if (/^ ?0x/i.test(s.rest)) fail(); // not 0 × 10
      const mixed = s.take(/^ ?(\d+) (\d{1,2}) ?\/ ?(\d+)(?![\d.,])/);
      if (mixed) return finite(Number(mixed[1]) + mixed[2] / mixed[3]);
      // In a unit such as 1/m, the 1 is no part of the number.
      const text = s.take(/^ ?([\d.,]+)(?= 1 ?\/ ?\p{L})/u) ?? s.take(/^ ?([\d.,](?:[\d.,'’_ ]*[\d.,])?)/) ?? fail();
      const power = s.take(/^ ?e ?(?:\(([-+]? ?\d+)\)|([-+]? ?\d+))/i);
      return finite(digits(text[1]) * Number(`1e${(power?.[1] ?? power?.[2] ?? "0").replace(" ", "")}`));
    }
    function atom() {
      if (s.take(/^ ?(π|pi)/i)) return Math.PI;
      if (s.take(/^ ?e(?= ?\^)/)) return Math.E;
      if (s.take(/^ ?\(/)) return close(sum());
      const name = s.take(FUNCTION)?.[1].toLowerCase();
      if (!name) return number();
      const isRoot = /rt|[√∛]/.test(name);
      if (!isRoot && !/^ ?\(/.test(s.rest)) fail(`Put brackets after ${name}.`);
      depth += !isRoot;
      const value = finite(FUNCTIONS[name](atom()));
      depth -= !isRoot;
      return name[0] === "a" && inDegrees && !depth ? value / DEGREE : value;
    }
    function power() {
      const base = atom() * (depth && s.take(/^ ?(°|deg(rees?)?)/i) ? DEGREE : 1);
      return s.take(/^ ?\^/) ? finite(base ** signed()) : base;
    }
    const signed = () => (s.take(/^ ?[-+]?/)[0].endsWith("-") ? -power() : power());
    function product() {
      let [value, divided] = [signed(), false];
      for (;;) {
        const operator = s.take(TIMES)?.[1];
        if (!operator && !s.take(BESIDE)) return value;
        if (!operator && divided) fail("Add brackets or a ×, to show how much is under the division.");
        divided = operator === "/";
        value = finite(divided ? value / signed() : value * signed());
      }
    }
    function sum() {
      let value = product();
      for (let sign; (sign = s.take(/^ ?([-+])(?! ?[-+])/)); ) value += sign[1] === "-" ? -product() : product();
      return finite(value);
    }
    return sum();
  }

  // Returns {value}, in `unit`, or {problem}. With `infinite`, ∞ may be meant.
  function readNumber(typed, unit = "", { infinite = false } = {}) {
    try {
      if (String(typed).length > 200) fail("That is too long to be a number.");
      const s = scanner(tidy(String(typed)).replace(/^(?:[\p{L}√\\|].*)?[=≈] ?|^~ ?/u, ""));
      if (!s.rest) fail("Type a number first.");
      const endless = s.take(/^([-+]?) ?(∞|inf(inity|inite)?\b)/i);
      if (endless && !infinite) fail("Give a finite number.");
      const wanted = tidy(unit ?? "");
      const inDegrees = /^(°|deg(rees?)?)$/.test(wanted) && !/rad/i.test(s.rest);
      const whole = s.rest;
      let value = endless ? Number(`${endless[1]}Infinity`) : arithmetic(s, inDegrees);
      // 100 kN / 2 is read as 100 / 2 kN.
      const [, middle, tail] = (!endless && !AFTER_UNIT.test(wanted) && s.rest.match(AFTER_UNIT)) || [];
      if (tail) {
        s.rest = `${whole.slice(0, -s.rest.length)} ${tail}`;
        value = arithmetic(s, inDegrees);
        s.rest = s.rest ? fail(ONE_UNIT) : middle;
      }
      const rest = s.rest.replace(/^ ?\*? ?/, "");
      const scale = s.rest ? factor(rest || fail(), wanted, unit) : 1;
      if (!endless && !Number.isFinite(value * scale)) fail();
      // Rounding takes away the noise of the conversion, so that 0.548 MN is 548 kN exactly.
      return { value: scale === 1 ? value : Number((value * scale).toPrecision(15)) };
    } catch (error) {
      if (error instanceof Problem) return { problem: error.message };
      throw error;
    }
  }

  (globalThis.stabilitybook ??= {}).readNumber = readNumber;
})();
