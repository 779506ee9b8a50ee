// Numbers as the user's language writes them. The work holds them as the API does: "0.95", and "2020,2021" for a list.

import { t } from "./language.js";

/** What stands in a list for a value that is left to the service. */
const GAP = "-";

/** @type {Map<number, Intl.NumberFormat>} */
const formatsByDecimals = new Map();

/**
 * With the catalog's marks, as on the charts, whatever the browser's own habit for the language.
 * @param {number | null | undefined} value
 * @param {number} decimals
 */
export function number(value, decimals) {
  if (value === null || value === undefined) return "";

  const inEnglish = englishFormat(decimals).format(value);
  return inEnglish.replace(/[.,]/g, (mark) => (mark === "." ? decimalMark() : t("language.thousandsSeparator")));
}

/**
 * With all its digits and no thousands marks, as a year or a field's value is written.
 * @param {number | string} value
 */
export function plainNumber(value) {
  const text = String(value);
  return Number.isFinite(Number(text)) ? text.replace(".", decimalMark()) : text;
}

/** @param {string} list */
export function plainList(list) {
  if (list === "") return "";
  return list
    .split(",")
    .map((item) => plainNumber(item) || GAP)
    .join("; ");
}

/**
 * The other language's mark is a thousands mark where it parts groups of three, and otherwise a decimal mark too.
 * @param {string} typed
 * @returns {string} What was typed, if it is no number.
 */
export function readNumber(typed) {
  const compact = typed.replace(/\s/g, "").replace("−", "-");
  const thousandsMark = decimalMark() === "," ? "." : ",";
  const grouped = new RegExp(`^-?[1-9]\\d{0,2}([${thousandsMark}]\\d{3})+([${decimalMark()}]\\d*)?$`);
  const ungrouped = grouped.test(compact) ? compact.replaceAll(thousandsMark, "") : compact;
  const value = Number(ungrouped.replace(",", "."));
  return compact !== "" && Number.isFinite(value) ? String(value) : typed.trim();
}

/**
 * A column from a spreadsheet, or numbers parted by semicolons, by blanks, or by commas that are no decimal marks.
 * @param {string} typed
 */
export function readList(typed) {
  const text = typed.trim().replace(/;$/, "");
  const looseSeparator = decimalMark() === "," ? /,?\s+/ : /[,\s]+/;
  const separator = /[;\t\n]/.test(text) ? /[;\t\n]/ : looseSeparator;
  const items = text.split(separator).map((item) => (item.trim() === GAP ? "" : readNumber(item)));

  // A comma that is left belongs to no number, and must not part the item into two that pass for numbers.
  return items.map((item) => item.replaceAll(",", "‚")).join(",");
}

export function decimalMark() {
  return t("language.decimalMark");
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
