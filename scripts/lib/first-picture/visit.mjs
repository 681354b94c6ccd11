// Runs the built page and its solver in Node.js, as on a first visit. Nothing is laid out, so the canvas is told its size.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { setImmediate as nextTurn, setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createContext, runInContext } from "node:vm";
import { JSDOM } from "jsdom";

const ZOOM_STEP = 1.5;
const PATIENCE_MILLISECONDS = 120_000;

/**
 * A Web Worker on this thread.
 * @param {string} site
 * @param {import("jsdom").DOMWindow} window
 */
function workerClass(site, window) {
  return class extends window.EventTarget {
    /** @param {string} _ @param {{ name: string }} options */
    constructor(_, { name }) {
      super();
      /** @param {unknown} data */
      const postMessage = (data) => setTimeout(() => this.dispatchEvent(new window.MessageEvent("message", { data })));
      const bytes = readFileSync(join(site, `${name}_bg.wasm`));
      this.scope = createContext({ TextDecoder, TextEncoder, console, postMessage, bytes });
      const script = readFileSync(join(site, `${name}.js`), "utf8");
      runInContext(`var self = globalThis; ${script}; wasm_bindgen.initSync({ module: bytes })`, this.scope);
    }

    /** @param {unknown} data */
    postMessage(data) {
      this.scope.onmessage({ data });
    }
  };
}

/** @param {string} site Trunk's output. */
export async function visit(site) {
  const { window } = new JSDOM("<!doctype html><html data-build>", { url: "http://localhost/" });
  const { document } = window;
  /** @type {() => void} */
  let onResize = () => undefined;
  let isTouch = false;

  // The program takes Node.js's global object for the window.
  for (const name of Object.getOwnPropertyNames(window).filter((name) => !(name in globalThis))) {
    Reflect.set(globalThis, name, window[name]);
  }
  Object.assign(globalThis, {
    window: globalThis,
    self: globalThis,
    Window: Object,
    Event: window.Event,
    MessageEvent: window.MessageEvent,
    Worker: workerClass(site, window),
    addEventListener: () => undefined,
    matchMedia: (/** @type {string} */ query) => (isTouch && query.includes("coarse") ? { matches: true } : null),
    ResizeObserver: class {
      /** @param {() => void} callback */
      constructor(callback) {
        onResize = callback;
      }
      observe() {}
    },
    // The fine coasts would weigh several times the rest of the picture.
    fetch: async (/** @type {Request} */ { url }) =>
      url.includes("land-fine") ? Response.error() : new Response(readFileSync(new URL(url))),
  });
  const folder = pathToFileURL(`${resolve(site)}/`);
  document.documentElement.dataset.assets = folder.href;
  const app = await import(`${folder}app.js`);
  app.initSync({ module: readFileSync(join(site, "app_bg.wasm")) });

  /** @param {string} selector */
  async function shown(selector) {
    const start = Date.now();
    for (await pause(1); !document.querySelector(selector); await pause(10)) {
      if (Date.now() - start > PATIENCE_MILLISECONDS) throw new Error(`The page never showed ${selector}.`);
    }
    return /** @type {Element} */ (document.querySelector(selector));
  }

  const surface = await shown(".surface");

  /** A copy of the canvas, once it has caught up. */
  async function canvas() {
    const signs = [".land", "[data-on-path]", '.answer[aria-busy="false"]', '#canvas[style*="matrix(1,0,0,1,0,0)"]'];
    for (const selector of signs) await shown(selector);
    return /** @type {Element} */ ((await shown("#canvas")).cloneNode(true));
  }

  /** @param {number} width @param {number} height */
  function resize(width, height) {
    for (const [name, value] of Object.entries({ clientWidth: width, clientHeight: height })) {
      Object.defineProperty(surface, name, { value, configurable: true });
    }
    onResize();
  }

  /** @param {number} width @param {number} height */
  function drawAt(width, height) {
    resize(width, height);
    return canvas();
  }

  /**
   * The canvas itself, with only its route's vertices and its labels redrawn: jsdom is slow to parse the rest.
   * @param {number} width @param {number} height @param {boolean} byTouch
   */
  async function sketchAt(width, height, byTouch) {
    isTouch = byTouch;
    for (const group of bulk) Object.defineProperty(group, "innerHTML", { set() {}, configurable: true });
    resize(width, height);
    await nextTurn();
    for (const group of bulk) Reflect.deleteProperty(group, "innerHTML");
    return surface;
  }

  /** By at least this factor. @param {number} factor */
  async function zoomOut(factor) {
    const button = /** @type {HTMLElement} */ (await shown('[aria-label="Zoom out"]'));
    for (let left = factor; left > 1; left /= ZOOM_STEP) button.click();
    return canvas();
  }

  await drawAt(1000, 700);
  const bulk = [...surface.querySelectorAll(".ground g, .graph > :nth-child(-n + 4)")];
  // A copy does not keep what is chosen in a list.
  for (const option of document.querySelectorAll("option")) option.toggleAttribute("selected", option.selected);
  return { body: /** @type {Element} */ (document.body.cloneNode(true)), drawAt, sketchAt, zoomOut };
}
