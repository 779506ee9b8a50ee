// A part of the page that needs the service's answers: it shows them, or that it waits, or what went wrong.

/** @import { Child } from "../dom.js" */
/** @import { Scope } from "../forms/marks.js" */
/** @import { Problem } from "../service/types.js" */
import { box, button, element } from "../dom.js";
import { NO_SCOPE, applierOf, inWords, withControls } from "../forms/marks.js";
import { t } from "../language.js";
import { messagesOf } from "../notices.js";
import { number } from "../numbers.js";
import { Pending, askAgain } from "../service/answers.js";
import { QUESTION, Refusal, UNANSWERED } from "../service/refusal.js";

// Fewer come too fast for a count to help.
const FEWEST_COUNTED = 50;

/**
 * While it waits, it keeps what it showed before, dimmed.
 * @param {string} id
 * @param {() => Child[]} draw
 * @param {(problem: Problem) => Child} [refused]
 */
export function awaited(id, draw, refused = (problem) => problemCard(problem, NO_SCOPE)) {
  const properties = { id, className: "stack awaited" };
  try {
    try {
      return element("div", properties, ...draw());
    } catch (failure) {
      if (failure instanceof Refusal) return element("div", properties, refused(failure.problem));
      throw failure;
    }
  } catch (failure) {
    if (failure instanceof Pending) return element("div", { ...properties, ariaBusy: "true" }, waiting(failure));
    throw failure;
  }
}

/**
 * For a part that stays empty on a problem, since another part tells of it.
 * @param {string} id
 * @param {() => Child[]} draw
 */
export function awaitedQuietly(id, draw) {
  return awaited(id, draw, () => undefined);
}

/**
 * @param {Problem} problem
 * @param {Scope} scope
 * @param {Child[]} ways Further ways on.
 */
export function problemCard(problem, scope, ...ways) {
  const messages = messagesOf(problem).map((message) => element("p", {}, ...withControls(message, scope)));
  if (problem.code === QUESTION) {
    return element("div", { className: "question card", role: "status" }, ...messages, box("actions", ...ways));
  }

  const title = element("h3", {}, t("problem.title"));
  const retry = problem.code === UNANSWERED && button(t("problem.retry"), askAgain);
  const parts = [title, ...messages, fixesView(problem, scope), box("actions", retry, ...ways)];
  return element("div", { className: "problem card", role: "alert" }, ...parts);
}

/**
 * @param {Problem} problem
 * @param {Scope} scope
 */
function fixesView({ fixes = [] }, scope) {
  if (fixes.length === 0) return undefined;

  const views = fixes.map(({ query, label }) => {
    const apply = query && applierOf(query, scope);
    return apply ? button(inWords(label, scope), apply, "fix") : element("p", {}, ...withControls(label, scope));
  });
  return box("fixes", element("h4", {}, t("problem.fixes")), ...views);
}

/** @param {Pending} pending */
function waiting({ linesSoFar }) {
  const isCounted = linesSoFar >= FEWEST_COUNTED;
  const text = isCounted ? t("waiting.tablesSoFar", { count: number(linesSoFar, 0) }) : t("waiting.working");
  return box("waiting", element("progress", { ariaLabel: t("waiting.working") }), text);
}
