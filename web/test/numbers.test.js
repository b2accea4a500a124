import assert from "node:assert/strict";
import { test } from "node:test";
import { counted, figure, figureOfExp, labelOfExp } from "../src/main/numbers.js";

test("figures keep four digits and drop trailing zeros", () => {
  const values = [0, -0, 1.5, -316228.4, 999999.9, 1.23456e-7, Number.MAX_VALUE];
  assert.deepEqual(
    values.map((value) => figure(value)),
    ["0", "0", "1.5", "-316200", "1e6", "1.235e-7", "1.798e308"],
  );
});

test("exponentials are shown beyond the range of a double", () => {
  assert.equal(figureOfExp(Math.log(250)), "250");
  assert.equal(figureOfExp(-Infinity), "0");
  assert.equal(figureOfExp(1000), "1.97e434");
  assert.equal(figureOfExp(-1000), "5.076e-435");
  assert.equal(figureOfExp(400 * Math.LN10 - 1e-9), "1e400");
});

test("powers of ten are written out only near 1", () => {
  assert.deepEqual([1e-12, 0.01, 1, 2500, 1000].map(Math.log).map(labelOfExp), ["10⁻¹²", "0.01", "1", "2500", "10³"]);
});

test("counts agree with their noun", () => {
  assert.equal(counted(1, "vertex", "vertices"), "1 vertex");
  assert.equal(counted("4000000", "arc"), "4,000,000 arcs");
});
