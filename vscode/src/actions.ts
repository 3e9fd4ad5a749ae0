import { cp } from 'node:fs/promises';
import path from 'node:path';
import * as vscode from 'vscode';
import type { Command } from './command.ts';

/** The file that a button, a code lens or the palette means. */
export function modelFile(target?: vscode.Uri | string): string {
  const uri =
    typeof target === 'string'
      ? vscode.Uri.parse(target)
      : (target ?? vscode.window.activeTextEditor?.document.uri);
  if (uri?.scheme !== 'file') {
    throw new Error('Save the model as a file first.');
  }
  return uri.fsPath;
}

/** Saves a model and the models of its language beside it, since the command reads them from disk. */
export async function readyToRun(file: string): Promise<void> {
  if (!vscode.workspace.isTrusted) {
    throw new Error('Models are not run in an untrusted workspace, because they may contain Java code.');
  }
  const model = await vscode.workspace.openTextDocument(file);
  for (const document of vscode.workspace.textDocuments) {
    const beside = path.dirname(document.fileName) === path.dirname(model.fileName);
    if (document.isDirty && beside && document.languageId === model.languageId && !(await document.save())) {
      throw new Error(`${path.basename(document.fileName)} could not be saved.`);
    }
  }
}

export async function openToplevel(file: string, command: Promise<Command>): Promise<void> {
  await readyToRun(file);
  const name = path.basename(file);
  const shell = (await command).inTerminal(['repl', '--', name]);
  vscode.window.createTerminal({ name, cwd: path.dirname(file), isTransient: true, ...shell }).show();
}

/** Copies the examples into the workspace, or into a folder that the user picks. No file is replaced. */
export async function createExamples(extensionPath: string): Promise<void> {
  const workspace = vscode.workspace.workspaceFolders?.[0]?.uri;
  const parent =
    workspace ??
    (
      await vscode.window.showOpenDialog({
        canSelectFiles: false,
        canSelectFolders: true,
        openLabel: 'Create Examples Here',
      })
    )?.[0];
  if (parent) {
    const target = vscode.Uri.joinPath(parent, 'aion-examples');
    await cp(path.join(extensionPath, 'examples'), target.fsPath, { recursive: true, force: false });
    await vscode.commands.executeCommand(workspace ? 'revealInExplorer' : 'vscode.openFolder', target);
  }
}
