// Starts the page, and once it has answered, makes it work offline.

document.documentElement.dataset.assets = new URL(".", import.meta.url).href;

// After a trap the program's state cannot be trusted, so the only honest thing is to say so.
addEventListener("error", ({ error }) => {
  if (!(error instanceof WebAssembly.RuntimeError) || document.querySelector(".halted")) return;
  const textContent = "Pathlens hit a fault and has stopped. Reload the page to go on from your last saved change.";
  document.body.append(Object.assign(document.createElement("p"), { className: "halted", role: "alert", textContent }));
});

try {
  const app = await import(new URL("app.js", import.meta.url).href);
  await app.default();
  whenAnswered(keepOffline);
} catch (error) {
  const state = document.getElementById("loading-state");
  if (!state) throw error;
  state.textContent =
    typeof WebAssembly === "object"
      ? "Pathlens could not be loaded. Check your connection, and reload the page."
      : "Pathlens needs WebAssembly, which this browser lacks or has switched off.";
}

/**
 * Fetching the rest of the site must not compete with the first answer.
 * @param {() => void} then
 */
function whenAnswered(then) {
  setTimeout(() => (document.getElementById("answer")?.textContent ? then() : whenAnswered(then)), 1000);
}

async function keepOffline() {
  const { build, embedded } = document.documentElement.dataset;
  // Only a release has a service worker, and a page embedded in another leaves nothing behind.
  if (!build || embedded !== undefined || !("serviceWorker" in navigator)) return;
  const registration = await navigator.serviceWorker.register("sw.js").catch(() => undefined);
  if (!registration) return;

  const offerUpdate = () => {
    if (registration.waiting && navigator.serviceWorker.controller) dispatchEvent(new Event("pathlens-update"));
  };
  const watch = () => registration.installing?.addEventListener("statechange", offerUpdate);
  registration.addEventListener("updatefound", watch);
  watch();
  offerUpdate();

  // A tab can stay open for days, so it looks again each time the user comes back to it.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration.update().catch(() => undefined);
  });
  addEventListener("pathlens-reload", () => {
    // Another tab may have let the new build in already.
    if (!registration.waiting) return location.reload();
    navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
    registration.waiting.postMessage("take over");
  });
}
