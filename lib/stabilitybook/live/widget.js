// A notebook: feeds a figure with frames from the kernel, whose side is widget.py.
// One request is in flight at a time, so a fast drag leaves no backlog. The frames along the control in hand are
// fetched ahead, so that a step, a jump or a drag along it need not wait for the kernel.
const NO_KERNEL = "Waiting for Python. If the kernel has stopped or restarted, run this cell again.";
const PATIENCE = 1500; // milliseconds

function render({ model, el }) {
  el.innerHTML = model.get("figure_html");
  const root = el.querySelector(".live-figure");
  const me = Math.random();
  const frames = new Map();
  const id = JSON.stringify;
  const keep = ({ state, frame }) => frames.set(id(state), frame);
  let told; // the state that the kernel has, or will have
  let wanted = [];
  let busy = false;
  let timer;

  function ask() {
    if (busy) return;
    wanted = wanted.filter((state) => !frames.has(id(state)));
    const moved = id(figure.state) !== told;
    if (!moved && !wanted.length) return;
    told = id(figure.state);
    busy = true;
    try {
      model.send({ by: me, want: wanted, ...(moved && { move: figure.state }) });
    } catch {
      // The kernel is gone, which the figure says as soon as it lacks a frame.
    }
  }

  function repaint() {
    clearTimeout(timer);
    if (figure.paint()) return true;
    timer = setTimeout(() => figure.stale(NO_KERNEL), PATIENCE);
    return false;
  }

  const figure = stabilitybook.figure(root, {
    exact: true,
    frame: (state) => frames.get(id(state)),
    moved() {
      // Telling the kernel wakes it and the server, which compete with the browser. So paint first, if we can.
      if (repaint()) requestAnimationFrame(() => setTimeout(ask));
      else ask();
    },
    want(states) {
      if (frames.size > 1000) for (const old of [...frames.keys()].slice(0, 500)) frames.delete(old);
      wanted = states;
      requestAnimationFrame(() => setTimeout(ask));
    },
    settled() {
      stabilitybook.notebookMemory?.(root, key)?.save({ opening: figure.opening, state: figure.state });
    },
  });
  const key = `figure-${root.dataset.figure}`;

  function follow() {
    const shown = model.get("figure_shown");
    keep(shown);
    if (shown.by === me) {
      figure.paint() || figure.paint(shown.state); // a drag shows what has come, on its way to the pointer
    } else {
      told = id(shown.state);
      figure.set(shown.state);
    }
  }

  // Only the kernel can compute all the states that a page holds.
  figure.on("html", () => {
    figure.say("Python is computing every state for the page. If it has stopped, run this cell again.");
    model.send({ by: me, page: figure.state });
  });

  function saved({ page, problem = "" }) {
    figure.say(problem);
    const viewed = (text) => `${text}data-views="${figure.viewed()}" `;
    if (page) stabilitybook.download(`${root.dataset.figure}.html`, "text/html", page.replace("<figure ", viewed));
  }

  function answered(reply) {
    if (reply.for) return reply.for === me && saved(reply);
    reply.frames.forEach(keep);
    if (reply.to !== me) return;
    busy = false;
    repaint();
    ask();
  }

  model.on("change:figure_shown", follow);
  model.on("msg:custom", answered);
  follow();

  // Back to where the reader left it, unless code has opened it elsewhere. Only in the page is its notebook known.
  const arrival = setInterval(() => {
    if (!root.isConnected) return;
    clearInterval(arrival);
    const memory = stabilitybook.notebookMemory?.(root, key);
    const left = memory && (memory.load() ?? { opening: figure.opening, state: figure.opening });
    // After "Reload from Disk", the kernel still has a move that the reader has given up.
    const free = model.get("figure_shown").by || id(figure.state) === id(figure.opening);
    const elsewhere = id(left?.opening) === id(figure.opening) && id(left.state) !== id(figure.state);
    if (free && elsewhere && figure.holds(left.state)) figure.set(left.state);
    figure.ready();
  }, 25);

  return () => {
    model.off("change:figure_shown", follow);
    model.off("msg:custom", answered);
    clearInterval(arrival);
    clearTimeout(timer);
    root.remove(); // a closed widget holds on to `el` for as long as the kernel runs
  };
}

export default { render };
