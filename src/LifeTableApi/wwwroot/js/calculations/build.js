// The calculations that build a table from the user's data.

/** @import { Calculation } from "../forms/fields.js" */
import { choiceField, foldedAway, is, listField, numberField } from "../forms/fields.js";
import { COMPLETENESS } from "./defective.js";
import {
  AX_RULES,
  CENSUS_DATES,
  CONFIDENCE,
  OMISSIONS,
  RADIX,
  SHARE_REGISTERED,
  YEARS_OF_DEATHS,
  closureFields,
  oneOrEach,
} from "./shared-fields.js";

/** For observed data. A finished table's own open group is kept. */
const AUTOMATIC_CLOSURE = { initial: "automatic" };

const AX = listField("ax");
const LAST_AX = choiceField("lastAx", ["extrapolated"], { blank: "known", when: (values) => values.ax });
const Q0 = numberField("q0");

const INVERSION = choiceField("method", ["moya", "lerda"], { blank: "smooth" });

const INVERSION_FIELDS = [
  INVERSION,
  ...foldedAway(
    numberField("precision", { when: is("method", "") }),
    choiceField("formula", ["published", "appendix-c"], { blank: "exact", when: is("method", "lerda") }),
    RADIX,
  ),
];

export const INFANT_FACTORS = [numberField("infantFactors.f0"), numberField("infantFactors.f1")];
const INVERSION_OWN_FIELDS = [numberField("l5"), ...INFANT_FACTORS, AX, oneOrEach("growthRate")];

/** @type {Calculation[]} */
export const BUILDERS = [
  {
    id: "from-counts",
    routes: ["life-tables/from-counts"],
    supplied: ["sex", "age", "deaths", "population"],
    fields: [
      YEARS_OF_DEATHS,
      ...foldedAway(...closureFields(AUTOMATIC_CLOSURE), SHARE_REGISTERED, CONFIDENCE, ...AX_RULES, RADIX),
    ],
    ownFields: [
      numberField("births"),
      Q0,
      numberField("unknownAgeDeaths"),
      numberField("unknownAgePopulation"),
      AX,
      LAST_AX,
    ],
  },
  {
    id: "from-rates",
    routes: ["life-tables/from-rates"],
    supplied: ["sex", "age", "mx", "per"],
    fields: foldedAway(...closureFields(AUTOMATIC_CLOSURE), ...AX_RULES, RADIX),
    ownFields: [Q0, AX],
  },
  {
    id: "from-probabilities",
    routes: ["life-tables/from-probabilities"],
    supplied: ["sex", "age", "qx", "per"],
    fields: foldedAway(...closureFields(), ...AX_RULES, RADIX),
    ownFields: [numberField("openEx"), AX],
  },
  {
    id: "from-survivors",
    routes: ["life-tables/from-survivors"],
    supplied: ["sex", "age", "lx"],
    fields: foldedAway(...closureFields(), ...AX_RULES, RADIX),
    ownFields: [numberField("openEx"), AX],
  },
  {
    id: "from-survival-ratios",
    routes: ["life-tables/from-survival-ratios"],
    supplied: ["sex", "survivalRatios"],
    fields: INVERSION_FIELDS,
    ownFields: INVERSION_OWN_FIELDS,
  },
  {
    id: "from-person-years",
    routes: ["life-tables/from-person-years"],
    supplied: ["sex", "age", "nLx"],
    fields: INVERSION_FIELDS,
    ownFields: INVERSION_OWN_FIELDS,
  },
  {
    id: "from-censuses",
    routes: ["life-tables/from-censuses"],
    supplied: ["sex", "age", "first.population", "second.population"],
    fields: [
      ...CENSUS_DATES,
      ...foldedAway(INVERSION, numberField("coverageError", { example: "0.035" }), CONFIDENCE, RADIX),
    ],
    ownFields: [numberField("q5"), numberField("births"), ...OMISSIONS, listField("netMigration")],
  },
];

/**
 * @param {string} id
 * @returns {Calculation} One with no options, for a route that is no builder.
 */
export function builderOf(id) {
  return (
    [...BUILDERS, COMPLETENESS].find((builder) => builder.id === id) ?? { id, routes: [], supplied: [], fields: [] }
  );
}
