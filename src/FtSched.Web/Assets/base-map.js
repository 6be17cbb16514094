/* exported element, BaseMap */

/** Leaflet reads a string as HTML, so users' text always reaches it inside an element. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A Leaflet map with a scale, and with tiles only if its host has `data-tiles`. */
class BaseMap {
  #unframed = null;

  constructor(host) {
    const canvas = host.appendChild(element("div", { className: "map" }));
    this.leaflet = L.map(canvas, { zoomSnap: 0.25, maxZoom: 18, zoomAnimation: false, fadeAnimation: false });
    this.leaflet.setView([30, 0], 2).attributionControl.setPrefix("Leaflet");
    L.control.scale({ imperial: false }).addTo(this.leaflet);
    const { tiles, attribution } = host.dataset;
    if (tiles) {
      // Public tile servers turn away requests that do not say which site they come from.
      L.tileLayer(tiles, { attribution: element("span", {}, attribution).innerHTML, referrerPolicy: "origin" })
        .addTo(this.leaflet);
    }
    this.drawn = L.layerGroup().addTo(this.leaflet);
    this.resizes = new ResizeObserver(() => {
      if (!canvas.clientWidth) return;
      this.leaflet.invalidateSize();
      if (this.#unframed) this.frame(this.#unframed);
    });
    this.resizes.observe(canvas);
  }

  /** Brings points into view: now, or as soon as the map has a size. */
  frame(points) {
    const hasSize = this.leaflet.getContainer().clientWidth > 0;
    this.#unframed = hasSize ? null : points;
    if (!hasSize || !points.length) return;
    this.leaflet.invalidateSize().fitBounds(points, { padding: [36, 36], maxZoom: 15, animate: false });
  }

  dot(place, options) {
    const style = { radius: 3, stroke: false, fillColor: "#8b98a5", fillOpacity: 0.6, ...options };
    return L.circleMarker(place.at, style).bindTooltip(() => element("span", {}, place.name)).addTo(this.drawn);
  }

  label(place) {
    L.tooltip({ permanent: true, direction: "right", offset: [3, 0], className: "name" })
      .setLatLng(place.at).setContent(element("span", {}, place.name)).addTo(this.drawn);
  }

  remove() {
    this.resizes.disconnect();
    this.leaflet.remove();
  }
}
