// Starts `tieline lsp` for .flow files.

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

/**
 * @param {vscode.ExtensionContext} context
 * @returns {Promise<void>}
 */
async function activate(context) {
  const command = vscode.workspace.getConfiguration("tieline").get("path", "tieline");
  const watcher = vscode.workspace.createFileSystemWatcher("**/*.flow");
  context.subscriptions.push(watcher);
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "flow" }));
  const options = { documentSelector, synchronize: { fileEvents: watcher } };
  client = new LanguageClient("tieline", "Tieline", { command, args: ["lsp"] }, options);
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`Cannot start "${command}". Install Tieline, or give its place in tieline.path.`);
  }
}

/** @returns {Promise<void>} */
async function deactivate() {
  if (client?.isRunning()) await client.stop();
}

module.exports = { activate, deactivate };
