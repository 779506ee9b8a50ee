// Sending calls to the service, and reading its answers.

/** @import { Call, Problem } from "../types.js" */
import { language, t } from "../language.js";
import { askForKey, storedKey } from "./api-key.js";

const UNAUTHORIZED = 401;

/** Asks a batch for its closing record. */
export const WITH_END = { end: "counts" };

/** The service answered, with a problem. */
class Refusal extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

/**
 * A problem that the page found by itself.
 * @param {string} detail
 * @returns {Problem}
 */
export function localProblem(detail) {
  return { status: 0, code: "", detail };
}

/** What to throw when a batch's answer lacks its closing record. */
export function cutShort() {
  return new Refusal(localProblem(t("problem.cutShort")));
}

/** @param {unknown} failure Whatever a call threw. */
export function problemOf(failure) {
  return failure instanceof Refusal ? failure.problem : localProblem(t("problem.offline"));
}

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
  const method = body === undefined ? "GET" : "POST";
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
 * A JSON answer.
 * @param {Call} call
 * @param {AbortSignal} [signal]
 */
export async function receive(call, signal) {
  const response = await send(call, signal);
  return response.json();
}

/**
 * The lines of a batch's answer, a few at a time, as they arrive. Throws if the answer is cut short.
 * @param {Call} call
 * @param {AbortSignal} signal
 */
export async function* receiveLines(call, signal) {
  const response = await send(withQuery(call, WITH_END), signal);
  if (!response.body) throw cutShort();

  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinishedLine = "";
  while (true) {
    const chunk = await reader.read().catch(() => undefined);
    if (!chunk || chunk.done) throw cutShort();

    const lines = (unfinishedLine + chunk.value).split("\n");
    unfinishedLine = lines.pop() ?? "";
    const records = lines.map((line) => JSON.parse(line));
    yield records.filter((record) => !record.end);
    if (records.at(-1)?.end) return;
  }
}

/**
 * @param {Call} call
 * @param {string | null} key
 */
function headersOf(call, key) {
  /** @type {Record<string, string>} */
  const headers = { "Accept-Language": language };
  if (call.json) headers["Content-Type"] = "application/json";
  if (key) headers["X-Api-Key"] = key;
  return headers;
}

/** @param {Call} call */
function bodyOf(call) {
  if (call.data && call.population) {
    const parts = new FormData();
    parts.append("deaths", new Blob([call.data]), "deaths");
    parts.append("population", call.population);
    return parts;
  }
  return call.json ? JSON.stringify(call.json) : call.data;
}
