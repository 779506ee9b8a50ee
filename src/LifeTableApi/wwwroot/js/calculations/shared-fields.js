// The fields that several calculations have.

/** @import { Field, More } from "../forms/fields.js" */
import { choiceField, dateField, is, listField, numberField, onlyWhen } from "../forms/fields.js";

export const SEX_CHOICES = ["male", "female", "both"];

export const CLASSIC_FAMILIES = [
  "west",
  "north",
  "east",
  "south",
  "un-latin-american",
  "un-chilean",
  "un-south-asian",
  "un-far-eastern",
  "un-general",
];
export const FAMILIES = [...CLASSIC_FAMILIES, "log-quadratic"];

export const RADIX = numberField("radix", { example: "100000" });
export const CONFIDENCE = numberField("confidence", { example: "0.95" });
export const YEARS_OF_DEATHS = numberField("years", { example: "1", label: "yearsOfDeaths" });
export const SHARE_REGISTERED = numberField("completeness", { example: "1" });

export const CENSUS_DATES = [dateField("first.date"), dateField("second.date")];
export const OMISSIONS = [oneOrEach("first.omission"), oneOrEach("second.omission")];

export const AX_RULES = [
  choiceField("axRule", ["midpoint", "constant-hazard", "reed-merrell", "graduated"], { blank: "greville" }),
  choiceField("infantRule", ["andreev-kingkade"], { blank: "coale-demeny" }),
];

const LAWS = ["automatic", "constant", "kannisto", "gompertz", "makeham"];

const LAST_AGE = 100;
const ABRIDGED_WIDTH = 5;
const SINGLE_AGES = Array.from({ length: LAST_AGE + 1 }, (_, age) => age);
const ABRIDGED_AGES = SINGLE_AGES.filter((age) => age === 1 || age % ABRIDGED_WIDTH === 0);

/**
 * One number for all ages, or one for each.
 * @param {string} name
 */
export function oneOrEach(name) {
  return listField(name, { send: (list) => (list.includes(",") ? list.split(",").map(Number) : Number(list)) });
}

/** @param {More} [law] */
export function closureFields(law = { blank: "as-given" }) {
  return [choiceField("closure.law", LAWS, law), numberField("closure.openAge")];
}

/**
 * The age groups that a result is to have.
 * @param {string} name
 * @param {More} [more]
 * @returns {Field[]}
 */
export function ageGroupFields(name, more = {}) {
  const listName = `${name}List`;

  /**
   * @param {string} preset
   * @param {Record<string, string>} values
   */
  function send(preset, values) {
    if (preset === "listed") return values[listName].split(",").map(Number);
    return preset === "single" ? SINGLE_AGES : ABRIDGED_AGES;
  }

  return [
    choiceField(name, ["single", "abridged", "listed"], { label: "ageGroups", send, ...more }),
    listField(listName, { label: "ageList", isLocal: true, isRequired: true, when: is(name, "listed") }),
  ];
}

/**
 * What a model table is matched to.
 * @param {string} prefix
 * @param {Field["initial"]} e0
 */
export function modelLevelFields(prefix, e0) {
  const match = `${prefix}match`;
  return [
    choiceField(match, ["e0", "level", "q0", "q5", "adultQ"], { isLocal: true }),
    numberField(`${prefix}e0`, { when: is(match, "e0"), initial: e0, isRequired: true, label: "e0" }),
    numberField(`${prefix}level`, { when: is(match, "level"), isRequired: true }),
    numberField(`${prefix}q0`, { when: is(match, "q0"), isRequired: true }),
    ...onlyWhen(is(match, "q5"), numberField(`${prefix}q5`, { isRequired: true }), numberField(`${prefix}adultQ`)),
    numberField(`${prefix}adultQ`, { when: is(match, "adultQ"), isRequired: true }),
  ];
}
