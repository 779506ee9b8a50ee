// The views' addresses, and the way to the one that has a given calculation.

import { BUILDERS } from "../calculations/build.js";
import { AGE_REPORTING, CHILD_MORTALITY, COMPLETENESS, ORPHANHOOD } from "../calculations/defective.js";
import { FORECASTERS, FORECAST_METHOD } from "../calculations/forecast.js";
import { SMALL_AREAS, SMOOTHING } from "../calculations/smooth.js";
import { TOOLS } from "../calculations/tools.js";
import { uploads } from "../data/uploads.js";
import { setValues } from "../forms/form.js";
import { dataForm } from "../tables/data-forms.js";
import { changed } from "../work/work.js";

/** In order. */
export const STEPS = ["data", "check", "correct", "build", "smooth", "forecast", "publish"];
export const OPTIONAL_STEPS = ["check", "correct", "smooth", "forecast"];

/**
 * The addresses of release 1.0, which people have bookmarked.
 * @type {Record<string, string>}
 */
const ALIASES = { ratios: "build", project: "forecast", models: "tools/from-model", compare: "tools/comparisons" };

/** The view that the address names, and the calculation within it, if any. */
export function currentAddress() {
  const given = location.hash.slice(1);
  const [view, part = ""] = (Object.hasOwn(ALIASES, given) ? ALIASES[given] : given).split("/");
  return { view: [...STEPS, "tools"].includes(view) ? view : STEPS[0], part };
}

/**
 * @param {string} route Its short name.
 * @returns {(() => void) | undefined}
 */
export function wayTo(route) {
  const oneSexRoute = route.replace(/-by-sex$/, "");
  if (TOOLS.some(({ id }) => id === route)) return () => open(`tools/${route}`);
  if (BUILDERS.some(({ id }) => id === route)) return wayToBuilder(route);
  if (route === AGE_REPORTING.id) return () => open("check");
  if ([COMPLETENESS, CHILD_MORTALITY, ORPHANHOOD].some(({ id }) => id === route)) return () => open(`correct/${route}`);
  if (route === SMALL_AREAS) return () => openWith("smooth", SMOOTHING, { smoother: route });
  if (FORECASTERS.some(({ id }) => id === oneSexRoute)) {
    return () => openWith("forecast", FORECAST_METHOD, { forecaster: oneSexRoute });
  }
  return undefined;
}

/** @param {string} route */
function wayToBuilder(route) {
  const upload = uploads().find(({ routes }) => routes.includes(route));
  if (!upload) return undefined;

  return () => {
    upload.sources[0].route = route;
    changed();
  };
}

/**
 * @param {string} address
 * @param {Parameters<typeof dataForm>[0]} calculation
 * @param {Record<string, string>} values
 */
function openWith(address, calculation, values) {
  setValues(dataForm(calculation, address), values);
  open(address);
}

/** @param {string} address */
function open(address) {
  location.hash = address;
}
