// Times a first visit on a slow link, and prints a Markdown table: node benches/first-visit.mjs
import { createServer } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { serve } from "../e2e/support/server.mjs";
import { launch, median } from "./browser.mjs";

const [BYTES_PER_MILLISECOND, ROUND_TRIP_MILLISECONDS, PACKET_BYTES, VISITS] = [1600 / 8, 150, 4000, 5];

/**
 * The site gzipped, as GitHub Pages sends it, over one link that all requests share. Chromium's own throttling leaves
 * out what workers fetch.
 * @param {string} origin
 */
async function throttle(origin) {
  const link = { sent: 0, freeAt: 0, url: "" };
  const server = createServer(async (request, response) => {
    const [original] = await Promise.all([fetch(origin + request.url?.slice(1)), pause(ROUND_TRIP_MILLISECONDS)]);
    const body = gzipSync(await original.arrayBuffer());
    const type = original.headers.get("Content-Type") ?? "";
    response.writeHead(original.status, { "Content-Type": type, "Content-Encoding": "gzip" });
    for (let start = 0; start < body.length && !response.destroyed; start += PACKET_BYTES) {
      const packet = body.subarray(start, start + PACKET_BYTES);
      link.freeAt = Math.max(link.freeAt, performance.now() - 5) + packet.length / BYTES_PER_MILLISECOND;
      await pause(link.freeAt - performance.now());
      link.sent += packet.length;
      response.write(packet);
    }
    response.end();
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(undefined)));
  link.url = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`;
  return { link, close: () => server.close().closeAllConnections() };
}

const site = await serve({ folder: process.env.PATHLENS_DIST ?? "dist" });
const [{ link, close }, browser] = await Promise.all([throttle(site.url), launch()]);
/** @type {Record<string, number[][]>} */
const moments = {};
for (let visit = 0; visit < VISITS; visit++) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 860 }, serviceWorkers: "block" });
  const page = await context.newPage();
  /** @param {string} moment @param {() => number | false} timeOnceTrue */
  const note = async (moment, timeOnceTrue) => {
    const when = await page.waitForFunction(timeOnceTrue);
    moments[moment] = [...(moments[moment] ?? []), [Number(await when.jsonValue()), link.sent]];
  };
  link.sent = 0;
  await page.goto(link.url, { waitUntil: "commit" });
  await note("The first picture and its headline", () => {
    const isPainted = performance.getEntriesByName("first-contentful-paint").length > 0;
    return isPainted && document.documentElement.dataset.still === "shown" && performance.now();
  });
  await note("The page is live", () => !document.getElementById("loading") && performance.now());
  await page.getByRole("button", { name: "Swap start and end" }).click();
  await note("A changed question is answered", () => {
    const isAnswered = document.querySelector(".detail")?.textContent?.includes("From New York") ?? false;
    return isAnswered && performance.now();
  });
  await context.close();
}
console.log("| A first visit at 1.6 Mbit/s | After | Received by then |\n| --- | --- | --- |");
for (const [moment, samples] of Object.entries(moments)) {
  const [milliseconds, bytes] = [0, 1].map((part) => median(samples.map((sample) => sample[part])));
  console.log(`| ${moment} | ${(milliseconds / 1000).toFixed(1)} s | ${Math.round(bytes / 1000)} kB |`);
}
await browser.close();
close();
site.close();
