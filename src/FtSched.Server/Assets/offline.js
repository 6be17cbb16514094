// A service worker, so that the technician's page opens without a connection too.
const files = ["./", "technician.css", "technician.js"].map(name => new URL(name, self.location).href);
const shelf = self.registration.scope;
const patience = 5000;

self.addEventListener("install", event => event.waitUntil(caches.open(shelf).then(cache => cache.addAll(files))));

self.addEventListener("fetch", event => {
  if (files.includes(event.request.url)) event.respondWith(freshOrKept(event.request.url));
});

async function freshOrKept(url) {
  const cache = await caches.open(shelf);
  const kept = await cache.match(url);
  try {
    const response = await fetch(url, kept && { signal: AbortSignal.timeout(patience) });
    if (response.ok) await cache.put(url, response.clone());

    // After a 404 the kept page still runs, to say that the link is dead and to wipe what it showed.
    return response.ok || !kept ? response : kept;
  } catch {
    return kept ?? Response.error();
  }
}
