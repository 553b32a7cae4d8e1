// The HTML book: drives each figure from the grid stored in the page, with no kernel and no network.
(() => {
  const here = document.currentScript.src;

  async function unpack(text) {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).json();
  }

  // The stop nearest to a link's value, if that is a number. Stops can change from one edition to the next.
  function nearest(keys, wanted) {
    const distance = (key) => Math.abs(key - (wanted.trim() || NaN));
    return keys.filter((key) => Number.isFinite(distance(key))).sort((a, b) => distance(a) - distance(b))[0];
  }

  // The figure as it stands, less what the scripts have added, in the frame that live/files.py makes for it.
  async function alone(root, figure) {
    const copy = root.cloneNode(true);
    const all = (selector) => copy.querySelectorAll(selector);
    for (const added of all(".sb-ghost, .sb-tip, .sb-tip-dot, .sb-number")) added.remove();
    for (const name of ["data-ready", "data-fit", "style"]) copy.removeAttribute(name);
    for (const view of all("[data-live]")) view.removeAttribute("data-live");
    for (const button of all("[aria-pressed]")) button.setAttribute("aria-pressed", false);
    for (const field of all(".sb-controls :is(input, select, button)")) field.disabled = true;
    root.querySelectorAll("canvas").forEach((canvas) => {
      copy.querySelector("canvas").replaceWith(Object.assign(new Image(), { alt: "", src: canvas.toDataURL("image/webp") }));
    });
    const about = JSON.parse(all(".sb-about")[0].textContent);
    about.controls.forEach((control, i) => (control.opening = figure.state[i]));
    all(".sb-about")[0].textContent = JSON.stringify(about).replaceAll("<", "\\u003c");
    all(".sb-status")[0].replaceChildren();
    Object.assign(copy.dataset, { views: figure.viewed(), credit: stabilitybook.export.credit(root) });
    const credit = Object.assign(document.createElement("p"), { className: "sb-credit", textContent: copy.dataset.credit });
    // A page at file:// can fetch nothing, but can load a script.
    if (!stabilitybook.pageFrame) {
      const script = Object.assign(document.createElement("script"), { src: new URL("page-frame.js", here) });
      await new Promise((onload, onerror) => document.head.append(Object.assign(script, { onload, onerror })));
    }
    const [start, middle, end] = stabilitybook.pageFrame;
    return start + root.dataset.figure + middle + copy.outerHTML + credit.outerHTML + end;
  }

  async function start(root) {
    const grid = Object.entries(await unpack(root.querySelector(".sb-grid").textContent));
    const figure = stabilitybook.figure(root, {
      frame(state) {
        const index = figure.controls.reduce((sum, c, i) => sum * c.keys.length + c.keys.indexOf(state[i]), 0);
        return Object.fromEntries(grid.map(([name, pool]) => [name, pool.values[pool.index[index]]]));
      },
      moved: () => (figure.paint(), dropLink()),
    });
    const views = figure.painters.map((painter, n) => [`view${n + 1}`, painter]);

    // Several figures of a page may have a control of the same name.
    const parameter = (name) => `${root.id}.${name}`;

    // The address holds the figure's values only for as long as it shows them.
    function dropLink() {
      const url = new URL(location.href);
      const ours = [...url.searchParams.keys()].filter((name) => name.startsWith(parameter("")));
      if (!ours.length || !root.hasAttribute("data-ready")) return;
      for (const name of ours) url.searchParams.delete(name);
      history.replaceState(history.state, "", url);
    }
    root.addEventListener("turned", dropLink);

    figure.on("link", async () => {
      const values = [...figure.controls.map((c, i) => [c.name, figure.state[i]]), ...figure.viewed()];
      const url = new URL(location.href);
      url.search = new URLSearchParams(values.map(([name, value]) => [parameter(name), value]));
      url.hash = root.id;
      history.replaceState(history.state, "", url);
      try {
        await navigator.clipboard.writeText(url.href);
        figure.say("Link copied.");
      } catch {
        figure.say("The link is in the address bar.");
      }
    });

    figure.on("html", async () => {
      try {
        stabilitybook.download(`${root.dataset.figure}.html`, "text/html", await alone(root, figure));
      } catch {
        figure.say("The page cannot be saved, because a part of the book could not be loaded. Try again.");
      }
    });

    const query = new URLSearchParams(location.search);
    for (const [name, value] of new URLSearchParams(root.dataset.views)) query.append(parameter(name), value);
    const refused = views.flatMap(([view, painter]) => painter.restore((name) => query.get(parameter(`${view}.${name}`))));
    const moved = [];
    figure.set(
      figure.controls.map((control) => {
        const wanted = query.get(parameter(control.name));
        if (wanted === null || control.keys.includes(wanted)) return wanted ?? control.opening;
        const key = nearest(control.keys, wanted);
        if (key === undefined) refused.push(control.name);
        else if (+key !== +wanted) moved.push(control.name);
        return key ?? control.opening;
      }),
    );
    const notice = (names, instead) =>
      names.length ? `The link's value for ${names.join(" and ")} is not available, so ${instead} is shown.` : [];
    const notices = [notice(moved, "the nearest"), notice(refused, "the default")].flat();
    if (notices.length) figure.say(notices.join(" "));
    figure.ready();
  }

  // One after another, so that the first need not wait for the rest.
  let earlier = Promise.resolve();
  stabilitybook.component(".live-figure", (root) => {
    stabilitybook.fit(root);
    earlier = earlier.then(() => start(root)).catch((error) => {
      root.querySelector(".sb-message").textContent = "This browser cannot move the figure. Try a newer one.";
      reportError(error);
    });
  });
})();
