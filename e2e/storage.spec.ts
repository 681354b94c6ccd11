// The records of earlier releases, and the rule by which saves from several tabs meet.
import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { type App, expect, test } from "./support/app";
import { FILL_DATABASE, localKeys, storedTitles } from "./support/storage";

/** The whole `localStorage` of the first release, after some use. Never change it. */
const PROFILE: Record<string, string> = JSON.parse(readFileSync("tests/fixtures/version-1.profile.json", "utf8"));
const RECORDS = Object.entries(PROFILE)
  .filter(([key]) => key.startsWith("pathlens.graph."))
  .map(([key, text]) => ({
    key,
    text,
    file: JSON.parse(String(inflateSync(Buffer.from(text.split("\n")[1], "base64url")))),
  }));
const TITLES = RECORDS.map(({ file }) => file.about.title).sort();

async function arriveWith(app: App, items: Record<string, string>): Promise<void> {
  await app.open("example=pipeline");
  await app.page.evaluate((items) => void Object.assign(localStorage, items), items);
  await app.open();
}

async function expectAllToOpenWhole(app: App): Promise<void> {
  for (const { file } of RECORDS) {
    await app.press("Examples");
    await app.page
      .locator(".recent .card")
      .filter({ hasText: file.about.title || "Untitled" })
      .click();
    await expect(app.dialog).toBeHidden();
    await app.press("Share");
    expect(JSON.parse(String(await app.download("Download the file")))).toMatchObject(file);
    await app.press("Close");
  }
}

test("a version 1 profile opens whole, and moves into the database", async ({ app, page }) => {
  await arriveWith(app, PROFILE);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  expect([await storedTitles(page), await localKeys(page)]).toEqual([TITLES, ["pathlens.theme"]]);
  await expectAllToOpenWhole(app);
});

for (const [fault, script] of [
  ["is full", FILL_DATABASE],
  [
    "changes what it is given",
    "const { put } = IDBObjectStore.prototype;" +
      "IDBObjectStore.prototype.put = function (value, key) { return key ? put.call(this, value.slice(1), key) : put.call(this, value); };",
  ],
]) {
  test(`version 1 records stay, and open, when the database ${fault}`, async ({ app, page }) => {
    await page.addInitScript(script);
    await arriveWith(app, PROFILE);
    await expectAllToOpenWhole(app);
    expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(PROFILE);
  });
}

test("what a tab of version 1 writes while its record is being moved is not lost", async ({ app, page }) => {
  const [{ key, text }, other] = RECORDS;
  const rewritten = other.text.replace(/^\d+/, String(Number.parseInt(text, 10) + 1));
  await page.addInitScript(
    ([key, rewritten]) => {
      const { cmp } = IDBFactory.prototype;
      IDBFactory.prototype.cmp = function (one, other) {
        localStorage.setItem(key, rewritten);
        IDBFactory.prototype.cmp = cmp;
        return cmp.call(this, one, other);
      };
    },
    [key, rewritten],
  );
  await arriveWith(app, { [key]: text });
  expect(await localKeys(page)).toEqual([key]);
  await app.press("Examples");
  await expect.poll(() => localKeys(page)).toEqual([]);
  expect(await storedTitles(page)).toEqual([other.file.about.title]);
});

test("a damaged record is kept and offered, until it is deleted", async ({ app, page }) => {
  const torn = RECORDS[0].text.slice(0, -9);
  await arriveWith(app, { "pathlens.graph.torn": torn });
  await expect(app.alert).toContainText("damaged");
  expect(String(await app.download("Download"))).toBe(torn);
  expect(await localKeys(page)).toEqual(["pathlens.graph.torn"]);
  await app.press("Examples", "Delete Damaged graph", "Delete for good");
  await expect.poll(() => localKeys(page)).toEqual([]);
});

test("saves may come late or twice, and never replace what their writer has not seen", async ({ app, page }) => {
  await app.open("example=pipeline");
  const save = (writer: string, serial: number, base = "") =>
    page.evaluate(
      async (entry) => {
        const database = await import(`${document.documentElement.dataset.assets}database.js`);
        await database.write(entry, new Uint8Array());
        return (await database.list()).map(({ id, writer, serial }: typeof entry) => `${id} ${writer} ${serial}`);
      },
      { id: "g", writer, serial, base },
    );
  expect(await save("a", 2)).toEqual(["g a 2"]);
  expect(await save("a", 1)).toEqual(["g a 2"]);
  expect(await save("b", 1, "a 2")).toEqual(["g b 1"]);
  expect(await save("c", 1, "a 2")).toEqual(["c-1 c 1", "g b 1"]);
  expect(await save("c", 2, "a 2")).toEqual(["c-1 c 2", "g b 1"]);
  expect(await save("a", 3)).toEqual(["a-3 a 3", "c-1 c 2", "g b 1"]);
});
