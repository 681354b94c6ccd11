// The graphs in IndexedDB. A wrapper library would need a bundler, for the two helpers that begin this file.

/** @typedef {import("./inbox.js").Entry} Entry */
/** @typedef {import("./inbox.js").Bytes} Bytes */

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * Resolves once all of `work` is on the disk. Each call connects anew, since Safari drops idle connections.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(entries: IDBObjectStore, files: IDBObjectStore) => Promise<T>} work
 */
async function transact(mode, work) {
  const opening = indexedDB.open("pathlens");
  opening.onupgradeneeded = () => {
    opening.result.createObjectStore("entries", { keyPath: "id" });
    opening.result.createObjectStore("files");
  };
  const database = await resultOf(opening);
  const transaction = database.transaction(["entries", "files"], mode, { durability: "strict" });
  database.close();
  return /** @type {Promise<T>} */ (
    new Promise((resolve, reject) => {
      const outcome = work(transaction.objectStore("entries"), transaction.objectStore("files"));
      transaction.oncomplete = () => resolve(outcome);
      transaction.onabort = () => reject(transaction.error);
      outcome.catch((error) => {
        reject(error);
        if (!transaction.error) transaction.abort();
      });
    })
  );
}

/**
 * The id that a save goes under, and whether a later save of its writer is there already. Saves may come in any
 * order and more than once. One never replaces a record that its writer has not seen: it becomes a copy.
 * @param {Entry[]} entries
 * @param {Entry} save
 */
export function place(entries, { id, writer, serial, base }) {
  const own = entries.find((entry) => entry.writer === writer);
  if (own) return { id: own.id, isOvertaken: own.serial > serial };
  const there = entries.find((entry) => entry.id === id);
  return { id: !there || `${there.writer} ${there.serial}` === base ? id : `${writer}-${serial}`, isOvertaken: false };
}

/** @returns {Promise<Entry[]>} */
export function list() {
  return transact("readonly", (entries) => resultOf(entries.getAll()));
}

/** @param {string} id */
export function read(id) {
  return transact("readonly", async (entries, files) => {
    /** @type {[Entry | undefined, Bytes]} */
    const [entry, bytes] = await Promise.all([resultOf(entries.get(id)), resultOf(files.get(id))]);
    return entry && { entry, bytes };
  });
}

/**
 * Returns the id that it went under.
 * @param {Entry} entry
 * @param {Bytes} bytes
 */
export function write(entry, bytes) {
  return transact("readwrite", async (entries, files) => {
    const { id, isOvertaken } = place(await resultOf(entries.getAll()), entry);
    if (!isOvertaken) {
      files.put(bytes, id);
      entries.put({ ...entry, id });
    }
    return id;
  });
}

/** @param {string} id */
export function remove(id) {
  return transact("readwrite", async (entries, files) => {
    entries.delete(id);
    files.delete(id);
  });
}
