import { button, element } from "../dom.js";

/**
 * Zooming for the keyboard and for touch.
 * @param {(factor: number) => void} zoom magnifies by the factor
 * @param {() => void} reset
 */
export function zoomButtons(zoom, reset) {
  return element(
    "div",
    { className: "zoom-buttons" },
    button("+", () => zoom(2), { ariaLabel: "Zoom in" }),
    button("−", () => zoom(0.5), { ariaLabel: "Zoom out" }),
    button("Show all", reset),
  );
}
