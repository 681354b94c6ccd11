// Measures the release build in Chromium, and prints a Markdown table: node benches/page.mjs [SECTION…]
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "../e2e/support/server.mjs";
import { launch, median } from "./browser.mjs";

/** @typedef {import("@playwright/test").Page} Page */

const folder = process.env.PATHLENS_DIST ?? "dist";
const PANELS = ["Least deviant", "Trade-offs", "Tolerances", "Near-shortest"];
const scratch = mkdtempSync(join(tmpdir(), "pathlens-"));

/** @param {string} name */
const network = (name) => join("../shared/networks", name);

/** Runs in the page, before it starts. */
function instrument() {
  /** @type {number[]} */
  const longTasks = [];
  Reflect.set(self, "longTasks", longTasks);
  const observer = new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration)));
  observer.observe({ type: "longtask" });
}

/** @param {string} what @param {number} value @param {string} unit */
function report(what, value, unit) {
  console.log(`| ${what} | ${value.toLocaleString("en", { maximumFractionDigits: value < 20 ? 1 : 0 })} ${unit} |`);
}

/** @param {Page} page @param {string} name */
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** Waits without forcing a layout, which would itself be a long task. @param {Page} page */
function answered(page) {
  const isDone = () => document.querySelector("[data-on-path]") && !document.querySelector("dialog[open], progress");
  return page.waitForFunction(isDone, null, { polling: 50 });
}

/** @param {number} side */
function gridFile(side) {
  let state = 1;
  const draw = () => {
    state = (state * 48271) % 2147483647;
    return 1 + (state % 999983);
  };
  const lines = ["from,to,weight,width"];
  for (let vertex = 0; vertex < side * side; vertex++) {
    if ((vertex + 1) % side) lines.push(`${vertex},${vertex + 1},${draw()},${draw()}`);
    if (vertex + side < side * side) lines.push(`${vertex},${vertex + side},${draw()},${draw()}`);
  }
  const path = join(scratch, `grid-${side}.csv`);
  writeFileSync(path, lines.join("\n"));
  return path;
}

/**
 * Opens files, confirming the preview the moment it shows. Returns the milliseconds until they are painted.
 * @param {Page} page @param {string[]} paths
 */
async function open(page, paths) {
  await answered(page);
  await page.evaluate(() => {
    const title = document.title;
    const confirm = () => {
      const button = document.querySelector("dialog[open] .primary");
      if (button instanceof HTMLElement) button.click();
      else requestAnimationFrame(confirm);
    };
    const watch = () =>
      document.title === title ? requestAnimationFrame(watch) : setTimeout(() => performance.measure("open", "chosen"));
    addEventListener("change", () => [performance.mark("chosen"), confirm(), watch()], { once: true, capture: true });
  });
  await page.locator("input[type=file]").setInputFiles(paths);
  const took = await page.waitForFunction(() => performance.getEntriesByName("open")[0]?.duration, null, {
    polling: 50,
  });
  await answered(page);
  return Number(await took.jsonValue());
}

/**
 * Sets a field to each value in turn, and times each change until the frame after the page's last change.
 * @param {Page} page @param {string} label @param {string} event @param {string[]} values
 */
function timeChanges(page, label, event, values) {
  return page.evaluate(
    async ([label, event, values]) => {
      // The mark beside the title follows the autosave, and not the answer.
      const isOfAnswer = (/** @type {MutationRecord} */ { target }) => {
        const element = target instanceof Element ? target : target.parentElement;
        return element?.isConnected && !element.closest(".named");
      };
      const times = [];
      for (const value of values) {
        const field = /** @type {HTMLInputElement} */ (document.querySelector(`[aria-label="${label}"]`));
        const scene = /** @type {Element} */ (document.querySelector("main"));
        const start = performance.now();
        let last = start;
        const observer = new MutationObserver((changes) => {
          if (!changes.some(isOfAnswer)) return;
          requestAnimationFrame(() => setTimeout(() => (last = performance.now())));
        });
        // Other attributes are set anew, unchanged, whenever the panel is.
        observer.observe(scene, {
          childList: true,
          subtree: true,
          attributeFilter: ["aria-busy"],
          characterData: true,
        });
        field.value = value;
        field.dispatchEvent(new Event(event, { bubbles: true }));
        do await new Promise((done) => setTimeout(done, 50));
        while (performance.now() - last < (last === start ? 5000 : 250));
        observer.disconnect();
        if (last === start) throw new Error(`Nothing followed a change of ${label}.`);
        times.push(last - start);
      }
      return times;
    },
    /** @type {const} */ ([label, event, values]),
  );
}

/** The time from each frame to the next while the wheel turns or the pointer drags. @param {Page} page */
async function frameTimes(page) {
  await page.mouse.move(120, 600);
  await page.mouse.down();
  const times = await page.evaluate(async () => {
    const surface = /** @type {Element} */ (document.querySelector(".surface"));
    const times = [];
    let last = await new Promise(requestAnimationFrame);
    for (let frame = 0; frame < 120; frame++) {
      const at = { clientX: 120 + frame * 2, clientY: 600, pointerId: 1, pointerType: "mouse", cancelable: true };
      surface.dispatchEvent(
        frame < 60 ? new PointerEvent("pointermove", at) : new WheelEvent("wheel", { ...at, deltaY: -6 }),
      );
      const now = await new Promise(requestAnimationFrame);
      times.push(now - last);
      last = now;
    }
    return times;
  });
  await page.mouse.up();
  await page.waitForTimeout(3000);
  return times;
}

/** @param {Page} page */
async function solverOf(page) {
  for (const worker of page.workers()) if ((await worker.evaluate(() => self.name)) === "worker") return worker;
  throw new Error("The solver is not running.");
}

/** @param {Page} page */
function longestTask(page) {
  return page.evaluate(() => Math.max(0, ...Reflect.get(window, "longTasks").splice(0)));
}

/** @param {Page} page @param {string} graph */
async function reportLongestTask(page, graph) {
  // The browser reports only tasks of over 50 ms.
  report(`Longest main-thread task, ${graph} (0 if none is over 50 ms)`, await longestTask(page), "ms");
}

/**
 * Picks an end, and times it until the frame that shows its answer and its route.
 * @param {Page} page @param {string} label @param {string} name
 */
async function timeEnd(page, label, name) {
  const field = page.getByLabel(label, { exact: true });
  await field.fill(name);
  await page.waitForTimeout(600);
  return field.evaluate(async (field) => {
    const [start, shown] = [performance.now(), () => document.querySelector(".detail")?.textContent];
    const before = shown();
    field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
    do await new Promise(requestAnimationFrame);
    while (shown() === before && performance.now() - start < 30_000);
    await new Promise((done) => setTimeout(done));
    return performance.now() - start;
  });
}

/** @param {Page} page @param {string} question */
async function changeEnds(page, question) {
  await page.waitForTimeout(3500);
  const ends = [];
  for (const [turn, code] of "NRT LAX SYD SCL DXB AKL GRU CPT KEF HNL BKK YVR LIM NBO DEL".split(" ").entries()) {
    ends.push(await timeEnd(page, turn % 2 ? "End" : "Start", code));
  }
  report(`${question}: a change of ends to its answer on screen, median`, median(ends), "ms");
  report(`${question}: the slowest of ${ends.length}`, Math.max(...ends), "ms");
}

/** @param {Page} page @param {string} graph */
async function explore(page, graph) {
  await changeEnds(page, `${graph}, distance against hops`);
  await page.getByLabel("Criterion 2", { exact: true }).selectOption({ label: "the lowest maximum" });
  await page.getByRole("button", { name: /^Also trade number of/ }).click();
  await changeEnds(page, `${graph}, distance, longest leg and hops`);
  await page.getByText("Limits", { exact: true }).click();
  await page.getByLabel("Limit on stops").fill("3");
  await page.keyboard.press("Enter");
  await changeEnds(page, `${graph}, the same within 3 stops`);
  const frames = await frameTimes(page);
  const mean = frames.reduce((sum, time) => sum + time) / frames.length;
  report(`${graph}, mean frame while panning and zooming`, mean, "ms");
  await reportLongestTask(page, graph);
}

/** @type {Record<string, (page: Page) => Promise<void>>} */
const sections = {
  async edits(page) {
    await open(page, [gridFile(23)]);
    await press(page, "Table");
    await longestTask(page);
    const weights = Array.from({ length: 15 }, (_, turn) => String(1000 + turn * 60000));
    for (const panel of PANELS) {
      await press(page, panel);
      await answered(page);
      report(
        `An edit to its answer on screen, 1,012 edges: ${panel}`,
        median(await timeChanges(page, "weight, row 1", "change", weights)),
        "ms",
      );
    }
    const margins = Array.from({ length: 15 }, (_, turn) => String(turn * 2));
    report("A move of the ε slider, 1,012 edges", median(await timeChanges(page, "Margin", "input", margins)), "ms");
    await reportLongestTask(page, "1,012 edges");
  },

  async flights(page) {
    const files = ["routes.dat", "airports.dat"].map(network);
    if (!files.every(existsSync)) return console.error("skipped OpenFlights: ../shared is absent");
    await longestTask(page);
    report("OpenFlights, from drop to drawn map", await open(page, files), "ms");
    await explore(page, "OpenFlights");
  },

  async world(page) {
    await page.evaluate("location.hash = 'example=world-routes'");
    await page.waitForFunction(() => document.title.startsWith("World"));
    await answered(page);
    await explore(page, "world-routes");
  },

  async roads(page) {
    const [reference, ...files] = ["ny-fronts.tsv", "USA-road-d.NY.gr.gz", "USA-road-t.NY.gr.gz"].map(network);
    if (![reference, ...files].every(existsSync)) return console.error("skipped New York: ../shared is absent");
    await open(page, files);
    await press(page, "Trade-offs");
    await page.getByLabel("Criterion 2").selectOption({ index: 0 });
    await answered(page);
    const solver = await solverOf(page);
    // This listener runs once the solver's own has returned.
    await solver.evaluate(() =>
      addEventListener("message", ({ timeStamp }) => Reflect.set(self, "worked", performance.now() - timeStamp)),
    );
    /** @type {Record<string, number[][]>} */
    const times = { "far apart": [], "near neighbours": [] };
    for (const line of readFileSync(reference, "utf8").split("\n").slice(1, 12)) {
      const [from, to] = line.split("\t");
      await timeEnd(page, "Start", from);
      // Vertices that are numbered together lie together.
      for (const [kind, end] of Object.entries({ "near neighbours": String(Number(from) + 5), "far apart": to })) {
        const shown = await timeEnd(page, "End", end);
        times[kind].push([await solver.evaluate(() => Reflect.get(self, "worked")), shown]);
      }
    }
    for (const [part, where] of ["in the solver", "on screen"].entries()) {
      const [far, near] = Object.values(times).map((samples) => median(samples.map((sample) => sample[part])));
      report(`New York's front ${where}, far apart`, far, "ms");
      report(`New York's front ${where}, near neighbours`, near, "ms");
      report(`New York's front ${where}, near as a share of far`, (100 * near) / far, "%");
    }
  },

  async million(page) {
    const [file, start] = [gridFile(708), Date.now()];
    await longestTask(page);
    await open(page, [file]);
    report("1,001,112 edges, from drop to answer", (Date.now() - start) / 1000, "s");
    await frameTimes(page);
    await reportLongestTask(page, "1,001,112 edges");
  },

  async memory(page) {
    await open(page, [gridFile(23)]);
    await press(page, "Table");
    const devtools = await page.context().newCDPSession(page);
    /** @param {number} edits @param {string} button */
    const after = async (edits, button) => {
      await page.evaluate(
        async ([edits, button]) => {
          for (let edit = 0; edit < edits; edit++) {
            const field = /** @type {HTMLInputElement} */ (document.querySelector('[aria-label="weight, row 1"]'));
            field.value = String(1 + edit * 977);
            field.dispatchEvent(new Event("change", { bubbles: true }));
            const buttons = document.querySelectorAll(button);
            /** @type {HTMLElement} */ (buttons[edit % Math.min(4, buttons.length)]).click();
            await new Promise((done) => setTimeout(done, 25));
          }
        },
        /** @type {const} */ ([edits, button]),
      );
      await answered(page);
      await devtools.send("HeapProfiler.collectGarbage");
      const wasm = () => Reflect.get(self, "wasmMemory").buffer.byteLength;
      const worker = await solverOf(page);
      await worker.evaluate("wasm_bindgen().then((exports) => { self.wasmMemory = exports.memory; })");
      await page.evaluate(
        "import(document.documentElement.dataset.assets + 'app.js').then((app) => app.default()).then((exports) => { self.wasmMemory = exports.memory; })",
      );
      return (
        ((await devtools.send("Runtime.getHeapUsage")).usedSize +
          (await page.evaluate(wasm)) +
          (await worker.evaluate(wasm))) /
        1e6
      );
    };
    const swap = ".ends button";
    report("Script heap and wasm memory, once the undo history is full", await after(300, swap), "MB");
    report("The same after 1,000 more edits and 1,000 changes of question", await after(1000, swap), "MB");
    report("The same once every panel has been in use, for 200 changes", await after(200, "nav button"), "MB");
    report("The same after 400 more changes of panel", await after(400, "nav button"), "MB");
  },
};

const [site, browser] = await Promise.all([serve({ folder }), launch()]);
console.log("| Measure | Result |\n| --- | --- |");
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections)) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 860 }, serviceWorkers: "block" });
  context.setDefaultTimeout(60_000);
  await context.addInitScript(instrument);
  const page = await context.newPage();
  await page.goto(`${site.url}#example=steady-route`);
  await answered(page);
  await sections[name](page);
  await context.close();
}
await browser.close();
site.close();
rmSync(scratch, { recursive: true });
