import assert from "node:assert/strict";
import { test } from "node:test";
import { extract } from "./extract.mjs";
import { template } from "./template.mjs";

test("each form of a message is found, with its note and its line", () => {
  const source = String.raw`
    // Translators: a tool,
    // not a command.
    const TOOL: Message = message!(context = "tool", "Select");
    let quote = '"';
    let text = t!(
        "{count} \"path\"" | "{count} paths, \
         in all\u{a0}",
        count = rich!("inner {x}", x).len()
    );`;
  assert.deepEqual(extract(source, "a.rs"), [
    { context: "tool", english: "Select", note: "a tool, not a command.", place: "a.rs:4" },
    { english: '{count} "path"', plural: "{count} paths, in all\u00a0", place: "a.rs:6" },
    { english: "inner {x}", place: "a.rs:9" },
  ]);
});

test("comments, strings, other macros and unit tests hold no messages", () => {
  const source = `// t!("a")\nformat!("t!(b)"); r#"" t!("c")"#;\n#[cfg(test)]\nmod tests { t!("d") }`;
  assert.deepEqual(extract(source, "a.rs"), []);
});

test("a message that is not a literal is refused by its place", () => {
  assert.throws(() => extract("\nt!(label)", "a.rs"), /a\.rs:2/);
});

test("the uses of one message share an entry, and a context makes another", () => {
  const source = `t!("Open");\nt!("Open");\nt!(context = "door", "Open");\nt!("One" | "{count} more", count = 2);`;
  assert.deepEqual(template(extract(source, "a.rs")).split("\n\n").slice(1), [
    '#: a.rs:1\n#: a.rs:2\nmsgid "Open"\nmsgstr ""',
    '#: a.rs:3\nmsgctxt "door"\nmsgid "Open"\nmsgstr ""',
    '#: a.rs:4\n#, python-brace-format\nmsgid "One"\nmsgid_plural "{count} more"\nmsgstr[0] ""\nmsgstr[1] ""\n',
  ]);
});

test("one English text with two plurals is refused", () => {
  assert.throws(() => template(extract(`t!("row");\nt!("row" | "rows", count = 2);`, "a.rs")), /a\.rs:1 and a\.rs:2/);
});
