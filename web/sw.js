// Serves one whole build from a cache. The release step writes BUILD, FILES and ON_DEMAND above this line.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Several sites can share one origin, as they do on GitHub Pages.
const prefix = `pathlens ${scope} `;
const cacheName = prefix + BUILD;
const page = `${scope}index.html`;

worker.addEventListener("install", (event) => event.waitUntil(fill()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(onMessage(event.data)));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(serve(event));
});

/** @param {"take over" | { visit?: string, used?: string }} message From offline.js, of this build or any other. */
async function onMessage(message) {
  if (message === "take over") return worker.skipWaiting();
  // With no network these fail, and the next visit tries again.
  if (message.used && isOnDemand(message.used)) await addMissing([message.used]).catch(() => undefined);
  if (message.visit === BUILD) await fill().then(dropOtherBuilds, () => undefined);
}

/** @param {string} url */
function isOnDemand(url) {
  return ON_DEMAND.some((name) => scope + name === url);
}

/** @param {string[]} urls */
async function addMissing(urls) {
  const cache = await caches.open(cacheName);
  const stored = (await cache.keys()).map((request) => request.url);
  await cache.addAll(urls.filter((url) => !stored.includes(new URL(url, scope).href)));
}

/** Stores whatever is missing: all at first, and again after any site of this origin has cleared the caches. */
async function fill() {
  await addMissing(FILES);
  if (!(await caches.match(page, { cacheName }))) {
    const html = await (await fetch(page, { cache: "reload" })).text();
    // Half-way through a deploy the page may belong to another build. Failing now means trying again later.
    if (!html.includes(`data-build="${BUILD}"`)) throw new Error("The page is from another build.");
    const headers = { "Content-Type": "text/html; charset=utf-8" };
    await (await caches.open(cacheName)).put(page, new Response(html, { headers }));
  }
  for (const build of await otherBuilds()) {
    for (const name of ON_DEMAND) {
      const wasUsed = await caches.match(scope + name.replace(BUILD, build), { cacheName: prefix + build });
      if (wasUsed) await addMissing([name]);
    }
  }
}

async function otherBuilds() {
  const names = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  return names.map((name) => name.slice(prefix.length));
}

/** Any other tab may still run an earlier build, however many have come since. */
async function dropOtherBuilds() {
  const tabs = await worker.clients.matchAll({ includeUncontrolled: true });
  const { installing, waiting } = worker.registration;
  if (installing || waiting || tabs.filter((tab) => tab.url.startsWith(scope)).length > 1) return;
  for (const build of await otherBuilds()) await caches.delete(prefix + build);
}

/** @param {FetchEvent} event */
async function serve(event) {
  const url = event.request.url.replace(/[?#].*/, "");
  const own = await caches.match(url === scope ? page : url, { cacheName, ignoreVary: true });
  // An earlier build's page would start that build again.
  const stored = own ?? (url === page ? undefined : await caches.match(url, { ignoreVary: true }));
  if (stored) return stored;
  const response = await fetch(event.request);
  if (response.ok && isOnDemand(url)) {
    const copy = response.clone();
    event.waitUntil(caches.open(cacheName).then((cache) => cache.put(url, copy)));
  }
  return response;
}
