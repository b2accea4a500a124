/** Reads and points at the heat maps. Positions count from the corner of the view, which spans `span` of them. */

export function heatMap(page, side) {
  return page.locator(`.heat-panel.${side} .map`);
}

export async function pointAt(map, row, column, span) {
  const { width } = await map.boundingBox();
  await map.hover({ position: { x: ((column + 0.5) * width) / span, y: ((row + 0.5) * width) / span } });
}

/** For each cell, where its colour stands on the legend's bar, from 0 to 1; null where nothing is drawn. */
export function legendShares(map, cells, span) {
  const read = (element, given) => {
    const canvas = element.querySelector("canvas");
    const bar = document.querySelector(".legend canvas").getContext("2d").getImageData(0, 0, 256, 1).data;
    const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.width).data;
    return given.cells.map((cell) => {
      const [y, x] = cell.slice(0, 2).map((position) => Math.floor(((position + 0.5) * canvas.width) / given.span));
      const at = 4 * (y * canvas.width + x);
      const shade = d3.range(256).find((k) => [0, 1, 2, 3].every((part) => bar[4 * k + part] === pixels[at + part]));
      return shade === undefined ? null : shade / 255;
    });
  };
  return map.evaluate(read, { cells, span });
}

/** The row, column and span that the address holds. */
export function viewportOf(page) {
  return /map=([^&]+)/.exec(page.url())[1].split(",").map(Number);
}
