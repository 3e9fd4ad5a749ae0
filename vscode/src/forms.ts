import path from 'node:path';
import * as vscode from 'vscode';
import { afterEdits, type Server } from './server.ts';

const SCHEME = 'aion-form';
const PAUSE_MILLISECONDS = 300;

/** Which form of which model a pane shows. */
interface FormRequest {
  readonly uri: string;
  readonly name: string;
}

interface FormAnswer {
  readonly text: string;
  readonly ranges: readonly Record<'start' | 'end', { readonly line: number; readonly character: number }>[];
}

/** Read-only panes that show a model's forms, and follow it and its selection. */
export class Forms implements vscode.TextDocumentContentProvider {
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changes.event;
  private readonly server: Server;
  private timer: NodeJS.Timeout | undefined;
  private readonly shade = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
  });

  constructor(context: vscode.ExtensionContext, server: Server) {
    this.server = server;
    context.subscriptions.push(
      this.shade,
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
      afterEdits(() => {
        for (const { uri } of vscode.workspace.textDocuments.filter((each) => each.uri.scheme === SCHEME)) {
          this.changes.fire(uri);
        }
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        clearTimeout(this.timer);
        this.timer = setTimeout(() => void this.highlight(textEditor), PAUSE_MILLISECONDS);
      }),
    );
  }

  /** Opens the pane beside the model. `own` says whether the form is in the model's own language. */
  async show(uri: string, form: string, title = form, own = false): Promise<void> {
    const model = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri));
    const pane = await vscode.workspace.openTextDocument(
      vscode.Uri.from({
        scheme: SCHEME,
        path: `/${title} of ${path.parse(model.fileName).name}`,
        query: JSON.stringify({ uri, name: form }),
      }),
    );
    const language = own ? model.languageId : form === 'java' ? 'java' : 'plaintext';
    await vscode.window.showTextDocument(await vscode.languages.setTextDocumentLanguage(pane, language), {
      viewColumn: vscode.ViewColumn.Beside,
      preserveFocus: true,
    });
  }

  async provideTextDocumentContent(pane: vscode.Uri): Promise<string> {
    const answer = await this.server.ask<FormAnswer>('form', JSON.parse(pane.query) as FormRequest);
    // A model is wrong most of the time while it is typed, and then its last form stays.
    const last = vscode.workspace.textDocuments.find((each) => each.uri.toString() === pane.toString());
    return answer?.text ?? last?.getText() ?? 'This appears once the model is open and has no errors.';
  }

  /** Shows what the statement at the model's selection has become. */
  private async highlight(model: vscode.TextEditor): Promise<void> {
    for (const pane of vscode.window.visibleTextEditors.filter(
      (each) => each.document.uri.scheme === SCHEME,
    )) {
      const request = JSON.parse(pane.document.uri.query) as FormRequest;
      if (request.uri === model.document.uri.toString()) {
        const answer = await this.server.ask<FormAnswer>('form', { ...request, range: model.selection });
        const ranges = (answer?.ranges ?? []).map(
          ({ start, end }) => new vscode.Range(start.line, start.character, end.line, end.character),
        );
        pane.setDecorations(this.shade, ranges);
        if (ranges[0]) {
          pane.revealRange(ranges[0], vscode.TextEditorRevealType.InCenterIfOutsideViewport);
        }
      }
    }
  }
}
