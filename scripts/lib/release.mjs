// Turns Trunk's output into a release: node scripts/lib/release.mjs FOLDER
//
// A build's files move into a folder named after their content, so that a page can never load a worker from another
// build. The page gains its Content-Security-Policy, which would block Trunk's live reload, and the service worker.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const site = process.argv[2];
if (!site) throw new Error("usage: release.mjs FOLDER");

const html = readFileSync(join(site, "index.html"), "utf8");
const inlineScripts = (html.match(/(?<=<script>).*?(?=<\/script>)/gs) ?? []).map(
  (script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
);
const POLICY = [
  "default-src 'none'",
  ["script-src 'self' 'wasm-unsafe-eval'", ...inlineScripts].join(" "),
  "style-src 'self'",
  "img-src 'self' blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
// These keep their addresses, which an installed app remembers.
const STAYING = ["index.html", "manifest.webmanifest", "icon.svg", "icon.png", "licences.txt"];
// Too large to fetch for everyone, so they are stored for offline use only once someone has used them.
const ON_DEMAND = ["examples/world-routes.pathlens.json", "airports.txt"];

/** @param {string} folder */
function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => statSync(join(folder, name)).isFile()).sort();
}

const serviceWorker = readFileSync(new URL("../../web/sw.js", import.meta.url), "utf8");
const hash = createHash("sha256").update(POLICY).update(ON_DEMAND.join()).update(serviceWorker);
for (const name of filesIn(site)) hash.update(name).update(readFileSync(join(site, name)));
const build = hash.digest("hex").slice(0, 12);

const moving = readdirSync(site).filter((name) => !STAYING.includes(name));
mkdirSync(join(site, build));
for (const name of moving) renameSync(join(site, name), join(site, build, name));

const page = html
  .replace(/="\.\/([^"]+)"/g, (link, name) => (moving.includes(name) ? `="./${build}/${name}"` : link))
  .replace("<html ", `<html data-build="${build}" `)
  .replace(/<meta charset[^>]*>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}">`);
writeFileSync(join(site, "index.html"), page);

const onDemand = ON_DEMAND.map((name) => `${build}/${name}`);
const files = filesIn(site).filter((name) => name !== "index.html" && !onDemand.includes(name));
const constants = Object.entries({ BUILD: build, FILES: files, ON_DEMAND: onDemand });
const declared = constants.map(([name, value]) => `const ${name} = ${JSON.stringify(value)};\n`);
writeFileSync(join(site, "sw.js"), declared.join("") + serviceWorker);
