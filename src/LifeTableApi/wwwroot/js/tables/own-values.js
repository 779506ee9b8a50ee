// The values that are true of one table only, such as its births, or the l5 that the user settled on.

/** @import { Form } from "../forms/form.js" */
/** @import { Table } from "./table-set.js" */
import { builderOf } from "../calculations/build.js";
import { formOf, merged, requestOf } from "../forms/form.js";
import { shortName } from "../forms/marks.js";
import { answer } from "../service/answers.js";
import { Refusal } from "../service/refusal.js";
import { work } from "../work/work.js";
import { dataId } from "./data-forms.js";
import { eachRecalculated, recalculated } from "./table-set.js";

/**
 * @param {Table} table
 * @returns {Form}
 */
export function ownForm(table) {
  const fields = builderOf(shortName(table.route)).ownFields ?? [];
  return formOf({ id: ownFormId(table), fields }, "build");
}

/** @param {Table} table */
export function hasOwnValues(table) {
  return Object.values(work.steps[ownFormId(table)] ?? {}).some(Boolean);
}

/**
 * @param {Table} table
 * @returns {Table} The same one, if it has no values of its own.
 */
export function withOwnValues(table) {
  if (!table.request || !hasOwnValues(table)) return table;

  const form = ownForm(table);
  const ownForms = [...(table.ownForms ?? []), form];
  try {
    const request = merged(table.request, requestOf(form));
    const result = answer({ path: table.route, json: request });
    const changed = recalculated(table, result, { route: table.route, request });
    return { ...changed, ownForms, warnings: [...readingWarnings([table])[0], ...changed.warnings] };
  } catch (failure) {
    if (failure instanceof Refusal) return { ...table, ownForms, error: failure.problem };
    throw failure;
  }
}

/** @param {Table} table */
function ownFormId(table) {
  return `${dataId()}-${shortName(table.route)}-${table.id}`;
}

/**
 * Each table's warnings about the file, which its request does not bring when it is sent alone.
 * @param {Table[]} tables
 */
export function readingWarnings(tables) {
  const warned = tables.filter((table) => table.warnings.length > 0 && !table.error);
  const routes = [...new Set(warned.map((table) => table.route))];
  const alone = routes.flatMap((route) => {
    const ofRoute = warned.filter((table) => table.route === route);
    return eachRecalculated(ofRoute, route, (table) => table.request ?? {});
  });

  return tables.map(({ id, warnings }) => {
    const ofRequest = alone.find((table) => table.id === id)?.warnings ?? [];
    return warnings.filter(({ code }) => !ofRequest.some((other) => other.code === code));
  });
}
