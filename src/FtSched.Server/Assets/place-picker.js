/* global BaseMap */

/** Draws `data-places`, and marks `data-current`. A click changes its `value` to "[latitude,longitude]". */
customElements.define("place-picker", class extends HTMLElement {
  static observedAttributes = ["data-places", "data-current"];
  static #mostLabels = 40;

  value = "";
  #map;

  connectedCallback() {
    // The page connects an element before it gives it its attributes.
    queueMicrotask(() => {
      if (!this.isConnected || this.#map) return;
      this.#map = new BaseMap(this);
      this.#map.leaflet.on("click", ({ latlng }) => this.#pick(latlng.wrap()));
      this.#map.frame(this.#draw().filter(Boolean).map(place => place.at));
    });
  }

  disconnectedCallback() {
    this.#map?.remove();
    this.#map = null;
    this.replaceChildren();
  }

  attributeChangedCallback() {
    if (this.#map) this.#draw();
  }

  #pick({ lat, lng }) {
    this.value = `[${lat.toFixed(5)},${lng.toFixed(5)}]`;
    this.dispatchEvent(new Event("change", { bubbles: true }));
  }

  #draw() {
    const places = JSON.parse(this.dataset.places);
    this.#map.drawn.clearLayers();
    places.forEach((place, index) => {
      if (!place) return;
      const isPicked = String(index) === this.dataset.current;
      this.#map.dot(place, { radius: isPicked ? 8 : 4, fillColor: isPicked ? "#a3261a" : "#1f5a94", fillOpacity: 0.9 });
      if (isPicked || places.length <= this.constructor.#mostLabels) this.#map.label(place);
    });
    return places;
  }
});
