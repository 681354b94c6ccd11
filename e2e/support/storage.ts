// What the tests of keeping work share.
import type { Page } from "@playwright/test";
import type { App } from "./app";

const throwing = (name: string) => `() => { throw new DOMException("", "${name}"); }`;
export const FILL_DATABASE = `IDBObjectStore.prototype.put = ${throwing("QuotaExceededError")};`;
export const FILL_STORAGE = `${FILL_DATABASE} Storage.prototype.setItem = ${throwing("QuotaExceededError")};`;
export const BLOCK_STORAGE = `for (const name of ["localStorage", "sessionStorage", "indexedDB"])
  Object.defineProperty(window, name, { get: ${throwing("SecurityError")} });`;

/** In the pipeline, edge 7 is the narrowest of the widest path. */
export async function setWeight(app: App, edge: number, weight: string): Promise<void> {
  const { x, y } = await app.edgeSpot(edge);
  await app.page.mouse.dblclick(x, y);
  await app.enter(weight);
}

/** The titles in the database. */
export function storedTitles(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    const database = await import(`${document.documentElement.dataset.assets}database.js`);
    return (await database.list()).map(({ title }: { title: string }) => title).sort();
  });
}

export function localKeys(page: Page): Promise<string[]> {
  return page.evaluate(() => Object.keys(localStorage).sort());
}

/** Whether the page asks before it lets the tab close. The user stays. */
export async function asksBeforeClosing(page: Page): Promise<boolean> {
  const outcome = new Promise<boolean>((resolve) => {
    page.once("dialog", (dialog) => resolve(dialog.dismiss().then(() => true)));
    page.once("close", () => resolve(false));
  });
  await page.close({ runBeforeUnload: true });
  return outcome;
}
