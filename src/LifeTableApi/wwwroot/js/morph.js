// Brings the page in line with a fresh drawing of it. Elements are changed in place and not replaced, so that the
// focus, a drag, a scroll and whatever the user has unfolded all last.

const HANDLERS = /** @type {const} */ (["onclick", "onchange", "oninput", "onkeydown", "onsubmit"]);

/**
 * The value that each control was last drawn with. What a user is typing is kept until that changes.
 * @type {WeakMap<Element, string>}
 */
const drawnValues = new WeakMap();

/**
 * Children are matched by their id, or else by their order among those of the same tag and first class.
 * @param {Element} shown
 * @param {Element} fresh
 */
export function morphChildren(shown, fresh) {
  const unmatched = [...shown.childNodes];
  const wanted = [...fresh.childNodes].map((child) => {
    const index = unmatched.findIndex((old) => identityOf(old) === identityOf(child));
    if (index < 0) return noteValues(child);

    const [old] = unmatched.splice(index, 1);
    morph(old, child);
    return old;
  });

  for (const old of unmatched) old.remove();
  for (const [index, child] of wanted.entries()) {
    const standing = shown.childNodes[index] ?? null;
    if (standing !== child) shown.insertBefore(child, standing);
  }
}

/** @param {Node} node */
function identityOf(node) {
  if (!(node instanceof Element)) return node.nodeName;
  return node.id || `${node.nodeName}.${node.classList[0]}`;
}

/**
 * @param {Node} shown
 * @param {Node} fresh
 */
function morph(shown, fresh) {
  if (!(shown instanceof Element && fresh instanceof Element)) {
    if (shown.nodeValue !== fresh.nodeValue) shown.nodeValue = fresh.nodeValue;
    return;
  }

  // Read first, since a list loses its value when its options are moved.
  const value = isControl(fresh) ? fresh.value : "";
  copyAttributes(shown, fresh);
  for (const handler of HANDLERS) Reflect.set(shown, handler, Reflect.get(fresh, handler));

  // A part that awaits an answer keeps what it has, so that nothing flickers.
  const keepsContent = fresh.ariaBusy === "true" && shown.querySelector(":scope > :not(.waiting)");
  if (!keepsContent) morphChildren(shown, fresh);

  if (isControl(shown)) setValue(shown, value);
  if (shown instanceof HTMLInputElement && fresh instanceof HTMLInputElement) shown.checked = fresh.checked;
}

/**
 * @param {Element} shown
 * @param {Element} fresh
 */
function copyAttributes(shown, fresh) {
  for (const name of shown.getAttributeNames()) {
    if (!fresh.hasAttribute(name) && name !== "open") shown.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  }
}

/**
 * @param {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} control
 * @param {string} value
 */
function setValue(control, value) {
  const isBeingEdited = control === document.activeElement && !(control instanceof HTMLSelectElement);
  const isDragged = control.matches("[type=range]:active");
  const isUnchanged = drawnValues.get(control) === value;
  drawnValues.set(control, value);
  if (isDragged || (isBeingEdited && isUnchanged)) return;
  if (control.value !== value) control.value = value;
}

/** @param {Node} added */
function noteValues(added) {
  if (!(added instanceof Element)) return added;

  const controls = [added, ...added.querySelectorAll("input, textarea")].filter(isControl);
  for (const control of controls) drawnValues.set(control, control.value);
  return added;
}

/** @param {Element} node */
function isControl(node) {
  return node instanceof HTMLInputElement || node instanceof HTMLSelectElement || node instanceof HTMLTextAreaElement;
}
