// The populations that the data hold, for their ages to be checked.

/** @import { Upload } from "../data/uploads.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Json, Problem } from "../service/types.js" */
/** @import { Source } from "../work/work.js" */
/** @import { Origin } from "./table-set.js" */
import { POPULATIONS, WHOLE, roleOf, sourcesAs } from "../data/roles.js";
import { previewOf } from "../data/sources.js";
import { batchCall, uploadOfOne, uploads } from "../data/uploads.js";
import { queryOf, requestOf } from "../forms/form.js";
import { joinLabels, t, term } from "../language.js";
import { mapTogether } from "../service/answers.js";
import { question } from "../service/refusal.js";
import { uncorrectedSet } from "./built.js";
import { echoedLines, groupLabel, tablesOf } from "./table-set.js";

/** @typedef {{label: string, origin: Origin, request?: Json, result?: Json, error?: Problem}} Counted */

const ROUTE = "age-reporting";

/**
 * Each is read from its own file, and so keeps the single ages that grouped deaths would merge. The latest comes first.
 * @param {Form} form
 * @returns {Counted[]}
 */
export function countedPopulations(form) {
  const sources = populationSources();
  if (sources.length === 0) throw question(t("check.needPopulation"));

  return mapTogether(sources, (source) => {
    const isOfCensuses = roleOf(source) === WHOLE && uploads().some((upload) => takesCensuses(upload, source));
    const counted = isOfCensuses ? censusesIn(source, form) : populationsIn(source, form);
    return counted.map((one) => ({ ...one, label: joinLabels(sources.length > 1 && source.name, one.label) }));
  }).flat();
}

export function populationSources() {
  return sourcesAs(WHOLE, ...POPULATIONS).filter(holdsPopulation);
}

/**
 * @param {Upload} upload
 * @param {Source} source
 */
function takesCensuses({ sources, route }, source) {
  return sources.includes(source) && ["from-censuses", "completeness"].includes(route);
}

/**
 * @param {Source} source
 * @param {Form} form
 * @returns {Counted[]}
 */
function populationsIn(source, form) {
  const upload = uploadOfOne(source, ROUTE);
  const origin = { sources: [source], steps: [{ name: "", forms: [...upload.forms, form] }] };
  const found = tablesOf(echoedLines(batchCall(upload, ROUTE, queryOf(form))));
  return found
    .toSorted((a, b) => (b.year ?? 0) - (a.year ?? 0))
    .map((table) => {
      const label = joinLabels(groupLabel(table), table.sex && term(table.sex));
      return { label, origin, request: table.request, result: table.line, error: table.error };
    });
}

/**
 * Two censuses side by side can be told apart only by the route that takes both, so they come from its requests.
 * @param {Source} source
 * @param {Form} form
 * @returns {Counted[]}
 */
function censusesIn(source, form) {
  const origin = { sources: [source], steps: [{ name: "", forms: [form] }] };
  return uncorrectedSet().tables.flatMap(({ name, sex, request, error }) =>
    ["second", "first"].map((census) => ({
      label: joinLabels(name, term(census), sex && term(sex)),
      origin,
      request: request && { sex, age: request.age, population: request[census]?.population, ...requestOf(form) },
      error: request ? undefined : error,
    })),
  );
}

/** @param {Source} source */
function holdsPopulation(source) {
  if (roleOf(source) !== WHOLE) return true;
  return !source.isRequest && previewOf(source).measures.some((measure) => POPULATIONS.includes(measure));
}
