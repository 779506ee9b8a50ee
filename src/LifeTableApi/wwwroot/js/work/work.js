// All that the user has given and chosen. Results are no part of it: they are worked out from it.

/** @import { NamedFile, Sex } from "../service/types.js" */
import { redraw } from "../drawing.js";
import { t } from "../language.js";
import { announce } from "../notices.js";
import { readKept, writeKept } from "./browser-storage.js";

/** @typedef {Record<string, string>} Values By a field's name, written as a query takes them. */

/**
 * @typedef {object} SourceParts
 * @property {string} id
 * @property {number} drop Files that came together share it, and later ones have a higher one.
 * @property {Values} options How to read it.
 * @property {string} [role] If the user has set it.
 * @property {string} [route] The calculation that builds its tables, if the user has chosen one.
 * @property {string} [text] If it was pasted.
 * @property {boolean} [isRequest] It holds a request that one of the tools made, and has no cells.
 */

/** @typedef {NamedFile & SourceParts} Source */

/** @typedef {{id: string, label: string, sex: Sex, table: {age: number[], lx: number[], ax: number[]}}} KeptTable */

/**
 * @typedef {object} Work
 * @property {Source[]} sources
 * @property {Record<string, Values>} steps By form. Each form's id holds those of the files that it is about.
 * @property {Record<string, Values>} tools By form.
 * @property {KeptTable[]} kept
 */

/** @returns {Work} */
export function emptyWork() {
  return { sources: [], steps: {}, tools: {}, kept: [] };
}

/** @type {Work} */
export let work = (await readKept().catch(() => undefined)) ?? emptyWork();

let hasWarnedOfStorage = false;

/** To call after any change to the work. It ends the offer to undo an earlier one, which would undo this too. */
export function changed() {
  announce(undefined);
  redraw();
  writeKept(work).catch(() => {
    if (!hasWarnedOfStorage) announce({ text: t("work.notKept"), isProblem: true });
    hasWarnedOfStorage = true;
  });
}

/**
 * Makes a change that loses something, and offers to take it back.
 * @param {string} text What was done.
 * @param {Partial<Work>} change
 */
export function changeWithUndo(text, change) {
  const before = work;
  work = { ...structuredClone(work), ...change };
  changed();

  function undo() {
    work = before;
    changed();
  }
  announce({ text, action: { label: t("work.undo"), run: undo } });
}

/** crypto.randomUUID is closed to pages that are served over plain HTTP. */
export function newId() {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}
