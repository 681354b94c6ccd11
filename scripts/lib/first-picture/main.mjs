// Puts a still of the first example into Trunk's index.html: node scripts/lib/first-picture/main.mjs FOLDER
//
// The still is the page's own markup, so the same styles lay both out alike. web/first-picture.js decides who sees it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { drawing } from "./drawing.mjs";
import { visit } from "./visit.mjs";

/** Ids, names and roles belong to the live page, and the policy allows no style attribute. */
const LIVE_ATTRIBUTE = /^(id|role|tabindex|title|style|href|data-.*|aria-(?!pressed|current).*)$/;

const site = process.argv[2];
if (!site) throw new Error("usage: main.mjs FOLDER");

const visited = await visit(site);
const [still, picture] = [visited.body, await drawing(visited)];

for (const part of [...still.children].filter((part) => !part.matches("header, .welcome, main"))) part.remove();
for (const field of still.querySelectorAll("input")) field.setAttribute("value", field.value);
/** @type {Element} */ (still.querySelector(".scene")).innerHTML = `<div class="surface">${picture}</div>`;
for (const element of still.querySelectorAll("*")) {
  for (const { name, value } of [...element.attributes]) {
    if (LIVE_ATTRIBUTE.test(name) || (name === "class" && !value)) element.removeAttribute(name);
  }
  if (element.matches("button, input, select")) element.setAttribute("disabled", "");
  if (element.matches("[hidden], g:empty:not([display])")) element.remove();
}

const script = readFileSync(new URL("../../../web/first-picture.js", import.meta.url), "utf8");
const page = readFileSync(join(site, "index.html"), "utf8")
  .replace("<title>", () => `<script>${script}</script>\n    <title>`)
  .replace(
    '<div id="loading">',
    (start) => `${start}<div class="still" inert aria-hidden="true">${still.innerHTML}</div>`,
  );
writeFileSync(join(site, "index.html"), page);
// The page's timers would keep this running.
process.exit(0);
