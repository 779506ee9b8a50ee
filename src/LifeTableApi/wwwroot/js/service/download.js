/** @import { Call } from "../types.js" */
import { element } from "../dom.js";
import { t } from "../language.js";
import { WITH_END, cutShort, send, withQuery } from "./api.js";

/** @typedef {"csv" | "xlsx" | "svg"} Format */

// A page is not told when the browser has saved a file, so the file is kept for this long.
const SAVING_TIME_MS = 60_000;

// A batch's closing row is all empty fields but one, so it is within this many bytes of the end.
const CLOSING_ROW = /\n([,;]*end: results=\d+ failures=\d+ complete=\w+[,;]*\n)$/;
const TAIL_BYTES = 4096;

/**
 * Has the browser save the call's result as a file.
 * @param {Call} call
 * @param {Format} format
 */
export async function download(call, format) {
  const formatted = withQuery(call, formatQuery(format));
  const isBatchCsv = format === "csv" && call.path.startsWith("batch/") && !call.query?.item;
  const file = await (isBatchCsv ? wholeCsv(formatted) : fileOf(formatted));
  const href = URL.createObjectURL(file);
  element("a", { href, download: fileName(call, format) }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVING_TIME_MS);
}

/** @param {Call} call */
async function fileOf(call) {
  const response = await send(call);
  return response.blob();
}

/**
 * A batch's CSV file, without the closing row that shows it to be whole.
 * @param {Call} call
 */
async function wholeCsv(call) {
  const file = await fileOf(withQuery(call, WITH_END));
  const closingRow = CLOSING_ROW.exec(await file.slice(-TAIL_BYTES).text())?.[1];
  if (!closingRow) throw cutShort();
  return file.slice(0, -closingRow.length, file.type);
}

/**
 * Where the comma is the decimal mark, Excel expects semicolons between fields.
 * @param {Format} format
 * @returns {Record<string, string>}
 */
function formatQuery(format) {
  const needsSemicolons = format === "csv" && t("language.decimalMark") === ",";
  return needsSemicolons ? { format, csvStyle: "semicolon" } : { format };
}

/**
 * Such as from-rates.csv or projections-by-sex.xlsx.
 * @param {Call} call
 * @param {Format} format
 */
function fileName(call, format) {
  const calculation = call.path.replace(/^(batch|life-tables)\//, "");
  return `${calculation.replace("/", "-")}.${format}`;
}
