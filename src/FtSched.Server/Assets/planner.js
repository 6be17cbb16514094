// Turns drags and keys on the timeline into calls to the page. The page decides, and draws the result.
window.planner = (() => {
  const DRAG_PIXELS = 5;
  const EDGE_PIXELS = 20;
  const SCROLL_PIXELS = 14;
  const MOVABLE = ".editable :is(.bar:not(.recorded), .chip)";
  let page = null;
  let drag = null;

  const placeOf = element => ({
    day: Number(element.closest(".day")?.dataset.day ?? 0),
    team: Number(element.closest("[data-team]")?.dataset.team ?? 0),
  });
  const shareOfDay = (day, x) => (x - day.getBoundingClientRect().left) / day.getBoundingClientRect().width;

  /** Team 0 is a new team for work, and idleness for a technician. */
  async function move(item, { day, team }, start) {
    const { intervention, member } = item.dataset;
    const from = placeOf(item).day;
    if (intervention) await page.invokeMethodAsync("MoveWork", Number(intervention), day, team, start);
    else await page.invokeMethodAsync("MoveTechnician", Number(member), from, team);
    const moved = intervention ? `.bar[data-intervention="${intervention}"]` : `[data-day="${from}"] [data-member="${member}"]`;
    requestAnimationFrame(() => document.querySelector(moved)?.focus());
  }

  function targetAt(event) {
    const under = document.elementFromPoint(event.clientX, event.clientY);
    const day = under?.closest(".day");
    const isOwnDay = day && day === drag.item.closest(".day");
    return day && (isOwnDay || drag.item.matches(".bar")) ? under.closest(".lane[data-team], [data-idle]") ?? day : null;
  }

  function endDrag() {
    clearInterval(drag?.scrolling);
    drag?.ghost?.remove();
    drag?.target?.classList.remove("target");
    drag = null;
  }

  addEventListener("pointerdown", event => {
    const item = event.button === 0 && event.target.closest(MOVABLE);
    if (item) drag = { item, x: event.clientX, y: event.clientY, box: item.getBoundingClientRect() };
  });

  addEventListener("pointermove", event => {
    if (!drag) return;
    const [dx, dy] = [event.clientX - drag.x, event.clientY - drag.y];
    if (!drag.ghost && Math.hypot(dx, dy) < DRAG_PIXELS) return;
    drag.ghost ??= document.body.appendChild(Object.assign(document.createElement("div"), {
      className: "ghost", textContent: drag.item.textContent,
    }));
    Object.assign(drag.ghost.style, {
      left: `${drag.box.left + dx}px`, top: `${drag.box.top + dy}px`, width: `${Math.max(drag.box.width, 40)}px`,
    });
    drag.target?.classList.remove("target");
    drag.target = targetAt(event);
    drag.target?.classList.add("target");

    // The dates may have scrolled out of sight.
    const date = drag.target && document.querySelectorAll(".timeline .date b")[placeOf(drag.target).day - 1];
    if (date) drag.ghost.dataset.date = date.textContent;
    else delete drag.ghost.dataset.date;
    drag.pointer = event;
    drag.scrolling ??= setInterval(scrollAtEdges, 30);
  });

  function scrollAtEdges() {
    const push = (at, low, high) => (at < low + EDGE_PIXELS ? -SCROLL_PIXELS : at > high - EDGE_PIXELS ? SCROLL_PIXELS : 0);
    const timeline = document.querySelector(".timeline");
    const box = timeline?.getBoundingClientRect();
    timeline?.scrollBy(push(drag.pointer.clientX, box.left, box.right), 0);
    scrollBy(0, push(drag.pointer.clientY, 0, innerHeight));
  }

  addEventListener("pointerup", event => {
    // The click that ends a drag must not select.
    const briefly = { capture: true, once: true, signal: AbortSignal.timeout(50) };
    if (drag?.ghost) addEventListener("click", click => click.stopPropagation(), briefly);
    if (drag?.target) {
      const left = drag.box.left + event.clientX - drag.x;
      move(drag.item, placeOf(drag.target), shareOfDay(drag.target.closest(".day"), left));
    }
    endDrag();
  });
  addEventListener("pointercancel", endDrag);

  /** Shows the details, and keeps the bar in sight. */
  async function select(id) {
    await page.invokeMethodAsync("Select", id);
    requestAnimationFrame(() => {
      const bar = document.querySelector(`.bar[data-intervention="${id}"]`);
      window.keepDay(bar?.closest(".timeline"));
      bar?.scrollIntoView({ block: "nearest", inline: "nearest" });
      if (innerWidth <= 1000) document.getElementById("details")?.scrollIntoView({ block: "nearest" });
    });
  }

  document.addEventListener("click", event => {
    const id = event.target.closest("#timeline, #today, #details, #late, #outsourced, .broken-rules")
      && event.target.closest("[data-intervention]")?.dataset.intervention;
    if (id) select(Number(id));
    if (!event.target.closest(".menu summary")) document.querySelector(".menu")?.removeAttribute("open");
  });

  /** The nearest bar or name in a direction, within this day and its neighbours. */
  function neighbour(item, [dx, dy]) {
    const centre = element => (({ x, y, width, height }) => [x + width / 2, y + height / 2])(element.getBoundingClientRect());
    const [x, y] = centre(item);
    const day = item.closest(".day");
    const distance = other => {
      const [across, down] = [centre(other)[0] - x, centre(other)[1] - y];
      const ahead = across * dx + down * dy;
      return ahead > 2 ? ahead + (dx ? 20 * Math.abs(down) : Math.abs(across) / 4) : Infinity;
    };
    return (dx ? [day.previousElementSibling, day, day.nextElementSibling] : [day])
      .flatMap(each => [...each?.querySelectorAll(".bar, .chip") ?? []])
      .reduce((best, other) => (distance(other) < distance(best) ? other : best), item);
  }

  /** Up and down go through the day's teams, and then to a new team or to idleness. */
  function shift(item, [dx, dy]) {
    const [day, place] = [item.closest(".day"), placeOf(item)];
    const teams = [...day.querySelectorAll("[data-team]")].map(lane => Number(lane.dataset.team));
    const ring = [0, ...teams];
    const team = ring.at((ring.indexOf(place.team) + dy) % ring.length);
    if (place.day + dx >= 1 && (dy || item.matches(".bar")))
      move(item, { day: place.day + dx, team }, shareOfDay(day, item.getBoundingClientRect().left));
  }

  addEventListener("keydown", event => {
    if (event.target.matches("input, select, textarea")) return;
    if (event.key === "z" && (event.ctrlKey || event.metaKey)) document.getElementById("undo")?.click();
    if (event.key === "Escape" && document.getElementById("details")) page.invokeMethodAsync("Select", null);
    if (event.key === "Escape") endDrag();
    const direction = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    const timeline = event.target.closest(".timeline");
    if (!direction || !timeline) return;
    event.preventDefault();
    if (event.target === timeline) timeline.querySelector(".bar")?.focus();
    else if (event.shiftKey && event.target.matches(MOVABLE)) shift(event.target, direction);
    else neighbour(event.target, direction).focus();
  });

  return {
    connect: reference => { page = reference; },
    download(name, content) {
      const link = Object.assign(document.createElement("a"), { download: name, href: URL.createObjectURL(new Blob([content])) });
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    },
  };
})();
