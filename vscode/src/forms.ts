import path from 'node:path';
import * as vscode from 'vscode';

const SCHEME = 'aion-form';
const PAUSE_MILLISECONDS = 200;

/** Which form of which model a pane shows. */
export interface FormRequest {
  readonly uri: string;
  readonly form: string;
}

/** Read-only panes that show a model's forms, and follow it as it is typed. */
export class Forms implements vscode.TextDocumentContentProvider {
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changes.event;
  private readonly ask: (request: FormRequest) => Promise<string | null>;
  private timer: NodeJS.Timeout | undefined;

  constructor(context: vscode.ExtensionContext, ask: (request: FormRequest) => Promise<string | null>) {
    this.ask = ask;
    context.subscriptions.push(
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document.uri.scheme !== SCHEME && document.languageId.startsWith('aion.')) {
          this.refreshSoon();
        }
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
        query: JSON.stringify({ uri, form }),
      }),
    );
    const language = own ? model.languageId : form === 'java' ? 'java' : 'plaintext';
    await vscode.window.showTextDocument(await vscode.languages.setTextDocumentLanguage(pane, language), {
      viewColumn: vscode.ViewColumn.Beside,
      preserveFocus: true,
    });
  }

  async provideTextDocumentContent(pane: vscode.Uri): Promise<string> {
    const text = await this.ask(JSON.parse(pane.query) as FormRequest);
    // A model is wrong most of the time while it is typed, and then its last form stays.
    const last = vscode.workspace.textDocuments.find((each) => each.uri.toString() === pane.toString());
    return text ?? last?.getText() ?? 'This appears once the model is open and has no errors.';
  }

  /** A form may depend on any file of the model, so all are renewed. */
  private refreshSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      for (const { uri } of vscode.workspace.textDocuments.filter((each) => each.uri.scheme === SCHEME)) {
        this.changes.fire(uri);
      }
    }, PAUSE_MILLISECONDS);
  }
}
