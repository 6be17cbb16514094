// Shows the selected intervention's details, and arrows from its predecessors and to its successors.
const details = document.getElementById("details");
const barsOf = id => (section ? all(`.bar[data-intervention="${id}"]`, shownTimeline()) : []);
const linked = kind => all(`.${kind} [data-intervention]`, details).map(link => link.dataset.intervention);
let selected = null;
let anchor = null;
let opener = null;

/** Selects an intervention, or nothing if the id is null. By technician it has several bars: `bar` says which. */
function select(id, bar) {
  selected = id;
  details.hidden = id === null;
  document.body.classList.toggle("selecting", id !== null);
  const content = id === null ? [] : [document.getElementById(`intervention-${id}`).content.cloneNode(true)];
  details.firstElementChild.replaceChildren(...content);
  for (const old of all(".bar.selected, .bar.related")) old.classList.remove("selected", "related");
  for (const each of barsOf(id)) each.classList.add("selected");
  for (const each of [...linked("predecessors"), ...linked("successors")].flatMap(barsOf)) each.classList.add("related");
  anchor = bar ?? barsOf(id)[0];
  section?.querySelector("route-map")?.setAttribute("data-selected", id ?? "");
  drawArrows();
  if (anchor) reveal(anchor);
}

function drawArrows() {
  document.querySelector(".arrows")?.remove();
  if (!anchor) return;
  const grid = anchor.closest(".grid");
  const origin = grid.getBoundingClientRect();
  const here = anchor.getBoundingClientRect();
  const nearest = (kind, otherPart) => linked(kind).flatMap(id => barsOf(id).filter(bar => !bar.matches(otherPart))
    .map(bar => bar.getBoundingClientRect())
    .sort((a, b) => Math.abs(a.top - here.top) - Math.abs(b.top - here.top)).slice(0, 1));
  const arrow = (from, to) => {
    const [x1, y1] = [from.right - origin.left - 3, from.top + from.height / 2 - origin.top];
    const [x2, y2] = [to.left - origin.left + 2, to.top + to.height / 2 - origin.top];
    const bend = Math.min(36, Math.hypot(x2 - x1, y2 - y1) / 2);
    return `<path d="M${x1} ${y1}C${x1 + bend} ${y1} ${x2 - bend} ${y2} ${x2} ${y2}m-5 -4l5 4l-5 4"/>`;
  };
  const paths = [
    ...nearest("predecessors", ".unfinished").map(box => arrow(box, here)),
    ...nearest("successors", ".resumed").map(box => arrow(here, box)),
  ];
  grid.insertAdjacentHTML("beforeend", `<svg class="arrows" aria-hidden="true">${paths.join("")}</svg>`);
}

function closeDetails() {
  if (details.contains(document.activeElement)) (anchor ?? opener)?.focus({ preventScroll: true });
  select(null);
}

document.addEventListener("click", event => {
  const button = event.target.closest("button");
  if (!button) return;
  const { intervention, technician } = button.dataset;
  if (button.matches(".choice button")) {
    choose(button);
    select(selected, anchor?.closest(".timeline") === shownTimeline() ? anchor : null);
  } else if (button.matches("#details > button, .bar.selected")) {
    closeDetails();
  } else if (intervention) {
    if (!details.contains(button)) opener = button;
    select(intervention, button.matches(".bar") ? button : null);
    (anchor ?? details.lastElementChild).focus({ preventScroll: true });
  } else if (technician) {
    select(null);
    showTechnician(technician);
  }
});
addEventListener("resize", drawArrows);
section?.querySelector(".map-switch")?.addEventListener("change", drawArrows);

