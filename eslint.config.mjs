import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/_build/", ".venv/", "dist/", "stability-book/"] },
  js.configs.recommended,
  {
    languageOptions: {
      globals: { ...globals.browser, stabilitybook: "readonly", DOCUMENTATION_OPTIONS: "readonly", MathJax: "readonly" },
    },
  },
  // Python calls this file's functions.
  { files: ["**/publish/mathjax.js"], rules: { "no-unused-vars": ["error", { varsIgnorePattern: "^(typeset|mathml)$" }] } },
];
