// The fields that name a whole table: one of the user's, a stored one, or a model.

/** @import { Choice, Field, More } from "../forms/fields.js" */
/** @import { Sex, StoredTable } from "../service/types.js" */
import { oncePerDrawing } from "../drawing.js";
import { choiceField, numberField, onlyWhen } from "../forms/fields.js";
import { t, term, wordsFor } from "../language.js";
import { answer, unlessRefused } from "../service/answers.js";
import { finalSet } from "../tables/smoothed.js";
import { built, chosenTable, lifeTableOf, referenceTo, sexesBeside, tableLabel } from "../tables/table-set.js";
import { work } from "../work/work.js";
import { FAMILIES, modelLevelFields } from "./shared-fields.js";

/** @typedef {Choice & {sex?: Sex, reference: () => object}} TableChoice */

export const STORED = "stored:";
const FAMILY = "family:";

// A longer list is no help. Beyond it, only the tables of the chosen population are offered.
const MOST_LISTED = 600;

const USUAL_E0 = "70";

/** @returns {StoredTable[]} */
export function storedTables() {
  return answer({ path: "reference/tables" });
}

/** @param {string} name */
export function storedName(name) {
  return wordsFor(`term.${name}`) ?? name;
}

/** @type {() => TableChoice[]} */
const usersTables = oncePerDrawing(() => {
  const all = built(unlessRefused(finalSet)?.tables ?? []);
  const chosenName = all.length > MOST_LISTED ? chosenTable(all).name : undefined;
  const listed = all.filter((table) => chosenName === undefined || table.name === chosenName);
  const current = listed.map((table) => ({
    value: `table:${table.id}`,
    label: tableLabel(table),
    group: t("tables.current"),
    sex: table.sex,
    reference: () => referenceTo(lifeTableOf(table)),
  }));
  return [...current, ...keptTables()];
});

/** @type {() => TableChoice[]} */
const otherTables = oncePerDrawing(() => {
  const stored = (unlessRefused(storedTables) ?? []).map(({ name }) => ({
    value: STORED + name,
    label: storedName(name),
    group: t("tables.stored"),
    reference: () => ({ stored: name }),
  }));
  const models = FAMILIES.map((family) => ({
    value: FAMILY + family,
    label: term(family),
    group: t("tables.models"),
    reference: () => ({ family }),
  }));
  return [...stored, ...models];
});

/** @param {string} value Of a field that names a table. */
export function tableChoice(value) {
  return [...usersTables(), ...otherTables()].find((choice) => choice.value === value);
}

/**
 * The chosen table, or its like of one sex; or else a model.
 * @param {Sex} [sex]
 */
export function likelyTable(sex) {
  const all = built(unlessRefused(finalSet)?.tables ?? []);
  const chosen = all.length > 0 ? chosenTable(all) : undefined;
  const likely = chosen && sex ? sexesBeside(all, chosen).find((table) => table.sex === sex) : chosen;
  return likely ? `table:${likely.id}` : `${FAMILY}west`;
}

/**
 * @param {string} name
 * @param {More & {e0?: Field["initial"], modelE0?: Field["initial"], isReferenceOnly?: boolean}} [more]
 *   `e0` is what a table is moved to. With `isReferenceOnly`, the data's own tables are not offered.
 * @returns {Field[]}
 */
export function tableFields(name, { e0, modelE0 = USUAL_E0, isReferenceOnly, ...more } = {}) {
  const choices = () => (isReferenceOnly ? [...keptTables(), ...otherTables()] : [...usersTables(), ...otherTables()]);
  const send = (/** @type {string} */ value) =>
    choices()
      .find((choice) => choice.value === value)
      ?.reference();

  /** @param {string} prefix */
  const isOf = (prefix) => (/** @type {Record<string, string>} */ values) => values[name]?.startsWith(prefix);
  const isNoModel = (/** @type {Record<string, string>} */ values) => values[name] && !isOf(FAMILY)(values);
  const shiftLabel = name.includes(".limit") ? `${name.split(".")[0]}.shiftedE0` : "shiftedE0";
  return [
    choiceField(name, choices, { send, isTable: true, ...more }),
    ...onlyWhen(isOf(FAMILY), ...modelLevelFields(`${name}.`, modelE0)),
    numberField(`${name}.e0`, { when: isNoModel, initial: e0, label: shiftLabel, isFolded: !e0 }),
    numberField(`${name}.version`, { when: isOf(STORED), label: "version", isFolded: true }),
  ];
}

/** @returns {TableChoice[]} */
function keptTables() {
  return work.kept.map(({ id, label, sex, table }) => ({
    value: `kept:${id}`,
    label,
    group: t("tables.kept"),
    sex,
    reference: () => table,
  }));
}
