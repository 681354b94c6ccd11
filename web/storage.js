// The user's graphs: the database and the inbox as one list. It needs no WebAssembly, so it outlives a fault there.

import * as database from "./database.js";
import * as inbox from "./inbox.js";

/** @typedef {{ entry: inbox.Entry, bytes: inbox.Bytes }} Stored */
/** @typedef {{ entry: inbox.Entry, waiting: inbox.Waiting[] }} Listed */

/**
 * By writer, the last save that has not reached the database.
 * @type {Map<string, Stored>}
 */
export const held = new Map();
/** @type {Promise<unknown>} */
let lastRequest = Promise.resolve();
let hasAskedToPersist = false;

/**
 * Moves records into the database, and removes each only once its copy has been read back. Returns those that stay.
 * @param {inbox.Waiting[]} records
 */
async function move(records) {
  const staying = [];
  for (const record of records) {
    if (!record.entry.damaged && (await copy(record).catch(() => false))) inbox.remove(record);
    else staying.push(record);
  }
  return staying;
}

/** @param {Stored} record */
async function copy({ entry, bytes }) {
  const back = await database.read(await database.write(entry, bytes));
  if (back?.entry.writer !== entry.writer) return false;
  return back.entry.serial > entry.serial || indexedDB.cmp(back.bytes, bytes) === 0;
}

/** Newest first. What could not be moved is listed as if it had been. */
async function list() {
  const staying = await move(await inbox.waiting());
  const entries = await database.list().catch(() => undefined);
  /** @type {Map<string, Listed>} */
  const listed = new Map(entries?.map((entry) => [entry.id, { entry, waiting: [] }]));
  for (const record of staying) {
    const known = [...listed.values()].map(({ entry }) => entry);
    const { id, isOvertaken } = database.place(known, record.entry);
    const waiting = [record, ...(listed.get(id)?.waiting ?? [])];
    if (!isOvertaken) listed.set(id, { entry: { ...record.entry, id }, waiting });
  }
  return {
    listed: [...listed.values()].sort((one, other) => other.entry.saved_at - one.entry.saved_at),
    isWhole: !!entries,
  };
}

/**
 * @param {string} key An id, and perhaps a space and a writer, whose own copy comes first. Empty for the latest.
 * @returns {Promise<Stored | undefined>}
 */
export async function load(key) {
  const [{ listed, isWhole }, [id, writer]] = [await list(), key.split(" ")];
  const found =
    listed.find(({ entry }) => entry.writer === writer) ?? listed.find(({ entry }) => !key || entry.id === id);
  if (!found && key && !isWhole) throw new Error("The database cannot be read.");
  return found?.waiting[0]
    ? { entry: found.entry, bytes: found.waiting[0].bytes }
    : found && database.read(found.entry.id);
}

/** @param {Stored} record */
async function save({ entry, bytes }) {
  const id = await database.write(entry, bytes);
  if (held.get(entry.writer)?.entry === entry) held.delete(entry.writer);
  for (const record of await inbox.waiting([inbox.LAST_MOMENT + entry.writer])) {
    if (record.entry.writer === entry.writer && record.entry.serial <= entry.serial) inbox.remove(record);
  }
  // Otherwise a browser that is short of room may clear it all.
  if (!hasAskedToPersist) navigator.storage?.persist().catch(() => undefined);
  hasAskedToPersist = true;
  return { ...entry, id };
}

/** @param {string} id */
async function forget(id) {
  const { listed, isWhole } = await list();
  for (const record of listed.find(({ entry }) => entry.id === id)?.waiting ?? []) inbox.remove(record);
  if (isWhole) await database.remove(id);
}

/**
 * Carries out a `StoreRequest` of src/document/recent.rs, after all those before it.
 * @param {"list" | "load" | "save" | "hold" | "forget"} verb
 * @param {string} text A key, an id, or an entry as JSON.
 * @param {inbox.Bytes} bytes
 * @returns {Promise<[string, Uint8Array]>} Entries as JSON, and a file. It rejects with whether storage is full.
 */
export function request(verb, text, bytes) {
  const record = verb === "save" || verb === "hold" ? { entry: JSON.parse(text), bytes } : undefined;
  if (record) held.set(record.entry.writer, record);
  const carryOut = async () => {
    if (verb === "forget") await forget(text);
    if (verb === "list" || verb === "forget") return { entries: (await list()).listed.map(({ entry }) => entry) };
    if (record) return { entries: verb === "save" ? [await save(record)] : [] };
    const found = await load(text);
    return { entries: found ? [found.entry] : [], file: found?.bytes };
  };
  const outcome = lastRequest.then(carryOut);
  lastRequest = outcome.catch(() => undefined);
  return outcome.then(
    ({ entries, file }) => [JSON.stringify(entries), file ?? new Uint8Array()],
    (error) => Promise.reject(error?.name === "QuotaExceededError"),
  );
}
