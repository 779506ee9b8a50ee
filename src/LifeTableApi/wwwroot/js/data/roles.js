// Which of the user's files are in use, and as what.

/** @import { Source } from "../work/work.js" */
import { oncePerDrawing } from "../drawing.js";
import { mapTogether, unlessRefused } from "../service/answers.js";
import { changed, work } from "../work/work.js";
import { latestDrop, previewOf } from "./sources.js";

/** @typedef {{source: Source, role: string}} Cast A file, and the role that it has or might have. */

/** All that its tables need is in the one file. */
export const WHOLE = "whole";
export const UNUSED = "unused";

/** The roles of a survey's answers are named as the routes that take them. */
export const SURVEY_ROLES = ["child-mortality", "orphanhood"];

/** One file that holds both censuses. */
export const CENSUSES = "censuses";
export const POPULATIONS = ["population", "first", "second", CENSUSES];
const UNKNOWN = "unknown";

export const ROLES = [WHOLE, "deaths", ...POPULATIONS, ...SURVEY_ROLES, UNUSED];

/** @type {() => Map<Source, string>} */
const roles = oncePerDrawing(() => {
  const casts = mapTogether(work.sources, (source) => ({ source, role: source.role ?? guessedRole(source) }));
  const surveys = casts.filter(({ role }) => SURVEY_ROLES.includes(role));
  const mortality = casts.filter(({ role }) => role !== UNUSED && !SURVEY_ROLES.includes(role));
  const inUse = [...settled(latestSet(mortality)), ...lastOfEachRole(surveys)];
  return new Map(inUse.map(({ source, role }) => [source, role]));
});

/** @param {Source} source */
export function roleOf(source) {
  return roles().get(source) ?? UNUSED;
}

/** @param {string[]} wanted */
export function sourcesAs(...wanted) {
  return work.sources.filter((source) => wanted.includes(roleOf(source)));
}

/**
 * Its name in an upload of several files.
 * @param {Source} source
 */
export function partOf(source) {
  return roleOf(source) === CENSUSES ? "population" : roleOf(source);
}

/** Those that the life tables come from. */
export function mortalitySources() {
  return sourcesAs(WHOLE, "deaths", ...POPULATIONS);
}

/** Those that other files took the place of. */
export function supersededSources() {
  return sourcesAs(UNUSED).filter((source) => source.role !== UNUSED);
}

/**
 * The file joins those in use, and takes the role from any that has it.
 * @param {Source} source
 * @param {string} role
 */
export function setRole(source, role) {
  const rivals = role === WHOLE || role === UNUSED ? [] : sourcesAs(role).filter((other) => other !== source);
  const formerRole = roleOf(source);
  for (const rival of rivals) rival.role = formerRole;

  const drop = latestDrop();
  for (const other of [source, ...mortalitySources()]) other.drop = drop;
  source.role = role;
  source.route = source.isRequest ? source.route : undefined;
  changed();
}

/** As if all the files had been dropped at once. */
export function useTogether() {
  const drop = latestDrop();
  for (const source of work.sources) source.drop = drop;
  changed();
}

/** @param {Source} source */
function guessedRole(source) {
  if (source.isRequest) return WHOLE;

  const { measures = [], routes = [], survey } = unlessRefused(() => previewOf(source)) ?? {};
  if (survey) return survey;

  const buildsAlone = routes.some((route) => route !== "from-censuses");
  if (buildsAlone || measures.includes("second")) return WHOLE;
  return ["deaths", "population"].find((measure) => measures.includes(measure)) ?? UNKNOWN;
}

/**
 * Later files take the place of earlier ones, unless each lacks what the other has.
 * @param {Cast[]} casts
 */
function latestSet(casts) {
  const drops = [...new Set(casts.map(({ source }) => source.drop))].sort((a, b) => a - b);

  /** @type {Cast[]} */
  let inUse = [];
  for (const drop of drops) {
    const arrived = casts.filter(({ source }) => source.drop === drop);
    const namesAPart = [...inUse, ...arrived].some(({ role }) => role !== UNKNOWN);
    const complete = namesAPart && isPartial(inUse) && isPartial(arrived);
    inUse = complete ? [...inUse, ...arrived] : arrived;
  }
  return inUse;
}

/** @param {Cast[]} casts */
function isPartial(casts) {
  const has = (/** @type {string[]} */ ...wanted) => casts.some(({ role }) => wanted.includes(role));
  const isPair = casts.length > 1 && has("deaths", UNKNOWN) && has(...POPULATIONS, UNKNOWN);
  return !has(WHOLE) && !isPair;
}

/**
 * Gives each file of one set its role. A part that is left over beside whole files has none, unless the user gave it.
 * @param {Cast[]} casts
 */
function settled(casts) {
  const known = casts.map((cast) => (cast.role === UNKNOWN ? { ...cast, role: missingRole(casts) } : cast));
  const wholes = known.filter(({ role }) => role === WHOLE);
  const parts = lastOfEachRole(asCensuses(known.filter(({ role }) => role !== WHOLE)));
  const isLeftOver = wholes.length > 0 && parts.length < 2;
  return [...wholes, ...parts.filter(({ source }) => !isLeftOver || source.role)];
}

/**
 * A file that says nothing of itself is taken for what the one beside it lacks.
 * @param {Cast[]} casts
 */
function missingRole(casts) {
  const others = casts.map(({ role }) => role).filter((role) => role !== UNKNOWN);
  if (casts.length !== 2 || others.length !== 1 || others[0] === WHOLE) return WHOLE;
  return others[0] === "deaths" ? "population" : "deaths";
}

/**
 * Two populations are two censuses, in the order of their names, which mostly hold their years.
 * @param {Cast[]} parts
 */
function asCensuses(parts) {
  const populations = parts.filter(({ role }) => POPULATIONS.includes(role)).slice(-2);
  if (populations.length < 2) return parts;

  populations.sort((a, b) => a.source.name.localeCompare(b.source.name, undefined, { numeric: true }));
  if (populations[0].role === "second" || populations[1].role === "first") populations.reverse();

  const [first, second] = populations;
  const deaths = parts.filter(({ role }) => role === "deaths");
  return [...deaths, { ...first, role: "first" }, { ...second, role: "second" }];
}

/** @param {Cast[]} casts */
function lastOfEachRole(casts) {
  return [...new Map(casts.map((cast) => [cast.role, cast])).values()];
}
