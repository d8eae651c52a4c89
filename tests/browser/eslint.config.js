// Paths are from the top of the repository, where `scripts/test` runs ESLint.
import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target", "dist", "**/test-results"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error" } },
  { files: ["static/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["static/service-worker.js", "static/scripts/start-worker.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.serviceworker, wasm_bindgen: "readonly" } },
  },
  {
    // These run in Node, and send functions to the page.
    ignores: ["static/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }] },
  },
];
