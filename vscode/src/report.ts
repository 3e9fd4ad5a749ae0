import path from 'node:path';
import * as vscode from 'vscode';

/** What the page asks of its host. */
interface PageRequest {
  readonly reveal?: { readonly file: string; readonly line: number; readonly column: number };
  readonly save?: { readonly name: string; readonly text: string };
}

/** Shows the latest run's report page beside the model. */
export class ReportPanel {
  private panel: vscode.WebviewPanel | undefined;
  private model = '';

  show(model: string, html: string): void {
    this.model = model;
    this.panel ??= this.create();
    this.panel.title = `Report: ${path.basename(model)}`;
    this.panel.webview.html = html;
    this.panel.reveal(undefined, true);
  }

  /** Takes an earlier run's page away, so that it is not taken for that of the run that has none. */
  clear(model: string): void {
    if (this.panel) {
      this.panel.title = `Report: ${path.basename(model)}`;
      this.panel.webview.html = '<!doctype html><p>The last run has no report.</p>';
    }
  }

  private create(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      'aion.report',
      'Report',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [] },
    );
    panel.onDidDispose(() => (this.panel = undefined));
    panel.webview.onDidReceiveMessage((request: PageRequest) => this.serve(request));
    return panel;
  }

  private async serve({ reveal, save }: PageRequest): Promise<void> {
    if (reveal) {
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
