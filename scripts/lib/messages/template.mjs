// Writes messages as a gettext template. PO files quote text as JSON does, so this needs no library.

/** @typedef {import("./extract.mjs").Message} Message */

const HEADER = String.raw`msgid ""
msgstr ""
"Project-Id-Version: Pathlens\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
`;

/** @param {Message[]} uses All the uses of one message. */
function entry(uses) {
  const [{ context, english, plural, place }] = uses;
  const other = uses.find((use) => use.plural !== plural);
  if (other) {
    throw new Error(`${place} and ${other.place} give "${english}" different plurals. Give one of them a context.`);
  }
  const notes = new Set(uses.flatMap(({ note }) => note ?? []));
  const lines = [...[...notes].map((note) => `#. ${note}`), ...uses.map((use) => `#: ${use.place}`)];
  // With this flag, translators' tools check that a translation keeps the names in braces.
  if (/\{/.test(english + (plural ?? ""))) lines.push("#, python-brace-format");
  if (context !== undefined) lines.push(`msgctxt ${JSON.stringify(context)}`);
  lines.push(`msgid ${JSON.stringify(english)}`);
  if (plural === undefined) lines.push('msgstr ""');
  else lines.push(`msgid_plural ${JSON.stringify(plural)}`, 'msgstr[0] ""', 'msgstr[1] ""');
  return `${lines.join("\n")}\n`;
}

/** Throws if two uses of a message disagree. @param {Message[]} messages */
export function template(messages) {
  /** @type {Map<string, Message[]>} */
  const uses = new Map();
  for (const message of messages) {
    const key = JSON.stringify([message.context, message.english]);
    uses.set(key, [...(uses.get(key) ?? []), message]);
  }
  return [HEADER, ...[...uses.values()].map(entry)].join("\n");
}
