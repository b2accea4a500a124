/** Numbers as people read them. The minus sign stays ASCII, so that a figure can be copied into a program. */

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/**
 * A value to a few significant digits, without trailing zeros.
 * @param {number} value
 */
export function figure(value, digits = 4) {
  const rounded = Number(value.toPrecision(digits));
  if (rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6)) return String(rounded);
  return (Number.isFinite(rounded) ? rounded.toExponential() : value.toExponential(digits - 1)).replace("e+", "e");
}

/**
 * exp(logarithm), even where that is outside the range of a double.
 * @param {number} logarithm
 */
export function figureOfExp(logarithm, digits = 4) {
  if (Math.abs(logarithm) < 700 || logarithm === -Infinity) return figure(Math.exp(logarithm), digits);
  const decades = logarithm / Math.LN10;
  const [mantissa, carry] = (10 ** (decades - Math.floor(decades))).toExponential(digits - 1).split("e");
  return `${Number(mantissa)}e${Math.floor(decades) + Number(carry)}`;
}

/**
 * An axis label for exp(logarithm), with a raised exponent if it is a power of ten far from 1.
 * @param {number} logarithm
 */
export function labelOfExp(logarithm) {
  const exponent = Math.round(logarithm / Math.LN10);
  if (Math.abs(exponent * Math.LN10 - logarithm) > 1e-9 || Math.abs(exponent) < 3) return figureOfExp(logarithm, 6);
  const raised = [...String(Math.abs(exponent))].map((digit) => SUPERSCRIPTS[Number(digit)]).join("");
  return `10${exponent < 0 ? "⁻" : ""}${raised}`;
}

/**
 * A whole number in groups of three. The API sends 64-bit counts as strings.
 * @param {number | string} value
 */
export function count(value) {
  return Number(value).toLocaleString("en-US");
}

/**
 * A count with its noun.
 * @param {number | string} value
 * @param {string} one
 */
export function counted(value, one, many = `${one}s`) {
  return `${count(value)} ${Number(value) === 1 ? one : many}`;
}
