// What a user calls each of the API's names and values.

/** @import { Choice, Field } from "./fields.js" */
import { language, t, term, wordsFor } from "../language.js";
import { plainList, plainNumber } from "../numbers.js";

const SEXES = ["male", "female"];

/**
 * By the longest ending of the path that the catalog knows: "male.limit.e0" may go by "limit.e0" or by "e0".
 * @param {string} path
 * @returns {string | undefined}
 */
export function labelOfPath(path) {
  const [, content] = /(?:^|\.)column\.(\w+)$/.exec(path) ?? [];
  if (content) return t("reading.column", { content: term(content) });

  const steps = path.replace(/\[\d*\]/g, "").split(".");
  const endings = steps.map((_, start) => steps.slice(start).join("."));
  const label = endings.map((ending) => wordsFor(`field.${ending}`)).find(Boolean);
  const isOfOneSex = steps.length > 1 && SEXES.includes(steps[0]);
  return label && isOfOneSex ? `${label} (${term(steps[0])})` : label;
}

/** @param {Field} field */
export function labelOf(field) {
  return field.caption ?? labelOfPath(field.label ?? field.name) ?? field.name;
}

/** @param {Field} field */
export function hintOf(field) {
  return wordsFor(`hint.${field.label ?? field.name}`);
}

/**
 * @param {Field} field
 * @returns {Choice[]}
 */
export function choicesOf(field) {
  const listed = typeof field.choices === "function" ? field.choices() : (field.choices ?? []);
  const choices = listed.map((item) => (typeof item === "string" ? choiceOfWord(field.name, item) : item));
  return field.blank ? [{ value: "", label: wordOfField(field.name, field.blank) }, ...choices] : choices;
}

/**
 * A word may mean something of its own in one field, as "automatic" does in a closure.
 * @param {string} path
 * @param {string} word
 */
export function wordOfField(path, word) {
  return wordsFor(`term.${path.split(".").at(-1)}.${word}`) ?? term(word);
}

/**
 * @param {Field} field
 * @param {string} value
 */
export function shownValue(field, value) {
  switch (field.kind) {
    case "choice":
      return choicesOf(field).find((choice) => choice.value === value)?.label ?? wordOfField(field.name, value);
    case "number":
      return plainNumber(value);
    case "numbers":
      return plainList(value);
    case "date":
      return shownDate(value);
    case "known":
      return term(value);
    default:
      return value;
  }
}

/** @param {string} isoDate */
export function shownDate(isoDate) {
  const date = new Date(isoDate);
  if (Number.isNaN(date.getTime())) return isoDate;
  return date.toLocaleDateString(language, { dateStyle: "long", timeZone: "UTC" });
}

/**
 * @param {string} path
 * @param {string} word
 */
function choiceOfWord(path, word) {
  return { value: word, label: wordOfField(path, word) };
}
