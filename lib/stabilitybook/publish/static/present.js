// Shows a page's figures and predictions as slides. Each is moved onto a stage and back, and so stays live.
(() => {
  const book = (globalThis.stabilitybook ??= {});
  const page = document.documentElement;
  const SLIDE = "figure, .sb-predict, img";
  // The plot of a worked example means little without its code.
  const NO_SLIDE = `${SLIDE}, .sb-exercise, .cell:has(.cell_input) .cell_output:not(:has(.sb))`;
  const slides = [...document.querySelectorAll(`.bd-article :is(${SLIDE})`)].filter((e) => !e.parentElement.closest(NO_SLIDE));
  if (!slides.length) return;
  const asked = () => new URLSearchParams(location.search).has("present");
  if (asked()) book.scratch = new Map(); // before any other script reads or writes a record

  const stage = Object.assign(document.createElement("main"), { className: "sb sb-stage", tabIndex: -1 });
  stage.innerHTML = `<div class="sb-slide"></div><nav aria-label="Slides"><span></span>
    <button data-do="reveal"></button><button data-do="previous" aria-label="Previous slide">‹</button>
    <output></output><button data-do="next" aria-label="Next slide">›</button>
    <button data-do="theme" aria-label="Light or dark">◐</button><button data-do="full">Full screen</button>
    <button data-do="leave">Leave</button></nav>`;
  const $ = (selector) => stage.querySelector(selector);
  const [area, gap] = [$(".sb-slide"), new Comment()];
  let index, theme;

  // The picture takes what the words leave. They shrink only if it would otherwise be smaller than they are.
  function fit() {
    if (!stage.isConnected) return;
    const picture = area.querySelector(".sb-panels, figure:not(.sb) img, :scope > img");
    const boxes = [area, ...area.querySelectorAll(".sb-panels, figure > .sb-scroll")];
    function fits(layout, type, zoom) {
      area.dataset.layout = layout;
      area.style.cssText = `--type: ${type}; --zoom: ${zoom}`;
      return area.scrollHeight <= area.clientHeight && boxes.every((box) => box.scrollWidth <= box.clientWidth + 2);
    }
    const em = parseFloat(getComputedStyle(stage).fontSize);
    stage.style.setProperty("--large", Math.max(1, em / 18));
    for (let type = 1; ; type -= 0.05) {
      const largest = (layout) => book.largest((zoom) => fits(layout, type, zoom), 0.5, picture ? em / 4 : 0.5);
      const [below, beside] = [largest("below"), largest("beside")];
      const [layout, zoom] = beside > 1.05 * below ? ["beside", beside] : ["below", below];
      const balanced = zoom > 0 && (!picture || 12 * zoom >= 0.6 * em * type);
      if (balanced || type < 0.66 || em * type < 14) return fits(layout, type, 0.98 * (zoom || 0.7)), followRow();
    }
  }

  // A long table shows the rows round the marked one.
  function followRow() {
    for (const box of area.querySelectorAll("figure > .sb-scroll:has(mark)")) {
      const [row, frame] = [box.querySelector("mark"), box].map((element) => element.getBoundingClientRect());
      box.scrollTop += row.top - frame.top - 0.55 * frame.height;
    }
  }
  new MutationObserver(followRow).observe(area, { childList: true, subtree: true });
  // A read-out that takes a second line may shrink the picture, but it does not grow back under the lecturer's hand.
  const observer = new ResizeObserver(() => requestAnimationFrame(() => area.scrollHeight > area.clientHeight && fit()));

  function address(presenting) {
    const url = new URL(location.href);
    url.searchParams.delete("present");
    url.search = [presenting && "present", `${url.searchParams}`].filter(Boolean).join("&");
    url.hash = slides[index].id;
    history.replaceState(history.state, "", url);
  }

  function putBack() {
    observer.disconnect();
    area.querySelector(".sb-play[aria-pressed=true]")?.click();
    if (gap.isConnected) gap.replaceWith(slides[index]);
  }

  function show(wanted) {
    if (!slides[wanted]) return;
    putBack();
    const slide = slides[(index = wanted)];
    slide.replaceWith(gap);
    delete slide.dataset.fit;
    area.replaceChildren(slide);
    stage.classList.remove("sb-captioned");
    $("nav output").textContent = `${index + 1} / ${slides.length}`;
    $("[data-do=reveal]").textContent = slide.matches(".sb-predict") ? "Answer" : "Caption";
    stage.focus();
    address(true);
    fit();
    observer.observe(slide);
  }

  // Every record is read again, from the reader's storage or from a blank one that ends with the slides.
  function remember(scratch) {
    book.scratch = scratch;
    dispatchEvent(new Event("storage"));
  }

  const actions = {
    next: () => show(index + 1),
    previous: () => show(index - 1),
    first: () => show(0),
    last: () => show(slides.length - 1),
    reveal() {
      const [commit, skip, again] = area.querySelectorAll(".sb-actions button");
      const settled = () => slides[index].hasAttribute("data-settled");
      if (!commit) stage.classList.toggle("sb-captioned");
      else if (settled()) again.click();
      else [commit, skip].some((button) => (button.click(), settled()));
      stage.focus();
      fit();
    },
    reset: () => area.querySelector("[data-action=reset]")?.click(),
    theme: () => (page.dataset.theme = page.dataset.theme === "dark" ? "light" : "dark"),
    full: () => (document.fullscreenElement ? document.exitFullscreen() : page.requestFullscreen?.())?.catch(() => {}),
    leave() {
      if (document.fullscreenElement) actions.full();
      putBack();
      stage.remove();
      delete page.dataset.present;
      page.dataset.theme = theme;
      remember(undefined);
      address(false);
      button?.focus({ preventScroll: true });
      book.holdPlace(() => slides[index].scrollIntoView({ behavior: "instant" }));
    },
  };

  function enter(first) {
    delete page.dataset.opening;
    [page.dataset.present, theme] = ["", page.dataset.theme];
    $("nav span").textContent = document.title.split(" — ")[0];
    document.body.append(stage);
    remember(book.scratch ?? new Map());
    show(Math.max(first, 0));
  }

  // A clicker's keys turn the slides wherever the focus is. The others do so only if no control wants them.
  const ANYWHERE = { PageDown: "next", PageUp: "previous" };
  const KEYS = {
    ArrowRight: "next", ArrowDown: "next", ArrowLeft: "previous", ArrowUp: "previous", Home: "first", End: "last",
    " ": "reveal", Enter: "reveal", ".": "reveal", b: "reveal", r: "reset", f: "full", Escape: "leave",
  };
  const TYPED = "[type=text], textarea, .sb-workbench *";
  const WANTS = { " ": `${TYPED}, button, select, [type=radio]:not(:checked)`, Enter: "button, .sb-slide *", Escape: ".sb-workbench *" };
  function pressed(event) {
    const { key, target } = event;
    if (!stage.isConnected || event.ctrlKey || event.metaKey || event.altKey) return;
    const wanted = target.matches(WANTS[key] ?? (key.length > 1 ? ".sb-slide *" : TYPED));
    const action = ANYWHERE[key] ?? (!wanted && KEYS[key]);
    if (!action) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    actions[action]();
  }
  addEventListener("keydown", pressed, true);
  stage.addEventListener("keydown", (event) => event.stopPropagation()); // The theme turns the page with the arrow keys.
  $("nav").addEventListener("click", ({ target }) => target.dataset.do && (stage.focus(), actions[target.dataset.do]()));
  addEventListener("resize", fit);
  addEventListener("load", () => document.fonts.ready.then(fit));
  const linked = () => slides.findIndex((slide) => location.hash === `#${encodeURI(slide.id)}`);
  addEventListener("hashchange", () => stage.isConnected && show(linked()));

  const button = document.querySelector(".sb-present");
  button?.removeAttribute("hidden");
  button?.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    delete page.dataset.opening;
    const inSight = slides.findIndex((slide) => slide.getBoundingClientRect().bottom > 60);
    history.pushState(null, ""); // so that Back leads to the chapter
    enter(inSight < 0 ? slides.length - 1 : inSight);
    actions.full();
  });
  if (asked()) addEventListener("DOMContentLoaded", () => enter(linked()));
  addEventListener("popstate", () => asked() !== stage.isConnected && (asked() ? enter(linked()) : actions.leave()));
})();
