// A timeline is one tab stop, and the arrow keys move within it. The search box steps through its matches.
const variable = (element, name) => Number(element.style.getPropertyValue(name));
const rowOf = bar => variable(bar.parentElement, "--row");

function neighbour(bar, key) {
  const step = key === "ArrowRight" || key === "ArrowDown" ? 1 : -1;
  if (key === "ArrowLeft" || key === "ArrowRight") {
    const row = all(".lane", shownTimeline()).filter(lane => variable(lane, "--row") === rowOf(bar))
      .flatMap(lane => all(".bar", lane));
    // Past a row's end comes the next day's nearest work, so that every day can be reached.
    return row[row.indexOf(bar) + step] ?? nearestOnAnotherDay(bar, step);
  }
  const lanes = all("[data-team]", bar.closest(".day"));
  const lane = lanes[lanes.indexOf(bar.parentElement) + step];
  const distance = other => Math.abs(variable(other, "--at") - variable(bar, "--at"));
  return lane && all(".bar", lane).sort((a, b) => distance(a) - distance(b))[0];
}

function nearestOnAnotherDay(bar, step) {
  const days = all(".day", shownTimeline()).filter(day => day.querySelector(".bar"));
  const day = days[days.indexOf(bar.closest(".day")) + step];
  const distance = other => Math.abs(rowOf(other) - rowOf(bar));
  return day && all(".bar", day).sort((a, b) => distance(a) - distance(b))[0];
}

for (const timeline of all(".timeline")) {
  let stop = timeline.querySelector(".bar");
  if (stop) stop.tabIndex = 0;
  timeline.addEventListener("focusin", ({ target }) => {
    if (!target.matches(".bar")) return;
    stop.tabIndex = -1;
    (stop = target).tabIndex = 0;
  });
  timeline.addEventListener("keydown", event => {
    if (!event.key.startsWith("Arrow") || event.altKey || event.metaKey || !event.target.matches(".bar")) return;
    event.preventDefault();
    const next = neighbour(event.target, event.key);
    if (!next) return;
    next.focus({ preventScroll: true });
    if (selected === null) reveal(next);
    else select(next.dataset.intervention, next);
  });
}
document.addEventListener("keydown", event => event.key === "Escape" && closeDetails());

const plain = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
let lastSearch = { text: null, index: 0 };

/** Those that have the text as whole words come first, so that 12 finds 12 before 112. */
function matches(text) {
  const found = [
    ...all("template").map(template => ({
      name: all("h3, .about > dl dd, .where dl > :first-child dd", template.content).map(part => part.textContent).join(" "),
      show: () => select(template.id.replace("intervention-", "")),
    })),
    ...all(".labels [data-technician]").map(label => ({
      name: label.textContent,
      show: () => (select(null), showTechnician(label.dataset.technician)),
    })),
  ].filter(each => plain(each.name).includes(text));
  const isWhole = each => ` ${plain(each.name)} `.includes(` ${text} `);
  return found.sort((a, b) => isWhole(b) - isWhole(a));
}

section?.querySelector("form").addEventListener("submit", event => {
  event.preventDefault();
  const text = plain(event.target.querySelector("input").value);
  const found = text ? matches(text) : [];
  const index = text === lastSearch.text && found.length ? (lastSearch.index + 1) % found.length : 0;
  lastSearch = { text, index };
  event.target.querySelector("output").value = found.length ? `${index + 1} of ${found.length}` : text && "No match";
  found[index]?.show();
});

