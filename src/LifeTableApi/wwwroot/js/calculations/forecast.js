// The ways to forecast. Where a calculation has two routes, the second is for both sexes together.

/** @import { Calculation, Field } from "../forms/fields.js" */
/** @import { Values } from "../work/work.js" */
import { choiceField, foldedAway, is, listField, numberField, onlyWhen } from "../forms/fields.js";
import { calculationName } from "../forms/marks.js";
import { t, term } from "../language.js";
import { plainNumber } from "../numbers.js";
import { unlessRefused } from "../service/answers.js";
import { fault } from "../service/refusal.js";
import { population } from "../tables/series.js";
import { finalSet } from "../tables/smoothed.js";
import { built, e0Of } from "../tables/table-set.js";
import { AX_RULES, CONFIDENCE, RADIX, closureFields } from "./shared-fields.js";
import { STORED, storedTables, tableFields } from "./table-fields.js";

const TOGETHER = "together";
const USUAL_LIMIT = "celade-1982";

const USUAL_LAST_DATE = 2050;
const USUAL_STEP = "5";

// For a table too late for the usual last date. It is as far as the forecasts have been tested.
const USUAL_HORIZON = 25;
const DECADE = 10;

// A limit that is not well above the table would hold life expectancy still, or make it fall. It is raised, and
// is reached late enough for the gains to be of the usual size.
const LEAST_ROOM_BELOW_LIMIT = 5;
const ROOM_BELOW_RAISED_LIMIT = 10;
const YEARS_TO_LIMIT = 80;

/** @param {Values} values */
export function isBySex(values) {
  return values.sexes === TOGETHER;
}

/**
 * One population's tables of one sex, in the years that the user has chosen, the earliest first.
 * @param {Values} values
 * @param {string} sex
 * @param {string} name
 */
export function tablesInSpan({ fromYear, toYear }, sex, name) {
  const isDated = population().years.length > 0;
  const tables = built(finalSet().tables).filter((table) => {
    if (table.name !== name || table.sex !== sex) return false;
    if (table.year === undefined) return !isDated;
    return table.year >= Number(fromYear ?? -Infinity) && table.year <= Number(toYear ?? Infinity);
  });
  return tables.toSorted((a, b) => (a.year ?? 0) - (b.year ?? 0));
}

/**
 * @param {Values} values
 * @param {string} sex
 */
export function startingTable(values, sex) {
  const last = tablesInSpan(values, sex, population().chosen.name).at(-1);
  const isOfLastYear = values.toYear === undefined || last?.year === Number(values.toYear);
  if (!last || !isOfLastYear) throw fault(t("forecast.noYears"));
  return last;
}

/**
 * @param {Values} values
 * @returns {number} NaN until the user has given the year of a table that has none.
 */
function startYear({ toYear, tableYear }) {
  return Number(toYear ?? (tableYear || population().years[0]));
}

/** @param {Values} values */
function usualLastDate(values) {
  const start = startYear(values);
  const isLate = start + Number(USUAL_STEP) > USUAL_LAST_DATE;
  return String(isLate ? Math.ceil((start + USUAL_HORIZON) / DECADE) * DECADE : USUAL_LAST_DATE);
}

function yearChoices() {
  const { years, tables } = population();
  const periodOf = (/** @type {number} */ year) => tables.find((table) => table.year === year)?.period ?? "";
  return years.map((year) => ({ value: String(year), label: plainNumber(periodOf(year)) }));
}

/** @param {{together: boolean}} offers */
function sexField({ together }) {
  function choices() {
    const { tables, chosen, hasBothSexes } = population();
    const sexes = [...new Set([chosen, ...tables].flatMap((table) => table.sex ?? []))];
    const alone = sexes.map((sex) => ({ value: sex, label: term(sex) }));
    return together && hasBothSexes ? [{ value: TOGETHER, label: term(TOGETHER) }, ...alone] : alone;
  }
  return choiceField("sexes", choices, { isLocal: true, label: "sex", isFolded: together });
}

const hasSeveralYears = () => population().years.length > 1;

const TABLE_YEAR = numberField("tableYear", {
  isLocal: true,
  isRequired: true,
  when: () => population().years.length === 0,
});
const FROM_YEAR = choiceField("fromYear", yearChoices, { isLocal: true, when: hasSeveralYears });
const TO_YEAR = choiceField("toYear", yearChoices, {
  isLocal: true,
  when: hasSeveralYears,
  initial: () => String(population().years.at(-1)),
});

const DATES = [
  numberField("lastDate", { isLocal: true, isRequired: true, isHalf: true, initial: usualLastDate }),
  numberField("step", { isLocal: true, isRequired: true, isHalf: true, initial: USUAL_STEP }),
  listField("dates", { isFolded: true }),
];

const PAST = [TABLE_YEAR, ...foldedAway(FROM_YEAR, TO_YEAR, listField("excludeYears", { when: hasSeveralYears }))];
const TABLE_OPTIONS = foldedAway(CONFIDENCE, ...closureFields(), ...AX_RULES, RADIX);

const PATTERN = foldedAway(
  choiceField("pattern", ["rotated-lee-carter", "logit"], { blank: "decline" }),
  choiceField("learnedTo", ["1995", "1980"], { blank: "2020", send: Number }),
);

/**
 * The same fields for one sex alone, and for each of two together.
 * @param {(prefix: string, sexOf: (values: Values) => string) => Field[]} fieldsOf
 */
function forEachSex(fieldsOf) {
  return [
    ...onlyWhen((values) => !isBySex(values), ...fieldsOf("", (values) => values.sexes)),
    ...onlyWhen(isBySex, ...fieldsOf("male.", () => "male"), ...fieldsOf("female.", () => "female")),
  ];
}

const E0_PATHS = foldedAway(...forEachSex((prefix) => [listField(`${prefix}e0`, { label: `${prefix}e0Path` })]));

/**
 * @param {string} prefix
 * @param {(values: Values) => string} sexOf
 */
function limitFields(prefix, sexOf) {
  /** @param {Values} values */
  function raisedE0(values) {
    const start = unlessRefused(() => startingTable(values, sexOf(values)));
    return Math.ceil(((start && e0Of(start)) ?? 0) + ROOM_BELOW_RAISED_LIMIT);
  }

  /** @param {Values} values */
  function raisedIfNeeded(values) {
    const stored = unlessRefused(storedTables)?.find(({ name }) => STORED + name === values[`${prefix}limit`]);
    if (!stored) return "";

    const ownE0 = stored.e0[sexOf(values)] ?? (stored.e0.male + stored.e0.female) / 2;
    const room = ownE0 - (raisedE0(values) - ROOM_BELOW_RAISED_LIMIT);
    return room < LEAST_ROOM_BELOW_LIMIT ? String(raisedE0(values)) : "";
  }

  const modelE0 = (/** @type {Values} */ values) => String(raisedE0(values));
  return tableFields(`${prefix}limit`, { initial: STORED + USUAL_LIMIT, e0: raisedIfNeeded, modelE0 });
}

/** @param {string} prefix */
function paceFields(prefix) {
  const pace = `${prefix}pace`;
  const isRequired = true;

  /** @param {string} path */
  const target = (path) => [numberField(`${path}.date`, { isRequired }), numberField(`${path}.e0`, { isRequired })];
  const usualLimitDate = (/** @type {Values} */ values) => String(Math.round(startYear(values)) + YEARS_TO_LIMIT || "");
  return [
    numberField(`${pace}.limitDate`, { isRequired, when: is("pace", "limitDate"), initial: usualLimitDate }),
    ...onlyWhen(is("pace", "target"), ...target(`${pace}.target`)),
    listField(`${pace}.e0`, { isRequired, when: is("pace", "path"), label: `${prefix}e0Path` }),
    ...onlyWhen(
      is("pace", "logistic"),
      numberField(`${pace}.logistic.floor`, { isRequired }),
      numberField(`${pace}.logistic.ceiling`),
      ...target(`${pace}.logistic.target`),
    ),
  ];
}

const RATES = ["mx", "deaths", "population"];
const SERIES = ["sex", "age", "years", "initialDate", ...RATES];
const SERIES_BY_SEX = [...SERIES, ...RATES.flatMap((name) => [`male.${name}`, `female.${name}`])];

/** @type {Calculation[]} */
export const FORECASTERS = [
  {
    id: "automatic",
    routes: ["projections/automatic", "projections/automatic/by-sex"],
    supplied: SERIES_BY_SEX,
    fields: [sexField({ together: true }), ...PAST, ...DATES, ...PATTERN, ...E0_PATHS, ...TABLE_OPTIONS],
  },
  {
    id: "projections",
    routes: ["projections", "projections/by-sex"],
    supplied: ["sex", "initial", "initialDate", "male.initial", "female.initial"],
    fields: [
      sexField({ together: true }),
      TABLE_YEAR,
      { ...TO_YEAR, label: "tableYear" },
      ...DATES,
      ...forEachSex(limitFields),
      choiceField("pace", ["limitDate", "target", "logistic", "path"], { isLocal: true }),
      ...forEachSex(paceFields),
      ...foldedAway(choiceField("method", ["qx"], { blank: "logit", label: "interpolated" }), RADIX),
    ],
  },
  {
    id: "lee-carter",
    routes: ["projections/lee-carter", "projections/lee-carter/by-sex"],
    supplied: SERIES_BY_SEX,
    fields: [
      sexField({ together: true }),
      ...PAST,
      ...DATES,
      choiceField("jumpOff", ["fitted"], { blank: "observed", isFolded: true }),
      ...E0_PATHS,
      ...TABLE_OPTIONS,
    ],
  },
  {
    id: "coherent",
    routes: ["projections/coherent"],
    supplied: [...SERIES, "regions"],
    fields: [sexField({ together: false }), ...PAST, ...DATES, ...TABLE_OPTIONS],
  },
  {
    id: "cohort",
    routes: ["life-tables/cohort"],
    supplied: SERIES,
    fields: [
      sexField({ together: false }),
      numberField("born", { isRequired: true }),
      ...PAST,
      ...PATTERN,
      ...TABLE_OPTIONS,
    ],
  },
];

export const FORECAST_METHOD = {
  id: "forecaster",
  fields: [choiceField("forecaster", () => FORECASTERS.map(({ id }) => ({ value: id, label: calculationName(id) })))],
};
