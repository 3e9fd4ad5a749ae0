import path from 'node:path';
import * as vscode from 'vscode';

const REPLACEMENT = '\uFFFD';

/** VS Code opens a Windows-1252 file as UTF-8, and saving it would then lose its accented letters. */
async function warn(document: vscode.TextDocument): Promise<void> {
  const name = path.basename(document.fileName);
  const message = `${name} is not in the encoding that it was opened in. Reopen it, probably as Windows 1252, or saving will lose the characters shown as ${REPLACEMENT}.`;
  if (await vscode.window.showWarningMessage(message, 'Choose Encoding')) {
    await vscode.window.showTextDocument(document);
    await vscode.commands.executeCommand('workbench.action.editor.changeEncoding');
  }
}

/** Warns of each model that opens with characters that could not be decoded. */
export function watchEncodings(languages: readonly string[]): vscode.Disposable {
  const check = (document: vscode.TextDocument): void => {
    const model = document.uri.scheme === 'file' && languages.includes(document.languageId);
    if (model && document.getText().includes(REPLACEMENT)) {
      void warn(document);
    }
  };
  vscode.workspace.textDocuments.forEach(check);
  return vscode.workspace.onDidOpenTextDocument(check);
}
