// What tells a file's tables apart: the name of a population, and a year.

/** @import { Line } from "../service/types.js" */
import { joinLabels } from "../language.js";

/** @typedef {{name: string, period: string, year?: number}} Identity */

// Such as 2022, 2022.5, 1950-1955, 2011–2013 or 2020/22.
const PERIOD = /(?<![\d.])((?:1[6-9]|2[01])\d\d(?:\.\d+)?)(?:\s*[-–/]\s*(\d{4}|\d\d)(?![-/]\d))?(?!\d)/;

const NAMES_TIME = /year|time|date|per[ií]od|(^|[^a-z])a[nñ]os?([^a-z]|$)|ann[ée]e|anno|jahr|fecha|^data$/i;

const YEARS_IN_CENTURY = 100;

/**
 * Keys that add nothing, such as a code beside a name or a number for the sex, are left out of the names.
 * @param {Line[]} lines
 * @returns {Identity[]}
 */
export function identitiesOf(lines) {
  const keyNames = [...new Set(lines.flatMap((line) => Object.keys(line.key ?? {})))];
  const columns = keyNames.map((name) => ({ name, values: lines.map((line) => String(line.key?.[name] ?? "")) }));
  const time = timeColumn(columns);
  const times = lines.map((_, index) => timeIn(time?.values[index] ?? ""));

  /** @type {string[][]} */
  const kept = [];
  const distinctWith = (/** @type {string[][]} */ keys) =>
    new Set(lines.map((line, index) => [line.sex, times[index].period, ...keys.map((key) => key[index])].join())).size;

  const inOrderOfUse = columns.toSorted((a, b) => obscurityOf(a) - obscurityOf(b));
  for (const column of inOrderOfUse) {
    const values = column.values.map((value, index) => without(value, times[index].written));
    if (distinctWith([...kept, values]) > distinctWith(kept)) kept.push(values);
  }

  return times.map(({ period, year }, index) => ({ name: joinLabels(...kept.map((key) => key[index])), period, year }));
}

/** @typedef {{name: string, values: string[]}} KeyColumn */

/**
 * A bare number counts as a year only under a heading that says so, or as a sheet's name: it may be a town's code.
 * @param {KeyColumn[]} columns
 */
function timeColumn(columns) {
  const dated = columns.filter(({ values }) => values.some((value) => PERIOD.test(value)));
  const allDated = dated.filter(({ values }) => values.every((value) => value === "" || PERIOD.test(value)));
  return (
    dated.find(({ name }) => NAMES_TIME.test(name)) ??
    allDated.find(({ name, values }) => /^(sheet|block)/.test(name) || !values.every(isNumber))
  );
}

/**
 * A year stands as written, and a period at the mean of its two years, as in the service's own series.
 * @param {string} value
 */
export function timeIn(value) {
  const [written, first, last] = PERIOD.exec(value) ?? [];
  if (!written) return { written: "", period: "", year: undefined };
  if (!last) return { written, period: first, year: Number(first) };

  const start = Number(first);
  const isShortened = last.length === 2;
  const yearsOn = isShortened ? (Number(last) - (start % YEARS_IN_CENTURY) + YEARS_IN_CENTURY) % YEARS_IN_CENTURY : 0;
  const end = isShortened ? start + yearsOn : Number(last);
  return { written, period: `${first}–${end}`, year: (start + end) / 2 };
}

/**
 * Words make better names than the names of sheets, and those than numbers.
 * @param {KeyColumn} column
 */
function obscurityOf({ name, values }) {
  if (values.every(isNumber)) return 2;
  return name === "sheet" ? 1 : 0;
}

/**
 * @param {string} value
 * @param {string} period
 */
function without(value, period) {
  return value
    .replace(period, "")
    .replace(/\s+/g, " ")
    .replace(/^[\s,;:]+|[\s,;:]+$/g, "");
}

/** @param {string} value */
function isNumber(value) {
  return Number.isFinite(Number(value));
}
