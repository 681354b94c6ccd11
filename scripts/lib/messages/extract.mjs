// Finds the uses of the macros of src/text in Rust source. gettext's own xgettext cannot read their plural forms.

/**
 * @typedef {object} Message
 * @property {string} [context]
 * @property {string} english
 * @property {string} [plural]
 * @property {string} [note] What the comment above it tells translators.
 * @property {string} place The file and the line.
 */

const STRING = String.raw`"(?:\\.|[^"\\])*"`;
/** Comments and literals are matched too, so that a macro's name inside one is passed over. */
const TOKEN = new RegExp(
  String.raw`//[^\n]*|\bb?r(#*)".*?"\1|${STRING}|'(?:\\.|[^'\\])'|(?<![\w$])(?<macro>t|rich|message)!\(`,
  "gs",
);
const ARGUMENTS = new RegExp(
  String.raw`\s*(?:context\s*=\s*(?<context>${STRING})\s*,\s*)?(?<english>${STRING})(?:\s*\|\s*(?<plural>${STRING}))?`,
  "ys",
);
/** @type {Record<string, string>} */
const ESCAPES = { n: "\n", r: "\r", t: "\t" };

/** Returns the text of a Rust string literal. @param {string} literal */
function unquote(literal) {
  return literal.slice(1, -1).replace(/\\(?:u\{(\w+)\}|\n\s*|(.))/gs, (_, code, letter) => {
    if (code) return String.fromCodePoint(Number.parseInt(code, 16));
    return letter ? (ESCAPES[letter] ?? letter) : "";
  });
}

/**
 * Throws if a message is not a plain string literal.
 * @param {string} source
 * @param {string} file
 * @returns {Message[]}
 */
export function extract(source, file) {
  const [code] = source.split(/^#\[cfg\(test\)\]\nmod \w+ \{/m);
  const messages = [];
  let note = "";
  let noteEnd = 0;
  for (const { 0: token, index, groups } of code.matchAll(TOKEN)) {
    const continuesNote = note !== "" && token.startsWith("//") && code.slice(noteEnd, index).trim() === "";
    if (token.startsWith("// Translators:") || continuesNote) {
      note = continuesNote ? note + token.slice("//".length) : token.slice("// Translators:".length).trim();
      noteEnd = index + token.length;
    }
    if (!groups?.macro) continue;
    const place = `${file}:${code.slice(0, index).split("\n").length}`;
    ARGUMENTS.lastIndex = index + token.length;
    const literals = ARGUMENTS.exec(code)?.groups;
    if (!literals) throw new Error(`${place}: the message of ${groups.macro}! must be a plain string literal.`);
    /** @type {Message} */
    const message = { english: unquote(literals.english), place };
    if (literals.context) message.context = unquote(literals.context);
    if (literals.plural) message.plural = unquote(literals.plural);
    if (note) message.note = note;
    messages.push(message);
    note = "";
  }
  return messages;
}
