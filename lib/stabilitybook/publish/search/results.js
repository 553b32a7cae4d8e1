// The page of results. Pagefind finds and ranks the sections; this mends the spelling, and shows where the words are.
/* global openPagefind, searchIndex */
(() => {
  const MOST_WORDS = 30;
  const AT_A_TIME = 20;
  const { words, term, best } = stabilitybook.search;
  const { files, numbers, sections, vocabulary } = searchIndex;
  const known = new Set(vocabulary);
  const input = document.querySelector(".bd-search-container input");
  const [status, list, more] = ["status", "results", "more"].map((name) => document.getElementById(`search-${name}`));

  const pagefind = openPagefind(async (url) => {
    const bytes = atob(files[url.match(/([^/?]*)(\?.*)?$/)[1]]);
    return new Response(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  }).createInstance({ basePath: "/", noWorker: true });

  // How many letters must be added, dropped, changed or swapped to make one word of the other.
  function slips(a, b) {
    const d = [[...Array(b.length + 1).keys()]];
    for (let i = 1; i <= a.length; i++) {
      d[i] = [i];
      for (let j = 1; j <= b.length; j++) {
        const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? d[i - 2]?.[j - 2] + 1 : NaN;
        d[i][j] = Math.min(
          d[i - 1][j] + 1,
          d[i][j - 1] + 1,
          d[i - 1][j - 1] + (a[i - 1] !== b[j - 1]),
          swapped || Infinity,
        );
      }
    }
    return d[a.length][b.length];
  }

  // The vocabulary has its commonest words first.
  const completed = (key) => (known.has(key) ? key : vocabulary.find((word) => word.startsWith(key)));

  // The keys to look for in place of one that was typed: none if the book has nothing like it.
  function spelt(key) {
    if (known.has(key)) return [key];
    const cut = [...key].findIndex(
      (_, i) => i > 3 && i < key.length - 1 && known.has(key.slice(0, i)) && known.has(key.slice(i)),
    );
    const halves = cut > 0 ? [key.slice(0, cut), key.slice(cut)] : []; // "beamcolumn"
    if (halves[1]?.length > 3) return halves;
    if (completed(key)) return [key];
    if (key.length < 4 || /\d/.test(key)) return [];
    const near = (most) =>
      vocabulary.find((word) => Math.abs(word.length - key.length) <= most && slips(key, word) <= most);
    const word = near(1) ?? (key.length > 7 ? near(2) : undefined);
    if (word) return [word];
    if (cut > 0) return halves;
    const stem = key.replace(/(ing|ed|es|ly)$/, "");
    return stem === key || stem.length < 4 ? [] : spelt(stem);
  }

  async function ranked(keys) {
    // Pagefind completes the start of a word itself, but not one that is longer than the stem, such as "bucklin".
    const terms = keys
      .map((key) => (!known.has(key) && /^[a-z]{1,4}$/.test(key) ? key : term(completed(key))))
      .join(" ");
    const [all, phrase] = [await pagefind.search(terms), await pagefind.search(`"${terms}"`)];
    // Pagefind does not weigh how near the words stand, or what kind of section it is. A name_in_code wants the appendix.
    const inCode = keys.some((key) => key.includes("_"));
    const together = new Set(phrase.results.map(({ id }) => id));
    for (const result of all.results) {
      const { title, teaches } = sections[numbers[result.id]];
      const named =
        words(title.replace(/^Exercise \d+\.|^Predict:| (class|function)$/, ""))
          .map(({ key }) => key)
          .join() === keys.join();
      result.score *= (together.has(result.id) ? 3 : 1) * (teaches !== inCode ? 2 : 1) * (named ? 4 : 1);
    }
    return all.results.sort((a, b) => b.score - a.score);
  }

  // The sections that answer a query, and what the reader should know of how it was read.
  async function find(query) {
    const typed = [];
    for (const { key } of words(query)) {
      const last = typed.at(-1);
      // "pre-stress" and "eigen value"
      if (known.has(last + key) && !(known.has(last) && known.has(key))) typed.push(typed.pop() + key);
      else typed.push(key);
    }
    if (!query.trim()) return [[], "Hints and solutions are not searched."];
    if (!typed.length) return [[], "Type a word of the subject. Signs and words such as “the” are not searched."];
    if (typed.length > MOST_WORDS) return [[], `Search for at most ${MOST_WORDS} words.`];
    let keys = typed.flatMap(spelt);
    let results = [];
    // If no section has all the words, up to half are given up, the commonest first.
    const rarity = (key) => vocabulary.indexOf(completed(key));
    const enough = () =>
      keys.length >= typed.length || (keys.length >= typed.length / 2 && keys.some((key) => key.length > 2));
    while (enough() && !(results = await ranked(keys)).length) {
      const commonest = keys.reduce((a, b) => (rarity(b) < rarity(a) ? b : a));
      keys = keys.filter((key) => key !== commonest);
    }
    if (!results.length) return [[], `Nothing was found for “${query}”. Hints and solutions are not searched.`];
    const count = `${results.length} result${results.length > 1 ? "s" : ""}`;
    if (keys.join() === typed.join()) return [results, `${count}.`];
    return [results, `Nothing was found for “${query}”. ${count} for “${keys.join(" ")}”.`];
  }

  function element(name, properties, ...children) {
    const made = Object.assign(document.createElement(name), properties);
    made.append(...children);
    return made;
  }

  function marked(text, wanted) {
    const nodes = [];
    let done = 0;
    for (const { start, end } of words(text).filter(({ key }) => wanted.has(key))) {
      nodes.push(text.slice(done, start), element("mark", { className: "highlighted" }, text.slice(start, end)));
      done = end;
    }
    return [...nodes, text.slice(done)];
  }

  function item({ id, words: places }) {
    const { url, chapter, title, text } = sections[numbers[id]];
    const inText = words(text);
    const all = [...words(title), ...inText];
    const wanted = new Set(places.filter((place) => place < all.length).map((place) => all[place].key));
    const at = best(inText, wanted)?.start ?? 0;
    const start = at < 70 ? 0 : text.lastIndexOf(" ", at - 50) + 1;
    const end = `${text} `.indexOf(" ", Math.min(Math.max(start + 200, at), text.length));
    const excerpt = `${start ? "… " : ""}${text.slice(start, end)}${end < text.length ? " …" : ""}`;
    const href = url.replace("#", `?${new URLSearchParams({ highlight: [...wanted].join(" ") })}#`);
    const place = chapter.endsWith(title) ? [] : [element("small", {}, chapter)];
    const link = element("a", { href }, ...marked(place.length ? title : chapter, wanted), ...place);
    return element("li", {}, link, element("p", { className: "context" }, ...marked(excerpt, wanted)));
  }

  let results = [];
  function showUpTo(count) {
    list.append(...results.slice(list.children.length, count).map(item));
    more.hidden = count >= results.length;
  }

  async function search(count = AT_A_TIME) {
    const query = input.value;
    const [found, note] = await find(query).catch((error) => {
      reportError(error);
      return [[], "This browser cannot run the search. Try a newer one."];
    });
    if (query !== input.value) return;
    results = found;
    status.textContent = note;
    list.replaceChildren();
    showUpTo(count);
  }

  function ask(event) {
    event.preventDefault();
    clearTimeout(timer);
    history.replaceState(null, "", `?${new URLSearchParams({ q: input.value })}`);
    search();
  }
  let timer;
  input.addEventListener("input", (event) => {
    clearTimeout(timer);
    timer = setTimeout(ask, 200, event);
  });
  input.form.addEventListener("submit", (event) => {
    ask(event);
    if (matchMedia("(pointer: coarse)").matches) input.blur(); // A phone's keyboard would cover the results.
  });
  more.addEventListener("click", () => {
    const shown = list.children.length;
    showUpTo(shown + AT_A_TIME);
    list.children[shown].firstChild.focus({ preventScroll: true });
  });

  // The results are not there yet when the browser looks for the place that Back returns to.
  addEventListener("click", ({ target }) => {
    if (!target.closest("a")) return;
    const followed = [...list.children].indexOf(target.closest("li"));
    history.replaceState({ count: list.children.length, top: scrollY, followed }, "");
  });
  const left = history.state;
  input.value = new URLSearchParams(location.search).get("q") ?? "";
  if (!input.value) input.focus();
  search(left?.count).then(() => {
    if (!left) return;
    list.children[left.followed]?.firstChild.focus({ preventScroll: true });
    scrollTo({ top: left.top, behavior: "instant" });
  });
})();
