// Keeps the reader's place: in a page that is left for the search, and in the list of contents.
(() => {
  const book = (globalThis.stabilitybook ??= {});
  const article = document.querySelector("article.bd-article");

  // Calls `go` now, and again whenever fonts, figures or the browser move the page, until the reader takes over.
  book.holdPlace = (go) => {
    const done = new AbortController();
    const observer = new ResizeObserver(go);
    observer.observe(article);
    addEventListener("pageshow", () => requestAnimationFrame(go), { signal: done.signal });
    function letGo() {
      observer.disconnect();
      done.abort();
    }
    for (const type of ["wheel", "pointerdown", "keydown", "hashchange", "pagehide"]) {
      addEventListener(type, letGo, { capture: true, passive: true, signal: done.signal });
    }
    // Dragging the scroll bar may send no event at all.
    addEventListener("load", () => document.fonts.ready.then(() => setTimeout(letGo, 1500)), { signal: done.signal });
    go();
  };

  // The browser remembers only a height, which is another place once the blocks that the reader unfolded are shut.
  const folds = () => [...article.querySelectorAll("details")];
  const landmarks = () => [...article.querySelectorAll("section[id], .cell, section > :is(p, ul, ol, div.math)")];
  const dialog = document.querySelector("#pst-search-dialog");
  dialog?.addEventListener("submit", () => {
    dialog.close(); // or Back would find it still open
    if (!article) return;
    const tops = landmarks().map((element) => element.getBoundingClientRect().top);
    const index = Math.max(
      0,
      tops.findLastIndex((top) => top < innerHeight / 2),
    );
    const place = { index, top: tops[index], open: folds().map((fold) => fold.open) };
    history.replaceState({ ...history.state, place }, "");
  });
  addEventListener("pageshow", ({ persisted }) => {
    const { place, ...rest } = history.state ?? {};
    if (!place) return;
    history.replaceState(rest, "");
    const landmark = landmarks()[place.index];
    if (persisted || !landmark) return;
    folds().forEach((fold, i) => (fold.open ||= place.open[i]));
    book.holdPlace(() => scrollBy({ top: landmark.getBoundingClientRect().top - place.top, behavior: "instant" }));
  });

  // The theme scrolls the contents to where they were on the last page, and on a phone not at all.
  function showChapter() {
    const link = document.querySelector(".bd-docs-nav :is(a.current, .bd-sidenav__home-link .current > a)");
    const list = document.querySelector(".bd-docs-nav")?.closest(".bd-sidebar-primary");
    if (!list) return;
    if (!link) return list.scrollTo(0, 0);
    const [{ top, bottom }, frame] = [link, list].map((element) => element.getBoundingClientRect());
    if (top < frame.top || bottom > Math.min(frame.bottom, innerHeight)) list.scrollTop += top - innerHeight / 2;
  }
  addEventListener("DOMContentLoaded", showChapter);
  const drawer = document.querySelector("#pst-primary-sidebar-modal");
  if (drawer) new MutationObserver(showChapter).observe(drawer, { attributeFilter: ["open"] });
})();
