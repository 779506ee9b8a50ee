// Keeps the work, with its files, in the browser's IndexedDB.

/** @import { Work } from "./work.js" */

const DATABASE = "lifetable-workbench";
const STORE = "work";

// Two services under different paths of one host don't share their work.
const KEY = new URL(".", document.baseURI).pathname;

/** @type {Promise<IDBDatabase> | undefined} */
let opening;

/** @returns {Promise<Work | undefined>} */
export async function readKept() {
  const database = await open();
  return resultOf(database.transaction(STORE).objectStore(STORE).get(KEY));
}

/** @param {Work} work */
export async function writeKept(work) {
  const database = await open();
  const transaction = database.transaction(STORE, "readwrite");
  transaction.objectStore(STORE).put(work, KEY);
  transaction.commit();
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
}

function open() {
  if (!opening) {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    opening = resultOf(request);
  }
  return opening;
}

/**
 * @template Value
 * @param {IDBRequest<Value>} request
 * @returns {Promise<Value>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
