// The page is drawn whole from the work and the service's answers, each time that either changes. No result is kept
// apart from what it was made from, so none can be stale.

let draw = () => {};
let isScheduled = false;
let drawingNumber = 0;

/** @param {() => void} drawPage */
export function startDrawing(drawPage) {
  draw = drawPage;
  redraw();
}

/** Several changes in a row share one drawing. */
export function redraw() {
  if (isScheduled) return;

  isScheduled = true;
  queueMicrotask(() => {
    isScheduled = false;
    drawingNumber++;
    draw();
  });
}

export function currentDrawing() {
  return drawingNumber;
}

/**
 * For what many parts of a drawing need, and is slow to work out.
 * @template Value
 * @param {() => Value} workOut
 * @returns {() => Value}
 */
export function oncePerDrawing(workOut) {
  /** @type {{drawing: number, value: Value} | undefined} */
  let kept;
  return () => {
    if (kept?.drawing !== drawingNumber) kept = { drawing: drawingNumber, value: workOut() };
    return kept.value;
  };
}

/**
 * What the user is looking at, such as the chart that is open. It is no part of the work, and is not saved.
 * @type {Map<string, string>}
 */
const looks = new Map();

/** @param {string} name */
export function look(name) {
  return looks.get(name) ?? "";
}

/**
 * @param {string} name
 * @param {string} value
 */
export function setLook(name, value) {
  looks.set(name, value);
  redraw();
}
