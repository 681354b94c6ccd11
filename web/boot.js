// Starts the page, and once it has answered, makes it work offline.

import { haltOnTrap } from "./halt.js";
import { checkForDeploy, keepOffline, reload } from "./offline.js";
import "./present.js";

const ADDRESS_KEY = `pathlens.reload.${location.pathname}`;
const LAND_PATIENCE = 1500;
const FADE = 250;
const { dataset } = document.documentElement;
dataset.assets = new URL(".", import.meta.url).href;

addEventListener("error", ({ error }) => haltOnTrap(error));
addEventListener("unhandledrejection", ({ reason }) => haltOnTrap(reason));
addEventListener("pathlens-reload", reload);
addEventListener("pathlens-missing", checkForDeploy);

if (!("outdated" in dataset)) start();

async function start() {
  // Only a release has this stand-in, and only Firefox before 121 needs it.
  if (dataset.build && !CSS.supports("selector(:has(*))")) import(`${dataset.assets}has.js`);
  carryAddress();
  try {
    const app = await import(`${dataset.assets}app.js`);
    await app.default();
    // The program listens first, since it may still commit a field and name a record.
    addEventListener("pagehide", noteAddress);
    await takeOver();
    // Fetching the rest of the site must not compete with the first answer.
    until("#answer:not(:empty)").then(() => setTimeout(keepOffline, 1000));
  } catch (error) {
    const state = document.getElementById("loading-state");
    if (!state) throw error;
    document.documentElement.dataset.still = "unwanted";
    state.textContent =
      typeof WebAssembly === "object"
        ? "Pathlens could not be loaded. Check your connection, and reload the page."
        : "Pathlens needs WebAssembly, which this browser lacks or has switched off.";
  }
}

/** The still stays until the page under it shows as much, or has something else to say. */
async function takeOver() {
  await until("#answer, dialog[open], .message");
  if (dataset.still === "shown") {
    await until("#answer:not(:empty), dialog[open], .message.problem");
    await Promise.race([until("#canvas .land, dialog[open]"), new Promise((done) => setTimeout(done, LAND_PATIENCE))]);
  }
  const still = document.getElementById("loading");
  // What it lacks, such as the toolbar and some labels, fades in.
  if (still && dataset.still === "shown" && !matchMedia("(prefers-reduced-motion)").matches) {
    still.inert = true;
    await still.animate({ opacity: 0 }, FADE).finished;
  }
  still?.remove();
}

/**
 * @param {string} selector
 * @returns {Promise<void>}
 */
function until(selector) {
  return new Promise((resolve) => {
    const look = () => {
      if (!document.querySelector(selector)) return;
      observer.disconnect();
      resolve();
    };
    const observer = new MutationObserver(look);
    observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributeFilter: ["open"] });
    look();
  });
}

/** A reload goes to the address as it was when asked for, and misses a change made while the page was leaving. */
function noteAddress() {
  try {
    if (window === top) sessionStorage.setItem(ADDRESS_KEY, history.state ?? "");
  } catch {}
}

function carryAddress() {
  try {
    const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    const saved = window === top && sessionStorage.getItem(ADDRESS_KEY);
    if (!saved) return;
    sessionStorage.removeItem(ADDRESS_KEY);
    if (arrival?.type === "reload") history.replaceState(saved, "");
  } catch {}
}
