/**
 * Chooses the points to draw: of each column of pixels its first, lowest, highest and last. A line through them
 * covers the same pixels as one through all points, so the ends and every step stay. One pass, no copy.
 * @param {ArrayLike<number>} values
 * @param {number} from the first index
 * @param {number} to the last index
 * @param {number} columns
 * @returns {number[]} rising indices, at most four a column
 */
export function thin(values, from, to, columns) {
  /** @type {number[]} */
  const kept = [];
  const width = Math.ceil((to - from + 1) / Math.max(1, columns));
  for (let first = from; first <= to; first += width) {
    const last = Math.min(to, first + width - 1);
    let lowest = first;
    let highest = first;
    for (let index = first + 1; index <= last; index++) {
      if (values[index] < values[lowest]) lowest = index;
      if (values[index] > values[highest]) highest = index;
    }
    kept.push(...new Set([first, Math.min(lowest, highest), Math.max(lowest, highest), last]));
  }
  return kept;
}
