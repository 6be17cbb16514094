// The technician's page. A tap is kept on the phone until the server has answered it, and is sent again by its id.
(() => {
  const byId = id => document.getElementById(id);
  const workKey = `ftsched-work:${location.pathname}`;
  const words = { planned: "", started: "Started", done: "Done", notDone: "Not done" };
  const choices = {
    planned: [["started", "Start"], ["done", "Done"], ["notDone", "Not done"]],
    started: [["done", "Done"], ["notDone", "Not done"]],
    done: [["notDone", "Not done after all"]],
    notDone: [["done", "Done after all"]],
  };
  const patience = 15000, retryEvery = 5000, refreshEvery = 30000, doubleTap = 700;

  // Where the browser allows no storage, things last as long as the page is open.
  const unstored = new Map();
  let work = load(workKey);
  let link = "unknown";
  let isBusy = false, isDue = false, lastSync = 0, lastTap = -doubleTap, drawn = "", asked = null;

  function load(key) {
    if (unstored.has(key)) return unstored.get(key);
    try {
      return JSON.parse(localStorage.getItem(key));
    } catch {
      return null;
    }
  }

  function keep(key, value) {
    try {
      if (value === null) localStorage.removeItem(key);
      else localStorage.setItem(key, JSON.stringify(value));
      unstored.delete(key);
    } catch {
      unstored.set(key, value);
    }
  }

  // By the person and not by the link, so that a new link sends what the old one could not.
  const tapsKey = () => `ftsched-taps:${location.pathname.replace(/[^/]+\/$/, "")}${work.owner}`;
  const taps = () => (work && load(tapsKey())) ?? [];
  const waiting = () => taps().filter(tap => !tap.refusal);

  function replaceTap(id, ...others) {
    keep(tapsKey(), taps().flatMap(tap => tap.id === id ? others : [tap]));
  }

  function report(job, date, status, reason) {
    const id = crypto.getRandomValues(new Uint32Array(4)).join("-");
    const tapped = new Date().toISOString();
    keep(tapsKey(), [...taps(), { id, intervention: job.intervention, date, status, reason, tapped }]);
    draw();
    sync();
  }

  async function ask(path, options) {
    const response = await fetch(path, { ...options, cache: "no-store", signal: AbortSignal.timeout(patience) });
    if (response.status === 204) return {};

    // What a proxy or a hotspot answers in the server's place is a lost connection too.
    const type = response.headers.get("Content-Type") ?? "";
    if (response.ok && type.includes("json")) return { body: await response.json() };
    if (!type.includes("problem+json") || ![400, 403, 404, 409].includes(response.status)) throw new Error(type);
    return { isGone: response.status === 404, refusal: (await response.json()).detail ?? "It was refused." };
  }

  async function exchange() {
    for (const tap of waiting()) {
      const { id, intervention, status, reason, tapped } = tap;
      const body = JSON.stringify({ id, intervention, status, reason, tapped, sent: new Date().toISOString() });
      const answer = await ask("taps", { method: "POST", headers: { "Content-Type": "application/json" }, body });
      if (answer.isGone) break;
      if (answer.refusal) {
        replaceTap(id, { ...tap, refusal: answer.refusal });
        continue;
      }

      // The list must show it even if the connection ends here.
      for (const day of work.days) day.jobs = day.jobs.map(job => withTaps(job, day.date, [tap]));
      keep(workKey, work);
      replaceTap(id);
    }

    const answer = await ask("work");
    if (answer.refusal && !answer.isGone) throw new Error(answer.refusal);
    work = answer.isGone ? null : { ...answer.body, fetched: Date.now() };
    keep(workKey, work);
    return answer.isGone ? "gone" : "online";
  }

  async function sync() {
    isDue = true;
    if (isBusy) return;
    isBusy = true;
    while (isDue) {
      isDue = false;
      link = await exchange().catch(() => "offline");
      lastSync = Date.now();
      draw();
    }
    isBusy = false;
  }

  function withTaps(job, date, list) {
    const tap = list.findLast(each => each.intervention === job.intervention && each.date === date);
    return tap ? { ...job, status: tap.status, reason: tap.reason } : job;
  }

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children.filter(Boolean));
    return made;
  }

  function mapLink(place) {
    if (!place.map) return place.name;
    const query = encodeURIComponent(place.map);
    const href = /iPhone|iPad|Macintosh/.test(navigator.userAgent) ? `https://maps.apple.com/?q=${query}`
      : /Android/.test(navigator.userAgent) ? `geo:0,0?q=${query}`
      : `https://www.openstreetmap.org/search?query=${query}`;
    return element("a", { href, rel: "noreferrer" }, place.name);
  }

  function button(job, date, [status, text], isMain) {
    const onclick = event => {
      // The second half of a double tap would land on the button that has taken this one's place.
      if (event.timeStamp - lastTap < doubleTap) return;
      lastTap = event.timeStamp;
      if (status !== "notDone") return report(job, date, status);
      asked = { job, date };
      byId("reason").value = "";
      byId("why").showModal();
    };
    const label = job.part && status === "done" ? "All done" : text;
    return element("button", { className: isMain ? "main" : "", onclick }, label);
  }

  function card(known, date, today) {
    const job = withTaps(known, date, waiting());
    const offered = date === today ? choices[job.status] : [];
    const status = `${words[job.status]}${job === known ? "" : ", not sent yet"}`;
    return element("article", { className: job.status },
      element("p", { className: "when" }, job.time, element("span", { className: "status" }, status)),
      element("h3", {}, [job.intervention, job.title, job.part && `(part ${job.part})`].filter(Boolean).join(" ")),
      job.place && element("p", {}, mapLink(job.place)),
      job.reason && element("p", { className: "status" }, job.reason),
      job.details.length && element("dl", {},
        ...job.details.flatMap(each => [element("dt", {}, each.label), element("dd", {}, each.text)])),
      offered.length && element("div", { className: "actions" },
        ...offered.map((choice, index) => button(job, date, choice, index === 0 && offered.length > 1))));
  }

  function lead(job, before) {
    const mates = job.mates.join(", ");
    const lines = [
      mates !== before?.mates.join(", ") && element("p", {}, mates ? `With ${mates}` : "On your own"),
      job.meeting && element("p", {}, mates ? "Meet at " : "Start from ", mapLink(job.meeting)),
      ...job.drives.map(drive => element("p", { className: "quiet" }, drive)),
    ];
    return lines.some(Boolean) && element("div", { className: "team" }, ...lines);
  }

  function section(day, today) {
    return element("section", {},
      element("h2", {}, day.date === today ? `Today, ${day.title}` : day.title),
      ...day.jobs.flatMap((job, index) => [lead(job, day.jobs[index - 1]), card(job, day.date, today)]));
  }

  // The server's date, moved on by the midnights that the phone has seen since.
  function currentDate() {
    const midnight = moment => new Date(moment).setHours(0, 0, 0, 0);
    const dayLength = 86400000;
    const passed = Math.max(0, Math.round((midnight(Date.now()) - midnight(work.fetched)) / dayLength));
    return new Date(Date.parse(work.today) + passed * dayLength).toISOString().slice(0, 10);
  }

  function connectionText() {
    if (link === "gone") return "This link does not work. Ask your supervisor for a new one.";
    if (link !== "offline") return "";
    const count = waiting().length;
    return "No connection. " + (count ? `${count === 1 ? "1 tap is" : `${count} taps are`} kept, and will be sent.`
      : work ? "This list may be out of date." : "Trying again.");
  }

  function draw() {
    const [notice, today] = [connectionText(), work && currentDate()];
    const state = JSON.stringify([notice, today, { ...work, fetched: 0 }, taps()]);
    if (state === drawn) return;
    drawn = state;
    Object.assign(byId("connection"), { textContent: notice, hidden: !notice });
    byId("name").textContent = work?.technician ?? "My work";
    byId("published").textContent = !work ? ""
      : work.published ? `${work.plan}, published ${work.published}` : "Nothing is published yet.";
    byId("feeds").hidden = !work;
    byId("refused").replaceChildren(...taps().filter(tap => tap.refusal).map(tap => element("p", {},
      `“${words[tap.status]}” for ${tap.intervention} was not recorded. ${tap.refusal} Tell your supervisor.`,
      element("button", { onclick: () => { replaceTap(tap.id); draw(); } }, "I have told them"))));
    const days = work?.days.filter(day => day.date >= today) ?? [];
    const isFree = work?.published && days[0]?.date !== today;
    byId("days").replaceChildren(
      ...isFree ? [element("h2", {}, "No work for you today")] : [], ...days.map(day => section(day, today)));
  }

  byId("subscribe").href = byId("subscribe").href.replace(/^https?:/, "webcal:");
  byId("back").onclick = () => byId("why").close();
  byId("why").onsubmit = () => report(asked.job, asked.date, "notDone", byId("reason").value);
  for (const reason of byId("reasons").children) reason.onclick = () => { byId("reason").value = reason.textContent; };
  addEventListener("online", sync);
  addEventListener("offline", sync);
  document.addEventListener("visibilitychange", sync);
  setInterval(() => {
    const isStale = !document.hidden && Date.now() - lastSync > refreshEvery;
    if (!isBusy && link !== "gone" && (link === "offline" || waiting().length || isStale)) sync();
  }, retryEvery);

  // Browsers allow it only over HTTPS. Without it, the page needs a connection to open, but not to take taps.
  navigator.serviceWorker?.register("offline.js").catch(() => {});
  draw();
  sync();
})();
