/* eslint-env node */
"use strict";

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start() {
  const settings = vscode.workspace.getConfiguration("bohne");
  const command = settings.get("path");
  client = new LanguageClient(
    "bohne",
    "Bohne",
    { command, args: ["lsp", ...settings.get("arguments")] },
    {
      documentSelector: [
        { scheme: "file", language: "java" },
        { scheme: "untitled", language: "java" },
      ],
      initializationOptions: { paths: settings.get("paths") },
    }
  );
  try {
    await client.start();
  } catch (error) {
    vscode.window.showErrorMessage(`Cannot run "${command}". Install Bohne, or set bohne.path.`);
  }
}

async function deactivate() {
  if (client && client.isRunning()) {
    await client.stop();
  }
}

function activate(context) {
  let started = start();
  const onChange = vscode.workspace.onDidChangeConfiguration((change) => {
    if (change.affectsConfiguration("bohne")) {
      started = started.then(deactivate).then(() => start());
    }
  });
  context.subscriptions.push(onChange);
  return started;
}

module.exports = { activate, deactivate };
