/** @import { Call } from "./types.js" */
import { DEFAULT_LANGUAGE, language } from "../language.js";
import { storedKey } from "./api-key.js";
import { addressOf, textOf } from "./api.js";

const CONTINUED_LINE = " \\\n  ";

/**
 * The call as a POSIX shell command. The key stays out of it, and the user's files go by their names.
 * @param {Call} call
 */
export function curl(call) {
  const lines = [`curl ${quoted(addressOf(call))}`, ...headerOptions(call), ...bodyOptions(call)];
  const command = lines.join(CONTINUED_LINE) + "\n";
  const text = textOf(call);
  return text ? `printf '%s' ${quoted(text)} |\n${command}` : command;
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
  if (call.parts) return Object.entries(call.parts).map(([part, file]) => `-F ${quoted(`${part}=@"${file.name}"`)}`);
  if (call.file) return [`--data-binary ${quoted("@" + call.file.name)}`];
  return call.json || call.lines ? ["--data-binary @-"] : [];
}

/**
 * Nothing is special within single quotes. To write one, the quoting is closed and opened again around it.
 * @param {string} text
 */
function quoted(text) {
  const escaped = text.replaceAll("'", "'\\''");
  return `'${escaped}'`;
}
