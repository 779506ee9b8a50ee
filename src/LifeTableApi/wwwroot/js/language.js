// The page's words and numbers, in the user's language. A language is a catalog in messages/, named in languages.json.

/** @typedef {keyof typeof import("../messages/en.json")} MessageKey */

const STORAGE_KEY = "language";

/** The service's default too. */
export const DEFAULT_LANGUAGE = "en";

/** @type {string[]} */
const languages = await readMessages("languages");

// All are read at the start, so that the language can be switched while the service is out of reach.
/** @type {Record<string, string>[]} */
const catalogs = await Promise.all(languages.map(readMessages));

/** @type {Map<number, Intl.NumberFormat>} */
const formatsByDecimals = new Map();

/** The tag of the language in use. */
export let language = preferredLanguage();

/**
 * A message in the user's language.
 * @param {MessageKey} key
 * @param {Record<string, string | number>} [values] Each takes the place of its {name}.
 */
export function t(key, values = {}) {
  const sentence = catalogOf(language)[key];
  return sentence.replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
}

/**
 * One of the API's own words, such as "female" or "west", as a user knows it. One with no entry, such as "mx", is kept.
 * @param {string} word
 */
export function term(word) {
  return catalogOf(language)[`term.${word}`] ?? word;
}

/**
 * With the catalog's marks, as on the charts, whatever the browser's own habit for the language.
 * @param {number | null | undefined} value
 * @param {number} decimals
 */
export function number(value, decimals) {
  if (value === null || value === undefined) return "";

  const inEnglish = englishFormat(decimals).format(value);
  return inEnglish.replace(/[.,]/g, (mark) =>
    mark === "." ? t("language.decimalMark") : t("language.thousandsSeparator"),
  );
}

/**
 * One label from several parts, such as "Chile 1970 · Males". Empty parts are left out.
 * @param {(string | null | undefined)[]} parts
 */
export function joinLabels(...parts) {
  return parts.filter(Boolean).join(" · ");
}

/** The language that a switch would bring, with its own name for itself. */
export function nextLanguage() {
  const tag = languages[(languages.indexOf(language) + 1) % languages.length];
  return { tag, name: catalogOf(tag)["language.name"] };
}

export function switchLanguage() {
  language = nextLanguage().tag;
  localStorage.setItem(STORAGE_KEY, language);
}

/** The user's last choice here, or else the first of the browser's languages that has a catalog. */
function preferredLanguage() {
  const wishes = [localStorage.getItem(STORAGE_KEY) ?? "", ...navigator.languages];
  const withoutRegions = wishes.map((tag) => tag.split("-")[0]);
  return withoutRegions.find((tag) => languages.includes(tag)) ?? DEFAULT_LANGUAGE;
}

/** @param {string} name */
async function readMessages(name) {
  const response = await fetch(`messages/${name}.json`);
  return response.json();
}

/** @param {string} tag */
function catalogOf(tag) {
  return catalogs[languages.indexOf(tag)];
}

/**
 * Formats are kept, because making one costs far more than using it.
 * @param {number} decimals
 */
function englishFormat(decimals) {
  let format = formatsByDecimals.get(decimals);
  if (!format) {
    format = new Intl.NumberFormat("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
    formatsByDecimals.set(decimals, format);
  }
  return format;
}
