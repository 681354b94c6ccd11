// Playwright drives only its own Firefox, so the system's is driven over WebDriver BiDi by Puppeteer.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { PANELS } from "./support/app";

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
    const press = (name: string) => page.locator(`::-p-xpath(//button[.="${name}" or @aria-label="${name}"])`).click();
    const shows = (selector: string) =>
      expect.poll(() => page.evaluate((selector) => document.querySelector(selector)?.textContent ?? "", selector));

    await page.goto(`${baseURL}#example=pipeline`);
    await shows("#answer").toBe("The widest path carries 50");
    for (const [index, words] of ["steadiest", "route", "widest", "within", "median"].entries()) {
      await press(PANELS[index]);
      await shows("#answer").toContain(words);
    }

    for (const name of ["Least deviant", "Examples", "Draw a new graph"]) await press(name);
    await shows(".welcome").toContain("Click anywhere");
    await page.mouse.click(200, 400);
    for (const [x, weight] of [
      [450, "7"],
      [700, "3"],
    ] as const) {
      await page.mouse.down();
      await page.mouse.move(x, 400, { steps: 4 });
      await page.mouse.up();
      await page.keyboard.type(weight);
      await page.keyboard.press("Enter");
    }
    await shows("#answer").toBe("The steadiest path spans 4");
    await press("Watch it step by step");
    await shows("#step").not.toBe("");
    await press("Share");
    const link = await page
      .locator("input#share-link")
      .map((input) => input.value)
      .wait();
    await page.goto(`${baseURL}#exercise=deviant`);
    await press("Check");
    await shows("#verdict").not.toBe("");
    await page.goto(link);
    await page.reload();
    await shows("#answer").toBe("The steadiest path spans 4");

    writeFileSync(info.outputPath("fares.csv"), "from,to,fare,baggage\nA,B,100,20\nA,B,150,30\n");
    await (await page.$("input[type=file]"))?.uploadFile(info.outputPath("fares.csv"));
    for (const name of ["Import", "Trade-offs"]) await press(name);
    await shows("#answer").toBe("2 routes are worth considering");
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
