// The tables that one step hands to the next.

/** @import { Form } from "../forms/form.js" */
/** @import { Call, Json, LifeTable, Line, Problem, Read, Sex, Warning } from "../service/types.js" */
/** @import { Source } from "../work/work.js" */
/** @import { Identity } from "./keys.js" */
import { shortName } from "../forms/marks.js";
import { joinLabels, t, term } from "../language.js";
import { answer, lineAnswers } from "../service/answers.js";
import { Refusal } from "../service/refusal.js";
import { choice, choose } from "./data-forms.js";
import { identitiesOf } from "./keys.js";

/**
 * @typedef {object} TableParts
 * @property {string} id
 * @property {Sex} [sex]
 * @property {Line} line What the service answered.
 * @property {Warning[]} warnings
 * @property {string} route
 * @property {Json} [request] Gives the line's result on that route.
 * @property {Problem} [error]
 * @property {Read[]} [read]
 * @property {Form[]} [ownForms] Those with values that were given for it alone.
 */

/** @typedef {Identity & TableParts} Table */

/**
 * What a result was made from.
 * @typedef {object} Origin
 * @property {Source[]} sources
 * @property {{name: string, forms: Form[]}[]} steps
 */

/**
 * @typedef {object} TableSet
 * @property {Table[]} tables
 * @property {Origin} origin
 * @property {Call} [batch] Gives these very tables from the files, if one call can.
 */

const CHOSEN = "table";

export const SEXES = /** @type {const} */ (["male", "female", "both"]);

/**
 * @param {Call} batch
 * @returns {Line[]} Each with its route and request.
 */
export function echoedLines(batch) {
  return lineAnswers({ ...batch, query: { ...batch.query, echo: "request" } });
}

/**
 * @param {Line[]} lines
 * @returns {Table[]}
 */
export function tablesOf(lines) {
  const identities = identitiesOf(lines);

  /** @type {Map<string, number>} */
  const counts = new Map();
  return lines.map((line, index) => {
    const { name, period, year } = identities[index];
    const sameId = [name, period, line.sex].join("|");
    const count = (counts.get(sameId) ?? 0) + 1;
    counts.set(sameId, count);

    const ownName = count > 1 ? `${name} (${count})`.trim() : name;
    const { route = "", request, error, read, warnings = [] } = line;
    const sex = line.sex ?? undefined;
    return { id: `${sameId}|${count}`, name: ownName, period, year, sex, line, route, request, error, read, warnings };
  });
}

/**
 * The same table after a further calculation.
 * @param {Table} table
 * @param {Line} line
 * @param {{route: string, request?: Json}} call
 * @returns {Table}
 */
export function recalculated(table, line, { route, request }) {
  const { error, warnings = [] } = line;
  return { ...table, line: { ...line, key: table.line.key }, route, request, error, warnings };
}

/**
 * Puts each table that was built through a further calculation, all in one batch.
 * @param {Table[]} tables
 * @param {string} route
 * @param {(table: Table) => Json} requestFor
 */
export function eachRecalculated(tables, route, requestFor) {
  const usable = built(tables);
  if (usable.length === 0) return tables;

  const requests = usable.map(requestFor);
  const lines = lineAnswers({ path: `batch/${shortName(route)}`, lines: requests });
  const redone = new Map(
    usable.map((table, index) => [table, recalculated(table, lines[index], { route, request: requests[index] })]),
  );
  return tables.map((table) => redone.get(table) ?? table);
}

/**
 * @param {Table} table
 * @returns {LifeTable} Throws if it could not be built.
 */
export function lifeTableOf(table) {
  if (table.error) throw new Refusal(table.error);
  return table.line.adjusted ?? (table.line.table ? table.line : answer(callOf(table)));
}

/**
 * @param {Table} table
 * @returns {number | null | undefined}
 */
export function e0Of({ line }) {
  return (line.adjusted ?? line).e0;
}

/**
 * All that the service needs to take it as a table.
 * @param {LifeTable} result
 */
export function referenceTo({ table }) {
  return { age: table.age, lx: table.lx, ax: table.ax };
}

/**
 * @param {Table} table
 * @returns {Call & {json: Json}}
 */
export function callOf(table) {
  if (table.request) return { path: table.route, json: table.request };

  // One that was fitted together with others has no request of its own.
  const reference = referenceTo(/** @type {LifeTable} */ (table.line));
  return { path: "life-tables/regroup", json: { sex: table.sex, table: reference, age: reference.age } };
}

/**
 * The calls that give a set's tables again, in any format.
 * @param {TableSet} set
 * @returns {Call[]}
 */
export function batchesOf({ tables, batch }) {
  if (batch) return [batch];

  const calls = built(tables).map((table) => ({ ...callOf(table), key: table.line.key ?? undefined }));
  const paths = [...new Set(calls.map((call) => call.path))];
  return paths.map((path) => ({
    path: `batch/${shortName(path)}`,
    lines: calls.filter((call) => call.path === path).map(({ json, key }) => ({ ...json, key })),
  }));
}

/** @param {Table[]} tables */
export function built(tables) {
  return tables.filter((table) => !table.error);
}

/** @param {Table} table */
export function groupLabel({ name, period }) {
  return joinLabels(name, period);
}

/** @param {Table} table */
export function tableLabel(table) {
  return joinLabels(groupLabel(table), table.sex && term(table.sex)) || t("table.title");
}

/**
 * The user's choice, or else the latest table of the first population.
 * @param {Table[]} tables
 */
export function chosenTable(tables) {
  const chosen = tables.find((table) => table.id === choice(CHOSEN));
  if (chosen) return chosen;

  const usable = built(tables);
  const ofFirst = usable.filter((table) => table.name === usable[0].name);
  const latest = ofFirst.toSorted((a, b) => (b.year ?? 0) - (a.year ?? 0) || sexOrder(a) - sexOrder(b));
  return latest[0] ?? tables[0];
}

/** @param {Table} table */
export function chooseTable(table) {
  choose(CHOSEN, table.id);
}

/**
 * The tables of each sex for the same population and time, the table itself among them.
 * @param {Table[]} tables
 * @param {Table} table
 */
export function sexesBeside(tables, table) {
  const beside = built(tables).filter((other) => other.name === table.name && other.period === table.period);
  return beside.toSorted((a, b) => sexOrder(a) - sexOrder(b));
}

/** @param {Table} table */
function sexOrder({ sex }) {
  return sex ? SEXES.indexOf(sex) : SEXES.length;
}
