const js = require("@eslint/js");
const globals = require("globals");

/** @type {import("eslint").Linter.Config[]} */
module.exports = [
  js.configs.recommended,
  { ignores: ["follow.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  // The script of the HTML report runs in a browser.
  { files: ["follow.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
];
