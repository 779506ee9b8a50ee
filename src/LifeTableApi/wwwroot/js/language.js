// The page's words, in the user's language. A language is a catalog in messages/, named in languages.json.

/** @typedef {keyof typeof import("../messages/en.json")} MessageKey */

const STORAGE_KEY = "language";

/** The service's default too. */
export const DEFAULT_LANGUAGE = "en";

/** @type {string[]} */
const tags = await readMessages("languages");

// All are read at the start, so that the language can be switched while the service is out of reach.
/** @type {Record<string, string>[]} */
const catalogs = await Promise.all(tags.map(readMessages));

/** Each with its own name for itself. */
export const LANGUAGES = tags.map((tag, index) => ({ value: tag, label: catalogs[index]["language.name"] }));

/** The tag of the language in use. */
export let language = preferredLanguage();

/**
 * A message in the user's language.
 * @param {MessageKey} key
 * @param {Record<string, string | number>} [values] Each takes the place of its {name}.
 */
export function t(key, values = {}) {
  const sentence = wordsFor(key) ?? key;
  return sentence.replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
}

/**
 * A message whose key is put together from a name, such as a field's. Not every name has one.
 * @param {string} key
 * @returns {string | undefined}
 */
export function wordsFor(key) {
  return catalogs[tags.indexOf(language)][key];
}

/**
 * One of the API's own words, such as "female" or "west", as a user knows it. One with no entry is kept.
 * @param {string} word
 */
export function term(word) {
  return wordsFor(`term.${word}`) ?? word;
}

/**
 * One label from several parts, such as "Chile 1970 · Males". Empty parts are left out.
 * @param {(string | false | null | undefined)[]} parts
 */
export function joinLabels(...parts) {
  return parts.filter(Boolean).join(" · ");
}

/** @param {string} tag */
export function setLanguage(tag) {
  language = tag;
  localStorage.setItem(STORAGE_KEY, tag);
}

/** The user's last choice here, or else the first of the browser's languages that has a catalog. */
function preferredLanguage() {
  const wishes = [localStorage.getItem(STORAGE_KEY) ?? "", ...navigator.languages];
  const withoutRegions = wishes.map((tag) => tag.split("-")[0]);
  return withoutRegions.find((tag) => tags.includes(tag)) ?? DEFAULT_LANGUAGE;
}

/** @param {string} name */
async function readMessages(name) {
  const response = await fetch(`messages/${name}.json`);
  return response.json();
}
