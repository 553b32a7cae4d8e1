// Links to a figure, an equation or an exercise. JupyterLab itself finds only headings, and several notebooks share
// its one document.
function find(panel, anchor) {
  const tag = anchor.match(/^equation-(.+)/)?.[1];
  if (tag === undefined) {
    const named = (element) => element.id.replace(/-[0-9a-f]{8}$/, "") === anchor;
    return panel.content.widgets.flatMap(({ node }) => [...node.querySelectorAll(".sb[id], .sb [id]")]).find(named);
  }
  for (const cell of panel.content.widgets.filter(({ model }) => model.type === "markdown")) {
    const equations = cell.model.sharedModel.getSource().match(/\$\$[^]*?\$\$/g) ?? [];
    const n = equations.findIndex((tex) => tex.match(/\\tag\{([^,}]*)/)?.[1].trim() === tag);
    if (n >= 0) return cell.node.querySelectorAll("mjx-container[display]")[n] ?? cell.node;
  }
  return undefined;
}

// Cells are laid out only as they come into view, and a chapter that has just opened is still filling. Both move the
// anchor, so keep it in view until it stays or the reader takes over.
async function hold(panel, anchor, opened) {
  const over = new AbortController();
  for (const type of ["wheel", "pointerdown", "keydown"]) {
    addEventListener(type, () => over.abort(), { capture: true, passive: true, signal: over.signal });
  }
  const [tickMs, mostTicks, stillTicks] = [50, 600, opened ? 60 : 4];
  for (let ticks = 0, still = 0, last; ticks < mostTicks && still < stillTicks; ticks++) {
    if (over.signal.aborted || panel.isDisposed) break;
    const element = find(panel, anchor);
    const top = element?.getBoundingClientRect().top;
    const filling = opened && panel.sessionContext.kernelDisplayStatus !== "idle";
    [still, last] = [top === last && !filling ? still + 1 : 0, top];
    if (element?.getClientRects().length) element.scrollIntoView({ block: "center" });
    else if (element) {
      // With full windowing, a cell far from the view has no place until the notebook scrolls to it.
      const index = panel.content.widgets.findIndex(({ node }) => node.contains(element));
      panel.content.scrollToItem(index, "center").catch(() => undefined); // a later scroll cancels it
      still = 0;
    }
    await new Promise((resolve) => setTimeout(resolve, tickMs));
  }
  over.abort();
}

export function followLinks(panel, app) {
  async function follow(event) {
    const link = event.target.closest("a[href]");
    const anchor = link?.hash.match(/^#((?:figure|equation|exercise)-.+)/)?.[1];
    if (!anchor || link.origin !== location.origin) return;
    // JupyterLab has turned a link to another notebook into the address from which that file downloads.
    const files = `${new URL(app.serviceManager.serverSettings.baseUrl, location).pathname}files/`;
    const path = link.pathname.startsWith(files) && decodeURIComponent(link.pathname.slice(files.length));
    if (!(path ? path.endsWith(".ipynb") : link.getAttribute("href").startsWith("#") && find(panel, anchor))) return;
    event.preventDefault();
    event.stopPropagation();
    const target = path ? await app.commands.execute("docmanager:open", { path }) : panel;
    if (!target) return; // Notebook 7 has opened it in a tab of its own
    await target.context.ready;
    await hold(target, anchor, target !== panel);
  }
  panel.node.addEventListener("click", follow, true);
}
