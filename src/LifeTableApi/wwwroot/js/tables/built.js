// The tables that the data give: as they stand, and corrected for the completeness of their deaths.

/** @import { Upload } from "../data/uploads.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Json, Line, Problem } from "../service/types.js" */
/** @import { Table, TableSet } from "./table-set.js" */
import { builderOf } from "../calculations/build.js";
import { COMPLETENESS, COMPLETENESS_ROUTE, hasTwoCensuses } from "../calculations/defective.js";
import { mortalitySources, roleOf } from "../data/roles.js";
import { batchCall, uploads } from "../data/uploads.js";
import { oncePerDrawing } from "../drawing.js";
import { merged, narrowed, queryOf, requestOf } from "../forms/form.js";
import { calculationName } from "../forms/marks.js";
import { t } from "../language.js";
import { mapTogether } from "../service/answers.js";
import { Refusal, question } from "../service/refusal.js";
import { dataForm, isApplied } from "./data-forms.js";
import { withOwnValues } from "./own-values.js";
import { built, chosenTable, eachRecalculated, echoedLines, tablesOf } from "./table-set.js";

export const COUNTS_ROUTE = "life-tables/from-counts";

/** The tables as the user has chosen to build them. */
export function builtSet() {
  return isApplied("correct") ? correctedSet() : uncorrectedSet();
}

/** @type {() => TableSet} */
export const uncorrectedSet = oncePerDrawing(() => {
  if (uploads().length === 0) throw question(whatIsMissing());

  const batches = uploads().map((upload) => batchCall(upload, upload.route, queryOf(buildForm(upload))));
  const linesOfEach = mapTogether(batches, echoedLines);
  const lines = batches.length === 1 ? linesOfEach[0] : linesOfEach.flatMap(keyedByFile);
  if (lines.length === 0) throw question(t("data.noTables"));

  const plain = tablesOf(lines).map(withCensusYear);
  const tables = mapTogether(plain, withOwnValues);
  const isOneBatch = batches.length === 1 && tables.every((table, index) => table === plain[index]);

  const sources = uploads().flatMap((upload) => upload.sources);
  const steps = uploads().map((upload) => ({
    name: calculationName(upload.route),
    forms: [...upload.forms, buildForm(upload)],
  }));
  return { tables, origin: { sources, steps }, batch: isOneBatch ? batches[0] : undefined };
});

/** @type {() => TableSet} */
export const correctedSet = oncePerDrawing(() => {
  const uncorrected = uncorrectedSet();
  if (hasTwoCensuses()) return uncorrected;

  const { tables, origin } = uncorrected;
  if (built(tables).some((table) => table.route !== COUNTS_ROUTE)) throw question(t("correct.needCounts"));

  const form = correctionForm();
  const fields = requestOf(form);
  const corrected = eachRecalculated(tables, COMPLETENESS_ROUTE, (table) => merged(oneCensusOf(table), fields));

  const counts = uploads().map((upload) => ({ name: "", forms: [...upload.forms, ofTheCounts(buildForm(upload))] }));
  const steps = [...counts, { name: calculationName(COMPLETENESS_ROUTE), forms: [form] }];
  const inherited = corrected.map((table) => ({ ...table, ownForms: table.ownForms?.map(ofTheCounts) }));
  return { tables: mapTogether(inherited, withOwnValues), origin: { ...origin, steps } };
});

/** @returns {Problem | undefined} That of the files as a whole, or else of the chosen table, or of any. */
export function dataProblem() {
  try {
    const { tables } = uncorrectedSet();
    return chosenTable(tables).error ?? tables.find((table) => table.error)?.error;
  } catch (failure) {
    if (failure instanceof Refusal) return failure.problem;
    throw failure;
  }
}

/**
 * @param {Upload} upload
 * @returns {Form}
 */
export function buildForm(upload) {
  const isOfTool = upload.sources[0].isRequest;
  return dataForm({ id: upload.route, fields: isOfTool ? [] : builderOf(upload.route).fields }, "build");
}

export function correctionForm() {
  return dataForm(COMPLETENESS, "correct");
}

/**
 * Of the Build step's choices, only those that describe the counts hold for a corrected table.
 * @param {Form} form
 */
function ofTheCounts(form) {
  return narrowed(form, ({ name }) => ["years", "unknownAgeDeaths", "unknownAgePopulation"].includes(name));
}

/**
 * @param {Table} table Built from counts.
 * @returns {Json}
 */
function oneCensusOf({ request = {} }) {
  const { sex, age, deaths, population, years, unknownAgeDeaths, unknownAgePopulation = 0 } = request;

  // People of unknown age are spread pro rata, as they are when the counts are built.
  const known = population.reduce((/** @type {number} */ sum, /** @type {number} */ people) => sum + people, 0);
  const spread = population.map((/** @type {number} */ people) => people * (1 + unknownAgePopulation / known));
  return { sex, age, deaths, years, unknownAgeDeaths, first: { population: spread } };
}

function whatIsMissing() {
  const roles = mortalitySources().map(roleOf);
  if (roles.length === 0) return t("data.needData");
  return roles.includes("deaths") ? t("data.needPopulation") : t("data.needDeaths");
}

/**
 * @param {Line[]} lines
 * @param {number} index Of their upload.
 */
function keyedByFile(lines, index) {
  const file = uploads()[index].sources[0].name.replace(/\.\w+$/, "");
  return lines.map((line) => ({ ...line, key: { ...line.key, file } }));
}

/**
 * A table from two censuses is of the time between them.
 * @param {Table} table
 */
function withCensusYear(table) {
  const dates = [table.request?.first?.date, table.request?.second?.date].filter(Boolean);
  if (dates.length < 2) return table;

  const [first, second] = dates.map((date) => new Date(date).getUTCFullYear());
  return { ...table, period: `${first}–${second}`, year: (first + second) / 2 };
}
