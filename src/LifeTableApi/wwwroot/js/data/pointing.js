// What the user can say of the cell that they point at. Each answer becomes an option of the file.

/** @import { Choice } from "../forms/fields.js" */
/** @import { Preview } from "../service/types.js" */
/** @import { Source } from "../work/work.js" */
import { box, button, element } from "../dom.js";
import { selectOf } from "../forms/controls.js";
import { t, term } from "../language.js";
import { changed } from "../work/work.js";
import { contentsOf } from "./reading.js";

/** @typedef {{letter: string, row: number, text: string}} Cell */

const MEANINGS = ["male", "female", "both", "total", "unknown", "ignore"];

/** Of the widest workbook. */
const LAST_COLUMN = "XFD";

const LONGEST_QUOTE = 24;

/**
 * @param {Source} source
 * @param {Preview} preview
 * @param {Cell} cell
 */
export function pointingBar(source, preview, cell) {
  const text = cell.text.trim();
  const quote = text.length > LONGEST_QUOTE ? text.slice(0, LONGEST_QUOTE) + "…" : text;
  const isKey = preview.layout.columns.some(({ letter, role }) => letter === cell.letter && role !== "values");

  /**
   * @param {string} option
   * @param {string} value
   */
  function set(option, value) {
    source.options[option] = value;
    changed();
  }

  const held = optionsOfColumns(source).find(({ option }) => lettersIn(source, option).includes(cell.letter));
  const columnChoices = optionsOfColumns(source).map(({ option, word }) => ({ value: option, label: term(word) }));
  const column = asking(t("pointing.column", { letter: cell.letter }), columnChoices, held?.option ?? "", (option) =>
    assignColumn(source, preview, cell.letter, option),
  );

  const labelOption = `label.${text}`;
  const meaningChoices = MEANINGS.map((word) => ({ value: word, label: term(word) }));
  const meaning = asking(
    t("pointing.text", { text: quote }),
    meaningChoices,
    source.options[labelOption] ?? "",
    (word) => set(labelOption, word),
  );

  const [start = "", end = ""] = (source.options.range ?? "").split(":");
  const shortcuts = [
    button(t("pointing.startHere"), () => set("range", `${cell.letter}${cell.row}:${end || LAST_COLUMN}`)),
    button(t("pointing.endHere"), () => set("range", `${start || "A1"}:${cell.letter}${cell.row}`)),
    isKey && text !== "" && button(t("pointing.keepOnly", { text: quote }), () => set(`filter.${cell.letter}`, text)),
  ];
  const isDataRow = preview.layout.rows.some(({ number, role }) => number === cell.row && role === "data");
  const isWord = text !== "" && (isKey || !isDataRow);
  return box("pointing", column, isWord && meaning, box("actions small", ...shortcuts));
}

/** @param {Source} source */
function optionsOfColumns(source) {
  const contents = contentsOf(source).map((word) => ({ option: `column.${word}`, word }));
  return [...contents, { option: "keys", word: "key" }];
}

/**
 * @param {string} label
 * @param {Choice[]} choices
 * @param {string} value
 * @param {(value: string) => void} set
 */
function asking(label, choices, value, set) {
  const select = selectOf([{ value: "", label: t("pointing.asUnderstood") }, ...choices], value, set);
  return element("label", { className: "field" }, label, select);
}

/**
 * @param {Source} source
 * @param {string} option
 */
function lettersIn(source, option) {
  return (source.options[option] ?? "").split(",").filter(Boolean);
}

/**
 * @param {Source} source
 * @param {Preview} preview
 * @param {string} letter
 * @param {string} wanted The option that is to name the column, or "" for none.
 */
function assignColumn(source, preview, letter, wanted) {
  for (const { option } of optionsOfColumns(source)) {
    const named = lettersIn(source, option);
    const others = named.filter((other) => other !== letter);
    if (option !== wanted) {
      if (others.length < named.length) source.options[option] = others.join(",");
    } else if (option === "column.age") {
      source.options[option] = letter;
    } else {
      const beside = named.length > 0 ? others : otherSexesOf(preview, letter);
      source.options[option] = [...beside, letter].sort().join(",");
    }
  }
  changed();
}

/**
 * Naming one column leaves out all the others, so the columns that differ from it only by sex are named with it.
 * @param {Preview} preview
 * @param {string} letter
 */
function otherSexesOf({ layout }, letter) {
  const pointed = layout.columns.find((column) => column.letter === letter);
  const alike = layout.columns.filter(({ role, measure }) => role === "values" && measure === pointed?.measure);
  const isOneForEachSex = alike.every(({ sex }) => sex) && new Set(alike.map(({ sex }) => sex)).size === alike.length;
  if (!pointed?.sex || !isOneForEachSex) return [];
  return alike.map((column) => column.letter).filter((other) => other !== letter);
}
