// Survival ratios that were pasted without their ages.

const GROUP_WIDTH = 5;

// Fewer could be something else, such as one row of a table.
const FEWEST_RATIOS = 6;

const HEADINGS = "x\t5Px";

const RATIO = /^[01][.,]\d+$/;

/**
 * Gives headings and ages to a bare list of ratios, for the user to see and check. Any other text is kept as it is.
 * @param {string} text
 */
export function withAges(text) {
  // A comma parts two ratios only before a blank, since elsewhere it may be a decimal mark.
  const words = text.trim().split(/[\s;]+/);
  const ratios = words.map((word) => word.replace(/,$/, ""));
  const isBareList = ratios.length >= FEWEST_RATIOS && ratios.every((ratio) => RATIO.test(ratio));
  if (!isBareList) return text;

  const lines = ratios.map((ratio, index) => `${ageOf(index, ratios.length)}\t${ratio}`);
  return [HEADINGS, ...lines].join("\n");
}

/**
 * Pb for the births, then 0-4, 5-9…, and last the open group.
 * @param {number} index
 * @param {number} count
 */
function ageOf(index, count) {
  if (index === 0) return "Pb";

  const firstAge = GROUP_WIDTH * (index - 1);
  if (index === count - 1) return `${firstAge}+`;
  return `${firstAge}-${firstAge + GROUP_WIDTH - 1}`;
}
