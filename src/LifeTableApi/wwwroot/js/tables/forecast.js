// The forecast that the user's choices make of the chosen population.

/** @import { Calculation } from "../forms/fields.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Call, Json, Projection } from "../service/types.js" */
/** @import { Values } from "../work/work.js" */
/** @import { Origin, Table } from "./table-set.js" */
import { FORECASTERS, FORECAST_METHOD, isBySex, startingTable, tablesInSpan } from "../calculations/forecast.js";
import { merged, requestOf, valuesOf } from "../forms/form.js";
import { calculationName } from "../forms/marks.js";
import { joinLabels, t, term } from "../language.js";
import { answer, unlessRefused } from "../service/answers.js";
import { fault, question } from "../service/refusal.js";
import { dataForm } from "./data-forms.js";
import { population, regionNames, sharedRates } from "./series.js";
import { finalSet } from "./smoothed.js";
import { lifeTableOf, referenceTo } from "./table-set.js";

/** @typedef {{call: Call & {json: Json}, origin: Origin, name: string, label: string}} Forecast */

// One past the service's limit, so that the service says why.
const MOST_DATES = 501;

/** As the service requires. */
const FEWEST_YEARS = { leeCarter: 3, coherent: 4 };

/** With any of these, the user has chosen where the forecast starts or goes. */
const SHAPING_THE_START = ["fromYear", "excludeYears", "e0", "male.e0", "female.e0"];

// Enough to keep a date, and few enough to drop binary rounding.
const DATE_DECIMALS = 6;

/** @returns {{method: Form, options: Form, forecaster: Calculation, startsFromLastTable: boolean}} */
export function forecastForms() {
  const method = dataForm(FORECAST_METHOD, "forecast");
  const forecaster = FORECASTERS.find(({ id }) => id === valuesOf(method).forecaster) ?? FORECASTERS[0];

  // The methods share their values, so that the year and the dates are given once.
  const usual = dataForm({ id: "forecast", fields: forecaster.fields }, "forecast");
  const startsFromLastTable = unlessRefused(() => fallsByDefault(forecaster, usual)) ?? false;
  const options = startsFromLastTable ? fromLastTable(usual) : usual;
  return { method, options, forecaster, startsFromLastTable };
}

export function forecast() {
  const { forecaster, options } = forecastForms();
  return forecastOf(forecaster, options);
}

/**
 * The automatic forecast sets out from the mean of the last five years. After a pandemic, that can be so far below the
 * last table that the first dates are below it too.
 * @param {Calculation} forecaster
 * @param {Form} options
 */
function fallsByDefault(forecaster, options) {
  const isUsersOwn = SHAPING_THE_START.some((name) => options.given[name]);
  if (forecaster.id !== "automatic" || isUsersOwn || population().years.length < 2) return false;

  const result = answer(forecastOf(forecaster, options).call);
  const values = valuesOf(options);

  /** @type {Projection[]} */
  const projections = isBySex(values) ? [result.male, result.female] : [result];
  return projections.some(({ sex, periods }) => {
    const last = lifeTableOf(startingTable(values, sex));
    return periods[0].table.ex[0] < last.table.ex[0];
  });
}

/**
 * @param {Form} options
 * @returns {Form}
 */
function fromLastTable(options) {
  const { toYear } = valuesOf(options);
  const fields = options.fields.map((field) => (field.name === "fromYear" ? { ...field, initial: toYear } : field));
  return { ...options, fields };
}

/**
 * @param {Calculation} forecaster
 * @param {Form} options
 * @returns {Forecast}
 */
function forecastOf({ id, routes }, options) {
  if (!hasEnoughFor(id)) throw question(t("forecast.needsMore", { method: "⟦route:automatic⟧" }));

  const fields = requestOf(options);
  const values = valuesOf(options);
  const [oneSexRoute, bySexRoute] = routes;

  const past = id === "projections" ? initialTables(values) : pastRates(id, values);
  const start = past.initialDate ?? past.years.at(-1);
  const dates = id === "cohort" ? undefined : datesOf(values, start);
  const json = merged({ ...past, dates }, fields);

  const { origin } = finalSet();
  const steps = [...origin.steps, { name: calculationName(id), forms: [options] }];
  const name = id === "coherent" ? "" : population().chosen.name;
  const call = { path: isBySex(values) ? bySexRoute : oneSexRoute, json };
  return { call, origin: { ...origin, steps }, name, label: joinLabels(name, json.sex && term(json.sex)) };
}

/** @param {string} id */
function hasEnoughFor(id) {
  const { years, chosen } = population();
  if (id === "lee-carter") return years.length >= FEWEST_YEARS.leeCarter;
  if (id === "coherent") return years.length >= FEWEST_YEARS.coherent && regionNames(chosen.sex ?? "").length > 1;
  return true;
}

/**
 * @param {Values} values
 * @returns {Json}
 */
function initialTables(values) {
  /** @param {string} sex */
  const initialOf = (sex) => ({ initial: referenceTo(lifeTableOf(startingTable(values, sex))) });
  const initialDate = Number(values.toYear ?? values.tableYear ?? population().years[0]);
  if (isBySex(values)) return { initialDate, male: initialOf("male"), female: initialOf("female") };
  return { initialDate, sex: values.sexes, ...initialOf(values.sexes) };
}

/**
 * @param {string} id
 * @param {Values} values
 * @returns {Json}
 */
function pastRates(id, values) {
  const { chosen } = population();
  const sex = values.sexes;

  if (id === "coherent") {
    const names = regionNames(sex);
    const { mx, ...axes } = ratesOf(
      names.map((name) => tablesInSpan(values, sex, name)),
      values,
    );
    return { ...axes, sex, regions: names.map((name, index) => ({ name, mx: mx[index] })) };
  }
  if (isBySex(values)) {
    const { mx, ...axes } = ratesOf(
      ["male", "female"].map((each) => tablesInSpan(values, each, chosen.name)),
      values,
    );
    return { ...axes, male: { mx: mx[0] }, female: { mx: mx[1] } };
  }
  const { mx, ...axes } = ratesOf([tablesInSpan(values, sex, chosen.name)], values);
  return { ...axes, sex, mx: mx[0] };
}

/**
 * @param {Table[][]} series
 * @param {Values} values
 */
function ratesOf(series, values) {
  const { age, years, mx } = sharedRates(series);
  if (years.length === 0) throw fault(t("forecast.noYears"));
  return { age, years: years.map((year) => year ?? Number(values.tableYear)), mx };
}

/**
 * Counted back from the last date, so that it is always among them.
 * @param {Values} values
 * @param {number} start The date of the last table.
 */
function datesOf(values, start) {
  const lastDate = Number(values.lastDate);
  const step = Number(values.step);
  if (lastDate <= start) throw fault(t("forecast.endsTooEarly", { field: "⟦lastDate⟧", year: Math.floor(start) }));
  if (step <= 0) throw fault(t("forecast.needsStep", { field: "⟦step⟧" }));

  const count = Math.min(MOST_DATES, Math.ceil((lastDate - start) / step));
  const stepsBack = Array.from({ length: count }, (_, index) => count - 1 - index);
  return stepsBack.map((steps) => Number((lastDate - steps * step).toFixed(DATE_DECIMALS)));
}
