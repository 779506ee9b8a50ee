// Taking in the user's files and pasted text, and letting them go.

/** @import { Preview } from "../service/types.js" */
/** @import { Source, Values } from "../work/work.js" */
import { t } from "../language.js";
import { answer } from "../service/answers.js";
import { isSavedWork, openWork } from "../work/saved-file.js";
import { changeWithUndo, changed, newId, work } from "../work/work.js";
import { withAges } from "./bare-ratios.js";

/** @param {File[]} files Any saved work among them is opened, and the others are added to it. */
export async function addFiles(files) {
  const added = [];
  for (const file of files) {
    if (await isSavedWork(file)) await openWork(file);
    else added.push({ name: file.name, blob: await copyOf(file) });
  }
  if (added.length > 0) addSources(added);
}

/**
 * @param {string} text
 * @param {Partial<Source>} [more]
 */
export function addText(text, more = {}) {
  const pastedCount = work.sources.filter((source) => source.text !== undefined).length;
  const name = t("data.pastedName", { number: pastedCount + 1 });
  addSources([{ name, ...contentOf(text), ...more }]);
}

/**
 * A table that a tool made takes the place of the data, for the later steps to start from.
 * @param {string} name
 * @param {string} route
 * @param {object} request
 */
export function addRequest(name, route, request) {
  addSources([{ name, route, blob: new Blob([JSON.stringify(request) + "\n"]), isRequest: true }]);
}

/** @param {(Pick<Source, "name" | "blob"> & Partial<Source>)[]} arrivals */
function addSources(arrivals) {
  const drop = latestDrop() + 1;
  work.sources.push(...arrivals.map((arrival) => ({ id: newId(), drop, options: {}, ...arrival })));
  changed();
  location.hash = "data";
}

/**
 * @param {Source} source
 * @param {string} text
 */
export function editText(source, text) {
  Object.assign(source, contentOf(text));
  changed();
}

/** @param {Source} source */
export function removeSource(source) {
  const sources = work.sources.filter((other) => other !== source);
  const otherForms = Object.entries(work.steps).filter(([formId]) => !formId.includes(source.id));
  changeWithUndo(t("data.removed", { name: source.name }), { sources, steps: Object.fromEntries(otherForms) });
}

export function latestDrop() {
  return Math.max(0, ...work.sources.map((source) => source.drop));
}

/**
 * A file's first cells and what it holds, which is quick to get.
 * @param {Source} source
 * @param {Values} [query]
 * @returns {Preview}
 */
export function previewOf(source, query = {}) {
  const options = Object.entries(source.options).filter(([, value]) => value !== "");
  const allOptions = { ...Object.fromEntries(options), tables: "0", ...query };
  return answer({ path: "file-previews", query: allOptions, file: source });
}

/** @param {string} pasted */
function contentOf(pasted) {
  const text = withAges(pasted);
  return { text, blob: new Blob([text]) };
}

/**
 * A file as it is now: the browser can't read one again once it has been changed on disk.
 * @param {File} file
 */
async function copyOf(file) {
  return new Blob([await file.arrayBuffer()]);
}
