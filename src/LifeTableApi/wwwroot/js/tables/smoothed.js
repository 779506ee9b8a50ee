// The tables after smoothing, and those that the last steps start from.

/** @import { Json } from "../service/types.js" */
/** @import { Table, TableSet } from "./table-set.js" */
import { SMOOTHING, SMALL_AREAS, smoothingMethod } from "../calculations/smooth.js";
import { batchCall, uploads } from "../data/uploads.js";
import { oncePerDrawing } from "../drawing.js";
import { queryOf, requestOf } from "../forms/form.js";
import { t } from "../language.js";
import { COUNTS_ROUTE, builtSet } from "./built.js";
import { dataForm, isApplied } from "./data-forms.js";
import { eachRecalculated, echoedLines, lifeTableOf, referenceTo, tableLabel, tablesOf } from "./table-set.js";

/**
 * The tables as the user has chosen to have them. Its origin names every table's own values too.
 * @type {() => TableSet}
 */
export const finalSet = oncePerDrawing(() => {
  const set = isApplied("smooth") ? smoothedSet() : builtSet();
  const ownSteps = set.tables.flatMap((table) => {
    const name = t("result.ownValuesOf", { table: tableLabel(table) });
    return table.ownForms ? [{ name, forms: table.ownForms }] : [];
  });
  return { ...set, origin: { ...set.origin, steps: [...set.origin.steps, ...ownSteps] } };
});

export function smoothingForm() {
  return dataForm(SMOOTHING, "smooth");
}

/** @type {() => TableSet} */
export const smoothedSet = oncePerDrawing(() => {
  const { tables, origin } = builtSet();
  const form = smoothingForm();
  const steps = [...origin.steps, { name: t("step.smooth"), forms: [form] }];

  if (smoothingMethod(form) === SMALL_AREAS) {
    const [upload] = uploads();
    const batch = batchCall(upload, SMALL_AREAS, queryOf(form));
    const fitted = tablesOf(echoedLines(batch));
    const reading = { name: "", forms: upload.forms };
    return { tables: fitted, origin: { ...origin, steps: [reading, ...steps.slice(-1)] }, batch };
  }
  return { tables: eachSmoothed(tables, smoothingMethod(form), requestOf(form)), origin: { ...origin, steps } };
});

/**
 * @param {Table[]} tables
 * @param {string} method
 * @param {Json} fields
 */
function eachSmoothed(tables, method, fields) {
  if (method === "regroup") {
    return eachRecalculated(tables, "life-tables/regroup", (table) => ({
      sex: table.sex,
      table: referenceTo(lifeTableOf(table)),
      ...fields,
    }));
  }
  const smoothing = { ...fields.smoothing, method };
  return eachRecalculated(tables, COUNTS_ROUTE, (table) => ({ ...table.request, smoothing }));
}
