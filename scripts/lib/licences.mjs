// `check` fails on a Rust dependency whose licence is not permissive.
// `notices` prints the licences of everything that the site includes.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import parse from "spdx-expression-parse";

/** @typedef {{ name: string, version: string, license: string | null, manifest_path: string }} Crate */

const PERMISSIVE = "0BSD Apache-2.0 BSD-2-Clause BSD-3-Clause BSL-1.0 CC0-1.0 ISC MIT Unicode-3.0 Unlicense Zlib";

/** @param {string} command */
function cargo(command) {
  return execFileSync("cargo", [...command.split(" "), "--locked"], { encoding: "utf8", maxBuffer: 1 << 28 });
}

/** @returns {Crate[]} */
function allCrates() {
  return JSON.parse(cargo("metadata --format-version 1 --all-features")).packages;
}

/**
 * @param {parse.Info} terms
 * @returns {boolean}
 */
function allows(terms) {
  if ("license" in terms) return PERMISSIVE.split(" ").includes(terms.license);
  const sides = [terms.left, terms.right];
  return terms.conjunction === "or" ? sides.some(allows) : sides.every(allows);
}

/** @param {Crate} crate */
function isPermissive({ license }) {
  try {
    // Older crates write a slash for OR.
    return allows(parse((license ?? "").replaceAll("/", " OR ")));
  } catch {
    return false;
  }
}

function check() {
  const crates = allCrates();
  const refused = crates.filter((crate) => !isPermissive(crate));
  for (const { name, version, license } of refused) {
    console.error(`${name} ${version} is not under a permitted licence: ${license ?? "it names none"}`);
  }
  console.log(`${crates.length - refused.length} of ${crates.length} crates have a permitted licence`);
  process.exitCode = refused.length > 0 ? 1 : 0;
}

/** @param {Crate} crate */
function licenceTexts({ license, manifest_path }) {
  const folder = dirname(manifest_path);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|copyright|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  return texts.length > 0 ? texts : [`Licence: ${license}`];
}

function notices() {
  const shipped = cargo(
    "tree --target wasm32-unknown-unknown --no-default-features --features app,toolbox " +
      "--edges normal,no-proc-macro --prefix none",
  );
  const names = new Set(shipped.match(/^\S+ v\S+/gm));
  /** @type {Map<string, string[]>} */
  const users = new Map([
    [readFileSync("assets/examples/licences.txt", "utf8"), ["The examples and the map"]],
    [readFileSync("assets/fonts/OFL.txt", "utf8"), ["The Inter typeface"]],
  ]);
  for (const crate of allCrates().filter(({ name, version }) => names.has(`${name} v${version}`))) {
    for (const text of licenceTexts(crate)) users.set(text, [...(users.get(text) ?? []), crate.name]);
  }
  const rule = "=".repeat(80);
  for (const [text, owners] of users) console.log(`${rule}\n${owners.join(", ")}\n${rule}\n\n${text}\n`);
}

if (process.argv[2] === "notices") notices();
else check();
