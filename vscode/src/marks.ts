import path from 'node:path';
import * as vscode from 'vscode';

/** A place that only running has shown to be at fault. */
export interface Mark {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: string;
  readonly message: string;
}

/** Underlines a run's errors and conflicts, until the next edit of each file or the next run. */
export class Marks {
  private readonly shown = vscode.languages.createDiagnosticCollection('aion-run');

  constructor(context: vscode.ExtensionContext) {
    context.subscriptions.push(
      this.shown,
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) {
          this.shown.delete(document.uri);
        }
      }),
    );
  }

  show(folder: string, marks: readonly Mark[]): void {
    this.shown.clear();
    this.shown.set(
      marks
        .map((mark): [vscode.Uri, vscode.Diagnostic[]] => {
          const range = new vscode.Range(
            mark.line - 1,
            mark.column - 1,
            mark.endLine - 1,
            mark.endColumn - 1,
          );
          const { Error, Warning } = vscode.DiagnosticSeverity;
          const diagnostic = new vscode.Diagnostic(
            range,
            mark.message,
            mark.severity === 'error' ? Error : Warning,
          );
          return [vscode.Uri.file(path.resolve(folder, mark.file)), [diagnostic]];
        })
        .filter(
          ([uri]) =>
            !vscode.workspace.textDocuments.some((each) => each.isDirty && each.fileName === uri.fsPath),
        ),
    );
  }
}
