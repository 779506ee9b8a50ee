/** @import { Problem } from "./types.js" */

/** The code of a problem that is no fault: the page needs something from the user before it can go on. */
export const QUESTION = "question";

/** The code of a problem that may pass by itself. */
export const UNANSWERED = "unanswered";

/** The service, or the page itself, found a problem. */
export class Refusal extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

/** @param {string} detail */
export function question(detail) {
  return new Refusal({ code: QUESTION, detail });
}

/** @param {string} detail */
export function fault(detail) {
  return new Refusal({ code: "", detail });
}

/** @param {string} detail */
export function unanswered(detail) {
  return new Refusal({ code: UNANSWERED, detail });
}
