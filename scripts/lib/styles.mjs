// Rewrites a built site's style sheets for the oldest browsers supported: node scripts/lib/styles.mjs FOLDER
//
// Nested rules are written out. A rule with `:has()` gains a twin that goes by an attribute, which web/has.js sets.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import postcss from "postcss";
import nesting from "postcss-nesting";

const HAS = /:has\(((?:[^()]|\([^()]*\))*)\)/g;

const site = process.argv[2];
if (!site) throw new Error("usage: styles.mjs FOLDER");

/** @type {string[]} */
const conditions = [];

/** @param {string} condition */
function attributeFor(condition) {
  if (/(^|,)\s*[+~]|:hover|:active/.test(condition)) throw new Error(`web/has.js cannot follow :has(${condition})`);
  if (!conditions.includes(condition)) conditions.push(condition);
  return `[data-has-${conditions.indexOf(condition)}]`;
}

for (const name of readdirSync(site).filter((name) => name.endsWith(".css"))) {
  const from = join(site, name);
  const { root } = await postcss([nesting()]).process(readFileSync(from, "utf8"), { from });
  root.walkRules(/:has\(/, (rule) => {
    const selector = rule.selector.replace(HAS, (_, condition) => attributeFor(condition));
    // Unguarded, `:not(:has())` would match everything in a browser that sets no attributes.
    rule.after(postcss.atRule({ name: "supports", params: "not selector(:has(*))" }).append(rule.clone({ selector })));
  });
  writeFileSync(from, root.toString());
}

const standIn = readFileSync(new URL("../../web/has.js", import.meta.url), "utf8");
writeFileSync(
  join(site, "has.js"),
  `const CONDITIONS = ${JSON.stringify(conditions.map(postcss.list.comma))};\n${standIn}`,
);
