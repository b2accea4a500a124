/** Colours for canvases, which cannot follow the style sheet by themselves. */

const dark = matchMedia("(prefers-color-scheme: dark)");

/**
 * A colour of the style sheet, in the present theme.
 * @param {string} name
 */
export function themeColour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

/**
 * Viridis, which keeps its order under colour blindness and in grey. In both themes it runs away from the
 * background, so that the largest entries stand out most.
 * @param {number} share from 0 for the smallest to 1 for the largest
 */
export function heatColour(share) {
  return d3.interpolateViridis(dark.matches ? 0.1 + 0.9 * share : 1 - share);
}

/**
 * Calls back when the theme or the width of an element changes, and once when the element is first laid out.
 * It never does while the element has no width, which a drawing may therefore divide by.
 * @param {HTMLElement} target
 * @param {() => void} redraw
 * @param {AbortSignal} signal
 */
export function onLookChange(target, redraw, signal) {
  let width = 0;
  const redrawIfShown = () => {
    if (!signal.aborted && target.clientWidth > 0) redraw();
  };
  const observer = new ResizeObserver(() => {
    if (target.clientWidth === width) return;
    width = target.clientWidth;
    // Drawing may change the element's height, which must not happen inside the observer's own turn.
    requestAnimationFrame(redrawIfShown);
  });
  observer.observe(target);
  signal.addEventListener("abort", () => observer.disconnect());
  dark.addEventListener("change", redrawIfShown, { signal });
}
