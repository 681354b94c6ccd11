// Serves one whole build from a cache. The release step writes BUILD and FILES above this line.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Several sites can share one origin, as they do on GitHub Pages.
const prefix = `pathlens ${worker.registration.scope} `;
const page = new URL("index.html", worker.registration.scope).href;

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(serve(event.request));
});

async function store() {
  const response = await fetch(page, { cache: "reload" });
  const html = await response.text();
  // Half-way through a deploy the page may belong to another build. Failing now means trying again later.
  if (!html.includes(`data-build="${BUILD}"`)) throw new Error("The page is from another build.");
  const cache = await caches.open(prefix + BUILD);
  await cache.addAll(FILES);
  await cache.put(page, new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
}

async function takeOver() {
  // The build before this one stays, for tabs that still run it.
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== prefix + BUILD);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function serve(request) {
  const url = request.url.replace(/[?#].*/, "");
  const isPage = url === worker.registration.scope || url === page;
  const own = await caches.match(isPage ? page : url, { cacheName: prefix + BUILD, ignoreVary: true });
  return own ?? (await caches.match(url, { ignoreVary: true })) ?? fetch(request);
}
