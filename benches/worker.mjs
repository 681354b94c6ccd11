// Times the built site's worker on folders that `pathlens-bench export` wrote, and checks its replies byte for byte.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../e2e/support/server.mjs";
import { launch } from "./browser.mjs";

/**
 * Runs in the page. Each run sends the graph anew, off the clock, so that the worker keeps nothing from the last.
 * @param {{ launcher: string, graph: string, requests: string[], replies: string[] }} job All bytes are in base 64.
 */
async function timeInWorker({ launcher, graph, requests, replies }) {
  const [enoughMs, enoughRuns] = [1500, 41];
  const decode = async (/** @type {string} */ text) =>
    new Uint8Array(await (await fetch(`data:;base64,${text}`)).arrayBuffer());
  const graphBytes = await decode(graph);
  const [asked, expected] = [await Promise.all(requests.map(decode)), await Promise.all(replies.map(decode))];
  const worker = new Worker(launcher, { name: "worker" });
  /** @returns {Promise<Uint8Array>} */
  const hear = () =>
    new Promise((heard, failed) => {
      worker.onmessage = ({ data }) => typeof data === "number" || heard(data);
      worker.onerror = (event) => failed(new Error(`The worker failed: ${event.message}`));
    });
  const ask = (/** @type {Uint8Array} */ request) => {
    worker.postMessage([request]);
    return hear();
  };
  await hear();
  /** @type {number[]} */
  const times = [];
  while (times.length < 5 || (times.length < enoughRuns && times.reduce((sum, ms) => sum + ms) < enoughMs)) {
    await ask(graphBytes);
    const answers = [];
    const start = performance.now();
    for (const request of asked) answers.push(await ask(request));
    times.push(performance.now() - start);
    for (const [index, answer] of answers.entries()) {
      const same = answer.length === expected[index].length && answer.every((byte, at) => byte === expected[index][at]);
      if (!same)
        throw new Error("The worker's answer differs from the native one. Is the site built from this source?");
    }
  }
  worker.terminate();
  return times;
}

const site = process.env.PATHLENS_DIST ?? "dist";
const launcher = readdirSync(site, { recursive: true, encoding: "utf8" }).find((file) => file.endsWith("launch.js"));
if (!launcher) throw new Error(`${site} holds no launch.js. Run scripts/build.`);
const server = await serve({ folder: site });
const browser = await launch();
try {
  // Chromium goes on starting for a while, on the cores that the worker needs.
  await new Promise((settled) => setTimeout(settled, 2000));
  const times = [];
  for (const folder of process.argv.slice(2)) {
    const files = readdirSync(folder).sort();
    const read = (/** @type {string} */ prefix) =>
      files.filter((name) => name.startsWith(prefix)).map((name) => readFileSync(join(folder, name), "base64"));
    // A page of its own has compiled nothing yet. It shows the launcher's text, so the application does not start.
    const page = await browser.newPage();
    const url = server.url + launcher;
    await page.goto(url);
    const job = { launcher: url, graph: read("graph")[0], requests: read("request"), replies: read("reply") };
    times.push(await page.evaluate(timeInWorker, job));
    await page.close();
  }
  console.log(JSON.stringify({ version: browser.version(), times }));
} finally {
  await browser.close();
  server.close();
}
