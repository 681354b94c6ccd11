// The main journeys, for the browsers that Playwright does not drive.
import { writeFileSync } from "node:fs";
import { expect, type TestInfo } from "@playwright/test";
import { PANELS, type Spot } from "./app";

export interface Driver {
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** Gives the value of a JavaScript expression. */
  evaluate(expression: string): Promise<unknown>;
  drag(from: Spot, to: Spot): Promise<unknown>;
  /** A line break is the Enter key. */
  type(text: string): Promise<unknown>;
  upload(path: string): Promise<unknown>;
}

export async function walkMainJourneys(browser: Driver, site: string, info: TestInfo): Promise<void> {
  const select = (selector: string) => `document.querySelector(${JSON.stringify(selector)})`;
  const shows = (selector: string) => expect.poll(() => browser.evaluate(`${select(selector)}?.textContent ?? ""`));
  const press = async (name: string) => {
    const button = `[...document.querySelectorAll("button")].find((b) => [b.textContent, b.getAttribute("aria-label")].includes("${name}"))`;
    // It is clicked only once nothing lies over it, and no answer is due that would move it.
    const click = `(() => {
      const button = ${button};
      if (!button || ${select('[aria-busy="true"]')}) return false;
      button.scrollIntoView({ block: "nearest" });
      const { x, y, width, height } = button.getBoundingClientRect();
      if (!button.contains(document.elementFromPoint(x + width / 2, y + height / 2))) return false;
      button.click();
      return true;
    })()`;
    await expect.poll(() => browser.evaluate(click), { message: `press ${name}` }).toBe(true);
  };

  await browser.goto(`${site}#example=pipeline`);
  await shows("#answer").toBe("The widest path carries 50");
  const colours = `["color", "backgroundColor"].map((name) => getComputedStyle(document.body)[name]).sort()`;
  expect([
    ["rgb(255, 255, 255)", "rgb(26, 34, 51)"],
    ["rgb(22, 27, 36)", "rgb(233, 237, 244)"],
  ]).toContainEqual(await browser.evaluate(colours));
  for (const [index, words] of ["least deviant", "route", "widest", "within", "median"].entries()) {
    await press(PANELS[index]);
    await shows("#answer").toContain(words);
  }

  for (const name of ["Least deviant", "Examples", "Draw a new graph"]) await press(name);
  await shows(".stage").toContain("Click anywhere");
  const [first, second, third] = [200, 450, 700].map((x) => ({ x, y: 400 }));
  await browser.drag(first, first);
  await browser.drag(first, second);
  await browser.type("7\n");
  await browser.drag(second, third);
  await browser.type("3");
  // The weight is still in its field, and the graph is not saved yet.
  await browser.reload();
  await shows("#answer").toBe("The least deviant path has a range of 4");
  await press("Watch it step by step");
  await shows("#step").not.toBe("");
  await press("Share");
  await expect.poll(() => browser.evaluate(`${select(".qr path")} !== null`)).toBe(true);
  const link = String(await browser.evaluate(`${select("#share-link")}.value`));
  await browser.goto(`${site}#exercise=deviant`);
  await press("Check");
  await shows("#verdict").not.toBe("");
  await browser.goto(link);
  await shows("#step").not.toBe("");
  await browser.reload();
  await shows("#answer").toBe("The least deviant path has a range of 4");

  writeFileSync(info.outputPath("fares.csv"), "from,to,fare,baggage\nA,B,100,20\nA,B,150,30\n");
  await browser.upload(info.outputPath("fares.csv"));
  for (const name of ["Import", "Trade-offs"]) await press(name);
  await shows("#answer").toBe("2 routes are worth considering");
  await browser.reload();
  await shows("#answer").toBe("2 routes are worth considering");
  await press("Examples");
  await expect.poll(() => browser.evaluate(`document.querySelectorAll(".recent").length`)).toBe(2);
  expect(await browser.evaluate("localStorage.length"), "both have moved into the database").toBe(0);
}
