// The service marks each of the API's names in a message: ⟦closure.law⟧, ⟦per=1000⟧ or ⟦route:small-areas⟧. Here each
// becomes the words of its control: a way to that control, or a button that sets it.

/** @import { Field } from "./fields.js" */
/** @import { Form } from "./form.js" */
import { button, element } from "../dom.js";
import { t, term, wordsFor } from "../language.js";
import { plainList } from "../numbers.js";
import { controlId } from "./controls.js";
import { textField } from "./fields.js";
import { setValues, valuesOf } from "./form.js";
import { labelOf, labelOfPath, shownValue, wordOfField } from "./labels.js";

/**
 * What a message may point at.
 * @typedef {object} Scope
 * @property {Form[]} forms The likeliest first.
 * @property {(route: string) => (() => void) | undefined} [wayTo] What takes the user to a route's calculation.
 */

/** @typedef {{form: Form, field: Field}} Target */

const MARK = /⟦([^⟧]*)⟧/;
const ROUTE_PREFIX = "route:";

// Messages give these with a value that only shows their form, which must not be set as it stands.
const GIVEN_AS_EXAMPLES = ["column.age", "keys", "sexCodes"];

/** @type {Scope} */
export const NO_SCOPE = { forms: [] };

/**
 * @param {string} message
 * @param {Scope} scope
 */
export function withControls(message, scope) {
  return message.split(MARK).map((piece, index) => (index % 2 === 0 ? piece : markView(piece, scope)));
}

/**
 * For where nothing can be pressed, as inside a button.
 * @param {string} message
 * @param {Scope} scope
 */
export function inWords(message, scope) {
  const pieces = withControls(message, scope);
  return pieces.map((piece) => (typeof piece === "string" ? piece : piece.textContent)).join("");
}

/**
 * @param {string} query A fix's.
 * @param {Scope} scope
 * @returns {(() => void) | undefined} Nothing if one of its options has no control here.
 */
export function applierOf(query, scope) {
  const settings = [...new URLSearchParams(query)].map(([name, value]) => ({ target: targetOf(name, scope), value }));
  if (settings.some(({ target }) => !target)) return undefined;

  return () => {
    for (const { target, value } of settings) {
      if (target) setValues(target.form, { [target.field.name]: value });
    }
  };
}

/**
 * An option that is named after the file's own words, such as label.Total or filter.Region.
 * @param {string} name
 * @returns {Field | undefined}
 */
export function fieldOfFilesWords(name) {
  const [, kind, text] = /^(label|filter)\.(.+)$/s.exec(name) ?? [];
  if (kind === "filter") return textField(name, { caption: t("reading.filter", { column: text }) });
  if (kind === "label") return textField(name, { caption: t("reading.label", { text }) });
  return undefined;
}

/**
 * The name that a route has in a batch and among the page's calculations.
 * @param {string} route Such as life-tables/from-counts or projections/automatic/by-sex.
 */
export function shortName(route) {
  return route.replace(/^(batch\/|life-tables\/|projections\/(?!by-sex))/, "").replaceAll("/", "-");
}

/** @param {string} id */
export function calculationName(id) {
  return wordsFor(`calculation.${id}`) ?? wordsFor(`calculation.${id.replace(/-by-sex$/, "")}`) ?? id;
}

/**
 * @param {string} mark
 * @param {Scope} scope
 */
function markView(mark, scope) {
  if (mark.startsWith(ROUTE_PREFIX)) return routeView(shortName(mark.slice(ROUTE_PREFIX.length)), scope);

  const [name, ...rest] = mark.split("=");
  const value = rest.length > 0 ? rest.join("=") : undefined;
  const target = targetOf(name, scope);
  if (!target) return named(wordsWithoutControl(name, value));

  const { form, field } = target;
  const label = labelOf(field);
  if (value === undefined) return field.name in valuesOf(form) ? pointer(label, target) : named(label);

  if (GIVEN_AS_EXAMPLES.includes(field.name) || value.includes("…")) return pointer(label, target);

  const isSetAlready = value === (valuesOf(form)[field.name] || field.blank);
  if (isSetAlready) return pointer(shownValue(field, value), target);

  const words = `${label}: ${shownValue(field, value)}`;
  return button(words, () => setValues(form, { [field.name]: value }), "remedy");
}

/**
 * @param {string} id
 * @param {Scope} scope
 */
function routeView(id, scope) {
  const go = scope.wayTo?.(id);
  return go ? button(calculationName(id), go, "pointer") : named(calculationName(id));
}

/**
 * @param {string} name
 * @param {string | undefined} value
 */
function wordsWithoutControl(name, value) {
  const filesWords = fieldOfFilesWords(name);
  const label = filesWords?.caption ?? labelOfPath(name) ?? term(name);
  return value === undefined ? label : `${label}: ${plainList(wordOfField(name, value))}`;
}

/** @param {string} words */
function named(words) {
  return element("em", {}, words);
}

/**
 * @param {string} label
 * @param {Target} target
 */
function pointer(label, target) {
  return button(label, () => goToControl(target), "pointer");
}

/** @param {Target} target */
async function goToControl({ form, field }) {
  form.reveal?.();
  if (!document.getElementById(controlId(form, field.name))) location.hash = form.address;

  // Until the other view is drawn.
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  const control = document.getElementById(controlId(form, field.name));
  control?.closest("details")?.setAttribute("open", "");
  control?.scrollIntoView({ block: "center" });
  control?.focus();
}

/**
 * @param {string} marked Such as "dates[0]" or "deaths.range".
 * @param {Scope} scope
 * @returns {Target | undefined}
 */
function targetOf(marked, scope) {
  const path = marked.replace(/\[\d*\]$/, "");
  for (const form of scope.forms) {
    const prefix = form.part ? `${form.part}.` : "";
    if (!path.startsWith(prefix)) continue;

    const name = path.slice(prefix.length);
    const listed = form.fields.find((field) => field.name === name);
    const field = listed ?? (form.isOfFile ? fieldOfFilesWords(name) : undefined);
    if (field) return { form, field };
  }
  return undefined;
}
