/** Reads the server's tiles. */
import { TILE_SIDE } from "../messages.js";

/** @import { TileView } from "../messages.js" */

/**
 * The square part of the matrix that is in view, in positions, which need not be whole.
 * @typedef {{ row: number, column: number, span: number }} Viewport
 */

/**
 * The finest tile that covers a viewport. Its cells start at multiples of their size, so panning does not regroup them.
 * @param {Viewport} viewport
 */
export function tileFor({ row, column, span }) {
  for (let step = Math.max(1, Math.ceil(span / TILE_SIDE)); ; step++) {
    const [top, left] = [row, column].map((start) => step * Math.floor(start / step));
    if (Math.max(row - top, column - left) + span <= step * TILE_SIDE + 1e-6) return { row: top, column: left, step };
  }
}

/**
 * Where one of a tile's listed cells starts.
 * @param {TileView} tile
 * @param {number} index into its cells
 */
export function cellStart(tile, index) {
  const cell = tile.cells[index];
  return {
    row: tile.row + tile.step * Math.floor(cell / TILE_SIDE),
    column: tile.column + tile.step * (cell % TILE_SIDE),
  };
}

/**
 * The cell that covers a position, if the tile reaches it. Its `index` is -1 if it holds no entry.
 * @param {TileView} tile
 * @param {number} row
 * @param {number} column
 */
export function cellAt(tile, row, column) {
  const [down, across] = [row - tile.row, column - tile.column].map((offset) => Math.floor(offset / tile.step));
  if (Math.min(down, across) < 0 || Math.max(down, across) >= TILE_SIDE) return undefined;
  const cell = down * TILE_SIDE + across;
  const index = d3.bisectLeft(tile.cells, cell);
  return {
    tile,
    index: tile.cells[index] === cell ? index : -1,
    row: tile.row + down * tile.step,
    column: tile.column + across * tile.step,
  };
}
