import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "./support/app";

test("a browser that is too old is told which versions work", async ({ app, page }) => {
  await page.addInitScript("delete Array.prototype.toSorted");
  await page.goto("./");
  await expect(page.getByRole("status")).toContainText("too old for Pathlens, which needs Safari 16.4");
  await expect(app.answer).toBeHidden();
});

test("without nested rules and :has(), the page is laid out the same", async ({ app, page }) => {
  const boxes = async () => {
    await app.open("example=pipeline");
    await app.press("Table", "Examples");
    await expect(app.dialog.getByRole("button", { name: "Steady route" })).toBeVisible();
    return page.evaluate(async () => {
      await document.fonts.ready;
      await new Promise(requestAnimationFrame);
      const parts = document.querySelectorAll("main, .stage, dialog, .line, section");
      return [...parts].map((part) => [part.getBoundingClientRect().toJSON(), getComputedStyle(part).position]);
    });
  };
  const expected = await boxes();
  await page.addInitScript(
    "const { supports } = CSS; CSS.supports = (...what) => !what[0].includes(':has') && supports(...what)",
  );
  await page.route("**/*.css", async (route) => {
    const sheet = await (await route.fetch()).text();
    await route.fulfill({ contentType: "text/css", body: sheet.replaceAll(":has(", ":unknown(") });
  });
  expect(await boxes()).toEqual(expected);
  const nested = await page.evaluate(() => {
    const within = (rule: CSSRule): CSSRule[] => [
      rule,
      ...[...((rule as CSSStyleRule).cssRules ?? [])].flatMap(within),
    ];
    const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].flatMap(within));
    return rules.filter((rule) => rule.parentRule instanceof CSSStyleRule).map((rule) => rule.cssText);
  });
  expect(nested).toEqual([]);
});

test("the compatibility check names what is too new", () => {
  const folder = test.info().outputPath();
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/new.css`, "a { b:user-invalid { color: light-dark(red, blue); user-select: none } }");
  writeFileSync(`${folder}/new.js`, "Promise.withResolvers(); new Set().union(new Set()); (any) => any.showPopover();");
  writeFileSync(`${folder}/own.js`, "(record) => console.log(record.bytes);");
  // One function, which ends in a tail call to itself.
  writeFileSync(`${folder}/new.wasm`, Buffer.from("0061736d01000000010401600000030201000a0601040012000b", "hex"));
  const { status, stderr } = spawnSync("node", ["scripts/lib/compatibility/check.mjs", folder], { encoding: "utf8" });
  expect(status).toBe(1);
  expect(stderr).not.toContain("own.js");
  for (const name of [
    "user-invalid",
    "light-dark",
    "user-select",
    "withResolvers",
    "union",
    "showPopover",
    "new.wasm",
  ]) {
    expect(stderr).toContain(name);
  }
});
