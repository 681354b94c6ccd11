// Fails on CSS, JavaScript or WebAssembly that a supported browser lacks: check.mjs FOLDER...
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { cssFeatures } from "./css.mjs";
import { lacking } from "./data.mjs";
import { jsFeatures } from "./js.mjs";
import { runsEverywhere } from "./wasm.mjs";

/** What the page does well enough without. Anything else that is new belongs behind `@supports`. */
const OPTIONAL = [
  /^css\.selectors\.has$/, // web/has.js stands in for it.
  /^css\.\w+\.-(webkit|moz)-/, // Each is meant for one browser.
  /^css\.properties\.(cursor|field-sizing|overflow-anchor|text-size-adjust|text-wrap)\b/,
  /^css\.at-rules\.page$/, // The margins of a printed sheet.
  /^javascript\.builtins\.Symbol\.dispose$/, // wasm-bindgen tests for it first.
  /^api\.ReadableStreamBYOBRequest\./, // Bindings that come with Leptos, and are never called.
];

const files = process.argv
  .slice(2)
  .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)));
const ending = (/** @type {string} */ extension) => files.filter((file) => file.endsWith(extension));

const inStyles = ending(".css").flatMap((file) =>
  cssFeatures(readFileSync(file, "utf8")).map((use) => ({ file, ...use })),
);
const used = [...inStyles, ...jsFeatures(ending(".js")).map((use) => ({ ...use, isPrefixed: false }))];
const faults = new Set();
for (const { file, path, isPrefixed } of used.filter(({ path }) => !OPTIONAL.some((optional) => optional.test(path)))) {
  const browsers = lacking(path, isPrefixed);
  if (browsers.length > 0) faults.add(`${file}: ${path} is not in ${browsers.join(", ")}`);
}
for (const file of ending(".wasm")) {
  if (!(await runsEverywhere(readFileSync(file)))) faults.add(`${file} needs WebAssembly features that are too new`);
}

for (const fault of faults) console.error(fault);
console.log(`${used.length} uses of features and ${ending(".wasm").length} programs checked: ${faults.size} too new`);
process.exitCode = faults.size > 0 ? 1 : 0;
