import js from "@eslint/js";
import globals from "globals";

const page = { ...globals.browser, d3: "readonly", uPlot: "readonly" };

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "max-lines": ["error", 400],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { ignores: ["web/src/**"], languageOptions: { globals: globals.node } },
  // Tests hand functions to the browser, so they see both worlds.
  { files: ["web/**"], languageOptions: { globals: page } },
  {
    files: ["web/src/**"],
    rules: {
      "no-console": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML", "html"].map((property) => ({
          property,
          message: "Names from users' files must stay text.",
        })),
      ],
    },
  },
];
