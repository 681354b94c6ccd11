// Joins a built site's style sheets, and minifies them and its scripts: node scripts/lib/minify.mjs FOLDER
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { OLDEST } from "./compatibility/data.mjs";

const SHEET = /<link rel="stylesheet" href="\.\/([^"]+)"[^>]*>\s*/g;
const target = [`chrome${OLDEST.chrome}`, `firefox${OLDEST.firefox}`, `safari${OLDEST.safari}`];

const site = process.argv[2];
if (!site) throw new Error("usage: minify.mjs FOLDER");

/** @param {string} name */
const read = (name) => readFileSync(join(site, name), "utf8");
/** @param {string} code @param {"css" | "js"} loader */
const minified = (code, loader) => transformSync(code, { loader, target, minify: true, charset: "utf8" }).code;

const page = read("index.html");
const sheets = [...page.matchAll(SHEET)].map(([, name]) => name);
const styles = sheets.map(read).join("\n");
for (const name of sheets) rmSync(join(site, name));
writeFileSync(join(site, "style.css"), minified(styles, "css"));

// This one keeps to syntax that older browsers know.
for (const name of readdirSync(site).filter((name) => name.endsWith(".js") && name !== "supported.js")) {
  writeFileSync(join(site, name), minified(read(name), "js"));
}

const shorter = page
  .replace(SHEET, (link, name) => (name === sheets[0] ? link.replace(name, "style.css") : ""))
  .replace(/(?<=<script>).*?(?=<\/script>)/gs, (script) => minified(script, "js"))
  .replace(/<!--.*?-->\s*/gs, "");
writeFileSync(join(site, "index.html"), shorter);
