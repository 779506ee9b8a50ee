// The service's answers, for drawings to read as if they were at hand. Reading one that has not come sends for it and
// throws Pending; the page is drawn again when it comes. An answer is kept under all that its call sends.

/** @import { Call, Line } from "./types.js" */
import { currentDrawing, redraw } from "../drawing.js";
import { language } from "../language.js";
import { asRefusal, receiveLines, send } from "./api.js";
import { Refusal } from "./refusal.js";

/**
 * @typedef {object} Entry
 * @property {AbortController} [pending] Until the answer has come.
 * @property {any} [value]
 * @property {Refusal} [refusal]
 * @property {number} linesSoFar
 * @property {number} lastDrawing The last that read it.
 */

// Enough to go back and forth among the steps without asking again.
const MOST_KEPT = 80;

// Past this many lines a batch's tables are dropped, to be asked for when opened, so that a large file fits in memory.
const MOST_WHOLE_LINES = 2000;

/** @type {Map<string, Entry>} */
const entries = new Map();

/**
 * A blob's bytes never change, so a number can stand for them.
 * @type {WeakMap<Blob, number>}
 */
const blobNumbers = new WeakMap();
let blobCount = 0;

export class Pending extends Error {
  /** @param {number} linesSoFar */
  constructor(linesSoFar) {
    super("The answer has not come.");
    this.linesSoFar = linesSoFar;
  }
}

/**
 * @param {Call} call
 * @returns {any} Its JSON.
 */
export function answer(call) {
  return read(call, async (signal) => (await send(call, signal)).json());
}

/**
 * @param {Call} call For a chart.
 * @returns {string} Its SVG.
 */
export function textAnswer(call) {
  return read(call, async (signal) => (await send(call, signal)).text());
}

/**
 * @param {Call} call For a batch.
 * @returns {Line[]}
 */
export function lineAnswers(call) {
  return read(call, async (signal, entry) => {
    const lines = [];
    for await (const arrived of receiveLines(call, signal)) {
      for (const line of arrived) lines.push(lines.length < MOST_WHOLE_LINES ? line : withoutColumns(line));
      entry.linesSoFar = lines.length;
      redraw();
    }
    return lines;
  });
}

/**
 * For a part of a drawing that can do without a refused answer.
 * @template Value
 * @param {() => Value} workOut
 */
export function unlessRefused(workOut) {
  try {
    return workOut();
  } catch (failure) {
    if (failure instanceof Refusal) return undefined;
    throw failure;
  }
}

/**
 * For a part of a drawing that can't wait either.
 * @template Value
 * @param {() => Value} workOut
 */
export function ifAtHand(workOut) {
  try {
    return unlessRefused(workOut);
  } catch (failure) {
    if (failure instanceof Pending) return undefined;
    throw failure;
  }
}

/**
 * Like map, but sends for all the answers at once, and not each after the one before has come.
 * @template Item, Value
 * @param {Item[]} items
 * @param {(item: Item) => Value} workOut
 */
export function mapTogether(items, workOut) {
  for (const item of items) ifAtHand(() => workOut(item));
  return items.map(workOut);
}

export function isWaiting() {
  return [...entries.values()].some((entry) => entry.pending);
}

/** After a drawing: stops the calls that it had no use for, and lets the oldest answers go. */
export function dropUnused() {
  for (const [key, entry] of entries) {
    const isUnused = entry.lastDrawing !== currentDrawing();
    if (isUnused && (entry.pending || entries.size > MOST_KEPT)) {
      entry.pending?.abort();
      entries.delete(key);
    }
  }
}

/** For when the service may answer differently: it is back in reach, or a stored table has changed. */
export function askAgain() {
  for (const entry of entries.values()) entry.pending?.abort();
  entries.clear();
  redraw();
}

/**
 * @param {Call} call
 * @param {(signal: AbortSignal, entry: Entry) => Promise<unknown>} fetchValue
 */
function read(call, fetchValue) {
  const key = keyOf(call);
  const entry = entries.get(key) ?? start(fetchValue);

  // The map keeps its order, so this puts the least recently read first.
  entries.delete(key);
  entries.set(key, entry);
  entry.lastDrawing = currentDrawing();

  if (entry.pending) throw new Pending(entry.linesSoFar);
  if (entry.refusal) throw entry.refusal;
  return entry.value;
}

/** @param {(signal: AbortSignal, entry: Entry) => Promise<unknown>} fetchValue */
function start(fetchValue) {
  const pending = new AbortController();

  /** @type {Entry} */
  const entry = { pending, linesSoFar: 0, lastDrawing: 0 };

  async function settle() {
    try {
      entry.value = await fetchValue(pending.signal, entry);
    } catch (failure) {
      entry.refusal = asRefusal(failure);
    }
    entry.pending = undefined;
    if (!pending.signal.aborted) redraw();
  }

  settle();
  return entry;
}

/** @param {Call} call */
function keyOf({ file, parts = {}, ...rest }) {
  const partNumbers = Object.entries(parts).map(([name, part]) => [name, numberOf(part.blob)]);
  return JSON.stringify([language, file && numberOf(file.blob), partNumbers, rest]);
}

/** @param {Blob} blob */
function numberOf(blob) {
  if (!blobNumbers.has(blob)) blobNumbers.set(blob, ++blobCount);
  return blobNumbers.get(blob);
}

/** @param {Line} line */
function withoutColumns(line) {
  if (!line.request) return line;
  return { ...line, table: undefined, survivalRatios: undefined, singleYearRatios: undefined };
}
