// Sending calls to the service, and reading its answers.

/** @import { Call, Line } from "./types.js" */
import { language, t } from "../language.js";
import { askForKey, storedKey } from "./api-key.js";
import { Refusal, unanswered } from "./refusal.js";

const UNAUTHORIZED = 401;

/** Asks a batch for its closing record. */
export const WITH_END = { end: "counts" };

/**
 * @param {Call} call
 * @param {Record<string, string>} query Added to the call's own.
 * @returns {Call}
 */
export function withQuery(call, query) {
  return { ...call, query: { ...call.query, ...query } };
}

/** @param {Call} call */
export function addressOf(call) {
  const url = new URL(`api/v1/${call.path}`, document.baseURI);
  url.search = new URLSearchParams(call.query).toString();
  return url.href;
}

/**
 * Throws unless the service accepts the call. If it wants a key, the user is asked and the call is sent again.
 * @param {Call} call
 * @param {AbortSignal} [signal]
 * @returns {Promise<Response>}
 */
export async function send(call, signal) {
  const key = storedKey();
  const body = bodyOf(call);
  const method = call.method ?? (body === undefined ? "GET" : "POST");
  const response = await fetch(addressOf(call), { method, headers: headersOf(call, key), body, signal });
  if (response.ok) return response;

  if (response.status === UNAUTHORIZED) {
    // The user may have given a key for another call while this one was on its way.
    const hasNewKey = storedKey() !== key || (await askForKey());
    if (hasNewKey) return send(call, signal);
  }
  throw new Refusal(await response.json());
}

/**
 * The lines of a batch's answer, a few at a time, as they arrive. Throws if the answer is cut short.
 * @param {Call} call
 * @param {AbortSignal} signal
 * @returns {AsyncGenerator<Line[]>}
 */
export async function* receiveLines(call, signal) {
  const response = await send(withQuery(call, WITH_END), signal);
  if (!response.body) throw unanswered(t("problem.cutShort"));

  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinishedLine = "";
  while (true) {
    const chunk = await reader.read().catch(() => undefined);
    if (!chunk || chunk.done) throw unanswered(t("problem.cutShort"));

    const lines = (unfinishedLine + chunk.value).split("\n");
    unfinishedLine = lines.pop() ?? "";
    const records = lines.map((line) => JSON.parse(line));
    yield records.filter((record) => !record.end);
    if (records.at(-1)?.end) return;
  }
}

/** @param {unknown} failure Whatever a call threw. */
export function asRefusal(failure) {
  return failure instanceof Refusal ? failure : unanswered(t("problem.offline"));
}

/**
 * The body of a call that sends requests, and no file.
 * @param {Call} call
 */
export function textOf(call) {
  if (call.lines) return call.lines.map((line) => JSON.stringify(line) + "\n").join("");
  return call.json && JSON.stringify(call.json);
}

/**
 * @param {Call} call
 * @param {string | null} key
 */
function headersOf(call, key) {
  /** @type {Record<string, string>} */
  const headers = { "Accept-Language": language, "Message-Style": "marked" };
  if (call.json) headers["Content-Type"] = "application/json";
  if (key) headers["X-Api-Key"] = key;
  return headers;
}

/** @param {Call} call */
function bodyOf(call) {
  if (!call.parts) return call.file?.blob ?? textOf(call);

  const parts = new FormData();
  for (const [name, file] of Object.entries(call.parts)) parts.append(name, file.blob, name);
  return parts;
}
