import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";

export default defineConfig([
  globalIgnores([
    "**/{bin,obj,vendor,artifacts}/",

    // These are older than the lint step. Every other script is checked.
    "src/FtSched.Web/Assets/{keyboard,selection,sheets,timeline}.js",
    "src/FtSched.Server/Assets/planner.js",
  ]),
  {
    extends: [js.configs.recommended],
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error", "no-eval": "error", "no-shadow": "error" },
  },
  {
    files: ["src/**/*.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.browser, L: "readonly" } },
  },
  {
    ignores: ["src/**"],
    languageOptions: { globals: globals.node },
  },
]);
