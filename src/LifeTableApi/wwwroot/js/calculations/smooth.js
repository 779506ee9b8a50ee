// The ways to smooth the tables, or to move them to other ages.

/** @import { Calculation } from "../forms/fields.js" */
/** @import { Form } from "../forms/form.js" */
import { uploads } from "../data/uploads.js";
import { choiceField, foldedAway, is, onlyWhen, textField } from "../forms/fields.js";
import { valuesOf } from "../forms/form.js";
import { wordOfField } from "../forms/labels.js";
import { COUNTS_ROUTE, buildForm, builtSet } from "../tables/built.js";
import { built } from "../tables/table-set.js";
import { AX_RULES, CONFIDENCE, RADIX, SHARE_REGISTERED, YEARS_OF_DEATHS, ageGroupFields } from "./shared-fields.js";
import { tableFields } from "./table-fields.js";

export const SMALL_AREAS = "small-areas";

// Fewer can't tell how much the areas of a region differ.
const FEWEST_AREAS = 3;

/** What the user told the Build step of the counts holds for the areas too. */
const AS_BUILT = [YEARS_OF_DEATHS, SHARE_REGISTERED, CONFIDENCE, ...AX_RULES, RADIX].map((field) => ({
  ...field,
  initial: () => valuesOf(buildForm(uploads()[0]))[field.name],
}));

/** @type {Calculation} */
export const SMOOTHING = {
  id: "smoothing",
  routes: ["life-tables/from-counts", "life-tables/regroup", SMALL_AREAS],
  supplied: ["sex", "age", "areas", "table", "smoothing.method"],
  fields: [
    choiceField("smoother", smoothers, { isLocal: true }),
    ...onlyWhen(is("smoother", "graduation", "topals"), ...ageGroupFields("smoothing.age", { blank: "single" })),
    ...onlyWhen(
      is("smoother", "topals"),
      ...foldedAway(...tableFields("smoothing.standard", { blank: "usual-standard", isReferenceOnly: true })),
    ),
    ...onlyWhen(is("smoother", "regroup"), ...ageGroupFields("age"), ...foldedAway(RADIX)),
    ...onlyWhen(
      is("smoother", SMALL_AREAS),
      ...foldedAway(
        choiceField("method", ["topals", "indirect"], { blank: "empirical-bayes" }),
        choiceField("tails", ["heavy"], { blank: "normal", when: is("method", "") }),
        textField("groupBy"),
        ...AS_BUILT,
      ),
    ),
  ],
};

/** @param {Form} form */
export function smoothingMethod(form) {
  return valuesOf(form).smoother;
}

/** Those that the tables allow, the recommended one first. */
function smoothers() {
  const { tables } = builtSet();
  const areCounts = built(tables).every((table) => table.route === COUNTS_ROUTE);
  const areAreas = areCounts && uploads().length === 1 && new Set(tables.map(({ name }) => name)).size >= FEWEST_AREAS;
  const allowed = [...(areAreas ? [SMALL_AREAS] : []), ...(areCounts ? ["graduation", "topals"] : []), "regroup"];
  return allowed.map((value) => ({ value, label: wordOfField("smoother", value) }));
}
