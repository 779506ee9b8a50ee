/** @import { Call } from "../types.js" */
import { DEFAULT_LANGUAGE, language } from "../language.js";
import { storedKey } from "./api-key.js";
import { addressOf } from "./api.js";

const CONTINUED_LINE = " \\\n  ";

/** What curl takes in place of a file's name. */
const STANDARD_INPUT = "-";

/**
 * The call as a POSIX shell command. The key stays out of it.
 * @param {Call} call
 */
export function curl(call) {
  const lines = [`curl ${quoted(addressOf(call))}`, ...headerOptions(call), ...bodyOptions(call)];
  const command = lines.join(CONTINUED_LINE);
  if (typeof call.data === "string") return `printf '%s' ${quoted(call.data)} |\n${command}`;
  return command;
}

/** @param {Call} call */
function headerOptions(call) {
  const options = [];
  if (storedKey()) options.push('-H "X-Api-Key: $API_KEY"');
  if (language !== DEFAULT_LANGUAGE) options.push(`-H 'Accept-Language: ${language}'`);
  if (call.json) options.push("-H 'Content-Type: application/json'");
  return options;
}

/** @param {Call} call */
function bodyOptions(call) {
  const source = call.data instanceof File ? call.data.name : STANDARD_INPUT;
  if (call.json) return [`-d ${quoted(JSON.stringify(call.json))}`];
  if (call.population) return [partOption("deaths", source), partOption("population", call.population.name)];
  if (call.data) return [`--data-binary ${quoted("@" + source)}`];
  return [];
}

/**
 * @param {string} part
 * @param {string} fileName
 */
function partOption(part, fileName) {
  const field = `${part}=@"${fileName}"`;
  return `-F ${quoted(field)}`;
}

/**
 * Nothing is special within single quotes. To write one, the quoting is closed and opened again around it.
 * @param {string} text
 */
function quoted(text) {
  const escaped = text.replaceAll("'", "'\\''");
  return `'${escaped}'`;
}
