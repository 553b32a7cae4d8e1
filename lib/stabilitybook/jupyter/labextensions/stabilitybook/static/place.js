// Shows what follows from a page's place in _toc.yml and from the order of its cells, as the build does on the web:
// links to its neighbours, the numbers of its figures and exercises, and only the cells about this edition.
import { ask, mayBePage } from "./kernels.js";
import { make, onSave } from "./saving.js";
import { codeCells, onReturn, outputs, source } from "./views.js";

// As live/edition.py writes a number, and as publish/outline.py reads the words of a link.
const NUMBER = /(<span class="sb-number" data-anchor="((\w+)-[^"]*)" data-given="(\d*)">)[^<]*/g;
const WORDS = /^((?:figure|exercise)s?\s+|)(?:\d+|n)(\([a-z]\)|)$/i;
const STYLE = `
  .jp-Cell[data-sb-absent]:not(.jp-mod-editMode .jp-mod-active) { display: none !important; }
  .jp-Cell > :has(> .sb-neighbours) { height: auto; }
  .sb-neighbours { padding: 0.5em 0 0.5em calc(var(--jp-cell-prompt-width) + 14px); font-size: var(--jp-content-font-size1); }
  .sb-neighbours a { color: var(--jp-content-link-color); }
  .sb-neighbours a:hover { text-decoration: underline; }`;
document.head.append(make("style", { textContent: STYLE }));

const htmlOf = (output) => [output.data?.["text/html"] ?? ""].flat().join("");
const label = ({ kind, number }) => `${kind[0].toUpperCase()}${kind.slice(1)} ${number}.`;
const setText = (element, text) => element.textContent === text || (element.textContent = text);

// For each output of each cell, what it holds that has a number.
function numbers(cells) {
  const counts = {};
  const numbered = ([, , anchor, kind, given]) => {
    counts[kind] = (counts[kind] ?? 0) + 1;
    return { anchor, kind, number: given || counts[kind] };
  };
  return new Map(cells.map((cell) => [cell.model, outputs(cell).map((output) => [...htmlOf(output).matchAll(NUMBER)].map(numbered))]));
}

function renumber(panel) {
  const cells = panel.content.widgets.filter(({ model }) => model.type === "code");
  const found = numbers(cells);
  for (const cell of cells) {
    found.get(cell.model).forEach((items, n) => {
      const shown = cell.outputArea.widgets[n]?.node.querySelectorAll(".sb-number") ?? [];
      if (shown.length === items.length) items.forEach((item, i) => setText(shown[i], label(item)));
    });
  }
  const all = [...found.values()].flat(2);
  for (const link of panel.node.querySelectorAll('a[href^="#figure-"], a[href^="#exercise-"]')) {
    const item = all.find(({ anchor }) => encodeURI(`#${anchor}`) === link.hash);
    if (item) setText(link, link.textContent.replace(WORDS, (_, word, letter) => word + item.number + letter));
  }
}

// A notebook of an earlier release holds links to its neighbours in cells, which know nothing of this edition.
function isAbsent({ model }, pages) {
  const tags = model.getMetadata("tags") ?? [];
  const found = (prefix) =>
    tags.filter((tag) => tag.startsWith(prefix)).map((tag) => pages.some((page) => `/${page}/`.includes(`/${tag.slice(prefix.length)}/`)));
  return tags.includes("navigation") || found("needs:").includes(false) || (found("about:").includes(false) && !found("about:").includes(true));
}

function neighbours({ context, content }, app, links) {
  const anchors = links.map(([words, address]) => {
    const link = make("a", { textContent: words.replace(/[$*`{}\\]/g, "") });
    const path = app.serviceManager.contents.resolvePath(context.path, `../${address}`);
    link.href = new URL(`tree/${path.split("/").map(encodeURIComponent).join("/")}`, new URL(app.serviceManager.serverSettings.baseUrl, location));
    // This opens it as a link in a cell is opened.
    content.rendermime.linkHandler.handleLink(link, path, words === "Contents" ? "#What-the-book-covers" : undefined);
    return link;
  });
  return make("nav", { className: "sb-neighbours", ariaLabel: "Pages" }, ...anchors.flatMap((link) => [" · ", link]).slice(1));
}

export function showPlace(panel, app) {
  const { model, context, sessionContext, content } = panel;
  let place; // undefined unless the notebook is a page
  let bars = [];
  let [stale, timer] = [true];

  function show() {
    if (panel.isDisposed) return;
    for (const cell of content.widgets) cell.node.toggleAttribute("data-sb-absent", Boolean(place) && isAbsent(cell, place.pages));
    if (!place) return;
    const present = content.widgets.filter(({ node }) => !node.hasAttribute("data-sb-absent"));
    const holders = [present[0]?.node.querySelector(".jp-Cell-header"), present.at(-1)?.node.querySelector(".jp-Cell-footer")];
    bars.forEach((bar, n) => bar.parentNode === holders[n] || (holders[n] ? holders[n].append(bar) : bar.remove()));
    renumber(panel);
  }

  async function locate() {
    const kernel = sessionContext.session?.kernel;
    if (!stale || kernel?.status !== "idle" || !panel.isVisible) return;
    stale = false;
    if (!mayBePage(codeCells(model).map(source)) && !/(^|\/)book\//.test(context.path)) return;
    const found = await ask(kernel, "place", context.path.split("/").at(-1), content.widgets.map(source)).catch(() => undefined);
    if (found === undefined) return void (stale = true); // the request was dropped
    if (panel.isDisposed || JSON.stringify(found ?? undefined) === JSON.stringify(place)) return;
    place = found ?? undefined;
    for (const bar of bars) bar.remove();
    bars = place?.links.length ? [0, 1].map(() => neighbours(panel, app, place.links)) : [];
    show();
  }

  // Cells and outputs are drawn late and drawn again, with no one signal for it.
  const soon = () => (timer ??= setTimeout(() => ((timer = undefined), place && show()), 100));
  const observer = new MutationObserver(soon);
  observer.observe(content.node, { childList: true, subtree: true });
  const expire = () => (stale = true);
  const { contents } = app.serviceManager;
  contents.fileChanged.connect(expire, panel);
  addEventListener("focus", expire); // _toc.yml may have been edited elsewhere
  sessionContext.statusChanged.connect(locate, panel);
  onReturn(panel, locate);
  panel.disposed.connect(() => (observer.disconnect(), removeEventListener("focus", expire)));

  onSave(panel, (output, cell, n) => {
    const items = place && htmlOf(output).includes("sb-number") && numbers(codeCells(model)).get(cell?.model)?.[n];
    if (items) output.data["text/html"] = htmlOf(output).replace(NUMBER, (_, start) => start + label(items.shift()));
  });
}
