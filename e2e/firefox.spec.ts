// Playwright drives only its own Firefox, so the system's is driven over WebDriver BiDi by Puppeteer.
import { execFileSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { type Driver, walkMainJourneys } from "./support/journeys";

function findFirefox(): string {
  return (
    process.env.PATHLENS_FIREFOX ||
    execFileSync("sh", ["-c", "command -v firefox-esr || command -v firefox"], { encoding: "utf8" }).trim()
  );
}

test("the main journeys pass in Firefox", async ({ baseURL }, info) => {
  test.slow();
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    defaultViewport: { width: 1440, height: 860 },
  });
  try {
    const page = await browser.newPage();
    const faults: unknown[] = [];
    page.on("pageerror", (error) => faults.push(error));
    const driver: Driver = {
      goto: (url) => page.goto(url),
      reload: () => page.reload(),
      evaluate: (expression) => page.evaluate(expression),
      async drag(from, to) {
        await page.mouse.move(from.x, from.y);
        await page.mouse.down();
        await page.mouse.move(to.x, to.y, { steps: 4 });
        await page.mouse.up();
      },
      type: (text) => page.keyboard.type(text),
      upload: async (path) => (await page.$("input[type=file]"))?.uploadFile(path),
    };
    await walkMainJourneys(driver, String(baseURL), info);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
