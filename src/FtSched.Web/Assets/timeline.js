// Switches the timeline's rows and zoom, and brings things into sight.
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const section = document.getElementById("timeline");
const shownTimeline = () => section?.querySelector(".timeline:not([hidden])");
const dayWidth = timeline => timeline.querySelector(".day").getBoundingClientRect().width;

/** Presses a button of the toolbar, and keeps the same day at the left edge. */
function choose(button) {
  const day = shownTimeline().scrollLeft / dayWidth(shownTimeline());
  for (const other of button.parentElement.children) other.setAttribute("aria-pressed", other === button);
  const { rows, zoom } = button.dataset;
  if (zoom) section.dataset.zoom = zoom;
  if (rows) for (const timeline of all(".timeline")) timeline.hidden = !timeline.classList.contains(`by-${rows}`);
  window.keepDay(shownTimeline());
  shownTimeline().scrollLeft = Math.round(day) * dayWidth(shownTimeline());
  updateSteps();
}

/** Greys the button for earlier or later days when there are none. */
function updateSteps() {
  if (!section) return;
  const { scrollLeft, scrollWidth, clientWidth } = shownTimeline();
  for (const button of all("[data-step]"))
    button.setAttribute("aria-disabled", (button.dataset.step < 0 ? scrollLeft : scrollWidth - clientWidth - scrollLeft) < 2);
}

for (const button of all("[data-step]")) {
  button.addEventListener("click", () => {
    const timeline = shownTimeline();
    const width = dayWidth(timeline);
    const days = Math.floor((timeline.clientWidth - timeline.querySelector(".labels").offsetWidth + 2) / width);
    timeline.scrollLeft = (Math.round(timeline.scrollLeft / width) + button.dataset.step * Math.max(1, days)) * width;
  });
}
section?.addEventListener("scroll", updateSteps, { capture: true });
addEventListener("resize", updateSteps);
if (section?.dataset.daysPast > 0) shownTimeline().scrollLeft = section.dataset.daysPast * dayWidth(shownTimeline());
updateSteps();

/** Scrolls no more than it takes to show an element clear of the headings and the details. */
function reveal(element) {
  const timeline = element.closest(".timeline");
  const floor = () => innerHeight - document.getElementById("details").offsetHeight;
  const frame = timeline.getBoundingClientRect();
  const ceiling = frame.top + timeline.querySelector(".axis").offsetHeight;
  const wall = timeline.querySelector(".labels").getBoundingClientRect().right;
  let box = element.getBoundingClientRect();
  if (element.matches(".bar") && (box.left < wall - 1 || box.right > frame.left + timeline.clientWidth + 2))
    timeline.scrollLeft += (box.left + box.right - wall - frame.right) / 2;
  if (box.top < ceiling || box.bottom > frame.top + timeline.clientHeight)
    timeline.scrollTop += box.top - ceiling - timeline.clientHeight / 4;
  box = element.getBoundingClientRect();
  if (box.top < 0) scrollBy(0, Math.max(section.getBoundingClientRect().top - 12, box.bottom + 48 - floor()));
  else if (box.bottom > floor() - 8) scrollBy(0, box.bottom + 48 - floor());
}

function showTechnician(id) {
  choose(section.querySelector('[data-rows="technician"]'));
  section.querySelector(".found")?.classList.remove("found");
  const label = section.querySelector(`.labels [data-technician="${id}"]`);
  label.classList.add("found");
  reveal(label);
}

