// Reads a figure's curves back from their paths: for the pointer, and for the CSV file.
(() => {
  const UNITS = 100; // of a path, to one point
  const REACH = 14 * UNITS;

  // The inverse of sprites.py: each piece is a first point followed by steps.
  function pieces(path) {
    return path.split("M").slice(1).map((piece) => {
      const n = piece.match(/-?\d+/g).map(Number);
      const points = [[n[0], n[1]]];
      for (let i = 2; i + 1 < n.length; i += 2) {
        const [x, y] = points.at(-1);
        if (n[i] || n[i + 1] || n.length > 4) points.push([x + n[i], y + n[i + 1]]);
      }
      return points;
    });
  }

  // Back to the axis's own units, with no more digits than `resolution` path units can vouch for.
  function toData(scale, position, resolution = 1) {
    const [a, b] = scale.log ? scale.to.map(Math.log) : scale.to;
    const step = (b - a) / (scale.from[1] - scale.from[0]);
    const along = a + (position - scale.from[0]) * step;
    const value = scale.log ? Math.exp(along) : along;
    const power = Math.ceil(Math.log10(resolution * Math.abs(scale.log ? value * step : step)));
    return Number((Math.round(value / 10 ** power) * 10 ** power).toPrecision(12));
  }

  const onAxis = (scale, position) =>
    position >= Math.min(...scale.from) - 1 && position <= Math.max(...scale.from) + 1;
  const onChart = (curve) => ([x, y]) => onAxis(curve.x, x) && onAxis(curve.y, y);
  const piecesOf = (curve, elements) => pieces(curve.path ?? elements.get(curve.name).getAttribute("d"));

  // `settings` has a heading and a value for each control.
  function csv(curves, elements, settings) {
    const rows = [["curve", "piece", "x quantity", "x", "y quantity", "y", ...settings.map((pair) => pair[0])]];
    for (const curve of curves) {
      const { label, x, y } = curve;
      piecesOf(curve, elements).forEach((points, piece) => {
        for (const [px, py] of points.filter(onChart(curve))) {
          rows.push([label, piece + 1, x.name, toData(x, px), y.name, toData(y, py), ...settings.map((pair) => pair[1])]);
        }
      });
    }
    // A spreadsheet would take a name such as -M/EI for a formula.
    const text = (value) => (/^[-=+@]/.test(value) && Number.isNaN(+value) ? `'${value}` : value);
    const cell = (value) => (/[",\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
    // The byte-order mark makes spreadsheets read Greek letters.
    return "\ufeff" + rows.map((row) => row.map(text).map(cell).join(",")).join("\r\n") + "\r\n";
  }

  function nearestOnSegment([ax, ay], [bx, by], [x, y]) {
    const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
    const t = Math.max(0, Math.min(1, along));
    return [ax + t * (bx - ax), ay + t * (by - ay)];
  }

  function nearest(curves, elements, pointer) {
    let best = { distance: REACH };
    for (const curve of curves) {
      for (const points of piecesOf(curve, elements)) {
        const near = curve.dots ? points : points.map((p, i) => nearestOnSegment(points[i - 1] ?? p, p, pointer));
        for (const point of near.filter(onChart(curve))) {
          // A dot on a curve would otherwise never win.
          const distance = Math.hypot(point[0] - pointer[0], point[1] - pointer[1]) - (curve.dots ? 4 * UNITS : 0);
          if (distance < best.distance) best = { distance, curve, point };
        }
      }
    }
    return best;
  }

  // Shows the values under the pointer. With the keyboard, left and right walk along a curve, up and down change it.
  // Returns a function that hides them.
  function probe(root, allCurves, elements) {
    const tip = Object.assign(document.createElement("div"), { className: "sb-tip", role: "status" });
    const dot = Object.assign(document.createElement("div"), { className: "sb-tip-dot", hidden: true });
    root.append(dot, tip);
    const hide = () => dot.hidden || ((dot.hidden = true), tip.replaceChildren());

    function show(panel, { curve, point }) {
      if (!curve) return hide();
      const value = (scale, at) => `${scale.name}: ${String(toData(scale, at, 8)).replace("-", "−")}`;
      tip.textContent = [curve.named && curve.label, value(curve.x, point[0]), value(curve.y, point[1])]
        .filter(Boolean)
        .join("\n");
      const frame = root.getBoundingClientRect();
      const at = new DOMPoint(point[0] / UNITS, point[1] / UNITS).matrixTransform(panel.getScreenCTM());
      const [x, y] = [at.x - frame.x - root.clientLeft, at.y - frame.y - root.clientTop];
      const left = Math.max(0, Math.min(x - tip.offsetWidth / 2, frame.width - tip.offsetWidth - 4));
      const above = y - tip.offsetHeight - 22;
      Object.assign(tip.style, { left: `${left}px`, top: `${above < 0 ? y + 22 : above}px` });
      Object.assign(dot.style, { left: `${x}px`, top: `${y}px` });
      dot.hidden = false;
    }

    root.querySelectorAll(".sb-panels > svg").forEach((panel, n) => {
      const curves = allCurves.filter((curve) => curve.panel === n);
      if (!curves.length) return;
      const pointed = (event) => {
        if (event.target.closest(".sb-handle")) return hide();
        const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(panel.getScreenCTM().inverse());
        show(panel, nearest(curves, elements, [x * UNITS, y * UNITS]));
      };
      let [which, along] = [0, 0];
      const walked = (event) => {
        const step = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] }[event.key];
        if (event.key === "Escape") hide();
        if (!step || event.target !== panel) return;
        event.preventDefault();
        const all = curves.map((curve) => [curve, piecesOf(curve, elements).flat().filter(onChart(curve))]);
        const drawn = all.filter(([, points]) => points.length);
        if (!drawn.length) return;
        const [curve, points] = drawn[(which = (which + step[0] + drawn.length) % drawn.length)];
        along = Math.max(0, Math.min(points.length - 1, along + step[1]));
        show(panel, { curve, point: points[along] });
      };
      panel.setAttribute("tabindex", 0);
      panel.setAttribute("role", "group");
      panel.setAttribute("aria-label", "Chart. The arrow keys read its curves.");
      panel.addEventListener("pointermove", pointed);
      panel.addEventListener("pointerdown", pointed);
      panel.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && hide());
      panel.addEventListener("pointercancel", hide);
      panel.addEventListener("keydown", walked);
      panel.addEventListener("blur", hide);
    });
    return hide;
  }

  stabilitybook.curves = { csv, probe };
})();
