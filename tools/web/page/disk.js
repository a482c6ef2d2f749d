// The player's files, in IndexedDB. The game cannot wait for a database, so it works on a copy in
// memory. What it changes in one go is stored in one transaction, and taken back if that fails.

import { wake } from "./hexfront.js";

const NAME = "hexfront";
const FILES = "files";
const FORBIDDEN = "this browser does not let the page store anything";
const FULL = "the browser's storage is full";

/** By path: the bytes, and when they were written. */
const files = new Map();
/** The paths changed since the last transaction began. */
const changed = new Set();
let database;
let otherTabs;
let latest = 0;
/** After a failure: why, and the least size that has failed. */
let refusal;
let trouble;
let hasAskedToPersist = false;

const result = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** Such a write is refused at once, though still tried. A battle's next save may be a little smaller. */
const isLikelyToFail = (size) => refusal !== undefined && size >= refusal.size / 2;

async function connect() {
  const opening = indexedDB.open(NAME, 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(FILES, { keyPath: "path" });
  database = await result(opening);
  // A phone may close the database of a page that has lain hidden.
  database.onclose = () => connect().catch(() => {});
}

export async function open() {
  try {
    await connect();
    otherTabs = new BroadcastChannel(NAME);
    otherTabs.onmessage = ({ data: paths }) => reread(paths);
    for (const file of await result(database.transaction(FILES).objectStore(FILES).getAll())) files.set(file.path, file);
  } catch (error) {
    database = undefined;
    trouble = explain(error);
    refusal = { size: 0, reason: trouble };
  }
}

export const paths = () => [...files.keys()];
export const read = (path) => files.get(path)?.bytes;
export const modified = (path) => files.get(path)?.modified;

/** Gives the reason if it is refused. */
export function write(path, bytes) {
  if (!database) return refusal.reason;
  // Two writes in one millisecond still have an order.
  latest = Math.max(Date.now(), latest + 1);
  files.set(path, { path, bytes: bytes.slice(), modified: latest });
  noteChange(path);
  return isLikelyToFail(bytes.length) ? refusal.reason : undefined;
}

export function remove(path) {
  const wasThere = files.delete(path);
  if (wasThere) noteChange(path);
  return wasThere;
}

/** Why storing has begun to fail, once. */
export function takeTrouble() {
  const reason = trouble;
  trouble = undefined;
  return reason;
}

function noteChange(path) {
  if (changed.size === 0) queueMicrotask(store);
  changed.add(path);
}

async function store() {
  const batch = [...changed];
  changed.clear();
  const sizes = batch.filter((path) => files.has(path)).map((path) => files.get(path).bytes.length);
  const size = Math.max(0, ...sizes);
  try {
    await transact(batch);
    if (sizes.length === 0 || isLikelyToFail(size)) refusal = undefined;
    otherTabs.postMessage(batch);
    askToPersist();
  } catch (error) {
    if (!isLikelyToFail(size)) trouble = explain(error);
    refusal = { size: Math.min(size, refusal?.size ?? size), reason: explain(error) };
    await reread(batch);
    wake();
  }
}

function transact(batch) {
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(FILES, "readwrite", { durability: "strict" });
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
    const store = transaction.objectStore(FILES);
    try {
      for (const path of batch) files.has(path) ? store.put(files.get(path)) : store.delete(path);
    } catch (error) {
      reject(error);
      return transaction.abort();
    }
    // A page that is being closed gets no turn in which it would commit by itself.
    transaction.commit?.();
  });
}

/** Makes the copy agree with the database, but for what the game changes meanwhile. */
async function reread(batch) {
  for (const path of batch) {
    const before = files.get(path);
    try {
      const file = await result(database.transaction(FILES).objectStore(FILES).get(path));
      if (files.get(path) === before) file ? files.set(path, file) : files.delete(path);
    } catch {
      // The copy is then all that there is.
    }
  }
}

/** Otherwise a browser that is short of room may clear the files unasked. */
function askToPersist() {
  if (hasAskedToPersist) return;
  hasAskedToPersist = true;
  navigator.storage?.persist?.().catch(() => {});
}

function explain(error) {
  if (error?.name === "QuotaExceededError") return FULL;
  if (!database) return FORBIDDEN;
  return `the browser's storage has failed (${error?.message ?? "it gave no reason"})`;
}
