// The line that tells of something just done, or of something that could not be.

/** @import { Problem } from "./service/types.js" */
import { redraw } from "./drawing.js";
import { asRefusal } from "./service/api.js";

/**
 * @typedef {object} Notice
 * @property {string} text
 * @property {boolean} [isProblem]
 * @property {{label: string, run: () => unknown}} [action]
 */

// More would push the user's marked cells out of sight.
const MOST_PROBLEM_MESSAGES = 8;

/** @type {Notice | undefined} */
export let notice;

/** @param {Notice | undefined} latest */
export function announce(latest) {
  notice = latest;
  redraw();
}

/**
 * Does what a button asks for, and tells the user if it fails.
 * @param {() => unknown} action
 * @param {string} [waitingText] To show meanwhile.
 */
export async function attempt(action, waitingText) {
  const waiting = waitingText ? { text: waitingText } : undefined;
  if (waiting) announce(waiting);
  try {
    await action();
    if (waiting && notice === waiting) announce(undefined);
  } catch (failure) {
    announce({ text: messagesOf(asRefusal(failure).problem).join(" "), isProblem: true });
  }
}

/**
 * Each field's messages. Where one field is at fault in a file, the detail says the same and names the cells.
 * @param {Problem} problem
 */
export function messagesOf({ detail, errors, cells, sheet }) {
  if (!errors) return [detail];

  const isOneFieldOfFile = (cells || sheet) && Object.keys(errors).length === 1;
  return isOneFieldOfFile ? [detail] : Object.values(errors).flat().slice(0, MOST_PROBLEM_MESSAGES);
}
