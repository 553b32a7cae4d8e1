// The one front end of a figure: controls, handles and read-outs. It holds no mechanics.
//
// A state is a list of keys, one for each control. Frames come from a `source`, which is page.js or widget.js:
//   frame(state)   that state's frame, or undefined if it is not at hand
//   moved()        the state has changed: paint it, now or when its frame comes
//   want(states)   these may be needed soon, the first soonest (optional)
//   settled()      the reader has finished a move (optional)
//   exact          whether there are frames between a slider's stops
(() => {
  const toNumber = (key) => Number(key.replace("inf", "Infinity"));
  const closest = (items, distance) => items.reduce((a, b) => (distance(b) < distance(a) ? b : a));

  function apply(element, value) {
    if (element.localName === "path") {
      element.setAttribute("d", value);
    } else if (element.localName === "g") {
      element.setAttribute("display", value.length ? "inline" : "none");
      if (value.length) element.setAttribute("transform", `translate(${value})`);
    } else if (element.localName === "text") {
      element.setAttribute("x", value[0]);
      element.setAttribute("y", value[1]);
      element.innerHTML = value[2];
    } else {
      element.innerHTML = value; // escaped by the library; never a reader's text
    }
  }

  // One row of the controls.
  function control(about, row) {
    const [field, box, play, shown] = ["[type=range], select", "[type=text]", ".sb-play", ".sb-value"].map((selector) =>
      row.querySelector(selector),
    );
    const numbers = about.keys.map(toNumber);
    const stop = (key) =>
      about.keys.includes(key)
        ? about.keys.indexOf(key)
        : closest([...numbers.keys()], (i) => Math.abs(numbers[i] - toNumber(key)));
    const grips = [...row.closest("figure").querySelectorAll(".sb-handle")].filter(
      (grip) => grip.dataset.control === about.name,
    );
    const digits = (key) => about.digits[about.keys.indexOf(key)] ?? key.replace("-", "−");
    function show(key) {
      const index = about.keys.indexOf(key);
      field.value = stop(key);
      if (index < 0) shown.textContent = `${key} ${about.unit}`.trim();
      else shown.innerHTML = about.shown[index];
      if (!box) return;
      box.value = digits(key);
      for (const slider of [field, ...grips]) slider.setAttribute("aria-valuetext", shown.textContent);
      for (const grip of grips) grip.setAttribute("aria-valuenow", field.value);
    }
    const within = (value) => numbers[0] <= value && value <= numbers.at(-1);
    // A key is the program's name for a value. These are the reader's, for a spreadsheet and for a line of text.
    const cell = (key) => (box ? key.replace("inf", "∞") : field.options[stop(key)].text);
    const words = (key) => (box ? `${digits(key)}${/^[°%]?$/.test(about.unit) ? "" : " "}${about.unit}` : cell(key));
    return { ...about, row, field, box, play, grips, numbers, stop, show, within, cell, words };
  }

  function figure(root, source) {
    const about = JSON.parse(root.querySelector(".sb-about").textContent);
    const rows = root.querySelectorAll(".sb-control");
    const controls = about.controls.map((one, i) => control(one, rows[i]));
    const elements = new Map([...root.querySelectorAll("[data-name]")].map((e) => [e.dataset.name, e]));
    const painters = new Map(
      [...root.querySelectorAll("[data-painter]")].map((e) => [e, stabilitybook.painters[e.dataset.painter](e)]),
    );
    const ghosts = [...root.querySelectorAll("[data-curve]")].map((curve) => {
      const ghost = curve.cloneNode();
      for (const name of ["data-name", "data-curve", "d"]) ghost.removeAttribute(name);
      ghost.classList.add("sb-ghost");
      curve.before(ghost);
      return [curve.dataset.name, ghost];
    });
    const status = root.querySelector(".sb-status");
    const hideValues = stabilitybook.curves.probe(root, about.curves, elements);
    const opening = controls.map((c) => c.opening);
    let state = opening;
    let painted = { state, frame: {} };
    let before = {}; // the frame from which the present move began
    let moving = false;
    let playing;

    const say = (text) => status.textContent === text || (status.textContent = text);
    const withKey = (i, key) => state.map((other, n) => (n === i ? key : other));

    function paint(which = state) {
      const frame = source.frame(which);
      if (!frame || frame === painted.frame) return Boolean(frame) && fresh();
      for (const [name, value] of Object.entries(frame)) {
        const element = elements.get(name);
        if (painted.frame[name] === value) continue;
        if (painters.has(element)) painters.get(element).show(value);
        else apply(element, value);
      }
      for (const [name, ghost] of ghosts) {
        // A line of a few points is a guide or a marker, whose ghost would only clutter.
        const isCurve = before[name] !== frame[name] && before[name]?.split(" ", 9).length === 9;
        ghost.setAttribute("d", isCurve ? before[name] : "");
      }
      painted = { state: which, frame };
      hideValues();
      return fresh();
    }

    function fresh() {
      if (root.hasAttribute("data-stale")) say("");
      root.removeAttribute("data-stale");
      return true;
    }

    function set(next) {
      if (!moving) before = painted.frame;
      state = next;
      controls.forEach((c, i) => c.show(state[i]));
      if (!root.hasAttribute("data-stale")) say("");
      source.moved();
    }

    function wantRow(i) {
      const here = controls[i].stop(state[i]);
      const stops = [...controls[i].keys.keys()].sort((a, b) => Math.abs(a - here) - Math.abs(b - here));
      source.want?.(stops.map((n) => withKey(i, controls[i].keys[n])));
    }

    function move(i, key) {
      if (key !== state[i]) set(withKey(i, key));
      moving = true;
      wantRow(i);
    }

    function settle() {
      moving = false;
      source.settled?.();
    }

    function typed(c, i) {
      const { value, problem } = stabilitybook.readNumber(c.box.value, c.unit, { infinite: true });
      c.show(state[i]);
      if (problem) return say(problem);
      if (!c.within(value)) return say(`Type a number from ${c.digits[0]} to ${c.digits.at(-1)}.`);
      const key = c.keys[c.numbers.indexOf(value)] ?? String(Number(value.toPrecision(12)));
      const offered = c.exact && source.exact && !c.keys.some((k) => +k === +key) ? key : c.keys[c.stop(key)];
      move(i, offered);
      settle();
      if (toNumber(offered) === toNumber(key)) return;
      say(`This is the nearest value that the figure holds.${c.exact ? " The notebook takes any." : ""}`);
    }

    function stopPlaying() {
      if (!playing) return;
      clearInterval(playing.timer);
      playing.button.setAttribute("aria-pressed", false);
      playing = undefined;
      settle();
    }

    // Nothing plays unasked. For a reader who wants less motion, it is a row of stills.
    function play(c, i) {
      const again = playing?.button === c.play;
      stopPlaying();
      if (again) return;
      const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
      const step = () => {
        if (!root.isConnected) return stopPlaying();
        if (painted.state.join() !== state.join()) return;
        move(i, c.keys[(c.stop(state[i]) + 1) % c.keys.length]);
        if (state[i] === c.keys.at(-1)) stopPlaying();
      };
      const pause = calm ? 1200 : Math.max(60, Math.min(450, 4500 / c.keys.length));
      playing = { button: c.play, timer: setInterval(step, pause) };
      c.play.setAttribute("aria-pressed", true);
      step();
    }

    // A drag goes to the stop at which the handle is nearest the pointer, so an author needs no inverse formula.
    function handle(grip, c, i) {
      const place = (key) => source.frame(withKey(i, key))?.[grip.dataset.name] ?? [];
      const local = (e) => new DOMPoint(e.clientX, e.clientY).matrixTransform(grip.parentNode.getScreenCTM().inverse());
      let pointer;
      let timer;
      function chase() {
        clearTimeout(timer);
        if (!pointer) return;
        const known = [state[i], ...c.keys].filter((key) => place(key).length);
        const distance = (key) => Math.hypot(place(key)[0] - pointer.x, place(key)[1] - pointer.y);
        if (known.length) move(i, closest(known, distance));
        const waiting = c.keys.some((key) => !source.frame(withKey(i, key))) && !root.hasAttribute("data-stale");
        if (waiting && (pointer.tries -= 1) > 0) timer = setTimeout(chase, 40);
        else if (pointer.released) (pointer = undefined), settle();
      }
      const attributes = { tabindex: 0, role: "slider", "aria-valuemin": 0, "aria-valuemax": c.keys.length - 1 };
      for (const [name, value] of Object.entries(attributes)) grip.setAttribute(name, value);
      grip.setAttribute("aria-label", "Handle");
      grip.setAttribute("aria-describedby", `${c.field.id}-label`);
      // A finger that goes up or down scrolls the page, unless that is the way the handle goes.
      function climbs() {
        const here = c.stop(state[i]);
        const near = c.keys.slice(Math.max(here - 2, 0), here + 3).map(place).filter((at) => at.length);
        const span = (axis) => Math.max(...near.map((at) => at[axis])) - Math.min(...near.map((at) => at[axis]));
        return near.length < 2 || span(1) >= 0.5 * span(0);
      }
      let undecided; // where a finger came down, while it may yet scroll
      grip.addEventListener("touchmove", (event) => undecided || event.preventDefault(), { passive: false });
      grip.addEventListener("pointerdown", (event) => {
        event.preventDefault();
        undecided = event.pointerType !== "mouse" && !climbs() && event;
        grip.setPointerCapture(event.pointerId);
        grip.focus({ preventScroll: true });
      });
      grip.addEventListener("pointermove", (event) => {
        if (!grip.hasPointerCapture(event.pointerId)) return;
        const gone = (axis) => Math.abs(event[axis] - undecided[axis]);
        if (undecided && gone("clientX") <= Math.max(4, gone("clientY"))) return;
        undecided = false;
        pointer = Object.assign(local(event), { tries: 250 });
        chase();
      });
      grip.addEventListener("lostpointercapture", () => pointer && ((pointer.released = true), chase()));
      // A released drag may still be waiting for frames, and must not undo what the reader does next.
      for (const type of ["pointerdown", "keydown"]) {
        root.addEventListener(type, () => pointer?.released && ((pointer = undefined), settle()), true);
      }
      grip.addEventListener("keydown", (event) => {
        const by = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, End: Infinity, Home: -Infinity };
        if (!(event.key in by)) return;
        event.preventDefault();
        move(i, c.keys[Math.max(0, Math.min(c.keys.length - 1, c.stop(state[i]) + by[event.key]))]);
        settle();
      });
    }

    controls.forEach((c, i) => {
      c.field.addEventListener("input", () => move(i, c.keys[c.field.value]));
      c.field.addEventListener("change", () => (move(i, c.keys[c.field.value]), settle()));
      c.box?.addEventListener("change", () => typed(c, i));
      c.play?.addEventListener("click", () => play(c, i));
      for (const grip of c.grips) handle(grip, c, i);
      for (const element of [c.row, ...c.grips]) {
        for (const type of ["pointerover", "focusin"]) element.addEventListener(type, () => playing || wantRow(i));
      }
    });
    for (const type of ["pointerdown", "keydown"]) {
      root.addEventListener(type, (event) => event.target.closest(".sb-play") || stopPlaying(), true);
    }

    const on = (action, handler) => root.querySelector(`[data-action="${action}"]`).addEventListener("click", handler);
    on("reset", () => {
      [before, moving] = [{}, true];
      set(opening);
      for (const [, ghost] of ghosts) ghost.setAttribute("d", "");
      settle();
    });
    on("csv", () => {
      const values = controls.map((c, i) => [c.unit ? `${c.label}, ${c.unit}` : c.label, c.cell(painted.state[i])]);
      stabilitybook.download(`${root.dataset.figure}.csv`, "text/csv", stabilitybook.curves.csv(about.curves, elements, values));
    });
    stabilitybook.export.offer(root, painters, () => [
      ...controls.map((c, i) => `${c.label}: ${c.words(painted.state[i])}`),
      root.querySelector(".sb-message").textContent,
    ]);

    // For our JupyterLab extension, which saves the figure as the reader left it.
    const snapshot = async () => ({
      values: painted.state.map((key, i) => controls[i].shown[controls[i].keys.indexOf(key)] ?? String(+key)),
      named: Object.fromEntries([...elements].map(([name, element]) => [name, element.innerHTML])),
      png: await stabilitybook.export.png(stabilitybook.export.svg(root, painters, [])),
    });
    root.snapshot = () => (painted.snapshot ??= snapshot());

    return {
      get state() {
        return state;
      },
      opening,
      controls,
      painters: [...painters.values()],
      // How the reader has turned and zoomed the views, as an address's query.
      viewed: () =>
        new URLSearchParams(
          [...painters.values()].flatMap((one, n) => one.changes().map(([name, value]) => [`view${n + 1}.${name}`, value])),
        ),
      on,
      paint,
      say,
      set(next) {
        set(next);
        before = {};
      },
      holds: (keys) =>
        keys?.length === controls.length &&
        controls.every((c, i) => c.keys.includes(keys[i]) || (c.exact && source.exact && c.within(+keys[i]))),
      stale(reason) {
        root.setAttribute("data-stale", "");
        stopPlaying();
        say(reason);
      },
      ready() {
        for (const field of root.querySelectorAll(".sb-controls [disabled]")) field.disabled = false;
        root.setAttribute("data-ready", "");
      },
    };
  }

  stabilitybook.figure = figure;
})();
