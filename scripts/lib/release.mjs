// Turns Trunk's output into a release: node scripts/lib/release.mjs FOLDER
//
// A build's files move into a folder named after their content, so that a page can never load a worker from another
// build. The page gains its Content-Security-Policy, which would block Trunk's live reload, and the service worker.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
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

const site = process.argv[2];
if (!site) throw new Error("usage: release.mjs FOLDER");

/** @param {string} folder */
function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => statSync(join(folder, name)).isFile()).sort();
}

const serviceWorker = readFileSync(new URL("../../web/sw.js", import.meta.url), "utf8");
const hash = createHash("sha256").update(POLICY).update(serviceWorker);
for (const name of filesIn(site)) hash.update(name).update(readFileSync(join(site, name)));
const build = hash.digest("hex").slice(0, 12);

const moving = readdirSync(site).filter((name) => !STAYING.includes(name));
mkdirSync(join(site, build));
for (const name of moving) renameSync(join(site, name), join(site, build, name));

const page = readFileSync(join(site, "index.html"), "utf8")
  .replace(/="\.\/([^"]+)"/g, (link, name) => (moving.includes(name) ? `="./${build}/${name}"` : link))
  .replace("<html ", `<html data-build="${build}" `)
  .replace(/<meta charset[^>]*>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}">`);
writeFileSync(join(site, "index.html"), page);

const files = filesIn(site).filter((name) => name !== "index.html");
const constants = `const BUILD = "${build}";\nconst FILES = ${JSON.stringify(files)};\n`;
writeFileSync(join(site, "sw.js"), constants + serviceWorker);
