// What a figure shows now, as a file of its own.
(() => {
  const SVG = "http://www.w3.org/2000/svg";

  function make(tag, attributes, text = "") {
    const element = document.createElementNS(SVG, tag);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    element.textContent = text;
    return element;
  }

  // The view of a drawing, which no painter has brought to life.
  function still(view) {
    const [image, canvas] = [view.querySelector("img"), document.createElement("canvas")];
    [canvas.width, canvas.height] = [image.naturalWidth, image.naturalHeight];
    canvas.getContext("2d").drawImage(image, 0, 0);
    const [width, height, scale] = [525, 315, 525 / image.width];
    const group = make("g", { "font-size": 10, "font-family": "sans-serif", "text-anchor": "middle" });
    group.append(make("image", { width, height, href: canvas.toDataURL() }));
    for (const { offsetLeft, offsetTop, textContent } of view.querySelectorAll(".sb-view-labels > *")) {
      group.append(make("text", { x: offsetLeft * scale, y: offsetTop * scale + 3.5 }, textContent));
    }
    return { markup: group.outerHTML, width, height };
  }

  // Drawing programs know no CSS variables, no `paint-order` and no bare `href`.
  function compose(title, panels, painters, notes, credit = "") {
    const out = make("svg", {});
    const paper = make("rect", { fill: "#ffffff" });
    out.append(make("title", {}, title), paper);
    let [right, bottom] = [0, 0];
    for (const panel of panels) {
      const painted = painters.get(panel)?.svg() ?? (panel.viewBox ? undefined : still(panel));
      const { width, height } = painted ?? panel.viewBox.baseVal;
      const group = make("g", { transform: `translate(${right})`, "stroke-linejoin": "round" });
      group.innerHTML = painted?.markup ?? panel.innerHTML;
      out.append(group);
      [right, bottom] = [right + width, Math.max(bottom, height)];
    }
    for (const extra of out.querySelectorAll(".sb-handle, .sb-ghost")) extra.remove();
    for (const part of out.querySelectorAll("[data-name]")) part.removeAttribute("data-name");
    for (const text of out.querySelectorAll("text[style*=paint-order]")) {
      text.setAttribute("style", text.getAttribute("style").replace(/;paint-order.*/, ""));
    }
    for (const use of out.querySelectorAll("[href]")) {
      use.setAttributeNS("http://www.w3.org/1999/xlink", "xlink:href", use.getAttribute("href"));
      use.removeAttributeNS(null, "href");
    }
    function write(parent, note, size) {
      const room = Math.floor((right - 8) / (0.52 * size));
      for (const line of note.match(new RegExp(`\\S.{0,${room}}(?=\\s|$)|\\S+`, "g")) ?? []) {
        parent.append(make("text", { x: 4, y: (bottom += 1.5 * size), "font-size": size, "font-family": "sans-serif" }, line));
      }
    }
    for (const note of notes) write(out, note, 8);
    write(out.appendChild(make("g", { fill: "#525c68" })), credit, 6);
    for (const [key, size] of Object.entries({ width: right, height: (bottom += 5) })) {
      paper.setAttribute(key, size);
      out.setAttribute(key, `${size}pt`);
    }
    out.setAttribute("viewBox", `0 0 ${right} ${bottom}`);
    return new XMLSerializer().serializeToString(out).replace(/var\(--sb-\w+, ?(#\w+)\)/g, "$1");
  }

  function svg(root, painters, notes, credit) {
    const panels = root.querySelector(".sb-panels");
    return compose(panels.getAttribute("aria-label"), panels.children, painters, notes, credit);
  }

  // Like `svg`, for a lone picture that takes its looks from a style sheet. It keeps the colours of the screen.
  function styled(picture, notes, credit) {
    const LOOKS = `fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap opacity
      font-family font-size font-style font-weight text-anchor`.split(/\s+/);
    const rgb = (_, ...shares) => `rgb(${shares.slice(0, 3).map((share) => Math.round(255 * share))})`; // of a mixed colour
    const copy = picture.cloneNode(true);
    const copies = copy.querySelectorAll("*");
    picture.querySelectorAll("*").forEach((element, n) => {
      const style = getComputedStyle(element);
      for (const name of LOOKS) copies[n].setAttribute(name, style.getPropertyValue(name).replace(/color\(srgb (\S+) (\S+) (\S+)\)/, rgb));
      copies[n].setAttribute("style", "");
      if (element.closest("text")) copies[n].removeAttribute("stroke"); // a halo, which needs `paint-order`
    });
    const { width, height } = picture.viewBox.baseVal;
    copy.prepend(make("rect", { width, height, fill: getComputedStyle(picture).getPropertyValue("--sb-paper") }));
    return compose(notes[0], [copy], new Map(), notes, credit);
  }

  // As a data address.
  async function png(text, scale = 1.5) {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
    await image.decode();
    const canvas = document.createElement("canvas");
    [canvas.width, canvas.height] = [image.width * scale, image.height * scale];
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.toDataURL();
  }

  function credit(root) {
    const author = document.querySelector(".sb-credit [data-author]")?.dataset.author;
    return root.dataset.credit + (author ? ` This edition is by ${author}.` : "");
  }

  // Saves the text of `svg` as NAME.svg or NAME.png.
  async function save(name, type, text) {
    if (type === "svg") return stabilitybook.download(`${name}.svg`, "image/svg+xml", text);
    const bytes = Uint8Array.from(atob((await png(text, 3)).split(",")[1]), (c) => c.charCodeAt(0));
    stabilitybook.download(`${name}.png`, "image/png", bytes);
  }

  // Connects a figure's two buttons. `notes()` gives the lines to write under the picture.
  function offer(root, painters, notes) {
    for (const type of ["png", "svg"]) {
      const saveNow = () => save(root.dataset.figure, type, svg(root, painters, notes(), credit(root)));
      root.querySelector(`[data-action="${type}"]`).addEventListener("click", saveNow);
    }
  }

  stabilitybook.component(".book-figure:not(.live-figure)", (root) => {
    const button = (type) => `<button type="button" data-action="${type}">Save ${type.toUpperCase()}</button>`;
    root.querySelector("figcaption").insertAdjacentHTML("beforebegin", `<div class="sb-tools">${button("png")}${button("svg")}</div>`);
    offer(root, new Map(), () => []);
  });

  stabilitybook.export = { svg, styled, png, credit, save, offer };
})();
