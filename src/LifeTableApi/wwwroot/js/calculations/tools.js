// The calculations that stand outside the steps. Each takes whole tables, or nothing but a few figures.

/** @import { Calculation, Field } from "../forms/fields.js" */
/** @import { Json } from "../service/types.js" */
/** @import { Values } from "../work/work.js" */
import { choiceField, foldedAway, is, listField, numberField, onlyWhen } from "../forms/fields.js";
import { t } from "../language.js";
import { plainNumber } from "../numbers.js";
import { question } from "../service/refusal.js";
import { finalSet } from "../tables/smoothed.js";
import { chosenTable, lifeTableOf, sexesBeside } from "../tables/table-set.js";
import { INFANT_FACTORS } from "./build.js";
import { FAMILIES, RADIX, SEX_CHOICES, ageGroupFields, closureFields, modelLevelFields } from "./shared-fields.js";
import { STORED, likelyTable, tableChoice, tableFields } from "./table-fields.js";

/**
 * @typedef {object} ToolParts
 * @property {boolean} [readsData] It starts from the data, though no field names a table.
 * @property {(request: Json, values: Values) => Json} [complete] Adds what the page supplies.
 */

/** @typedef {Calculation & ToolParts} Tool */

const SEX = choiceField("sex", SEX_CHOICES);
const OVERLAID = ["tables.0", "tables.1", "tables.2", "tables.3"];

/** As the service allows. */
const LONGEST_LEGEND = 40;

const oneTable = tableFields("table", { initial: () => likelyTable() });

const maleAndFemale = [
  ...tableFields("male", { initial: () => likelyTable("male"), label: "maleTable" }),
  ...tableFields("female", { initial: () => likelyTable("female"), label: "femaleTable", modelE0: "75" }),
];

const jointClosure = closureFields({ blank: "joint" });

/**
 * The sex of the tables named, which is asked only where one of them is a model or a stored table.
 * @param {string[]} names
 * @returns {Field[]}
 */
export function sexOfTables(...names) {
  /** @param {Values} values */
  const sexesOf = (values) => names.filter((name) => values[name]).map((name) => tableChoice(values[name])?.sex);

  /** @param {Values} values */
  function sharedSex(values) {
    const known = new Set(sexesOf(values).filter(Boolean));
    if (known.size > 1) return "both";
    return [...known][0] ?? "";
  }

  const isAsked = (/** @type {Values} */ values) => sexesOf(values).includes(undefined);
  return [
    { ...SEX, initial: sharedSex, when: isAsked },
    { name: "sex", kind: "known", initial: sharedSex, when: (values) => !isAsked(values) },
  ];
}

/** @param {string} label */
export function legendOf(label) {
  return label.length > LONGEST_LEGEND ? "…" + label.slice(1 - LONGEST_LEGEND) : label;
}

/**
 * @param {Values} values
 * @param {string} name Of a field that names a table.
 */
export function nameOfTable(values, name) {
  const level = values[`${name}.e0`] && `e0 ${plainNumber(values[`${name}.e0`])}`;
  return [tableChoice(values[name])?.label, level].filter(Boolean).join(", ");
}

/** @type {Tool[]} */
export const TOOLS = [
  {
    id: "comparisons",
    routes: ["comparisons"],
    supplied: ["firstLabel", "secondLabel"],
    fields: [
      ...tableFields("first", { initial: () => likelyTable("male"), label: "firstTable" }),
      ...tableFields("second", { initial: () => likelyTable("female"), label: "secondTable", modelE0: "75" }),
      ...sexOfTables("first", "second"),
    ],
    complete(request, values) {
      const [firstLabel, secondLabel] = ["first", "second"].map((name) => legendOf(nameOfTable(values, name)));
      return { ...request, firstLabel, secondLabel };
    },
  },
  {
    id: "overlays",
    routes: ["overlays"],
    supplied: ["tables"],
    fields: [
      ...tableFields(OVERLAID[0], { initial: () => likelyTable("male"), label: "firstTable" }),
      ...tableFields(OVERLAID[1], { initial: () => likelyTable("female"), label: "secondTable", modelE0: "75" }),
      ...tableFields(OVERLAID[2], { blank: "none", label: "thirdTable" }),
      ...tableFields(OVERLAID[3], { blank: "none", label: "fourthTable" }),
      ...sexOfTables(...OVERLAID),
      ...foldedAway(RADIX),
    ],
    complete(request, values) {
      const entries = Object.entries(request.tables);
      const tables = entries.map(([place, table]) => ({
        label: legendOf(nameOfTable(values, `tables.${place}`)),
        table,
      }));
      return { ...request, tables };
    },
  },
  { id: "model-fits", routes: ["model-fits"], supplied: [], fields: [...oneTable, ...sexOfTables("table")] },
  {
    id: "cause-deleted",
    routes: ["life-tables/cause-deleted"],
    supplied: [],
    fields: [
      ...oneTable,
      ...sexOfTables("table"),
      listField("deaths", { isRequired: true, label: "allDeaths" }),
      listField("causeDeaths", { isRequired: true }),
      ...foldedAway(RADIX),
    ],
  },
  {
    id: "from-model",
    routes: ["life-tables/from-model"],
    supplied: [],
    fields: [
      choiceField("family", FAMILIES),
      { ...SEX, initial: "female" },
      ...modelLevelFields("", "70"),
      ...foldedAway(...ageGroupFields("age", { blank: "abridged" }), RADIX),
    ],
  },
  {
    id: "from-standard",
    routes: ["life-tables/from-standard"],
    supplied: [],
    fields: [
      ...tableFields("standard", { initial: `${STORED}brass-general` }),
      { ...SEX, initial: "both" },
      choiceField("match", ["e0", "alpha", "observed"], { isLocal: true }),
      numberField("e0", { when: is("match", "e0"), initial: "70", isRequired: true }),
      numberField("alpha", { when: is("match", "alpha"), isRequired: true }),
      ...onlyWhen(
        is("match", "observed"),
        listField("observed.age", { isRequired: true }),
        listField("observed.lx", { isRequired: true }),
      ),
      numberField("beta", { example: "1" }),
      ...foldedAway(numberField("q0"), ...ageGroupFields("age", { blank: "of-standard" }), RADIX),
    ],
  },
  {
    id: "regroup",
    routes: ["life-tables/regroup"],
    supplied: [],
    fields: [...oneTable, ...sexOfTables("table"), ...ageGroupFields("age"), ...foldedAway(RADIX)],
  },
  {
    id: "combine",
    routes: ["life-tables/combine"],
    supplied: [],
    fields: [
      ...maleAndFemale,
      numberField("sexRatioAtBirth", { example: "1.05" }),
      ...foldedAway(...closureFields(), RADIX),
    ],
  },
  {
    id: "close-by-sex",
    routes: ["life-tables/close/by-sex"],
    supplied: [],
    fields: [...maleAndFemale, ...jointClosure, ...foldedAway(RADIX)],
  },
  {
    id: "from-survival-ratios-by-sex",
    routes: ["life-tables/from-survival-ratios/by-sex"],
    supplied: ["male.survivalRatios", "female.survivalRatios"],
    readsData: true,
    fields: [
      choiceField("method", ["moya", "lerda", "smooth"]),
      ...onlyWhen(
        is("method", "moya", "lerda"),
        ...["male", "female"].flatMap((sex) => [
          numberField(`${sex}.l5`),
          ...foldedAway(...INFANT_FACTORS.map((factor) => ({ ...factor, name: `${sex}.${factor.name}` }))),
        ]),
      ),
      ...foldedAway(RADIX),
    ],
    complete: (request) => ({
      ...request,
      male: { ...request.male, survivalRatios: ratiosOf("male") },
      female: { ...request.female, survivalRatios: ratiosOf("female") },
    }),
  },
];

/**
 * Those of the chosen population: as the data give them, if they do.
 * @param {string} sex
 */
function ratiosOf(sex) {
  const { tables } = finalSet();
  const table = sexesBeside(tables, chosenTable(tables)).find((beside) => beside.sex === sex);
  const ratios = table && (table.request?.survivalRatios ?? lifeTableOf(table).survivalRatios);
  if (!ratios) throw question(t("tools.needBothSexes"));
  return ratios;
}
