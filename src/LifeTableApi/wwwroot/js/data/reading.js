// The options that say how to read a file.

/** @import { Field } from "../forms/fields.js" */
/** @import { Form } from "../forms/form.js" */
/** @import { Source, Values } from "../work/work.js" */
import { setLook } from "../drawing.js";
import { choiceField, foldedAway, numberField, textField } from "../forms/fields.js";
import { fieldOfFilesWords } from "../forms/marks.js";
import { ifAtHand } from "../service/answers.js";
import { work } from "../work/work.js";
import { roleOf } from "./roles.js";
import { previewOf } from "./sources.js";

/** The look that names the file whose cells are shown. */
export const SHOWN_SOURCE = "source";

/** What a column of numbers may hold, as the column options name it. */
const MEASURES = ["deaths", "population", "mx", "qx", "lx", "nLx", "ratios", "first", "second", "ax", "weight"];

/** @type {Record<string, string[]>} */
const ANSWERS_BY_SURVEY = {
  "child-mortality": ["women", "born", "dead", "surviving", "births", "meanAge"],
  orphanhood: ["alive", "dead", "respondents", "unknown", "meanAge"],
};

const SEX = choiceField("sex", ["male", "female", "both"], { blank: "from-file", label: "sexOfFile" });
const UNIT = choiceField("per", ["1", "1000", "100000"], { blank: "from-file" });

const READING_FIELDS = foldedAway(
  textField("range", { example: "A5:H106" }),
  numberField("headerRows"),
  choiceField("ages", ["down", "across"], { blank: "from-file" }),
  choiceField("rows", ["groups", "deaths"], { blank: "from-file" }),
  textField("keys"),
  textField("sexCodes"),
  choiceField("missingDeaths", ["zero"], { blank: "judged" }),
  choiceField("decimal", ["point", "comma"], { blank: "from-file" }),
  choiceField("separator", ["comma", "semicolon", "tab", "pipe", "space"], { blank: "from-file" }),
  textField("encoding", { example: "windows-1252" }),
);

/**
 * What the user may say that a column of this file holds.
 * @param {Source} source
 */
export function contentsOf(source) {
  return ["age", ...(ANSWERS_BY_SURVEY[roleOf(source)] ?? MEASURES)];
}

/**
 * @param {Source} source
 * @param {string} [part] Its name in an upload of several files.
 * @returns {Form}
 */
export function readingForm(source, part) {
  const ofWholeUpload = part ? [] : [SEX, UNIT];
  const fields = [
    ...sheetFields(source),
    ...ofWholeUpload,
    ...READING_FIELDS,
    ...columnFields(source),
    ...filesWordsIn(source.options),
  ];
  const reveal = () => setLook(SHOWN_SOURCE, source.id);
  return { id: `read-${source.id}`, fields, given: source.options, address: "data", part, isOfFile: true, reveal };
}

/**
 * The options for all the files of an upload at once. Beside the sex, they come only from the service's fixes.
 * @param {Source[]} sources
 * @returns {Form}
 */
export function sharedReadingForm(sources) {
  const id = `read-${sources.map((source) => source.id).join("-")}`;
  work.steps[id] ??= {};
  const given = work.steps[id];
  const others = [textField("sheet"), ...READING_FIELDS, ...columnFields(sources[0]), ...filesWordsIn(given)];
  const whenSet = others.map((field) => ({ ...field, isFolded: false, when: () => given[field.name] }));
  return { id, fields: [SEX, ...whenSet], given, address: "data", isOfFile: true };
}

/**
 * @param {Source} source
 * @returns {Field[]}
 */
function sheetFields(source) {
  const sheets = ifAtHand(() => previewOf({ ...source, options: {} }).layout.sheets) ?? [];
  const names = new Set([...sheets, source.options.sheet].filter(Boolean));
  const choices = [...names].map((name) => ({ value: name, label: name }));
  return [choiceField("sheet", choices, { blank: "all-sheets", when: () => names.size > 1 || source.options.sheet })];
}

/** @param {Source} source */
function columnFields(source) {
  return foldedAway(...contentsOf(source).map((content) => textField(`column.${content}`)));
}

/** @param {Values} given */
function filesWordsIn(given) {
  const names = Object.keys(given).filter((name) => given[name] !== "");
  return names.flatMap((name) => fieldOfFilesWords(name) ?? []);
}
