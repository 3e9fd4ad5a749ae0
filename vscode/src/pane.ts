import path from 'node:path';
import * as vscode from 'vscode';

/** What the page asks of its host. */
interface PageRequest {
  readonly reveal?: { readonly file: string; readonly line: number; readonly column: number };
  readonly open?: string;
  readonly save?: { readonly name: string; readonly text: string };
}

/** A pane beside the model for one of Aion's pages: a report, a schedule or the manual. */
export class Pane {
  private readonly kind: string;
  private readonly follow: (address: string) => unknown;
  private panel: vscode.WebviewPanel | undefined;

  /** The file from which the page's file names count. */
  private model = '';

  /** `follow` is called when the page's user asks for another page. */
  constructor(kind: string, follow: (address: string) => unknown = () => undefined) {
    this.kind = kind;
    this.follow = follow;
  }

  get isOpen(): boolean {
    return this.panel !== undefined;
  }

  show(title: string, html: string, model = ''): void {
    this.panel ??= this.create();
    this.update(title, html, model);
    this.panel.reveal(undefined, true);
  }

  /** Changes the page if the pane is open, without bringing it up. */
  update(title: string, html: string, model: string): void {
    if (this.panel) {
      this.model = model;
      this.panel.title = title;
      this.panel.webview.html = html;
    }
  }

  private create(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      `aion.${this.kind}`,
      '',
      { viewColumn: vscode.ViewColumn.Two, preserveFocus: true },
      { enableScripts: true, enableFindWidget: true, retainContextWhenHidden: true, localResourceRoots: [] },
    );
    panel.onDidDispose(() => (this.panel = undefined));
    panel.webview.onDidReceiveMessage((request: PageRequest) => this.serve(request));
    return panel;
  }

  private async serve({ reveal, open, save }: PageRequest): Promise<void> {
    if (open) {
      await this.follow(open);
    } else if (reveal) {
      const caret = new vscode.Position(reveal.line - 1, reveal.column - 1);
      await vscode.window.showTextDocument(
        vscode.Uri.file(path.resolve(path.dirname(this.model), reveal.file)),
        {
          viewColumn: vscode.ViewColumn.One,
          selection: new vscode.Range(caret, caret),
        },
      );
    } else if (save) {
      const suggestion = vscode.Uri.file(path.join(path.dirname(this.model), path.basename(save.name)));
      const target = await vscode.window.showSaveDialog({ defaultUri: suggestion });
      if (target) {
        await vscode.workspace.fs.writeFile(target, Buffer.from(save.text));
      }
    }
  }
}
