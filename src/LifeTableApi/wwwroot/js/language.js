import { setOptions } from "./forms.js";
import { strings } from "./strings.js";

const preferred = [localStorage.getItem("language") ?? "", ...navigator.languages]
  .map((tag) => tag.split("-")[0])
  .find((tag) => tag === "es" || tag === "en");

/** @type {"en" | "es"} */
export let language = preferred ?? "en";

/**
 * @param {string} key
 * @param {(string | number)[]} parts Take the places {0}, {1}…
 */
export const t = (key, ...parts) =>
  (strings[key]?.[language === "es" ? 1 : 0] ?? strings[key]?.[0] ?? key).replace(/\{(\d)\}/g, (_, i) =>
    String(parts[i]),
  );

/** @type {Map<string, Intl.NumberFormat>} */
const formats = new Map();

/**
 * @param {number | null | undefined} value
 * @param {number} decimals
 */
export function number(value, decimals) {
  const format =
    formats.get(language + decimals) ??
    new Intl.NumberFormat("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  formats.set(language + decimals, format);
  if (value === null || value === undefined) return "";

  // As on the charts: a decimal comma, and a space between thousands.
  return language === "es" ? format.format(value).replaceAll(",", "\u00A0").replace(".", ",") : format.format(value);
}

export function switchLanguage() {
  language = language === "es" ? "en" : "es";
  localStorage.setItem("language", language);
}

/** Writes every fixed text. In data-options, "value:key" is an option with its own key, and ":key" the service's default. */
export function translatePage() {
  document.documentElement.lang = language;
  /** @param {string} attribute @param {(node: Element, key: string) => void} apply */
  const each = (attribute, apply) =>
    document.querySelectorAll(`[${attribute}]`).forEach((node) => apply(node, node.getAttribute(attribute) ?? ""));
  each("data-t", (node, key) => {
    node.textContent = t(key);
  });
  each("data-t-label", (node, key) => node.setAttribute("aria-label", t(key)));
  each("data-t-placeholder", (node, key) => node.setAttribute("placeholder", t(key)));
  each("data-options", (node, list) =>
    setOptions(
      node,
      list
        .split(" ")
        .map((option) => option.split(":"))
        .map(([value, key]) => [value, t(key ?? value)]),
    ),
  );
}
