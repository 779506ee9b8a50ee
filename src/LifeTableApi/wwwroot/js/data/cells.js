// A file as a grid of cells, marked as they were understood. The user points at one to correct that.

/** @import { OutlineColumn, Preview, Problem } from "../service/types.js" */
/** @import { Source } from "../work/work.js" */
import { box, button, element, note, scroller } from "../dom.js";
import { look, setLook } from "../drawing.js";
import { joinLabels, t, term } from "../language.js";
import { pointingBar } from "./pointing.js";
import { previewOf } from "./sources.js";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** As many as a preview gives. */
const ROWS_SHOWN = 40;

// A fault this near the top is shown from the first row, headings and all. A lower one is shown with a few rows above.
const LAST_ROW_NEAR_TOP = 12;
const ROWS_ABOVE_FAULT = 5;

/** @type {Record<string, [number, number]>} */
const MOVES_BY_KEY = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * @param {Source} source
 * @param {string} measure What its columns of numbers hold, where their headings don't say.
 * @param {Problem} [problem] Whose cells to mark.
 */
export function cellsView(source, measure, problem) {
  const faulty = problem?.cells ?? [];
  const rowLook = `row-${source.id}-${faulty[0]}`;
  const firstRow = Number(look(rowLook)) || rowNear(faulty[0]);
  const preview = previewOf(source, placeQuery(firstRow, problem?.sheet));
  if (preview.rows.length === 0) return [note(t("cells.none"))];

  const pointedLook = `cell-${source.id}`;
  const [letter, row] = look(pointedLook).split(" ");
  const text = preview.rows.find(({ number }) => number === Number(row))?.cells[indexOf(letter)];
  const pointed = { letter, row: Number(row), text: text ?? "" };

  const marks = {
    measure,
    faulty,
    pointed: letter + row,
    point: (/** @type {string} */ at) => setLook(pointedLook, at),
  };
  return [
    text === undefined ? note(t("cells.pointHint")) : pointingBar(source, preview, pointed),
    scroller(t("cells.title"), cellTable(preview, marks), "sheet"),
    pager(preview, firstRow, (wanted) => setLook(rowLook, String(wanted))),
  ];
}

/** @typedef {{measure: string, faulty: string[], pointed: string, point: (cell: string) => void}} Marks */

/**
 * @param {number} firstRow
 * @param {string | undefined} sheet
 * @returns {Record<string, string>}
 */
function placeQuery(firstRow, sheet) {
  return { ...(firstRow > 1 && { from: String(firstRow) }), ...(sheet && { sheet }) };
}

/** @param {string | undefined} cell */
function rowNear(cell) {
  const row = Number(cell?.replace(/\D/g, "") ?? 1);
  return row > LAST_ROW_NEAR_TOP ? row - ROWS_ABOVE_FAULT : 1;
}

/**
 * @param {Preview} preview
 * @param {Marks} marks
 */
function cellTable({ rows, layout }, marks) {
  const width = Math.max(...rows.map((row) => row.cells.length));
  const letters = Array.from({ length: width }, (_, index) => letterOf(index));
  const columns = letters.map((letter) => layout.columns.findLast((column) => column.letter === letter));
  const headings = letters.map((letter, index) => columnHeading(letter, columns[index], marks.measure));

  // One cell is in the order of tabs, and the arrow keys lead to the others.
  const isPointedShown = rows.some(({ number }) => letters.some((letter) => letter + number === marks.pointed));
  const tabStop = isPointedShown ? marks.pointed : `A${rows[0].number}`;

  const lines = rows.map(({ number, cells }) => {
    const rowRole = layout.rows.find((row) => row.number === number)?.role ?? "unread";
    const views = letters.map((letter, index) => {
      const name = letter + number;
      const text = cells[index] ?? "";
      const pointer = button(text, () => marks.point(`${letter} ${number}`));
      pointer.ariaLabel = `${name} ${text}`;
      pointer.ariaPressed = String(name === marks.pointed);
      pointer.tabIndex = name === tabStop ? 0 : -1;
      const className = `cell as-${columns[index]?.role ?? "ignored"} ${marks.faulty.includes(name) ? "faulty" : ""}`;
      return element("td", { className }, pointer);
    });
    return element("tr", { className: `row ${rowRole}` }, element("th", { scope: "row" }, String(number)), ...views);
  });

  const head = element("thead", {}, element("tr", {}, element("td"), ...headings));
  return element("table", { className: "cells", onkeydown: moveFocus }, head, element("tbody", {}, ...lines));
}

/**
 * @param {string} letter
 * @param {OutlineColumn | undefined} column
 * @param {string} measure
 */
function columnHeading(letter, column, measure) {
  const role = column?.role ?? "ignored";
  const content = role === "values" ? (column?.measure ?? measure) : role;
  const meaning = joinLabels(term(content), column?.sex && term(column.sex));
  return element("th", { scope: "col", className: `heading as-${role}` }, element("small", {}, letter), meaning);
}

/**
 * @param {Preview} preview
 * @param {number} firstRow
 * @param {(row: number) => void} showFrom
 */
function pager({ rows, sheet }, firstRow, showFrom) {
  const lastRow = rows[rows.length - 1].number;
  const place = joinLabels(sheet, t("cells.rows", { first: rows[0].number, last: lastRow }));
  const earlier = firstRow > 1 && button(t("cells.earlier"), () => showFrom(Math.max(1, firstRow - ROWS_SHOWN)));
  const later = rows.length === ROWS_SHOWN && button(t("cells.later"), () => showFrom(lastRow));
  return box("headline", note(place), box("actions small", earlier, later));
}

/** @param {KeyboardEvent} event */
function moveFocus(event) {
  const move = MOVES_BY_KEY[event.key];
  const cell = /** @type {Element} */ (event.target).closest("td");
  const row = cell?.closest("tr");
  if (!move || !cell || !row) return;

  event.preventDefault();
  const [down, right] = move;
  row.closest("table")?.rows[row.rowIndex + down]?.cells[cell.cellIndex + right]?.querySelector("button")?.focus();
}

/**
 * As in a spreadsheet: 0 is A, 25 is Z and 26 is AA.
 * @param {number} index
 * @returns {string}
 */
function letterOf(index) {
  const last = ALPHABET[index % ALPHABET.length];
  const rounds = Math.floor(index / ALPHABET.length);
  return rounds === 0 ? last : letterOf(rounds - 1) + last;
}

/** @param {string} letters */
function indexOf(letters) {
  return [...letters].reduce((sum, letter) => sum * ALPHABET.length + ALPHABET.indexOf(letter) + 1, 0) - 1;
}
