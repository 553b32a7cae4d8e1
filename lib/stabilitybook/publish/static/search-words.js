// What the index, the page of results and the page that a result opens must agree on. The build runs this too.
(() => {
  const GREEK = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau
    upsilon phi chi psi omega`.split(/\s+/); // in Unicode's order, which has two sigmas
  const COMMON = new Set(
    `a an and are as at be by can do does for from how in is it its of on or s that the this to was what when where which
    why with`.split(/\s+/),
  );
  // A Greek or Japanese letter is a word by itself. A decimal and a name_in_code are one word each.
  const ALONE = String.raw`[\p{sc=Greek}µ\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]`;
  const LETTERS = String.raw`(?:(?!${ALONE})[\p{L}\p{M}\d])+`;
  const WORD = new RegExp(String.raw`${ALONE}|\d+\.\d+|${LETTERS}(?:_${LETTERS})*`, "gu");

  const fold = (word) =>
    word
      .normalize("NFKD")
      .toLowerCase()
      .replace(/[^\p{L}\d._]/gu, "")
      .replace(/[α-ω]/, (letter) => GREEK[letter.charCodeAt(0) - "α".charCodeAt(0)])
      .replace(/^(cent|fib|met)er(?=s?$)/, "$1re");

  (globalThis.stabilitybook ??= {}).search = {
    // Each of these is a result of its own.
    parts: "section[id], .sb-exercise[id], .sb-predict[id], .sb-item:has(> h3[id])",
    // Not searched: what would give an answer away, what is not prose, and the strings of code, which hold TeX.
    skipped: `[hidden], :is(.sb-exercise, .sb-predict) details, .sb-replies, .sb-verdict, .sb-entry, .sb-progress,
      .tag_solution details, figure.sb > :not(figcaption), script, style, svg, button, select, textarea, div.math,
      .headerlink, .section-number, .toctree-wrapper, .widget-still, pre :is(.s, .s1, .s2, .sa, .sd, .se, .si)`,
    // Nor is a block that an author has folded under such a summary.
    spoiler: String.raw`^\W*(show (the )?)?(hint|solution|answer)`,
    // A word may run on through these.
    inline: "a b code em i mark span strong sub sup var wbr".split(" "),

    // The words of a text, each with its place and its `key`, in which case, accents and Greek make no difference.
    words: (text) =>
      [...text.matchAll(WORD)]
        .map(({ 0: word, index }) => ({ key: fold(word), start: index, end: index + word.length }))
        .filter(({ key }) => key && !COMMON.has(key)),

    // A key as Pagefind gets it. That would split it at punctuation, and take μ for the start of "must".
    term: (key) => key.replace(/[._]/g, "q") + (key.length < 3 || GREEK.includes(key) ? "zq" : ""),

    // The word that begins the first of the places where most of the `wanted` keys stand together.
    best(words, wanted) {
      const kinds = (some) => new Set(some.filter(({ key }) => wanted.has(key)).map(({ key }) => key.slice(0, 4))).size;
      let best;
      let most = 0;
      words.forEach((word, i) => {
        if (!wanted.has(word.key)) return;
        const worth = kinds(words.slice(i, i + 12)) + kinds(words.slice(i, i + 3)) + kinds(words.slice(i, i + 2));
        if (worth > most) [best, most] = [word, worth];
      });
      return best;
    },
  };
})();
