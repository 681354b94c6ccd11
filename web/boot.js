// Starts the page, and once it has answered, makes it work offline.

import { checkForDeploy, keepOffline, reload } from "./offline.js";

const { dataset } = document.documentElement;
dataset.assets = new URL(".", import.meta.url).href;

// After a trap the program's state cannot be trusted, so the only honest thing is to say so.
addEventListener("error", ({ error }) => {
  if (!(error instanceof WebAssembly.RuntimeError) || document.querySelector(".halted")) return;
  const textContent = "Pathlens hit a fault and has stopped. Reload the page to go on from your last saved change.";
  document.body.append(Object.assign(document.createElement("p"), { className: "halted", role: "alert", textContent }));
});
addEventListener("pathlens-reload", reload);
addEventListener("pathlens-missing", checkForDeploy);

if (!("outdated" in dataset)) start();

async function start() {
  // Only a release has this stand-in, and only Firefox before 121 needs it.
  if (dataset.build && !CSS.supports("selector(:has(*))")) import(`${dataset.assets}has.js`);
  try {
    const app = await import(`${dataset.assets}app.js`);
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
}

/**
 * Fetching the rest of the site must not compete with the first answer.
 * @param {() => void} then
 */
function whenAnswered(then) {
  setTimeout(() => (document.getElementById("answer")?.textContent ? then() : whenAnswered(then)), 1000);
}
