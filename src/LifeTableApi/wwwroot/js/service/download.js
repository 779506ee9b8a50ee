/** @import { Call } from "../types.js" */
import { element } from "../dom.js";
import { t } from "../language.js";
import { send, withQuery } from "./api.js";

/** @typedef {"csv" | "xlsx" | "svg"} Format */

// A page is not told when the browser has saved a file, so the file is kept for this long.
const SAVING_TIME_MS = 60_000;

/**
 * Has the browser save the call's result as a file.
 * @param {Call} call
 * @param {Format} format
 */
export async function download(call, format) {
  const response = await send(withQuery(call, formatQuery(format)));
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: fileName(call, format) }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVING_TIME_MS);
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
