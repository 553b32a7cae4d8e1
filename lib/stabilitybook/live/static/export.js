// What a figure shows now, as a file of its own.
(() => {
  const SVG = "http://www.w3.org/2000/svg";

  function make(tag, attributes, text = "") {
    const element = document.createElementNS(SVG, tag);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    element.textContent = text;
    return element;
  }

  // Drawing programs know no CSS variables, no `paint-order` and no bare `href`.
  function svg(root, painters, notes) {
    const out = make("svg", {});
    const paper = make("rect", { fill: "#ffffff" });
    const panels = root.querySelector(".sb-panels");
    out.append(make("title", {}, panels.getAttribute("aria-label")), paper);
    let [right, bottom] = [0, 0];
    for (const panel of panels.children) {
      const painted = painters.get(panel)?.svg();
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
    for (const line of notes.filter(Boolean)) {
      out.append(make("text", { x: 4, y: (bottom += 12), "font-size": 8, "font-family": "sans-serif" }, line));
    }
    for (const [key, size] of Object.entries({ width: right, height: (bottom += 5) })) {
      paper.setAttribute(key, size);
      out.setAttribute(key, `${size}pt`);
    }
    out.setAttribute("viewBox", `0 0 ${right} ${bottom}`);
    return new XMLSerializer().serializeToString(out).replace(/var\(--sb-\w+, ?(#\w+)\)/g, "$1");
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

  stabilitybook.export = { svg, png };
})();
