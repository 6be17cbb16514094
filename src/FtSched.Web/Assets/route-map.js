/* global element, BaseMap */

/** One day's routes, beside a timeline. It draws `data-routes`, and follows the work that `data-selected` names. */
customElements.define("route-map", class extends HTMLElement {
  static observedAttributes = ["data-routes", "data-selected"];
  static #mostDots = 1000;

  #map;
  #board;
  #listening;
  #controls;
  #places = [];
  #days = [];
  #day;
  #team = null;
  #shapes = [];

  get #timeline() {
    return this.#board.querySelector(".timeline:not([hidden])");
  }

  get #column() {
    return this.#timeline.querySelector(`.day[data-day="${this.#day.number}"]`);
  }

  connectedCallback() {
    // A host may connect an element before it gives it its attributes.
    queueMicrotask(() => {
      if (!this.isConnected || this.#map) return;
      this.#board = this.parentElement;
      this.#build();
      this.#followTimeline();
      this.#load();
    });
  }

  disconnectedCallback() {
    this.#listening?.abort();
    this.#map?.remove();
    this.#map = null;
    this.replaceChildren();
  }

  attributeChangedCallback(name) {
    // The timeline may be drawn later in the same batch of changes.
    queueMicrotask(() => this.#map && (name === "data-routes" ? this.#load() : this.#followSelection()));
  }

  #build() {
    const go = index => {
      if (!this.#days[index]) return;
      this.#show(this.#days[index]);
      this.#scrollTimeline();
    };
    const days = element("select", { ariaLabel: "Day on the map", onchange: () => go(days.selectedIndex) });
    const step = (by, sign, ariaLabel) =>
      element("button", { className: "button", ariaLabel, onclick: () => go(days.selectedIndex + by) }, sign);
    this.#controls = { days, note: element("span", { className: "note" }), teams: element("div", { className: "teams" }) };
    this.append(element(
      "div", { className: "steps" }, step(-1, "‹", "Previous day"), days, step(1, "›", "Next day"), this.#controls.note));
    this.#map = new BaseMap(this);
    this.#map.leaflet.on("click", () => this.#choose(null));
    this.append(this.#controls.teams);
  }

  #followTimeline() {
    this.#listening = new AbortController();
    const listen = (type, handle) =>
      this.#board.addEventListener(type, handle, { capture: true, signal: this.#listening.signal });
    const follow = ({ target }) => {
      const date = target.closest(".date");
      const number = Number(target.closest(".day")?.dataset.day);
      const day = date
        ? this.#days[[...date.parentElement.querySelectorAll(".date")].indexOf(date)]
        : this.#days.find(each => each.number === number);
      if (!day) return;
      if (day !== this.#day) this.#show(day);
      this.#choose(Number(target.closest("[data-team]")?.dataset.team) || null);
    };
    listen("click", follow);
    listen("focusin", event => event.target.matches(".bar") && follow(event));
    listen("scroll", ({ target }) => {
      if (target !== this.#timeline || !this.closest("[data-zoom=day]")) return;
      const day = this.#days[Math.round(target.scrollLeft / target.querySelector(".day").offsetWidth)];
      if (day && day !== this.#day) this.#show(day);
    });
  }

  /** New routes keep the day and the view, so that the map holds still while a search improves them. */
  #load() {
    const before = JSON.stringify(this.#places);
    ({ places: this.#places, days: this.#days } = JSON.parse(this.dataset.routes));
    this.#controls.days.replaceChildren(...this.#days.map(day => new Option(day.label)));
    const day = this.#days.find(each => each.number === this.#day?.number) ?? this.#days[0];
    if (before !== JSON.stringify(this.#places)) this.#map.frame(this.#places.filter(Boolean).map(place => place.at));
    this.#show(day, this.#team);
  }

  #show(day, team = null) {
    this.#day = day;
    this.#shapes = [];
    this.#map.drawn.clearLayers();
    const located = this.#places.filter(Boolean);
    if (located.length <= this.constructor.#mostDots) located.forEach(place => this.#map.dot(place));
    day.teams.forEach(each => this.#drawTeam(each));
    const ownDrives = day.teams.flatMap(each => each.legs.filter(([, , isAlone]) => isAlone).map(([from]) => from));
    new Set([...day.teams.map(each => each.meeting), ...ownDrives]).forEach(index => this.#drawStart(this.#places[index]));

    const hidden = day.teams.flatMap(each => each.stops).filter(stop => stop.place !== null && !this.#places[stop.place]);
    this.#controls.note.textContent = hidden.length ? `${hidden.length} not shown: no coordinates` : "";
    this.#controls.days.selectedIndex = this.#days.indexOf(day);
    this.#controls.teams.replaceChildren(...day.teams.map(each => this.#teamButton(each)));
    this.#choose(day.teams.some(each => each.number === team) ? team : null);
  }

  #teamButton(team) {
    const onclick = () => this.#chooseOnMap(this.#team === team.number ? null : team.number);
    const distance = element("span", { className: "note" }, team.distance);
    const button = element("button", { title: team.members, value: team.number, onclick }, `Team ${team.number} `, distance);
    button.style.setProperty("--team", team.number);
    return button;
  }

  #drawStart(place) {
    if (!place) return;
    const icon = L.divIcon({ className: "start", iconSize: [13, 13] });
    L.marker(place.at, { icon, interactive: false, keyboard: false }).addTo(this.#map.drawn);
    this.#map.label(place);
  }

  #drawTeam(team) {
    const add = (layer, text, ids = []) => {
      layer.bindTooltip(() => element("span", {}, text), { sticky: !ids.length }).addTo(this.#map.drawn);
      layer.getElement().style.setProperty("--team", team.number);
      this.#shapes.push({ layer, team: team.number, ids });
      return layer;
    };
    for (const [from, to, isAlone] of team.legs) {
      // The way home would fill in the dashes of the way out.
      if (!this.#places[from] || !this.#places[to] || (isAlone && from === team.meeting)) continue;
      const style = { className: "leg", weight: isAlone ? 1.5 : 3, dashArray: isAlone ? "3 5" : null };
      const line = L.polyline([this.#places[from].at, this.#places[to].at], { ...style, bubblingMouseEvents: false });
      add(line, `Team ${team.number}: ${team.members}\n${team.distance}`).on("click", () => this.#chooseOnMap(team.number));
    }

    // Visits to one place share a marker, and each click on it selects the next.
    for (const place of new Set(team.stops.map(stop => stop.place))) {
      if (!this.#places[place]) continue;
      const stops = team.stops.filter(stop => stop.place === place);
      const ids = stops.map(stop => String(stop.id));
      const icon = L.divIcon({
        className: stops.some(stop => stop.late) ? "stop late" : "stop",
        html: element("span", {}, `${team.stops.indexOf(stops[0]) + 1}${stops.length > 1 ? "+" : ""}`),
        iconSize: [21, 21],
      });
      const text = [`Team ${team.number}`, ...stops.map(stop => stop.text)].join("\n");
      const select = () => this.#bars([ids[(ids.indexOf(this.dataset.selected) + 1) % ids.length]])[0]?.click();
      add(L.marker(this.#places[place].at, { icon, riseOnHover: true }), text, ids)
        .on("click", ({ target }) => {
          target.closeTooltip();
          select();
        })
        .on("keypress", ({ originalEvent }) => originalEvent.key === "Enter" && select())
        .on("mouseover mouseout", ({ type }) =>
          this.#bars(ids).forEach(bar => bar.classList.toggle("pointed", type === "mouseover")))
        .getElement().ariaLabel = text;
    }
  }

  #bars(ids) {
    return [...this.#column.querySelectorAll(".bar")].filter(bar => ids.includes(bar.dataset.intervention));
  }

  #followSelection() {
    const teamOn = day => day.teams.find(team => team.stops.some(stop => String(stop.id) === this.dataset.selected));
    const day = [this.#day, ...this.#days].find(teamOn);
    if (day && day !== this.#day) this.#show(day);
    this.#choose(day ? teamOn(day).number : null);
    const marker = this.#shapes.find(shape => shape.ids.includes(this.dataset.selected))?.layer;
    if (marker) requestAnimationFrame(() => this.#map && this.#reveal(marker.getLatLng()));
  }

  /** Pans a point into the part of the map that the details leave open. */
  #reveal(point) {
    const { bottom, height } = this.#map.leaflet.getContainer().getBoundingClientRect();
    const covered = Math.max(0, bottom - (document.getElementById("details")?.offsetTop ?? bottom));
    const paddingBottomRight = [24, 24 + (covered < height - 80 ? covered : 0)];
    if (height) this.#map.leaflet.panInside(point, { paddingTopLeft: [24, 24], paddingBottomRight, animate: false });
  }

  #chooseOnMap(team) {
    this.#choose(team);
    this.#scrollTimeline();
  }

  /** Fades the other teams' routes, and marks the day and the team's rows in the timeline. */
  #choose(team) {
    this.#team = team;
    for (const shape of this.#shapes) {
      const { classList } = shape.layer.getElement();
      classList.toggle("faded", team !== null && shape.team !== team);
      classList.toggle("chosen", shape.ids.includes(this.dataset.selected));
      shape.layer.setZIndexOffset?.(shape.team === team ? 1000 : 100);
    }
    for (const button of this.#controls.teams.children) button.ariaPressed = Number(button.value) === team;
    for (const old of this.#board.querySelectorAll(".on-map")) old.classList.remove("on-map");
    const lanes = this.#board.querySelectorAll(`[data-day="${this.#day.number}"] [data-team="${team}"]`);
    const dates = this.#board.querySelectorAll(`.date:nth-child(${this.#days.indexOf(this.#day) + 2})`);
    for (const each of [...lanes, ...dates]) each.classList.add("on-map");
  }

  #scrollTimeline() {
    const [timeline, column] = [this.#timeline, this.#column];
    const left = column.offsetLeft - timeline.querySelector(".labels").offsetWidth;
    if (left < timeline.scrollLeft || column.offsetLeft + column.offsetWidth > timeline.scrollLeft + timeline.clientWidth)
      timeline.scrollLeft = left;
    const top = column.querySelector(".on-map")?.offsetTop;
    if (top < timeline.scrollTop || top > timeline.scrollTop + timeline.clientHeight * 0.75) timeline.scrollTop = top - 24;
  }
});
