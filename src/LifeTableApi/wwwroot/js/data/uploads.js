// The files in use, put together as a batch takes them.

/** @import { Form } from "../forms/form.js" */
/** @import { Call, Preview } from "../service/types.js" */
/** @import { Source, Values } from "../work/work.js" */
import { oncePerDrawing } from "../drawing.js";
import { queryOf } from "../forms/form.js";
import { mapTogether, unlessRefused } from "../service/answers.js";
import { readingForm, sharedReadingForm } from "./reading.js";
import { CENSUSES, POPULATIONS, WHOLE, partOf, sourcesAs } from "./roles.js";
import { previewOf } from "./sources.js";

/**
 * @typedef {object} Upload
 * @property {Source[]} sources
 * @property {string[]} routes Those that can build tables from it, the best first.
 * @property {string} route The one in use.
 * @property {Form[]} forms How it is read. Any that is about one part comes before the one for all.
 */

/** The route that chooses for itself. Where nothing suits a file, its refusal has the fixes. */
const ANY_TABLES = "tables";

const COMPLETENESS = "completeness";

/** The first whose roles all have a file is used. */
const ROUTES_OF_PARTS = [
  { roles: ["deaths", "first", "second"], route: COMPLETENESS },
  { roles: ["deaths", CENSUSES], route: COMPLETENESS },
  { roles: ["deaths", "population"], route: "from-counts" },
  { roles: ["first", "second"], route: "from-censuses" },
  { roles: [CENSUSES], route: "from-censuses" },
];

/** @type {() => Upload[]} */
export const uploads = oncePerDrawing(() => {
  const wholes = mapTogether(sourcesAs(WHOLE), wholeUpload);
  const fromParts = ROUTES_OF_PARTS.map(({ roles, route }) => uploadOfParts(roles, route)).find(Boolean);
  return fromParts ? [...wholes, fromParts] : wholes;
});

/**
 * @param {string[]} roles
 * @param {string} route
 * @returns {Upload | undefined} Nothing unless each role has its file.
 */
function uploadOfParts(roles, route) {
  const sources = roles.flatMap((role) => sourcesAs(role));
  if (sources.length < roles.length) return undefined;
  if (sources.length === 1) return uploadOfOne(sources[0], route);

  const forms = [...sources.map((source) => readingForm(source, partOf(source))), sharedReadingForm(sources)];
  return { sources, routes: [route], route, forms };
}

/**
 * @param {Source} source
 * @param {string} route
 * @returns {Upload}
 */
export function uploadOfOne(source, route) {
  return { sources: [source], routes: [route], route, forms: source.isRequest ? [] : [readingForm(source)] };
}

/**
 * @param {Upload} upload
 * @param {string} route
 * @param {Values} fields Of the route's request.
 * @returns {Call}
 */
export function batchCall({ sources, forms }, route, fields) {
  const call = { path: `batch/${route}`, query: Object.assign({}, ...forms.map(queryOf), fields) };
  if (sources.length === 1) return { ...call, file: sources[0] };
  return { ...call, parts: Object.fromEntries(sources.map((source) => [partOf(source), source])) };
}

/**
 * @param {Source} source
 * @returns {Upload}
 */
function wholeUpload(source) {
  if (source.isRequest) return uploadOfOne(source, source.route ?? ANY_TABLES);

  const preview = unlessRefused(() => previewOf(source));
  const isRegister = preview && hasDeathsBetweenCensuses(preview);
  const routes = [...(isRegister ? [COMPLETENESS] : []), ...(preview?.routes ?? [])];
  const chosen = routes.find((route) => route === source.route);
  return { ...uploadOfOne(source, chosen ?? (isRegister ? COMPLETENESS : bestRoute(source, routes))), routes };
}

/**
 * Whether it has two columns of people for each column of deaths.
 * @param {Preview} preview
 */
function hasDeathsBetweenCensuses({ layout }) {
  const measures = layout.columns.map((column) => column.measure ?? "");
  const deaths = measures.filter((measure) => measure === "deaths").length;
  return deaths > 0 && measures.filter((measure) => POPULATIONS.includes(measure)).length === 2 * deaths;
}

/**
 * Where several suit, the service tries them.
 * @param {Source} source
 * @param {string[]} routes
 */
function bestRoute(source, routes) {
  const tried = routes.length > 1 ? unlessRefused(() => previewOf(source, { tables: "1" }).route) : undefined;
  return tried ?? routes[0] ?? ANY_TABLES;
}
