/** @import { Call, Problem } from "./types.js" */
import { find } from "./dom.js";
import { field } from "./forms.js";
import { language, t } from "./language.js";

export class Refusal extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

/**
 * @param {unknown} failure
 * @returns {Problem}
 */
export const problemOf = (failure) =>
  failure instanceof Refusal ? failure.problem : { status: 0, code: "", detail: t("offline") };

/**
 * @param {Call} call
 * @param {Record<string, string>} query
 * @returns {Call}
 */
export const withQuery = (call, query) => ({ ...call, query: { ...call.query, ...query } });

/** @param {Call} call */
function address(call) {
  const url = new URL(`api/v1/${call.path}`, document.baseURI);
  url.search = new URLSearchParams(call.query).toString();
  return url.href;
}

/** @param {Call} call */
function body(call) {
  if (!call.population || !call.data) return call.json ? JSON.stringify(call.json) : call.data;
  const form = new FormData();
  form.append("deaths", new Blob([call.data]), "deaths");
  form.append("population", call.population);
  return form;
}

/** @type {Promise<boolean> | undefined} */
let asking;

/** Calls that are refused together share one question. */
function askForKey() {
  const dialog = find(document, "#key-dialog", HTMLDialogElement);
  return (asking ??= new Promise((resolve) => {
    dialog.returnValue = "";
    dialog.addEventListener(
      "close",
      () => {
        // A header holds ASCII only, and a pasted key often brings an invisible character along.
        if (dialog.returnValue)
          sessionStorage.setItem(
            "key",
            field(dialog, "key")
              .value.replace(/[^ -~]/g, "")
              .trim(),
          );
        asking = undefined;
        resolve(dialog.returnValue !== "");
      },
      { once: true },
    );
    dialog.showModal();
  }));
}

/**
 * @param {Call} call
 * @param {AbortSignal} [signal]
 * @returns {Promise<Response>}
 */
export async function send(call, signal) {
  const [content, key] = [body(call), sessionStorage.getItem("key")];
  const headers = {
    "Accept-Language": language,
    ...(call.json && { "Content-Type": "application/json" }),
    ...(key && { "X-Api-Key": key }),
  };
  const response = await fetch(address(call), {
    method: content === undefined ? "GET" : "POST",
    headers,
    body: content,
    signal,
  });
  if (response.ok) return response;
  if (response.status === 401 && (sessionStorage.getItem("key") !== key || (await askForKey())))
    return send(call, signal);
  throw new Refusal(await response.json());
}

/**
 * @param {Call} call
 * @param {AbortSignal} [signal]
 */
export const receive = async (call, signal) => (await send(call, signal)).json();

/**
 * The lines of an NDJSON answer, as they arrive.
 * @param {Call} call
 * @param {AbortSignal} signal
 */
export async function* receiveLines(call, signal) {
  const reader = (await send(call, signal)).body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop() ?? "";
    yield lines.map((line) => JSON.parse(line));
  }
}

/**
 * @param {Call} call
 * @param {"csv" | "xlsx" | "svg"} format
 */
export async function download(call, format) {
  const style = format === "csv" && language === "es" ? { csvStyle: "semicolon" } : undefined;
  const file = await (await send(withQuery(call, { format, ...style }))).blob();
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(file),
    download: `${call.path.replace(/^(batch|life-tables)\//, "").replace("/", "-")}.${format}`,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {string} name */
export const example = async (name) => (await fetch(`examples/${name}`)).text();

/** @param {string} text */
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/**
 * The call as a POSIX shell command. The key stays out of it.
 * @param {Call} call
 */
export function curl(call) {
  const parts = [`curl ${quoted(address(call))}`];
  if (sessionStorage.getItem("key")) parts.push('-H "X-Api-Key: $API_KEY"');
  if (language === "es") parts.push("-H 'Accept-Language: es'");
  if (call.json) parts.push("-H 'Content-Type: application/json'", `-d ${quoted(JSON.stringify(call.json))}`);

  const source = call.data instanceof File ? call.data.name : "-";
  if (call.population)
    parts.push(`-F ${quoted(`deaths=@"${source}"`)}`, `-F ${quoted(`population=@"${call.population.name}"`)}`);
  else if (call.data) parts.push(`--data-binary ${quoted(`@${source}`)}`);
  const command = parts.join(" \\\n  ");
  return typeof call.data === "string" ? `printf '%s' ${quoted(call.data)} |\n${command}` : command;
}
