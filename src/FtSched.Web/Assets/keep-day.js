// A day's width follows the timeline's, so the same scroll position would show another day after each resize.
(() => {
  const seen = new WeakMap();
  const resizes = new ResizeObserver(entries => entries.forEach(({ target }) => keepDay(target.parentElement)));

  /** Catches up with a new width. Call it before scrolling on purpose, or that would be undone. */
  function keepDay(timeline) {
    const width = timeline?.querySelector(".day")?.getBoundingClientRect().width;
    if (!width) return;
    const last = seen.get(timeline);
    if (!last) resizes.observe(timeline.querySelector(".axis"));
    else if (Math.abs(last.width - width) > 0.1) timeline.scrollLeft = last.days * width;
    seen.set(timeline, { width, days: timeline.scrollLeft / width });
  }

  document.addEventListener("scroll", ({ target }) => target.matches?.(".timeline") && keepDay(target), true);
  window.keepDay = keepDay;
})();
