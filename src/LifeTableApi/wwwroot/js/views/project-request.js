// The Project view's form, as a call to the API.

/** @import { Shelved } from "../shelf.js" */
/** @import { Call } from "../types.js" */
import { optionalNumber } from "../forms.js";
import { shelved } from "../shelf.js";

/** @typedef {Record<string, string>} Given The form's values. */

/** The fields that choose the two tables. Each table's own fields carry this name too, as in "first.floor". */
export const SIDES = ["first", "second"];

/** The choice of Coale-Demeny West as the limit. No stored table's name can start with a colon. */
export const WEST_LIMIT = ":west";

/** The e0 of that limit, unless the user gives one. */
export const WEST_LIMIT_E0 = 85;

// One past the service's limit, so that the service says why.
const MOST_DATES = 501;

// Enough to keep a date, and few enough to drop binary rounding.
const DATE_DECIMALS = 6;

/**
 * @param {Given} given
 * @returns {Call}
 */
export function projectionCall(given) {
  const shared = { initialDate: Number(given.initialDate), method: given.method, dates: datesOf(given) };
  const parts = [];
  for (const side of SIDES) {
    const table = shelved(given[side]);
    if (table) parts.push({ sex: table.sex, fields: fieldsOfSide(given, side, table) });
  }

  const [first, second] = parts;
  if (!second) return { path: "projections", json: { sex: first.sex, ...shared, ...first.fields } };
  return { path: "projections/by-sex", json: { ...shared, [first.sex]: first.fields, [second.sex]: second.fields } };
}

/**
 * Counted back from the last date, so that it is always among them.
 * @param {Given} given
 */
function datesOf(given) {
  const lastDate = Number(given.lastDate);
  const step = Number(given.step);
  const stepsInSpan = Math.ceil((lastDate - Number(given.initialDate)) / step);
  const count = Math.min(MOST_DATES, Math.max(1, stepsInSpan));

  const dates = [];
  for (let stepsBack = count - 1; stepsBack >= 0; stepsBack--) {
    const date = lastDate - stepsBack * step;
    dates.push(Number(date.toFixed(DATE_DECIMALS)));
  }
  return dates;
}

/**
 * @param {Given} given
 * @param {string} side
 * @param {Shelved} initial
 */
function fieldsOfSide(given, side, initial) {
  return { initial: initial.table, limit: limitOf(given, side), pace: paceOf(given, side) };
}

/**
 * @param {Given} given
 * @param {string} side
 */
function limitOf(given, side) {
  const e0 = optionalNumber(given[`${side}.limitE0`]);
  if (given.limit === WEST_LIMIT) return { family: "west", e0: e0 ?? WEST_LIMIT_E0 };
  return { stored: given.limit, e0 };
}

/**
 * @param {Given} given
 * @param {string} side
 */
function paceOf(given, side) {
  const target = { date: Number(given.targetDate), e0: Number(given[`${side}.targetE0`]) };
  switch (given.pace) {
    case "target":
      return { target };
    case "logistic":
      return { logistic: { floor: Number(given[`${side}.floor`]), target } };
    case "e0":
      return { e0: numbersIn(given[`${side}.e0`]) };
    default:
      return { limitDate: Number(given.limitDate) };
  }
}

/**
 * Blanks or semicolons part the numbers. A comma just before them is dropped, and any other is a decimal mark.
 * @param {string} text
 */
function numbersIn(text) {
  const words = text.trim().split(/,?[\s;]+/);
  return words.map((word) => Number(word.replace(",", ".")));
}
