// The work as a file of its own. docs/workbench.md describes the format.

/** @import { Json } from "../service/types.js" */
/** @import { Source, Work } from "./work.js" */
import { t } from "../language.js";
import { saveFile } from "../service/download.js";
import { fault } from "../service/refusal.js";
import { changeWithUndo, work } from "./work.js";

const FORMAT = "lifetable-workbench";
const VERSION = 1;

export const EXTENSION = "lifetable";

// The format is named first, so this much of a file tells whether it is saved work.
const OPENING_BYTES = 64;

export async function saveWork() {
  const sources = await Promise.all(work.sources.map(withBase64));
  const saved = { format: FORMAT, version: VERSION, ...work, sources };
  const title = `${t("work.fileName")} ${new Date().toISOString().split("T")[0]}`;
  saveFile(new Blob([JSON.stringify(saved)]), title, EXTENSION);
}

/** @param {File} file */
export async function isSavedWork(file) {
  const opening = await file.slice(0, OPENING_BYTES).text();
  return opening.includes(`"${FORMAT}"`);
}

/**
 * The work in hand is left as it is unless the whole file can be read.
 * @param {File} file
 */
export async function openWork(file) {
  const saved = await file
    .text()
    .then(JSON.parse)
    .catch(() => undefined);
  if (saved?.format === FORMAT && saved.version > VERSION) throw fault(t("work.tooNew", { name: file.name }));

  const opened = saved?.format === FORMAT ? workOf(saved) : undefined;
  if (!opened) throw fault(t("work.unreadable", { name: file.name }));
  changeWithUndo(t("work.opened", { name: file.name }), opened);
}

/**
 * @param {Json} saved
 * @returns {Work | undefined}
 */
function workOf({ sources, steps, tools, kept }) {
  try {
    const forms = [...Object.values(steps), ...Object.values(tools)];
    const isSound = forms.every(areValues) && sources.every(isSource) && kept.every(isKeptTable);
    return isSound ? { sources: sources.map(withBlob), steps, tools, kept } : undefined;
  } catch {
    return undefined;
  }
}

/** @param {Json} values */
function areValues(values) {
  return Object.values(values).every((value) => typeof value === "string");
}

/** @param {Json} source */
function isSource({ id, name, base64, drop, options }) {
  return areValues({ id, name, base64 }) && Number.isInteger(drop) && areValues(options);
}

/** @param {Json} kept */
function isKeptTable({ id, label, sex, table }) {
  return areValues({ id, label, sex }) && Array.isArray(table.age);
}

/** @param {Source} source */
async function withBase64({ blob, ...rest }) {
  const reader = new FileReader();
  await new Promise((resolve, reject) => {
    reader.onload = resolve;
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
  return { ...rest, base64: String(reader.result).split(",")[1] ?? "" };
}

/**
 * @param {any} saved
 * @returns {Source}
 */
function withBlob({ base64, ...rest }) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return { ...rest, blob: new Blob([bytes]) };
}
