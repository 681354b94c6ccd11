import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

const port = process.env.PATHLENS_PORT ?? "8181";
// A sub-path, as on GitHub Pages, so that an absolute URL in the site fails the tests.
const base = "/pathlens/";
const baseURL = `http://127.0.0.1:${port}${base}`;

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const names = ["google-chrome", "chromium", "chromium-browser"];
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH. Install it, or set PATHLENS_CHROMIUM to its program.");
  return found;
}

export default defineConfig({
  testDir: "e2e",
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: {
    baseURL,
    viewport: { width: 1440, height: 860 },
    screenshot: "only-on-failure",
    launchOptions: { executablePath: process.env.PATHLENS_CHROMIUM || findChromium(), args: ["--disable-quic"] },
  },
  webServer: {
    command: "node e2e/support/server.mjs",
    url: baseURL,
    env: { PATHLENS_PORT: port, PATHLENS_BASE: base },
  },
});
