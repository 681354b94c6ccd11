import { readFileSync } from "node:fs";
import type { Locator } from "@playwright/test";
import jsQR from "jsqr";
import { expect, grid, test } from "./support/app";
import { storedTitles } from "./support/storage";

/** Reads the code from a screenshot, as a camera would. */
async function scan(picture: Locator): Promise<string | undefined> {
  const { pixels, width, height } = await picture.page().evaluate(
    async (png) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(png)]));
      const { width, height } = image;
      const canvas = new OffscreenCanvas(width, height).getContext("2d");
      canvas?.drawImage(image, 0, 0);
      return { pixels: new Uint8Array(canvas?.getImageData(0, 0, width, height).data ?? []), width, height };
    },
    [...(await picture.screenshot())],
  );
  return jsQR(new Uint8ClampedArray(pixels), width, height)?.data;
}

test("an unchanged example has a short link, and saves nothing", async ({ app, page }) => {
  await app.open("example=pipeline");
  await app.press("Near-shortest");
  expect(await app.shareLink()).toMatch(/\/pathlens\/#example=pipeline&panel=near$/);
  expect(await storedTitles(page)).toEqual([]);
});

test("a question on an example has a readable link, which its QR code gives in the dark too", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open("example=us-fares");
  await app.pickVertex("Start", "Boston");
  await app.answered();
  const answer = await app.answer.innerText();
  await app.press("Share");
  const link = await page.locator("#share-link").inputValue();
  expect(link).toMatch(/#example=us-fares&panel=trade_offs&from=Boston&to=.{1,250}$/);
  await page.getByRole("button", { name: "QR code" }).click();
  await expect(page.locator(".qr path")).toBeVisible();
  expect(await scan(page.locator(".qr [aria-pressed=true] svg"))).toBe(link);
  await app.open(link.split("#")[1]);
  await expect(app.field("Start")).toHaveValue("Boston");
  await expect(app.answer).toHaveText(answer);
});

test("the version 1 link opens, and cut short it says so", async ({ app }) => {
  const payload = readFileSync("tests/fixtures/version-1.link", "utf8")
    .trim()
    .replace(/.*#\w+=/, "");
  await app.open(`graph=${payload}`);
  await expect(app.alert).toBeEmpty();
  await expect(app.page).toHaveURL(new RegExp(`#graph=${payload.slice(0, 20)}`));
  await app.open(`graph=${payload.slice(0, -9)}`);
  await expect(app.alert).toContainText("link");
  await app.open("example=nowhere");
  await expect(app.alert).toContainText("There is no example “nowhere”");
});

test("a graph too large for a link offers the file, and survives a reload", async ({ app, page }) => {
  await app.open("example=steady-route");
  await app.import(grid(70));
  await expect(app.answer).toContainText("The least deviant path");
  await app.answered();
  const answer = await app.answer.innerText();
  await app.press("Share");
  await expect(app.dialog).toContainText("too large for a link");
  expect(String(await app.download("Download the file"))).toContain('"pathlens"');
  await page.reload();
  await expect(app.answer).toHaveText(answer);
});
