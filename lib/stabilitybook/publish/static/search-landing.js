// A result of the search opens `page.html?highlight=words#part`. Marks the words in that part, and goes to them.
(() => {
  const wanted = new Set(new URLSearchParams(location.search).get("highlight")?.split(" "));

  // The part's own text, and where each text node or formula starts in it.
  function read(part) {
    const { parts, skipped, spoiler, inline, words } = stabilitybook.search;
    const pieces = [];
    let text = "";
    function add(node, more) {
      pieces.push({ node, start: text.length, end: text.length + more.length });
      text += more;
    }
    function visit(node) {
      if (node instanceof Text) return add(node, node.data);
      if (!(node instanceof Element)) return;
      const spoils =
        node.matches("details") && new RegExp(spoiler, "i").test(node.querySelector("summary")?.textContent);
      if (spoils || node.matches(`${skipped}, ${parts}`)) return (text += " ");
      if (node.matches("mjx-container")) {
        // A formula's symbols run together, as in "EIl2", so a key may be anywhere in them.
        const letters = node.textContent.toLowerCase();
        const keys = words(letters).map(({ key }) => key);
        return add(node, ` ${[...wanted].filter((key) => keys.includes(key) || letters.includes(key)).join(" ")} `);
      }
      const gap = inline.includes(node.localName) ? "" : " ";
      text += gap;
      node.childNodes.forEach(visit);
      text += gap;
    }
    part.childNodes.forEach(visit);
    return { text, pieces };
  }

  function mark({ node, start }, word) {
    if (node.parentElement.matches("mark.highlighted")) return node.parentElement; // a formula with two of the words
    const range = new Range();
    range.selectNode(node);
    if (node instanceof Text) {
      range.setStart(node, Math.max(word.start - start, 0));
      range.setEnd(node, Math.min(word.end - start, node.length));
    }
    const element = Object.assign(document.createElement("mark"), { className: "highlighted" });
    range.surroundContents(element);
    return element;
  }

  function highlight() {
    const { parts, words, best } = stabilitybook.search;
    const named = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    const part = named?.closest(parts) ?? document.querySelector("article");
    const { text, pieces } = read(part);
    const all = words(text);
    const goal = best(all, wanted);
    let target;
    // From the end, because marking a word splits its node.
    for (const word of all.filter(({ key }) => wanted.has(key)).reverse()) {
      for (const piece of pieces.filter(({ start, end }) => start < word.end && word.start < end)) {
        const element = mark(piece, word);
        if (word === goal) target = element;
      }
    }
    part.toggleAttribute("data-found", Boolean(target));
    for (let fold = target; (fold = fold?.parentElement.closest("details"));) fold.open = true;
    // After Back or a reload, the reader's own place counts for more.
    if (target && performance.getEntriesByType("navigation")[0]?.type === "navigate") {
      stabilitybook.holdPlace(() => target.scrollIntoView({ block: "center", inline: "nearest", behavior: "instant" }));
    }
  }

  if (wanted.size && !wanted.has("")) addEventListener("DOMContentLoaded", highlight);
})();
