// The calculations that check and correct defective data.

/** @import { Calculation } from "../forms/fields.js" */
import { sourcesAs } from "../data/roles.js";
import { uploads } from "../data/uploads.js";
import { choiceField, dateField, foldedAway, listField, numberField, onlyWhen } from "../forms/fields.js";
import { wordOfField } from "../forms/labels.js";
import {
  AX_RULES,
  CENSUS_DATES,
  CLASSIC_FAMILIES,
  OMISSIONS,
  RADIX,
  SEX_CHOICES,
  YEARS_OF_DEATHS,
  closureFields,
} from "./shared-fields.js";

export const COMPLETENESS_ROUTE = "completeness";

const AGE_SMOOTHERS = ["carrier-farrag", "karup-king-newton", "arriaga", "strong", "united-nations"];
const EVERY_SMOOTHER = "all-smoothers";

/** Deaths with one population are built as counts, and only then corrected. */
export function hasTwoCensuses() {
  return uploads().some(({ route }) => route === COMPLETENESS_ROUTE);
}

function completenessMethods() {
  const methods = hasTwoCensuses() ? ["ggb", "seg", "ggb-seg"] : ["brass", "preston-coale"];
  return methods.map((value) => ({ value, label: wordOfField("method", value) }));
}

/** @type {Calculation} */
export const COMPLETENESS = {
  id: COMPLETENESS_ROUTE,
  routes: [COMPLETENESS_ROUTE],
  supplied: ["sex", "age", "deaths", "first.population", "second.population"],
  fields: [
    ...onlyWhen(hasTwoCensuses, ...CENSUS_DATES, YEARS_OF_DEATHS),
    choiceField("method", completenessMethods, { blank: "mean" }),
    ...foldedAway(
      choiceField("fit", ["best-fit"], { blank: "recommended" }),
      numberField("interval", { when: hasTwoCensuses }),
      ...onlyWhen(
        () => !hasTwoCensuses(),
        dateField("first.date", { label: "censusDate" }),
        numberField("deathsMidpoint"),
      ),
      numberField("openAge"),
      ...closureFields({ blank: "automatic" }),
      ...AX_RULES,
      RADIX,
    ),
  ],
  ownFields: [
    numberField("q5"),
    numberField("q0"),
    listField("ggbAges"),
    listField("segAges"),
    numberField("openEx"),
    numberField("unknownAgeDeaths"),
    OMISSIONS[0],
    ...onlyWhen(hasTwoCensuses, OMISSIONS[1], listField("netMigration")),
  ],
};

/** @type {Calculation} */
export const AGE_REPORTING = {
  id: "age-reporting",
  routes: ["age-reporting"],
  supplied: ["sex", "age", "population", "male", "female"],
  fields: foldedAway(
    choiceField("smoothers", [...AGE_SMOOTHERS, EVERY_SMOOTHER], {
      blank: "none",
      send: (chosen) => (chosen === EVERY_SMOOTHER ? AGE_SMOOTHERS : [chosen]),
    }),
    listField("myersAges"),
    choiceField("lastGroup", ["closed"], { blank: "open" }),
  ),
};

const isRequired = true;
const SURVEY_DATE = dateField("date", { label: "surveyDate" });
const PARENTS = ["mother", "father"];
const SURVEY_FAMILY = choiceField("family", CLASSIC_FAMILIES);

/**
 * A survey's columns are typed or pasted, unless a file holds them.
 * @param {string} role
 */
const isTyped = (role) => () => sourcesAs(role).length === 0;

/** @type {Calculation} */
export const CHILD_MORTALITY = {
  id: "child-mortality",
  routes: ["child-mortality"],
  supplied: [],
  fields: [
    SURVEY_DATE,
    SURVEY_FAMILY,
    ...onlyWhen(
      isTyped("child-mortality"),
      choiceField("sex", SEX_CHOICES, { initial: "both", label: "childrensSex" }),
      listField("age", { isRequired, initial: "15,20,25,30,35,40,45", label: "mothersAges" }),
      listField("women", { isRequired }),
      listField("born", { isRequired, label: "childrenBorn" }),
      listField("dead", { label: "childrenDead" }),
      ...foldedAway(listField("surviving"), listField("births", { label: "lastYearsBirths" })),
    ),
    ...foldedAway(numberField("meanAge"), choiceField("conversion", ["logits"], { blank: "levels" })),
  ],
};

/** @type {Calculation} */
export const ORPHANHOOD = {
  id: "orphanhood",
  routes: ["orphanhood"],
  supplied: [],
  fields: [
    SURVEY_DATE,
    SURVEY_FAMILY,
    choiceField("parent", PARENTS, { when: isTyped("orphanhood") }),
    choiceField("parent", PARENTS, { when: () => !isTyped("orphanhood")(), blank: "from-file" }),
    numberField("meanAge"),
    ...onlyWhen(
      isTyped("orphanhood"),
      listField("age", { isRequired, initial: "5,10,15,20,25,30,35,40,45", label: "respondentsAges" }),
      listField("alive", { isRequired }),
      ...foldedAway(listField("dead", { label: "parentsDead" }), listField("respondents")),
    ),
    choiceField("standardSex", SEX_CHOICES, { blank: "parents-own", isFolded: true }),
  ],
};
