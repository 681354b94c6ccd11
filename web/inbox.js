// Graphs that wait in localStorage to move into the database: those saved as a tab closed, and those of version 1.
// docs/saved-files.md gives both forms.

/**
 * @typedef {object} Entry
 * @property {string} id
 * @property {string} writer The open document that wrote it.
 * @property {number} serial Goes up with each of that writer's saves.
 * @property {string} base The writer and serial of the record that the writer opened.
 * @property {string} title
 * @property {number} saved_at
 * @property {number} vertices
 * @property {number} edges
 * @property {boolean} [damaged] Its bytes are then the record as it is stored.
 */
/** @typedef {Uint8Array<ArrayBuffer>} Bytes */
/** @typedef {{ entry: Entry, bytes: Bytes, key: string, text: string }} Waiting */

const VERSION_1 = "pathlens.graph.";
export const LAST_MOMENT = "pathlens.pending.";

/**
 * The saved file. This fails if any byte has changed.
 * @param {Bytes} bytes
 */
export async function inflate(bytes) {
  const packed = /** @type {ReadableStream} */ (new Response(bytes).body);
  return new Response(packed.pipeThrough(new DecompressionStream("deflate"))).blob();
}

/**
 * @param {string} key
 * @param {string} header
 * @returns {Entry}
 */
function entryOf(key, header) {
  if (key.startsWith(LAST_MOMENT)) return JSON.parse(header);
  const [id, fields] = [key.slice(VERSION_1.length), header.split("\t")];
  const [serial, saved_at, vertices, edges] = fields.map(Number);
  return { id, writer: `v1-${id}`, serial, base: "", title: fields.slice(5).join("\t"), saved_at, vertices, edges };
}

/**
 * @param {string} key
 * @param {string} text
 * @returns {Promise<Waiting>}
 */
async function parse(key, text) {
  try {
    const [header, payload] = text.split("\n");
    const letters = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
    const [entry, bytes] = [
      entryOf(key, header),
      new Uint8Array(letters.length).map((_, at) => letters.charCodeAt(at)),
    ];
    const counts = [entry.serial, entry.saved_at, entry.vertices, entry.edges];
    if (!counts.every((count) => Number.isSafeInteger(count) && count >= 0)) throw new RangeError(header);
    await inflate(bytes);
    return { entry, bytes, key, text };
  } catch {
    const id = key.replace(VERSION_1, "");
    const entry = { id, writer: key, serial: 0, base: "", title: "Damaged graph", saved_at: 0, vertices: 0, edges: 0 };
    return { entry: { ...entry, damaged: true }, bytes: new TextEncoder().encode(text), key, text };
  }
}

/**
 * Oldest first. Where storage is blocked, there are none.
 * @param {string[]} prefixes
 */
export async function waiting(prefixes = [VERSION_1, LAST_MOMENT]) {
  try {
    const keys = Object.keys(localStorage).filter((key) => prefixes.some((prefix) => key.startsWith(prefix)));
    const records = await Promise.all(keys.map((key) => parse(key, localStorage.getItem(key) ?? "")));
    return records.sort((one, other) => one.entry.saved_at - other.entry.saved_at);
  } catch {
    return [];
  }
}

/**
 * A record that some tab has written again since it was read stays, and is moved next time.
 * @param {Waiting} record
 */
export function remove({ key, text }) {
  if (localStorage.getItem(key) === text) localStorage.removeItem(key);
}
