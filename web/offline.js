// Offline use and updates: the page's side of sw.js. Only a release has a build and a service worker.

const { build } = document.documentElement.dataset;
/** @type {ServiceWorkerRegistration | undefined} */
let registration;

const offerUpdate = () => dispatchEvent(new Event("pathlens-update"));

export async function keepOffline() {
  // A page embedded in another leaves nothing behind.
  if (!build || "embedded" in document.documentElement.dataset || !("serviceWorker" in navigator)) return;
  registration = await navigator.serviceWorker.register("sw.js").catch(() => undefined);
  if (!registration) return;

  const offerWaiting = () => registration?.waiting && navigator.serviceWorker.controller && offerUpdate();
  const watch = () => registration?.installing?.addEventListener("statechange", offerWaiting);
  registration.addEventListener("updatefound", watch);
  watch();
  offerWaiting();
  // A tab can stay open for days, so it looks again each time the user comes back to it.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration?.update().catch(() => undefined);
  });

  const { active } = await navigator.serviceWorker.ready;
  active?.postMessage({ visit: build });
  // The service worker did not see what was fetched before it took charge.
  new PerformanceObserver((fetched) => {
    for (const { name, workerStart } of /** @type {PerformanceResourceTiming[]} */ (fetched.getEntries())) {
      if (!workerStart) active?.postMessage({ used: name });
    }
  }).observe({ type: "resource", buffered: true });
}

/** A file of this build could not be had. If a deploy has removed it, a reload is the cure. */
export async function checkForDeploy() {
  const response = build ? await fetch("sw.js", { cache: "no-store" }).catch(() => undefined) : undefined;
  const published = response?.ok && (await response.text()).match(/BUILD = "(\w+)"/)?.[1];
  if (published && published !== build) offerUpdate();
}

/** Lets the newest build in, and reloads. */
export async function reload() {
  // Another tab may have let it in already, or the browser may not have noticed it yet.
  if (!registration?.waiting) await registration?.update().catch(() => undefined);
  const newest = registration?.installing ?? registration?.waiting;
  if (!newest) return location.reload();
  newest.addEventListener("statechange", () => {
    if (newest.state === "activated" || newest.state === "redundant") location.reload();
  });
  newest.postMessage("take over");
}
