// Which features the oldest supported browsers have, by MDN's compatibility data.
import { createRequire } from "node:module";

/** @typedef {import("@mdn/browser-compat-data").Identifier} Feature */

/** @type {import("@mdn/browser-compat-data").CompatData} */
export const data = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** As in web/supported.js and the README. */
export const OLDEST = { chrome: 111, firefox: 115, safari: 16.4, safari_ios: 16.4 };

/**
 * @param {string} path Such as `css.properties.color`.
 * @returns {Feature | undefined}
 */
export function feature(path) {
  /** @type {unknown} */
  let node = data;
  for (const key of path.split(".")) node = Object.hasOwn(Object(node), key) ? Object(node)[key] : undefined;
  return /** @type {Feature | undefined} */ (node);
}

/**
 * The browsers that lack a feature. One that the data does not know is taken to be in all.
 * @param {string} path
 * @param {boolean} [isPrefixed] Whether it is also written with `-webkit-`.
 */
export function lacking(path, isPrefixed = false) {
  const support = feature(path)?.__compat?.support;
  const lacks = (/** @type {[string, number]} */ [browser, oldest]) =>
    ![support?.[/** @type {keyof typeof OLDEST} */ (browser)] ?? []].flat().some((entry) => {
      const [added, removed] = [entry.version_added, entry.version_removed].map((version) =>
        Number.parseFloat(String(version).replace("≤", "")),
      );
      const isPlain =
        !entry.flags && !entry.alternative_name && (!entry.prefix || (isPrefixed && entry.prefix === "-webkit-"));
      return isPlain && added <= oldest && !(removed <= oldest);
    });
  return support
    ? Object.entries(OLDEST)
        .filter(lacks)
        .map((entry) => entry.join(" "))
    : [];
}
